// The typed answer is the one source of truth: tapping a choice edits it.
import type { Choice } from '../../../wasm/index.ts';

const ENTRY = /"(?:\\.|[^"])*"|\{[^{}]*\}|\([^()]*\)|\[[^[\]]*\]|[^\s,]+/g;

export const emptyAnswer = (choices: Choice[]): string =>
  choices.some(({ value }) => value === '∅') ? 'none' : '∅';

/** Braces around the whole answer are dropped, unless the choices are sets themselves. */
function entriesOf(text: string, choices: Choice[]): string[] {
  const namedAsSets = choices.some(({ value }) => value.startsWith('{'));
  const inside = namedAsSets ? text : text.replace(/^\s*\{(.*)\}\s*$/, '$1');
  const values = new Set(choices.map(({ value }) => value));
  if (values.has(inside)) return [inside];
  return inside.match(ENTRY) ?? [];
}

export function pickedValues(text: string, choices: Choice[]): Set<string> {
  return new Set(entriesOf(text, choices));
}

export function toggled(text: string, value: string, choices: Choice[]): string {
  const entries = entriesOf(text, choices).filter((entry) => entry !== emptyAnswer(choices));
  const without = entries.filter((entry) => entry !== value);
  return (without.length < entries.length ? without : [...entries, value]).join(', ');
}
