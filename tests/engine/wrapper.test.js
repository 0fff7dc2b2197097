import { describe, expect, test } from 'vitest';
import { importFile } from '../../wasm/index.ts';
import { call, engine, errorOf, parse } from './support/engine.js';

const machine = '     a  ε\n->* p  p  p';

test('each level of output adds to the one before', () => {
  const [facts, model, steps] = ['facts', undefined, 'steps'].map((output) =>
    engine.call({ op: 'subset', inputs: [machine], output }),
  );
  expect(facts).toEqual({ ok: true, facts: { states: 1 }, notes: [] });
  expect(model).toMatchObject({ ...facts, model: { kind: 'fa' }, text: expect.any(String) });
  expect(model.steps).toBeUndefined();
  expect(steps).toMatchObject({ ...model, steps: expect.any(Array) });
});

test.each([
  undefined,
  null,
  {},
  { op: 'nonsense', inputs: [machine] },
  { op: 'subset' },
  { op: 'subset', inputs: machine },
  { op: 'subset', inputs: [7] },
  { op: 'subset', inputs: [machine, machine] },
  { op: 'subset', inputs: [machine], output: 'everything' },
  { op: 'subset', inputs: [machine], options: 'letters' },
  { op: 'subset', inputs: [machine], options: { names: 'greek' } },
  { op: 'subset', inputs: [machine], options: { names: {} } },
  { op: 'subset', inputs: [machine], options: { alphabet: '"a' } },
  { op: 'subset', inputs: [machine], options: { answer: 'p', step: -1 } },
])('the request %j is refused without throwing', (request) => {
  expect(engine.call(request)).toMatchObject({ ok: false, error: { code: 'request' } });
});

test('an unknown option is ignored with a warning', () => {
  expect(call('subset', machine, { colour: 'red' }).notes).toMatchObject([{ kind: 'warning' }]);
});

test.each(['ab', 'a, b', '{a,b}', ['a', 'b']])('the alphabet %j adds a column', (alphabet) => {
  const { model } = call('subset', machine, { alphabet });
  expect([model.alphabet, model.states]).toEqual([
    ['a', 'b'],
    ['{p}', '∅'],
  ]);
});

test('a text past the limits is refused by name', () => {
  expect(errorOf('parse', 'a'.repeat(9 << 20)).message).toMatch(/8 MB of text/);
  expect(errorOf('parse', `  a\n-> p ${'{'.repeat(200_000)}`).message).toMatch(/nesting/);
});

describe('importFile', () => {
  const text = '   a\n→ é é';
  const utf16 = Buffer.from(`\uFEFF${text}`, 'utf16le');

  test.each([
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${text.replace('\n', '\r\n')}`)],
    ['UTF-16LE', utf16],
    ['UTF-16BE', Buffer.from(utf16).swap16()],
    ['UTF-16 without a mark', utf16.subarray(2)],
  ])('reads %s', (_, bytes) => {
    expect(importFile(bytes, 'm.txt')).toEqual({ ok: true, text, warnings: [] });
  });

  test('warns when it guesses a code page', () => {
    const imported = importFile(Buffer.from('   a\n\x96> \xe9 \xe9', 'latin1'), 'm.txt');
    expect(imported.warnings).toHaveLength(1);
    expect(parse(imported.text).start).toBe('é');
  });

  test('refuses what is not text, by name', () => {
    const { error } = importFile(Buffer.from([0x89, 0x50, 0, 0, 0]), 'photo.png');
    expect(error.message).toBe('photo.png is not a text file.');
  });
});
