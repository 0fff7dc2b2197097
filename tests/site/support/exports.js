import { instance } from '@viz-js/viz';
import { FORMATS } from '../../../web/features/export/formats.ts';
import { layOut } from '../../../web/figure/diagram/graphviz.ts';
import { call } from '../../engine/support/engine.js';

export const viz = await instance();
const tools = {
  call: async ({ op, inputs, options, output }) => call(op, inputs, options, output),
  layOut: async (shape) => layOut(viz, shape),
};

/** What the Export dialog makes of a document. `more` has its other fields. */
export const exported = (format, drawn, more) =>
  FORMATS[format].make({
    tools,
    name: 'Homework',
    drawn: { positions: {}, ...drawn },
    part: 0,
    ...more,
  });
