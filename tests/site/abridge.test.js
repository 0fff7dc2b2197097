import { expect, test } from 'vitest';
import { abridge, Gap } from '../../web/figure/views/abridge.ts';

const numbers = Array.from({ length: 1000 }, (_, i) => i);
const shape = (kept) => kept.map((entry) => (entry instanceof Gap ? `+${entry.count}` : entry));

test('keeps the beginning and what matters, and counts the rest', () => {
  expect(shape(abridge(numbers, 2, (n) => n === 500))).toEqual([0, 1, '+498', 500, '+499']);
});

test('stays short even when everything matters', () => {
  expect(shape(abridge(numbers, 2, () => true))).toEqual([0, 1, 2, 3, '+996']);
});
