import { entries, index } from 'virtual:search';
import MiniSearch, { type SearchOptions } from 'minisearch';
import { type Entry, INDEXING, KIND_WEIGHTS } from './entry.ts';
import { stemOf, wordsIn } from './words.ts';

export interface Found {
  entries: Entry[];
  /** The stems that were looked for. */
  words: Set<string>;
  /** Each word that was taken for a typing error, with the word that it was taken for. */
  corrected: [string, string][];
  /** Nothing has all the words. */
  isPartial: boolean;
}

const MOST_WORDS = 12;
const course = MiniSearch.loadJSON(index, INDEXING);

const stemsIn = (text: string): string[] => wordsIn(text).map(stemOf);
const asTyped = {
  tokenize: (word: string): string[] => [word],
  processTerm: (word: string): string => word,
};

const termsLike = (word: string, options: SearchOptions = {}): string[] => [
  ...new Set(course.search(word, { ...asTyped, ...options }).flatMap(({ terms }) => terms)),
];

/** The course's words that it is, or begins. Short ones are abbreviations: RE is not "reverse". */
function meaningsOf(word: string): string[] {
  const same = termsLike(stemOf(word));
  return same.length && word.length < 4 ? same : [...same, ...termsLike(word, { prefix: true })];
}

/** For a word that the course lacks. A slip of the finger is seldom in the first letter. */
function correctionsOf(word: string): string[] {
  const near = (fuzzy: number): string[] =>
    termsLike(word, { fuzzy }).filter((term) => term[0] === word[0]);
  const letters = (text: string): string => [...text].sort().join('');
  if (word.length < 3 || word.length > 30) return [];
  const swapped = near(2).filter((term) => letters(term) === letters(word));
  const close = [...swapped, ...(word.length > 3 ? near(1) : [])];
  return close.length || word.length < 7 ? close : near(2);
}

/** Word order tells "NFA to regex" from "regex to NFA". `isAsked` tests the query's nth word. */
function closeness(
  entry: Entry,
  count: number,
  isAsked: (word: string, nth: number) => boolean,
): number {
  const fits = [entry.title, ...entry.otherNames].map(stemsIn).map((name) => {
    const holdsQuery = name.some((_, start) =>
      Array.from({ length: count }).every((_, nth) => isAsked(name[start + nth] ?? '', nth)),
    );
    if (!holdsQuery) return 1;
    return name.length === count ? 6 : 2;
  });
  return Math.max(...fits);
}

export function search(query: string): Found {
  const corrected: Found['corrected'] = [];
  const readings = wordsIn(query)
    .slice(0, MOST_WORDS)
    .map((word) => {
      const meanings = meaningsOf(word);
      const corrections = meanings.length ? [] : correctionsOf(word);
      if (corrections[0]) corrected.push([word, corrections[0]]);
      return new Set([word, ...meanings, ...corrections].map(stemOf));
    });
  const queries = readings.map((stems) => ({ queries: [...stems], combineWith: 'OR' as const }));
  const find = (combineWith: 'AND' | 'OR'): Entry[] =>
    course
      .search(
        { queries, combineWith },
        {
          ...asTyped,
          boost: { title: 4, otherNames: 3, within: 0.7 },
          bm25: { k: 1.2, b: 0.3, d: 0.5 },
        },
      )
      // That a lesson's title matches is no reason to list all that is in it.
      .filter(({ match }) =>
        Object.values(match)
          .flat()
          .some((field) => field !== 'within'),
      )
      .map(({ id, score }) => {
        const entry = entries[id] as Entry;
        const fit = closeness(entry, readings.length, (word, nth) => !!readings[nth]?.has(word));
        return { entry, score: Math.sqrt(score) * fit * KIND_WEIGHTS[entry.kind] };
      })
      .sort((a, b) => b.score - a.score)
      .map(({ entry }) => entry);
  const whole = find('AND');
  const found = whole.length ? whole : find('OR');
  return {
    // A paragraph may define several terms.
    entries: found.filter((entry, at) => found.findIndex(({ link }) => link === entry.link) === at),
    words: new Set(readings.flatMap((words) => [...words])),
    corrected,
    isPartial: !whole.length,
  };
}
