import { readFileSync } from 'node:fs';
import { button, expect, expectAccessible, narration, test } from './support.js';

const MINE = 'a b\n-> A B A\n* B B B';

test('working that a sample or Clear replaced comes back, after edits and a reload', async ({
  page,
  site,
}) => {
  await page.goto(`${site.url}#/practice/check/subset`);
  const working = page.getByLabel('Your working');
  await working.fill(MINE);
  await button(page, 'Try a sample').click();
  await working.fill('a change to the sample');
  await button(page, 'Clear').click();
  await page.reload();
  await expect(working).toHaveValue('');
  await button(page, 'Undo').click();
  await expect(working).toHaveValue('a change to the sample');
  await button(page, 'Undo').click();
  await expect(working).toHaveValue(MINE);
  await button(page, 'Redo').click();
  await expect(working).toHaveValue('a change to the sample');
});

test('Reset and “Forget it all” are undone after a reload', async ({ open, page, site }) => {
  const figure = await open('subset-construction/subset-four-states');
  const text = figure.getByRole('textbox', { name: 'NFA' });
  await button(figure, 'Edit').click();
  await text.fill(MINE);
  await button(figure, 'Reset').click();
  await page.reload();
  await button(figure, 'Undo').click();
  await expect(text).toHaveValue(MINE);

  await page.goto(`${site.url}#/practice`);
  await button(page, 'Forget it all').click();
  await page.reload();
  await page.getByText('Deleted or replaced (1)').click();
  await expectAccessible(page);
  await button(page, 'Bring back').click();
  await open('subset-construction/subset-four-states');
  await expect(text).toHaveValue(MINE);
});

test('closing Edit over an error says so, and an edit taken back leaves the lesson’s example', async ({
  open,
  page,
}) => {
  const figure = await open('subset-construction/subset-adds-a-trap');
  const text = figure.getByRole('textbox', { name: 'NFA' });
  await figure.getByLabel('Your answer').fill('q0');
  await button(figure, 'Edit').click();
  const original = await text.inputValue();
  await text.fill(`${original}\nq0, ->`);
  await button(figure, 'Edit').click();
  await expect(figure.getByRole('alert')).toContainText('not your edit');
  await page.reload();
  await expect(figure.getByText('Your edit cannot be shown')).toBeVisible();
  await button(figure, 'Mend it').click();
  await text.fill(MINE);
  await expect(figure.getByLabel('Your answer')).toHaveValue('');
  await figure.getByLabel('Your answer').fill('A');
  await text.fill(original);
  await expect(button(figure, 'Reset')).toHaveAttribute('aria-disabled', 'true');
  await expect(figure.getByLabel('Your answer')).toHaveValue('q0');
  await figure.getByLabel('Your answer').fill('q1');
  await button(figure, 'Check').click();
  await expect(narration(figure)).toContainText('Not yet');
  expect(await page.evaluate(() => Object.keys(localStorage))).toContain(
    'statewalk.tried.subset-adds-a-trap',
  );
});

