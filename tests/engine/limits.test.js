import { expect, test, vi } from 'vitest';
import { loadEngine } from '../../wasm/index.ts';
import { call, engine } from './support/engine.js';
import { PAST_A_LIMIT } from './support/past-a-limit.js';

test.each(PAST_A_LIMIT)('%s: the limit is named, and the next call works', (_, request, name) => {
  expect(engine.call(request).error).toMatchObject({
    code: 'limit',
    message: expect.stringMatching(name),
  });
  expect(call('minimize', '(a+b)*a').facts.states).toBe(2);
});

test('ten thousand calls leave the memory flat', async () => {
  const instantiate = vi.spyOn(WebAssembly, 'instantiate');
  const fresh = await loadEngine();
  const { memory } = (await instantiate.mock.results[0].value).instance.exports;
  // Padded, so that a leak of either the request or the reply would soon outgrow the heap.
  const padding = `\n//${' '.repeat(1000)}`;
  const requests = [
    { op: 'subset', inputs: ['   a\n->* p p'], output: 'steps' },
    { op: 'run', inputs: [`a*${padding}`], options: { word: 'aa' } },
    { op: 'cnf', inputs: ['S -> a S b | ε'] },
    { op: 'parse', inputs: ['(a'] },
    { op: padding.repeat(8) },
  ];
  const callMany = (count) => {
    for (let at = 0; at < count; at++) fresh.call(requests[at % requests.length]);
    return memory.buffer.byteLength;
  };
  const settled = callMany(100);
  expect(callMany(10_000)).toBe(settled);
});
