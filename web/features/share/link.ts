// What a link can hold: a document, perhaps with an operation under way, or an exercise.

import * as v from 'valibot';
import { OWN_CURVE } from '../../kit/document/curve-schema.ts';
import type { Drawn, TestWord } from '../../kit/document/document.ts';
import { TEST_WORD } from '../../kit/document/test-word-schema.ts';
import { MOST_TESTS } from '../../kit/document/test-words.ts';
import type { Exercise, Job } from '../../kit/job.ts';
import { BUILDS, KINDS } from '../../kit/kinds/kinds.ts';
import { type Refusal, refuse, seal, unseal } from './envelope.ts';

export interface SharedDocument {
  type: 'document';
  name: string;
  drawn: Drawn;
  /** With all its inputs. The first is usually the document's text. */
  job?: Job;
  /** Of the job's walkthrough, from 0. */
  step?: number;
  tests?: TestWord[];
  alphabet?: string;
}

export interface SharedTask {
  type: 'exercise';
  title: string;
  /** Plain text. */
  task: string;
  reference: string;
  options: Exercise['options'];
}

export type Shared = SharedDocument | SharedTask;

/** `id` is the same each time that one link is opened. */
export type LinkReading = { ok: true; shared: Shared; id: string } | Refusal;

export const LONGEST_TITLE = 200;
export const LONGEST_TASK = 5000;
const FARTHEST = 1e6;

const title = v.pipe(v.string(), v.maxLength(LONGEST_TITLE));
const coordinate = v.pipe(v.number(), v.minValue(-FARTHEST), v.maxValue(FARTHEST));
const identifier = v.pipe(v.string(), v.regex(/^[a-z][a-zA-Z-]{0,39}$/));

// Positions and options are lists, since a state may be named __proto__.
const DOCUMENT = v.object({
  type: v.literal('document'),
  name: title,
  text: v.string(),
  positions: v.array(v.strictTuple([v.string(), coordinate, coordinate])),
  curves: v.optional(v.array(OWN_CURVE)),
  job: v.optional(
    v.object({
      op: identifier,
      /** `null` stands for the document's text. */
      inputs: v.pipe(v.array(v.nullable(v.string())), v.maxLength(4)),
      options: v.pipe(v.array(v.strictTuple([identifier, v.string()])), v.maxLength(40)),
    }),
  ),
  step: v.optional(v.pipe(v.number(), v.safeInteger(), v.minValue(0))),
  tests: v.optional(v.pipe(v.array(TEST_WORD), v.maxLength(MOST_TESTS))),
  alphabet: v.optional(v.string()),
});

const TERMS = KINDS.flatMap(({ terms }) => terms).map(({ name, choices }) => [
  name,
  v.optional(choices ? v.picklist(Object.keys(choices).filter(Boolean)) : v.string()),
]);

const EXERCISE = v.object({
  type: v.literal('exercise'),
  title: v.pipe(title, v.nonEmpty()),
  task: v.pipe(v.string(), v.nonEmpty(), v.maxLength(LONGEST_TASK)),
  reference: v.pipe(v.string(), v.nonEmpty()),
  options: v.object({
    build: v.picklist([...BUILDS.keys()]),
    alphabet: v.pipe(title, v.nonEmpty()),
    ...(Object.fromEntries(TERMS) as object),
  }),
});

const CONTENT = v.variant('type', [DOCUMENT, EXERCISE]);

type Packed = v.InferOutput<typeof DOCUMENT>;

function pack({
  type,
  name,
  drawn: { text, positions, curves },
  job,
  step,
  tests,
  alphabet,
}: SharedDocument): Packed {
  const near = (value: number): number =>
    Math.max(-FARTHEST, Math.min(Math.round(value), FARTHEST));
  return {
    type,
    name: name.slice(0, LONGEST_TITLE),
    text,
    positions: Object.entries(positions).map(([state, [x, y]]) => [state, near(x), near(y)]),
    curves: curves?.length ? curves : undefined,
    job: job && {
      op: job.op,
      inputs: job.inputs.map((input) => (input === text ? null : input)),
      options: Object.entries(job.options),
    },
    step: job && step,
    tests: tests?.length ? tests : undefined,
    alphabet,
  };
}

function unpack({ text, positions, curves, job, ...rest }: Packed): SharedDocument {
  return {
    ...rest,
    drawn: {
      text,
      positions: Object.fromEntries(positions.map(([name, x, y]) => [name, [x, y]])),
      ...(curves && { curves }),
    },
    job: job && {
      op: job.op,
      inputs: job.inputs.map((input) => input ?? text),
      // These two would turn the walkthrough into the marking of one answer.
      options: Object.fromEntries(
        job.options.filter(([name]) => !['step', 'answer'].includes(name)),
      ),
    },
  };
}

const check = (content: unknown): v.SafeParseResult<typeof CONTENT> =>
  v.safeParse(CONTENT, content, { abortEarly: true });

const partAt = (issue: v.BaseIssue<unknown>): string => v.getDotPath(issue) ?? 'content';

/** Gives what follows `#/workbench/shared/`. It never makes a link that could not be opened. */
export function writeSharedLink(shared: Shared): { ok: true; data: string } | Refusal {
  const checked = check(shared.type === 'document' ? pack(shared) : shared);
  if (!checked.success)
    return refuse('limit', `The part “${partAt(checked.issues[0])}” does not fit in a link.`);
  const { output } = checked;
  // The lowest version that holds it all, as the reader may not have updated.
  return seal(output, output.type === 'document' && output.curves ? 2 : 1);
}

/** Never throws, and touches nothing that is stored. */
export function readSharedLink(data: string): LinkReading {
  const opened = unseal(data);
  if (!opened.ok) return opened;
  const checked = check(opened.content);
  if (!checked.success) {
    const part = partAt(checked.issues[0]);
    return refuse('damaged', `This link cannot be opened: its part “${part}” is not valid.`);
  }
  const { output } = checked;
  const shared = output.type === 'document' ? unpack(output) : output;
  return { ok: true, shared, id: `shared-${opened.checksum}` };
}
