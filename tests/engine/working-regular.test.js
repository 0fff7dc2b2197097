import { describe, expect, test } from 'vitest';
import { call, cases, errorOf } from './support/engine.js';
import { check } from './support/working.js';

test.each(cases('regular-slips'))('catches $id', (slip) => {
  const { method, problem, claimed, alphabet, witness, place } = slip;
  const found = check(method, problem, claimed, { alphabet });
  expect(found.standing).toBe('wrong');
  expect(found.witness).toBe(witness);
  if (place) expect(found.place).toEqual(place);
});

const METHODS = [
  ...['subset', 'remove-epsilon', 'minimize', 'to-regex', 'regex-to-nfa', 'regex-to-dfa'],
  ...['to-fa', 'to-grammar', 'right-to-left', 'left-to-right', 'union', 'intersection'],
  ...['difference', 'concat', 'complement', 'star', 'reverse'],
];

function renamedAndTurned({ states, start, accept, transitions }) {
  const name = (state) => `z${states.length - states.indexOf(state)}`;
  const rules = transitions.map(
    ({ from, read, to }) => `${name(from)}, ${read || 'ε'} -> ${name(to)}`,
  );
  return [`start ${name(start)}`, `accept ${accept.map(name).join(' ')}`, ...rules.reverse()].join(
    '\n',
  );
}

test.each(cases('regular', ({ op }) => METHODS.includes(op)))('passes $id', (example) => {
  const { op, inputs, options, expect: expected } = example;
  const { text, model } = call(op, inputs, options);
  const answers = [text, model.kind === 'fa' && renamedAndTurned(model), expected.text];
  if (op !== 'regex-to-nfa') answers.push(expected.regex);
  for (const answer of answers.filter(Boolean)) {
    const found = check(op, inputs.join('\nand\n'), answer, { alphabet: options?.alphabet });
    expect(found, answer).toMatchObject({ standing: 'right', exact: true });
  }
});

/** Each row is a working with / for its line ends, its standing, and the place that is marked. */
function layouts(method, problem, rows) {
  test.each(rows)(`${method}: %s`, (working, standing, ...place) => {
    const found = check(method, problem, working.replaceAll(' / ', '\n'));
    expect(found.standing, found.say).toBe(standing);
    if (place.length) expect(found.place, found.say).toEqual(place);
  });
}

const FREE = '  a b ε\n-> q0 q0 - q1\nq1 - q1 q2\n* q2 q2 - -';

describe('tables', () => {
  layouts('subset', '  a b\n-> 1 {1,2} -\n2 - 3\n* 3 - -', [
    ['a b / -> 1 12 ∅ 0 / 12 12 3 0 / ∅ ∅ ∅ 0 / 3 ∅ ∅ 1', 'right'],
    ['a b / -> 1  1, 2  - / 1, 2  1, 2  3 / * 3 - -', 'right'],
    ['a b / -> [1] [1,2] t0 / [2,1] [1,2] [3] / 3* t1 t2 / t0 t0 t0 / t1 t1 t1', 'right'],
    ['dfa / b a / * 3 - - / 2 3 - / 23* 3 - / -> 1 - 12 / 12 3 {1,2}', 'right'],
    ['a b / -> 3 1 - / 1 1 2 / * 2 - -', 'right'],
    ['A = {1} / B = {1,2}, C = {3} / a b / -> A B D / B B C / * C D D / D D D', 'right'],
    ['a b / -> A={1} B - / B={1,2} A C / * C={3} - -', 'wrong', 3, 'A'],
    ['a b / -> A B - / B B B / * C - -', 'wrong', 3, 'B'],
    ['a b / -> A B - / B C C', 'wrong', 3, 'C'],
    ['a b / -> A B - / B B C', 'unfinished', 3, 'C'],
    ['a b / -> {1} {1,2} - / {1,2} {1,2} {3}', 'unfinished', 3, '{3}'],
    ['      a  b / -> {1}', 'unfinished', 2, '{1}'],
    ['a b / -> 1 12 - / 12 12 3 / 3 - -', 'unfinished'],
    ['a b / -> 1 12 - / * 12 12 3 / * 3 - -', 'wrong', 3, '12'],
    ['a b / 1 12 - / -> 12 12 3 / * 3 - -', 'wrong', 3, '12'],
    ['a b / -> 1 2 - / 2 - 3 / * 3 - -', 'wrong', 2, '2'],
  ]);
  layouts('subset', FREE, [
    ['ε-closure(q0) = {q0,q1,q2} / a b / ->* q012 q012 q12 / * q12 q2 q12 / * q2 q2 -', 'right'],
    [
      'a b / ->* {q0} {q0,q2} {q1} / * {q0,q2} {q0,q2} {q1} / * {q1} {q2} {q1} / * q2 q2 -',
      'right',
    ],
    ['a b / ->* q012 q012 {q1} / * {q1} q2 q12 / * q12 q2 q12 / * q2 q2 -', 'wrong', 2, '{q1}'],
    ['ε*(q0) = {q0,q1} / a b / -> q01 q01 q1', 'wrong', 1, '{q0,q1}'],
  ]);
  layouts('epsilon-closure', FREE, [
    ['E(q2) = q2 / q0: q0, q1, q2 / ε-closure(q1) = {q2, q1}', 'right'],
    ['| state | closure | / |-|-| / | q0 | q012 | / | q1 | q1, q2 | / | q2 | q2 |', 'right'],
    ['q0 {q0,q1,q2} / q1 = ', 'unfinished'],
    ['q0 = {q1,q2}', 'wrong', 1, '{q1,q2}'],
  ]);
  layouts('remove-epsilon', FREE, [
    ['a b / ->* q0 {q0,q2} q1 / * q1 q2 q1 / * q2 q2 -', 'right'],
    ['a b / ->* q0 q0q1q2 q1q2 / q1 - q1q2 / * q2 q2 -', 'right'],
    ['a b / ->* q0 q0q1q2 q1q2 / q1 q2 q1q2 / * q2 q2 -', 'right'],
    ['a b / -> q0 q0q1q2 q1q2 / * q1 q2 q1q2 / * q2 q2 -', 'wrong', 2, 'q0'],
    ['a b ε / ->* q0 q0 - q1 / q1 - q1 - / * q2 q2 - -', 'wrong', 2, 'q1'],
    ['a b / ->* q0 q0q1q2 q1q2', 'unfinished'],
  ]);
});

