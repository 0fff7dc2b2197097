import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exportJff } from '../../wasm/index.ts';
import { automata, faText, language, wordsUpTo } from '../engine/support/automata.js';
import { call, engine, parse } from '../engine/support/engine.js';
import { expressionLanguage, expressions, expressionText } from '../engine/support/expressions.js';
import { grammarLanguage, grammars, grammarText } from '../engine/support/grammars.js';
import { pdaLanguage, pdas, pdaText } from '../engine/support/pushdown.js';
import { explore, machines, textOf } from '../engine/support/turing.js';
import { open, run, verdicts, wordsOf } from './support.js';

function saved(text, positions) {
  const file = exportJff(parse(text), positions);
  if (!file.ok) throw new Error(file.error.message);
  return file;
}

const reopened = (text, positions) => open(saved(text, positions).text);
const check = (arbitrary, holds) => fc.assert(fc.property(arbitrary, holds), { numRuns: 20 });

test('automata read back', () => {
  check(automata(), (fa) => {
    expect(language(parse(reopened(faText(fa)).text), 4, fa.alphabet)).toEqual(language(fa, 4));
  });
});

test('expressions read back, and JFLAP could convert them', () => {
  check(expressions(), (tree) => {
    const opened = reopened(expressionText(tree));
    expect([wordsOf(opened), opened.warnings]).toEqual([expressionLanguage(tree, 4), []]);
  });
});

test('grammars read back', () => {
  check(grammars(), (grammar) => {
    const text = grammarText(grammar, (name) => (name === 'A' ? 'S1' : name));
    expect(grammarLanguage(parse(reopened(text).text), 4)).toEqual(grammarLanguage(grammar, 4));
  });
});

test('PDAs read back, whatever their bottom and their way to accept', () => {
  check(fc.tuple(pdas(), fc.constantFrom('Z', 'A')), ([drawn, stackStart]) => {
    const pda = { ...drawn, stackStart };
    expect(pdaLanguage(parse(reopened(pdaText(pda)).text), 3, 'ab')).toEqual(
      pdaLanguage(pda, 3, 'ab'),
    );
  });
});

test.each([1, 2])('Turing machines with %i tapes read back, one-way or not', (tapes) => {
  check(
    fc.tuple(machines({ tapes, choices: tapes === 1 ? 2 : 1 }), fc.boolean()),
    ([drawn, oneWay]) => {
      const tm = { ...drawn, oneWay };
      const opened = reopened(textOf(tm));
      for (const word of ['', 'a', 'ba', 'abb']) {
        const { verdict } = explore(tm, word, 6);
        if (verdict !== 'undecided') expect(run(opened, word).verdict).toBe(verdict);
      }
    },
  );
});

