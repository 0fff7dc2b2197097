import { button, expect, expectAccessible, narration, test } from './support.js';

const verdict = (block) => block.locator('.verdict [aria-live]');

async function append(exercise, text) {
  const field = exercise.getByRole('textbox', { name: 'Your answer' });
  await field.fill((await field.inputValue()) + text);
}

test('a grammar is found wanting, and mended with the symbol keys', async ({ open }) => {
  const exercise = await open('derivations-trees-and-ambiguity/grammar-matched-a-b');
  await expect(exercise.getByLabel('Your answer')).toHaveAttribute('aria-invalid', 'false');
  await append(exercise, 'a S b');
  await button(exercise, 'Check').click();
  await expect(verdict(exercise)).toContainText('does not generate the empty word');
  await button(exercise, 'Hint').click();
  await expect(verdict(exercise)).toContainText('It needs a way to stop');

  for (const key of '|ε') await button(exercise, key).click();
  await button(exercise, 'Check').click();
  await expect(verdict(exercise)).toContainText(/✓.*every word up to length \d+/);
  await button(exercise, 'Show an answer').click();
  await expect(exercise.locator('.reference')).toContainText('a S b');
});

test('a PDA is begun from its starter, watched and mended', async ({ open, page }) => {
  const exercise = await open('pushdown-automata/pda-matched-a-b');
  await button(exercise, 'Text').click();
  await append(exercise, 'q0, a, ε -> q0, A\nq0, b, A -> q1, ε\nq1, ε, Z0 -> qf, Z0\n');
  await button(exercise, 'Check').click();
  await expect(verdict(exercise)).toContainText('Your PDA rejects aabb');
  await button(exercise, 'Hint').click();
  await expect(exercise.locator('.node[data-mark=read]')).toHaveCount(1);
  await button(exercise, 'Watch aabb run').click();
  await exercise.getByRole('slider').press('End');
  await expect(narration(exercise)).toContainText('rejected');
  await expectAccessible(page);

  await append(exercise, 'q1, b, A -> q1, ε');
  await button(exercise, 'Check').click();
  await expect(verdict(exercise)).toContainText('✓');
});
