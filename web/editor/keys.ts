import { conventions } from '../settings/conventions.ts';

/** The symbol keys for a kind of text, as `parse` or an exercise's `build` names it. */
export function keysFor(kind: string | undefined): string[] {
  const { emptyWord, unionSign } = conventions.value;
  if (kind === 'regex') return [unionSign, '*', '(', ')', emptyWord, '∅', '^+'];
  if (kind === 'grammar') return ['->', '|', emptyWord];
  return ['->', '*', '{', '}', ',', emptyWord, '∅'];
}
