// Holds the built site, with its libraries, to the browsers of site/floor.ts. It needs `npm run build`.
import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { instance } from '@viz-js/viz';
import { expect, test, vi } from 'vitest';
import { emptyFolder } from './installing.js';
import { tooNewInScripts, tooNewInStyle } from './support/too-new.js';

/** What an old browser may lack at no cost, under the reason. Mend anything else that is found. */
const HARMLESS = {
  'not the browser’s member, but another of that name':
    '.displayName .gamma .grow .handle .memory .range',
  'used only where it exists':
    '.changedTouches .touches .moveBefore .share Error.captureStackTrace Symbol.dispose',
  'its failure is caught, and said': 'ClipboardItem',
  'for a mouse': 'cursor resize',
  'for the look of a printout': '@page break-after zoom',
  'for looks': 'scrollbar-width font-family font-size-adjust math-shift',
  'Safari has it under the prefix that the build adds': 'text-decoration',
};

const built = (ending) =>
  readdirSync('dist', { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => readFileSync(join('dist', name), 'utf8'));
const harmless = Object.values(HARMLESS).flatMap((names) => names.split(' '));
const harmful = (names) => names.filter((name) => !harmless.includes(name.split(': ')[0]));

test('the scripts use nothing newer', () => {
  expect(harmful(tooNewInScripts(built('.js')))).toEqual([]);
});

test('the styles use nothing newer', () => {
  expect(harmful(tooNewInStyle(built('.css').join('')))).toEqual([]);
});

test('what is newer is found', () => {
  const script = `Object.groupBy(a, b); URL.canParse(a); a.isSubsetOf(b); a.showPopover(); /a/v;
    requestIdleCallback(a); h('div', { popover: 'auto', onScrollEnd: a }); a.at(-1).toSorted();`;
  expect(tooNewInScripts([script])).toEqual([
    '.isSubsetOf',
    '.showPopover',
    'Object.groupBy',
    'URL.canParse',
    'popover=',
    'requestIdleCallback',
    'scrollend event',
    'the regular expression flag v',
  ]);
  const style = `a:popover-open{field-sizing:content;color:light-dark(red,blue);& b{top:1cap}}
    @starting-style{a:has(b){height:1dvh}}`;
  expect(tooNewInStyle(style)).toEqual([
    ':popover-open',
    '@starting-style',
    'cap',
    'field-sizing',
    'light-dark()',
    'nesting',
  ]);
});

// SIMD is left out: Safari has it from 16.4, but computes it wrongly (wasm/module.cmake).
const WASM_FEATURES = ['sign-ext', 'bulk-memory', 'nontrapping-float-to-int', 'mutable-globals'];

test('the engine and Graphviz use no newer WebAssembly', async () => {
  const instantiate = vi.spyOn(WebAssembly, 'instantiate');
  await instance();
  const graphviz = Buffer.from(instantiate.mock.calls[0][0]);
  const binaryen = execFileSync('em-config', ['BINARYEN_ROOT'], { encoding: 'utf8' }).trim();
  const flags = ['--mvp-features', ...WASM_FEATURES.map((name) => `--enable-${name}`)];
  const folder = emptyFolder();
  writeFileSync(join(folder, 'graphviz.wasm'), graphviz);
  for (const file of ['wasm/statewalk.wasm', join(folder, 'graphviz.wasm')]) {
    const { status, stderr } = spawnSync(join(binaryen, 'bin/wasm-opt'), [...flags, file]);
    expect(status, `${file}: ${String(stderr).slice(0, 300)}`).toBe(0);
  }
});