/** Each input of each block, as the engine's model. */
function lessonModels() {
  const files = readdirSync('lessons', { recursive: true }).filter((name) => name.endsWith('.md'));
  const blocks = files.flatMap((name) => [
    ...readFileSync(`lessons/${name}`, 'utf8').matchAll(
      /^(```|~~~)(?:walkthrough|exercise|figure)(.*)\n([\s\S]*?)^\1/gm,
    ),
  ]);
  const found = new Map();
  for (const [, , attributes, body] of blocks) {
    const alphabet = /alphabet=("[^"]*"|\S+)/.exec(attributes)?.[1].replaceAll('"', '');
    for (const text of body.split(/^---\n/m))
      found.set(text, engine.call({ op: 'parse', inputs: [text], options: { alphabet } }));
  }
  return [...found.values()].filter(({ ok }) => ok);
}

test('every machine, grammar and expression of the lessons reads back', () => {
  const all = lessonModels();
  expect(all.length).toBeGreaterThan(100);
  for (const { model, text } of all) {
    const file = exportJff(model);
    if (!file.ok) {
      expect(text).toMatch(/^[^\n]*[~&-][^\n]*$/);
      continue;
    }
    const opened = open(file.text);
    const renamings = file.warnings.filter((warning) =>
      /^Some (input |tape )?(symbols|terminals)/.test(warning),
    );
    const renamed = new Map(
      [...renamings.join('').matchAll(/“(.+?)” is (.)/g)].map(([, name, letter]) => [name, letter]),
    );
    const rename = (symbol) => renamed.get(symbol) ?? symbol;
    if (model.kind === 'tm') {
      const read = model.transitions
        .filter(({ from }) => from === model.start)
        .map(({ read }) => read[0]);
      const words = wordsUpTo(
        [...new Set(read)]
          .filter((cell) => cell.length === 1 && cell !== model.blank && !renamed.has(cell))
          .slice(0, 2),
        2,
      );
      const accepted = (each) => verdicts(each, words).map((verdict) => verdict === 'accept');
      expect(accepted(opened), text).toEqual(accepted({ text }));
    } else if (model.kind === 'grammar') {
      const rules = model.rules.map(({ head, body }) => ({
        head,
        body: body.map((symbol) => (model.variables.includes(symbol) ? symbol : rename(symbol))),
      }));
      expect(grammarLanguage(parse(opened.text), 3), text).toEqual(
        grammarLanguage({ ...model, rules }, 3),
      );
    } else if (model.kind === 'pda' || renamed.size) {
      const moves = (machine, spell) =>
        machine.transitions.map(({ from, read, to }) => [from, spell(read), to].join()).sort();
      expect(moves(parse(opened.text), String), text).toEqual(moves(model, rename));
      if (!renamed.size) expect(wordsOf(opened), text).toEqual(wordsOf({ text }));
    } else
      expect(call('equivalent', [opened.text, text], {}, 'facts').facts.equal, text).toBe(true);
  }
});

test('names stay text, and places are kept on JFLAP’s canvas', () => {
  const text = 'start "<b>"\naccept "a\\"&\\\\"\n"<b>", "<" -> "a\\"&\\\\"\n"<b>", " " -> far';
  const opened = reopened(text, { '<b>': [-65, 100], 'a"&\\': [100, 200], gone: [-900, 0] });
  expect(parse(opened.text)).toEqual(parse(text));
  expect(opened.positions).toMatchObject({
    '<b>': [35, 100],
    'a"&\\': [200, 200],
    far: expect.any(Array),
  });
});

test.each([
  ['start p; accept q; p, if -> q; q, i -> q', '“if” is I', ['I', 'Ii']],
  ['start p; accept q; p, "[" -> q', '“[” is a', ['a']],
  ['"+"a+"λ"', '“+” is b, “λ” is c', ['c', 'ba']],
  ['S -> id "A" | ε', '“A” is a', ['', 'ia']],
  ['<expr> -> a E; E -> b', '“<expr>” is A', ['ab']],
  ['start p; stack Z0; p, a, Z0 -> p, Z; p, b, Z -> p, ε', '“Z0” is Z, “Z” is z', ['ab']],
  ['a∅', 'automaton that accepts nothing', []],
])('%s is saved with a warning', (text, warning, words) => {
  expect(saved(text).warnings.join()).toContain(warning);
  expect(wordsOf(reopened(text), 2)).toEqual(words);
});

test('JFLAP’s wildcards and tracks are renamed on a tape', () => {
  const text =
    'tm\nstart p\naccept f\np, a -> q, ["~",v], S\nq, ["~",v] -> r, "!", S\nr, "!" -> f, B, R\nf, a -> p, a, R';
  expect(saved(text).text).not.toMatch(/>[~!]<|>\[/);
  expect([verdicts(reopened(text), ['a', '']), reopened(text).warnings]).toEqual([
    ['accept', 'reject'],
    [],
  ]);
});

test('wildcards get a warning, unless the alphabet is stated', () => {
  const text = 'tm\nstart p\naccept f\np, * -> p, *, R\np, B -> f, B, S';
  expect(saved(text).warnings).toEqual([expect.stringContaining('“alphabet” line')]);
  expect(saved(`${text}\nalphabet a`).warnings).toEqual([]);
  expect(verdicts(reopened(`${text}\nalphabet a`), ['aa'])).toEqual(['accept']);
});

test('an expression with no tree is saved from its text, as the same file', () => {
  const savesAlike = (text) => {
    const model = parse(text);
    expect(exportJff({ kind: 'regex', text: model.text })).toEqual(exportJff(model));
  };
  check(expressions(), (tree) => savesAlike(expressionText(tree)));
  const deep = `${'('.repeat(240)}a${')*+b'.repeat(240)}`;
  for (const text of ['ε', '∅', '(a∅+ε)b^+', '("id"+"(")^2 1', 'a-b', deep]) savesAlike(text);
});

test.each([
  ['~a', 'kind', 'complement'],
  ['((ab)^1000)^1000', 'limit', 'powers'],
  ['tm\nstart p\np, a a a a a a -> p, R R R R R R', 'kind', '6 tapes'],
])('%s is refused', (text, code, words) => {
  expect(exportJff(parse(text)).error).toMatchObject({
    code,
    message: expect.stringContaining(words),
  });
});
