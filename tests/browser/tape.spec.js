import { button, expect, expectAccessible, narration, test } from './support.js';

const BEAVER = `start A; blank 0; accept H
A, 0 -> B, 1, R; A, 1 -> C, 1, L; B, 0 -> C, 1, R; B, 1 -> B, 1, R; C, 0 -> D, 1, R
C, 1 -> E, 0, L; D, 0 -> A, 1, L; D, 1 -> D, 1, L; E, 0 -> H, 1, R; E, 1 -> A, 0, L`;

const ADD_TWO = `start first; accept done; tape one-way
first calls append then second
second calls append then done
sub append
  start scan
  scan, 0 -> scan, 0, R
  scan, B -> return, 0, S
end`;

/** Any figure that runs a word will take a Turing machine. */
async function withMachine(open, machine, options) {
  const figure = await open('pushdown-automata/pda-run-guess-the-middle');
  await button(figure, 'Edit').click();
  await expect(figure.getByRole('textbox', { name: 'Word', exact: true })).toBeVisible();
  await expect(figure.getByLabel('Most moves')).toHaveCount(0);
  await figure.getByRole('textbox', { name: 'Word', exact: true }).fill('');
  await figure.locator('textarea').fill(machine);
  for (const [label, value] of Object.entries(options)) await figure.getByLabel(label).fill(value);
  await expect(figure.locator('.tape')).toBeVisible();
  return figure;
}

const position = (figure) => figure.locator('.position');
const toEnd = (figure) => button(figure, 'Next step').press('End');

async function goToMove(figure, move) {
  await figure.getByLabel('Go to move').fill(move);
  await button(figure, 'Go').click();
}

test('a function is stepped through, over and along its picture', { tag: '@desktop' }, async ({
  open,
  page,
}) => {
  const figure = await withMachine(open, ADD_TWO, { Numbers: '3' });
  await expect(narration(figure)).toContainText('in unary, as 3 zeros');
  await expect(figure.getByRole('img', { name: /^Tape/ })).toHaveAccessibleName(
    /head is on 0. To its left: the end of the tape. To its right: 0, 0, B/,
  );
  await button(figure, 'Next step').click();
  await expect(figure.locator('.lines li')).toHaveText([/first.scan 000/, /⊢ 0 first.scan 00/]);
  await expectAccessible(page);

  await button(figure, 'Step over append').click();
  await expect(position(figure)).toHaveText('Move 4 of 6');
  await page.keyboard.press('End');
  await expect(narration(figure)).toContainText('so the result is 5');

  await figure.locator('.picture').click({ position: { x: 5, y: 2 } });
  await expect(position(figure)).toHaveText('Move 0 of 6');
  await figure.getByLabel('Move in the picture').press('ArrowDown');
  await expect(position(figure)).toHaveText('Move 1 of 6');

  await figure.getByLabel('Subroutines').selectOption('over');
  await expect(narration(figure)).toContainText('makes 4 moves and returns');
  await button(figure, 'Previous step').click();
  await expect(position(figure)).toHaveText('Move 0 of 6');
});

test('your turn takes a rule, or a description', async ({ open }) => {
  const figure = await withMachine(open, BEAVER, { 'Most moves': '5' });
  await button(figure, 'Your turn').click();
  await button(figure, 'A, 1 → C, 1, L').click();
  await expect(narration(figure)).toContainText('that rule reads 1, and the head is on 0');
  await button(figure, 'A, 0 → B, 1, R').click();
  await expect(narration(figure)).toContainText('Right.');

  await figure.getByLabel('Your turn asks for').selectOption('description');
  await expect(narration(figure)).toContainText('Write the description');
  await figure.getByLabel('Your answer').fill('B 01');
  await button(figure, 'Check').click();
  await expect(narration(figure)).toContainText('You moved the head left');
});

test('the busy beaver is kept going, and visited anywhere', async ({ open, page }) => {
  const figure = await withMachine(open, BEAVER, {});
  await expect(position(figure)).toHaveText('Move 0 of 1,000,000');
  await toEnd(figure);
  await expect(narration(figure)).toContainText('Undecided: after 1,000,000 moves');
  await button(figure, 'Keep going').click();
  await expect(narration(figure)).toContainText('Undecided: after 10,000,000 moves');
  await button(figure, 'Keep going').click();
  await expect(narration(figure)).toContainText('after 47,176,870 moves the machine halts');
  await expect(button(figure, 'Keep going')).toHaveCount(0);

  // Across a checkpoint, and back.
  const caption = figure.locator('.tape-caption');
  await goToMove(figure, '20,000,000');
  await expect(caption).toContainText('Move 20,000,000:');
  const tape = await figure.locator('.tape').getAttribute('aria-label');
  await button(figure, 'Next step').click();
  await expect(caption).toContainText('Move 20,000,001:');
  await page.keyboard.press('ArrowLeft');
  await expect(caption).toContainText('Move 20,000,000:');
  await expect(figure.locator('.tape')).toHaveAttribute('aria-label', tape);

  await figure.getByLabel('State to run until').selectOption('H');
  await button(figure, 'Run until').click();
  await expect(caption).toContainText('Move 47,176,870:');
  await button(figure, 'Run until').click();
  await expect(figure.locator('.run-notice')).toContainText('does not get there');
});

test('a very long run shows its progress, and can be cancelled', async ({ open }) => {
  const counter = `start up; accept never
up, 1 -> up, 0, L; up, {0,B} -> back, 1, R; back, {0,1} -> back, R; back, B -> up, L`;
  const figure = await withMachine(open, counter, { 'Most moves': '1000000000' });
  await expect(figure.getByRole('progressbar')).toBeVisible();
  await figure.locator('.run-progress').getByRole('button', { name: 'Cancel' }).click();
  await expect(figure.getByRole('progressbar')).toHaveCount(0);
  await toEnd(figure);
  await expect(narration(figure)).toContainText('Undecided');
  await expect(position(figure)).not.toContainText('1,000,000,000');
});
