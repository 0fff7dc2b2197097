import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { accepts, automata, faText, nthFromEnd, wordsUpTo } from './support/automata.js';
import { call, cases, parse } from './support/engine.js';
import { asRegExp, expressions, expressionText, matches } from './support/expressions.js';
import { checkWalkthrough, plain } from './support/traces.js';

const grade = (answer, reference, options = {}) =>
  call('grade', [answer, reference], options, 'facts');
const hintOf = (...request) => plain(grade(...request).feedback.hint);
const unsigned = (word) => (word === 'ε' ? '' : word);
const reaches = (fa, state, word) => accepts({ ...fa, accept: [state] }, word);

/** Checks the facts against the first of `words` on which the two languages differ. */
function expectVerdict(facts, words, inAnswer, inLanguage) {
  const first = words.find((word) => inAnswer(word) !== inLanguage(word));
  if (first !== undefined) expect(facts.witness).toBe(first);
  expect(facts.correct).toBe(facts.witness === undefined);
  if (facts.correct) return;
  expect(facts.shouldAccept).toBe(inLanguage(facts.witness));
  expect(inAnswer(facts.witness)).toBe(!facts.shouldAccept);
}

/** Each form of hint, with a check of what it claims. Gives the form's number. */
function expectTrueHint(hint, claims) {
  const form = claims.findIndex(([pattern]) => pattern.test(hint));
  expect(form, hint).toBeGreaterThanOrEqual(0);
  const [pattern, holds] = claims[form];
  expect(holds(...hint.match(pattern).slice(1).map(unsigned)), hint).toBe(true);
  return form;
}

function automatonClaims(fa, { facts, feedback }, words, inLanguage) {
  const state = feedback.hintState;
  const arrivals = () => words.filter((word) => reaches(fa, state, word));
  const statesAfter = (word) => fa.states.filter((each) => reaches(fa, each, word)).join();
  const listed = (names) => names.split(/, | and /).join();
  const isMove = (from, to) => fa.transitions.some((move) => move.from === from && move.to === to);
  return [
    [
      /^Every word that leads to (\S+) is in/,
      (name) => name === state && !fa.accept.includes(state) && arrivals().every(inLanguage),
    ],
    [
      /^No word that leads to (\S+) is in/,
      (name) => name === state && fa.accept.includes(state) && !arrivals().some(inLanguage),
    ],
    [
      /^(\S+) and (\S+) both lead to .* must: (?:with (\S+) added, )?(\S+) is in the language and (\S+) is not/,
      (first, second, ending = '', inside, outside) =>
        [first, second].every((word) => reaches(fa, state, word)) &&
        [first + ending, second + ending].sort().join() === [inside, outside].sort().join() &&
        inLanguage(inside) &&
        !inLanguage(outside),
    ],
    [
      /^(?:After (\S+)|Before it reads anything,) your machine (?:is|can be) in (.+), (?:which has no|and none has a) move on (\S)\./,
      (read = '', names, symbol) =>
        facts.witness.startsWith(read + symbol) &&
        statesAfter(read) === listed(names) &&
        !statesAfter(read + symbol),
    ],
    [/^None of your states/, () => !fa.accept.length && reaches(fa, state, facts.witness)],
    [
      /can end only at (.+)\. Making (\S+) accept would let in (\S+),/,
      (names, name, word) =>
        statesAfter(facts.witness) === listed(names) &&
        reaches(fa, name, word) &&
        !inLanguage(word),
    ],
    [
      /your machine can (?:go|end at) (.+)\. But (\S+) also ends at/,
      (route, word) =>
        route.split(' → ').every((to, i, all) => !i || isMove(all[i - 1], to)) &&
        route.endsWith(state) &&
        [word, facts.witness].every((each) => reaches(fa, state, each)) &&
        inLanguage(word),
    ],
    [
      /has the symbol (\S) in it/,
      (symbol) =>
        facts.witness.includes(symbol) &&
        !words.some((word) => word.includes(symbol) && inLanguage(word)),
    ],
  ];
}

function expectGraded(fa, referenceText, words, inLanguage) {
  const reply = grade(faText(fa), referenceText);
  expectVerdict(reply.facts, words, (word) => accepts(fa, word), inLanguage);
  if (reply.facts.correct) return undefined;
  expect(fa.states).toContain(reply.feedback.hintState);
  return expectTrueHint(plain(reply.feedback.hint), automatonClaims(fa, reply, words, inLanguage));
}

/** The automaton with one accepting mark flipped, or its first move bent or dropped. */
function spoilt(fa) {
  const flipped = (state) =>
    fa.states.filter((each) => fa.accept.includes(each) !== (each === state));
  const [move, ...others] = fa.transitions;
  return [
    ...fa.states.slice(0, 3).map((state) => ({ ...fa, accept: flipped(state) })),
    { ...fa, transitions: others },
    { ...fa, transitions: [{ ...move, to: fa.states.at(-1) }, ...others] },
  ];
}

