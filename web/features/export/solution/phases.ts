// A trace cut into its phases, and which of their steps there is room to tell.
import type { Item, Step } from '../../../../wasm/index.ts';
import { counted } from '../../../kit/wording.ts';
import type { Block } from './types.ts';

const MOST_STEPS = 300;
const MOST_PHASES = 60;
const FEWEST_PER_PHASE = 5;

export interface Phase {
  name: string;
  first: number;
  steps: Step[];
}

export function phasesOf(steps: Step[]): Phase[] {
  const phases: Phase[] = [];
  steps.forEach((step, index) => {
    const last = phases.at(-1);
    if (last?.name === step.phase) last.steps.push(step);
    else phases.push({ name: step.phase, first: index, steps: [step] });
  });
  return phases;
}

/** The beginning shows the method and the end its outcome, so it is the middle that goes. */
function ends<Entry>(entries: Entry[], room: number): [Entry[], Entry[]] {
  if (entries.length <= room + 1) return [entries, []];
  const tail = Math.ceil(room / 4);
  return [entries.slice(0, room - tail), entries.slice(-tail)];
}

export const phasesToTell = (phases: Phase[]): Phase[] => ends(phases, MOST_PHASES).flat();

/** The most steps that one phase may tell, for all together to stay within bounds. */
export function roomPerPhase(phases: Phase[]): number {
  const total = (room: number): number =>
    phases.reduce((sum, { steps }) => sum + Math.min(steps.length, room), 0);
  let room = MOST_STEPS;
  while (room > FEWEST_PER_PHASE && total(room) > MOST_STEPS) room--;
  return room;
}

/** `from` counts from 0, and `to` is the next step that is told. */
export const omission = (from: number, to: number): Block => ({
  form: 'omission',
  text: `Steps ${from + 1} to ${to} are left out (${counted(to - from, 'step')}).`,
});

export function tell({ first, steps }: Phase, room: number): Block[] {
  const [head, tail] = ends(steps, room);
  const list = (part: Step[], from: number): Block => ({
    form: 'steps',
    first: from + 1,
    steps: part.map(({ rich }) => rich),
  });
  if (!tail.length) return [list(head, first)];
  const resumed = first + steps.length - tail.length;
  return [list(head, first), omission(first + head.length, resumed), list(tail, resumed)];
}

/**
 * What a phase took out of a grammar, to be shown struck out among what is left. A line's number
 * can pass to another head, and a body must never appear under a head that did not have it.
 */
export function struckIn({ steps }: Phase, panel: string, before: Item[], after: Item[]): Item[] {
  const items = new Map(before.map((item) => [item.id, item]));
  const headsOf = (list: Item[]): Map<number, string> =>
    new Map(
      list
        .filter(({ type }) => type === 'head')
        .map(({ order, label }) => [order, JSON.stringify(label)]),
    );
  const [heads, finalHeads] = [headsOf(before), headsOf(after)];
  const removed = new Map<string, { item: Item; head?: string }>();
  const lineOf = (item: Item): number => (item.type === 'body' ? item.head : item.order);
  for (const change of steps.flatMap(({ changes }) => changes)) {
    if (change.panel !== panel) continue;
    if (change.type === 'removal') {
      const item = items.get(change.id);
      if (item) removed.set(item.id, { item, head: heads.get(lineOf(item)) });
      continue;
    }
    removed.delete(change.id);
    items.set(change.id, change);
    if (change.type === 'head') heads.set(change.order, JSON.stringify(change.label));
  }
  return [...removed.values()]
    .filter(({ item, head }) => head === heads.get(lineOf(item)))
    .map(({ item }) => item)
    .filter((item) => item.type === 'body' || !finalHeads.has(item.order));
}
