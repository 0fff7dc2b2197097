import { button, expect, expectAccessible, goToStep, narration, test } from './support.js';

const BLOCK = 'pushdown-automata/pda-run-guess-the-middle';
const GUESS = /→ q1/;
const PUSH = /→ q0/;

test('a wrong branch is followed, backed out of, and mended', async ({ open, page }) => {
  const figure = await open(BLOCK);
  const fork = (name) => figure.locator('.forks button', { hasText: name });
  await goToStep(figure, 2);
  await fork(GUESS).click();
  await expect(narration(figure)).toContainText('goes to q1');
  await expect(figure.getByRole('slider')).toHaveValue('2');
  await page.keyboard.press('ArrowRight');
  await expect(narration(figure)).toContainText('This run fails, but another accepts');
  await expectAccessible(page);

  await fork('Back up').click();
  await expect(narration(figure)).toContainText('Now 2 moves fit');
  await fork(PUSH).click();
  await expect(figure.locator('.pile li')).toHaveText(['B', 'A', 'Z0']);
  await fork(GUESS).click();
  await expect(narration(figure)).toContainText('goes to q1');
  await button(figure, 'Next step').click();
  await expect(figure.locator('.pile .popped')).toHaveText('B');
  await page.keyboard.press('End');
  await expect(narration(figure)).toContainText('So the word is accepted');

  await fork('Show the best run').click();
  await expect(fork('Back up')).toHaveCount(0);
  await expect(figure.getByRole('slider')).toHaveValue('0');
});

test('an edit, or your turn, leaves the picked moves behind', async ({ open }) => {
  const figure = await open(BLOCK);
  const fork = (name) => figure.locator('.forks button', { hasText: name });
  await fork(PUSH).click();
  await expect(fork('Back up')).toBeVisible();
  await button(figure, 'Edit').click();
  await expect(figure.locator('.job-options input:visible')).toHaveCount(2);
  await figure.locator('.job-options').getByLabel('Word').fill('bb');
  await expect(figure.locator('.letter')).toHaveText(['b', 'b']);
  await expect(fork('Back up')).toHaveCount(0);

  await goToStep(figure, 1);
  await fork(GUESS).click();
  await expect(fork('Back up')).toBeVisible();
  await button(figure, 'Your turn').click();
  await expect(narration(figure)).toContainText('Which move can lead to acceptance?');
  await expect(figure.locator('.forks')).toHaveCount(0);
});
