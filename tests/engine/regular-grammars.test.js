import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { automata, faText, language } from './support/automata.js';
import { answer, call, cases, errorOf, parse } from './support/engine.js';
import { grammarLanguage, grammars, grammarText, isLinear, ruleSet } from './support/grammars.js';
import { checkWalkthrough, finalItems, plain } from './support/traces.js';

const sameLanguage = { equal: true, exact: true };
const runs = { numRuns: 50 };
const casesOf = (...ops) => cases('regular', ({ op }) => ops.includes(op));

function shownRules(reply) {
  const heads = finalItems(reply, 'result', 'head');
  return finalItems(reply, 'result', 'body')
    .map(({ head, label }) => {
      const name = plain(heads.find(({ order }) => order === head).label);
      return `${name} -> ${plain(label).replace('ε', '')}`.trim();
    })
    .sort();
}

test.each(casesOf('to-grammar'))('$id, in both styles', ({ inputs, expect: wanted }) => {
  const [style, other] = wanted.text.includes('ε') ? ['epsilon', 'extra'] : ['extra', 'epsilon'];
  expect(call('to-grammar', inputs, { style }).text).toBe(wanted.text);
  const { model } = checkWalkthrough('to-grammar', inputs, { style: other });
  expect(grammarLanguage(model, 6)).toEqual(grammarLanguage(parse(wanted.text), 6));
});

test.each(casesOf('to-fa'))('$id', ({ inputs, expect: wanted }) => {
  expect(checkWalkthrough('to-fa', inputs).model).toEqual(parse(wanted.text));
});

test.each(casesOf('right-to-left', 'left-to-right'))('$id', ({ op, inputs, expect: wanted }) => {
  const { model } = checkWalkthrough(op, inputs);
  expect(model.start).toBe('S');
  expect(ruleSet(model)).toEqual(ruleSet(parse(wanted.text)));
});

test.each(['epsilon', 'extra'])('any automaton keeps its language in the style %s', (style) => {
  fc.assert(
    fc.property(automata(), (fa) => {
      const reply = checkWalkthrough('to-grammar', faText(fa), { style }, 2);
      expect(isLinear(reply.model, 'right')).toBe(true);
      expect(grammarLanguage(reply.model, 4)).toEqual(language(fa, 4));
      expect(shownRules(reply)).toEqual(ruleSet(reply.model));
      expect(parse(reply.text)).toEqual(reply.model);
      expect(reply.check).toEqual(sameLanguage);
    }),
    runs,
  );
});

describe.each([
  ['right', 'left'],
  ['left', 'right'],
])('any %s-linear grammar keeps its language', (side, other) => {
  test('as an automaton', () => {
    fc.assert(
      fc.property(grammars({ side, longestBody: 4 }), (grammar) => {
        const reply = checkWalkthrough('to-fa', grammarText(grammar), {}, 2);
        expect(language(reply.model, 5, ['a', 'b'])).toEqual(grammarLanguage(grammar, 5));
        const nodes = finalItems(reply, 'machine', 'node');
        const marked = (flag) => nodes.filter((n) => n[flag]).map(({ label }) => plain(label));
        expect(marked('start')).toEqual([reply.model.start]);
        expect(marked('accept')).toEqual(reply.model.accept);
        expect(finalItems(reply, 'machine', 'edge').length).toBe(reply.model.transitions.length);
        expect(reply.check).toEqual(sameLanguage);
      }),
      runs,
    );
  });

  test('on the other side', () => {
    fc.assert(
      fc.property(grammars({ side, longestBody: 4 }), (grammar) => {
        const reply = checkWalkthrough(`${side}-to-${other}`, grammarText(grammar), {}, 3);
        expect(isLinear(reply.model, other)).toBe(true);
        expect(grammarLanguage(reply.model, 5)).toEqual(grammarLanguage(grammar, 5));
        expect(shownRules(reply)).toEqual(ruleSet(reply.model));
        expect(parse(reply.text)).toEqual(reply.model);
      }),
      runs,
    );
  });
});

test('states that look like terminals get letters', () => {
  const { text, steps } = checkWalkthrough('to-grammar', '  0 1\n-> 0 0 1\n* 1 1 0');
  expect(text).toBe('S -> 0 S | 1 A\nA -> 0 A | 1 S | ε');
  expect(steps[1].say).toMatch(/0 is S and 1 is A/);
  expect(call('to-grammar', '  S\n->* S S').model.variables).toEqual(["S'"]);
});

test('new states avoid the names in use', () => {
  const { model } = checkWalkthrough('to-fa', 'S -> a b S1 | "E"\nS1 -> a D\nD -> b');
  expect(model.states).toEqual(['S', 'S1', 'D', "E'", 'S2']);
});

test.each(['to-grammar', 'right-to-left', 'left-to-right'])('%s takes an expression', (op) => {
  const { model } = checkWalkthrough(op, 'ab*');
  expect(grammarLanguage(model, 3)).toEqual(['a', 'ab', 'abb']);
  expect(isLinear(model, op === 'right-to-left' ? 'left' : 'right')).toBe(true);
});

test.each([
  ['S -> a S b | ε', /the rule S → a S b has its variable in the middle/],
  ['S -> a | S S', /the rule S → S S has more than one variable/],
  ['S -> a A | ε\nA -> S b', /S → a A is right-linear and A → S b is left-linear/],
])('%j is not regular in form', (text, message) => {
  for (const op of ['to-fa', 'right-to-left', 'left-to-right', 'subset']) {
    expect(errorOf(op, text)).toMatchObject({ code: 'kind', input: 0 });
    expect(errorOf(op, text).message).toMatch(message);
  }
});

test('a grammar offers its automaton and its other side', () => {
  const { next } = call('to-grammar', '  a\n->* S S', {}, 'steps');
  expect(next.map(({ op }) => op)).toEqual(['to-fa', 'right-to-left']);
});

test.each([
  [
    'to-grammar',
    '  a\n-> A B\n* B A',
    /moves out of A/,
    '"a A", "a B"',
    'A does not go to A on a, so a A is not one of its bodies.',
  ],
  [
    'to-grammar',
    '  a\n-> A B\n* B A',
    /get the body/,
    'A, B',
    'A does not accept. With the body ε, a derivation could stop there all the same.',
  ],
  [
    'to-fa',
    'S -> A b\nA -> a',
    /S → A b/,
    '"from S to A"',
    'The part of the word that A derives is read first. Only after it is S complete.',
  ],
  [
    'right-to-left',
    'S -> a S | b',
    /get the body/,
    '',
    'D accepts, so a derivation must be able to stop there. It needs the body ε.',
  ],
])('%s explains a wrong answer', (op, text, prompt, wrong, say) => {
  const { steps } = call(op, text, {}, 'steps');
  const step = steps.findIndex(({ question }) => question && prompt.test(plain(question.prompt)));
  expect(answer(op, text, {}, step, wrong)).toMatchObject({ correct: false, say });
});

test('bodies may be typed as in a grammar', () => {
  const tell = (text) => answer('to-grammar', '  a b\n-> A A B\n* B B B', {}, 1, text);
  for (const text of ['aA | bB', 'b B, a A', 'A -> aA / bB']) expect(tell(text).correct).toBe(true);
  expect(tell('aA').say).toBe('A goes to B on b, and the body b B is missing.');
  expect(tell('aA | bZ').correct).toBe(false);
});
