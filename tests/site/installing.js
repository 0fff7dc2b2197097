import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { serve } from './serve.js';

export function emptyFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'statewalk-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

export const runIn = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

const PROGRAM = `import { importFile, loadEngine } from 'statewalk';
const file = importFile(new TextEncoder().encode('   a\\r\\n->* p p'), 'm.txt');
const reply = (await loadEngine()).call({ op: 'subset', inputs: [file.ok ? file.text : ''] });
if (reply.ok && reply.model?.kind === 'fa') console.log(reply.model.start);
// @ts-expect-error: a failure has no facts
if (!reply.ok) console.log(reply.facts);
`;

/** Installs the package as a user would, outside the checkout, and uses each of its parts. */
export async function expectToInstall(source) {
  const folder = emptyFolder();
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  runIn(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source);

  writeFileSync(join(folder, 'use.ts'), PROGRAM);
  runIn(folder, resolve('node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', 'use.ts');
  expect(runIn(folder, process.execPath, 'use.js')).toBe('{p}\n');

  const { address, stop } = await serve(join(folder, 'node_modules/.bin/statewalk'));
  onTestFinished(stop);
  expect(await (await fetch(address)).text()).toContain('<title>Statewalk</title>');
  const [module] = /assets\/[\w-]+\.wasm/.exec(await (await fetch(`${address}sw.js`)).text());
  expect(WebAssembly.validate(await (await fetch(address + module)).arrayBuffer())).toBe(true);
}
