import fc from 'fast-check';
import { expect, test } from 'vitest';
import { drawing, fa, grammar, jff, pda, tag, tm, tryOpen } from './support.js';

test.each(
  [
    [jff('mealy', ''), 'kind', 'a Mealy machine'],
    ['<structure type="moore_machine"/>', 'kind', 'a Moore machine'],
    [jff('lsystem', ''), 'kind', 'an L-system'],
    [jff('regular pumping lemma', ''), 'kind', 'a saved game'],
    [jff('context-free pumping lemma', ''), 'kind', 'a saved game'],
    [grammar(['S', 'aA'], ['aA', 'b']), 'kind', 'unrestricted grammar'],
    ['<?xml version="1.0"?><svg/>', 'kind', 'not a JFLAP file'],
    [fa(['p'], [[0, 4, 'a']]), 'syntax', 'line 4, column 27: this transition’s “to”'],
    [jff('fa', drawing(['p'], []).repeat(2)), 'syntax', 'two states have the id 0'],
    [tm(['p'], [[0, 0, 'ab', 'a', 'R']]), 'syntax', 'one character'],
    [jff('turing', tag('tapes', 6)), 'syntax', '1 to 5 tapes'],
    [tm(['>p=Loop'], [], `<Loop>${drawing(['>q=Loop'], [])}</Loop>`), 'syntax', 'contains itself'],
    [
      '<!DOCTYPE s [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><structure>&b;</structure>',
      'limit',
      'entities',
    ],
    [jff('fa', '<a>'.repeat(300) + '</a>'.repeat(300)), 'limit', 'nesting'],
    [jff('fa', '<a>'.repeat(100_000)), 'limit', 'nesting'],
    [jff('fa', '<a/>'.repeat(500_000)), 'limit', 'tags'],
    [fa(['p'], [[0, 0, '[!-힣]']]), 'limit', 'range'],
    [fa(['p'.repeat(2000)], []), 'limit', 'name'],
    [grammar(['S', 'a'.repeat(1_000_001)]), 'limit', 'field'],
  ].map(([file, code, words]) => ({ file, code, words })),
)('refused: $words', ({ file, code, words }) => {
  expect(tryOpen(file).error).toMatchObject({ code, message: expect.stringContaining(words) });
});

test('a huge file is refused unread', () => {
  expect(tryOpen(Buffer.alloc(17 << 20)).error.code).toBe('limit');
});

test('malformed XML gives its line and column', () => {
  const { error } = tryOpen('<structure>\r\n<type>😀</type>\r\n  <read>a & b</read></structure>');
  expect(error).toMatchObject({
    code: 'syntax',
    line: 3,
    message: expect.stringMatching(/^m.jff is damaged at line 3, column 1\d/),
  });
});

test('a damaged file opens or is refused, and never throws', () => {
  const files = [
    fa(['>p', 'q*'], [[0, 1, '[a-c]']]),
    pda(['>p'], [[0, 0, 'ab', 'Z', 'Z0']]),
    tm(['>p=A', 'q*'], [[0, 1, 'a}w', 'w', 'L']], '<A><state id="0"/></A>'),
  ];
  fc.assert(
    fc.property(
      fc.constantFrom(...files),
      fc.nat(),
      fc.nat(12),
      fc.constantFrom('', '!', '}', '-9', '<', '\t'),
      (file, place, length, junk) => {
        const at = place % file.length;
        const opened = tryOpen(file.slice(0, at) + junk + file.slice(at + length));
        expect(typeof (opened.text ?? opened.error.message)).toBe('string');
      },
    ),
    { numRuns: 200 },
  );
});

test('a likely reading that is too large does not stop the file from opening', () => {
  const opened = tryOpen(fa(['>p'], [[0, 0, '[a-b!-힣]']]));
  expect([opened.ok, opened.alternatives]).toEqual([true, undefined]);
});
