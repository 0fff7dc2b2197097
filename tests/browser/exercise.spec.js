import { button, expect, expectAccessible, narration, test } from './support.js';

const verdict = (block) => block.locator('.verdict [aria-live]');

test('a DFA is built in the table, found wrong, watched and mended', async ({ open, page }) => {
  const exercise = await open('designing-dfas/dfa-starts-with-1');
  await button(exercise, 'Table').click();
  await button(exercise, 'Add state').click();
  await exercise.getByLabel('q0 on 1').fill('q7');
  await expect(exercise.getByLabel('q0 on 1')).toHaveAttribute('aria-invalid', 'true');
  await exercise.getByLabel('q0 on 1').fill('q1');
  await exercise.getByLabel('q1 accepts').click();
  await exercise.getByLabel('q1 on 1').click();
  await button(exercise.getByRole('group', { name: 'Symbols' }), 'q1').click();
  await expect(exercise.locator('.edge text')).toHaveCount(2);

  await button(exercise, 'Check').click();
  await expect(verdict(exercise)).toContainText('10');
  await button(exercise, 'Hint').click();
  await expect(exercise.locator('.node[data-mark=read]')).toHaveCount(1);
  await button(exercise, 'Watch 10 run').click();
  await exercise.getByRole('slider').press('End');
  await expect(narration(exercise)).toContainText('rejected');
  await expectAccessible(page);

  await exercise.getByLabel('q1 on 0').fill('q1');
  await expect(verdict(exercise)).toBeEmpty();
  await button(exercise, 'Check').click();
  await expect(verdict(exercise)).toContainText('✓');
});

test('the table and the text are the same answer', async ({ open }) => {
  const exercise = await open('designing-dfas/dfa-starts-with-1');
  await button(exercise, 'Text').click();
  await exercise.getByLabel('Your answer').fill('start s\naccept t\ns, 1 -> s, t');
  await expect(exercise.locator('.node')).toHaveText(['s', 't']);
  await button(exercise, 'Table').click();
  await expect(exercise.getByLabel('s on 1', { exact: true })).toHaveValue('s, t');
  await button(exercise, 'Check').click();
  await expect(verdict(exercise)).toContainText(/✗.*DFA/);
});

test('an expression is typed with the symbol keys', async ({ open }) => {
  const exercise = await open('regular-expressions/regex-ends-with-11');
  for (const key of '(0+1)*11') await button(exercise, key).click();
  await button(exercise, 'Check').click();
  await expect(verdict(exercise)).toContainText('✓');
});
