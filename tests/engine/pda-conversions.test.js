import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { call, cases, errorOf, parse } from './support/engine.js';
import { grammarLanguage, grammars, grammarText } from './support/grammars.js';
import { pdaAccepts, pdaLanguage, pdas, pdaText } from './support/pushdown.js';
import { answerTo, checkWalkthrough, finalItems, plain } from './support/traces.js';

const AB = ['a', 'b'];
const OPS = ['pda-final-to-empty', 'pda-empty-to-final', 'grammar-to-pda', 'pda-to-grammar'];
const caseInput = (name) => cases('context-free', ({ id }) => id === name)[0].inputs[0];
const byEmpty = (moves) => `pda\nstart p\nstack Z\naccept by empty stack\n${moves}`;
const languageOf = (model, length, alphabet) =>
  model.kind === 'pda' ? pdaLanguage(model, length, alphabet) : grammarLanguage(model, length);
const says = (op, input, options) => call(op, input, options, 'steps').steps.map(({ say }) => say);

const tell = (op, input, prompt, text, options = {}) => answerTo(op, input, options, prompt, text);

test.each(cases('context-free', ({ op }) => OPS.includes(op)))(
  '$id',
  ({ op, inputs, expect: wanted }) => {
    const reply = checkWalkthrough(op, inputs);
    const length = Math.max(...wanted.words.map((word) => word.length));
    expect(languageOf(reply.model, length)).toEqual(wanted.words);
    expect(reply.check).toMatchObject({ equal: true, exact: false });
    if (op === 'grammar-to-pda')
      expect(languageOf(call(op, inputs, { method: 'gnf' }).model, length)).toEqual(wanted.words);
  },
);

describe('the way of accepting', () => {
  test.each([
    ['pda-final-to-empty', 'final', 'empty'],
    ['pda-empty-to-final', 'empty', 'final'],
  ])('%s keeps the language of a random PDA', (op, acceptBy, wanted) => {
    fc.assert(
      fc.property(pdas({ acceptBy }), (pda) => {
        const { model, text } = call(op, pdaText(pda));
        expect(model.acceptBy).toBe(wanted);
        expect(pdaLanguage(model, 3, AB)).toEqual(pdaLanguage(pda, 3, AB));
        expect(parse(text)).toEqual(model);
      }),
      { numRuns: 60 },
    );
  });

  test('every state gets the move on the marker', () => {
    const input = `${caseInput('empty-to-final-twice-as-many-ones')}\nq0, ε, Z0 -> q0, ε`;
    const { model } = call('pda-empty-to-final', input);
    const senders = model.transitions.filter(({ to }) => to === 'qf').map(({ from }) => from);
    expect(senders).toEqual(['q0', 'q1']);
    expect(pdaAccepts(model, '')).toBe(true);
    expect(tell('pda-empty-to-final', input, /old states/, 'q1').say).toMatch(
      /^q0 is missing\. An empty stack accepts in any state/,
    );
  });

  test('new names avoid the old ones', () => {
    const moves = "p, a, Z -> p', Z'\np', b, Z' -> qf, ε\nqf, c, ε -> qe, Z";
    const final = checkWalkthrough('pda-empty-to-final', byEmpty(moves)).model;
    expect(final).toMatchObject({ start: "p''", stackStart: "Z''", accept: ["qf'"] });
    expect(pdaLanguage(final, 3)).toEqual(['ab']);
    const empty = checkWalkthrough(
      'pda-final-to-empty',
      `pda\nstart p\nstack Z\naccept qe\n${moves}`,
    );
    expect(empty.model.states).toContain("qe'");
    expect(pdaLanguage(empty.model, 3)).toEqual(['abc']);
  });

  test('a PDA that already accepts that way comes back', () => {
    const input = byEmpty('p, a, Z -> p, ε');
    const reply = checkWalkthrough('pda-final-to-empty', input);
    expect(reply.model).toEqual(parse(input));
    expect(reply.facts.changed).toBe(false);
    expect(reply.steps[0].say).toBe(
      'This PDA already accepts by empty stack, so it stays as it is.',
    );
  });

  test('explains a marker pushed on top, and one left behind', () => {
    const input = caseInput('final-to-empty-equal-or-double');
    expect(tell('pda-final-to-empty', input, /first move/, `"q0', ε, Z0' → q0, Z0' Z0"`).say).toBe(
      "The leftmost symbol is the top, so that puts Z0' above Z0. The marker belongs underneath.",
    );
    expect(tell('pda-final-to-empty', input, /clears the stack/, 'Z, Z0').say).toBe(
      "The marker Z0' is missing. Unless it goes too, the stack is never empty.",
    );
  });
});

