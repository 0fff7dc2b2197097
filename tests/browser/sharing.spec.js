import { readFileSync } from 'node:fs';
import { button, expect, expectAccessible, test } from './support.js';

const [{ data }] = JSON.parse(readFileSync('tests/fixtures/links-1.json'));
const stepOf = (page) => page.getByRole('slider', { name: 'Step', exact: true });
const linkIn = (dialog) => dialog.getByRole('textbox', { name: 'Link', exact: true });

async function dialogOf(page, name) {
  await button(page, name).click();
  return page.getByRole('dialog');
}

test('a link opens at its step, and its document is exported', async ({ page, site }) => {
  await page.goto(`${site.url}#/workbench/shared/${data}`);
  await expect(stepOf(page)).toHaveValue('3');
  const dialog = await dialogOf(page, 'Export');
  const saved = async () => {
    const [file] = await Promise.all([
      page.waitForEvent('download'),
      button(dialog, 'Download').click(),
    ]);
    return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
  };

  const png = await saved();
  expect(png.name).toBe('Ends-in-ab.png');
  expect(png.bytes.readUInt32BE(16)).toBeGreaterThan(3 * 320); // its width
  expect(png.bytes.length).toBeGreaterThan(15_000); // a blank one is far smaller
  await button(dialog, 'LaTeX').click();
  expect(String((await saved()).bytes)).toContain('\\subsection*{Filling rows}');

  await button(dialog, 'Print').click();
  await expect(dialog.getByRole('heading', { name: 'Result' })).toBeAttached();
  await expectAccessible(page);
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('.printout')).toBeVisible();
  await expect(page.locator('main')).toBeHidden();
  await page.emulateMedia({ media: 'screen' });
  await page.keyboard.press('Escape');
  await expect(page.locator('.printout')).toHaveCount(0);
  await expect(button(page, 'Export')).toBeFocused();
});

test('a teacher sets an exercise by link, and a cut link says so', async ({ page, site }) => {
  const task = 'Words that end in <b>ab</b> & nothing else';
  await page.goto(`${site.url}#/workbench/shared/${data}`);
  const dialog = await dialogOf(page, 'Share');
  await expect(linkIn(dialog)).toHaveValue(/#\/workbench\/shared\/1\./);
  await button(dialog, 'As an exercise').click();
  await dialog.getByLabel('Task').fill(task);
  await expect(dialog).toContainText('a curious student can read it');
  await dialog.getByLabel('Students build').selectOption('dfa');
  await expect(dialog).toContainText('No link yet');
  await expect(linkIn(dialog)).toHaveCount(0);
  await dialog.getByLabel('Students build').selectOption('nfa');
  const link = await linkIn(dialog).inputValue();
  await expectAccessible(page);

  await page.goto(link);
  const card = page.getByRole('region', { name: 'Ends in ab' });
  await expect(card.locator('.task-text')).toHaveText(task);
  await button(card, 'Add state').click();
  await expect(card.locator('.node')).toHaveCount(2);
  await button(card, 'Check').click();
  await expect(card.locator('.verdict')).toContainText('✗');

  await page.goto(link.slice(0, -20));
  await expect(page.getByRole('alert')).toContainText('The end of this link is missing');
  await page.getByRole('link', { name: 'Go to the workbench.' }).click();
  await expect(page.getByRole('link', { name: /Ends in ab/ })).toHaveCount(1);
});
