import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { answer, call, cases, parse } from './support/engine.js';
import { grammarLanguage, grammars, grammarText } from './support/grammars.js';
import { beginsWord, countTrees, replay, startingFrom, wordsOver } from './support/parse-trees.js';
import { checkWalkthrough, finalItems, plain } from './support/traces.js';

const SUMS = 'E -> E + E | E * E | ( E ) | a';
const orders = fc.constantFrom('leftmost', 'rightmost');
const facts = (text, word) => call('derive', text, { word }, 'facts').facts;
const says = (text, options) => call('derive', text, options, 'steps').steps.map(({ say }) => say);

/** A grammar with one of its longer words. */
const derivable = fc
  .tuple(grammars({ mostRules: 9 }), fc.nat(5))
  .map(([grammar, back]) => [grammar, grammarLanguage(grammar, 5).slice(-back - 1)[0]])
  .filter(([, word]) => word !== undefined);

test.each(cases('context-free', ({ op }) => op === 'derive'))('$id', (example) => {
  expect(call('derive', example.inputs, example.options).facts).toEqual(example.expect);
  if (example.expect.trees === 1) checkWalkthrough('derive', example.inputs, example.options);
});

describe('on random grammars', () => {
  test('verdicts and counts of trees agree with brute force', () => {
    fc.assert(
      fc.property(grammars({ mostRules: 9 }), (grammar) => {
        const language = grammarLanguage(grammar, 4);
        for (const word of wordsOver(['a', 'b'], 4)) {
          const accepted = language.includes(word.join(''));
          const trees = accepted ? countTrees(grammar, word) : 0;
          const found = facts(grammarText(grammar), word.join(''));
          expect([found.verdict, found.trees]).toEqual([
            accepted ? 'accept' : 'reject',
            trees === Infinity ? 'infinite' : trees,
          ]);
        }
      }),
    );
  });

  test('derivations are valid, and keep to their side', () => {
    fc.assert(
      fc.property(derivable, orders, ([grammar, word], order) => {
        const { working } = call('derive', grammarText(grammar), { word, order });
        expect(replay(grammar, working.derivation, order).join('')).toBe(word);
      }),
    );
  });

  test('a rule is taken as right just when the word can still be reached', () => {
    fc.assert(
      fc.property(derivable, orders, ([grammar, word], order) => {
        const [text, options] = [grammarText(grammar), { word, order }];
        const { steps, choiceLists, working } = call('derive', text, options, 'steps');
        for (const [index, { question, say }] of [...steps.entries()].slice(0, 6)) {
          for (const { value, label } of choiceLists[question?.choices] ?? []) {
            const [head, , ...body] = plain(label).replace(' ε', '').split(' ');
            const taken = [...working.derivation.slice(0, index - 1), [head, body]];
            const from = startingFrom(grammar, replay(grammar, taken, order));
            const works = countTrees(from, [...word]) > 0;
            const feedback = answer('derive', text, options, index, value);
            expect(feedback.correct).toBe(works);
            if (!works) expect(feedback.say).toContain(`${plain(label)} gives`);
            else if (value !== question.solution) expect(say).toMatch(/also works? here/);
          }
        }
      }),
    );
  });

  test('a rejected word is followed as far as any word of the language goes', () => {
    const words = fc.array(fc.constantFrom('a', 'b'), { maxLength: 5 });
    fc.assert(
      fc.property(derivable, words, ([grammar], word) => {
        fc.pre(!countTrees(grammar, word));
        const reply = checkWalkthrough('derive', grammarText(grammar), { word: word.join('') });
        const prefix = word.slice(0, reply.facts.matched);
        expect(beginsWord(grammar, prefix)).toBe(true);
        if (prefix.length < word.length)
          expect(beginsWord(grammar, word.slice(0, prefix.length + 1))).toBe(false);
        const last = finalItems(reply, 'derivation', 'line').at(-1)?.label ?? [];
        expect(plain(last).split(' ').slice(0, prefix.length)).toEqual(prefix);
        const next = ['a', 'b'].filter((symbol) => beginsWord(grammar, [...prefix, symbol]));
        expect(reply.steps.at(-1).question?.solution ?? '').toBe(next.join(', '));
      }),
    );
  });
});

