import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { call } from './support/engine.js';

const rows = readFileSync('docs/api.md', 'utf8').split('\n');

test.each(call('operations', []).facts.operations)(
  'docs/api.md lists $name',
  ({ name, options }) => {
    const row = rows.filter((line) => line.split('|')[1]?.includes(`\`${name}\``)).join();
    const terms = options.flatMap((option) => [
      option.name,
      ...option.choices.map(({ value }) => value),
    ]);
    expect([name, ...terms].filter((term) => !row.includes(`\`${term}\``))).toEqual([]);
  },
);
