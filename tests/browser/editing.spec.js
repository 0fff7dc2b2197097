import { button, expect, expectAccessible, goToStep, narration, test } from './support.js';

async function edit(open) {
  const figure = await open('subset-construction/subset-four-states');
  await button(figure, 'Edit').click();
  return [figure, figure.getByRole('textbox', { name: 'NFA' })];
}

test('a pasted machine with ε-moves is worked at once', async ({ open }) => {
  const [figure, text] = await edit(open);
  await goToStep(figure, 24);
  await text.fill('start p\naccept r\nδ(p, λ) = q\nδ(q, a) = {r}');
  await expect(figure.locator('.work tbody th')).toHaveText(['→{p,q}', '∗{r}', '∅']);
  await expect(figure.locator('.node[data-item^=dfa]')).toHaveCount(3);
  await button(figure, 'Reset').click();
  await expect(figure.locator('.work tbody th')).toHaveCount(10);
});

test('a typo is marked at its place, and the walkthrough stays', { tag: '@desktop' }, async ({
  open,
  page,
}) => {
  const [figure, text] = await edit(open);
  await expect(text).toHaveAttribute('autocorrect', 'off');
  await goToStep(figure, 7);
  await text.fill((await text.inputValue()).replace('{q2,q3}', '{q2,q7}'));
  await expect(figure.getByRole('alert')).toHaveText(/Line 3, column 12: “q7” has no row/);
  await expect(figure.locator('mark')).toHaveText('q7');
  await expect(narration(figure)).toContainText('q3 goes to q0');
  await expectAccessible(page);
});

test('names stay text', async ({ open }) => {
  const [figure, text] = await edit(open);
  await text.fill('   &\n->* "<b>\\"x" "<b>\\"x"');
  await expect(figure.locator('.input .node')).toHaveText(['<b>"x']);
  await goToStep(figure, 3);
  await expect(narration(figure)).toContainText('On &, <b>"x stays');
  await expect(narration(figure).locator('b')).toHaveCount(0);
});

test('a machine that is too large gives way to the next edit', async ({ open }) => {
  const [figure, text] = await edit(open);
  const chain = Array.from({ length: 40 }, (_, i) => `q${i + 1} q${i + 2} q${i + 2}`);
  await text.fill(['   a b', '-> q0 {q0,q1} q0', ...chain, '* q41 - -'].join('\n'));
  await expect(figure.getByRole('alert')).toContainText('too large');
  await text.fill('   a\n->* p p');
  await expect(figure.locator('.input .node')).toHaveText(['p']);
});

test('an edit survives a visit to another page', async ({ open, page }) => {
  const [, text] = await edit(open);
  await text.fill('   a\n->* mine mine');
  await page.getByRole('link', { name: 'Statewalk' }).click();
  await expect(page.getByRole('navigation', { name: 'Lessons', exact: true })).toBeVisible();
  await page.goBack();
  await expect(text).toHaveValue(/mine/);
});
