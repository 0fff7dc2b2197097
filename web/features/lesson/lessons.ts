import { chapters } from 'virtual:course';
import type { LessonEntry } from './types.ts';

export const LESSONS = chapters.flatMap(({ title, lessons }) =>
  lessons.map((lesson) => ({ ...lesson, chapter: title })),
);

export const lessonNamed = (name: string | undefined): LessonEntry | undefined =>
  LESSONS.find(({ id }) => id === name);
