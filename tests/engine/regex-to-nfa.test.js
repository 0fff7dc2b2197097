import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { accepts, language, wordsUpTo } from './support/automata.js';
import { answer, call, cases, errorOf, parse } from './support/engine.js';
import {
  asRegExp,
  expressionLanguage,
  expressions,
  expressionText,
} from './support/expressions.js';
import { checkWalkthrough, finalItems, plain } from './support/traces.js';

const op = 'regex-to-nfa';
const methods = [
  { method: 'thompson' },
  { method: 'thompson', joints: 'fuse' },
  { method: 'compose' },
  { method: 'direct' },
];

const movesOf = ({ transitions }) =>
  transitions.map(({ from, read, to }) => `${from} ${read || 'ε'} ${to}`).sort();

function expectDrawn(reply) {
  const nodes = finalItems(reply, 'nfa', 'node');
  const names = Object.fromEntries(nodes.map(({ id, label }) => [id, plain(label)]));
  const having = (flag) => nodes.filter((node) => node[flag]).map(({ id }) => names[id]);
  const moves = finalItems(reply, 'nfa', 'edge').map(
    ({ from, label, to }) => `${names[from]} ${plain(label)} ${names[to]}`,
  );
  expect([...new Set(moves)].sort()).toEqual(movesOf(reply.model));
  expect(Object.values(names).sort()).toEqual(reply.model.states.toSorted());
  expect(having('start')).toEqual([reply.model.start]);
  expect(having('accept').sort()).toEqual(reply.model.accept.toSorted());
}

test.each(cases('regular', (one) => one.op === op))(
  '$id',
  ({ inputs, options, expect: wanted }) => {
    const reply = checkWalkthrough(op, inputs, options, 4);
    const pattern = asRegExp(inputs[0]);
    const words = wordsUpTo(reply.model.alphabet, 5);
    expect(language(reply.model, 5)).toEqual(words.filter((word) => pattern.test(word)));
    expect(reply.check).toEqual({ equal: true, exact: true });
    expect(call('minimize', reply.text).facts.states).toBe(wanted.minimalStates);
    if (wanted.text) expect(reply.text).toBe(wanted.text);
    expect(reply.steps.filter(({ say }) => say.length > 200)).toEqual([]);
    expectDrawn(reply);
  },
);

describe.each(methods)('%j', (method) => {
  const options = { ...method, alphabet: 'ab' };

  test.each([false, true])('agrees with the definitions (extended: %s)', (extended) => {
    fc.assert(
      fc.property(expressions({ extended }), (tree) => {
        const { model, text } = call(op, expressionText(tree), options);
        expect(language(model, 4)).toEqual(expressionLanguage(tree, 4));
        expect(parse(text)).toEqual(model);
      }),
    );
  });

  test('ends with its result drawn, and its questions can be answered', () => {
    fc.assert(
      fc.property(expressions({ extended: true, depth: 3 }), (tree) =>
        expectDrawn(checkWalkthrough(op, expressionText(tree), options, 3)),
      ),
      { numRuns: 50 },
    );
  });

  test.each([
    ['a*+b', 'ab'],
    ['a*b*', 'ba'],
    ['(a*b)*', 'a'],
    ['(ab*)*', 'b'],
    ['a+ba*', 'aa'],
    ['(a^+b)^++b', 'bab'],
  ])('%s does not let %s through a shared state', (expression, word) => {
    expect(accepts(call(op, expression, options).model, word)).toBe(false);
  });

  test('says when a block comes in ready-made', () => {
    const { steps } = call(op, 'b~(a*)', options, 'steps');
    const blocks = steps.filter(({ phase }) => phase === 'a block');
    expect(blocks).toHaveLength(1);
    expect(blocks[0].say).toMatch('no rule for a complement, so ~(a*) comes in as one ready-made');
  });

  test("uses the course's signs", () => {
    const { steps } = call(
      op,
      '(a+ε)*b*+b',
      { ...options, emptyWord: 'λ', unionSign: '∪' },
      'steps',
    );
    expect(JSON.stringify(steps)).not.toMatch(/[ε+]/);
  });

  test('takes wide and deep expressions, and refuses powers of powers', () => {
    const states = (text) => call(op, text, method, 'facts').facts.states;
    expect(states(Array(5000).fill('ab').join('+'))).toBeGreaterThan(5000);
    expect(states(`${'('.repeat(100)}a${')^+b'.repeat(100)}`)).toBeLessThan(500);
    expect(errorOf(op, '((a^1000)^1000)^1000', method, 'steps').code).toBe('limit');
  });
});

