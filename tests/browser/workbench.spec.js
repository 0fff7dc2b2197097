import { readFileSync } from 'node:fs';
import { button, expect, expectAccessible, goToStep, narration, test } from './support.js';

const NAME = `<b> a"b & % \\ q'`;
const editor = (page) => page.getByRole('region', { name: 'Document', exact: true });
const textField = (page) => editor(page).locator('textarea');
const nameField = (page) => page.getByRole('textbox', { name: 'Name', exact: true });
const summary = (page) => page.getByRole('region', { name: 'Test words' }).getByRole('status');
const stepOf = (page) => page.getByRole('slider', { name: 'Step', exact: true });
const rows = (page) => page.getByRole('list', { name: 'Your documents' }).getByRole('link');

/** Pastes or drops a text, as a file if it has a name. */
const deliver = (target, how, text, name) =>
  target.evaluate(
    (element, [type, content, fileName]) => {
      const data = new DataTransfer();
      if (fileName) data.items.add(new File([content], fileName));
      else data.setData('text/plain', content);
      const init = { bubbles: true, cancelable: true, clipboardData: data, dataTransfer: data };
      element.dispatchEvent(new (type === 'drop' ? DragEvent : ClipboardEvent)(type, init));
    },
    [how, text, name],
  );

async function fromMenu(page, name) {
  await button(page, 'File').click();
  await button(page, name).click();
}

test('homework is typed, tested, converted and compared, and survives a reload', async ({
  page,
  site,
}) => {
  await page.goto(`${site.url}#/workbench`);
  await button(page, 'Regular expression').click();
  await nameField(page).fill(NAME);
  await textField(page).fill('a*b');
  await deliver(page.getByLabel('Words to add'), 'paste', 'ab accept\nbb accept\nε reject');
  await expect(summary(page)).toHaveText('✗ 1 of 3 not as expected');
  await textField(page).fill('(a+b)*b');
  await expect(summary(page)).toHaveText('✓ 3 as expected');
  await textField(page).press('Control+z');
  await expect(summary(page)).toHaveText('✗ 1 of 3 not as expected');
  await button(page, 'Redo').click();

  await button(page, 'Compare with another').click();
  await page.getByLabel('Second input').fill('a*b');
  await expect(page.locator('.comparison p')).toContainText(`bb is in the language of “${NAME}”`);
  await expectAccessible(page);
  await button(page, 'bb: accepted, as expected. Watch it run').click();
  await expect(page.getByRole('textbox', { name: 'Word', exact: true })).toHaveValue('bb');

  await page.getByLabel('Operation').selectOption('regex-to-nfa');
  await page.getByLabel('Method', { exact: true }).selectOption('direct');
  await expect(button(page, 'Open the result')).toBeVisible();
  await goToStep(page, 3);
  await page.getByLabel('Words to add').fill('ba');
  await textField(page).fill('(a+b)*b(');
  await expect(
    page.getByText('The figure shows the last version that worked.').last(),
  ).toBeVisible();
  await page.reload();
  await expect(textField(page)).toHaveValue('(a+b)*b(');
  await expect(page.getByLabel('Words to add')).toHaveValue('ba');
  await expect(page.getByLabel('Method', { exact: true })).toHaveValue('direct');
  await textField(page).fill('(a+b)*b');
  await expect(stepOf(page)).toHaveValue('2');

  await button(page, 'Open the result').click();
  await expect(nameField(page)).toHaveValue(`${NAME} (Expression to NFA)`);
  await expect(summary(page)).toHaveText('✓ 3 as expected');
  await button(page, 'Compare with another').click();
  await page.getByLabel('With', { exact: true }).selectOption({ label: NAME });
  await expect(page.locator('.comparison p')).toHaveText('They have the same language.');
});

