import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { answer, call, cases, errorOf, parse } from './support/engine.js';
import { grammarLanguage, grammars, grammarText, isGnf, ruleSet } from './support/grammars.js';
import { rulesByPlace } from './support/rewriting.js';
import { checkWalkthrough, finalItems, plain } from './support/traces.js';

const examples = cases('context-free', ({ op }) => op === 'gnf');
const inputOf = (id) => examples.find((example) => example.id === id).inputs;

describe.each(['names', 'cnf'])('style %s', (style) => {
  test.each(examples)('$id', ({ inputs, expect: expected }) => {
    const { model, steps, check } = checkWalkthrough('gnf', inputs, { style }, 3);
    expect(isGnf(model)).toBe(true);
    expect(gnfWords(model, expected.words.at(-1).length)).toEqual([...expected.words].sort());
    expect(check.equal).toBe(true);
    expect(steps.length).toBeLessThan(70);
    expect(JSON.stringify(steps).length).toBeLessThan(600_000);
    expect(steps.map(({ say }) => say).filter((say) => say.length > 220)).toEqual([]);
  });

  test('keeps the language and reaches the form', () => {
    fc.assert(
      fc.property(grammars(), fc.boolean(), (grammar, keepEmpty) => {
        const { model } = call('gnf', grammarText(grammar), { style, keepEmpty: `${keepEmpty}` });
        expect(isGnf(model, { keepEmpty })).toBe(true);
        expect(gnfWords(model, 5)).toEqual(
          grammarLanguage(grammar, 5)
            .filter((word) => word || keepEmpty)
            .sort(),
        );
      }),
    );
  });

  test('the figure ends on the result', () => {
    fc.assert(
      fc.property(grammars({ mostRules: 6 }), fc.boolean(), (grammar, keepEmpty) => {
        const options = { style, keepEmpty: `${keepEmpty}` };
        const reply = checkWalkthrough('gnf', grammarText(grammar), options, 4);
        const shown = finalItems(reply, 'result', 'body').map(({ label }) => plain(label));
        const bodies = reply.model.rules.map(({ body }) => body.join(' ') || 'ε');
        if (bodies.length <= 40) expect(shown.sort()).toEqual(bodies.sort());
      }),
      { numRuns: 40 },
    );
  });
});

/** Each leftmost step writes one symbol, so even thousands of rules are quick to search. */
function gnfWords({ start, rules }, length) {
  const words = new Set();
  const short = rules.filter(({ body }) => body.length <= length);
  const seen = new Set();
  const derive = (word, stack) => {
    const key = `${word} ${stack}`;
    if (word.length + stack.length > length || seen.has(key)) return;
    seen.add(key);
    if (!stack.length) words.add(word);
    for (const { head, body } of short)
      if (head === stack[0]) derive(word + (body[0] ?? ''), [...body.slice(1), ...stack.slice(1)]);
  };
  derive('', [start]);
  return [...words].sort();
}

test.each(examples.filter((example) => example.expect.text))(
  '$id gives the rules worked by hand',
  ({ inputs, expect: { text } }) => {
    const { model } = call('gnf', inputs, { style: text.startsWith('A1') ? 'cnf' : 'names' });
    expect(rulesByPlace(model)).toEqual(rulesByPlace(parse(text)));
  },
);

test('an order that makes too many rules is turned round', () => {
  expect(call('gnf', inputOf('gnf-four-variable-ring')).facts.rules).toBe(60);
  const { working, steps } = call('gnf', inputOf('gnf-four-variables-one-nullable'), {}, 'steps');
  expect(working.order).toEqual(['C', 'B', 'A', 'S']);
  expect(steps.some(({ say }) => say.includes('last to first'))).toBe(true);
});

test('a variable stands for a terminal only if that is its one body', () => {
  const { model } = call('gnf', 'S -> C a\nC -> a | b', { style: 'cnf' });
  expect(grammarLanguage(model, 3)).toEqual(['aa', 'ba']);
});

test('a grammar without words gives no rules', () => {
  expect(ruleSet(checkWalkthrough('gnf', 'S -> S a').model)).toEqual([]);
});

describe('your turn', () => {
  const reply = (id, style, prompt, text) => {
    const { steps } = call('gnf', inputOf(id), { style }, 'steps');
    const at = steps.findIndex(({ question }) => plain(question?.prompt ?? []).includes(prompt));
    return answer('gnf', inputOf(id), { style }, at, text).say;
  };

  test('takes subscripts', () => {
    expect(reply('gnf-three-variables', 'cnf', 'leading A1', 'A₂A_3A2')).toBe('Right.');
  });

  test('names the tag that was missed', () => {
    expect(reply('gnf-three-variables', 'cnf', 'i > j', 'none')).toBe(
      'In A3 → A1 A2, i is 3 and j is 1, so it must change.',
    );
  });

  test('misses the finished bodies', () => {
    expect(reply('gnf-four-variable-ring', 'names', 'How many bodies does B', '8')).toBe(
      'That counts only the new bodies. Copy down the body that C does not lead.',
    );
  });
});

test('very long bodies reach the limit on rules before they fill the memory', () => {
  const ring = Array.from({ length: 400 }, (_, i) => `A${i} -> A${(i + 1) % 400} A0 | a`);
  expect(errorOf('gnf', ring.join('\n')).message).toContain('rules made by substitution');
});
