import { button, expect, expectAccessible, narration, test } from './support.js';

test('a slip is marked in the working, watched and mended', async ({ page, site }) => {
  await page.goto(`${site.url}#/practice/check`);
  const card = page.locator('.working-card');
  const verdict = card.locator('.verdict [aria-live]');
  const working = card.getByLabel('Your working');
  await button(card, 'Try a sample').click();
  await button(card, 'Check').click();
  await expect(verdict).toContainText('line 4');
  await expect(card.locator('.working-sheet mark')).toHaveText('q01');
  await button(card, 'Hint').click();
  await expect(verdict).toContainText('This cell is');
  await button(card, 'Watch it worked').click();
  await expect(narration(card)).not.toBeEmpty();
  await expectAccessible(page);

  await working.fill('a b\n-> A B A\nB B C\n* C D A');
  await expect(verdict).toBeEmpty();
  await button(card, 'Check').click();
  await expect(verdict).toContainText('Right so far');

  await page.getByLabel('What did you work out?').selectOption('simplify');
  await expect(page).toHaveURL(/check\/simplify$/);
  await card.getByLabel('The expression').fill('(a*)*');
  await working.fill('= a*(');
  await button(card, 'Check').click();
  await expect(card.getByRole('alert')).toContainText('Line 1');
  await working.fill('= a*');
  await button(card, 'Check').click();
  await expect(verdict).toContainText('✓');

  await page.getByLabel('What did you work out?').selectOption('subset');
  await expect(working).toHaveValue(/C D A/);
  await page.goto(`${site.url}#/lesson/partition-refinement/working-partition`);
  await expect(working).toHaveValue(/^P0/);
  await button(card, 'Check').click();
  await expect(verdict).toContainText('can still be split');
});
