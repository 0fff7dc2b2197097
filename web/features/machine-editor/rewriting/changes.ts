// Everything that the diagram and the table can do to a machine. States are given by name.

import type {
  LabelMove,
  Mention,
  Sketch,
  SketchMove,
  SketchRoutine,
} from '../../../../wasm/index.ts';
import { editingOf } from '../../../kit/kinds/kinds.ts';
import { CALLS } from '../../../kit/kinds/pieces.ts';
import { type Ask, type Change, type Draft, readSketch, routineIn } from './rewrite.ts';
import { freshName, ruleText } from './writing.ts';

export type Role = 'start' | 'accept' | 'reject' | 'exits';
const ROLES: Role[] = ['start', 'accept', 'reject', 'exits'];

export function rolesFor({ byEmptyStack }: Sketch, { name, reject }: SketchRoutine): Role[] {
  const offered = { start: true, accept: !byEmptyStack, reject: reject.length > 0, exits: !!name };
  return ROLES.filter((role) => offered[role]);
}

export interface Ends {
  from: string;
  to: string;
}

/** A change to the main machine or to one subroutine. */
export type Edit = (routine: SketchRoutine, draft: Draft, ask: Ask) => void | Promise<void>;

export const within =
  (name: string, edit: Edit): Change =>
  (draft, ask) => {
    const routine = routineIn(draft, name);
    if (!routine) throw new Error(`There is no subroutine “${name}” any more.`);
    return edit(routine, draft, ask);
  };

function mentionOf({ states }: SketchRoutine, name: string): Mention {
  const state = states.find((other) => other.name === name);
  if (!state) throw new Error(`There is no state ${name} any more.`);
  return { ...state };
}

export const hasState = ({ states }: SketchRoutine, name: string): boolean =>
  states.some((state) => state.name === name);

export const hasRole = (routine: SketchRoutine, role: Role, name: string): boolean =>
  routine[role].some((state) => state.name === name);