describe.each(cases('regular', ({ build }) => build))(
  '$id',
  ({ build, alphabet, reference, expect: wanted }) => {
    const options = { build, alphabet: [...alphabet].join(' ') };
    const model = parse(reference, { alphabet: options.alphabet });

    test('its reference passes, and has the stated words and size', () => {
      expect(grade(reference, reference, options).facts).toMatchObject({ correct: true });
      const dfa = call('subset', reference, { alphabet: options.alphabet });
      expect(wanted.accepts.filter((word) => !accepts(dfa.model, word))).toEqual([]);
      expect(wanted.rejects.filter((word) => accepts(dfa.model, word))).toEqual([]);
      expect(grade(dfa.text, reference).facts.minimalStates).toBe(wanted.minimalStates);
    });

    test('a spoilt one fails with the first word that it gets wrong', () => {
      const words = wordsUpTo(alphabet, alphabet.length > 3 ? 2 : 5);
      if (model.kind === 'regex') {
        const [right, wrong] = [model.text, `(${model.text})${alphabet[0]}`];
        const { facts } = grade(wrong, reference, options);
        const member = (text) => (word) => asRegExp(text).test(word);
        expectVerdict(facts, words, member(wrong), member(right));
        expect(facts.correct).toBe(false);
        return;
      }
      const fa =
        model.kind === 'fa' ? model : call('subset', reference, { names: 'letters' }).model;
      const forms = spoilt(fa).map((wrong) =>
        expectGraded(wrong, reference, words, (word) => accepts(fa, word)),
      );
      expect(forms.some((form) => form !== undefined)).toBe(true);
    });
  },
);

test('random automata get the right verdict and a true hint, of every form', () => {
  const forms = new Set();
  const anyAutomaton = fc.oneof(automata(), automata({ deterministic: true }));
  fc.assert(
    fc.property(anyAutomaton, anyAutomaton, (fa, reference) => {
      const inLanguage = (word) => accepts(reference, word);
      forms.add(expectGraded(fa, faText(reference), wordsUpTo('abc', 4), inLanguage));
    }),
    { numRuns: 500 },
  );
  forms.delete(undefined);
  expect(forms.size).toBe(8);
});

test('random expressions get the right verdict and a true hint', () => {
  const words = wordsUpTo('ab', 5);
  fc.assert(
    fc.property(expressions({ depth: 3 }), expressions({ depth: 3 }), (answer, reference) => {
      const texts = [answer, reference].map(expressionText);
      const { facts, feedback } = grade(...texts, { build: 'regex', alphabet: 'ab' });
      const [inAnswer, inLanguage] = [answer, reference].map((tree) => (w) => matches(tree, w));
      expectVerdict(facts, words, inAnswer, inLanguage);
      if (facts.correct) return;
      const hint = plain(feedback.hint);
      const lacking = words.filter(facts.shouldAccept ? inAnswer : inLanguage);
      const has = (side, affix) => (word) => word[`${side}With`](affix);
      const gives = (text, word) => grade(`(${text})&${word || 'ε'}`, '∅').facts.witness === word;
      expectTrueHint(hint, [
        [
          /^No word of .* (starts|ends) with (\w+)\./,
          (side, affix) => has(side, affix)(facts.witness) && !lacking.some(has(side, affix)),
        ],
        [/at least one symbol/, () => !lacking.includes('')],
        [/(\w+) only as part of longer/, (word) => !lacking.includes(word)],
        [/(?:The part|so) (\S+) matches/, (part) => gives(part || 'ε', facts.witness)],
        [/^Here is how it matches/, () => true],
      ]);
      const shares = [...hint.matchAll(/(?::|,| and) (\S+) gives ([abε]+)/g)];
      if (!shares.length) return;
      expect(shares.map(([, , word]) => unsigned(word)).join('')).toBe(facts.witness);
      for (const [, part, word] of shares) expect(gives(part, unsigned(word)), hint).toBe(true);
    }),
    { numRuns: 300 },
  );
});

describe('a wrong answer', () => {
  const endsWith10 = '(0+1)*10';

  test('is told two words that it confuses', () => {
    const { facts, feedback } = grade('  0 1\n-> p p q\nq r p\n* r p q', endsWith10);
    expect(facts).toEqual({ correct: false, exact: true, witness: '110', shouldAccept: true });
    expect(feedback.say).toBe('Your DFA rejects 110, which is in the language.');
    expect(plain(feedback.hint)).toBe(
      'ε and 11 both lead to p, so your machine cannot tell them apart. But it must: with 0 added, 110 is in the language and 0 is not.',
    );
    expect(feedback.hintState).toBe('p');
  });

  test('hears of the empty word in the course’s sign', () => {
    const { facts, feedback } = grade('a*', 'aa*', { emptyWord: 'λ' });
    expect(facts.witness).toBe('');
    expect(feedback.say).toBe(
      'Your expression matches the empty word λ, which is not in the language.',
    );
  });

  test('that is an expression is told what it lacks, or how it lets a word in', () => {
    expect(hintOf('0*10', endsWith10)).toBe('No word of your expression starts with 11.');
    expect(hintOf('(0+1)*10*', endsWith10)).toBe(
      'No word of the language ends with 1. Here is how it matches: (0+1)* gives ε, 1 gives 1 and 0* gives ε.',
    );
  });

  test('keeps its verdict when the reference is too large for a hint', () => {
    const { facts, feedback } = grade('  a b\n->* p p p', nthFromEnd(24));
    expect(facts).toMatchObject({ correct: false, witness: '' });
    expect(feedback.hintState).toBe('p');
  });

  test('has a walkthrough that lights the state', () => {
    const { steps } = checkWalkthrough('grade', ['  a\n-> p q\n* q p', 'aa*']);
    expect(steps.map(({ read }) => read.length)).toEqual([0, 1]);
  });
});

