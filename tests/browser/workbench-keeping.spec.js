import { button, expect, expectAccessible, test } from './support.js';

const textField = (page) =>
  page.getByRole('region', { name: 'Document', exact: true }).locator('textarea');
const field = (page, name) => page.getByRole('textbox', { name, exact: true });
const rows = (page) => page.getByRole('list', { name: 'Your documents' }).getByRole('link');

async function deleteOpen(page) {
  await button(page, 'File').click();
  await button(page, 'Delete').click();
}

test('what promises a new document makes one, and a deleted one can be had back', async ({
  page,
  site,
}) => {
  await page.goto(`${site.url}?course=cs301#/workbench`);
  await button(page, 'Grammar').click();
  await expect(field(page, 'Name')).toHaveValue('Grammar');
  await page.goBack();
  await button(page, 'Grammar').click();
  await expect(field(page, 'Name')).toHaveValue('Grammar 2');
  await textField(page).fill('S -> a');

  await button(page, 'Share').click();
  await expect(field(page, 'Link')).toHaveValue(new RegExp(`^${site.url}#/workbench/shared/`));
  const opening = page.context().waitForEvent('page');
  await page.getByRole('link', { name: 'Try it in a new tab' }).click();
  const trial = await opening;
  await expect(field(trial, 'Name')).toHaveValue('Grammar 2 2');
  await trial.reload();
  await trial.getByRole('link', { name: 'All documents' }).click();
  await expect(rows(trial)).toHaveCount(3);
  await trial.goBack();
  await deleteOpen(trial);
  await expect(rows(trial)).toHaveText([/^Grammar 2/, /^Grammar[^ ]/]);
  await expect(textField(page)).toHaveValue('S -> a');

  await trial.reload();
  await trial.getByText('Deleted documents (1)').click();
  await button(trial, 'Undo: Deleted “Grammar 2 2”').click();
  await expect(rows(trial)).toHaveCount(3);

  await trial.goto(page.url());
  await deleteOpen(trial);
  await page.reload();
  await button(page, 'Bring it back').click();
  await expect(textField(page)).toHaveValue('S -> a');
  await button(page, 'Undo').click();
  await expect(textField(page)).toHaveValue('');
});

test('two tabs erase nothing of each other’s, and undo outlasts a reload', async ({
  page,
  site,
}) => {
  await page.goto(`${site.url}#/workbench`);
  await button(page, 'Example: Palindromes').click();
  const mine = await textField(page).inputValue();
  const other = await page.context().newPage();
  await other.goto(page.url());
  await button(other, 'Derive a word').click();
  await field(other, 'Word').fill('abba');

  await button(page, 'Compare with another').click();
  await field(page, 'Second input').fill('S -> a S a | b');
  await field(other, 'Words to add').fill('aba');
  await button(other, 'Close').click();
  await textField(other).pressSequentially('bab');
  await expect(textField(page)).toHaveValue(/bab/);
  await expect(page.getByText('Undo brings back yours.')).toBeVisible();
  await button(page, 'Undo').click();
  await expect(textField(page)).toHaveValue(mine);
  await other.close();

  await page
    .getByRole('region', { name: 'Test words' })
    .getByRole('button', { name: /^Remove / })
    .first()
    .click();
  await page.reload();
  await expect(field(page, 'Second input')).toHaveValue('S -> a S a | b');
  await expect(field(page, 'Words to add')).toHaveValue('aba');
  await expect(field(page, 'Word 3')).toBeHidden();
  await button(page, 'Put it back').click();
  await expect(field(page, 'Word 3')).toBeVisible();

  await field(page, 'Name').fill('Renamed');
  await field(page, 'Second input').fill('a*');
  await page.reload();
  await button(page, 'Put back').click();
  await expect(field(page, 'Second input')).toHaveValue('S -> a S a | b');
  await button(page, 'Undo').click();
  await expect(field(page, 'Name')).toHaveValue('Palindromes');
  // Ctrl+Z in an emptied field is not for the document.
  await field(page, 'Second input').fill('');
  await field(page, 'Second input').press('ControlOrMeta+z');
  await expect(field(page, 'Second input')).toHaveValue('S -> a S a | b');
  await expect(field(page, 'Word 3')).toBeVisible();

  await page.getByLabel('Operation').selectOption('derive');
  await expect(field(page, 'Word')).toHaveValue('abba');
});

async function pick(page, file) {
  const picking = page.waitForEvent('filechooser');
  await button(page, 'Open a file…').click();
  await (await picking).setFiles(file);
}

const PDA = `<structure><type>pda</type><automaton>
<state id="0" name="q0"><x>60</x><y>80</y><initial/></state>
<state id="1" name="q1"><x>260</x><y>80</y><final/></state>
<transition><from>0</from><to>1</to><read>a,b</read><pop>Z</pop><push/></transition>
</automaton></structure>`;

test('another reading of a file keeps the edits made since it was opened', async ({
  page,
  site,
}) => {
  await page.goto(`${site.url}#/workbench`);
  await pick(page, { name: 'p.jff', mimeType: 'text/xml', buffer: Buffer.from(PDA) });
  await button(page, 'Text').click();
  const first = await textField(page).inputValue();
  const edited = `${first.trimEnd()}\nq0, c, Z -> q0, Z`;
  await textField(page).fill(edited);

  const byEmptyStack = button(page.locator('.bench-banner'), 'Accept by empty stack');
  await byEmptyStack.click();
  await expect(textField(page)).toHaveValue(/accept by empty stack\naccept q1\n.*q0, c, Z/s);
  await expect(byEmptyStack).toHaveAttribute('aria-pressed', 'true');
  await byEmptyStack.click();
  await expect(textField(page)).toHaveValue(edited);

  const clashing = edited.replace('q0, a,', 'q0, d,');
  await textField(page).fill(clashing);
  await page
    .getByRole('button', { name: /^Read “a,b”/ })
    .first()
    .click();
  await expect(textField(page)).toHaveValue(clashing);
  await page.getByRole('link', { name: 'The other reading is a new document.' }).click();
  await expect(field(page, 'Name')).toHaveValue('p (other reading)');
  await expectAccessible(page);

  // The file that holds everything is no document.
  await button(page, 'File').click();
  await pick(page, 'tests/fixtures/progress-1.json');
  await expect(page.locator('.bench-messages')).toContainText(/Added \d+ records/);
  await expect(rows(page)).toHaveCount(2);
});
