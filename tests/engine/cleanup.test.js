import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { call, cases, errorOf, parse } from './support/engine.js';
import { grammarLanguage, grammars, grammarText, ruleSet } from './support/grammars.js';
import { replier, shownRules, words } from './support/rule-panels.js';
import { checkWalkthrough } from './support/traces.js';

const RESULT_PANEL = {
  'remove-useless': 'grammar',
  'remove-nullable': 'result',
  'remove-units': 'result',
};

/** A sound walkthrough whose figure ends on the result. */
function walk(op, inputs, options = {}, questions = 12) {
  const reply = checkWalkthrough(op, inputs, options, questions);
  expect(shownRules(reply, RESULT_PANEL[op])).toEqual(ruleSet(reply.model));
  return reply;
}

const narration = (reply) => reply.steps.map(({ say }) => say).join('\n');
const derivesFrom = (grammar, start, length) => grammarLanguage({ ...grammar, start }, length);
const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');
const runs = { numRuns: 80 };

test.each(cases('context-free', ({ op }) => op in RESULT_PANEL))(
  '$id',
  ({ op, inputs, expect: { text, ...facts } }) => {
    for (const options of op === 'remove-nullable' ? [{}, { method: 'rounds' }] : [{}]) {
      const reply = walk(op, inputs, options);
      expect(reply.facts).toMatchObject(facts);
      expect(ruleSet(reply.model)).toEqual(text ? ruleSet(parse(text)) : []);
      expect(reply.check.equal).toBe(true);
    }
  },
);

describe('remove-useless', () => {
  test('keeps the language, and every variable left is generating and reachable', () => {
    fc.assert(
      fc.property(grammars(), (grammar) => {
        const { model } = walk('remove-useless', grammarText(grammar), {}, 2);
        expect(words(model)).toEqual(words(grammar));
        const finished = new Set();
        const reached = new Set([model.start]);
        const isDone = (symbol) => finished.has(symbol) || !model.variables.includes(symbol);
        for (const _ of model.variables) {
          for (const { head, body } of model.rules) {
            if (body.every(isDone)) finished.add(head);
            if (reached.has(head)) for (const symbol of body) reached.add(symbol);
          }
        }
        const useless = model.variables.filter((v) => !finished.has(v) || !reached.has(v));
        expect(useless).toEqual(model.rules.length ? [] : ['S']);
      }),
      runs,
    );
  });

  test('says why a grammar generates no word', () => {
    const reply = walk('remove-useless', 'S -> a S');
    expect(reply.facts).toMatchObject({ empty: true, generating: [], reachable: [] });
    expect(narration(reply)).toMatch(
      /its only body holds S again, so there is no getting rid of it. So the grammar generates no word/,
    );
  });

  test('warns of a variable without rules, and removes it', () => {
    const reply = walk('remove-useless', 'S -> a | b D');
    expect(reply.text).toBe('S -> a');
    expect(reply.notes).toMatchObject([{ kind: 'warning' }]);
    expect(narration(reply)).toMatch(/D is not generating: it has no rules/);
  });

  test('says so only when the order of the passes mattered', () => {
    expect(narration(walk('remove-useless', 'S -> A B | a\nA -> a\nB -> b B'))).toMatch(
      /The order mattered. A was reachable/,
    );
    expect(narration(walk('remove-useless', 'S -> a\nA -> a'))).not.toMatch(/mattered/);
  });

  test('sums up many rounds, whose sample words double each time', () => {
    const reply = walk(
      'remove-useless',
      `${lines(200, (i) => `A${i} -> A${i + 1} A${i + 1}`)}\nA200 -> a`,
      {},
      1,
    );
    expect(reply.facts.generating).toHaveLength(201);
    expect(reply.steps.length).toBeLessThan(40);
  });

  test.each([
    [/Round 1/, 'A', 'S is missing: the body of S → a holds no variable.'],
    [
      /Round 1/,
      'S A B',
      'B is not generating: its only body holds B again, so there is no getting rid of it.',
    ],
    [/never help/, 'B -> bB', 'S → A B is missing: it brings in B, which never turns into a word.'],
    [/never help/, 'B->bB, S → A B', 'Right.'],
    [
      /reachable/,
      'S, A',
      'A is not reachable: once the rules that never finish are gone, nothing leads to it from S.',
    ],
  ])('answers %s with %s', (prompt, text, say) => {
    expect(replier('remove-useless', 'S -> A B | a\nA -> a\nB -> b B')(prompt, text)).toBe(say);
  });
});

