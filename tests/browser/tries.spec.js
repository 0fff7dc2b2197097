// What counts as a try, and what a walkthrough keeps of the reader's place.
import { button, expect, goToStep, narration, test } from './support.js';

const missesAt = (page, id) =>
  page.evaluate(
    (key) => JSON.parse(localStorage.getItem(key))?.value.misses,
    `statewalk.tried.${id}`,
  );

test('in Your turn a blank is no try, and a wrong answer counts once', async ({ open, page }) => {
  const figure = await open('subset-construction/subset-four-states');
  await button(figure, 'Your turn').tap();
  await goToStep(figure, 7);
  await button(figure, 'Check').tap();
  await expect(narration(figure)).toContainText('Pick your answer first');
  expect(await missesAt(page, 'subset-four-states')).toBeUndefined();

  const field = figure.getByLabel('Your answer');
  await field.fill('q3');
  await field.press('Enter');
  await expect(narration(figure)).toContainText('Not yet');
  await page.reload();
  await expect(figure.locator('.position')).toContainText('Step 7 of');
  await field.press('Enter');
  await field.fill('q0, q3');
  await field.press('Enter');
  await expect(narration(figure)).toContainText('Right.');
  const draft = await page.evaluate(() => localStorage['statewalk.draft.subset-four-states/turn']);
  expect(JSON.parse(draft).value.content.attempts[6].misses).toBe(1);

  await goToStep(figure, 24);
  await button(figure, 'Again').tap();
  await expect(button(figure, 'Undo')).toBeVisible();
  await page.reload();
  await goToStep(figure, 7);
  await expect(field).toHaveValue('');
  await button(figure, 'Undo').tap();
  await expect(field).toHaveValue('q0, q3');
});

test('nor in an exercise, where a deleted answer comes back', async ({ open, page }) => {
  const exercise = await open('regular-expressions/regex-ends-with-11');
  const [field, verdict] = [exercise.getByLabel('Your answer'), exercise.locator('.verdict')];
  await button(exercise, 'Check').tap();
  await expect(verdict).toContainText('nothing to check');
  await field.fill('11');
  for (let round = 0; round < 2; round++) {
    await button(exercise, 'Check').press('Enter');
    await expect(verdict).toContainText('✗');
    await expect.poll(() => missesAt(page, 'regex-ends-with-11')).toBe(1);
    await page.reload();
  }
  expect(await missesAt(page, 'regex-ends-with-11')).toBe(1);
  await field.fill('');
  await page.reload();
  await button(exercise, 'Undo').tap();
  await expect(field).toHaveValue('11');
});

test('Back finds a run at its move', async ({ open, page }) => {
  const figure = await open('turing-machines/tm-run-both-sides');
  await goToStep(figure, 6);
  await expect(figure.locator('.position')).toContainText('Move 5 of');
  await page.getByRole('link', { name: 'Practice', exact: true }).first().tap();
  await expect(figure).toHaveCount(0);
  await page.goBack();
  await expect(figure.locator('.position')).toContainText('Move 5 of');
});
