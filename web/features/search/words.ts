// How a text is cut into words, alike for the course and for what is typed.

const SIGNS: Record<string, string> = {
  ε: 'epsilon',
  ϵ: 'epsilon',
  λ: 'epsilon',
  δ: 'delta',
  σ: 'sigma',
  γ: 'gamma',
  '∅': 'empty set',
};

const FILLERS = new Set(
  `a an and are between by can convert converting conversion define definition difference do does
  explain for from how i in into is it its mean means of on s the their to versus vs what when why with`.split(
    /\s+/,
  ),
);

export const WORD = /[\p{Script=Latin}\d]+|[εϵλδσγ∅]/giu;

/** In small letters and British spelling, without the words that any question has. */
export function wordsIn(text: string): string[] {
  return (
    text
      .toLowerCase()
      .replace(/\bnon-/g, 'non')
      .match(WORD) ?? []
  )
    .flatMap((word) => (word.length === 1 ? (SIGNS[word] ?? word) : word).split(' '))
    .filter((word) => !FILLERS.has(word))
    .map((word) => word.replace(/(?!^)iz/, 'is').replace(/^lambda$/, 'epsilon'));
}

/** Shared by minimise, minimising and minimisation. Short words lose only a plural's s. */
export const stemOf = (word: string): string =>
  word
    .replace(/^automaton$/, 'automata')
    .replace(/(..)ies$/, '$1y')
    .replace(/(.[^su])s$/, '$1')
    .replace(/(.{4})(?:ation|ating|ated?|ing|ed|e)$/, '$1');

/** The whole word is there for a beginning that is longer than the stem. */
export const formsOf = (word: string): string[] => [
  ...new Set([word, stemOf(word), ...(word === 'epsilon' ? ['lambda'] : [])]),
];
