import { button, expect, narration, test } from './support.js';

test('on a phone, the clean-up shows its new rules and where they come from', async ({
  open,
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 640 });
  const figure = await open('chomsky-normal-form/cnf-nullable-then-unit');
  await figure.getByRole('slider').press('ArrowRight');
  await expect(narration(figure)).toContainText('That adds S → A C | C and A → a b');
  await expect(figure.getByText('from A A C')).toBeVisible();
});

test('how to type a wildcard is folded away, and opens', async ({ open, page }) => {
  await open('construction-techniques/tm-wildcards');
  const meaning = page.getByRole('cell', { name: 'any symbol but this' });
  await expect(meaning).toBeHidden();
  await page.getByText('How to read and type wildcards').click();
  await expect(meaning).toBeVisible();
});

test('the multiplier is graded, and an adder does not pass for it', async ({ open }) => {
  const exercise = await open('computing-functions/tm-multiply');
  await button(exercise, 'Text').click();
  await exercise
    .getByRole('textbox', { name: 'Your answer' })
    .fill('start p\naccept f\np, 0 -> q, B, R\np, 1 -> f, B, R\nq, 0 -> q, 0, R\nq, 1 -> f, 0, R');
  await button(exercise, 'Check').click();
  await expect(exercise.locator('.verdict')).toContainText(/On (01|10)\b/);
});
