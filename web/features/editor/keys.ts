import { kindOf } from '../../kit/kinds/kinds.ts';
import { conventions } from '../../kit/settings/conventions.ts';

/** The symbol keys for a kind of text, as `parse` or an exercise's `build` names it. */
export const keysFor = (kind: string | undefined): string[] => kindOf(kind).keys(conventions.value);
