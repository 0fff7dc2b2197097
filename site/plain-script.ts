import { readFile } from 'node:fs/promises';
import { minify, transformWithOxc } from 'vite';

/** Compiles a file that imports nothing into a classic script, with the constants that it declares. */
export async function plainScript(
  file: string,
  target: string | string[],
  constants: Record<string, unknown>,
): Promise<string> {
  const values = Object.entries(constants).map(
    ([name, value]) => `const ${name} = ${JSON.stringify(value)};`,
  );
  const { code } = await transformWithOxc(await readFile(file, 'utf8'), file, {
    target,
    sourceType: 'script',
  });
  const short = await minify(file.replace(/ts$/, 'js'), `(() => {${code}})()`, { compress: false });
  return `'use strict';{${values.join('')}${short.code}}`;
}