describe('remove-nullable', () => {
  test('both methods give the same rules, for the language without the empty word', () => {
    fc.assert(
      fc.property(grammars(), (grammar) => {
        const text = grammarText(grammar);
        const { model, facts } = walk('remove-nullable', text, {}, 2);
        const byRounds = walk('remove-nullable', text, { method: 'rounds' }, 2);
        expect(ruleSet(byRounds.model)).toEqual(ruleSet(model));
        expect(words(model)).toEqual(words(grammar).filter(Boolean));
        expect(model.rules.every(({ body }) => body.length)).toBe(true);
        expect(facts.nullable).toEqual(
          grammar.variables.filter((v) => derivesFrom(grammar, v, 0).length),
        );
        expect(facts.droppedEmpty).toBe(words(grammar).includes(''));
      }),
      runs,
    );
  });

  test('keepEmpty keeps the whole language', () => {
    fc.assert(
      fc.property(grammars(), fc.constantFrom('subsets', 'rounds'), (grammar, method) => {
        const { model, facts } = call('remove-nullable', grammarText(grammar), {
          method,
          keepEmpty: 'true',
        });
        expect(words(model)).toEqual(words(grammar));
        expect(facts.droppedEmpty).toBe(false);
        for (const { head } of model.rules.filter(({ body }) => !body.length)) {
          expect(head).toBe(model.start);
          expect(model.rules.flatMap(({ body }) => body)).not.toContain(head);
        }
      }),
    );
  });

  test('a new start variable comes only where it is needed', () => {
    const kept = (text) => walk('remove-nullable', text, { keepEmpty: 'true' }).text;
    expect(kept('S -> a S b | ε')).toBe('S0 -> S | ε\nS -> a S b | a b');
    expect(kept('S -> a | ε')).toBe('S -> a | ε');
    expect(kept('S -> a S | b')).toBe('S -> a S | b');
  });

  test('writes the fewest erasures first', () => {
    const [{ inputs, expect: wanted }] = cases(
      'context-free',
      ({ id }) => id === 'nullable-three-in-one-body',
    );
    expect(call('remove-nullable', inputs).text).toBe(wanted.text);
  });

  test('rounds end although empty rules chase each other round a cycle', () => {
    const reply = walk('remove-nullable', 'S -> A | a\nA -> B\nB -> S | ε', { method: 'rounds' });
    expect(narration(reply)).toMatch(/left out, because B has had its round/);
  });

  test.each(['subsets', 'rounds'])(
    '26 nullable symbols in one body are a limit for %s',
    (method) => {
      const text = `S -> ${lines(26, (i) => `A${i}`).replaceAll('\n', ' ')}\n${lines(26, (i) => `A${i} -> a | ε`)}`;
      expect(errorOf('remove-nullable', text, { method })).toMatchObject({
        code: 'limit',
        message: expect.stringMatching(/26 nullable symbols/),
      });
    },
  );

  test.each(['subsets', 'rounds'])('a large grammar is summed up by %s', (method) => {
    const text = `S -> A0 A1 A2 A3 A4 A5 A6 b\n${lines(60, (i) => `A${i} -> a A${i} | ε`)}`;
    expect(walk('remove-nullable', text, { method }, 1).steps.length).toBeLessThan(60);
  });

  test('follows the sign for the empty word', () => {
    for (const method of ['subsets', 'rounds']) {
      const reply = call('remove-nullable', 'S -> a S | λ', { method, emptyWord: 'λ' }, 'steps');
      expect(JSON.stringify([reply.steps, reply.choiceLists])).not.toContain('ε');
    }
  });

  test.each([
    [
      /Round 1/,
      'S A B',
      'S is nullable, but its round comes later: S → A B needs A, which no earlier round has found.',
    ],
    [/S → A B/, 'B|AB | A', 'Right.'],
    [/S → A B/, 'A, B', 'A B itself is missing. A nullable variable may vanish, but it need not.'],
    [
      /S → A B/,
      'AB, A, B, eps',
      'Striking out everything leaves an empty body, and those are what we are getting rid of.',
    ],
    [/A → a A A/, 'a A A | a A', 'a is missing: it is what is left when A and A vanish.'],
    [/A → a A A/, 'aAA/aA/a/AA', 'A A needs a to vanish, but a terminal never does.'],
  ])('answers %s with %s', (prompt, text, say) => {
    expect(
      replier('remove-nullable', 'S -> A B\nA -> a A A | ε\nB -> b B B | ε')(prompt, text),
    ).toBe(say);
  });
});

describe('remove-units', () => {
  test('every variable keeps its language, and no unit rule is left', () => {
    fc.assert(
      fc.property(grammars({ longestBody: 2, mostRules: 9 }), (grammar) => {
        const { model } = walk('remove-units', grammarText(grammar), {}, 2);
        for (const start of model.variables)
          expect(derivesFrom(model, start, 4)).toEqual(derivesFrom(grammar, start, 4));
        expect(
          model.rules.filter(({ body }) => body.length === 1 && model.variables.includes(body[0])),
        ).toEqual([]);
      }),
      runs,
    );
  });

  const cycle = 'S -> A a | B\nA -> b | B\nB -> A | a';

  test('gives the unit pairs', () => {
    expect(call('remove-units', cycle).working.reaches).toEqual({
      S: ['S', 'B', 'A'],
      A: ['A', 'B'],
      B: ['B', 'A'],
    });
  });

  test('sums up a long cycle', () => {
    const reply = walk(
      'remove-units',
      `${lines(40, (i) => `A${i} -> A${(i + 1) % 40}`)} | a`,
      {},
      1,
    );
    expect(reply.facts.rules).toBe(40);
    expect(reply.steps.length).toBeLessThan(60);
  });

  test.each([
    [/can S turn/, 'S B', 'A is missing: S ⇒ B ⇒ A uses only unit rules.'],
    [/can S turn/, 'S, A, B', 'Right.'],
    [
      /can A turn/,
      'S A B',
      'No chain of unit rules leads from A to S. Each rule must have one variable as its whole body.',
    ],
    [/does S have/, 'Aa | a', 'b is missing: S ⇒ B ⇒ A, and A has that body.'],
    [/does S have/, 'Aa | a | b | A', 'S → A would be a unit rule again.'],
  ])('answers %s with %s', (prompt, text, say) => {
    expect(replier('remove-units', cycle)(prompt, text)).toBe(say);
  });
});

test.each([
  'S -> S / A | + | A\nA -> / | , | ; | "|" | ε',
  "<a b> -> <c> x <c> | <c>\n<c> -> none | ε | S'\nS' -> ( <a b> ) | <",
  'S -> A B | AB | A_1 A1\nAB -> a | ε\nA -> a | AB\nB -> b | ε',
])('questions take their own answers with the odd names of %j', (text) => {
  for (const op of [...Object.keys(RESULT_PANEL), 'cnf']) {
    expect(checkWalkthrough(op, text, {}, 40).check.equal).toBe(true);
  }
});