describe("Thompson's construction", () => {
  test('numbers states from left to right, with the joints kept or fused', () => {
    expect(call(op, 'b(a+b)*').facts.states).toBe(10);
    const { model, facts } = call(op, 'b(a+b)*', { joints: 'fuse' });
    expect(facts).toMatchObject({ states: 9, epsilonMoves: 8 });
    expect(movesOf(model).join().replaceAll(/[q ]/g, '')).toBe(
      '0b1,1ε2,1ε8,2ε3,2ε5,3a4,4ε7,5b6,6ε7,7ε2,7ε8',
    );
  });

  test('takes a long union two parts at a time', () => {
    expect(call(op, 'a+b+c').text).toBe(call(op, '(a+b)+c').text);
  });

  test('is named, and offers the minimal DFA next', () => {
    const { facts, steps, next } = call(op, '(a+b)*a(a+b)*a', {}, 'steps');
    expect(facts.states).toBe(20);
    expect(steps[0].say).toMatch("Thompson's construction");
    expect(next.map((offer) => offer.op)).toContain('minimize');
  });

  test('marks the subtree in hand', () => {
    const { steps } = call(op, 'a(b+c)d', {}, 'steps');
    const marked = steps
      .filter(({ phase }) => phase === 'a concatenation')
      .map(({ read }) => read.filter((id) => id.startsWith('tree/')).length);
    expect(marked).toEqual([5, 6]);
  });
});

test('composed tables have no ε-moves, and no move into the start', () => {
  fc.assert(
    fc.property(expressions({ extended: true }), (tree) => {
      const { model } = call(op, expressionText(tree), { method: 'compose' });
      expect(model.transitions.filter(({ read, to }) => !read || to === 'q0')).toEqual([]);
    }),
  );
});

test.each([
  ['ba*b', 3, 0],
  ['a(bc)*', 3, 0],
  ['(a+b)*', 1, 0],
  ['(a*)*', 1, 0],
  ['aεb', 3, 0],
  ['(a+b)^+(abb+a^+b)', 6, 0],
  ['a*b*', 2, 1],
  ['0*1+10', 4, 1],
  ['a*+b', 3, 2],
])('splitting %s gives %i states and %i ε-moves', (expression, states, epsilonMoves) => {
  expect(call(op, expression, { method: 'direct' }).facts).toMatchObject({ states, epsilonMoves });
});

test.each([
  [
    'thompson',
    'a+b',
    /Where do/,
    'q1 q3 q4',
    'q4 is the end of the piece for b. A piece is entered only at its start.',
  ],
  [
    'thompson',
    'ab',
    /two states/,
    'q0 q2',
    'q1 is the end of the piece for a, so the joint needs it.',
  ],
  [
    'thompson',
    'a*',
    /no copies/,
    'q1',
    'q1 is the start of the piece for a, so a move there does not get past a.',
  ],
  [
    'compose',
    'a*b',
    /first part/,
    'q1',
    'q0 accepts in the table for a*, so b can begin there. You left it out.',
  ],
  [
    'compose',
    'ab*',
    /accept in the table for ab/,
    'q2',
    'At q1 only a has been read. b* matches the empty word, so q1 still accepts.',
  ],
  [
    'direct',
    'ab+c',
    /outermost/,
    'concatenation',
    'ab+c has a union sign outside all brackets, and union binds more loosely than concatenation.',
  ],
  [
    'direct',
    '0*1+10',
    /needs a loop/,
    'q0 q1',
    'q0 has another way out (on 1), so a word could go round a loop there without taking this edge.',
  ],
])('%s on %s explains a mistake at %s', (method, expression, prompt, text, say) => {
  const { steps } = call(op, expression, { method }, 'steps');
  const step = steps.findIndex(({ question }) => question && prompt.test(plain(question.prompt)));
  expect(answer(op, expression, { method }, step, text)).toMatchObject({ correct: false, say });
});

test.each(['regex-to-nfa', 'regex-to-dfa'])('%s takes any regular language', (op) => {
  for (const input of ['  a b\n-> p p q\n* q - -', 'S -> a S | b']) {
    const { text } = checkWalkthrough(op, input);
    expect(call('equivalent', [text, 'a*b']).facts.equal).toBe(true);
  }
  expect(errorOf(op, 'S -> a S b | ε').code).toBe('kind');
});
