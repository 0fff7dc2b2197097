// All that the search can find, and its index.
import { readFileSync } from 'node:fs';
import MiniSearch from 'minisearch';
import { parse as parseYaml } from 'yaml';
import type { Lists } from '../wasm/index.ts';
import { blocksOf, type Part } from '../web/features/lesson/types.ts';
import { type Entry, INDEXING } from '../web/features/search/entry.ts';
import { capitalised } from '../web/kit/wording.ts';
import { WAYS } from '../web/pages/practice/ways.ts';
import { termsIn } from './anchors.ts';
import type { Course, CourseLesson } from './course.ts';
import { plainText } from './plain-text.ts';

type Listed = Omit<Entry, 'otherNames'>;

const PROGRESS: Listed = {
  kind: 'Page',
  title: 'Your progress',
  within: 'Practice',
  text: 'At the foot of Practice: save all your work to a file as a backup, add it to another device, or undo what was deleted or replaced.',
  link: '#/practice',
};

const WORKBENCH: Listed = {
  kind: 'Page',
  title: 'Workbench',
  within: '',
  text: 'Draw or type your own automaton, expression or grammar. Run, convert and compare it, open and save JFLAP files, share it, or export it as an image or as TikZ for LaTeX.',
  link: '#/workbench',
};

/** Without the folded answers, which a snippet would give away. */
const proseOf = ({ lesson }: CourseLesson): string =>
  lesson.parts
    .map((part) => (part.type === 'prose' ? part.html : ''))
    .join('')
    .replace(/<details><summary>Answer.*?<\/details>/gs, '');

function kindOf(part: Part): Entry['kind'] {
  if (part.type !== 'practice') return part.type === 'exercise' ? 'Exercise' : 'Example';
  if (part.kind === 'slip') return 'Find the slip';
  return part.kind === 'pumping' ? 'Pumping game' : 'Exercise';
}

function entriesOf(source: CourseLesson, chapter: string): Listed[] {
  const { title: within, summary, parts } = source.lesson;
  const link = `#/lesson/${source.id}`;
  const html = proseOf(source);
  const [opening = '', ...sections] = html.split(/(?=<h[23] )/);
  const inside = (kind: Entry['kind'], id: string, title: string, body = ''): Listed => ({
    kind,
    title,
    within,
    text: plainText(body),
    link: `${link}/${id}`,
  });
  return [
    {
      kind: 'Lesson',
      title: within,
      within: chapter,
      text: `${summary} ${plainText(opening)}`,
      link,
    },
    ...sections.map((section) => {
      const [, id = '', heading = '', body] = /id="(.*?)">(.*?)<\/h[23]>(.*)/s.exec(section) ?? [];
      return inside('Section', id, plainText(heading), body);
    }),
    ...[...html.matchAll(/(<blockquote>\s*)?<p id="(.*?)">(.*?)<\/p>/gs)].flatMap(
      ([, quote, id = '', body = '']) =>
        termsIn(body, !!quote).map((term) =>
          inside(
            'Definition',
            id,
            /^[a-z]/.test(term) ? capitalised(term) : term,
            body.replace('<strong>Definition.</strong>', ''),
          ),
        ),
    ),
    ...parts.flatMap((part) =>
      blocksOf(part).map((block) =>
        inside(kindOf(part), block.id, block.title, 'task' in block ? block.task : ''),
      ),
    ),
  ];
}

function practiceEntries({ chapters }: Course, { checks, generators }: Lists): Listed[] {
  const page = (kind: Entry['kind'], title: string, path: string, text: string): Listed => ({
    kind,
    title,
    within: '',
    text,
    link: `#/practice/${path}`,
  });
  return [
    ...WAYS.map(({ path, title, summary }) => page('Page', title, path, summary)),
    ...Object.entries(generators).map(([method, title]) =>
      page(
        'Endless problems',
        title,
        `problem/${method}`,
        'Practise on a fresh problem each time, at three levels.',
      ),
    ),
    ...checks.map(({ name, title }) =>
      page(
        'Check my working',
        title,
        `check/${name}`,
        'Check your own working, and see where it first goes wrong.',
      ),
    ),
    ...chapters.map(({ summary }) =>
      page(
        'Summary',
        summary.lesson.title,
        `summary/${summary.id}`,
        `A cheat sheet for revision. ${summary.lesson.summary}`,
      ),
    ),
  ];
}

function otherNamer(file: string): (title: string) => string[] {
  const names = Object.entries(parseYaml(readFileSync(file, 'utf8')) as Record<string, string>);
  const plain = (text: string): string => ` ${text.toLowerCase().replaceAll('’', "'")}`;
  return (title) =>
    names.flatMap(([phrase, others]) => {
      const isNamed = phrase.startsWith('=')
        ? plain(title) === plain(phrase.slice(1))
        : plain(title).includes(plain(phrase));
      return isNamed ? others.split(', ') : [];
    });
}

export function searchCode(course: Course, lists: Lists): string {
  const namesOf = otherNamer('lessons/other-names.yaml');
  const entries: Entry[] = [
    ...course.chapters.flatMap(({ title, lessons }) =>
      lessons.flatMap((lesson) => entriesOf(lesson, title)),
    ),
    ...practiceEntries(course, lists),
    PROGRESS,
    WORKBENCH,
  ].map((entry) => ({ ...entry, otherNames: namesOf(entry.title) }));
  const chapterOf = (link: string): string =>
    course.chapters.find(({ lessons }) => lessons.some(({ id }) => id === link.split('/')[2]))
      ?.title ?? '';
  const index = new MiniSearch(INDEXING);
  index.addAll(
    entries.map((entry, id) => ({
      ...entry,
      id,
      within: [entry.within, chapterOf(entry.link)].flatMap((title) => [title, ...namesOf(title)]),
    })),
  );
  return `export const entries = ${JSON.stringify(entries)};
    export const index = ${JSON.stringify(JSON.stringify(index))};`;
}