describe('long words', () => {
  const sum = (operands) => Array(operands).fill('a').join('+');

  test('a thousand symbols in an ambiguous grammar', () => {
    const word = `${'a+a*'.repeat(250)}a`;
    const reply = call('derive', SUMS, { word }, 'steps');
    expect(reply.facts).toEqual({ verdict: 'accept', trees: 'many' });
    expect(replay(parse(SUMS), reply.working.derivation).join('')).toBe(word);
    expect(reply.steps.length).toBeLessThan(20);
    expect(facts(SUMS, `${word}+`)).toEqual({ verdict: 'reject', trees: 0, matched: 1002 });
    expect(facts('S -> S S | a', 'a'.repeat(1000)).trees).toBe('many');
  });

  test('counts are exact up to a million billion', () => {
    expect(facts(SUMS, sum(29)).trees).toBe(263747951750360); // the 28th Catalan number
    expect(facts(SUMS, sum(30)).trees).toBe('many');
    expect(facts('S -> A A\nA -> a A | ε', 'a'.repeat(150)).trees).toBe(151);
  });

  test('a cycle makes the count infinite only where a tree can use it', () => {
    const text = `${SUMS} | C\nC -> C | c`;
    expect(facts(text, sum(200)).trees).toBe('many');
    expect(facts(text, `${sum(200)}+c`).trees).toBe('infinite');
  });

  test('a tree may be very deep', () => {
    const word = 'a'.repeat(20000) + 'b'.repeat(20000);
    const reply = call('derive', 'S -> a S b | ε', { word }, 'steps');
    expect(reply.facts).toEqual({ verdict: 'accept', trees: 1 });
    expect(reply.steps.at(-2).say).toContain('too large to draw');
  });
});

describe('what the student is told', () => {
  test.each([
    ['S -> a S | b', 'ab', 'S → b', 'gives b. No variable is left to replace, and it is not ab.'],
    ['S -> a S | b S | ε', 'ab', 'S → b S', 'which begins with b, but the word begins with a.'],
    ['S -> S a | S b | ε', 'ab', 'S → S a', 'which ends with a, but the word ends with b.'],
    ['S -> a | b D', 'a', 'S → b D', 'and D can never be turned into terminals alone.'],
    ['S -> A a A a A | a\nA -> ε', 'a', 'S → A a A a A', '2 copies of a. The word has only 1'],
    [SUMS, 'a+a', 'E → E * E', 'but the word has no *, and a terminal never goes away.'],
    [
      'S -> S S | a',
      'a',
      'S → S S',
      'too long: it makes at least 2 terminals, and the word has 1.',
    ],
    ['S -> A | a b\nA -> a', 'ab', 'S → A', 'can make is a, which leaves b over.'],
    ['S -> A S | a b\nA -> b | b A\nS -> a', 'ab', 'S → A S', 'A cannot become the beginning'],
  ])('%s, %s: why not %s', (text, word, rule, why) => {
    expect(answer('derive', text, { word }, 1, `"${rule}"`).say).toContain(why);
  });

  test('another rule that works is no mistake', () => {
    expect(answer('derive', SUMS, { word: 'a+a*a' }, 1, '"E → E * E"').correct).toBe(true);
    expect(says(SUMS, { word: 'a+a*a' })[1]).toBe(
      'E → E * E also works here, and leads to another tree. This walkthrough follows E → E + E, which gives E + E.',
    );
  });

  test('a symbol that the grammar lacks is no error', () => {
    expect(says('S -> a S b | ε', { word: 'aaxb' }).at(-1)).toBe(
      'After aa, whichever rules are chosen, only a and b can come next. But the word has x, so it is not in the language.',
    );
  });

  test('a grammar without words says why', () => {
    expect(says('S -> a S', { word: 'aa' })[0]).toContain('generates no word at all');
  });

  test('the empty word takes the sign of the course', () => {
    const sentences = says('S -> A A\nA -> ε', { word: '', emptyWord: 'λ' }).join(' ');
    expect(sentences).toContain('A → λ');
    expect(sentences).not.toContain('ε');
  });
});