describe('grammar to PDA', () => {
  test.each(['expand', 'gnf'])('%s keeps the language of a random grammar', (method) => {
    fc.assert(
      fc.property(grammars({ mostRules: 6 }), (grammar) => {
        const { model, text } = call('grammar-to-pda', grammarText(grammar), { method });
        expect(model).toMatchObject({ states: ['q'], acceptBy: 'empty' });
        expect(pdaLanguage(model, 3, AB)).toEqual(grammarLanguage(grammar, 3));
        expect(parse(text)).toEqual(model);
        const silent = model.transitions.filter(({ read }) => !read);
        if (method === 'gnf') expect(silent.length).toBe(pdaAccepts(model, '') ? 2 : 0);
      }),
      { numRuns: 60 },
    );
  });

  test('the normal form gives a row per variable and a column per terminal', () => {
    const input = caseInput('grammar-to-pda-prefix-expressions');
    const reply = checkWalkthrough('grammar-to-pda', input, { method: 'gnf' });
    const labels = (type) => finalItems(reply, 'table', type).map(({ label }) => plain(label));
    expect(labels('row')).toEqual(['E']);
    expect(labels('column').sort()).toEqual(['*', '+', 'i']);
    expect(labels('cell').sort()).toEqual(['(q, E E)', '(q, E E)', '(q, ε)']);
  });

  test('the normal form keeps the empty word, and says how', () => {
    const input = 'S -> a S b | ε';
    const { model } = checkWalkthrough('grammar-to-pda', input, { method: 'gnf' });
    expect(pdaLanguage(model, 4)).toEqual(['', 'ab', 'aabb']);
    expect(says('grammar-to-pda', input, { method: 'gnf' }).join(' ')).toMatch(/empty word/);
  });

  test('a long grammar is told a variable at a time', () => {
    const input = Array.from({ length: 40 }, (_, i) => `S -> ${'a '.repeat(i)}b`).join('\n');
    const reply = checkWalkthrough('grammar-to-pda', input);
    expect(reply.steps.length).toBeLessThan(8);
    expect(plain(finalItems(reply, 'table', 'cell')[0].label)).toMatch(/and 37 more$/);
  });

  test('explains a body pushed backwards', () => {
    const wrong = tell('grammar-to-pda', 'S -> a S b | c', /a S b/, '"q, ε, S → q, b S a"');
    expect(wrong.say).toMatch(/^That pushes the body backwards/);
  });
});

