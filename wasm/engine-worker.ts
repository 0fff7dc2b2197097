import { serve } from './background.ts';
import { loadModule, wholeModule } from './engine.ts';

// A worker with a name runs the part of the module that has this address.
void serve(self, async () => (await loadModule(self.name ? new URL(self.name) : wholeModule)).call);
