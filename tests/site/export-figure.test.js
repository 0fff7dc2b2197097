import { parseXml } from '@rgrove/parse-xml';
import { expect, test } from 'vitest';
import { importFile } from '../../wasm/index.ts';
import { tex, texText } from '../../web/features/export/drawing/tex.ts';
import { fileName } from '../../web/features/export/drawing/text.ts';
import { call } from '../engine/support/engine.js';
import { exported, viz } from './support/exports.js';
import { AWKWARD, AWKWARD_DFA, expectSoundTex } from './support/solutions.js';

const make = (format, text, positions = {}, part = 0) =>
  exported(format, { text, positions }, { name: '<b> & "c"', part });

const DFA = 'start q0\naccept q1\nq0, a -> q1\nq1, a -> q0\nq1, b -> q1\nq1, c -> q1\nq0, b -> q2';
const PLACES = { q0: [100, 100], q1: [268, 100], q2: [100, 226] };

const descendants = (node, name) =>
  (node.children ?? []).flatMap((child) =>
    child.name === name ? [child] : descendants(child, name),
  );

test('an SVG is well-formed, stands alone, and keeps awkward names as text', async () => {
  const { content } = await make('svg', AWKWARD_DFA);
  const svg = parseXml(content);
  expect(descendants(svg, 'title')[0].text).toBe('<b> & "c"');
  expect(
    descendants(svg, 'text')
      .slice(0, AWKWARD.length)
      .map(({ text }) => text),
  ).toEqual(AWKWARD);
  expect(content).not.toMatch(/ (class|style|href)=|url\(|var\(/);
});

test('an SVG has the states where they were put, inside its frame, with subscripts', async () => {
  const svg = parseXml((await make('svg', DFA, PLACES)).content);
  const centres = descendants(svg, 'ellipse').map(({ attributes: { cx, cy } }) => [+cx, +cy]);
  expect(centres).toEqual([PLACES.q0, PLACES.q1, PLACES.q1, PLACES.q2]);
  const [left, top, width, height] = svg.root.attributes.viewBox.split(' ').map(Number);
  for (const {
    attributes: { x, y },
  } of descendants(svg, 'text')) {
    expect(Math.min(x - left, left + width - x, y - top, top + height - y)).toBeGreaterThan(10);
  }
  expect(+descendants(svg, 'tspan')[1].attributes.dy).toBeGreaterThan(0);
});

test('Graphviz draws the DOT as the same machine', async () => {
  const svg = parseXml(
    viz.renderString((await make('dot', AWKWARD_DFA)).content, { format: 'svg' }),
  );
  const parts = descendants(svg, 'g')[0]
    .children.filter(({ name }) => name === 'g')
    .map((group) => ({
      id: descendants(group, 'title')[0].text,
      label: descendants(group, 'text')[0]?.text,
      rings: descendants(group, 'ellipse').length,
    }));
  const moves = parts
    .filter(({ id }) => id.includes('->'))
    .map(({ id, label }) => {
      const [from, to] = id.split('->').map((end) => parts.find((part) => part.id === end).label);
      return [from, label, to];
    });
  const { start, accept, transitions } = call('parse', AWKWARD_DFA).model;
  expect(moves.sort()).toEqual(
    [
      [undefined, undefined, start],
      ...transitions.map(({ from, read, to }) => [from, read, to]),
    ].sort(),
  );
  expect(parts.filter(({ rings }) => rings === 2).map(({ label }) => label)).toEqual(accept);
});

test('a state may be named like a word of DOT, and an expression gives its tree', async () => {
  const named = viz.renderJSON(
    (await make('dot', 'start node\nnode, a -> Edge\nEdge, a -> 1')).content,
  );
  expect(named.objects.map(({ label }) => label)).toEqual(['node', '', 'Edge', '1']);
  const tree = viz.renderJSON((await make('dot', 'a+b*')).content);
  expect(tree.objects.map(({ label }) => label).sort()).toEqual(['*', '+', 'a', 'b']);
  expect(tree.edges).toHaveLength(3);
});

test('TikZ is what one would write by hand', async () => {
  const { content } = await make('tikz', DFA, PLACES);
  for (const line of [
    '\\node[state, initial] (q0) at (0, 0) {$q_0$};',
    '\\node[state, accepting] (q1) at (4, 0) {$q_1$};',
    '\\node[state] (q2) at (0, -3) {$q_2$};',
    '\\path (q1) edge[loop above] node {\\texttt{b}, \\texttt{c}} (q1);',
  ]) {
    expect(content).toContain(line);
  }
  expect(content).toMatch(/\(q0\) edge\[bend left=?\d*\] node \{\\texttt\{a\}\} \(q1\)/);
  expect(content).toMatch(/\(q1\) edge\[bend left=?\d*\] node \{\\texttt\{a\}\} \(q0\)/);
  expect(content).toMatch(/\(q0\) edge node.* \(q2\)/);
});

test('TikZ escapes awkward names, and warns of what pdflatex lacks', async () => {
  const { content, warnings } = await make('tikz', AWKWARD_DFA);
  expectSoundTex(content.replace(/^%.*/gm, ''));
  expect(warnings).toEqual([]);
  expect(new Set(content.match(/\(\w+\) at/g)).size).toBe(AWKWARD.length);
  expect((await make('tikz', 'start 中\n中, a -> 中')).warnings[0]).toContain('中');
  expect(texText('\\input{x} 5% é--')).toBe("\\textbackslash{}input\\{x\\} 5\\% \\'{e}-{}-");
  expect(
    tex([
      ['name', "q12'"],
      ['formula', 'a*b^+'],
    ]),
  ).toBe("$q_{12}'$\\texttt{a$^*$b}$^{+}$");
});

test('a subroutine is drawn at its own positions', async () => {
  const machine =
    'tm\nstart p\naccept f\np calls go then f\nsub go\nstart p\np, a -> return, a, R\nend';
  const { content } = await make('svg', machine, { p: [0, 0], 'go.p': [500, 700] }, 1);
  expect(descendants(parseXml(content), 'ellipse')[0].attributes).toMatchObject({
    cx: '500',
    cy: '700',
  });
});

test('a .jff reads back to the same language', async () => {
  const { content } = await make('jff', DFA, PLACES);
  const { text } = importFile(new TextEncoder().encode(content), 'machine.jff');
  expect(call('equivalent', [DFA, text]).facts.equal).toBe(true);
});

test('a file name is safe anywhere', () => {
  expect(fileName('../Übung 3: a|b?', 'svg')).toBe('Übung-3-a-b.svg');
  expect(fileName('%&', 'dot')).toBe('statewalk.dot');
});
