import { entries, index } from 'virtual:search';
import MiniSearch from 'minisearch';
import { type Entry, INDEXING, KIND_WEIGHTS } from './entry.ts';
import { stemOf, wordsIn } from './words.ts';

export interface Found {
  entries: Entry[];
  /** The words of the course that were matched, which a typing error makes differ from the query's. */
  words: Set<string>;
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

/** A word is taken for a typing error only if the course lacks it: NFA must not find DFA. */
function readingOf(word: string): { queries: string[]; prefix: boolean; fuzzy: number } {
  const stem = stemOf(word);
  const has = (prefix: boolean): boolean => course.search(stem, { ...asTyped, prefix }).length > 0;
  if (has(false)) return { queries: [stem], prefix: stem.length > 3, fuzzy: 0 };
  if (has(true) || word.length < 4) return { queries: [stem], prefix: true, fuzzy: 0 };
  const isNear = word.length < 5 || course.search(word, { ...asTyped, fuzzy: 1 }).length > 0;
  return { queries: [word], prefix: false, fuzzy: isNear ? 1 : 2 };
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
  const readings = wordsIn(query).slice(0, MOST_WORDS).map(readingOf);
  const matches = readings.map(
    (reading) => new Set(course.search(reading, asTyped).flatMap(({ terms }) => terms.map(stemOf))),
  );
  const find = (combineWith: 'AND' | 'OR'): Entry[] =>
    course
      .search(
        { queries: readings, combineWith },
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
        const fit = closeness(entry, matches.length, (word, nth) => !!matches[nth]?.has(word));
        return { entry, score: score * fit * KIND_WEIGHTS[entry.kind] };
      })
      .sort((a, b) => b.score - a.score)
      .map(({ entry }) => entry);
  const whole = find('AND');
  const found = whole.length ? whole : find('OR');
  return {
    // A paragraph may define several terms.
    entries: found.filter((entry, at) => found.findIndex(({ link }) => link === entry.link) === at),
    words: new Set(matches.flatMap((words) => [...words])),
    isPartial: !whole.length,
  };
}
