// Exports as pdflatex itself takes them.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { TIKZ_PREAMBLE } from '../../web/features/export/drawing/tikz.ts';
import { partsOf } from '../../web/features/export/solution/table-parts.ts';
import { exported } from './support/exports.js';
import { AWKWARD_DFA } from './support/solutions.js';

/** Gives the log, in which nothing may stick out of the page. */
function compile(source) {
  const cwd = mkdtempSync(join(tmpdir(), 'statewalk-tex-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFileSync(join(cwd, 'main.tex'), source);
  const options = ['-interaction=nonstopmode', '-no-shell-escape', '-draftmode', 'main.tex'];
  const { status, stdout, error } = spawnSync('pdflatex', options, { cwd, encoding: 'utf8' });
  if (error) throw error;
  expect(stdout.match(/^(!|Overfull \\[hv]box \((\d\d+|[2-9])\.).*/gm) ?? []).toEqual([]);
  expect(status).toBe(0);
  return stdout;
}

const article = (...pages) =>
  [
    '\\documentclass{article}',
    ...TIKZ_PREAMBLE,
    '\\begin{document}',
    pages.join('\n\\clearpage\n'),
    '\\end{document}',
  ].join('\n');

const upTo = (count) => Array.from({ length: count }, (_, number) => number);
const MULTIPLES_OF_20 = [
  'start q0\naccept q0',
  ...upTo(40).map((move) => `q${move >> 1}, ${move % 2} -> q${move % 20}`),
].join('\n');
const LONG = ['waiting_for_the_first_letter', 'SeenAnOddNumberOfLetters', '{q0,q1,q2,q3,q4,q5}'];
const LONG_NAMES = [
  `start ${LONG[0]}\naccept ${LONG[1]}`,
  ...LONG.map((name, at) =>
    `${name}, a -> "${LONG[(at + 1) % 3]}"\n${name}, b -> "${name}"`.replace(/^\{.*?\}/gm, '"$&"'),
  ),
].join('\n');
const PAIR = 'start p\np, a -> q\nq, b -> p\nq, a -> q';

test('figures compile and fit a page, however they lie', async () => {
  const curves = [
    { from: 'p', to: 'q', bend: [0.3, 900], label: [0.1, 60] },
    { from: 'q', to: 'q', loop: 20 },
  ];
  const figures = await Promise.all(
    [
      { text: MULTIPLES_OF_20 },
      { text: AWKWARD_DFA },
      { text: '(a+b)*'.repeat(20) },
      ...[
        [1250, 0],
        [1600, 0],
        [0, 8000],
        [900_000, -900_000],
        [0, 0],
      ].map((q) => ({ text: PAIR, positions: { p: [0, 0], q } })),
      { text: PAIR, positions: { p: [0, 0], q: [200, 0] }, curves },
      {
        text: LONG_NAMES,
        positions: Object.fromEntries(LONG.map((name, at) => [name, [9000 * at, 7000 * at * at]])),
      },
    ].map((drawn) => exported('tikz', drawn)),
  );
  compile(article(...figures.map(({ content }) => content)));
});

test('a tangled machine is packed so that it can be read in print, in a worked solution too', async () => {
  const job = { op: 'complement', inputs: [MULTIPLES_OF_20], options: {} };
  for (const format of ['tikz', 'latex']) {
    const { content } = await exported(format, { text: MULTIPLES_OF_20 }, { job });
    const places = [...content.matchAll(/node\[state.* at \((\S+), (\S+)\)/g)];
    const extent = (axis) =>
      Math.max(...places.map((at) => at[axis])) - Math.min(...places.map((at) => at[axis]));
    expect(places.length).toBeGreaterThanOrEqual(20);
    expect(extent(1)).toBeLessThan(15);
    expect(extent(2)).toBeLessThan(20);
  }
});

test('a state with a long name is as wide as its room, and holds its name', async () => {
  const { content } = await exported('tikz', { text: LONG_NAMES });
  const states = [
    ...content.matchAll(/minimum width=([\d.]+)cm.*?\] \((\w+)\).*makebox\[0pt\](.*)\};/g),
  ];
  expect(states).toHaveLength(LONG.length);
  const probes = states.map(
    ([, , name, text]) =>
      String.raw`\path (${name}.west); \pgfgetlastxy\west\y \path (${name}.east); \pgfgetlastxy\east\y
      \node (text) [overlay, inner sep=0pt] ${text}; \path (text.east); \pgfgetlastxy\half\y
      \typeout{WIDTHS \the\dimexpr\east-\west\relax\space\half}`,
  );
  const log = compile(
    article(content.replace('\\end{tikz', (end) => `${probes.join('\n')}\n${end}`)),
  );
  const widths = [...log.matchAll(/WIDTHS ([\d.]+)pt ([\d.]+)pt/g)];
  expect(widths.map(([, state]) => state / 28.45)).toEqual(
    states.map(([, cm]) => expect.closeTo(+cm, 0)),
  );
  for (const [, state, half] of widths) expect(2 * half).toBeLessThan(+state);
});

test('a worked solution compiles, with a large diagram and a wide table', async () => {
  const symbols = [...'abcdefghijkl'];
  const wide = upTo(34).flatMap((state) =>
    symbols.map(
      (symbol, at) => `a_state_called_${state}, ${symbol} -> a_state_called_${(state + at) % 34}`,
    ),
  );
  const job = { op: 'complement', inputs: [MULTIPLES_OF_20], options: {} };
  const large = await exported('latex', { text: MULTIPLES_OF_20 }, { job });
  const table = await exported('latex', { text: `start a_state_called_0\n${wide.join('\n')}` });
  expect(table.content.match(/begin\{tabular/g).length).toBeGreaterThan(2);
  const [, rest] = table.content.split('\\begin{document}');
  compile(large.content.replace('\\end{document}', () => rest));
});

test('the parts of a table hold each cell once, under its own headings', () => {
  const cell = (row, column) => [`${row} and ${column} ${'w'.repeat(9)}`];
  const full = upTo(50).map((row) => upTo(12).map((column) => cell(row, column)));
  const triangle = [...full.slice(1).map((row, at) => row.slice(0, at + 2)), full[0]];
  for (const [style, rows] of [
    ['table', full],
    ['triangle', triangle],
  ]) {
    const cellsOf = (grid) => {
      const lines = [...grid.rows];
      const headings = style === 'table' ? lines.shift() : lines.pop();
      return lines.flatMap((row) =>
        row.slice(1).map((each, at) => `${row[0]}|${headings[at + 1]}|${each}`),
      );
    };
    const parts = partsOf({ form: 'grid', style, rows });
    expect(parts.length).toBeGreaterThan(3);
    expect(parts.flatMap(cellsOf).sort()).toEqual(cellsOf({ rows }).sort());
  }
});
