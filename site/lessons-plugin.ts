// Gives the page `virtual:course`: the table of contents, with each lesson in a chunk of its own.
// `virtual:practice` lists the practice blocks of all the lessons.
import { instance } from '@viz-js/viz';
import type { Plugin } from 'vite';
import { loadEngine } from '../wasm/index.ts';
import type { PracticeEntry } from '../web/lesson/types.ts';
import { type Course, type CourseLesson, compileCourse, lessonsOf } from './course.ts';

const COURSE = 'virtual:course';
const PRACTICE = 'virtual:practice';
const LESSON = 'virtual:lesson/';

const moduleOf = (file: string): string => LESSON + file.replace(/\.md$/, '');

function entryCode({ id, file, lesson: { title, summary } }: CourseLesson): string {
  const load = `() => import(${JSON.stringify(moduleOf(file))}).then((module) => module.default)`;
  return `{ ...${JSON.stringify({ id, title, summary })}, load: ${load} }`;
}

function courseCode({ home, chapters }: Course): string {
  const entries = chapters.map(
    ({ title, lessons, summary }) =>
      `{ title: ${JSON.stringify(title)}, lessons: [${lessons.map(entryCode).join(',')}],
        summary: ${entryCode(summary)} }`,
  );
  return `export const home = ${JSON.stringify(home.lesson)};
    export const chapters = [${entries.join(',')}];`;
}

function practiceCode({ chapters }: Course): string {
  const entries = chapters.flatMap(({ title: chapter, lessons }) =>
    lessons.flatMap(({ id, lesson }) =>
      lesson.parts.flatMap((part): PracticeEntry[] =>
        part.type === 'practice'
          ? part.examples.map((example) => ({ kind: part.kind, lesson: id, chapter, example }))
          : [],
      ),
    ),
  );
  return `export const practice = ${JSON.stringify(entries)};`;
}

export function lessons(): Plugin {
  let course: Course;
  return {
    name: 'statewalk-lessons',
    async buildStart(): Promise<void> {
      course = compileCourse({ engine: await loadEngine(), viz: await instance() }, 'lessons');
    },
    resolveId: (id): string | null =>
      id === COURSE || id === PRACTICE || id.startsWith(LESSON) ? `\0${id}` : null,
    load(id): string | null {
      if (id === `\0${COURSE}`) return courseCode(course);
      if (id === `\0${PRACTICE}`) return practiceCode(course);
      if (!id.startsWith(`\0${LESSON}`)) return null;
      const found = lessonsOf(course).find((entry) => id === `\0${moduleOf(entry.file)}`);
      return `export default ${JSON.stringify(found?.lesson)};`;
    },
  };
}
