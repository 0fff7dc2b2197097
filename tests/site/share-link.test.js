import { readFileSync } from 'node:fs';
import { deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checksum, MOST_BYTES, seal } from '../../web/features/share/envelope.ts';
import { exerciseOf, flawIn, selfCheck } from '../../web/features/share/exercise.ts';
import { readSharedLink, writeSharedLink } from '../../web/features/share/link.ts';
import { fieldsFor, symbolsIn, taskOf } from '../../web/features/share/setting.ts';
import { call, engine } from '../engine/support/engine.js';

const links = JSON.parse(readFileSync(new URL('../fixtures/links-1.json', import.meta.url)));
const [{ data, shared: document }] = links;
const exercise = links.find(({ shared }) => shared.type === 'exercise').shared;
const codeOf = (link) => readSharedLink(link).error?.code;

function wrapped(bytes) {
  const body = `1.${bytes.toString('base64url')}`;
  return `${body}.${checksum(body)}`;
}

test.each(links)('a version 1 link still opens: $about', ({ data: link, shared }) => {
  expect(readSharedLink(link)).toEqual({ ok: true, shared, id: expect.any(String) });
});

test('any document comes back as it went', () => {
  const text = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('__proto__', '\ud800'));
  const point = fc.tuple(fc.integer({ min: -9999, max: 9999 }), fc.nat(9999));
  fc.assert(
    fc.property(
      text,
      text,
      fc.array(fc.tuple(text, point)),
      fc.nat(),
      (name, first, places, step) => {
        const shared = {
          type: 'document',
          name,
          drawn: { text: first, positions: Object.fromEntries(places) },
          job: { op: 'equivalent', inputs: [name, first], options: { word: first } },
          step,
          tests: [{ word: name, expected: 'loops' }],
        };
        const written = writeSharedLink(shared);
        expect(written.data).toMatch(/^[\w.-]+[\da-f]$/);
        expect(readSharedLink(written.data).shared).toEqual(shared);
      },
    ),
  );
});

test('a link cut anywhere is truncated, and one with any character changed is refused', () => {
  for (let at = 0; at < data.length; at++) {
    expect(codeOf(data.slice(0, at))).toBe('truncated');
    const changed = data.slice(0, at) + (data[at] === 'a' ? 'b' : 'a') + data.slice(at + 1);
    // Without its last dot a link has no checksum, just like one that is cut.
    expect(codeOf(changed)).toBe(at === data.lastIndexOf('.') ? 'truncated' : 'damaged');
  }
});

test('line breaks and trailing punctuation do no harm', () => {
  expect(readSharedLink(`${data.slice(0, 40)}%0D%0A%20${data.slice(40)}).`).shared).toEqual(
    document,
  );
});

test('a newer link asks for an update', () => {
  expect(codeOf(`3${data.slice(1)}`)).toBe('newer');
});

test('a link that would inflate to a gigabyte is refused before its end is reached', () => {
  // Flushed blocks can be repeated. The last byte is no block, so reading that far is "damaged".
  const block = deflateRawSync(Buffer.alloc(1 << 20, ' '), { finishFlush: 2 });
  const bomb = (megabytes) =>
    wrapped(Buffer.concat([...Array(megabytes).fill(block), Buffer.from([7])]));
  expect(codeOf(bomb(1))).toBe('damaged');
  expect(codeOf(bomb(1024))).toBe('limit');
  const huge = { ...document, drawn: { text: 'a'.repeat(MOST_BYTES), positions: {} } };
  expect(writeSharedLink(huge).error.code).toBe('limit');
});

const packed = { type: 'document', name: 'n', text: 'a', positions: [] };
test.each([
  null,
  { ...packed, type: 'lesson' },
  { ...packed, text: 7 },
  { ...packed, name: 'n'.repeat(201) },
  { ...packed, positions: [['q', 1e300, 0]] },
  { ...packed, positions: [['q', '1', 0]] },
  { ...packed, step: -1 },
  { ...packed, step: 0.5 },
  { ...packed, job: { op: '<b>', inputs: [], options: [] } },
  { ...packed, job: { op: 'run', inputs: [], options: [['__proto__', 'x']] } },
  { ...packed, tests: [{ word: 'a', expected: 'maybe' }] },
  { ...exercise, task: ['<b>'] },
  { ...exercise, options: { build: 'mealy', alphabet: 'a' } },
])('a well-sealed link with a bad field is refused (%#)', (content) => {
  expect(codeOf(seal(packed).data)).toBeUndefined();
  expect(codeOf(seal(content).data)).toBe('damaged');
});

test('what is not deflated JSON is damaged', () => {
  for (const bytes of [
    Buffer.from('plain'),
    deflateRawSync('{'),
    deflateRawSync(Buffer.from([34, 255, 34])),
  ]) {
    expect(codeOf(wrapped(bytes))).toBe('damaged');
  }
});

test('a shared task reaches the card as text', () => {
  const { task } = exerciseOf({ ...exercise, task: '<img src=x> & "a"\nb' }, 'id');
  expect(task).toBe('&#60;img src=x&#62; &#38; &#34;a&#34;<br>b');
});

test('an exercise that its own reference fails is caught', () => {
  const reference = 'start p\naccept q\np, a -> p\np, a -> q\np, b -> p';
  const read = call('parse', reference);
  const fields = fieldsFor('Ends in a', read, symbolsIn(read));
  const flawWith = (changes) =>
    flawIn(engine.call(selfCheck(taskOf({ ...fields, ...changes }, reference))));
  expect(fields).toMatchObject({ build: 'nfa', alphabet: 'a b' });
  expect(flawWith({})).toBeUndefined();
  expect(flawWith({ build: 'dfa' })).toContain('DFA');
});
