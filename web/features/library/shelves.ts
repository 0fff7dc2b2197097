// What the workbench keeps. How a document is being looked at has a record of its own, so that a
// tab which only watches never writes over one that edits.
import * as v from 'valibot';
import { OWN_CURVE } from '../../kit/document/curve-schema.ts';
import type { Content, Positions, WorkDocument } from '../../kit/document/document.ts';
import { TEST_WORD } from '../../kit/document/test-word-schema.ts';
import type { History } from '../../kit/history.ts';
import { Shelf } from '../../kit/storage/shelf.ts';

const POINT = v.tuple([v.number(), v.number()]);
// Not v.record(), which would drop a state named "constructor".
const POSITIONS = v.custom<Positions>(
  (value) => !!value && Object.values(value).every((point) => v.is(POINT, point)),
);

// Only the text is indispensable: damage to the rest does not cost the document.
const CONTENT = v.object({
  text: v.string(),
  positions: v.fallback(POSITIONS, {}),
  curves: v.optional(v.fallback(v.optional(v.array(OWN_CURVE)), undefined)),
  alphabet: v.fallback(v.string(), ''),
  tests: v.fallback(v.array(TEST_WORD), []),
});

const DOCUMENT = v.object({
  ...CONTENT.entries,
  name: v.fallback(v.string(), 'Untitled'),
  changed: v.fallback(v.number(), 0),
});

/** What one undo brings back: the content, the name, or the typed second input. */
export type Step = Content | { name: string } | { typed: string };

const STEPS = v.array(
  v.union([CONTENT, v.object({ name: v.string() }), v.object({ typed: v.string() })]),
);
const HISTORY = v.object({ past: STEPS, future: STEPS });

const OPTIONS = v.record(v.string(), v.string());
const READING = v.object({ text: v.string(), positions: v.optional(POSITIONS) });

const TASK = v.object({
  op: v.string(),
  options: OPTIONS,
  step: v.optional(v.number()),
  turn: v.optional(v.boolean()),
});

const DESK = v.object({
  view: v.optional(v.picklist(['diagram', 'table', 'text'])),
  /** What an empty text is to become. */
  build: v.optional(v.string()),
  /** The editor's: a label or cell that is not in the text yet. */
  unfinished: v.optional(v.unknown()),
  task: v.optional(TASK),
  /** By operation, the options last typed or chosen for it. They outlast closing it. */
  chosen: v.optional(v.record(v.string(), OPTIONS)),
  /** The second input of an operation: the document with the id `other`, or else `typed`. */
  other: v.optional(v.string()),
  typed: v.optional(v.string()),
  /** What is in the field for new test words. */
  entry: v.optional(v.string()),
  /** What to put in front of the reader when the document next opens, once. */
  arrival: v.optional(v.picklist(['task', 'name'])),
  /** From opening a file, until they are dismissed. */
  warnings: v.optional(v.array(v.string())),
  alternatives: v.optional(v.array(v.object({ ...READING.entries, label: v.string() }))),
  /** The reading that those are alternatives to. */
  opened: v.optional(READING),
});

/** The operation that is open on a document. */
export type Task = v.InferOutput<typeof TASK>;
export type Desk = v.InferOutput<typeof DESK>;

function shelfOf<Value>(
  name: string,
  version: number,
  schema: v.GenericSchema<unknown, Value>,
  versionFor?: (value: Value) => number,
): Shelf<Value> {
  return new Shelf({
    name,
    version,
    versionFor,
    read(stored): Value | undefined {
      const { success, output } = v.safeParse(schema, stored);
      return success ? output : undefined;
    },
  });
}

// A tab still open from before an update takes a later version for deleted, and offers to write over it.
export const documents: Shelf<WorkDocument> = shelfOf<WorkDocument>(
  'document',
  2,
  DOCUMENT,
  ({ curves }) => (curves?.length ? 2 : 1),
);
export const desks: Shelf<Desk> = shelfOf('desk', 2, DESK);
export const histories: Shelf<History<Step>> = shelfOf('undo.history', 1, HISTORY);
