import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { METHODS } from '../../web/features/practice/problems/methods.ts';
import { isCompleteDfa, language, wordsUpTo } from './support/automata.js';
import { call, engine, errorOf } from './support/engine.js';
import { asRegExp } from './support/expressions.js';
import { grammarLanguage, isCnf, isGnf } from './support/grammars.js';

const LEVELS = [1, 2, 3];
const SEEDS = [...Array(19).keys(), 999999999];
const NAMES = METHODS.map(({ method }) => method);

const made = new Map();
function problems(method, level) {
  const key = `${method}/${level}`;
  if (!made.has(key)) {
    made.set(
      key,
      SEEDS.map((seed) => call('generate', [], { method, level, seed })),
    );
  }
  return made.get(key);
}

const whole = ({ facts, text }) => `${facts.task}\n${text}`;
const worked = ({ facts, text }, output) => call(facts.op, text, facts.options, output);

function expectWithin(value, [least, most]) {
  expect(value).toBeGreaterThanOrEqual(least);
  expect(value).toBeLessThanOrEqual(most);
}

/** All that can be got to from `starts` by `next`, themselves included. */
function closure(starts, next) {
  const found = new Set(starts);
  for (const item of found) for (const other of next(item)) found.add(other);
  return [...found];
}

const targets = ({ transitions }, state, symbol) =>
  transitions
    .filter(({ from, read }) => from === state && (symbol === undefined || read === symbol))
    .map(({ to }) => to);

function expectTrim(fa) {
  const reached = (state) => closure([state], (from) => targets(fa, from));
  expect(reached(fa.start)).toHaveLength(fa.states.length);
  for (const state of fa.states)
    expect(reached(state).some((s) => fa.accept.includes(s))).toBe(true);
}

/** How many kinds of state the words up to that length tell apart. */
const kinds = (fa, states, length) =>
  new Set(states.map((start) => JSON.stringify(language({ ...fa, start }, length)))).size;

function expectRedundant({ model }, level) {
  const reached = closure([model.start], (state) => targets(model, state));
  expect(isCompleteDfa(model)).toBe(true);
  expect(model.states.length - reached.length).toBe(level === 3 ? 1 : 0);
  const classes = kinds(model, reached, 5);
  expectWithin(classes, [4, reached.length - 1]);
  expect(kinds(model, reached, level === 3 ? 2 : 1)).toBeLessThan(classes);
}

/** The heads that come to have a body whose symbols all pass, a round at a time. */
function rounds({ rules }, passes) {
  const all = [[]];
  for (;;) {
    const known = all.at(-1);
    const ready = rules.filter(({ body }) => body.every((s) => known.includes(s) || passes(s)));
    const heads = [...new Set(ready.map(({ head }) => head))];
    if (heads.length === known.length) return all;
    all.push(heads);
  }
}

const generating = (grammar) => rounds(grammar, (s) => grammar.terminals.includes(s)).at(-1);
const bodiesOf = ({ rules }, variable) =>
  rules.filter(({ head }) => head === variable).map(({ body }) => body);
const reachable = (grammar, allowed = grammar.variables) =>
  closure([grammar.start], (variable) =>
    bodiesOf(grammar, variable)
      .map((body) => body.filter((symbol) => grammar.variables.includes(symbol)))
      .filter((variables) => variables.every((symbol) => allowed.includes(symbol)))
      .flat(),
  );

/** The variables that come back to themselves, going from a body to what `follow` gives. */
const onCycle = (grammar, follow) =>
  grammar.variables.filter((variable) => {
    const next = (from) => bodiesOf(grammar, from).flatMap((body) => follow(body, from));
    return closure(next(variable), next).includes(variable);
  });
const leftRecursive = (grammar) => onCycle(grammar, (body) => body.slice(0, 1));
const inRing = (grammar) => onCycle(grammar, ([first], head) => (first === head ? [] : [first]));
const unitRules = ({ rules, variables }) =>
  rules.filter(({ body }) => body.length === 1 && variables.includes(body[0]));

