// course.test.js puts every lesson's walkthrough through checkSolution too.
import { expect, test } from 'vitest';
import { toLatex } from '../../web/features/export/solution/latex.ts';
import { toMarkdown } from '../../web/features/export/solution/markdown.ts';
import { struckIn } from '../../web/features/export/solution/phases.ts';
import { call } from '../engine/support/engine.js';
import { plain } from '../engine/support/traces.js';
import {
  AWKWARD,
  AWKWARD_DFA,
  blocksOf,
  checkSolution,
  rendered,
  solve,
  visible,
} from './support/solutions.js';

const job = (op, inputs, options = {}) => ({ op, inputs: [inputs].flat(), options });
const checked = (work) => checkSolution(work, call(work.op, work.inputs, work.options, 'steps'));
const cellsOf = ({ rows }) => rows.map((row) => row.map(plain));
const section = ({ sections }, name) => ({
  sections: sections.filter(({ heading }) => heading === name),
});

test('a table is shown as each phase leaves it', async () => {
  const solution = await solve(job('subset', 'start p\naccept q\np, a -> p\np, a -> q\np, b -> p'));
  const table = (phase) => cellsOf(blocksOf(section(solution, phase), 'grid')[0]);
  expect(table('The start')).toEqual([
    ['', 'a', 'b'],
    ['→ {p}', '', ''],
  ]);
  expect(table('Accepting rows').slice(1)).toEqual([
    ['→ {p}', '{p,q}', '{p}'],
    ['∗ {p,q}', '{p,q}', '{p}'],
  ]);
  const [result] = blocksOf(section(solution, 'Result'), 'picture');
  expect(result.figure.nodes.map(({ label }) => plain(label))).toEqual(['{p}', '{p,q}']);
});

test('what a phase removes from a grammar is struck out, and is gone from the result', async () => {
  const solution = await solve(job('remove-useless', 'S -> a | A b\nA -> a A'));
  const [working, result] = toMarkdown(solution).split('## Result');
  expect(working).toContain('S → `a` \\| <del>A `b`</del>');
  expect(working).toContain('<del>A</del> → <del>`a` A</del>');
  expect(result).toContain('S → `a`\n');
  expect(toLatex(solution)).toContain('\\struck{$A$ \\texttt{b}}');
});

test('a removed body is not shown under a head that took over its line', () => {
  const head = (id, name) => ({ type: 'head', panel: 'g', id, order: 0, label: [name] });
  const body = { type: 'body', panel: 'g', id: 'b', order: 0, head: 0, label: ['a'] };
  const removal = (id) => ({ type: 'removal', panel: 'g', id });
  const steps = [{ changes: [removal('b'), removal('old'), head('new', 'B')] }];
  expect(struckIn({ steps }, 'g', [head('old', 'A'), body], [head('new', 'B')])).toEqual([]);
});

test('a tape shows its head, and a triangle keeps its shape', async () => {
  const machine = 'tm\nstart q\naccept f\nq, a -> q, x, R\nq, b -> f, b, S';
  const run = await solve(job('run', machine, { word: 'aab' }));
  expect(cellsOf(blocksOf(run, 'grid').at(-1))).toEqual([
    ['…', 'B', 'x', 'x', 'b', 'B', '…'],
    ['', '', '', '', '↑', '', ''],
  ]);
  const cyk = await solve(job('cyk', 'S -> A B\nA -> a\nB -> b', { word: 'ab' }));
  expect(cellsOf(blocksOf(cyk, 'grid').at(-1))).toEqual([
    ['2', 'S'],
    ['1', 'A', 'B'],
    ['', 'a', 'b'],
  ]);
});

test('a long trace is abridged, and says so', async () => {
  const solution = await checked(job('subset', '(a+b)*a(a+b)^7'));
  expect(blocksOf(solution, 'steps').flatMap(({ steps }) => steps).length).toBeLessThan(310);
  const text = toMarkdown(solution);
  expect(text).toContain('This solution is abridged');
  expect(text).toMatch(/Only the first 150 of 25\d rows/);
});

test('an expression that runs to pages is cut off, and says so', async () => {
  const solution = await solve(job('words', `${'a+'.repeat(1200)}b`));
  const lines = toLatex(solution).split('\n');
  expect(lines.some((line) => line.includes('Entries are cut off after 2,000'))).toBe(true);
  expect(Math.max(...lines.map(({ length }) => length))).toBeLessThan(50_000);
});

test('a run that outlasts its steps still ends in its verdict', async () => {
  const machine = 'tm\nstart q\naccept f\nq, a -> q, a, R\nq, B -> f, B, S';
  const text = toMarkdown(await checked(job('run', machine, { word: 'a'.repeat(1500) })));
  expect(text).toMatch(/left out\.\*\n\nAfter 1,501 moves the machine accepts\.\n$/);
});

test('awkward names stay text', async () => {
  const work = job('minimize', AWKWARD_DFA, { method: 'partition' });
  await checked(work);
  const html = rendered(toMarkdown(await solve(work, undefined, '<img src=x> [a](b) *c*')));
  expect(html).not.toMatch(/<(b|img|a|em)[ >]/);
  const [, rows] = /<tbody>(.*?)<\/tbody>/s.exec(html);
  const names = [...rows.matchAll(/<tr>\n(.*)/g)].map(([, cell]) =>
    visible(cell).replace(/^[→∗] /, ''),
  );
  expect(names).toEqual(AWKWARD);
});
