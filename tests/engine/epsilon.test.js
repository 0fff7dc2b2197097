import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { accepts, automata, faText, language } from './support/automata.js';
import { answer, call, cases, errorOf, parse } from './support/engine.js';
import { checkWalkthrough, finalItems, plain } from './support/traces.js';

const labels = (reply, panel, type) =>
  finalItems(reply, panel, type).map(({ label }) => plain(label));

/** The states in which the word can end, when it is read from `start`. */
const endings = (fa, start, word) =>
  fa.states.filter((end) => accepts({ ...fa, start, accept: [end] }, word));

test.each(cases('regular', ({ op }) => op === 'epsilon-closure'))(
  '$id',
  ({ inputs, expect: { closures } }) => {
    const reply = checkWalkthrough('epsilon-closure', inputs);
    expect(reply.facts.closures).toEqual(closures);
    expect(labels(reply, 'closures', 'line')).toEqual(
      Object.values(closures).map((set) => `{${set}}`),
    );
  },
);

test.each(cases('regular', ({ op }) => op === 'remove-epsilon'))(
  '$id',
  ({ inputs, expect: { text } }) => {
    const reply = checkWalkthrough('remove-epsilon', inputs);
    expect(reply.text).toBe(text);
    const wanted = parse(text);
    const sets = wanted.states.flatMap((state) =>
      wanted.alphabet.map((symbol) => endings(wanted, state, symbol)),
    );
    expect(labels(reply, 'table', 'cell')).toEqual(sets.map((set) => (set[0] ? `{${set}}` : '∅')));
    expect(reply.check).toEqual({ equal: true, exact: true });
  },
);

test('closures and new moves are those that a search for paths finds', () => {
  fc.assert(
    fc.property(automata(), (nfa) => {
      const { closures } = checkWalkthrough('epsilon-closure', faText(nfa), {}, 2).facts;
      const { model } = checkWalkthrough('remove-epsilon', faText(nfa), {}, 3);
      expect(model.transitions.filter(({ read }) => read === '')).toEqual([]);
      expect(language(model, 4)).toEqual(language(nfa, 4));
      for (const state of nfa.states) {
        expect(closures[state]).toEqual(endings(nfa, state, ''));
        for (const symbol of nfa.alphabet) {
          expect(endings(model, state, symbol)).toEqual(endings(nfa, state, symbol));
        }
      }
    }),
  );
});

test.each([
  ['before the symbol', 'p, ε -> q\nq, a -> r', ['a']],
  ['after the symbol', 'p, a -> q\nq, ε -> r', ['a']],
  ['in a cycle', 'p, a -> q\nq, ε -> r\nr, ε -> q\np, ε -> p', ['a']],
  ['with no symbols', 'p, ε -> r', ['']],
])('removes ε-moves %s', (_, rules, words) => {
  const { model } = checkWalkthrough('remove-epsilon', `start p\naccept r\n${rules}`);
  expect(language(model, 3)).toEqual(words);
});

test('the narration follows the sign for the empty word', () => {
  const [{ inputs }] = cases('regular', ({ id }) => id === 'closure-nine-states');
  for (const op of ['epsilon-closure', 'remove-epsilon']) {
    const { steps, panels } = call(op, inputs, { emptyWord: 'λ' }, 'steps');
    expect(JSON.stringify([steps, panels])).not.toContain('ε');
  }
});

test('closures too large to hold are a limit', () => {
  const rules = Array.from({ length: 2000 }, (_, i) => `q${i}, ε -> q${i + 1}`);
  const chain = ['start q0', 'accept q0', ...rules].join('\n');
  expect(errorOf('epsilon-closure', chain, {}, 'facts').message).toMatch(/all the closures/);
});

describe('the strip for q1 on 1', () => {
  const [{ inputs }] = cases('regular', ({ id }) => id === 'remove-epsilon-four-states');
  const { steps } = call('remove-epsilon', inputs, {}, 'steps');
  const at = steps.findIndex(({ say }) => say.startsWith('The closure of q1 is {q1,q2}. On 1'));
  const tell = (step, text) => answer('remove-epsilon', inputs, {}, step, text).say;

  test('has a line for each member of the closure', () => {
    const cells = finalItems({ steps: steps.slice(0, at + 2) }, 'strip', 'cell')
      .sort((a, b) => a.row - b.row || a.order - b.order)
      .map(({ label }) => plain(label));
    expect(cells).toEqual(['q1', '{q1}', '{q1,q2}', 'q2', '{q3}', '{q3}']);
  });

  test('tells closing too early from not closing at all', () => {
    expect(tell(at, 'q1 q2 q3')).toBe(
      'q2 is reached only by ε-moves after the 1. Keep it for the next column.',
    );
    expect(tell(at + 1, 'q1 q3')).toBe('q1 reaches q2 by ε-moves alone, and q2 is missing.');
  });
});
