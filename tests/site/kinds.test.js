import { expect, test } from 'vitest';
import { passes, readTestWords } from '../../web/kit/document/test-words.ts';
import { BUILDS, KINDS } from '../../web/kit/kinds/kinds.ts';
import { call } from '../engine/support/engine.js';

test.each(KINDS)('the example of $name is one, and passes its own tests', (kind) => {
  const { text, tests } = kind.example;
  const read = call('parse', text).facts;
  expect(read.kind).toBe(kind.name);
  expect(kind.builds).toHaveProperty(kind.buildFor(read));
  expect(readTestWords(tests).length).toBeGreaterThan(2);
  for (const each of readTestWords(tests)) {
    const { facts, notes } = call('run', text, { word: each.word });
    expect(passes(each, facts), each.word).toBe(true);
    expect(notes.map(({ kind }) => kind)).not.toContain('warning');
  }
});

test('the builds and terms of the kinds are those that `grade` takes', () => {
  const { options } = call('operations', []).facts.operations.find(({ name }) => name === 'grade');
  const builds = options.find(({ name }) => name === 'build').choices.map(({ value }) => value);
  expect(['any', ...BUILDS.keys()].sort()).toEqual(builds.sort());
  for (const term of KINDS.flatMap(({ terms }) => terms))
    expect(options.map(({ name }) => name)).toContain(term.name);
});

test('the page has a record for each kind that the engine has', () => {
  expect(KINDS.map(({ name }) => name).sort()).toEqual(call('operations', []).working.kinds);
});
