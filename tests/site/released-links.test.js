// Addresses that were released lead to the same thing for good.
import { readdirSync } from 'node:fs';
import { lessonOfBlock } from 'virtual:blocks';
import { designs } from 'virtual:designs';
import { expect, test } from 'vitest';
import { readChoices } from '../../web/pages/exam/choices.ts';
import { setPaper } from '../../web/pages/exam/paper.ts';
import { TOPICS } from '../../web/pages/exam/topics.ts';
import released from '../fixtures/addresses-1.json';

test('every lesson is still there, and every block is in some lesson', () => {
  const lessons = readdirSync('lessons', { recursive: true }).map(
    (file) => /\d+-([\w-]+)\.md$/.exec(file)?.[1],
  );
  expect(lessons).toEqual(expect.arrayContaining(Object.keys(released.lessons)));
  const blocks = Object.values(released.lessons).flatMap((ids) => ids.split(' '));
  expect(blocks.filter((id) => !lessonOfBlock.has(id))).toEqual([]);
});

test('every exam link sets the same paper', () => {
  for (const [link, questions] of Object.entries(released.papers)) {
    const paper = setPaper(readChoices(link.split('/')));
    const names = paper.map(({ key, exercise }) => exercise?.id ?? `${key.method}/${key.seed}`);
    expect(names.join(' '), link).toBe(questions);
  }
  const drawn = TOPICS.flatMap(({ exercises = [] }) => exercises);
  expect(designs.map(({ exercise }) => exercise.id).sort()).toEqual(drawn.sort());
});
