// The signs that the reader's course uses. Each row is an option that every operation takes
// (core/methods/options.c), so a new convention is a row there and a row here.
import { signal } from '@preact/signals';
import { attempt, listen, read, write } from '../storage/store.ts';

export const CONVENTIONS = [
  { name: 'unionSign', label: 'Union', choices: { '+': 'a + b', '∪': 'a ∪ b', '|': 'a | b' } },
  { name: 'emptyWord', label: 'The empty word', choices: { ε: 'ε', λ: 'λ' } },
  {
    name: 'accepting',
    label: 'Accepting states in a table',
    choices: { star: 'a star', column: 'a 0/1 column' },
  },
] as const;

export type Conventions = Record<(typeof CONVENTIONS)[number]['name'], string>;

const KEY = 'statewalk.settings';
const VERSION = 1;

const storedConventions = (): Record<string, unknown> => ({
  ...attempt(() => JSON.parse(read(KEY) ?? '').conventions),
});

/** Anything missing or unknown falls back to the first choice. */
function settle(stored: Record<string, unknown>): Conventions {
  const entries = CONVENTIONS.map(({ name, choices }) => {
    const values = Object.keys(choices);
    return [name, values.find((value) => value === stored[name]) ?? values[0]];
  });
  return Object.fromEntries(entries) as Conventions;
}

export const conventions = signal(settle(storedConventions()));

/** For the site's own text, which is written with ε. */
export const withOwnSigns = (text: string): string =>
  text.replaceAll('ε', conventions.value.emptyWord);

/** For the site's own expressions and working, where every + that is not raised is a union. */
export const withOwnUnions = (text: string): string =>
  withOwnSigns(text).replace(/\^\{?\+|\+/g, (plus) =>
    plus === '+' ? conventions.value.unionSign : plus,
  );

/** Gives the way to show the site's texts about a problem. In rules and moves, + is a symbol. */
export const signsFor = (problem: string): ((text: string) => string) =>
  /->|→/.test(problem) && problem.includes('+') ? withOwnSigns : withOwnUnions;

/** Compiled prose is written with ε, and has the class `union` on each + that is a union. */
export const proseInOwnSigns = (html: string): string =>
  withOwnSigns(html).replaceAll('class="union">+', `class="union">${conventions.value.unionSign}`);

/** To recognise a problem again, whichever signs and spaces it was written with. */
export const inAnySigns = (text: string): string =>
  text.replace(/\s/g, '').replace(/[∪|]/g, '+').replaceAll('λ', 'ε');

export const areUsual = (chosen: Conventions): boolean =>
  JSON.stringify(chosen) === JSON.stringify(settle({}));

/** Returns false if the browser will not keep the choice beyond this visit. */
export function chooseConvention(name: keyof Conventions, value: string): boolean {
  const merged = { ...storedConventions(), [name]: value };
  return write(KEY, JSON.stringify({ version: VERSION, conventions: merged }));
}

/** From a file. A choice that was made on this device stands. */
export function adoptConventions(stored: Record<string, unknown>): void {
  const [theirs, usual, own] = [settle(stored), settle({}), storedConventions()];
  for (const { name } of CONVENTIONS) {
    if (!(name in own) && theirs[name] !== usual[name]) chooseConvention(name, theirs[name]);
  }
}

listen((key) => {
  if (key === KEY) conventions.value = settle(storedConventions());
});
