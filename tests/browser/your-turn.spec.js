import { button, expect, expectAccessible, goToStep, narration, test } from './support.js';

test('a wrong answer is told why, then hinted, then shown', async ({ open, page }) => {
  const figure = await open('subset-construction/subset-four-states');
  await button(figure, 'Your turn').click();
  await goToStep(figure, 7);
  await expect(figure.locator('td[data-mark=asked]')).toBeEmpty();
  await expect(figure.locator('tbody tr')).toHaveCount(4);

  await figure.getByLabel('Your answer').fill('q3');
  await button(figure, 'Check').click();
  await expect(narration(figure)).toContainText('q3 goes to q0 on a, and q0 is missing');
  await expect(button(figure, 'Show me')).toHaveCount(0);
  await button(figure, 'Hint').click();
  await expect(narration(figure)).toContainText('Follow every a-arrow out of q2 and q3');
  await expectAccessible(page);
  await button(figure, 'Show me').press('Enter');
  await expect(figure.locator('td[data-mark=made]')).toHaveText('{q0,q3}');
});

test('a whole table is worked by tapping and typing', async ({ open }) => {
  const figure = await open('subset-construction/subset-adds-a-trap');
  const field = figure.getByLabel('Your answer');
  const chips = figure.getByRole('group', { name: 'Choices' });
  const answers = [
    () => figure.locator('.input .node', { hasText: 'q0' }).click(),
    () => chips.getByRole('button').nth(1).click(),
    () => button(chips, '∅').click(),
    () => field.fill('{ q_1 }'),
    () => field.fill('q1'),
    () => field.fill('{}'),
    () => field.fill('∅'),
    () => figure.locator('tbody th', { hasText: '{q1}' }).click(),
  ];
  for (const give of answers) {
    await give();
    await button(figure, 'Check').click();
    await expect(narration(figure)).toContainText('Right.');
    await button(figure, 'Continue').press('Enter');
  }
  await expect(narration(figure)).toContainText('8 of 8 right');
});

test('every choice and the NFA are in sight when the accepting rows are asked', async ({
  open,
}) => {
  const figure = await open('subset-construction/subset-four-states');
  await button(figure, 'Your turn').click();
  await goToStep(figure, 23);
  await expect(figure.locator('.input .inner')).toHaveCount(2);
  await expect(button(figure, 'none')).toBeInViewport({ ratio: 1 });
});

test('Enter checks and carries on, and a second tap takes a state back', async ({ open }) => {
  const figure = await open('subset-construction/subset-contains-01');
  const field = figure.getByLabel('Your answer');
  await field.fill('q0');
  await field.press('Enter');
  await expect(narration(figure)).toContainText('Right.');
  await field.press('Enter');
  await field.fill('{q2, q1}');
  await figure.locator('.input .node', { hasText: 'q2' }).click();
  await figure.locator('.input .node', { hasText: 'q0' }).click();
  await expect(field).toHaveValue('q1, q0');
  await field.press('Enter');
  await expect(narration(figure)).toContainText('Right.');
});
