// Fails the build if the site has outgrown a cheap phone. docs/performance.md has the reasons.
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Plugin } from 'vite';

interface Budget {
  what: string;
  files: string[];
  /** In kB, gzipped. */
  target: number;
}

const captures = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].map(([, captured = '']) => captured);

function budgetsOf(read: (file: string) => Buffer, assets: string[]): Budget[] {
  const precached = captures(`${read('sw.js')}`, /url"?:\s*"([^"]+)"/g);
  const linked = captures(`${read('index.html')}`, /(?:src|href)="([^"]+\.(?:js|css|woff2))"/g);
  const first = linked.filter((file) => !file.endsWith('.woff2'));
  const own = assets.filter((file) => /subset-construction|engine-worker/.test(file));
  const hasPart = own.some((file) => file.endsWith('.wasm'));
  const answer = hasPart ? [...linked, ...own] : [];
  return [
    { what: 'script and style before first paint', files: first, target: 60 },
    { what: 'all before the first answer in the subset lesson', files: answer, target: 300 },
    { what: 'all that is precached', files: precached, target: 2000 },
  ];
}

/** Prints each size, and returns what is over its budget. */
function checkSizes(folder: string): string[] {
  const read = (file: string): Buffer => readFileSync(join(folder, file));
  const assets = readdirSync(join(folder, 'assets')).map((name) => `assets/${name}`);
  return budgetsOf(read, assets).flatMap(({ what, files, target }) => {
    const size = files.reduce((sum, file) => sum + gzipSync(read(file), { level: 9 }).length, 0);
    const kB = Math.ceil(size / 1000);
    console.log(`Gzipped, ${what}: ${kB} kB (at most ${target})`);
    return kB > target || !files.length ? [`${what} is ${kB} kB; the most is ${target}`] : [];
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