/** A Turing machine's `[hold,?x]`, which is drawn once for all that it stands for. */
const isFamily = ({ text }: Mention): boolean => /^\[.*[?*!{]/.test(text);

/** Unless `name` is given, it takes the first free one. The first state is the start. */
export const addState =
  (name?: string): Edit =>
  (routine) => {
    const text = name ?? freshName(routine);
    if (hasState(routine, text)) return;
    if (!routine.states.length) routine.start = [{ name: text, text }];
    routine.states.push({ name: text, text });
  };

export const deleteState =
  (name: string): Edit =>
  (routine) => {
    for (const list of ['states', ...ROLES] as const)
      routine[list] = routine[list].filter((state) => state.name !== name);
    routine.moves = routine.moves.filter(({ from, to }) => from.name !== name && to.name !== name);
  };

export const setRole =
  (name: string, role: Role, isOn: boolean): Edit =>
  (routine, draft) => {
    const state = mentionOf(routine, name);
    if (role === 'accept' && draft.byEmptyStack)
      throw new Error('This PDA accepts by empty stack, so accepting states play no part.');
    if (role === 'start' && isOn && isFamily(state))
      throw new Error(`${name} stands for several states, and only one can be the start.`);
    const displaced: Role[] = isOn && role !== 'start' ? ['accept', 'reject', 'exits'] : [role];
    for (const list of displaced)
      routine[list] = routine[list].filter((other) => other.name !== name);
    if (isOn) routine[role] = role === 'start' ? [state] : [...routine[role], state];
  };

/** A name is text, whatever it holds; but `q_1` is q1 as everywhere, and a tuple stays a tuple. */
function spelt(name: string, { kind }: Sketch): string {
  const isNotation =
    /^[a-z](_\d+|[₀-₉]+)$/i.test(name) ||
    (editingOf(kind).hasTuples && /^\[[^;/[\]]+,[^;/]+\]$/.test(name));
  return isNotation ? name : `"${name.replace(/["\\“-„]/g, '\\$&')}"`;
}

export const renameState =
  (name: string, typed: string): Edit =>
  async (routine, draft, ask) => {
    const state = mentionOf(routine, name);
    if (!typed.trim()) throw new Error('A state needs a name.');
    const alone = await readSketch(
      ask,
      `${draft.kind}\naccept\nstates ${spelt(typed.trim(), draft)}`,
    );
    const [wanted = state] = alone.routines[0]?.states ?? [];
    if (wanted.name !== name && hasState(routine, wanted.name))
      throw new Error(`There is already a state called ${wanted.name}.`);
    const mentions = [
      ...routine.states,
      ...ROLES.flatMap((role) => routine[role]),
      ...routine.moves.flatMap(({ from, to }) => [from, to]),
    ];
    const stemOf = ({ text }: Mention): string => /^\[[^,]*,/.exec(text)?.[0] ?? '';
    const [stem, newStem] = [stemOf(state), stemOf(wanted)];
    const kin = stem ? mentions.filter((other) => stemOf(other) === stem) : [];
    if (!kin.some(isFamily)) {
      for (const mention of mentions) if (mention.name === name) mention.text = wanted.text;
      return;
    }
    // Wildcards tie all of [hold,…] together, so they change their first part together.
    if (wanted.text !== newStem + state.text.slice(stem.length))
      throw new Error(
        `Here only the name before the first comma can change. Edit the rest as text.`,
      );
    if (newStem !== stem && mentions.some((other) => stemOf(other) === newStem))
      throw new Error(`There are already states called ${newStem}…].`);
    for (const mention of kin) mention.text = newStem + mention.text.slice(stem.length);
  };

type NewMove = Pick<SketchMove, 'from' | 'to' | 'left' | 'right' | 'call'>;

/** In the place of those it replaces, or else after the last move of its state. */
function replaceMoves(routine: SketchRoutine, old: SketchMove[], fresh: NewMove[]): void {
  const { moves } = routine;
  const added = fresh.map((move): SketchMove => ({ ...move, label: [], typed: '', line: 0 }));
  const texts = new Set(added.map(ruleText));
  const gone = old.filter((move) => move.call || !texts.has(ruleText(move)));
  const staying = new Set(old.filter((move) => !gone.includes(move)).map(ruleText));
  const come = added.filter((move) => !staying.has(ruleText(move)));
  // A move that takes another's place takes over its line, and with that its comment.
  const replaced = moves.flatMap((move) => {
    if (!gone.includes(move)) return [move];
    return come.splice(0, 1).map((heir) => ({ ...heir, line: move.line }));
  });
  const last = replaced.findLastIndex(({ from }) => from.name === come[0]?.from.name);
  routine.moves = replaced.toSpliced(last < 0 ? replaced.length : last + 1, 0, ...come);
}

const movesBetween = ({ moves }: SketchRoutine, ends: Ends): SketchMove[] =>
  moves.filter(({ from, to }) => from.name === ends.from && to.name === ends.to);

/** What parts the moves of one label. */
export const gapOf = (kind: Sketch['kind']): string => (editingOf(kind).hasLines ? '\n' : ', ');

export function typedLabel(kind: Sketch['kind'], routine: SketchRoutine, ends: Ends): string {
  const isOwn = ({ name, text }: Mention): boolean => mentionOf(routine, name).text === text;
  return movesBetween(routine, ends)
    .map(({ from, to, typed }) =>
      [isOwn(from) ? '' : `${from.text}: `, typed, isOwn(to) ? '' : ` → ${to.text}`].join(''),
    )
    .join(gapOf(kind));
}

async function readLabel(ask: Ask, kind: Sketch['kind'], label: string): Promise<LabelMove[]> {
  const facts: Record<string, unknown> = await ask({
    op: 'label',
    inputs: [label],
    options: { kind },
  });
  return facts.moves as LabelMove[];
}

/** An empty label takes the arrow away. */
export const setLabel =
  (ends: Ends, label: string): Edit =>
  async (routine, { kind, symbols }, ask) => {
    const end = (name: string, text?: string): Mention =>
      text ? { name, text } : mentionOf(routine, name);
    const isEverySymbol = kind === 'fa' && label.trim() === 'Σ' && !symbols.includes('Σ');
    if (isEverySymbol && !symbols.length)
      throw new Error('There are no symbols yet for Σ to stand for. List them, as in “a, b”.');
    const fresh = (await readLabel(ask, kind, isEverySymbol ? symbols.join(', ') : label)).map(
      (move) => ({
        ...move,
        from: end(ends.from, move.from),
        to: end(ends.to, move.to),
      }),
    );
    replaceMoves(routine, movesBetween(routine, ends), fresh);
  };

export const reattach =
  (ends: Ends, end: keyof Ends, name: string): Edit =>
  (routine) => {
    if (ends[end] === name) return;
    for (const move of movesBetween(routine, ends)) move[end] = mentionOf(routine, name);
  };

/** A state may be entered as its row shows it, without the quotes that the text needs. */
function withSpeltNames(cell: string, { states }: SketchRoutine, kind: Sketch['kind']): string {
  const known = (typed: string): string | undefined =>
    (states.find(({ text }) => text === typed) ?? states.find(({ name }) => name === typed))?.text;
  const spell = (part: string, at: number): string =>
    (editingOf(kind).table.holdsStates || at === 0 ? known(part.trim()) : undefined) ?? part;
  return known(cell) ?? cell.split(',').map(spell).join(',');
}

/** `cell` is what follows the arrow of a rule, or the word `calls`. */
export const setCell =
  (from: Mention, left: string, cell: string): Edit =>
  (routine, { kind }) => {
    const old = routine.moves.filter((move) => move.from.text === from.text && move.left === left);
    const text = withSpeltNames(cell.trim(), routine, kind).replace(/^-$/, '');
    if (/;|\/\//.test(text.replace(/"(\\.|[^"])*"/g, '')))
      throw new Error('Part the entries of a cell with commas. Put a sign such as ";" in quotes.');
    const [, call, then] = /^(.+?)\s+then\s+(.+)$/.exec(text) ?? [];
    if (text && left === CALLS && !call) throw new Error('Write a call as “copy then q2”.');
    const to = { name: '', text: left === CALLS ? (then ?? '') : text };
    const move = { from, to, left, right: '', call: left === CALLS ? call : undefined };
    replaceMoves(routine, old, text ? [move] : []);
  };

export const setAlphabet =
  (typed: string): Change =>
  async (draft, ask) => {
    const moves = await readLabel(ask, 'fa', typed.trim().replace(/^\{(.*)\}$/, '$1'));
    draft.symbols = moves.map(({ left }) => left);
    draft.listsAlphabet = true;
    const { symbols } = await readSketch(ask, `fa\nalphabet ${draft.symbols.join(' ')}`);
    const used = await readSketch(
      ask,
      `${draft.kind}\naccept\n${draft.routines[0]?.moves.map(ruleText).join('\n')}`,
    );
    const missing = used.symbols.find((symbol) => !symbols.includes(symbol));
    if (missing) throw new Error(`Some moves read ${missing}. Take them away first.`);
  };

export const setFirstSetting =
  (keyword: string, typed: string): Change =>
  async (draft, ask) => {
    const [symbol, other] = await readLabel(ask, 'fa', typed);
    if (!symbol || other) throw new Error('Expected one symbol.');
    draft.settings[0] = `${keyword} ${symbol.left.replace('"_"', '_')}`;
  };

export const setAcceptance =
  (byEmptyStack: boolean): Change =>
  (draft) => {
    draft.byEmptyStack = byEmptyStack;
  };
