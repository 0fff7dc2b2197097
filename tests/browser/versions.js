import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { writeServiceWorker } from '../../site/offline.ts';

/** Writes the site as the next release would be: every script has a new name, and a label differs. */
export async function writeNextVersion(folder) {
  cpSync('dist', folder, { recursive: true });
  const scripts = new Set(readdirSync('dist/assets').filter((name) => name.endsWith('.js')));
  const renamed = (name) => (scripts.has(name) ? name.replace(/\.js$/, '-next.js') : name);
  for (const file of ['index.html', 'ahead.js', ...[...scripts].map((name) => `assets/${name}`)]) {
    const text = readFileSync(join(folder, file), 'utf8')
      .replace(/(?<=[/"`])[\w.-]+\.js\b/g, renamed)
      .replace(/(["`])Site\1/, '"Next site"');
    rmSync(join(folder, file));
    writeFileSync(join(folder, file.replace(basename(file), renamed)), text);
  }
  await writeServiceWorker(folder);
  return folder;
}

export const nextVersion = (tab) => tab.getByRole('navigation', { name: 'Next site' });

export const untilStored = (page, url) =>
  page.waitForFunction(
    (script) => navigator.serviceWorker.controller?.scriptURL === script,
    `${url}sw.js`,
  );

/** A response for `site.replace`. */
export const html =
  (text, headers = {}) =>
  (response) =>
    response.writeHead(200, { 'content-type': 'text/html', ...headers }).end(text);
