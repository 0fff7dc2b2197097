import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { wordsUpTo } from './support/automata.js';
import { call, cases, parse } from './support/engine.js';
import { grammarLanguage, grammars, grammarText, isCnf, isGnf } from './support/grammars.js';
import { pdaAccepts, pdas, pdaText } from './support/pushdown.js';
import { checkWalkthrough, plain } from './support/traces.js';

const grade = (answer, reference, options) => call('grade', [answer, reference], options, 'facts');
const matched = 'S -> a S b | a b';
const [{ reference: counter }] = cases('context-free', ({ id }) => id === 'pda-matched-a-b');

const has = (model, word) =>
  model.kind === 'pda'
    ? pdaAccepts(model, word)
    : grammarLanguage(model, word.length).includes(word);

/** Each with one rule or move left out. */
function spoilt(model) {
  const [key, write] = model.kind === 'pda' ? ['transitions', pdaText] : ['rules', grammarText];
  return model[key].map((_, i) => {
    const wrong = { ...model, [key]: model[key].filter((_, other) => other !== i) };
    return [wrong, write(wrong)];
  });
}

describe.each(cases('context-free', ({ build }) => build))('$id', (exercise) => {
  const { build, alphabet, reference, expect: wanted } = exercise;
  const options = { build, alphabet };

  test('its reference passes, and has the stated words', () => {
    const { facts } = grade(reference, reference, options);
    expect(facts).toMatchObject({ correct: true, exact: false });
    expect(facts.checkedUpTo).toBeGreaterThanOrEqual(8);
    const { words } = call('words', reference, { maxLength: 15 }, 'facts').facts;
    expect(wanted.accepts.filter((word) => !words.includes(word))).toEqual([]);
    expect(wanted.rejects.filter((word) => words.includes(word))).toEqual([]);
  });

  test('a spoilt one fails, on a word that it lacks', () => {
    const model = parse(reference);
    for (const [wrong, text] of spoilt(model)) {
      const { facts, feedback } = grade(text, reference, options);
      expect(facts, text).toMatchObject({ correct: false, exact: true, shouldAccept: true });
      expect([has(model, facts.witness), has(wrong, facts.witness)]).toEqual([true, false]);
      expect(plain(feedback.hint)).not.toMatch(/^Follow/);
    }
  });
});

test('a wrong PDA gets its first wrong word, and a true hint', () => {
  const words = wordsUpTo('ab', 4);
  const isMatched = (word) => ['ab', 'aabb'].includes(word);
  fc.assert(
    fc.property(pdas(), (pda) => {
      const { facts, feedback } = checkWalkthrough('grade', [pdaText(pda), matched]);
      const witness = words.find((word) => pdaAccepts(pda, word) !== isMatched(word));
      expect(facts).toMatchObject({ witness, shouldAccept: isMatched(witness) });
      const hint = plain(feedback.hint);
      const endsIn = (accept, word) => pdaAccepts({ ...pda, acceptBy: 'final', accept }, word);
      const [, read = '', next] = hint.match(/^(?:After (\w+)|At the start) .* to read (\w)/) ?? [];
      if (next) expect(endsIn(pda.states, read + next)).toBe(false);
      if (!feedback.hintState) return;
      expect(endsIn([feedback.hintState], next ? read : witness)).toBe(true);
    }),
    { numRuns: 60 },
  );
});

test.each([
  ['S -> a S b', 'S never turns into terminals alone. It needs a way to stop.'],
  ['S -> a B', 'B has no rules, so no derivation that uses it can finish.'],
  ['S -> a b | a a a S b b b', 'No word of your grammar starts with aab.'],
  ['S -> a S b | ε', 'Your grammar derives it like this: S ⇒ ε.'],
  [
    'S -> a S b | a b | S S',
    'No word of the language starts with aba. Your grammar derives it like this: ' +
      'S ⇒ S S ⇒ a b S ⇒ abab.',
  ],
  ['S -> a S b | a b | c', 'No word of the language has the symbol c in it. Check the alphabet.'],
  [
    counter.replace('q1, b, Z -> q1, ε\n', ''),
    'After aab your PDA can be in q1, but no run can go on to read b. Look at what is on top of ' +
      'the stack there.',
  ],
  [
    counter.replace('-> qf', '-> q1'),
    'After all of ab your PDA can be in q1, which does not accept. It can empty its stack, but it ' +
      'accepts by final state.',
  ],
  [
    counter.replace('accept qf', 'accept q1'),
    'No word of the language ends with aab. ' +
      'Your PDA can read all of aab and be in q1, which accepts whatever is left on the stack.',
  ],
])('the hint for %j', (text, hint) => {
  expect(plain(grade(text, matched).feedback.hint)).toBe(hint);
});

