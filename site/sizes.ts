// Fails the build if the site has outgrown a cheap phone. docs/performance.md has the reasons.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Plugin } from 'vite';

interface Budget {
  what: string;
  files: string[];
  /** In kB, gzipped. */
  target: number;
  /** Where the target is not met yet: the size that it may not grow past. */
  ceiling?: number;
}

const captures = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].map(([, captured = '']) => captured);

function budgetsOf(read: (file: string) => Buffer): Budget[] {
  const precached = captures(`${read('sw.js')}`, /url"?:\s*"([^"]+)"/g);
  const first = captures(`${read('index.html')}`, /(?:src|href)="([^"]+\.(?:js|css))"/g);
  const module = precached.filter((file) => file.endsWith('.wasm'));
  return [
    { what: 'script and style before first paint', files: first, target: 60 },
    { what: 'the module', files: module, target: 150, ceiling: 400 },
    { what: 'all that is precached', files: [...new Set(precached)], target: 1500 },
  ];
}

/** Prints each size, and returns what is over its budget. */
function checkSizes(folder: string): string[] {
  const read = (file: string): Buffer => readFileSync(join(folder, file));
  return budgetsOf(read).flatMap(({ what, files, target, ceiling = target }) => {
    const size = files.reduce((sum, file) => sum + gzipSync(read(file), { level: 9 }).length, 0);
    const kB = Math.ceil(size / 1000);
    console.log(`Gzipped, ${what}: ${kB} kB (target ${target}${kB > target ? ', not met' : ''})`);
    return kB > ceiling || !files.length ? [`${what} is ${kB} kB; the most is ${ceiling}`] : [];
  });
}

export function sizes(): Plugin {
  let folder = '';
  return {
    name: 'statewalk-sizes',
    configResolved({ root, build }): void {
      folder = resolve(root, build.outDir);
    },
    closeBundle: {
      sequential: true,
      order: 'post', // once the service worker is written
      handler(error?: Error): void {
        const over = error ? [] : checkSizes(folder);
        if (over.length) throw new Error(`Too large: ${over.join('; ')}.`);
      },
    },
  };
}
