// What the walkthroughs of grammars, PDAs and Turing machines say, and at which step.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readBlock } from '../../site/blocks.ts';
import { markdown } from '../../site/markdown.ts';
import { call, engine } from './support/engine.js';
import { plain } from './support/traces.js';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const files = readdirSync(new URL('../../lessons', import.meta.url), { recursive: true });

const walkthroughs = files
  .filter((file) => /^[45].*\.md$/.test(file))
  .flatMap((file) =>
    markdown
      .parse(read(`lessons/${file}`), {})
      .filter(({ info }) => info.startsWith('walkthrough'))
      .map(({ info, content, map }) => readBlock(engine, { file, line: map[0], info, content })),
  )
  .map(({ example, reply }) => ({ ...example, steps: reply.steps }));

const stepsOf = (id) => walkthroughs.find((it) => it.id === id).steps;
const sentences = (steps) => steps.map(({ say }) => say).join('\n');
const told = (op, input, options) => sentences(call(op, input, options, 'steps').steps);
const pda = (...moves) =>
  ['pda', 'start p', 'stack Z', 'accept by empty stack', ...moves].join('\n');

test('steps keep their numbers, which stored answers and links hold', () => {
  const released = JSON.parse(read('tests/fixtures/context-free-steps.json'));
  for (const [id, pattern] of Object.entries(released)) {
    const marks = stepsOf(id).map(({ question }) => (question ? '?' : '.'));
    expect(marks.join(''), id).toBe(pattern);
  }
});

test('every sentence of a lesson fits a phone', () => {
  const all = walkthroughs.flatMap(({ steps }) => steps.map(({ say }) => say));
  expect(all.filter((say) => say.length > 200)).toEqual([]);
});

describe('the clean-up', () => {
  const lines = ({ changes }) =>
    changes
      .filter(({ panel }) => panel === 'cleanup')
      .map((line) => [line.lead, line.label, line.note].map((rich) => plain(rich ?? [])))
      .map((parts) => parts.map((part) => part.replace(/\s/g, ' ')));

  test('names the new rules, and says where each comes from', () => {
    const [, empty, units] = stepsOf('cnf-nullable-then-unit');
    expect(empty.say).toContain('That adds S → A C | C and A → a b.');
    expect(lines(empty)).toEqual([
      ['nullable:', 'A', ''],
      ['S →', 'A C | C', 'from A A C'],
      ['A →', 'a b', 'from a A b'],
    ]);
    expect(units.say).toMatch(/^In place of S → C, .* That adds S → a C \| a\.$/);
    expect(lines(units).at(-1)).toEqual(['S →', 'a C | a', 'from C']);
  });

  test('lists in its working just the rules that the grammar gains', () => {
    const stages = walkthroughs.flatMap(({ steps }) => steps.filter((it) => lines(it).length));
    expect(stages.length).toBeGreaterThan(10);
    for (const stage of stages) {
      const listed = lines(stage).flatMap(([, text, note]) => (note ? text.split(' | ') : []));
      const gained = stage.changes.filter(({ type }) => type === 'body');
      expect(listed.toSorted(), stage.say).toEqual(gained.map(({ label }) => plain(label)).sort());
    }
  });

  test('counts the rules that its sentence has no room for', () => {
    expect(stepsOf('cnf-all-nullable-unit-cycle')[2].say).toMatch(/\| b S and 12 more rules\.$/);
  });

  test('has no working if the grammar is clean', () => {
    const { panels } = call('cnf', 'S -> a S b | c', {}, 'steps');
    expect(panels.map(({ id }) => id)).not.toContain('cleanup');
  });
});

test('α and β are explained before they are used, and the new rules are written out', () => {
  const text = told('remove-left-recursion', 'S -> S a | b');
  expect(text).toMatch(/^[^αβ]*a piece that can repeat, called an α: a\./);
  expect(text).toMatch(/^[^β]*a way to begin, called a β: b\./);
  expect(text).toContain("S → b | b S'.");
  expect(text).toContain("S' → a | a S'.");
});

test('the numbered route to Greibach form says what its lemmas do, and names its Chomsky rules', () => {
  const text = sentences(stepsOf('gnf-single-word'));
  expect(text).toMatch(/Lemma 1, substitution, .* Lemma 2, removing left recursion,/);
  expect(text).toContain('That takes A1 → C C and A → B A1.');
});

describe('a PDA’s grammar', () => {
  const text = sentences(stepsOf('pda-to-grammar-two-states'));

  test('explains a triple by one of its own that is useful', () => {
    expect(text).toContain('For example, (p,Z,p) derives');
    expect(told('pda-to-grammar', pda('p, a, Z -> p, Z'))).toContain('For example, (p,Z,p)');
  });

  test('gives the reason for a chain', () => {
    expect(text).toContain(
      'leaves X to get rid of, from p to some state r, and then Z, from r to some s. So (p,Z,s) →',
    );
    expect(text).toContain('leaves X to get rid of, from q to some state r. So (p,X,r) →');
    expect(told('pda-to-grammar', pda('p, a, Z -> p, A A A', 'p, b, A -> p, ε'))).toContain(
      'leaves 3 symbols to get rid of',
    );
  });

  test('names “any state” unlike the PDA’s states, stack symbols and input symbols', () => {
    expect(told('pda-to-grammar', pda('p, r, Z -> p, s Z', 'p, b, s -> p, ε'))).toContain(
      "So (p,Z,s') → r (p,s,r') (r',Z,s'), for all r' and s'.",
    );
  });

  test('gives the reason why triples are dead', () => {
    expect(text).toContain('(q,X,p) has no rule, and each body of the rest holds a dead triple.');
    expect(told('pda-to-grammar', pda('p, a, Z -> p, Z'))).toContain('so never finishes');
    expect(told('pda-to-grammar', pda('p, a, Z -> q, ε'))).toContain(
      '(p,Z,p) is dead: no run makes such a trip. No move gives it a rule.',
    );
  });
});

test('a grammar’s PDA says which symbol a move replaces: the top, not the one read', () => {
  const text = sentences(stepsOf('two-for-one-through-gnf'));
  expect(text).toContain('with S on top, read a and replace S by A.');
  expect(text).toContain('with A on top, read c and just pop A.');
});

describe('a choice names what was passed over', () => {
  const loops = (count) => [...'ABCDE'].slice(0, count).map((top) => `p, a, Z -> p, ${top}`);
  const first = (count) =>
    call('run', pda('p, a, Z -> p, ε', ...loops(count)), { word: 'a' }, 'steps').steps[1].say;

  test('in a PDA’s run', () => {
    expect(first(0)).toBe('The only move that fits reads a, pops Z and stays in p.');
    expect(first(1)).toContain('The other reads a, replaces Z by A and stays in p.');
    expect(first(2)).toContain('The others are “a, Z / A → p” and “a, Z / B → p”.');
    expect(first(5)).toMatch(/^6 moves fit\. .* and 3 more\.$/);
  });

  test.each([
    ['p, a -> f, a, R', 'p, a -> q, b, L'],
    ['p, a -> q, b, L', 'p, a -> f, a, R'],
  ])('in a Turing machine’s, with %s first', (...rules) => {
    const machine = ['tm', 'start p', 'accept f', ...rules].join('\n');
    expect(told('run', machine, { word: 'a' })).toContain('Another branch takes p, a → q, b, L.');
  });
});

test('a tree that is pumped names all five pieces', () => {
  expect(stepsOf('pump-tree-repeat')[2].say).toMatch(/w = e.*v = a.*x = bd.*u = c and y = f/);
});
