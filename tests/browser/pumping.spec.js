import { button, expect, expectAccessible, test } from './support.js';

test('the pumping game is lost, won, and played from the other side', async ({ page, site }) => {
  const move = async (label, text) => {
    await page.getByLabel(label, { exact: true }).fill(text);
    await page.keyboard.press('Enter');
  };
  const board = page.locator('.pump-board');
  await page.goto(`${site.url}#/practice/pumping`);
  await page.getByRole('link', { name: 'A word written twice' }).click();
  await move('Your word', 'a^p b');
  await expect(board).toContainText('is not in the language');
  await move('Your word', 'a^p a^p');
  await move('Exponent', '2');
  await expect(board).toContainText('This word loses');
  await move('Your word', 'a^p b a^p b');
  await expect(page.getByLabel('Exponent', { exact: true })).toHaveValue('');
  await move('Exponent', '2');
  await expect(board).toContainText('That is not yet a proof');
  await expect(page.getByRole('list', { name: 'Kinds of split' })).toContainText('first run of a');
  await expectAccessible(page);

  await page.goto(`${site.url}#/practice/pumping/own`);
  await page.getByLabel('Your language').fill('a^n : n is even');
  await button(page, 'Play the regular lemma').click();
  await button(page, 'I think no word can win').click();
  await expect(board).toContainText(/✓.*not proof/);
  await button(page, 'Swap sides').click();
  await move('Pumping length', '2');
  await button(page, 'Split').click();
  await expect(board).toContainText('this word has a better one');
  await page.getByRole('slider').last().fill('2');
  await button(page, 'Split').click();
  await expect(board).toContainText('You win');
});
