import MarkdownIt from 'markdown-it';
import { expect } from 'vitest';
import { lackedBy } from '../../../web/features/export/drawing/tex.ts';
import { buildSolution } from '../../../web/features/export/solution/build.ts';
import { toLatex } from '../../../web/features/export/solution/latex.ts';
import { toMarkdown } from '../../../web/features/export/solution/markdown.ts';
import { call } from '../../engine/support/engine.js';

export const AWKWARD = [
  '<b>',
  'a"b',
  '&amp;',
  '%',
  '\\',
  "q'",
  '$',
  '_',
  '|',
  '#',
  'é',
  'ε',
  '`*',
  ']]>',
];
export const quoted = (name) => `"${name.replace(/["\\]/g, '\\$&')}"`;

/** A ring through all the awkward names, on awkward symbols. */
export const AWKWARD_DFA = [
  `start ${quoted(AWKWARD[0])}`,
  `accept ${quoted(AWKWARD[3])}`,
  ...AWKWARD.map((name, index) => {
    const next = AWKWARD[(index + 1) % AWKWARD.length];
    return `${quoted(name)}, ${quoted('\\|'[index % 2])} -> ${quoted(next)}`;
  }),
].join('\n');

/** States in a row. Graphviz would take most of the tests' time. */
async function inARow({ nodes, edges }) {
  const x = (id) => 100 * nodes.findIndex((node) => node.id === id);
  const arrow = ({ from, to }) => ({
    path: `M${x(from)} 0C${x(from)} -40 ${x(to)} -40 ${x(to)} 0`,
    head: '',
    label: { x: x(to), y: -40 },
  });
  return {
    across: {
      width: 0,
      height: 0,
      nodes: nodes.map(({ id }) => ({ x: x(id), y: 0 })),
      edges: edges.map(arrow),
    },
  };
}

/** `reply` saves working the job again. */
export function solve(job, reply, name = 'Homework') {
  const tools = {
    call: async ({ op, inputs, options, output }) =>
      (op === job.op && reply) || call(op, inputs, options, output),
    layOut: inARow,
  };
  return buildSolution(tools, { name, drawn: { text: job.inputs[0], positions: {} }, job });
}

export const blocksOf = ({ sections }, form) =>
  sections.flatMap(({ blocks }) => blocks).filter((block) => block.form === form);

const markdown = new MarkdownIt({ html: true });
export const rendered = (text) => markdown.render(text);

/** What a reader sees. Only the tags that the writer means are dropped. */
export const visible = (html) =>
  markdown.utils.unescapeAll(
    html
      .replace(/<\/?(h[123]|p|[ou]l|li|code|sub|del|em|br|table|thead|tbody|t[rhd])( [^>]*)?>/g, '')
      .replaceAll('\\', '&#92;'),
  );

/** What pdflatex would stop at. */
export function expectSoundTex(tex) {
  expect(tex).not.toMatch(/[^\n -~]/);
  const bare = tex.replace(/\\[^a-zA-Z]/g, ' ');
  expect(bare).not.toMatch(/[%#"]/);
  let depth = 0;
  for (const [brace] of bare.matchAll(/[{}]/g)) if (depth >= 0) depth += brace === '{' ? 1 : -1;
  expect(depth).toBe(0);
  const prose = bare.replace(/\$[^$\n]+\$/g, '').replace(/\(\w+\)/g, '');
  expect(prose).not.toMatch(/[$^_]/);
  expect(prose.replace(/\\begin\{tabular\}.*?\\end\{tabular\}/gs, '')).not.toContain('&');
}

/** Subscripts are set in other characters, and spaces may merge. */
const gist = (text) => text.normalize('NFKC').replace(/[\s_]/g, '');

/** Every step is told under its own number or said to be left out, and both writers keep it whole. */
export async function checkSolution(job, reply) {
  const solution = await solve(job, reply);
  const told = blocksOf(solution, 'steps').flatMap(({ first, steps }) =>
    steps.map((rich, index) => ({ rich, step: reply.steps[first - 1 + index] })),
  );
  expect(told.every(({ rich, step }) => rich === step.rich)).toBe(true);
  const cuts = blocksOf(solution, 'omission').map(
    ({ text }) => /^Steps (\d+) to (\d+)/.exec(text) ?? [0, 1, 0],
  );
  expect(cuts.reduce((sum, [, from, to]) => sum + (to - from + 1), told.length)).toBe(
    reply.steps.length,
  );
  if (reply.text) expect(solution.sections.at(-1).heading).toBe('Result');

  const page = gist(visible(rendered(toMarkdown(solution))));
  expect(told.map(({ step }) => step.say).filter((say) => !page.includes(gist(say)))).toEqual([]);
  const [, body] = toLatex(solution).split('\\begin{document}');
  expectSoundTex(body);
  expect(lackedBy(body)).toEqual([]);
  return solution;
}
