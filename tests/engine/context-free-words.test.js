import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { answer, call, errorOf } from './support/engine.js';
import { grammarLanguage, grammars, grammarText } from './support/grammars.js';
import { pdaLanguage, pdas, pdaText } from './support/pushdown.js';
import { checkWalkthrough } from './support/traces.js';

const listed = (text, maxLength) => call('words', text, { maxLength }, 'facts').facts;
const matched = 'S -> a S b | ε';

describe('the words of a grammar', () => {
  test('are those that brute force finds', () => {
    fc.assert(
      fc.property(grammars({ mostRules: 9 }), (grammar) => {
        const longer = grammarLanguage(grammar, 6);
        const { words, complete } = checkWalkthrough(
          'words',
          grammarText(grammar),
          { maxLength: 4 },
          1,
        ).facts;
        expect(words).toEqual(longer.filter(({ length }) => length <= 4));
        expect(listed(grammarText(grammar), 6).words).toEqual(longer);
        expect(complete).toBe(listed(grammarText(grammar), 12).words.length === words.length);
      }),
      { numRuns: 100 },
    );
  });

  test.each([
    ['S -> S + S | a', ['a', 'a+a', 'a+a+a'], false],
    ['S -> a S', [], true],
    ['S -> a | b D', ['a'], true],
    ['S -> S | A\nA -> S | a', ['a'], true],
    ['S -> S S | ε', [''], true],
    ['S -> A A A\nA -> a a', [], false],
  ])('of %j', (text, words, complete) => {
    expect(checkWalkthrough('words', text).facts).toEqual({ words, complete });
  });

  test('say why there are none, and warn of a variable without rules', () => {
    expect(call('words', 'S -> a S', {}, 'steps').steps[1].say).toContain(
      'a derivation from S always has a variable left',
    );
    expect(call('words', 'S -> a | b D').notes[0].message).toMatch(/D.*no rules/);
  });

  test('do not cost what a rich variable could derive alone', () => {
    const text = `S -> ${'c '.repeat(39)}A\nA -> A A | a | b`;
    expect(listed(text, 40).words).toEqual(['a', 'b'].map((end) => 'c'.repeat(39) + end));
  });

  test('come from thousands of rules', () => {
    const chain = Array.from({ length: 3000 }, (_, i) => `A${i} -> A${i + 1} | a A${i + 1} b`);
    expect(listed([...chain, 'A3000 -> ε'].join('\n'), 4).words).toEqual(['', 'ab', 'aabb']);
  });

  test('have a limit', () => {
    expect(errorOf('words', 'S -> a S | b S | ε', { maxLength: 40 }).message).toContain('100,000');
  });

  test('explain a word wrongly left out or picked', () => {
    const say = (picked) => answer('words', matched, {}, 3, picked).say;
    expect(say('')).toBe('ab belongs: S ⇒ a S b ⇒ ab.');
    expect(say('ab, ba')).toBe('ba does not belong: no word of the language starts with b.');
  });
});

test('the words of a PDA are those that it accepts', () => {
  fc.assert(
    fc.property(pdas(), (pda) => {
      const { facts } = checkWalkthrough('words', pdaText(pda), { maxLength: 3 }, 2);
      expect(facts.words).toEqual(pdaLanguage(pda, 3, ['a', 'b']));
    }),
    { numRuns: 60 },
  );
});