const HAS_WORK = {
  subset({ model }, level) {
    expectTrim(model);
    const move = (set, symbol) =>
      [...new Set(set.split(' ').flatMap((s) => targets(model, s, symbol)))].sort().join(' ');
    const rows = closure([model.start], (set) => model.alphabet.map((s) => move(set, s)));
    expectWithin(
      rows.length,
      [
        [4, 5],
        [6, 8],
        [9, 12],
      ][level - 1],
    );
    expect(rows.some((set) => set.includes(' '))).toBe(true);
  },
  'remove-epsilon'({ model }, level) {
    expectTrim(model);
    expect(model.transitions.filter(({ read }) => !read)).toHaveLength(level);
    const free = (state) => targets(model, state, '');
    const hasChain = model.states.some((s) => closure([s], free).length > free(s).length + 1);
    expect(hasChain).toBe(level > 1);
  },
  minimize: expectRedundant,
  'table-filling': expectRedundant,
  'regex-to-nfa'({ text }, level) {
    expect(text).toContain('+');
    expect(text).toContain('*');
    expectWithin(
      text.match(/\w/g).length,
      [
        [3, 4],
        [5, 5],
        [6, 7],
      ][level - 1],
    );
  },
  'to-regex'(problem, level) {
    expectTrim(problem.model);
    const { text, facts } = worked(problem);
    expect(text).toMatch(/\*|\^\+/);
    expect(facts.length).toBeLessThanOrEqual(25 * level);
  },
  'remove-useless'({ model }, level) {
    const finishing = generating(model);
    const kept = reachable(model, finishing);
    expect(finishing.length).toBeLessThan(model.variables.length);
    expectWithin(kept.length, [2, finishing.length - 1]);
    const leftByWrongOrder = reachable(model).filter((variable) => finishing.includes(variable));
    expect(leftByWrongOrder.length > kept.length).toBe(level > 1);
  },
  'remove-nullable'(problem, level) {
    const found = rounds(problem.model, () => false);
    expectWithin(found.length - 1, level === 1 ? [1, 1] : [2, 4]);
    expectWithin(worked(problem).facts.rules, [8, 22]);
  },
  'remove-units'(problem, level) {
    const { model } = problem;
    expect(unitRules(model).length).toBeGreaterThan(level);
    expect(onCycle(model, (body) => (body.length === 1 ? body : [])).length > 0).toBe(level === 3);
    expectWithin(worked(problem).facts.rules, [7, 20]);
  },
  cnf(problem, level) {
    const { model } = problem;
    expect(model.rules.some(({ body }) => body.length > 2)).toBe(true);
    expect(model.rules.some(({ body }) => !body.length)).toBe(level === 3);
    if (level < 3) expect(unitRules(model).length > 0).toBe(level === 2);
    expect(worked(problem).facts).toMatchObject({ droppedEmpty: false });
    expectWithin(worked(problem).facts.rules, [6, 20]);
  },
  gnf(problem, level) {
    const { model } = problem;
    expect(isGnf(model)).toBe(false);
    expect(leftRecursive(model).length > 0).toBe(level > 1);
    expect(inRing(model).length > 0).toBe(level === 3);
    const { rules } = worked(problem).model;
    expectWithin(rules.length, [8, 22]);
    expect(Math.max(...rules.map(({ body }) => body.length))).toBeLessThanOrEqual(5);
  },
  cyk(problem, level) {
    const { word } = problem.facts.options;
    expect(isCnf(problem.model)).toBe(true);
    expect(word).toHaveLength(3 + level);
    expect(problem.facts.task).toContain(word);
    const cells = worked(problem).working.table.slice(1).flat();
    expectWithin(cells.filter((cell) => !cell.length).length, [1, cells.length / 3]);
  },
  'remove-left-recursion'(problem, level) {
    expect(leftRecursive(problem.model)).not.toEqual([]);
    expect(inRing(problem.model).length > 0).toBe(level > 1);
    expectWithin(worked(problem).facts.rules, [7, 18]);
  },
};

