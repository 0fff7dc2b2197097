import fc from 'fast-check';
import { expect, test } from 'vitest';
import { call, cases, errorOf, notesOf, parse } from './support/engine.js';
import { pdaAccepts, pdas, pdaText } from './support/pushdown.js';
import { checkWalkthrough, finalItems, plain } from './support/traces.js';

const head = 'start p\nstack Z0\naccept q\n';
const movesOf = (text) =>
  parse(text).transitions.map(({ from, read, pop, to, push }) =>
    [from, read, pop.join(' '), to, push.join(' ')].join('|'),
  );

test.each(cases('context-free', ({ build }) => build === 'pda'))(
  '$id reads, and the oracle agrees on its words',
  ({ reference, expect: { accepts, rejects } }) => {
    const { model, text, notes } = call('parse', reference);
    expect(notes).toEqual([]);
    expect(text.replaceAll('"', '')).toBe(reference);
    expect([...accepts, ...rejects].filter((word) => pdaAccepts(model, word))).toEqual(accepts);
    expect(parse(reference.replace('pda\n', ''))).toEqual(model);
  },
);

test('the model has the promised shape, and is drawn', () => {
  const reply = checkWalkthrough('parse', `${head}p, a, Z0 -> p, Z Z0\np, ε, ε -> q, ε`);
  expect(reply.model).toEqual({
    kind: 'pda',
    states: ['p', 'q'],
    start: 'p',
    stackStart: 'Z0',
    acceptBy: 'final',
    accept: ['q'],
    transitions: [
      { from: 'p', read: 'a', pop: ['Z0'], to: 'p', push: ['Z', 'Z0'] },
      { from: 'p', read: '', pop: [], to: 'q', push: [] },
    ],
  });
  expect(reply.facts).toEqual({ kind: 'pda', states: 2, deterministic: false });
  const labels = finalItems(reply, 'machine', 'edge').map(({ label }) => plain(label));
  expect(labels).toEqual(['a, Z0 / Z Z0', 'ε, ε / ε']);
});

test.each([
  ['δ(p, a, Z0) = {(p, ZZ0), (q, ε)}', ['p|a|Z0|p|Z Z0', 'p|a|Z0|q|']],
  ['δ(p, λ, Z₀) = (q, Z_0)\nδ(p, a, Z0) = ∅\nδ(p, b, Z0) = {}', ['p||Z0|q|Z0']],
  ['(p, a, Z0) → (q, AAZ0); p, b, A => q, eps', ['p|a|Z0|q|A A Z0', 'p|b|A|q|']],
  ['p, 0, Z0 -> p, 0Z0\np, 0, 0 -> q, 00', ['p|0|Z0|p|0 Z0', 'p|0|0|q|0 0']],
  ['p, a, AB -> q, A B', ['p|a|A B|q|A B']],
  ['p, id, id -> q, X_{a} [p,Z,q]', ['p|id|id|q|X_a [p,Z,q]']],
  ['Γ = {Z0, A, AA}\np, a, A -> q, AA', ['p|a|A|q|AA']],
  ['p, (, Z0 -> p, (Z0\np, ), ( -> q, ε', ['p|(|Z0|p|( Z0', 'p|)|(|q|']],
  ['δ(p, (, () = {(p, ((), (q, ))}\nδ(p, ), () = (q, ε)', ['p|(|(|p|( (', 'p|(|(|q|)', 'p|)|(|q|']],
  ['p, -, - -> q, E * E\np, =, = -> q, |', ['p|-|-|q|E * E', 'p|=|=|q||']],
  ['p, a, Z0 -> [p,1], Z0\n[p,1], a, Z0 -> q, ε', ['p|a|Z0|[p,1]|Z0', '[p,1]|a|Z0|q|']],
])('reads %j', (rules, moves) => {
  expect(movesOf(head + rules)).toEqual(moves);
});

test('says how it cut a string, once', () => {
  expect(notesOf(`${head}p, a, Z0 -> q, ZZ0\np, b, Z0 -> q, ZZ0`)).toEqual([
    'Read “ZZ0” as the stack symbols Z Z0, with Z on top.',
  ]);
});

test.each([
  ['Accept by Empty Stack', 'empty', []],
  ['acceptance: empty stack', 'empty', []],
  ['', 'empty', []],
  ['accept by final state q', 'final', ['q']],
  ['accept by final state\nF = {p, q}', 'final', ['p', 'q']],
])('accepts as %j says', (line, acceptBy, accept) => {
  expect(parse(`start p\nstack Z\n${line}\np, a, Z -> q, ε`)).toMatchObject({ acceptBy, accept });
});

test('works out a missing stack line, and says so', () => {
  const marked = 'start p\naccept q\np, a, # -> p, A #\np, b, A -> q, ε';
  expect(notesOf(marked)).toEqual(['There is no “stack” line, so the stack starts with #.']);
  const bare = 'start p\naccept q\np, ε, ε -> p, $\np, a, $ -> q, ε';
  expect(notesOf(bare)).toEqual(['The stack starts with Z0, which no move touches.']);
  expect(errorOf('parse', bare.replace('q\n', 'by empty stack\n')).message).toMatch(/stack Z0/);
});

test.each([
  ['p, a -> q, Z0', 5, /what the move pops/],
  ['p, a, Z0 -> q', 14, /what the move pushes/],
  ['p, a, Z0 -> q, Z, Z0', 16, /not commas/],
  ['p, a, b, Z0 -> q, Z0', 8, /Expected the arrow/],
  ['p, a b, Z0 -> q, Z0', 4, /one symbol/],
  ['p, a, Z0 -> q, ∅', 16, /write ε/],
  ['p, a, Z0 q, Z0', 1, /no arrow/],
  ['δ(p, a, Z0) = {(q, Z0)', 15, /never closed/],
  ['stack A', 1, /already/],
  ['accept by luck', 11, /final state/],
])('places the error in %j', (line, column, message) => {
  const error = errorOf('parse', head + line);
  expect(error).toMatchObject({ code: 'syntax', line: 4, column });
  expect(error.message).toMatch(message);
});

test('a finite automaton may have a state called stack', () => {
  expect(parse('start stack\naccept stack\nstack, a -> stack').kind).toBe('fa');
  expect(parse('   a\n-> p stack\n* stack p').kind).toBe('fa');
});

test('any names survive the round trip', () => {
  const awkward = 'Z|Z0|ZZ0|0|00|A|AB|A0|X_|X_a|(|)|,|a b|ε|∅|{p}|[p,q]|->|*|-|;|"|//|q_0|δ';
  const keywords = 'stack|start|state|accept|by|empty|final|alphabet|symbol|pda';
  const names = fc.uniqueArray(fc.constantFrom(...`${awkward}|${keywords}`.split('|')), {
    minLength: 8,
    maxLength: 8,
  });
  fc.assert(
    fc.property(pdas(), names, (pda, picked) => {
      const plainNames = ['q0', 'q1', 'q2', 'Z', 'A', 'B', 'a', 'b'];
      const text = pdaText(pda).replace(/\b(q\d|[ZABab])\b/g, (name) =>
        JSON.stringify(picked[plainNames.indexOf(name)]),
      );
      const first = call('parse', text);
      expect(first.model.transitions).toHaveLength(pda.transitions.length);
      const again = call('parse', first.text);
      expect(again.model, first.text).toEqual(first.model);
      // A random machine may well deserve a warning, but no name should need a choice of reading.
      expect(again.notes.filter(({ kind }) => kind !== 'warning')).toEqual([]);
    }),
    { numRuns: 600 },
  );
});
