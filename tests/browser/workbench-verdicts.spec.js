import { button, expect, expectAccessible, narration, test } from './support.js';

const field = (page, name) => page.getByRole('textbox', { name, exact: true });

async function startGrammar(page, site) {
  await page.goto(`${site.url}#/workbench`);
  await button(page, 'Grammar').click();
  await page.locator('.bench-editor textarea').fill('S -> a S b | ε');
}

test('a Chomsky form is said to lack only ε, in sight on a small phone', async ({ page, site }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await startGrammar(page, site);
  await page.getByRole('button', { name: /Chomsky/ }).click();
  await expect(button(page, 'Open the result')).toBeVisible();
  await page.getByRole('slider', { name: 'Step', exact: true }).press('End');
  await expect(narration(page)).toContainText('✓ Only ε is lost, as far as checked.');

  await button(page, 'Open the result').click();
  await button(page, 'Compare with another').click();
  await page.getByLabel('With', { exact: true }).selectOption({ label: 'Grammar' });
  const verdict = page.locator('.comparison p');
  await expect(verdict).toContainText(
    /^The only difference found is ε\..*every other word up to length 20.*not proof/,
  );
  await page.getByLabel('With', { exact: true }).selectOption('');
  await field(page, 'Second input').fill(`${'// A remark\n'.repeat(9)}S -> ab | ε`);
  await expect(verdict).toContainText(/^They differ\..*also differ on aabb/);
  for (const part of [page.getByLabel('Operation'), field(page, 'Second input'), verdict])
    await expect(part).toBeInViewport({ ratio: 1 });

  await button(page, 'Your turn').click();
  for (const part of ['.stage', '.prompt', '.answer'])
    await expect(page.locator(`.task-card ${part}`)).toBeInViewport({ ratio: 0.99 });

  await button(page, 'Watch').click();
  await expect(verdict).toBeVisible();

  await page.getByLabel('Operation').selectOption('cyk');
  await field(page, 'Word').fill('a c');
  await expect(page.locator('.task-card .remarks')).toContainText('“c” is not in the alphabet');
  const outcome = page.locator('.task-card').getByText('This word is not in the language.');
  for (const part of [field(page, 'Word'), outcome])
    await expect(part).toBeInViewport({ ratio: 1 });
});

test('a test word says how it was read', async ({ page, site }) => {
  await startGrammar(page, site);
  await field(page, 'Words to add').fill('a a b b, ab aaabbb ε accept, aBb');
  await button(page, 'Add').click();
  const rows = page.getByRole('region', { name: 'Test words' }).getByRole('listitem');
  await expect(rows).toContainText([
    /accepted.*Read as one word: aabb\./,
    /rejected.*Read as one word: abaaabbb\./,
    /rejected.*“B” is not in the alphabet \{a, b\}\. Did you mean “b”\?/,
  ]);
  await expectAccessible(page);
  await button(rows.nth(1), 'Split at the spaces').click();
  await expect(page.getByText('✓ 3 as expected')).toBeVisible();
});

test('so does the word of a trial run in a lesson', async ({ open }) => {
  const exercise = await open('designing-recognisers/tm-at-least-one-one');
  await button(exercise, 'Text').click();
  await exercise.getByLabel('Your answer').fill('tm\nstart q\naccept f\nq, 1 -> f, 1, S');
  await exercise.getByLabel('An input to try').fill('0 l');
  await button(exercise, 'Run').click();
  await expect(exercise.getByRole('figure').locator('.remarks')).toHaveText(
    'Read as one word: 0l. “l” is not in the input alphabet. Did you mean “1”?',
  );
});

test('a Turing machine’s run is headed by what it comes to', async ({ page, site }) => {
  await page.goto(`${site.url}#/workbench`);
  await button(page, 'Example: Add one in binary').click();
  await page.locator('.test-result').first().click();
  await expect(page.locator('.comparison')).toHaveText('On this word the machine accepts.');
  await field(page, 'Word').fill('1x');
  await expect(page.locator('.comparison')).toContainText('halts without accepting');

  // One branch halts, and the other loops.
  await button(page, 'Text').click();
  await page
    .locator('.bench-editor textarea')
    .fill('tm\nstart p\naccept y\np, 1 -> r, 1, S\np, 1 -> p, 1, S');
  await expect(page.locator('.comparison')).toContainText('never accepts');
});