function shareOfWords({ model, text }) {
  const alphabet = model.alphabet ?? model.terminals ?? [...new Set(text.match(/\w/g))];
  const all = wordsUpTo(alphabet, 6).slice(1);
  const words = {
    fa: () => language(model, 6),
    grammar: () => grammarLanguage(model, 6),
    regex: () => all.filter((word) => asRegExp(text).test(word)),
  }[model.kind]();
  return words.filter(Boolean).length / all.length;
}

describe.each(Object.keys(HAS_WORK))('%s', (method) => {
  test.each(LEVELS)('has real work to do at level %i', (level) => {
    for (const problem of problems(method, level)) {
      const { model } = problem;
      HAS_WORK[method](problem, level);
      expectWithin(shareOfWords(problem), [0.001, 0.999]);
      if (model.kind === 'grammar' && method !== 'remove-useless') {
        expect(reachable(model, generating(model))).toHaveLength(model.variables.length);
      }
    }
    const { steps, notes } = worked(problems(method, level)[0], 'steps');
    expect(steps.some(({ question }) => question)).toBe(true);
    expect(notes.filter(({ kind }) => kind === 'warning')).toEqual([]);
  });
});

test.each(Object.keys(HAS_WORK))(
  'an exam gives a mark for solving %s, not for copying it',
  (method) => {
    for (const problem of LEVELS.flatMap((level) => problems(method, level).slice(0, 3))) {
      const { text, working } = worked(problem);
      const rows = working?.table?.map((row) => row.map((cell) => `{${cell}}`).join(' '));
      const options = { method, word: problem.facts.options.word };
      const earnsMark = (answer) =>
        engine.call({ op: 'check-working', inputs: [problem.text, answer], options }).facts
          ?.correct;
      expect(earnsMark(rows?.join('\n') ?? text), problem.text).toBe(true);
      expect(earnsMark(problem.text), problem.text).not.toBe(true);
    }
  },
);

test.each(LEVELS)('some CYK words are in and some are not at level %i', (level) => {
  const inside = problems('cyk', level).filter(({ model, facts: { options } }) =>
    grammarLanguage(model, options.word.length).includes(options.word),
  );
  expectWithin(inside.length, [4, SEEDS.length - 4]);
});

// A failure here means that links already shared would show other problems.
test.each(NAMES)('a seed always gives the same problem for %s', (method) => {
  const golden = JSON.parse(readFileSync('tests/fixtures/generated.json'));
  for (const level of LEVELS) {
    const texts = problems(method, level).map(whole);
    const digest = createHash('sha256').update(texts.join('\n')).digest('hex').slice(0, 16);
    expect({ first: texts[0], digest }).toEqual(golden[`${method}/${level}`]);
    expect(new Set(texts).size).toBeGreaterThan(0.7 * SEEDS.length);
  }
});

test.each(NAMES)('other options change only the notation for %s', (method) => {
  const [usual] = problems(method, 3);
  const notation = { unionSign: '|', emptyWord: 'λ', accepting: 'column' };
  const other = call('generate', [], { method, level: 3, seed: 0, alphabet: 'xyz', ...notation });
  expect(other.facts).toEqual(usual.facts);
  expect(call('parse', other.text).text).toBe(usual.text);
});

test('the page lists every method', () => {
  const { options } = call('operations', []).facts.operations.find((op) => op.name === 'generate');
  expect(options[0].choices.map(({ value }) => value).sort()).toEqual([...NAMES].sort());
});

test.each([
  [{ method: 'sorting' }, 'request'],
  [{ level: 4 }, 'request'],
  [{ seed: -1 }, 'request'],
  [{ seed: '1.5' }, 'request'],
  [{ seed: 1e9 }, 'limit'],
])('%o is refused', (options, code) => {
  expect(errorOf('generate', [], options).code).toBe(code);
});
