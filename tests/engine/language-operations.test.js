import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  accepts,
  automata,
  faText,
  isCompleteDfa,
  language,
  wordsUpTo,
} from './support/automata.js';
import { call, cases, parse } from './support/engine.js';
import { expressions, expressionText, matches } from './support/expressions.js';
import { answerTo, checkWalkthrough, finalItems, plain } from './support/traces.js';

const cuts = (word, from) =>
  Array.from({ length: word.length + 1 - from }, (_, i) => [
    word.slice(0, from + i),
    word.slice(from + i),
  ]);

/** Each operation straight from its definition, on tests of membership. */
const definitions = {
  union: (word, first, second) => first(word) || second(word),
  intersection: (word, first, second) => first(word) && second(word),
  difference: (word, first, second) => first(word) && !second(word),
  concat: (word, first, second) => cuts(word, 0).some(([u, v]) => first(u) && second(v)),
  complement: (word, only) => !only(word),
  star: (word, only) =>
    !word || cuts(word, 1).some(([u, v]) => only(u) && definitions.star(v, only)),
  reverse: (word, only) => only([...word].reverse().join('')),
};

const operands = fc.oneof(
  ...[automata({ mostStates: 4 }), automata({ deterministic: true })].map((machines) =>
    machines.map((fa) => ({ text: faText(fa), has: (word) => accepts(fa, word) })),
  ),
  expressions({ extended: true, depth: 3 }).map((tree) => ({
    text: expressionText(tree),
    has: (word) => matches(tree, word),
  })),
);

describe.each(cases('regular', ({ op }) => op in definitions))(
  '$id',
  ({ op, inputs, options, expect: wanted }) => {
    test.each(['machines', 'words'])('with %s', (show) => {
      const { text, working, check } = checkWalkthrough(op, inputs, { ...options, show });
      for (const result of [text, working.regex]) {
        expect(call('equivalent', [result, wanted.regex], options).facts.equal).toBe(true);
      }
      expect(call('minimize', text, {}, 'facts').facts.states).toBe(wanted.minimalStates);
      if (show === 'machines') expect(check).toEqual({ equal: true, exact: true });
    });
  },
);

test.each(Object.keys(definitions))('%s agrees with its definition', (op) => {
  const count = op === 'star' ? 1 : definitions[op].length - 1;
  const inputs = fc.array(operands, { minLength: count, maxLength: count });
  fc.assert(
    fc.property(inputs, fc.constantFrom('machines', 'machines', 'words'), (given, show) => {
      const texts = given.map(({ text }) => text);
      const { model, text, check } = checkWalkthrough(op, texts, { alphabet: 'abc', show }, 3);
      const tests = given.map(({ has }) => has);
      expect(language(model, 4)).toEqual(
        wordsUpTo('abc', 4).filter((word) => definitions[op](word, ...tests)),
      );
      expect(parse(text)).toEqual(model);
      if (show === 'machines') expect(check).toEqual({ equal: true, exact: true });
      if (!['concat', 'star', 'reverse'].includes(op)) expect(isCompleteDfa(model)).toBe(true);
    }),
    { numRuns: 50 },
  );
});

const says = (op, inputs, options) => checkWalkthrough(op, inputs, options).steps.map((s) => s.say);

const tell = (...question) => answerTo(...question).say;

describe('the product', () => {
  const even = '      a   b\n->* q0  q1  q0\n    q1  q0  q1';
  const endsInB = '      a   b\n->  q0  q0  q1\n*   q1  q0  q1';

  test('keeps clashing names apart', () => {
    const { model } = call('intersection', [even, endsInB]);
    expect(model.states).toEqual(["(q0,q0')", "(q1,q0')", "(q0,q1')", "(q1,q1')"]);
    expect(model.accept).toEqual(["(q0,q1')"]);
  });

  test('keeps pairs that would print alike apart', () => {
    const first = '  a\n-> x "x,y"\n* "x,y" x';
    const second = '  a\n-> "y,z" z\n* z "y,z"';
    const { model, text } = checkWalkthrough('union', [first, second]);
    expect(new Set(model.states).size).toBe(2);
    expect(parse(text)).toEqual(model);
  });

  test('completes both machines over the symbols of either', () => {
    expect(language(call('union', ['  a\n->* p p', '  b\n->* q q']).model, 2)).toEqual([
      '',
      'a',
      'b',
      'aa',
      'bb',
    ]);
  });

  test('explains a pair that should not accept', () => {
    expect(tell('difference', [even, endsInB], {}, /Which pairs/, "(q0,q0') (q0,q1')")).toBe(
      "In (q0,q1'), both states accept. The difference takes the words that are in the first language but not in the second, so this pair does not accept.",
    );
  });
});

