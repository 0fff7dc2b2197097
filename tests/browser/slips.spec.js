import { button, expect, expectAccessible, test } from './support.js';

test('a slip is missed, hinted at, shown, and found', async ({ page, site }) => {
  const steps = page.locator('.slip-steps > li');
  const pick = (number) =>
    steps
      .nth(number - 1)
      .getByRole('button')
      .click();
  await page.goto(`${site.url}#/practice/slips`);
  await page.getByRole('link', { name: 'Two 1s for each 0' }).first().click();
  await pick(1);
  await expect(steps.first()).toContainText('This step is sound');
  await expect(button(page, 'Hint')).toBeHidden();
  await pick(4);
  await expect(steps.nth(3)).toContainText('in an earlier line');
  await button(page, 'Hint').click();
  await expect(page.getByText('Try the steps on the word 011')).toBeVisible();
  await button(page, 'Show me').click();
  await expect(steps.nth(1).getByRole('button')).toBeFocused();
  await expect(steps.nth(1)).toContainText('The word that exposes it is 011');
  await expectAccessible(page);
  await button(page, 'Watch it fail').click();
  await expect(page.locator('.witness-run svg').first()).toBeVisible();

  await button(page, 'Next slip →').click();
  await expect(steps).toHaveCount(6);
  await steps.nth(3).getByRole('button').press('Enter');
  await expect(steps.nth(3)).toContainText('Found it');
  await page.getByRole('link', { name: 'All the slips' }).click();
  await expect(page.getByRole('img', { name: 'solved' })).toHaveCount(1);
  await expect(page.getByRole('listitem').filter({ hasText: '✓' })).toContainText(
    'Two 0s for each 1',
  );

  await page.goto(`${site.url}#/lesson/unit-rules/slip-units-binary-grammar`);
  await page.locator('.slip').getByRole('button', { name: 'Start with B' }).click();
  await expect(steps.first()).toContainText('The word that exposes it is 100');
});
