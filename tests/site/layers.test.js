// Holds the sources to the shape that docs/architecture.md describes.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { describe, expect, it } from 'vitest';

const MOST_SOURCES = 30;

/** Every relative path in quotes, so types, styles, workers and dynamic imports count too. */
const scriptImports = (file, text) =>
  [...text.matchAll(/['"](\.\.?\/[^'"?]+\.(?:tsx?|css))['"?]/g)].map(([, path]) =>
    posix.join(posix.dirname(file), path),
  );

/** A file is in the layer with the longest matching path, and may use it and those before it. */
const TREES = [
  {
    name: 'TypeScript',
    roots: ['wasm', 'web', 'site', 'cli'],
    sources: /\.(tsx?|css)$/,
    layers: ['wasm', 'web/kit', 'web/figure', 'web/features', 'web/pages', 'web', 'site', 'cli'],
    importsOf: scriptImports,
  },
  {
    name: 'C',
    roots: ['core'],
    sources: /\.[ch]$/,
    layers: 'base words reading trace kinds algorithms languages sheets problems methods api'
      .split(' ')
      .map((layer) => `core/${layer}`),
    importsOf: (_, text) =>
      [...text.matchAll(/^#include "(.*\.h)"/gm)].map(([, path]) => `core/${path}`),
  },
];

/** The imports along one cycle, or none. `uses` maps folder to folder to one such import. */
function cycleIn(uses) {
  const cleared = new Set();
  const search = (path) => {
    const folder = path.at(-1);
    const first = path.indexOf(folder);
    if (first < path.length - 1)
      return path.slice(first, -1).map((from, at) => uses.get(from).get(path[first + at + 1]));
    if (cleared.has(folder)) return undefined;
    const cycle = firstOf(uses.get(folder)?.keys() ?? [], path);
    cleared.add(folder);
    return cycle;
  };
  const firstOf = (folders, path) =>
    [...folders].reduce((cycle, next) => cycle ?? search([...path, next]), undefined);
  return firstOf(uses.keys(), []) ?? [];
}

it('keeps the trace out of the algorithms', () => {
  const texts = readdirSync('core/algorithms', { recursive: true })
    .filter((name) => /\.[ch]$/.test(name))
    .map((name) => [name, readFileSync(`core/algorithms/${name}`, 'utf8')]);
  expect(texts.filter(([, text]) => /"trace\/|panels\.h"|\bTrace\b/.test(text))).toEqual([]);
});

describe.each(TREES)('$name', ({ roots, sources, layers, importsOf }) => {
  const files = roots.flatMap((root) =>
    readdirSync(root, { recursive: true })
      .filter((name) => sources.test(name))
      .map((name) => `${root}/${name.replaceAll('\\', '/')}`),
  );
  const imports = files.flatMap((file) =>
    importsOf(file, readFileSync(file, 'utf8')).map((used) => [file, used]),
  );
  const layerOf = (file) => {
    const holding = layers.filter((layer) => file.startsWith(`${layer}/`));
    return layers.indexOf(holding.sort((a, b) => b.length - a.length)[0]);
  };

  it('has every file in a layer, and uses no later layer', () => {
    expect(imports).not.toEqual([]);
    expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
    expect(imports.filter(([file, used]) => layerOf(used) > layerOf(file))).toEqual([]);
  });

  it('has no cycle among folders', () => {
    const uses = new Map();
    for (const [file, used] of imports) {
      const [from, to] = [posix.dirname(file), posix.dirname(used)];
      if (from !== to) uses.set(from, (uses.get(from) ?? new Map()).set(to, `${file} → ${used}`));
    }
    expect(cycleIn(uses)).toEqual([]);
  });

  it(`has at most ${MOST_SOURCES} sources in a folder`, () => {
    const folders = files.map((file) => posix.dirname(file));
    const isHeap = (folder) => folders.filter((other) => other === folder).length > MOST_SOURCES;
    expect([...new Set(folders)].filter(isHeap)).toEqual([]);
  });
});
