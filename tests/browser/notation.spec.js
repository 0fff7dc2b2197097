import { readFileSync } from 'node:fs';
import { button, expect, expectAccessible, goToStep, test } from './support.js';

test('the chosen signs reach prose, figures and editors, and are kept', async ({ open, page }) => {
  const figure = await open('epsilon-moves/subset-with-closures');
  await button(page, 'Notation').click();
  await page.getByRole('radio', { name: 'λ' }).check();
  await page.getByRole('radio', { name: 'a 0/1 column' }).check();
  await expectAccessible(page);
  await page.reload();
  await button(figure, 'Watch').click();
  await goToStep(figure, 13);
  await expect(figure.locator('.work tbody td:last-child')).toHaveText(['0', '0', '1', '1', '1']);
  await button(figure, 'Edit').click();
  await expect(figure.getByRole('textbox', { name: 'NFA' })).toHaveValue(/λ\n.* 0\n/);
  await expect(page.locator('main')).not.toContainText('ε');
});

test('settings stored in format 1 open whole', async ({ open, page }) => {
  const stored = readFileSync('tests/fixtures/settings-1.json', 'utf8');
  await page.addInitScript((value) => localStorage.setItem('statewalk.settings', value), stored);
  const figure = await open('regular-expressions/identity-unroll-star-left');
  await expect(page.locator('.prose .union').first()).toHaveText('∪');
  await button(figure, 'Edit').click();
  await expect(figure.getByRole('textbox').first()).toHaveValue('λ∪rr*');
  await button(page, 'Notation').click();
  await expect(page.getByRole('radio', { name: 'a 0/1 column' })).toBeChecked();
});

test('forbidden storage is said, and the page carries on', async ({ open, page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, 'localStorage', { get: () => JSON.parse('forbidden') });
  });
  await open('subset-construction/subset-four-states');
  await button(page, 'Notation').click();
  await page.getByRole('radio', { name: 'λ' }).check();
  await expect(page.getByText('cannot save it')).toBeVisible();
});

test('the chosen signs reach problem boxes, samples and slips, and outlast an option', async ({
  open,
  page,
  site,
}) => {
  const stored = readFileSync('tests/fixtures/settings-1.json', 'utf8');
  await page.addInitScript((value) => localStorage.setItem('statewalk.settings', value), stored);
  const figure = await open('regular-expressions/identity-unroll-star-left');
  await button(figure, 'Edit').click();
  await figure.getByLabel('Alphabet').fill('r, s');
  await expect(figure.getByRole('textbox').first()).toHaveValue('λ∪rr*');
  await expect(page.locator('.slip-board').first()).toContainText('r ∪ ∅ = r');
  await expect(page.locator('.slip-board').first()).not.toContainText(/[+ε]/);

  await page.goto(`${site.url}#/practice/check/simplify`);
  await button(page, 'Try a sample').click();
  await expect(page.getByLabel('The expression')).toHaveValue('(λ∪a)(λ∪a)*b ∪ b');
  await button(page, 'Check').click();
  await expect(page.locator('.verdict')).toContainText('line 2');
  await page.goto(`${site.url}#/practice/slips/slip-pump-square-lengths`);
  await expect(page.locator('.slip-board')).toContainText('+ k');
});