describe('the kind of answer', () => {
  const guessing = '  a b\n-> p {p,q} p\n* q - -';

  test.each([
    ['dfa', guessing, 'This is not a DFA: on a, p goes to p and q.', 'p'],
    ['dfa', '  a b ε\n-> p q p -\n* q - - p', 'This is not a DFA: q has a move on ε.', 'q'],
    ['dfa', '(a+b)*a', 'This is a regular expression, and the task asks for a DFA.'],
    ['nfa', '(a+b)*a', 'This is a regular expression, and the task asks for an NFA.'],
    ['regex', guessing, 'This is a finite automaton, and the task asks for a regular expression.'],
    ['regex', '(~∅)a', 'This uses complement, and the task asks for a plain regular expression.'],
    ['grammar', guessing, 'This is a finite automaton, and the task asks for a grammar.'],
  ])('for %s, refuses %s', (build, answer, say, hintState) => {
    const { facts, feedback } = grade(answer, '(a+b)*a', { build });
    expect(facts).toEqual({ correct: false, exact: true, wrongKind: true });
    expect(feedback.say).toBe(`${say} Its language is right, though.`);
    expect(feedback.hintState).toBe(hintState);
    expect(grade(answer, '(a+b)*a').facts.correct).toBe(true);
  });

  test('does not hide a wrong language', () => {
    const { facts } = grade(guessing, 'a', { build: 'dfa' });
    expect(facts).toMatchObject({ wrongKind: true, witness: 'aa', shouldAccept: false });
  });

  test.each(['dfa', 'nfa'])('for %s, may be a DFA with missing moves', (build) => {
    expect(grade('  a b\n-> p q -\n* q - -', 'a', { build }).facts.correct).toBe(true);
  });
});

describe('a grammar', () => {
  const options = { build: 'grammar' };

  test.each(['S -> a S | b', 'S -> A b\nA -> A a | ε'])('passes on either side: %s', (rules) => {
    expect(checkWalkthrough('grade', [rules, 'a*b'], options).facts.correct).toBe(true);
  });

  test('is told what it lacks', () => {
    const { feedback } = grade('S -> a S | a b', 'a*b', options);
    expect(feedback.say).toBe('Your grammar does not generate b, which is in the language.');
    expect(plain(feedback.hint)).toBe('No word of your grammar starts with b.');
  });

  test('that is not regular is the wrong kind for a DFA, but is graded as a grammar', () => {
    const inputs = ['S -> a S b | ε', 'a*b*'];
    expect(grade(...inputs, { build: 'dfa' }).facts.wrongKind).toBe(true);
    expect(grade(...inputs, options).facts).toMatchObject({ witness: 'a', shouldAccept: true });
  });
});

describe('a right DFA', () => {
  test.each([
    ['-> p q t\n* q q q\nt t t', 3, 'It has 3 states, and no DFA can do with fewer.'],
    ['-> p q -\n* q q q', 3, 'counting the trap that its missing moves lead to, and no DFA'],
    ['-> p q t\n* q q q\nt - -', 3, 'It has 3 states, and no DFA can do with fewer.'],
    ['-> p q t\n* q r r\n* r q q\nt t t', 4, 'no ending tells q and r apart'],
    ['-> p q t\n* q q q\nt t t\nu - p', 4, 'no word reaches u. It has 4 states, and 3 would do.'],
  ])('is told its size: %s', (rows, states, say) => {
    const { facts, feedback } = grade(`  a b\n${rows}`, 'a(a+b)*', { build: 'dfa' });
    expect(facts).toEqual({ correct: true, exact: true, states, minimalStates: 3 });
    expect(feedback.say).toContain(say);
    expect(feedback.hint).toBeUndefined();
  });

  test('is called too large exactly when it is, and the states named can go', () => {
    fc.assert(
      fc.property(automata({ deterministic: true }), (fa) => {
        const { facts, feedback } = grade(faText(fa), faText(fa));
        expect(facts.states).toBeGreaterThanOrEqual(facts.minimalStates);
        expect(feedback.say.includes('smaller')).toBe(facts.states > facts.minimalStates);
        const words = wordsUpTo(fa.alphabet, 4);
        const future = (start) => words.filter((word) => accepts({ ...fa, start }, word));
        const [, first, second] = feedback.say.match(/tells (\S+) and (\S+) apart/) ?? [];
        if (first) expect(future(first)).toEqual(future(second));
        const [, lost] = feedback.say.match(/no word reaches (\w+)/) ?? [];
        if (lost) expect(words.filter((word) => reaches(fa, lost, word))).toEqual([]);
      }),
    );
  });
});
