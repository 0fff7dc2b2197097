// Needs `npm run build`.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { emptyFolder } from './installing.js';
import { serve } from './serve.js';

const node = (args, env) => spawnSync(process.execPath, args, { encoding: 'utf8', env });

test('statewalk serves the site on loopback and prints the address', async () => {
  const { address, stop } = await serve();
  onTestFinished(stop);
  expect(await (await fetch(address)).text()).toContain('<title>Statewalk</title>');
  const second = node(['lib/cli/statewalk.js', '--port', new URL(address).port]);
  expect([second.status, second.stderr]).toEqual([1, expect.stringContaining('is in use')]);
});

test('a bad port is explained', () => {
  expect(node(['lib/cli/statewalk.js', '--port', 'many']).stderr).toMatch(/must be a number/);
});

/** Asks for the build tools on a machine that has only a stand-in for one package manager. */
function setUpWith(manager, userId) {
  const folder = emptyFolder();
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
