import * as v from 'valibot';
import { VERDICTS } from './document.ts';

/** As it is stored, and as it travels in a link. */
export const TEST_WORD = v.object({
  word: v.string(),
  expected: v.optional(v.picklist(VERDICTS)),
  tape: v.optional(v.string()),
});
