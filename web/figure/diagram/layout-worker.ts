import { instance } from '@viz-js/viz';
import { serve } from '../../../wasm/background.ts';
import { layOut } from './graphviz.ts';
import type { Shape } from './shape.ts';

void serve(self, async () => {
  const viz = await instance();
  return (shape: Shape) => layOut(viz, shape);
});
