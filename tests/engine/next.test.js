import { expect, test } from 'vitest';
import { call } from './support/engine.js';

test.each([
  ['(a+b)*ab', ['regex-to-nfa', 'subset', 'minimize', 'to-regex', 'regex-to-nfa']],
  ['S -> a S b | S S | a b', ['cnf', 'gnf', 'grammar-to-pda', 'pda-empty-to-final']],
])('each result of %s offers the next method, and keeps the language', (first, ops) => {
  let reply = call('parse', first, {}, 'steps');
  for (const op of ops) {
    expect(reply.next.map((offer) => offer.op)).toContain(op);
    reply = call(op, reply.text, {}, 'steps');
    expect(reply.check.equal).toBe(true);
  }
  expect(call('equivalent', [first, reply.text]).facts.equal).toBe(true);
});

test('a minimal DFA is not offered for minimising, and a run asks for its word', () => {
  const { next } = call('regex-to-dfa', '~a', {}, 'steps');
  expect(next.map(({ op }) => op)).not.toContain('minimize');
  expect(next.filter(({ needsWord }) => needsWord).map(({ op }) => op)).toEqual(['run']);
});
