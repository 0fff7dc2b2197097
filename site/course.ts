// All the lessons of a folder, by chapter, checked against each other.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { capitalised } from '../web/kit/wording.ts';
import { addAnchors } from './anchors.ts';
import { type CompiledLesson, compileLesson, type Tools } from './compile-lesson.ts';

export interface CourseLesson extends CompiledLesson {
  id: string;
  file: string;
  source: string;
  /** The ids of its headings and definitions. */
  anchors: string[];
}

export interface Course {
  home: CourseLesson;
  chapters: { title: string; lessons: CourseLesson[]; summary: CourseLesson }[];
}

const numbered = (folder: string): string[] =>
  readdirSync(folder)
    .filter((name) => /^\d+-/.test(name))
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));

const idOf = (name: string): string => name.replace(/^\d+-|\.md$/g, '');

function chapterTitle(name: string): string {
  return capitalised(idOf(name).replaceAll('-', ' ').replace('context free', 'context-free'));
}

export const lessonsOf = ({ home, chapters }: Course): CourseLesson[] => [
  home,
  ...chapters.flatMap(({ lessons, summary }) => [...lessons, summary]),
];

function checkIds(lessons: CourseLesson[]): void {
  const owners = new Map<string, string>();
  for (const { id, file, blockIds } of lessons) {
    const kind = file.endsWith('summary.md') ? 'summary' : 'lesson';
    for (const name of [`${kind} ${id}`, ...blockIds.map((blockId) => `block ${blockId}`)]) {
      if (owners.has(name)) throw new Error(`${file}: the ${name} is in ${owners.get(name)} too.`);
      owners.set(name, file);
    }
  }
}

function checkLinks(lessons: CourseLesson[]): void {
  for (const { file, source } of lessons) {
    for (const [link, id, block] of source.matchAll(/#\/lesson\/([\w-]+)(?:\/([\w-]+))?/g)) {
      const target = lessons.find(
        (lesson) => lesson.id === id && !lesson.file.endsWith('summary.md'),
      );
      if (!target || (block && ![...target.blockIds, ...target.anchors].includes(block))) {
        throw new Error(`${file}: the link ${link} leads nowhere.`);
      }
    }
  }
}

export function compileCourse(tools: Tools, folder: string): Course {
  const compile = (name: string, file: string): CourseLesson => {
    const source = readFileSync(file, 'utf8');
    const compiled = { id: idOf(name), file, source, ...compileLesson(tools, file, source) };
    return { ...compiled, anchors: addAnchors(compiled.lesson) };
  };
  const course = {
    home: compile('home.md', join(folder, 'home.md')),
    chapters: numbered(folder).map((chapter) => ({
      title: chapterTitle(chapter),
      lessons: numbered(join(folder, chapter)).map((name) =>
        compile(name, join(folder, chapter, name)),
      ),
      summary: compile(chapter, join(folder, chapter, 'summary.md')),
    })),
  };
  checkIds(lessonsOf(course));
  checkLinks(lessonsOf(course));
  return course;
}