test('a pass says how far it was checked', () => {
  expect(grade(counter, matched).feedback.say).toMatch(
    /^Correct, as far as it was checked: your PDA is right about every word up to length 20, and/,
  );
});

test('a task may demand a kind, and a way of accepting', () => {
  const say = (options) => grade(counter, matched, options).feedback.say;
  expect(say({ build: 'pda', acceptBy: 'final' })).toMatch(/^Correct/);
  expect(say({ build: 'pda', acceptBy: 'empty' })).toBe(
    'This PDA accepts by final state, and the task asks for empty stack. Its language looks ' +
      'right, though.',
  );
  expect(say({ build: 'grammar' })).toMatch(/and the task asks for a grammar\./);
});

describe('a normal form', () => {
  test.each([
    ['cnf', isCnf],
    ['gnf', isGnf],
  ])('%s is recognised', (build, fits) => {
    fc.assert(
      fc.property(grammars({ mostRules: 3 }), (grammar) => {
        const text = grammarText(grammar);
        const { facts } = grade(text, text, { build });
        expect(facts.correct).toBe(fits(grammar, { keepEmpty: true }));
        expect(facts.witness).toBeUndefined();
      }),
    );
  });

  test.each([
    ['cnf', 'S -> a S b', 'S → a S b has the terminal a beside other symbols.'],
    ['cnf', 'S -> S S S | a', 'S → S S S has 3 variables in its body, and two is the limit.'],
    ['cnf', 'S -> A\nA -> a', 'S → A has one variable alone as its body.'],
    ['cnf', 'S -> S S | ε', 'S → ε is allowed only if S occurs in no body.'],
    ['gnf', 'S -> a A\nA -> ε', 'A → ε has an empty body, which only the start variable may have.'],
    ['gnf', 'S -> a S b', 'S → a S b has the terminal b after its first symbol.'],
    ['gnf', 'S -> S a', 'S → S a begins with the variable S, not a terminal.'],
  ])('%s: names the rule that breaks it in %j', (build, text, reason) => {
    expect(grade(text, matched, { build }).feedback.say).toContain(`normal form: ${reason}`);
  });

  test('may leave out the empty word or keep it, but not add it', () => {
    const without = 'S -> a S B | a B\nB -> b';
    const kept = `T -> a S B | a B | ε\n${without}`;
    const reference = 'S -> a S b | ε';
    expect(grade(without, reference, { build: 'gnf' }).feedback.say).toContain('It leaves out ε');
    expect(grade(kept, reference, { build: 'gnf' }).facts.correct).toBe(true);
    expect(grade(kept, matched, { build: 'gnf' }).facts.witness).toBe('');
    expect(grade(without, reference, { build: 'grammar' }).facts.witness).toBe('');
  });

  test('is graded exactly if both sides are regular', () => {
    const { facts } = grade('S -> a S | a', 'a*', { build: 'gnf' });
    expect(facts).toEqual({ correct: true, exact: true });
  });
});

describe.each([[{ alphabet: 'ab' }], [{}]])('a stray symbol, with the options %j', (options) => {
  test.each([
    ['(a+b+c)*ab', 'Σ*ab', 'cab'],
    ['(a+b+c)(a+b+c)*', '~(a*b* & ε)', 'c'],
    ['S -> S S | a | b | c', '~(a*b* & ε)', 'c'],
  ])('in %s does not widen %s', (text, reference, witness) => {
    expect(grade(text, reference, options).facts).toMatchObject({ witness, shouldAccept: false });
  });
});

test('where a regular grammar is asked for, the right language is not enough', () => {
  const grade = (rules) =>
    call('grade', ['S -> a S a a | ε', 'S -> a a a S | ε'], { build: 'grammar', rules });
  expect(grade('any').facts.correct).toBe(true);
  expect(grade('regular').facts).toMatchObject({ correct: false, wrongKind: true });
  expect(grade('regular').feedback.say).toMatch(/S → a S a a has its variable in the middle/);
});
