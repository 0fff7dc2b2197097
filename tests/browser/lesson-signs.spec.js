import { readFileSync } from 'node:fs';
import { expect, test } from './support.js';

test('maths in prose, tasks and summaries takes ∪ and λ', async ({ page, site }) => {
  const stored = readFileSync('tests/fixtures/settings-1.json', 'utf8');
  await page.addInitScript((value) => localStorage.setItem('statewalk.settings', value), stored);
  // As drawn: the browser sets a variable in an italic code point.
  const drawn = async (selector) =>
    (await page.locator(selector).allInnerTexts()).join('').replace(/\s/g, '').normalize('NFKC');

  await page.goto(`${site.url}#/lesson/equations-and-ardens-rule/equations-on-paper`);
  await expect.poll(() => drawn('.task-text')).toContain('X2=aX1∪bX3∪λ');
  expect(await drawn('.prose')).toContain('X1=aX2∪bX3∪λ');
  expect(await drawn('.prose')).not.toMatch(/ε|\+(?!1)[A-Za-z]\b/);

  await page.goto(`${site.url}#/practice/summary/regular-expressions`);
  await expect.poll(() => drawn('.summary-sheet')).toContain('X=LX∪M');
  expect(await drawn('.summary-sheet')).not.toContain('ε');
});
