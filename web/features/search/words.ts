// How a text is cut into words, alike for the course and for what is typed.

/** Signs and words that are looked for under another name. */
const SAME = new Map(
  Object.entries({
    ε: 'epsilon',
    ϵ: 'epsilon',
    λ: 'epsilon',
    lambda: 'epsilon',
    lamb: 'epsilon',
    lambd: 'epsilon',
    lamda: 'epsilon',
    δ: 'delta',
    σ: 'sigma',
    γ: 'gamma',
    '∅': 'empty set',
    '0s': 'zeros',
    '1s': 'ones',
    2: 'two',
    3: 'three',
    4: 'four',
    5: 'five',
    parentheses: 'brackets',
    nonterminal: 'variable',
    nonterminals: 'variables',
    nf: 'normal form',
    practice: 'practise',
  }),
);

const FILLERS = new Set(
  `a an and are between by can convert converting conversion define definition difference do does
  explain for from how i in into is it its mean means my of on s the their to versus vs what when why with`.split(
    /\s+/,
  ),
);

export const WORD = /[\p{Script=Latin}\d]+|[εϵλδσγ∅]/giu;

/** In small letters and British spelling, without the words that any question has. */
export function wordsIn(text: string): string[] {
  const joined = text
    .toLowerCase()
    .replace(/\bnon-/g, 'non')
    .replace(/\be-/g, 'ε-');
  return (joined.match(WORD) ?? [])
    .flatMap((word) => (SAME.get(word) ?? word).split(' '))
    .filter((word) => !FILLERS.has(word))
    .map((word) => word.replace(/(?!^)iz/, 'is'));
}

/** Shared by minimise, minimising and minimisation. Short words lose only a plural's s. */
export const stemOf = (word: string): string =>
  word
    .replace(/^automaton$/, 'automata')
    .replace(/(..)ies$/, '$1y')
    .replace(/(.[^su])s$/, '$1')
    .replace(/(.{4})(?:ation|ating|ated?|ing|ed|e)$/, '$1');

/** The whole word is there for a beginning that is longer than the stem. */
export const formsOf = (word: string): string[] => [...new Set([word, stemOf(word)])];