describe('flipping without a complete DFA', () => {
  const endsInA = '     a      b\n-> p {p,q}  p\n*  q {}     {}';
  const onlyAs = '      a  b\n->* p  p  -';

  test('accepts a word twice in an NFA', () => {
    expect(says('complement', endsInA)).toContain(
      'It fails on a. One run ends in q, which accepted before, and another in p, which accepts now. One accepting run is enough, so both machines accept a.',
    );
  });

  test('rejects a word twice when a move is missing', () => {
    expect(says('complement', onlyAs)).toContain(
      'It fails on b. There is no move on b from p, so the word ends in no state at all, and both machines reject it.',
    );
  });

  test('invents no word when there is none', () => {
    expect(says('complement', '  a\n->* p {p,q}\n* q q').join(' ')).toMatch(/by luck/);
  });

  test('takes any word that goes wrong', () => {
    expect(tell('complement', endsInA, {}, /Give a word/, 'bba')).toBe('Right.');
    expect(tell('complement', endsInA, {}, /Give a word/, 'ab')).toBe(
      'ab was rejected and is now accepted, so for that word the flip works.',
    );
    expect(tell('complement', endsInA, {}, /Give a word/, 'c')).toBe(
      '“c” is not in the alphabet {a, b}.',
    );
  });

  test('reminds the student of the trap', () => {
    expect(tell('complement', onlyAs, {}, /Which states accept/, '')).toMatch(/trap is flipped/);
  });
});

test('a new start state takes a name that is free', () => {
  expect(call('star', '  a\n-> s t\n* t -').model.start).toBe("s'");
});

test('an expression whose DFA is huge is joined as an NFA', () => {
  expect(call('concat', ['(a+b)*a(a+b)^40', 'b'], {}, 'facts').facts.states).toBeLessThan(100);
});

test('expressions get an expression and lists of words, in the signs of the course', () => {
  const reply = checkWalkthrough('union', ['ε+b', 'aa*'], { unionSign: '|', emptyWord: 'λ' });
  expect(reply.working.regex).toBe('λ|b|aa*');
  expect(finalItems(reply, 'words', 'line').map(({ label }) => plain(label))).toEqual([
    '{λ, b}',
    '{a, aa, aaa, aaaa, aaaaa, aaaaaa, …}',
    '{λ, a, b, aa, aaa, aaaa, …}',
  ]);
});

describe('on lists of words', () => {
  const options = { show: 'words' };

  test('pairs that give one word are counted once', () => {
    expect(says('concat', ['ε+0+00', 'ε+0+00'], options).at(-1)).toBe(
      'From 9 pairs we get 5 different words: L1L2 = {ε, 0, 00, 000, 0000}.',
    );
  });

  test('words joined in the wrong order are recognised', () => {
    expect(tell('concat', ['01', '110'], options, /followed by/, '11001')).toBe(
      'That is 110 followed by 01. The word from L1 comes first.',
    );
  });

  test('a missing word of a power is cut into its pieces', () => {
    expect(tell('star', 'a+bb', options, /are in L²/, 'aa, bba')).toBe(
      'abb is a · bb, which is 2 words of L. You left it out.',
    );
  });

  test.each([
    ['∅', /holds just the empty word/],
    ['ε', /holds just the empty word/],
    ['ε+ab', /ab can be repeated as often as we like, so the star is infinite/],
  ])('the star of %s', (input, verdict) => {
    expect(says('star', input, options).at(-1)).toMatch(verdict);
  });
});
