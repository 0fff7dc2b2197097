import { serve } from './background.ts';
import { loadEngine } from './engine.ts';

void serve(self, async () => (await loadEngine()).call);
