import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { HtmlTagDescriptor, Plugin } from 'vite';
import { TARGETS } from './floor.ts';
import { plainScript } from './plain-script.ts';

const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "img-src 'self' blob:", // a PNG is made by drawing the exported SVG
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page itself, since a static host may set no headers. */
export function contentSecurityPolicy(): Plugin {
  const attrs = { 'http-equiv': 'Content-Security-Policy', content: POLICY };
  return {
    name: 'statewalk-policy',
    apply: 'build',
    transformIndexHtml: (): HtmlTagDescriptor[] => [
      { tag: 'meta', attrs, injectTo: 'head-prepend' },
    ],
  };
}

/** The lessons' first replies and parts of the engine serve only until the whole module is in. */
const isStored = (url: string): boolean => !/^sw\.js$|\.txt$|first-replies-|engine-part-/.test(url);

/** Writes the service worker, with the hash of each file that it is to store. */
export async function writeServiceWorker(folder: string): Promise<void> {
  const FILES = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((url) => isStored(url) && statSync(join(folder, url)).isFile())
    .sort()
    .map((url) => {
      const hash = createHash('sha256').update(readFileSync(join(folder, url)));
      return { url, integrity: `sha256-${hash.digest('base64')}` };
    });
  const script = await plainScript('web/service-worker.ts', TARGETS, { FILES });
  writeFileSync(join(folder, 'sw.js'), script);
}

export function offline(): Plugin {
  return { name: 'statewalk-offline', writeBundle: ({ dir = '' }) => writeServiceWorker(dir) };
}
