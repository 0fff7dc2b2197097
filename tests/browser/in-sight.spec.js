// On a small phone the question, what it is about, and the verdict are seen together.
import { outOfSight } from './sight.js';
import { button, expect, goToStep, narration, test } from './support.js';

test.use({ viewport: { width: 360, height: 640 }, reducedMotion: 'reduce' });

const WHOLE = { ratio: 0.98 };

/** Between them, every kind of panel. Each has a wrong answer to its first question. */
const EXAMPLES = {
  'subset-construction/subset-four-states': 'q3',
  'table-filling/minimize-table-six-states': 'q0',
  'partition-refinement/minimize-equal-rows': 'A',
  'chomsky-normal-form/cnf-one-nullable-long-bodies': 'S',
  'derivations-trees-and-ambiguity/derive-zeros-then-ones': 'x',
  'pushdown-automata/pda-run-both-sides': 'x',
  'turing-machines/tm-run-both-sides': 'x',
};

test('a walkthrough shows its ending, and a question with its reason and hint', async ({
  open,
}) => {
  for (const [path, wrong] of Object.entries(EXAMPLES)) {
    const figure = await open(path);
    const player = figure.locator('.player');
    const expectInSight = () =>
      expect.poll(() => figure.evaluate(outOfSight), { message: path }).toEqual([]);
    const { height } = await player.boundingBox();
    await figure.getByRole('slider', { name: 'Step', exact: true }).press('End');
    await expectInSight();
    expect((await player.boundingBox()).height).toBe(height);

    await button(figure, 'Your turn').press('Enter');
    await button(figure, 'Hint').press('Enter');
    await figure.getByLabel('Your answer').fill(wrong);
    await button(figure, 'Check').press('Enter');
    await expect(narration(figure)).toContainText(/Not yet.*Hint/);
    await expectInSight();
  }
});

test('the question and its cell stay above the on-screen keyboard', async ({ open, page }) => {
  const figure = await open('subset-construction/subset-four-states');
  await button(figure, 'Your turn').tap();
  await goToStep(figure, 19);
  await figure.getByLabel('Your answer').focus();
  await page.setViewportSize({ width: 360, height: 350 });
  for (const part of ['.input', 'td[data-mark=asked]', '.narration', '.answer-row'])
    await expect(figure.locator(part)).toBeInViewport(WHOLE);

  await page.setViewportSize({ width: 360, height: 640 });
  await expect(figure.getByRole('group', { name: 'Choices' })).toBeInViewport(WHOLE);
});

test('on its side, a phone shows the figure or the answer beside the words', async ({
  open,
  page,
}) => {
  await page.setViewportSize({ width: 667, height: 331 });
  const figure = await open('subset-construction/subset-four-states');
  await button(figure, 'Your turn').tap();
  for (const part of ['.stage', '.dock']) await expect(figure.locator(part)).toBeInViewport(WHOLE);
  await button(figure, 'Hint').press('Enter');
  await expect.poll(() => figure.evaluate(outOfSight)).toEqual([]);

  const exercise = await open('designing-dfas/dfa-starts-with-1');
  await button(exercise, 'Add state').tap();
  await expect(exercise.locator('.node')).toHaveCount(2);
  await button(exercise, 'Check').tap();
  await expect(exercise.locator('.verdict')).toContainText('✗');
  for (const part of ['.task', '.canvas', '.verdict [aria-live]'])
    await expect(exercise.locator(part)).toBeInViewport(WHOLE);
});

test('a verdict is seen with the task and the answer', async ({ open, page, site }) => {
  const expectSeen = async (card, parts) => {
    for (const part of parts) await expect(card.locator(part).last()).toBeInViewport(WHOLE);
  };
  const expectHeldBelow = async (card, task, answer) => {
    await button(card, 'Check').tap();
    await expect(card.locator('.verdict')).toContainText('✗');
    await expectSeen(card, [task, answer, '.verdict [aria-live]', '.verdict .primary']);
    const { y, height } = await card.locator(answer).last().boundingBox();
    expect(y + height).toBeLessThanOrEqual((await card.locator('.verdict').boundingBox()).y);
  };
  const exercise = await open('designing-recognisers/tm-at-least-one-one');
  await button(exercise, 'Add state').tap();
  await expect(exercise.locator('.node')).toHaveCount(3);
  await expectHeldBelow(exercise, '.task', '.canvas');
  await button(exercise, 'Hint').press('Enter');
  await expectSeen(exercise, ['.task', '.node', '.hint']);

  await page.goto(`${site.url}#/lesson/pumping-lemma/pump-equal-a-then-b`);
  const game = page.locator('#pump-equal-a-then-b');
  await game.getByLabel('Your word').fill('a^p b^p');
  await button(game, 'Play').press('Enter');
  await game.getByLabel('Exponent').fill('2');
  await button(game, 'Pump').press('Enter');
  await expectSeen(game, ['.pump-end p', '.pump-end .pieces', '.pump-language']);

  await page.goto(`${site.url}#/lesson/subset-construction/slip-subset-five-states-second`);
  const slip = page.locator('#slip-subset-five-states-second');
  await slip.locator('.slip-steps button').last().tap();
  await expectSeen(slip, ['.slip-remark p', '.slip-problem']);

  const figure = await open('subset-construction/subset-four-states');
  await button(figure, 'Edit').tap();
  await expectSeen(figure, ['textarea', '.narration', '.to-next']);

  await page.goto(`${site.url}#/practice/problem/subset/2/5`);
  await expectSeen(page, ['.prompt', '.answer-row']);
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('.player-foot')).toHaveCSS('position', 'static');
  await page.emulateMedia({ media: 'screen' });
  const { y } = await button(page, 'Check').boundingBox();
  await button(page, 'Hint').tap();
  await expectSeen(page, ['.stage']);
  expect((await button(page, 'Check').boundingBox()).y).toBeCloseTo(y, -0.5);
  await button(page, 'Whole answer').tap();
  await page.reload();
  await expect(page.getByLabel('Your working')).toBeVisible();

  await page.goto(`${site.url}#/practice/check/cnf`);
  await button(page, 'Try a sample').tap();
  await expectHeldBelow(page, '.working-sheet > :first-child textarea', 'textarea');
});
