// The lessons' parts of the engine, as the site has them. It needs `npm run build`.
import { readdirSync, readFileSync } from 'node:fs';
import { instance } from '@viz-js/viz';
import { expect, test } from 'vitest';
import { compileCourse, lessonsOf } from '../../site/course.ts';
import { engineOf } from '../../wasm/engine.ts';
import { firstLeg, withOptions } from '../../web/figure/run/legs.ts';
import { engine } from '../engine/support/engine.js';

const course = compileCourse({ engine, viz: await instance() }, 'lessons');
const lessons = lessonsOf(course).filter(({ blockIds }) => blockIds.length);

const asThePageAsks = (example) =>
  firstLeg(withOptions({ ...example, output: 'steps' }, { unionSign: '∪', emptyWord: 'λ' }));

const shownIn = ({ lesson }) =>
  lesson.parts.flatMap((part) => (part.type === 'walkthrough' ? part.examples[0] : []));

function firstAnswers(request) {
  const { steps } = engine.call(request);
  const step = steps.findIndex(({ question }) => question);
  const solutions = steps.flatMap(({ question }) => question?.solution ?? []);
  return solutions
    .slice(0, 2)
    .map((answer) => ({ ...withOptions(request, { step, answer }), output: 'facts' }));
}

function loadPart({ id }) {
  const name = new RegExp(`^engine-part-${id}-[\\w-]{8}\\.wasm$`);
  const file = readdirSync('dist/assets').find((each) => name.test(each));
  return engineOf(readFileSync(`dist/assets/${file}`));
}

test.each(lessons)('the part for $id shows its walkthroughs and judges them', async (lesson) => {
  const part = await loadPart(lesson);
  const shown = shownIn(lesson).map(asThePageAsks);
  for (const request of [...shown, ...shown.filter(({ turn }) => turn).flatMap(firstAnswers)])
    expect(part.call(request), request.id).toEqual(engine.call(request));
});

test('asked for another lesson, a part gives the right reply or the error `internal`', async () => {
  const part = await loadPart({ id: 'subset-construction' });
  const served = new Set();
  for (const request of lessons.flatMap(shownIn).map(asThePageAsks)) {
    const reply = part.call(request);
    if (reply.ok) served.add(request.op);
    if (reply.error?.code !== 'internal') expect(reply, request.id).toEqual(engine.call(request));
  }
  expect(served).toContain('subset');
  expect(served).not.toContain('cnf');
});
