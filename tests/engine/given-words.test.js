import { expect, test } from 'vitest';
import { call, errorOf } from './support/engine.js';

const GRAMMAR = 'S -> a S b | ε';
const PDA = call('grammar-to-pda', GRAMMAR).text;
const TM = 'tm\nstart q\naccept y\nq, a -> q, a, R\nq, b -> q, b, R\nq, _ -> y, _, R';

const onWord = ({ notes }) =>
  notes.filter(({ input }) => input === undefined).map(({ kind, message }) => [kind, message]);
const notesOn = (op, model, word) => onWord(call(op, model, { word }, 'facts'));

test.each([
  ['run', 'start p\naccept p\np, a -> p\np, b -> p', 'the alphabet {a, b}'],
  ['run', 'a*b*', 'the alphabet {a, b}'],
  ['run', PDA, 'the alphabet {a, b}'],
  ['run', TM, 'any rule of this machine'],
  ['derive', GRAMMAR, 'the alphabet {a, b}'],
  ['cyk', GRAMMAR, 'the alphabet {a, b}'],
])('%s on %j says how it read the word', (op, model, alphabet) => {
  expect(call(op, model, { word: 'a a b b' }).facts.verdict).toBe('accept');
  expect(notesOn(op, model, 'a a b b')).toEqual([['reading', 'Read as one word: aabb.']]);
  expect(notesOn(op, model, 'acb')).toEqual([['warning', `“c” is not in ${alphabet}.`]]);
  for (const plain of ['ab', ' ab ', '', 'ε']) expect(notesOn(op, model, plain)).toEqual([]);
});

test.each([
  ['1O1', '“O” is not in the alphabet {0, 1}. Did you mean “0”?'],
  ['e', '“e” is not in the alphabet {0, 1}. For the empty word, write ε or nothing.'],
  ['0^2', '“^” and “2” are not in the alphabet {0, 1}. Write the word out in full, as aaa for a³.'],
  ['0,1', '“,” is not in the alphabet {0, 1}. Write one word, and nothing but its symbols.'],
  ['vvwxyz', '“v”, “w”, “x”, “y” and more are not in the alphabet {0, 1}.'],
])('%s gets advice', (word, message) => {
  expect(notesOn('run', '(0|1)*', word)).toEqual([['warning', message]]);
});

test('spaces that part long symbols need no note', () => {
  const sums = 'E -> E + E | id';
  expect(notesOn('derive', sums, 'id + id')).toEqual([]);
  expect(notesOn('derive', sums, 'id+id id')).toEqual([
    ['reading', 'Read as one word: id + id id.'],
  ]);
});

test('a Turing machine finds neither a blank foreign, nor what a wildcard reads', () => {
  expect(notesOn('run', TM, 'a□b')).toEqual([]);
  expect(notesOn('run', `${TM}\nq, * -> q, *, R`, 'c')).toEqual([]);
});

test('a sheet and a pumped word name a foreign symbol too', () => {
  const message = '“c” is not in the alphabet {a, b}.';
  const checked = call('check-working', [GRAMMAR, 'S => aSb'], { method: 'derive', word: 'ac' });
  expect(onWord(checked)).toEqual([['warning', message]]);
  expect(errorOf('pump-tree', GRAMMAR, { word: 'ac' }).message).toBe(message);
  expect(errorOf('pump-run', 'a*b', { word: 'ac' }).message).toBe(message);
});
