import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { automata, faText, language, wordsUpTo } from './support/automata.js';
import { answer, call, cases, errorOf, parse } from './support/engine.js';
import {
  asRegExp,
  expressionLanguage,
  expressions,
  expressionText,
} from './support/expressions.js';
import { checkWalkthrough, finalItems, plain } from './support/traces.js';

const ways = [
  { method: 'equations' },
  { method: 'arden' },
  { method: 'elimination' },
  { method: 'elimination', ends: 'own' },
  { method: 'elimination', ends: 'new' },
];
const methods = ['equations', 'arden', 'elimination'];

function matched(text, alphabet, length) {
  const pattern = asRegExp(text);
  return wordsUpTo(alphabet, length).filter((word) => pattern.test(word));
}

const inputOf = (wanted) => cases('regular', ({ id }) => id === wanted)[0].inputs;
const isEnd = (fa, state) => state === fa.start || fa.accept.includes(state);
const stepsOf = (inputs, options) => call('to-regex', inputs, options, 'steps').steps;
const lineText = ({ lead, label }) => `${plain(lead)} ${plain(label)}`;

function multiplesOf(n) {
  const row = (_, i) => `${i ? '' : '->*'} r${i} r${(2 * i) % n} r${(2 * i + 1) % n}`;
  return ['  0 1', ...Array.from({ length: n }, row)].join('\n');
}

describe.each(cases('regular', ({ op }) => op === 'to-regex'))(
  '$id',
  ({ inputs, options, expect: wanted }) => {
    test.each(ways)('%o gives its language, and no longer an expression', (way) => {
      const { alphabet } = parse(inputs[0]);
      const { text, facts } = call('to-regex', inputs, way);
      expect(matched(text, alphabet, 6)).toEqual(matched(wanted.regex, alphabet, 6));
      expect(facts.length).toBe(text.length);
      expect(text.length).toBeLessThanOrEqual(wanted.regex.length);
    });

    test('is checked at the end of its walkthrough, whose working ends with it', () => {
      const reply = checkWalkthrough('to-regex', inputs, options);
      expect(reply.check).toEqual({ equal: true, exact: true });
      expect(plain(finalItems(reply, 'working', 'line').at(-1).label)).toBe(reply.text);
    });
  },
);

test('every method, in any order, agrees with brute force', () => {
  const withOrder = automata().chain((fa) =>
    fc.tuple(fc.constant(fa), fc.shuffledSubarray(fa.states)),
  );
  fc.assert(
    fc.property(withOrder, ([fa, order]) => {
      const words = language(fa, 4);
      for (const way of ways) {
        const named = way.ends === 'own' ? order.filter((state) => !isEnd(fa, state)) : order;
        const { text } = call('to-regex', faText(fa), { ...way, order: named.join(', ') });
        expect(matched(text, fa.alphabet, 4)).toEqual(words);
      }
    }),
    { numRuns: 100 },
  );
});

test('a random walkthrough is well formed, exact and brief', () => {
  fc.assert(
    fc.property(automata({ mostStates: 4 }), fc.constantFrom(...ways), (fa, way) => {
      const { steps, check } = checkWalkthrough('to-regex', faText(fa), way, 2);
      expect(check).toEqual({ equal: true, exact: true });
      expect(steps.map(({ say }) => say).filter((say) => say.length > 220)).toEqual([]);
    }),
    { numRuns: 80 },
  );
});

test('an expression as input comes back with its language', () => {
  fc.assert(
    fc.property(expressions({ depth: 3 }), fc.constantFrom(...ways), (tree, way) => {
      const { text } = call('to-regex', expressionText(tree), way);
      expect(matched(text, 'ab', 4)).toEqual(expressionLanguage(tree, 4));
    }),
    { numRuns: 60 },
  );
});

describe.each(ways)('%o', (way) => {
  test.each([
    ['no accepting state', '   a\n-> p q\nq p', '∅'],
    ['every state accepting', '   a b\n->* p q p\n* q p q', '(a+b)*'],
    ['one state without moves', 'start p\naccept p', 'ε'],
    ['an accepting state out of reach', '   a\n->* p p\n* q p', 'a*'],
    ['a cycle of ε-moves', 'start p\naccept r\np, a -> q\nq, ε -> r\nr, ε -> q', 'a'],
    ['long symbols', '   if fi\n-> p q -\nq - r\n* r - -', '"if""fi"'],
  ])('takes %s', (_, input, wanted) => {
    const { text, check } = checkWalkthrough('to-regex', input, way);
    expect(check.equal).toBe(true);
    expect(text.replace('b+a', 'a+b')).toBe(wanted);
  });
});

test.each(methods)('%s answers for multiples of 17, in short sentences', (method) => {
  const { steps, check, facts } = call('to-regex', multiplesOf(17), { method }, 'steps');
  expect(check.equal).toBe(true);
  expect(call('to-regex', multiplesOf(17), { method }, 'facts').facts).toEqual(facts);
  expect(Math.max(...steps.map(({ say }) => say.length))).toBeLessThan(200);
  expect(errorOf('to-regex', multiplesOf(31), { method })).toMatchObject({
    code: 'limit',
    message: expect.stringContaining('100,000 symbols and operators'),
  });
});