test('the second tap presses only what was there at the first', async ({ page, site }) => {
  // With the clock of events held, any two taps are a double tap, however slow the machine.
  await page.addInitScript(() => Object.defineProperty(Event.prototype, 'timeStamp', { value: 1 }));
  const tapTwice = async (control, inset = 12) => {
    await control.scrollIntoViewIfNeeded();
    const { x, y, width, height } = await control.boundingBox();
    for (const _ of [1, 2])
      await page.touchscreen.tap(x + ((width + inset) % width), y + height / 2);
  };
  await page.goto(`${site.url}#/practice/check/simplify`);
  await tapTwice(button(page, '(').last());
  await expect(page.getByLabel('Your working')).toHaveValue('((');

  await page.goto(`${site.url}#/lesson/regular-expressions/regex-ends-with-11`);
  const exercise = page.locator('#regex-ends-with-11');
  await exercise.getByLabel('Your answer').fill('1');
  await button(exercise, 'Check').click();
  await expect(button(exercise, 'Hint')).toBeVisible();
  await tapTwice(button(exercise, 'Show an answer'));
  await expect(exercise.locator('.reference')).toBeVisible();

  // Its neighbour slides into its place.
  await page.goto(`${site.url}#/practice/check/subset`);
  for (const name of ['Try a sample', 'Check']) await button(page, name).click();
  await tapTwice(button(page, 'Hint'), -4);
  await expect(button(page, 'Watch it worked')).toHaveAttribute('aria-expanded', 'false');

  await page.goto(`${site.url}#/practice/slips/slip-false-identity-star-vanishes`);
  for (const step of [0, -1]) await page.locator('.slip-steps button').nth(step).click();
  await tapTwice(button(page, 'Hint'));
  await expect(button(page, 'Show me')).toBeVisible();
  await page.reload();
  await button(page, 'Hint').dblclick({ position: { x: 12, y: 12 } });
  await expect(button(page, 'Show me')).toBeVisible();
});

test('an exam open in two tabs counts once, and not at all once handing in is undone', async ({
  context,
  page,
  site,
}) => {
  const other = await context.newPage();
  for (const tab of [other, page]) await tab.goto(`${site.url}#/practice/exam/regex/1/1/7`);
  await page.getByLabel('Your answer').fill('?');
  await expect(other.getByLabel('Your answer')).toHaveValue('?');
  await button(page, 'Hand in').click();
  for (const tab of [other, page]) await expect(tab.getByText('0 of 1 right')).toBeVisible();
  await other.goto(`${site.url}#/practice`);
  await expect(other.getByText('0 of the 1 problem')).toBeVisible();
  await expect(other.getByText('Review these first')).toHaveCount(0);
  await button(page, 'Undo handing in').click();
  await expect(other.getByText('Nothing tried yet')).toBeVisible();
});

test('a walkthrough closes when its problem is edited', async ({ page, site }) => {
  await page.goto(`${site.url}#/practice/check/subset`);
  for (const name of ['Try a sample', 'Watch it worked']) await button(page, name).click();
  await expect(page.locator('.witness-run')).toBeVisible();
  await page.locator('textarea').first().fill(MINE);
  await expect(page.locator('.witness-run')).toHaveCount(0);
});

test('“Whole answer” outlasts a reload at an address that asked to watch', async ({
  page,
  site,
}) => {
  await page.goto(`${site.url}#/practice/problem/cnf/1/5/watch`);
  await expect(button(page, 'Edit')).toBeVisible();
  await button(page, 'Whole answer').click();
  await page.getByLabel('Your working').fill('S -> a');
  await page.reload();
  await expect(page.getByLabel('Your working')).toHaveValue('S -> a');
});

for (const isGranted of [true, false]) {
  test(`lasting storage is asked for at the first save, and ${isGranted ? 'given' : 'refused'}`, async ({
    open,
    page,
  }) => {
    await page.addInitScript((answer) => {
      window.asked = 0;
      navigator.storage.persist = async () => ++window.asked > 0 && answer;
    }, isGranted);
    const exercise = await open('regular-expressions/regex-ends-with-11');
    expect(await page.evaluate(() => window.asked)).toBe(0);
    await exercise.getByLabel('Your answer').pressSequentially('11');
    expect(await page.evaluate(() => window.asked)).toBe(1);
    await expect(page.getByText('has not promised to keep')).toHaveCount(isGranted ? 0 : 1);
    if (isGranted) return;
    const [saved] = await Promise.all([
      page.waitForEvent('download'),
      button(page, 'Save everything to a file').click(),
    ]);
    const { drafts } = JSON.parse(readFileSync(await saved.path(), 'utf8'));
    expect(drafts['regex-ends-with-11'].content.text).toBe('11');
  });
}
