// Gives the page the course as modules, which web/virtual.d.ts describes. `virtual:course` is the
// table of contents, with each lesson in a chunk of its own.
import { readFileSync } from 'node:fs';
import { instance } from '@viz-js/viz';
import type { HtmlTagDescriptor, Plugin, Rollup } from 'vite';
import { loadEngine, wholeModule } from '../wasm/engine.ts';
import type { Lists, Success } from '../wasm/index.ts';
import type { PracticeEntry } from '../web/features/lesson/types.ts';
import { TOPICS } from '../web/pages/exam/topics.ts';
import { type Course, type CourseLesson, compileCourse, lessonsOf } from './course.ts';
import { partCutter } from './engine-part.ts';
import { searchCode } from './search-index.ts';

const LESSON = 'virtual:lesson/';

const moduleOf = (file: string): string => LESSON + file.replace(/\.md$/, '');
const repliesOf = (file: string, lot: number): string => `${moduleOf(file)}/first-replies-${lot}`;
const importCode = (id: string): string => `import(${JSON.stringify(id)}).then((m) => m.default)`;

/** Gives a lesson's part of the engine to the bundler, and returns code for its address. */
type EmitPart = (lesson: CourseLesson) => string;

function courseCode({ home, chapters }: Course, _: Lists, emitPart: EmitPart): string {
  const expectCode = (lesson: CourseLesson): string => {
    const { file, firstReplies, blockIds } = lesson;
    const lots = firstReplies.map((_, lot) => `() => ${importCode(repliesOf(file, lot))}`);
    return blockIds.length ? `expectReplies(${lots}); expectPart(${emitPart(lesson)});` : '';
  };
  const entryCode = (entry: CourseLesson): string => {
    const { title, summary } = entry.lesson;
    return `{ ...${JSON.stringify({ id: entry.id, title, summary })},
      load() { ${expectCode(entry)} return ${importCode(moduleOf(entry.file))}; } }`;
  };
  const entries = chapters.map(
    ({ title, lessons, summary }) =>
      `{ title: ${JSON.stringify(title)}, lessons: [${lessons.map(entryCode).join(',')}],
        summary: ${entryCode(summary)} }`,
  );
  return `import { expectReplies } from '/kit/engine/first-replies.ts';
    import { expectPart } from '/kit/engine/workers.ts';
    export const home = ${JSON.stringify(home.lesson)};
    export function expectHome() { ${expectCode(home)} }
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

/** Each belongs to the first lesson with a block of its problems. */
function generatorsCode({ chapters }: Course, { generators }: Lists): string {
  const waiting = new Map(Object.entries(generators));
  const entries = chapters.flatMap(({ title: chapter, lessons }) =>
    lessons.flatMap(({ id, lesson }) =>
      lesson.parts
        .flatMap((part) =>
          part.type === 'practice' && part.kind === 'problem' ? part.examples : [],
        )
        .flatMap(({ options: { method = '' } }) => {
          const entry = { method, title: waiting.get(method), lesson: id };
          return waiting.delete(method) ? { ...entry, chapter } : [];
        }),
    ),
  );
  if (waiting.size) throw new Error(`No lesson has a problem block for ${[...waiting.keys()]}.`);
  return `export const generators = ${JSON.stringify(entries)};`;
}

function blocksCode({ chapters }: Course): string {
  const entries = chapters.flatMap(({ lessons }) =>
    lessons.map(({ id, blockIds }) => [id, blockIds]),
  );
  return `export const lessonOfBlock = new Map(${JSON.stringify(entries)}
    .flatMap(([lesson, blocks]) => blocks.map((block) => [block, lesson])));`;
}

function designsCode(course: Course): string {
  const wanted = TOPICS.flatMap(({ exercises = [] }) => exercises);
  const entries = lessonsOf(course).flatMap(({ id, lesson }) =>
    lesson.parts
      .flatMap((part) => (part.type === 'exercise' ? part.exercises : []))
      .filter((exercise) => wanted.includes(exercise.id))
      .map((exercise) => ({ lesson: id, exercise })),
  );
  return `export const designs = ${JSON.stringify(entries)};`;
}

const MODULES: Record<string, (course: Course, lists: Lists, emitPart: EmitPart) => string> = {
  'virtual:course': courseCode,
  'virtual:practice': practiceCode,
  'virtual:blocks': blocksCode,
  'virtual:search': searchCode,
  'virtual:designs': designsCode,
  'virtual:checks': (_, { checks }) => `export const checks = ${JSON.stringify(checks)};`,
  'virtual:generators': generatorsCode,
};

/** A script that asks for the lesson in the address without waiting for the page's own code. */
function aheadCode({ chapters }: Course, bundle: Rollup.OutputBundle): string {
  const fileOf = (id: string): string | undefined =>
    Object.values(bundle).find((file) => file.type === 'chunk' && file.facadeModuleId === `\0${id}`)
      ?.fileName;
  const files = chapters.flatMap(({ lessons }) =>
    lessons.map(({ id, file }) => [id, fileOf(moduleOf(file))]),
  );
  return `{const href = new Map(${JSON.stringify(files)}).get(location.hash.split('/')[2]);
if (href) document.head.append(Object.assign(document.createElement('link'), {rel: 'modulepreload', href}));}`;
}

export function lessons(): Plugin {
  let course: Course;
  let lists: Lists;
  const cutPart = partCutter(readFileSync(wholeModule()));
  return {
    name: 'statewalk-lessons',
    async buildStart(): Promise<void> {
      const engine = await loadEngine();
      lists = (engine.call({ op: 'operations' }) as Success).working as Lists;
      course = compileCourse({ engine, viz: await instance() }, 'lessons');
    },
    generateBundle(_, bundle): void {
      this.emitFile({ type: 'asset', fileName: 'ahead.js', source: aheadCode(course, bundle) });
    },
    transformIndexHtml: (): HtmlTagDescriptor[] => [
      {
        tag: 'script',
        attrs: { async: true, fetchpriority: 'high', src: './ahead.js' },
        injectTo: 'head',
      },
    ],
    resolveId: (id): string | null =>
      Object.hasOwn(MODULES, id) || id.startsWith(LESSON) ? `\0${id}` : null,
    load(id): string | null {
      const code = MODULES[id.slice(1)];
      const emitPart: EmitPart = (entry) => {
        const [name, source] = [`engine-part-${entry.id}.wasm`, cutPart(entry.lesson)];
        return `import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'asset', name, source })}`;
      };
      if (code) return code(course, lists, emitPart);
      if (!id.startsWith(`\0${LESSON}`)) return null;
      const data = lessonsOf(course).flatMap(({ file, lesson, firstReplies }): unknown[] =>
        id === `\0${moduleOf(file)}`
          ? [lesson]
          : firstReplies.filter((_, lot) => id === `\0${repliesOf(file, lot)}`),
      );
      return `export default ${JSON.stringify(data[0])};`;
    },
  };
}
