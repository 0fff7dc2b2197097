// The questions of a mock exam, which follow from the choices in its link.

import type { Chapter } from '../../features/lesson/types.ts';
import { METHODS } from '../../features/practice/problems/methods.ts';
import {
  levelOrSeedFault,
  type ProblemKey,
  SEED_RANGE,
} from '../../features/practice/problems/problem-key.ts';
import type { Exercise } from '../../kit/job.ts';
import { BUILDS } from '../../kit/kinds/kinds.ts';

interface Topic {
  /** Its name in a link. */
  code: string;
  chapterId: string;
  chapter: string;
  /** Without generators, the questions are the lessons' own exercises of this `build`. */
  build?: string;
}

export const TOPICS: Topic[] = [
  { code: 'fa', chapterId: 'finite-automata', chapter: 'Finite automata' },
  { code: 'regex', chapterId: 'regular-expressions', chapter: 'Regular expressions' },
  { code: 'cfg', chapterId: 'context-free-grammars', chapter: 'Context-free grammars' },
  { code: 'pda', chapterId: 'pushdown-automata', chapter: 'Pushdown automata', build: 'pda' },
  { code: 'tm', chapterId: 'turing-machines', chapter: 'Turing machines', build: 'tm' },
];

export interface Choices {
  codes: string[];
  level: number;
  length: number;
  seed: number;
}

export type Question = { title: string; method: string; lesson: string } & (
  | { key: ProblemKey; exercise?: undefined }
  | { key?: undefined; exercise: Exercise }
);

const MOST_QUESTIONS = 20;

const chosenTopics = (codes: string[]): Topic[] =>
  TOPICS.filter(({ code }) => codes.includes(code));

export const chapterTitles = ({ codes }: Choices): string[] =>
  chosenTopics(codes).map(({ chapter }) => chapter);

export function examId({ codes, level, length, seed }: Choices): string {
  const topics = chosenTopics(codes).map(({ code }) => code);
  return `exam/${topics.join('-')}/${level}/${length}/${seed}`;
}

/** The choices in an address, or a sentence on what is wrong with it. */
export function readChoices([topics = '', level, length = '', seed]: string[]): Choices | string {
  const codes = topics.split('-');
  const unknown = codes.find((code) => !chosenTopics([code]).length);
  if (unknown !== undefined) return `There is no chapter called “${unknown}”.`;
  if (!level || !seed) return 'The link is cut short.';
  if (!/^[1-9]\d?$/.test(length) || Number(length) > MOST_QUESTIONS) {
    return `An exam has 1 to ${MOST_QUESTIONS} questions, but this link has “${length}”.`;
  }
  const numbers = { level: Number(level), length: Number(length), seed: Number(seed) };
  return levelOrSeedFault(level, seed) ?? { codes, ...numbers };
}

function hash(text: string): number {
  let bits = 0;
  for (const character of text) {
    bits = Math.imul(bits ^ character.charCodeAt(0), 0x9e3779b1);
    bits ^= bits >>> 15;
  }
  return bits >>> 0;
}

/** Each item's place depends on its own name alone, so a new item does not reshuffle the rest. */
function shuffled<Item>(items: Item[], seed: number, nameOf: (item: Item) => string): Item[] {
  const rank = (item: Item): number => hash(`${seed} ${nameOf(item)}`);
  return [...items].sort((a, b) => rank(a) - rank(b));
}

/** Every method once before any comes twice. */
function generated({ chapterId }: Topic, { level, length, seed }: Choices): Question[] {
  const methods = METHODS.filter((method) => method.chapterId === chapterId);
  const order = shuffled(methods, seed, ({ method }) => method);
  return Array.from({ length }, (_, round) =>
    order.map(({ method, title, lesson }) => {
      const key = { method, level, seed: (hash(`${seed} ${method}`) + round) % SEED_RANGE };
      return { title, method, lesson, key };
    }),
  ).flat();
}

/** An exercise's level is the third that it falls in, by the length of its reference answer. */
async function designs(
  { build = '', chapterId }: Topic,
  { level, seed }: Choices,
  course: Chapter[],
): Promise<Question[]> {
  const title = BUILDS.get(build)?.skill ?? '';
  const entries = course.find(({ summary }) => summary.id === chapterId)?.lessons ?? [];
  const found = await Promise.all(
    entries.map(async ({ id, load }) =>
      (await load()).parts
        .flatMap((part) => (part.type === 'exercise' ? part.exercises : []))
        .filter(({ options }) => options.build === build)
        .map((exercise) => ({ title, method: `build-${build}`, lesson: id, exercise })),
    ),
  );
  const lines = ({ reference }: Exercise): number => reference.split('\n').length;
  const bySize = found.flat().sort((a, b) => lines(a.exercise) - lines(b.exercise));
  const distance = (question: (typeof bySize)[number]): number =>
    Math.abs(Math.floor((3 * bySize.indexOf(question)) / bySize.length) + 1 - level);
  return shuffled(bySize, seed, ({ exercise }) => exercise.id).sort(
    (a, b) => distance(a) - distance(b),
  );
}

/** Chapters give a question each in turn. It falls short only if the exercises run out. */
export async function setPaper(choices: Choices, course: Chapter[]): Promise<Question[]> {
  const topics = chosenTopics(choices.codes);
  const pools = await Promise.all(
    topics.map((topic) =>
      topic.build ? designs(topic, choices, course) : generated(topic, choices),
    ),
  );
  const turns = shuffled(topics, choices.seed, ({ code }) => code);
  const dealt = Array.from({ length: choices.length }, (_, round) =>
    turns.flatMap((topic) => pools[topics.indexOf(topic)]?.[round] ?? []),
  );
  const taken = dealt.flat().slice(0, choices.length);
  return pools.flat().filter((question) => taken.includes(question));
}