test('files are saved, opened and refused, and two tabs share a document', async ({
  page,
  site,
}) => {
  await page.goto(`${site.url}#/workbench`);
  await button(page, 'Example: Palindromes').click();
  const saving = page.waitForEvent('download');
  await fromMenu(page, 'Save to a file');
  const buffer = readFileSync(await (await saving).path());
  const picking = page.waitForEvent('filechooser');
  await fromMenu(page, 'Open a file…');
  await (await picking).setFiles({ name: 'saved.txt', mimeType: 'text/plain', buffer });
  await expect(nameField(page)).toHaveValue('Palindromes 2');
  await expect(summary(page)).toHaveText('✓ 3 as expected');

  const other = await page.context().newPage();
  await other.goto(page.url());
  await textField(other).fill('S -> a');
  await expect(textField(page)).toHaveValue('S -> a');
  await expect(page.getByText('edited in another tab')).toBeVisible();
  await other.close();

  const body = page.locator('body');
  await deliver(body, 'drop', '<structure><type>mealy</type></structure>', 'lab.jff');
  await expect(page.locator('.bench-messages')).toContainText(/lab\.jff.*Mealy/);
  await expect(textField(page)).toHaveValue('S -> a');
  const jflap = '<structure><type>re</type><expression>a|b</expression></structure>';
  await deliver(textField(page), 'paste', jflap);
  const reading = page.getByRole('region', { name: 'How the file was read' });
  await expect(reading).toBeVisible();
  await page.getByLabel('Words to add').fill('b accept');
  await button(page, 'Add').click();
  await expect(summary(page)).toContainText('✗');
  await reading.getByRole('button').first().click();
  await expect(summary(page)).toContainText('✓');

  await fromMenu(page, 'Delete');
  await expect(rows(page)).toHaveText([/Palindromes 2/, /Palindromes/]);
  await expectAccessible(page);
  await button(page, 'Undo').click();
  await expect(rows(page)).toHaveCount(3);
});

test('a lesson’s figure opens as it was left, and so does its link', async ({ page, open }) => {
  const block = await open('subset-construction/subset-four-states');
  await button(block, 'Edit').click();
  await block.getByLabel('Name the new states').selectOption('letters');
  await expect(block.locator('.stage')).not.toContainText('{q0}');
  await goToStep(block, 5);
  await expect(stepOf(block)).toHaveValue('4');
  const told = await narration(block).textContent();
  await button(block, 'Open in workbench').click();
  await expect(nameField(page)).toHaveValue('Four states become ten');
  await expect(narration(page)).toHaveText(told);

  await button(page, 'Share').click();
  const link = await page.getByLabel('Link', { exact: true }).inputValue();
  await page.evaluate(() => localStorage.clear());
  await page.goto(link);
  await expect(narration(page)).toHaveText(told);
  await expect(page.getByLabel('Name the new states')).toHaveValue('letters');
  await button(page, 'Your turn').click();
  await expect(page.locator('.answer')).toBeVisible();
});

test('what is half done outlasts a change of view, a reload and a full storage', async ({
  page,
  site,
}) => {
  await page.goto(`${site.url}#/workbench`);
  await button(page, 'Example: Ends in ab').click();
  await button(page, 'Make it a DFA').click();
  await button(page, 'Your turn').click();
  const answer = page.locator('.answer').getByRole('textbox');
  await answer.fill('q1');

  await button(page, 'Arrow from q1 to q2 on b').press('Enter');
  const label = page.getByLabel('Label from q1 to q2');
  await label.fill('b, "');
  await button(editor(page), 'Table').click();
  const cell = page.getByLabel('q2 on a');
  await cell.fill('q7');
  await expect(editor(page)).toContainText('q2 on a: There is no state “q7” yet.');
  await button(page, 'Text').click();
  const reminders = page.locator('.stale-note span');
  await expect(reminders).toContainText(['“b, "”', '“q7”']);
  await page.reload();
  await expect(answer).toHaveValue('q1');
  await button(page, 'Finish it').last().click();
  await expect(cell).toHaveValue('q7');
  await expect(cell).toBeFocused();
  await cell.fill('q0');
  await button(page, 'Finish it').click();
  await expect(label).toHaveValue('b, "');
  await label.press('Control+z'); // the field's own undo, which leaves the cell's edit alone
  await expect(button(page, 'Arrow from q2 to q0 on a')).toBeVisible();

  await page.evaluate(() => {
    for (let size = 1 << 23; size; size >>= 1) {
      try {
        localStorage[`filler ${size}`] = 'x'.repeat(size);
      } catch {} // too large: the next is half the size
    }
  });
  await page.getByLabel('Words to add').fill('ab'.repeat(4000)); // more than undo can give up
  const banner = page.getByRole('alert').filter({ hasText: 'storage is full' });
  const saving = page.waitForEvent('download');
  await button(banner, 'Save to a file').click();
  expect(readFileSync(await (await saving).path(), 'utf8')).toMatch(/q2 +q0/);
  await page.getByRole('link', { name: 'All documents' }).click();
  await expect(banner).toBeVisible();
});
