import { button, expect, expectAccessible, test } from './support.js';

const HEAD = 'tm\nstart q0\nblank B\naccept done\n';

test('a function is found wrong, its tapes compared, and its run watched', async ({
  open,
  page,
}) => {
  const exercise = await open('computing-functions/tm-add-two');
  await button(exercise, 'Text').click();
  const answer = exercise.getByLabel('Your answer');
  await expect(answer).toHaveValue(new RegExp(`^${HEAD}`));
  await answer.fill(`${HEAD}q0, * -> more, 0, R\nmore, * -> done, 0, S`);
  await button(exercise, 'Check').click();
  const rows = exercise.getByRole('table', { name: 'Tapes' }).getByRole('row');
  await expect(rows).toHaveText(['Input0', 'Expected000', 'Yours00']);
  await expect(exercise.locator('.differs')).toHaveCount(1);
  await button(exercise, 'Watch 0 run').click();
  await expect(exercise.getByRole('figure', { name: '0 should leave 000' })).toBeVisible();
  await expect(exercise.getByRole('slider').first()).toBeVisible();
  await expectAccessible(page);

  await answer.fill(`${HEAD}q0, 0 -> q0, R\nq0, B -> more, 0, R\nmore, B -> done, 0, S`);
  await expect(rows).toHaveCount(0);
  await button(exercise, 'Check').click();
  await expect(exercise.locator('.verdict')).toContainText('✓');
});

test('an answer runs on any input, and one that never halts is told so', async ({ open }) => {
  const exercise = await open('designing-recognisers/tm-at-least-one-one');
  await button(exercise, 'Text').click();
  await exercise.getByLabel('Your answer').fill(`${HEAD}q0, * -> q0, R\nq0, 1 -> done, S`);
  await exercise.getByLabel('An input to try').fill('001');
  await button(exercise, 'Run').click();
  await expect(exercise.getByRole('figure', { name: '001 on your answer' })).toBeVisible();
  await button(exercise, 'Check').click();
  await expect(exercise.locator('.verdict')).toContainText('never halts');
  await expect(exercise.getByRole('figure')).toHaveCount(0);
});
