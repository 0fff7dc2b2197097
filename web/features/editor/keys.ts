import { conventions } from '../../kit/settings/conventions.ts';

export const isGrammar = (kind = ''): boolean => ['grammar', 'cnf', 'gnf'].includes(kind);

/** The symbol keys for a kind of text, as `parse` or an exercise's `build` names it. */
export function keysFor(kind: string | undefined): string[] {
  const { emptyWord, unionSign } = conventions.value;
  if (kind === 'regex') return [unionSign, '*', '(', ')', emptyWord, '∅', '^+'];
  if (isGrammar(kind)) return ['->', '|', emptyWord];
  if (kind === 'pda') return [',', '->', emptyWord, 'Z0'];
  if (kind === 'tm') return [',', '->', 'B', 'L', 'R', 'S', '*', '!', '?', '[', ']', '{', '}'];
  return ['->', '*', '{', '}', ',', emptyWord, '∅'];
}
