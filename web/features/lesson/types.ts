// A lesson as site/compile-lesson.ts makes it.

import type { Layouts } from '../../figure/diagram/shape.ts';
import type { Example, Exercise } from '../../kit/job.ts';

/** Check my working, find the slip, a pumping game, generated problems. */
export type PracticeKind = 'working' | 'slip' | 'pumping' | 'problem';

export type Part =
  | { type: 'prose'; html: string }
  | { type: 'figure'; example: Example }
  | { type: 'walkthrough'; examples: Example[]; tall: boolean }
  | { type: 'exercise'; exercises: Exercise[] }
  | { type: 'practice'; kind: PracticeKind; examples: Example[] };

export function blocksOf(part: Part): (Example | Exercise)[] {
  if (part.type === 'prose') return [];
  if (part.type === 'figure') return [part.example];
  return part.type === 'exercise' ? part.exercises : part.examples;
}

export interface Lesson {
  title: string;
  summary: string;
  parts: Part[];
  /** Of the leading examples' diagrams, by the key of their shape. */
  layouts: Record<string, Layouts>;
}

export interface LessonEntry {
  id: string;
  title: string;
  summary: string;
  load(): Promise<Lesson>;
}

export interface Chapter {
  title: string;
  lessons: LessonEntry[];
  /** Its methods on one page. The id is the chapter's. */
  summary: LessonEntry;
}

export interface PracticeEntry {
  kind: PracticeKind;
  /** The id of the lesson that holds it, and the title of that lesson's chapter. */
  lesson: string;
  chapter: string;
  example: Example;
}
