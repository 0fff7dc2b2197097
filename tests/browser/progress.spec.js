import { readFileSync } from 'node:fs';
import { button, expect, expectAccessible, narration, test } from './support.js';

test('answers outlast a reload, misses come up for review, and a file carries it all', async ({
  open,
  page,
  site,
}) => {
  const figure = await open('subset-construction/subset-adds-a-trap');
  const answer = async (text, verdict) => {
    await figure.getByLabel('Your answer').fill(text);
    await button(figure, 'Check').click();
    await expect(narration(figure)).toContainText(verdict);
  };
  await answer('q1', 'Not yet.');
  await answer('q0', 'Right.');
  await button(figure, 'Continue').click();
  await answer('q0', 'Not yet.');
  await figure.getByLabel('Your answer').fill('{q');
  await page.reload();
  await expect(figure.getByLabel('Your answer')).toHaveValue('{q');

  await page.goto(`${site.url}#/practice`);
  const review = page.getByRole('region', { name: 'Review these first' });
  await expect(review.getByRole('listitem')).toHaveText(/Subset construction.*2 wrong answers/);
  await page.locator('input[type=file]').setInputFiles('tests/fixtures/progress-1.json');
  await expect(review.getByRole('listitem')).toHaveCount(2);
  await expectAccessible(page);
  const [saved] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Save to a file').click(),
  ]);
  const { tried } = JSON.parse(readFileSync(await saved.path(), 'utf8'));
  expect(Object.keys(tried)).toEqual(
    expect.arrayContaining(['subset-adds-a-trap', 'problem/cnf/2/41']),
  );
  const exercise = await open('regular-expressions/regex-odd-zeros');
  await expect(exercise.getByLabel('Your answer')).toHaveValue('1*0(1+');
});

test('with storage forbidden the page says so, and carries on', async ({ open, page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('', 'SecurityError');
      },
    });
  });
  const exercise = await open('regular-expressions/regex-ends-with-11');
  await exercise.getByLabel('Your answer').fill('(0+1)*11');
  await expect(page.getByRole('alert')).toContainText('storage is turned off');
  await button(page, 'OK').click();
  await button(exercise, 'Check').click();
  await expect(exercise.locator('.verdict')).toContainText('✓');
});

test('each chapter’s summary prints on one page', { tag: '@desktop-only' }, async ({
  page,
  site,
}) => {
  await page.goto(`${site.url}#/practice`);
  const links = page.getByRole('navigation', { name: 'Summaries' }).getByRole('link');
  await expect(links).toHaveCount(6);
  for (const address of await links.evaluateAll((all) => all.map(({ href }) => href))) {
    await page.goto(address);
    await expect(page.getByRole('heading', { name: 'Check before you hand in' })).toBeVisible();
    const margin = { top: '15mm', right: '15mm', bottom: '15mm', left: '15mm' };
    const pdf = await page.pdf({ format: 'Letter', margin });
    expect(pdf.toString('latin1').match(/\/Type \/Page\b/g), address).toHaveLength(1);
  }
});
