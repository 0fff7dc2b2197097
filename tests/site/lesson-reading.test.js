// The whole course, as a reader meets it.
import { instance } from '@viz-js/viz';
import { expect, test } from 'vitest';
import { compileCourse, lessonsOf } from '../../site/course.ts';
import { unshippedCharacters } from '../../site/fonts.ts';
import { markdown } from '../../site/markdown.ts';
import { runsOf } from '../../web/figure/scene/typeset.ts';
import { engine } from '../engine/support/engine.js';
import { stubStorage } from './support/storage.js';

const replies = [];
function call(request) {
  replies.push(engine.call(request));
  return replies.at(-1);
}
const course = compileCourse({ engine: { call }, viz: await instance() }, 'lessons');
const lessons = lessonsOf(course);
const blocksOf = (part) => part.exercises ?? part.examples ?? (part.example ? [part.example] : []);

stubStorage();
const { chooseConvention, proseInOwnSigns } = await import('../../web/kit/settings/conventions.ts');
chooseConvention('emptyWord', 'λ');
chooseConvention('unionSign', '∪');

/** Without the raised + of "one or more". */
const textOf = (html) =>
  proseInOwnSigns(html)
    .replace(/<sup>\+<\/sup>|<mo[^>]*>\+<\/mo>(?=<\/msup>)/g, '')
    .replace(/<\/(p|li|td|th|pre)>/g, ' ')
    .replace(/<[^>]*>/g, '')
    .normalize('NFKC');

/** Sums of numbers are written in digits and these letters. The grammars of arithmetic have a terminal +. */
const ARITHMETIC = /(?<=[\di-npr|)!]\s?)\+(?=\s?\(?[\ddi-npr|])/g;
const LOOKS_LIKE_UNION = /[∗*λ∅].{0,2}\+|\+.{0,3}[∗*λ∅]|\([01]\+[01]\)|0\d\+/;
const TERMINAL_PLUS = /id\+id\*id|a\+a\+a|E\+T|(?<=\s)\+(?=[\s,.])/g;

test.each(lessons)('$id keeps no ε and no union + when ∪ and λ are chosen', ({ lesson }) => {
  const blocks = lesson.parts.flatMap(blocksOf);
  const html = [...lesson.parts.map((part) => part.html), ...blocks.map(({ task }) => task)];
  const titles = [lesson.title, lesson.summary, ...blocks.map(({ title }) => title)];
  const text = html.filter(Boolean).map(textOf).join(' ').replace(TERMINAL_PLUS, '');
  expect(text).not.toMatch(/[εϵ]/);
  expect(text.match(LOOKS_LIKE_UNION)).toBeNull();
  expect(text.replace(ARITHMETIC, '').match(/.{0,20}\+.{0,20}/g)).toBeNull();
  // A title is plain text, in which a union cannot be marked.
  expect(titles.filter((title) => title.includes('+'))).toEqual([]);
});

test('a union follows the reader in maths, tables and code, and a sum does not', () => {
  const source = '$a \\union b^+$, $n + 1$\n\n| `re:a+ε` |\n|-|\n\n```re\n= a+b^+\n```';
  expect(textOf(markdown.render(source)).replace(/\s+/g, ' ')).toBe('a∪b, n+1 a∪λ = a∪b ');
});

test('the fonts have every character of the lessons and their figures, or it is typeset', () => {
  expect(unshippedCharacters(JSON.stringify([course, replies]))).toEqual(['ᴿ']);
  expect(runsOf('Lᴿ')).toContainEqual({ text: 'R', style: 'sup' });
  expect(unshippedCharacters(markdown.render('$\\mathtt{a}^0$'))).toEqual(['𝚊']);
});

/** A language's words up to length 4: models that differ here need not be compared. */
function firstWords(text) {
  const reply = engine.call({
    op: 'words',
    inputs: [text],
    options: { maxLength: 4 },
    output: 'facts',
  });
  return reply.ok ? reply.facts.words.join() : undefined;
}

const formulasIn = (html = '') =>
  [...html.matchAll(/<code class="formula">(.*?)<\/code>/g)].map(([, formula]) =>
    formula.replaceAll('<sup>', '^').replace(/<[^>]*>/g, ''),
  );

function modelsOf({ op, inputs, options }) {
  const isConversion = !['run', 'words', 'equivalent', 'parse'].includes(op);
  const result = isConversion && engine.call({ op, inputs, options, output: 'model' }).text;
  return result ? [...inputs, result] : inputs;
}

/** A slip's moral mends its answer, so its problem gives away an answer of any kind. */
function shownBy(part) {
  if (part.type === 'prose') return formulasIn(part.html).map((text) => ({ id: text, text }));
  if (part.type === 'exercise' || (part.kind && part.kind !== 'slip')) return [];
  return blocksOf(part).flatMap((block) =>
    part.kind
      ? [{ id: block.id, text: block.inputs[0], isSlip: true }]
      : modelsOf(block).map((text) => ({ id: block.id, text })),
  );
}

function givesAway({ text, isSlip }, { reference, options }) {
  const asked = isSlip ? { build: 'any' } : options;
  const reply = engine.call({
    op: 'grade',
    inputs: [text, reference],
    options: asked,
    output: 'facts',
  });
  return reply.ok && reply.facts.correct;
}

test('no exercise can be passed by copying what came before it', () => {
  const copies = [];
  let shown = [];
  for (const { lesson } of lessons) {
    shown = shown.filter(({ isSlip }) => !isSlip);
    for (const part of lesson.parts) {
      for (const exercise of part.exercises ?? []) {
        const words = firstWords(exercise.reference);
        const source = shown.find((each) => each.words === words && givesAway(each, exercise));
        if (source) copies.push(`${exercise.id} copies ${source.id}`);
      }
      shown.push(...shownBy(part).map((each) => ({ ...each, words: firstWords(each.text) })));
    }
  }
  expect(copies).toEqual([]);
}, 60_000);