describe('minimising', () => {
  const dfa = '  0 1\n-> A B C\nB D C\nC B C\nD D E\n* E B C\nU E U';
  const minimal = '0 1 / -> AC B AC / B D AC / D D E / * E B AC';
  layouts('minimize', dfa, [
    ['P0 = {A,B,C,D} {E} / P1 = {A,B,C} {D} {E} / P2 = {A,C} {B} {D} {E} / P3 = P2', 'right'],
    [`ABCDU | E / ABC | D | U | E / AC | B | D | E / ${minimal}`, 'right'],
    ['0-equivalence: {{E}, {A,B,C,D}} / round 1 [C A] [B] [D] [E]', 'right'],
    ['{A,B,C,D} {E} / {A,B,C} {D} {E}', 'unfinished', 2, '{A,B,C}'],
    ['{A,B,C,D} {E} / {A,B,C} {D} {E} / {A,B,C} {D} {E}', 'wrong', 3, '{A,B,C}'],
    ['{A,B,C,D} {E} / {A,B} {C} {D} {E}', 'wrong', 2, '{C}'],
    ['A B C D    E / A, B, C  D  E / AC, B, D, E / no change', 'right'],
    ['0 equivalence / X = {A,B,C,D}, Y = {E} / {A,C} B D E stable', 'right'],
    ['Accepting: {E} / Rejecting: A, B, C, D', 'unfinished', 2, 'A, B, C, D'],
    ['{A,C} {B} {D} {E} / P = {A,C} / Q = {B}', 'right'],
    ['P0 = {A,B,C,D} {E} / P1 = P0', 'wrong', 1, '{A,B,C,D}'],
    ['{A,B,C,D} {D,E}', 'wrong', 1, '{A,B,C,D} {D,E}'],
    ['{A,B,C} {D,E}', 'wrong', 1, '{D,E}'],
    ['{A,B,C} {E}', 'wrong', 1, '{A,B,C} {E}'],
    ['ABC | D | E / AC | BD | E', 'wrong', 2, 'BD'],
    ['0 1 / -> A B C / B D C / C B C / D D E / * E B C', 'wrong', 4, 'C'],
    ['AC B D E / 0 1 / -> P B P / B D P / D D E / * E D P', 'wrong', 6, 'D'],
  ]);
  layouts('minimize', '  a b\n-> 1 2 3\n2 4 -\n3 4 -\n* 4 - -', [
    ['1, 2, 3 | 4 / 1 | 2, 3 | 4', 'right'],
    ['{1,2,3,∅} {4} / {1,trap} {2,3} {4}', 'unfinished', 2, '{1,trap}'],
  ]);
  layouts('table-filling', dfa, [
    [`B x / C - x / D x x x / E x x x x / A B C D / ${minimal}`, 'right'],
    ['   A  B  C  D / B  2 / C     2 / D  1  1  1 / E  0  0  0  0', 'right'],
    ['B C D E / A x ✓ x x / B x x x / C x x / D x', 'right'],
    ['pass 0: (A,E) (B,E) (C,E) (D,E) / (D,A), (D,B), (D,C) / 2: {A,B} {B,C}', 'right'],
    ['(A,E) (B,E) / equivalent: (A,C)', 'right'],
    ['unmarked: (A,B) (A,C) (B,C)', 'unfinished', 1, '(A,B)'],
    ['equivalent: {A,B,C}', 'wrong', 1, '{A,B,C}'],
    ['(A,E) (C,A)', 'wrong', 1, '(C,A)'],
    ['B - / C - x / D x x x / E x x x x / A B C D', 'unfinished', 1, '-'],
    [`B - / C - x / D x x x / E x x x x / A B C D / ${minimal}`, 'wrong', 1, '-'],
  ]);
});

