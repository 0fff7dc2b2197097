import * as v from 'valibot';
import type { OwnCurve } from './document.ts';

const amount = v.pipe(v.number(), v.minValue(-1e6), v.maxValue(1e6));
const offset = v.optional(v.strictTuple([amount, amount]));

export const OWN_CURVE: v.GenericSchema<OwnCurve> = v.strictObject({
  from: v.string(),
  to: v.string(),
  bend: offset,
  loop: v.optional(amount),
  label: offset,
});
