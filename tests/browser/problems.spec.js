import { engine } from '../engine/support/engine.js';
import { button, expect, expectAccessible, test } from './support.js';

function solution(method, level, seed) {
  const { facts, text } = engine.call({ op: 'generate', options: { method, level, seed } });
  return engine.call({ op: facts.op, inputs: [text], options: facts.options }).text;
}

test('a problem has a link of its own, and can be answered whole', async ({ page, site }) => {
  await page.goto(`${site.url}#/practice/problem/subset`);
  await expect(page).toHaveURL(/problem\/subset\/1\/\d+$/);
  await expect(button(page, 'Your turn')).toHaveAttribute('aria-pressed', 'true');
  await button(page, 'Hard').click();
  await expect(page).toHaveURL(/problem\/subset\/3\/\d+$/);

  await button(page, 'Whole answer').click();
  await page.getByLabel('Your working').fill(solution('subset', 3, page.url().split('/').at(-1)));
  await button(page, 'Check').click();
  await expect(page.locator('.verdict .is-right')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Next problem →').click();
  await expect(page.getByLabel('Your working')).toHaveValue('');

  await page.goto(`${site.url}#/practice/problem/subset/9/1`);
  await expect(page.getByText('The level is 1, 2 or 3')).toBeVisible();

  await page.goto(`${site.url}#/lesson/designing-dfas/build-dfa-endless`);
  await button(page, 'Give me a problem').click();
  await expect(page.locator('.problem .task')).toContainText('the words that have odd length');
});

test('an exam keeps its answers, and is marked only at the end', async ({ page, site }) => {
  await page.goto(`${site.url}#/practice/exam`);
  await page.getByLabel('Context-free grammars').uncheck();
  await page.getByLabel('Turing machines').check();
  await button(page, 'Start the exam').click();
  await expect(page).toHaveURL(/exam\/fa-regex-tm\/2\/5\/\d+$/);

  await page.goto(`${site.url}#/practice/exam/fa-regex-pda/2/4/4711`);
  const question = (title) => page.locator('.exam-question', { hasText: title });
  const [subset, nfa] = [question('Subset construction'), question('Expression to NFA')];
  const right = solution('subset', 2, 11347);
  await subset.getByLabel('Your answer').fill(right);
  await nfa.getByLabel('Your answer').fill('start p\naccept p');
  await expect(page.locator('.verdict')).toHaveCount(0);
  await page.reload();
  await expect(subset.getByLabel('Your answer')).toHaveValue(right);

  await button(page, 'Hand in').click();
  await expect(page.getByText('You have left 2 questions blank.')).toBeVisible();
  await button(page, 'Hand in anyway').click();
  await expect(page.getByRole('heading', { name: '1 of 4 right' })).toBeVisible();
  await expect(nfa).toContainText('✗ Wrong');
  await expect(question('Designing a PDA')).toContainText('Not answered');
  await expect(page.getByRole('textbox')).toHaveCount(0);
  await expectAccessible(page);

  await nfa.getByRole('link', { name: 'Watch it worked' }).click();
  await expect(page).toHaveURL(/problem\/regex-to-nfa\/2\/15668\/watch$/);
  await expect(button(page, 'Watch')).toHaveAttribute('aria-pressed', 'true');
  await page.goBack();
  await expect(page.getByRole('heading', { name: '1 of 4 right' })).toBeVisible();

  // Marked twice by now, but counted once.
  const stored = await page.evaluate(() => Object.values(localStorage).join());
  expect(stored.match(/"misses":\d+/g).sort()).toEqual(['"misses":0', '"misses":1']);
});