describe('PDA to grammar', () => {
  const twoStates = caseInput('pda-to-grammar-two-states');

  function expectAllUseful(model) {
    const reached = new Set([model.start]);
    for (const variable of reached)
      for (const { head, body } of model.rules)
        if (head === variable) for (const symbol of body) reached.add(symbol);
    const generating = new Set(model.terminals);
    for (const _ of model.variables)
      for (const { head, body } of model.rules)
        if (body.every((symbol) => generating.has(symbol))) generating.add(head);
    const useless = model.variables.filter((name) => !reached.has(name) || !generating.has(name));
    expect(useless).toEqual(model.rules.length ? [] : [model.start]);
  }

  test('a random PDA keeps its language, with only useful variables', () => {
    fc.assert(
      fc.property(pdas(), fc.constantFrom('triples', 'letters'), (pda, names) => {
        const { model, text } = call('pda-to-grammar', pdaText(pda), { names });
        expect(grammarLanguage(model, 3)).toEqual(pdaLanguage(pda, 3, AB));
        expectAllUseful(model);
        expect(parse(text)).toEqual(model);
      }),
    );
  });

  test('the walkthrough of a random PDA ends with the rules of the result', () => {
    fc.assert(
      fc.property(pdas({ mostMoves: 5 }), fc.constantFrom('triples', 'letters'), (pda, names) => {
        const reply = checkWalkthrough('pda-to-grammar', pdaText(pda), { names }, 3);
        const shown = finalItems(reply, 'grammar', 'body').map(({ label }) => plain(label));
        const bodies = reply.model.rules.map(({ body }) => body.join(' ') || 'ε');
        expect(shown.sort()).toEqual(bodies.sort());
      }),
      { numRuns: 25 },
    );
  });

  test('gives the textbook’s triples', () => {
    expect(call('pda-to-grammar', twoStates).text).toBe(
      [
        'S -> (p,Z,p)',
        '(p,Z,p) -> 1 (p,X,q) (q,Z,p) | ε',
        '(p,X,q) -> 1 (p,X,q) (q,X,q) | 0 (q,X,q)',
        '(q,Z,p) -> 0 (p,Z,p)',
        '(q,X,q) -> 1',
      ].join('\n'),
    );
    const { working } = call('pda-to-grammar', twoStates, { names: 'letters' });
    expect(working.triples[1]).toEqual(['B', 'p', 'X', 'q']);
  });

  test.each([
    ['a pop of two that finds only one', 'p, a, Z Z -> p, ε', [], /one by one/],
    [
      'moves on an empty stack',
      'p, a, Z -> q, ε\nq, b, ε -> q, ε',
      ['a', 'ab', 'abb'],
      /pops nothing/,
    ],
    [
      'a loop that pushes for ever',
      'p, ε, Z -> p, Z Z Z Z Z Z\np, a, Z -> t1, ε',
      ['a'],
      /long pushes/,
    ],
  ])('shapes %s', (_, moves, words, sentence) => {
    const reply = checkWalkthrough('pda-to-grammar', byEmpty(moves));
    expect(grammarLanguage(reply.model, 3)).toEqual(words);
    expect(reply.steps.map(({ say }) => say).join(' ')).toMatch(sentence);
  });

  test('triples that would print alike stay apart, beside brackets as terminals', () => {
    const moves =
      'p, "(", Z -> "a,b", C\n"a,b", ")", C -> p, ε\np, S, Z -> a, "b,C"\na, ",", "b,C" -> p, ε';
    const { model, text } = checkWalkthrough('pda-to-grammar', byEmpty(moves));
    expect(parse(text)).toEqual(model);
    expect(grammarLanguage(model, 2)).toEqual(['()', 'S,']);
  });

  test('a grammar that blows up is a limit', () => {
    const dense = (count) =>
      byEmpty(
        Array.from({ length: count }, (_, i) => {
          const [from, to] = [i, (i + 1) % count].map((n) => (n ? `q${n}` : 'p'));
          return `${from}, a, Z -> ${to}, Z Z\n${from}, b, Z -> ${to}, ε\n${from}, c, Z -> ${from}, ε`;
        }).join('\n'),
      );
    expect(errorOf('pda-to-grammar', dense(80), {}, 'facts').code).toBe('limit');
    expect(errorOf('pda-to-grammar', dense(20), {}, 'steps').message).toMatch(/5,000 rules/);
  });

  test.each([
    [/move p, 1, Z/, '"(p,Z,s) → 1 (p,X,r) (p,Z,s)"', /^The chain is broken/],
    [/move p, 0, X/, '"(p,X,r) → 0 (p,X,r)"', /^The move has taken the PDA to q/],
    [/derive some word/, '(p,Z,p) (p,X,q) (q,Z,p)', /^\(q,X,q\) is missing.*\(q,X,q\) → 1\.$/],
    [/derive some/, '(p,Z,p) (p,X,q) (q,Z,p) (q,X,q) (p,Z,q)', /^\(p,Z,q\) never finishes/],
  ])('explains a slip at %s', (prompt, text, say) => {
    expect(tell('pda-to-grammar', twoStates, prompt, text).say).toMatch(say);
  });
});

test('any kind of input is converted first', () => {
  for (const op of OPS)
    for (const input of ['a*b', 'S -> a S | b', byEmpty('p, a, Z -> p, Z\np, b, Z -> p, ε')])
      expect(languageOf(checkWalkthrough(op, input, {}, 2).model, 3)).toEqual(['b', 'ab', 'aab']);
});
