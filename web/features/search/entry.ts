// What can be found, as site/search-index.ts lists it.
import type { Options } from 'minisearch';
import { formsOf, wordsIn } from './words.ts';

/** With how much a match in each counts. */
export const KIND_WEIGHTS = {
  Lesson: 3,
  Definition: 2,
  Page: 2,
  Section: 1.4,
  'Endless problems': 1.2,
  'Check my working': 1.1,
  Summary: 0.8,
  Example: 0.6,
  Exercise: 0.6,
  'Find the slip': 0.5,
  'Pumping game': 0.6,
};

export interface Entry {
  kind: keyof typeof KIND_WEIGHTS;
  title: string;
  otherNames: string[];
  /** The title of the lesson or chapter that holds it. */
  within: string;
  text: string;
  link: string;
}

/** Stands in a text for the reader's sign of union. */
export const UNION_MARK = '⊞';

/** A document's id is its entry's position. */
export const INDEXING: Options = {
  fields: ['title', 'otherNames', 'within', 'text'],
  tokenize: wordsIn,
  processTerm: formsOf,
};
