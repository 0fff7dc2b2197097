// Switching a document to another reading of the file that it came from, with the edits made since.
import type { Alternative } from '../../../wasm/protocol/file-types.ts';
import type { Drawn } from '../../kit/document/document.ts';

export type Reading = Omit<Alternative, 'label'>;

/** The editor may respace a line that it does not otherwise change. */
const keyOf = (line: string): string => line.replace(/\s+/g, '');
const keysOf = (text: string): Set<string> => new Set(text.split('\n').map(keyOf));
const without = (keys: Set<string>, others: Set<string>): string[] =>
  [...keys].filter((key) => !others.has(key));

/** The one that the text has strayed least from; of equals, the first. */
export function nearestReading<One extends Reading>(text: string, all: One[]): One | undefined {
  const own = keysOf(text);
  const distances = all.map((reading) => {
    const keys = keysOf(reading.text);
    const isApart = reading.text === text ? 0 : 1;
    return isApart + without(keys, own).length + without(own, keys).length;
  });
  return all[distances.indexOf(Math.min(...distances))];
}

const STATES = /^states .*\n/m;
const statesIn = (text: string): Set<string> =>
  new Set(STATES.exec(text)?.[0].match(/"(?:[^"\\]|\\.)*"|\S+/g));

/** Drawing rewrites the list of states or drops it, so that line is changed name by name. */
function rereadStates(text: string, from: string, to: string): string {
  const [old, fresh] = [statesIn(from), statesIn(to)];
  const all = new Set([...statesIn(text), ...without(fresh, old)]);
  return text.replace(STATES, () => `${without(all, new Set(without(old, fresh))).join(' ')}\n`);
}

/** Undefined if a line that the two readings disagree on has been edited. */
function rereadLines(text: string, from: string, to: string): string | undefined {
  const [own, old] = [keysOf(text), keysOf(from)];
  const gone = new Set(without(old, keysOf(to)));
  if (without(gone, own).length) return undefined;

  // A new line follows the nearest one above it that the text has; '\n' stands for the top.
  const added = new Map<string, string[]>([['\n', []]]);
  let following = added.get('\n') ?? [];
  for (const line of to.split('\n')) {
    const key = keyOf(line);
    if (!own.has(key) && !old.has(key)) following.push(line);
    else if (key && own.has(key)) {
      following = added.get(key) ?? [];
      added.set(key, following);
    }
  }
  const addedAfter = (key: string): string[] => added.get(key)?.splice(0) ?? [];
  const kept = text.split('\n').filter((line) => !gone.has(keyOf(line)));
  const lines = kept.flatMap((line) => [line, ...addedAfter(keyOf(line))]);
  const result = [...addedAfter('\n'), ...lines].join('\n');
  return result === text ? undefined : result;
}

/** The document with the changes that lead from one reading to another, unless an edit is in the way. */
export function reread(drawn: Drawn, from: Reading, to: Reading): Drawn | undefined {
  const text =
    drawn.text === from.text
      ? to.text
      : rereadLines(
          rereadStates(drawn.text, from.text, to.text),
          from.text.replace(STATES, ''),
          to.text.replace(STATES, ''),
        );
  if (text === undefined) return undefined;
  const [old, fresh] = [from.positions ?? {}, to.positions ?? {}];
  const placed = Object.entries(drawn.positions).filter(
    ([state]) => Object.hasOwn(fresh, state) || !Object.hasOwn(old, state),
  );
  const arriving = Object.entries(fresh).filter(([state]) => !Object.hasOwn(old, state));
  return { text, positions: Object.fromEntries([...arriving, ...placed]), curves: drawn.curves };
}
