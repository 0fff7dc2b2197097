import { instance } from '@viz-js/viz';
import { expect, test } from 'vitest';
import { compileCourse, lessonsOf } from '../../site/course.ts';
import { call, cases, engine } from '../engine/support/engine.js';
import { checkWalkthrough } from '../engine/support/traces.js';
import { checkSolution } from './support/solutions.js';

const course = compileCourse({ engine, viz: await instance() }, 'lessons');
const parts = lessonsOf(course).flatMap(({ lesson }) => lesson.parts);
const examples = parts.flatMap((part) => (part.type === 'walkthrough' ? part.examples : []));
const exercises = parts.flatMap((part) => part.exercises ?? []);

test.each(['regular', 'context-free'])('every %s case is in a lesson, under its id', (file) => {
  for (const { id, op, inputs, options = {}, build, alphabet, reference } of cases(file)) {
    const found = [...examples, ...exercises].find((block) => block.id === id);
    const asText = Object.fromEntries(
      Object.entries(options).map(([name, value]) => [name, `${value}`]),
    );
    expect(found, id).toMatchObject(
      op ? { op, inputs, options: asText } : { reference, options: { build, alphabet } },
    );
  }
});

test('all 275 cases are blocks, and every block has run', () => {
  const ids = ['regular', 'context-free', 'turing', 'pumping'].flatMap((file) =>
    cases(file).map(({ id }) => id),
  );
  expect(new Set(ids).size).toBe(275);
  // A block gets into `blockIds` only once the engine has run it without an error.
  expect(lessonsOf(course).flatMap(({ blockIds }) => blockIds)).toEqual(
    expect.arrayContaining(ids),
  );
});

test.each(examples)('$id is a sound walkthrough', async ({ op, inputs, options, turn }) => {
  const reply = checkWalkthrough(op, inputs, options, 3);
  if (turn) expect(reply.steps.some(({ question }) => question)).toBe(true);
  await checkSolution({ op, inputs, options }, reply);
});

// Turing machines cannot be concatenated, so turing-machines.test.js spoils those in its own way.
test.each(exercises.filter(({ options }) => options.build !== 'tm'))(
  '$id passes its reference, and fails a spoilt one',
  ({ reference, options }) => {
    const grade = (answer, build) =>
      call('grade', [answer, reference], { ...options, build }).facts;
    expect(grade(reference, options.build).correct).toBe(true);
    const spoilt = call('concat', [reference, `"${options.alphabet[0]}"`]).text;
    expect(grade(spoilt, 'any')).toMatchObject({ correct: false, witness: expect.any(String) });
  },
);
