// The worker channel, with the real module in a Node thread. It needs `npm run build`.
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { Background, SILENT } from '../../wasm/background.ts';

const threads = [];
afterEach(() => Promise.all(threads.splice(0).map((thread) => thread.terminate())));

const lib = pathToFileURL('lib/wasm').href;
function spawn() {
  const thread = new Worker(
    `(async () => {
      const { parentPort } = require('node:worker_threads');
      const { serve } = await import('${lib}/background.js');
      const { call } = await (await import('${lib}/index.js')).loadEngine();
      serve(parentPort, async () => (request) => {
        if (request === 'crash') throw new Error('crashed');
        if (request.crashesIn === require('node:worker_threads').workerData) throw new Error('once');
        while (request === 'endless') call({ op: 'operations' });
        return call(request);
      });
    })()`,
    { eval: true, workerData: threads.length },
  );
  threads.push(thread);
  const worker = {
    postMessage: (data) => thread.postMessage(data),
    terminate: () => thread.terminate(),
  };
  thread.on('message', (data) => worker.onmessage({ data }));
  return worker;
}

const request = { op: 'run', inputs: ['   a\n->* p p'], options: { word: 'aa' } };
const accepted = { facts: { verdict: 'accept' } };

test('a long call is cancelled, and the one behind it still runs', async () => {
  const background = new Background(spawn);
  await background.run(request);
  const controller = new AbortController();
  const [endless, next] = [background.run('endless', controller.signal), background.run(request)];
  controller.abort();
  await expect(endless).rejects.toMatchObject({ name: 'AbortError' });
  expect(await next).toMatchObject(accepted);
  expect(threads).toHaveLength(2);
});

test('a call is made again in a new worker after a crash', async () => {
  expect(await new Background(spawn).run({ ...request, crashesIn: 0 })).toMatchObject(accepted);
  expect(threads).toHaveLength(2);
});

test('a call that always crashes fails alone', async () => {
  const background = new Background(spawn);
  const [crash, next] = [background.run('crash'), background.run(request)];
  await expect(crash).rejects.toThrow('crashed');
  expect(await next).toMatchObject(accepted);
});

test('urgent calls go first, in their order', async () => {
  const background = new Background(spawn);
  const order = [];
  const run = (name, isUrgent) =>
    background.run(request, undefined, isUrgent).then(() => order.push(name));
  await Promise.all([run('a', false), run('b', true), run('c', false), run('d', true)]);
  expect(order).toEqual(['b', 'd', 'a', 'c']);
});

test('closing rejects the call under way and the one behind it', async () => {
  const background = new Background(spawn);
  await background.run(request);
  const calls = Promise.allSettled([background.run('endless'), background.run(request)]);
  background.close();
  expect((await calls).map(({ status }) => status)).toEqual(['rejected', 'rejected']);
});

/** Workers that say only what the test has them say, on a clock that the test turns. */
function scripted() {
  vi.useFakeTimers();
  const locks = new Map();
  vi.stubGlobal('navigator', { locks: { request: (name, free) => locks.set(name, free) } });
  onTestFinished(() => vi.useRealTimers().unstubAllGlobals());
  const workers = [];
  const background = new Background(() => {
    workers.push({ postMessage() {}, terminate() {} });
    return workers.at(-1);
  });
  const say = (...messages) => messages.map((data) => workers.at(-1).onmessage({ data }));
  return { background, workers, locks, say };
}

test('a worker that holds its lock may work for an hour, and is replaced once it lets go', async () => {
  const { background, workers, locks, say } = scripted();
  const job = background.run('long');
  say({ lock: 'first' }, 'ready', 'taken');
  vi.advanceTimersByTime(3_600_000);
  expect(workers).toHaveLength(1);
  locks.get('first')();
  say({ lock: 'second' }, 'ready', 'taken', { value: 'done' });
  expect([await job, workers.length]).toEqual(['done', 2]);
});

test('with no locks, a worker that takes no job is replaced, and endless silence is said', async () => {
  const { background, workers, say } = scripted();
  const job = background.run('any').catch(({ message }) => message);
  say('ready');
  vi.advanceTimersByTime(5000);
  expect(workers).toHaveLength(2);
  say('ready', 'taken');
  vi.advanceTimersByTime(100_000);
  expect(await Promise.race([job, 'still at work'])).toBe('still at work');
  vi.advanceTimersByTime(20_000);
  expect(await job).toBe(SILENT);
});
