// The questions of a mock exam, which follow from the choices in its link.

import { designs } from 'virtual:designs';
import { methodNamed } from '../../features/practice/problems/methods.ts';
import { type ProblemKey, SEED_RANGE } from '../../features/practice/problems/problem-key.ts';
import type { Exercise } from '../../kit/job.ts';
import { BUILDS } from '../../kit/kinds/kinds.ts';
import { type Choices, chosenTopics } from './choices.ts';

export type Question = { title: string; method: string; lesson: string } & (
  | { key: ProblemKey; exercise?: undefined }
  | { key?: undefined; exercise: Exercise }
);

function hash(text: string): number {
  let bits = 0;
  for (const character of text) {
    bits = Math.imul(bits ^ character.charCodeAt(0), 0x9e3779b1);
    bits ^= bits >>> 15;
  }
  return bits >>> 0;
}

const shuffled = (names: string[], seed: number): string[] =>
  names.toSorted((a, b) => hash(`${seed} ${a}`) - hash(`${seed} ${b}`));

/** Every method once before any comes twice. */
function generated(methods: string[], { level, length, seed }: Choices): Question[] {
  const order = shuffled(methods, seed).flatMap((name) => methodNamed(name) ?? []);
  return Array.from({ length }, (_, round) =>
    order.map(({ method, title, lesson }) => {
      const key = { method, level, seed: (hash(`${seed} ${method}`) + round) % SEED_RANGE };
      return { title, method, lesson, key };
    }),
  ).flat();
}

/** Those of the level first, then the nearest. */
function designed(ids: string[], { level, seed }: Choices): Question[] {
  const distance = (id: string): number =>
    Math.abs(Math.floor((3 * ids.indexOf(id)) / ids.length) + 1 - level);
  return shuffled(ids, seed)
    .sort((a, b) => distance(a) - distance(b))
    .flatMap((id) => designs.find(({ exercise }) => exercise.id === id) ?? [])
    .map(({ lesson, exercise }) => {
      const { build } = exercise.options;
      return { title: BUILDS.get(build)?.skill ?? '', method: `build-${build}`, lesson, exercise };
    });
}

/** Chapters give a question each in turn. It falls short only if the exercises run out. */
export function setPaper(choices: Choices): Question[] {
  const topics = chosenTopics(choices.codes);
  const pools = topics.map(({ methods = [], exercises = [] }) => [
    ...generated(methods, choices),
    ...designed(exercises, choices),
  ]);
  const codes = topics.map(({ code }) => code);
  const turns = shuffled(codes, choices.seed);
  const dealt = Array.from({ length: choices.length }, (_, round) =>
    turns.flatMap((code) => pools[codes.indexOf(code)]?.[round] ?? []),
  );
  const taken = dealt.flat().slice(0, choices.length);
  return pools.flat().filter((question) => taken.includes(question));
}