describe('chains', () => {
  layouts('to-regex', '  0 1\n->* q1 q1 q2\n* q2 q3 q2\nq3 q3 q3', [
    ['q1 = q10 + ε   (1) / q1 = 0* // Arden / q2 = q1 1 + q₂1 / = 0*11* / q1 + q2 = 0*1*', 'right'],
    ['X_1 = 0X_{1} ∪ 1X2 ∪ ε / X2 = 0X3 ∪ 1X2 ∪ eps = 1*; X3 = ∅ / X1 = 0*(11*∪ε)', 'right'],
    ['L = q1 + q2 / = 0* / + 0*1^+', 'right'],
    ['X1 = 0X1 + 1X2 + ε / X2 =  / X3 = ', 'unfinished'],
    ['X1 = 0X1 + 1X2 +   (ε) / X2 =  / X3 = ', 'unfinished'],
    ['1. X3 = ∅ / 2) X2 = 1*', 'unfinished'],
    ['X1 = 0X1 + 1X2', 'wrong', 1, '0X1 + 1X2'],
    ['q2 = q1 1 + q2 1 / = q1 1* / = 0*1*', 'wrong', 2, 'q1 1*'],
    ['q1 = 0* / q2 = 0*11* / R = q2', 'wrong', 3, 'q2'],
  ]);
  const solved =
    'X2 = bX3 / X3 = aX2 ∪ aX3 ∪ bX1 ∪ ε / = (ab ∪ a)*(bX1 ∪ ε) / X1 = (ab ∪ b)X3 ∪ bX1';
  const dropped = '((ab ∪ b)(ab ∪ a)* ∪ b)X1 ∪ (ab ∪ b)(ab ∪ a)*';
  layouts('to-regex', '  a b\n-> 1 2 {1,3}\n2 - 3\n* 3 {2,3} 1', [
    [`${solved} / = ((ab ∪ b)(ab ∪ a)*b ∪ b)*(ab ∪ b)(ab ∪ a)*`, 'right'],
    [`${solved} / = ${dropped} / = ((ab ∪ b)(ab ∪ a)* ∪ b)*(ab ∪ b)(ab ∪ a)*`, 'wrong', 5, dropped],
  ]);
  layouts('simplify', '(a*b*)*', [
    ['(a*b*)* = (a+b)* / (ab)*a = a(ba)* / R = (a*b)*a*', 'right'],
    ['= (a+b)* / = a* + b* / = b* + a*', 'wrong', 2, 'a* + b*'],
    ['(a+b)* / (ab)*', 'wrong', 2, '(ab)*'],
  ]);
});

describe('grammars', () => {
  layouts('right-to-left', 'S -> aA\nA -> bA | c', [
    ['T -> Xc / X -> a | Xb', 'right'],
    ['S -> aA / A -> bA | c', 'wrong', 1, 'aA'],
    ['S -> Ac / A -> Ab | a | b', 'wrong', 2, 'b'],
  ]);
});

test.each([
  ['union', 'a*', 'a*', 0, 1, 1],
  ['union', 'a*\nand\n(b', 'a*', 0, 3, 1],
  ['simplify', 'a*', '= a*\n= a* c', 1, 2, 6],
  ['star', 'a*\nand\nb', 'a*', 0, 2, 1],
  ['subset', `${FREE}\n and\na*`, 'a b\n-> A A A', 0, 5, 1],
  ['subset', FREE, 'a b\n-> {q0,q1,q2} {q0,q9} -', 1, 2, 19],
  ['minimize', FREE, '{q0,q1} {q2}', 1, 1, 1],
  ['table-filling', '  a\n-> p q\n* q q', '', 1, 1, 1],
])('%s says where it cannot read', (method, problem, working, input, line, column) => {
  const error = errorOf('check-working', [problem, working], { method });
  expect(error).toMatchObject({ code: 'syntax', input, line, column });
});

test.each(cases('regular', ({ build }) => build))('passes the reference of $id', (example) => {
  const { build, reference, alphabet } = example;
  const method = { dfa: 'subset', nfa: 'to-fa', regex: 'to-regex', grammar: 'to-grammar' }[build];
  expect(check(method, reference, reference, { alphabet }).standing).toBe('right');
});

const lines = (rows) => rows.map((row) => row.join(' ')).join('\n');

test.each(cases('regular', (example) => example.expect.rounds || example.expect.closures))(
  'passes the working of $id',
  ({ op, inputs: [problem], expect: { rounds, closures } }) => {
    const rows = rounds?.map((blocks) => blocks.map((block) => `{${block}}`));
    const working = lines(rows ?? Object.entries(closures));
    expect(check(op, problem, working).standing).toBe('right');
  },
);