describe('the layouts', () => {
  const firstSystem = (inputs, options) => {
    const steps = stepsOf(inputs, options).filter(({ phase }) => phase === 'the equations');
    return finalItems({ steps }, 'system', 'line').map(lineText);
  };

  test('outgoing equations give ε to accepting states', () => {
    expect(firstSystem(inputOf('equations-three-state-nfa'), { method: 'equations' })).toEqual([
      'X1 = bX1 + aX2 + bX3',
      'X2 = bX3',
      'X3 = bX1 + aX2 + aX3 + ε',
    ]);
  });

  test('incoming equations give ε to the start, and skip the trap', () => {
    expect(firstSystem(inputOf('arden-two-accepting-states'), { method: 'arden' })).toEqual([
      'q1 = q1 0 + ε',
      'q2 = q1 1 + q2 1',
    ]);
  });

  test('a constant with no like term is substituted in one line', () => {
    const reply = call('to-regex', inputOf('arden-a-then-b'), { method: 'arden' }, 'steps');
    expect(finalItems(reply, 'working', 'line').map(lineText).slice(3, 6)).toEqual([
      'q2 = q1 b + q2 b',
      '= q2 b + a*b',
      '= a*bb*',
    ]);
  });

  test('elimination adds up one expression for each accepting state', () => {
    const reply = call('to-regex', inputOf('eliminate-two-accepting-states'), {}, 'steps');
    expect(finalItems(reply, 'working', 'line').map(lineText)).toContain(
      'answer = a*ba*+a*ba*b(a+b)*',
    );
  });

  test('new end states avoid the names in use', () => {
    const reply = checkWalkthrough('to-regex', '   a\n-> S F\n* F S', { ends: 'new' });
    expect(finalItems(reply, 'fa', 'node').map(({ label }) => plain(label))).toEqual(["S'", "F'"]);
  });

  test.each(['equations', 'arden'])('%s warns of a coefficient with ε, and only then', (method) => {
    const warns = (moves) =>
      stepsOf(`start p\naccept q\n${moves}`, { method }).some(({ say }) => /smallest/.test(say));
    expect(warns('p, a -> p\np, ε -> q\nq, ε -> p')).toBe(true);
    expect(warns('p, a -> p\np, ε -> q\nq, b -> p')).toBe(false);
  });

  test.each(ways)('%o keeps to the course’s signs', (way) => {
    const options = { ...way, unionSign: '∪', emptyWord: 'λ' };
    const reply = checkWalkthrough('to-regex', inputOf('arden-two-accepting-states'), options);
    expect(JSON.stringify(reply.steps)).not.toMatch(/[+ε]/);
  });
});

describe('the order', () => {
  const inputs = inputOf('equations-four-states-three-letters');
  const followed = (options) => call('to-regex', inputs, options).working.order;

  test.each(['2, 4', '2 4', 'X2 -> X4'])('may be %s, and the rest follow', (order) => {
    expect(followed({ method: 'equations' })).toEqual(['4', '3', '2', '1']);
    expect(followed({ method: 'equations', order })).toEqual(['2', '4', '3', '1']);
  });

  test('may name the start, which elimination then replaces', () => {
    expect(call('to-regex', multiplesOf(3), { order: 'r0' }).working.order[0]).toBe('r0');
  });

  test.each([
    [{ order: '2, 9' }, '“9” is not a state of this automaton.'],
    [{ order: '2, 3, 2' }, '“2” comes twice.'],
    [{ order: '32' }, '“32” is not one state.'],
    [{ order: '1', ends: 'own' }, '“1” stays to the end, as the start state.'],
  ])('%o is refused', (options, message) => {
    expect(errorOf('to-regex', inputs, options)).toEqual({
      code: 'request',
      message: expect.stringContaining(message),
    });
  });
});

describe('your turn', () => {
  const tell = (id, method, prompt, text) => {
    const at = stepsOf(inputOf(id), { method }).findIndex(
      ({ question }) => question && plain(question.prompt).includes(prompt),
    );
    return answer('to-regex', inputOf(id), { method }, at, text).say;
  };

  test.each([
    ['ab + b', 'Right.'],
    ['(eps|a)b', 'Right.'],
    [
      'ab',
      'Your expression misses b, which it should match. Keep the b that was there already, as an alternative.',
    ],
    [
      'b+ba',
      'Your expression misses ab, which it should match. The two factors are the wrong way round.',
    ],
    ['(b+ab)*', 'Your expression matches the empty word ε, which it should not.'],
    ['(b+ab', 'This “(” is never closed. Add a “)”.'],
    [
      '(b+ab)X3',
      'That uses a symbol that the automaton never reads. Type the expression alone, without states or unknowns.',
    ],
  ])('judges the coefficient %s', (text, say) => {
    expect(tell('equations-three-state-nfa', 'equations', 'coefficient of X3', text)).toBe(say);
  });

  test('knows on which side the star goes', () => {
    expect(tell('arden-a-then-b', 'arden', 'Solve for q2', 'b*a*b')).toMatch(/on the right/);
    expect(tell('eliminate-one-accepting-state', 'elimination', 'Fold', 'ba*')).toMatch(/the left/);
    expect(tell('eliminate-one-accepting-state', 'elimination', 'Fold', 'ab')).toMatch(/a star/);
  });

  test('tells the two kinds of equation apart', () => {
    expect(tell('arden-a-then-b', 'arden', 'equation for q1', 'q1 q2')).toBe(
      'No arrow goes from q2 to q1. Only arrows into q1 count here.',
    );
    expect(tell('arden-a-then-b', 'equations', 'have ε', 'q1 q2')).toBe(
      'q1 does not accept. With outgoing arrows, only accepting states get ε.',
    );
  });
});
