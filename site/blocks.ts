// A lesson's fenced blocks: reading one, and having the engine run it.
import type { Engine, Request, Success } from '../wasm/index.ts';
import type { PracticeKind } from '../web/features/lesson/types.ts';
import type { Example, Exercise } from '../web/kit/job.ts';
import { inlineHtml } from './markdown.ts';

export class LessonError extends Error {
  constructor(file: string, line: number, message: string) {
    super(`${file}:${line}: ${message}`);
  }
}

export interface Fence {
  file: string;
  /** Of the opening backticks. */
  line: number;
  info: string;
  content: string;
}

export type Block = { joins: boolean } & (
  | { type: 'walkthrough' | 'figure'; example: Example; reply: Success }
  | { type: 'exercise'; exercise: Exercise }
  | { type: 'practice'; kind: PracticeKind; example: Example }
);

/** The operation that a practice block is run through. */
const PRACTICE_OPERATIONS: Record<PracticeKind, string> = {
  working: 'check-working',
  slip: 'find-slip',
  pumping: 'pump',
  problem: 'generate',
};

const isPractice = (type: string): type is PracticeKind => Object.hasOwn(PRACTICE_OPERATIONS, type);

type Attributes = Record<string, string>;

function readAttributes(fence: Fence): Attributes {
  const attributes: Attributes = {};
  const rest = fence.info
    .replace(/^\S+/, '')
    .replace(/\s+(\w+)(?:="([^"]*)"|=([^\s"]*))?(?=\s|$)/g, (_, name, quoted, bare) => {
      attributes[name] = quoted ?? bare ?? '';
      return '';
    });
  if (rest.trim()) {
    throw new LessonError(fence.file, fence.line, `Cannot read the attributes at ${rest.trim()}`);
  }
  return attributes;
}

function runRequest(engine: Engine, fence: Fence, request: Request): Success {
  const reply = engine.call({ output: 'steps', ...request });
  if (!reply.ok) {
    const { input = 0, line = 0, message } = reply.error;
    const before = (request.inputs ?? []).slice(0, input);
    const offset = before.reduce((sum, text) => sum + text.split('\n').length + 1, 0);
    throw new LessonError(fence.file, fence.line + (line && offset + line), message);
  }
  const ignored = reply.notes.find(({ kind, input }) => kind === 'warning' && input === undefined);
  if (ignored) throw new LessonError(fence.file, fence.line, ignored.message);
  return reply;
}

/** Undefined for an ordinary code block. */
export function readBlock(engine: Engine, fence: Fence): Block | undefined {
  const [type = ''] = fence.info.split(/\s/);
  if (['', 'text', 're'].includes(type)) return undefined;
  const attributes = readAttributes(fence);
  const take = (name: string): string | undefined => {
    const value = attributes[name];
    delete attributes[name];
    return value;
  };
  const need = (name: string): string => {
    const value = take(name);
    if (!value) throw new LessonError(fence.file, fence.line, `This block needs ${name}=…`);
    return value;
  };
  const [id, title, joins] = [need('id'), need('title'), take('more') !== undefined];
  const inputs = fence.content.replace(/\n$/, '').split(/\n---\n/);

  if (type === 'exercise') {
    const task = inlineHtml(need('task'));
    const options = { build: need('build'), alphabet: need('alphabet'), ...attributes };
    const reference = inputs.join('\n');
    const graded = runRequest(engine, fence, {
      op: 'grade',
      inputs: [reference, reference],
      options,
      output: 'facts',
    });
    if (!graded.facts.correct) {
      throw new LessonError(fence.file, fence.line, `The reference fails: ${graded.feedback?.say}`);
    }
    return { type, joins, exercise: { id, title, task, reference, options } };
  }
  if (isPractice(type)) {
    const op = PRACTICE_OPERATIONS[type];
    const given = fence.content ? inputs : [];
    const example = { id, title, turn: true, op, inputs: given, options: attributes };
    const isBlank = type === 'working' && given.length === 1;
    const request: Request = {
      ...example,
      inputs: isBlank ? [...given, ''] : given,
      output: 'model',
    };
    // With no working yet, only the problem and the options can be at fault.
    const blank = isBlank ? engine.call(request) : undefined;
    if (blank?.ok !== false || blank.error.input !== 1) runRequest(engine, fence, request);
    return { type: 'practice', kind: type, joins, example };
  }
  if (type !== 'walkthrough' && type !== 'figure') {
    throw new LessonError(fence.file, fence.line, `There is no kind of block called “${type}”.`);
  }
  const [op, turn] = [type === 'figure' ? 'parse' : need('op'), take('turn') !== undefined];
  const example = { id, title, turn, op, inputs, options: attributes };
  return { type, joins, example, reply: runRequest(engine, fence, example) };
}
