import { describe, expect, test } from 'vitest';
import { call, cases, errorOf } from './support/engine.js';
import { checkWalkthrough, plain } from './support/traces.js';

const exercises = cases('turing', (it) => it.reference);
const exercise = (id) => exercises.find((it) => it.id === id);
const tm = (...lines) => ['tm', 'start q', 'accept f', ...lines].join('\n');

function optionsOf({ alphabet, expect: { outputs } }) {
  return { build: 'tm', alphabet, computes: outputs ? 'function' : undefined };
}

/** Grades an answer, or the reference with one piece of it replaced. */
function grade(id, answer, options) {
  const { reference } = exercise(id);
  const text = Array.isArray(answer) ? reference.replace(...answer) : answer;
  expect(text).not.toBe(reference);
  const all = { ...optionsOf(exercise(id)), ...options };
  const { facts, feedback } = checkWalkthrough('grade', [text, reference], all);
  return { ...facts, say: feedback.say, hint: feedback.hint && plain(feedback.hint) };
}

describe('every reference', () => {
  test.each(exercises)('$id passes, and its alphabet can be inferred', (it) => {
    const options = { ...optionsOf(it), alphabet: undefined };
    const { facts, notes } = call('grade', [it.reference, it.reference], options);
    expect(facts).toMatchObject({ correct: true, exact: false });
    expect(facts.checkedUpTo).toBeGreaterThanOrEqual(7);
    expect(notes[0].message).toContain(`{${[...it.alphabet].join(', ')}}`);
  });
});

test.each([
  ['tm-add', tm('q, 0 -> q, R', 'q, 1 -> f, B, R'), /a blank inside the answer/],
  ['tm-add-one', tm('q, 1 -> q, R', 'q, B -> f, 1, R'), /a row of zeros, not of ones/],
  ['tm-add-one', 'tm\nstart q\naccept q\nq, B -> q, 0, R', /halts before its first move/],
])('a typical slip in %s is named', (id, answer, hint) => {
  expect(grade(id, answer).hint).toMatch(hint);
});

describe('recognisers', () => {
  test('a missing rule', () => {
    expect(grade('tm-matched-a-b', ['\nq1, y -> q1, y, R', ''])).toMatchObject({
      correct: false,
      witness: 'aabb',
      shouldAccept: true,
      failure: 'wrong',
      say: 'On aabb, your machine rejects. It should accept.',
      hint: expect.stringMatching(
        /^After 6 moves it stops at xx q1 yb, because q1 has no rule for y/,
      ),
    });
  });

  test('accepting too soon', () => {
    expect(grade('tm-matched-a-b', ['q0, y -> q3', 'q0, y -> q4'])).toMatchObject({
      witness: 'aba',
      shouldAccept: false,
      hint: expect.stringMatching(/without ever reading the last symbol/),
    });
  });

  test('a proved loop is told from a machine that has not halted', () => {
    expect(grade('tm-at-least-one-one', tm('q, * -> q, R', 'q, 1 -> f, S'))).toMatchObject({
      witness: '',
      failure: 'loops',
      say: 'On the empty word ε, your machine never halts. It should halt and reject.',
    });
    const bouncing = tm('q, * -> q, R', 'q, B -> p, x, L', 'p, * -> p, L', 'p, B -> q, x, R');
    expect(grade('tm-at-least-one-one', bouncing)).toMatchObject({
      failure: 'undecided',
      say: expect.stringMatching(/has not halted after 1,000,000 moves/),
    });
  });

  test('looping is fine where the reference loops', () => {
    const seeks = tm('q, * -> q, R', 'q, 1 -> f, S');
    expect(call('grade', [seeks, seeks], { build: 'tm', alphabet: '01' }).facts.correct).toBe(true);
  });

  test('a fault that only a long input shows', () => {
    const counting = Array.from({ length: 12 }, (_, i) => `c${i}, 0 -> c${i + 1}, R`);
    const ones = Array.from({ length: 13 }, (_, i) => `c${i}, 1 -> f, S`);
    const answer = ['start c0', 'accept f', ...counting, ...ones].join('\n');
    expect(grade('tm-at-least-one-one', answer).witness).toBe(`${'0'.repeat(13)}1`);
  });

  test('any technique will do, and so will a grammar as the reference', () => {
    const twoTapes = tm(
      'q, a B -> q, a a, R R',
      'q, * B -> p, S L',
      'p, b a -> p, R L',
      'p, B B -> f, S S',
    );
    expect(grade('tm-matched-a-b', twoTapes).correct).toBe(true);
    const guess = tm('q, {0,1} -> q, R', 'q, {1} -> p, R', 'p, 1 -> r, R', 'r, 0 -> f, S');
    expect(grade('tm-contains-110', guess).correct).toBe(true);
    const against = (grammar) => call('grade', [twoTapes, grammar], { build: 'tm' }).facts;
    expect(against('S -> a S b | ε').correct).toBe(true);
    expect(against('S -> a S b | a b').witness).toBe('');
  });

  test('an answer of the wrong kind', () => {
    expect(grade('tm-even-ones', '0*(10*10*)*')).toMatchObject({ correct: false, wrongKind: true });
    const { reference } = exercise('tm-even-ones');
    const { facts } = checkWalkthrough('grade', [reference, '0*(10*10*)*'], { build: 'dfa' });
    expect(facts.wrongKind).toBe(true);
  });
});

describe('functions', () => {
  test('the expected and the actual tape', () => {
    expect(
      grade('tm-add', ['q2, 0 -> q3, B', 'q2, 0 -> q3, 0'], { domain: '0^+10^+' }),
    ).toMatchObject({
      witness: '010',
      expectedTape: '00',
      actualTape: '000',
      say: 'On 010, your machine leaves 000. It should leave 00.',
      hint: expect.stringMatching(/1 cell too long/),
    });
  });

  test('a mark that was not restored', () => {
    const { hint } = grade('tm-copy-number', ['q4, x -> q2, 0', 'q4, x -> q2, x']);
    expect(hint).toMatch(/The mark x is still on the tape/);
  });

  test('only valid inputs count, and halting is enough', () => {
    const answer = 'tm\nstart q\nq, 0 -> p, _, R\np, 0 -> p, R\np, 1 -> done, 0, S';
    expect(grade('tm-add', answer, { domain: '0^+10^+' }).correct).toBe(true);
    expect(grade('tm-add', answer)).toMatchObject({ witness: '1', expectedTape: '' });
  });

  test('bad tasks are refused', () => {
    const { reference } = exercise('tm-add');
    const refusal = (options, given = reference) =>
      errorOf('grade', [reference, given], { build: 'tm', computes: 'function', ...options });
    expect(refusal({ domain: '0(' }).message).toMatch(/In the option “domain”/);
    expect(refusal({ domain: '11' }).message).toMatch(/nothing to compare/);
    expect(refusal({}, '0*').code).toBe('kind');
  });
});
