// Needs `npm run build`.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const node = (args, env) => spawnSync(process.execPath, args, { encoding: 'utf8', env });

test('statewalk serves the site on loopback and prints the address', async () => {
  const server = spawn(process.execPath, ['lib/cli/statewalk.js', '--port', '0']);
  onTestFinished(() => server.kill());
  const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(await once(server.stdout, 'data'));
  expect(await (await fetch(address)).text()).toContain('<title>Statewalk</title>');
  const second = node(['lib/cli/statewalk.js', '--port', new URL(address).port]);
  expect([second.status, second.stderr]).toEqual([1, expect.stringContaining('is in use')]);
});

test('a bad port is explained', () => {
  expect(node(['lib/cli/statewalk.js', '--port', 'many']).stderr).toMatch(/must be a number/);
});

test('the package imports by its name', () => {
  const script = `import { loadEngine, importFile } from 'statewalk';
    const { text } = importFile(Buffer.from('   a\\r\\n->* p p'), 'm.txt');
    console.log((await loadEngine()).call({ op: 'subset', inputs: [text] }).model.start);`;
  expect(node(['--input-type=module', '-e', script]).stdout).toBe('{p}\n');
});

/** Asks for the build tools on a machine that has only a stand-in for one package manager. */
function setUpWith(manager, userId) {
  const folder = mkdtempSync(join(tmpdir(), 'statewalk-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const name of [manager, 'env']) {
    writeFileSync(join(folder, name), '#!/bin/sh\necho "ran $*"\n', { mode: 0o755 });
  }
  const script = `import { BUILD_TOOLS, ensureTools } from './scripts/setup.js';
    process.getuid = () => ${userId};
    ensureTools(BUILD_TOOLS);`;
  return node(['--input-type=module', '-e', script], { PATH: folder });
}

test('set-up installs through apt where it may, and says so', () => {
  const { status, stdout } = setUpWith('apt-get', 0);
  expect(status).toBe(0);
  expect(stdout).toMatch(/Installing with apt.*\n.*apt-get update\n.*install .* emscripten cmake/);
});

test.each([
  ['apt-get', /sudo apt-get install .* emscripten cmake make/],
  ['brew', /brew install emscripten cmake make/],
])('without the rights, or with %s, set-up prints the command', (manager, command) => {
  const { status, stdout, stderr } = setUpWith(manager, 1000);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(command);
});
