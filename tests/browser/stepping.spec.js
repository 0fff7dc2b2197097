import { button, expect, goToStep, narration, test } from './support.js';

const FOUR_STATES = 'subset-construction/subset-four-states';

test('the panels and the sentence move together', async ({ open, isMobile }) => {
  const figure = await open(FOUR_STATES);
  for (let step = 1; step < 7; step++) await button(figure, 'Next step').click();
  await expect(narration(figure)).toContainText('On a, q2 goes to q3 and q3 goes to q0');
  await expect(figure.locator('tbody th')).toHaveText(['→{q0}', '{q1}', '{q2,q3}', '∅', '{q0,q3}']);
  await expect(figure.locator('td[data-mark=made]')).toHaveText('{q0,q3}');
  await expect(figure.locator('.input .node[data-mark=read]')).toHaveText([/q2/, /q3/]);
  if (isMobile) await button(figure, 'DFA').click();
  await expect(figure.locator('.node[data-item^=dfa]')).toHaveCount(5);

  await button(figure, 'Previous step').click();
  await expect(figure.locator('tbody tr')).toHaveCount(4);
  await expect(figure.locator('.node[data-item^=dfa]')).toHaveCount(4);
});

test('nothing moves, and the sentence and the new cell stay in sight', async ({ open }) => {
  const figure = await open(FOUR_STATES);
  const next = button(figure, 'Next step');
  await next.click();
  const place = await next.boundingBox();
  for (let step = 3; step <= 22; step++) {
    await next.click();
    await expect(figure.locator('td[data-mark=made]')).toBeInViewport({ ratio: 0.9 });
    await expect(narration(figure)).toBeInViewport({ ratio: 1 });
    expect(await next.boundingBox()).toEqual(place);
  }
});

test('the keyboard and the slider drive it', async ({ open, page }) => {
  const figure = await open(FOUR_STATES);
  await button(figure, 'Next step').focus();
  for (const [key, step] of Object.entries({ ArrowRight: 2, End: 24, ArrowLeft: 23, Home: 1 })) {
    await page.keyboard.press(key);
    await expect(figure.locator('.position')).toContainText(`Step ${step} of 24`);
  }
  await goToStep(figure, 24);
  await expect(narration(figure)).toContainText('Same language');
  await expect(figure.locator('table').getByLabel('accepting')).toHaveCount(7);
});

test('two distant rows that a step reads are both in sight', { tag: '@phone-only' }, async ({
  open,
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 570 });
  const figure = await open('partition-refinement/minimize-subset-result-first');
  let pinned = 0;
  for (let step = 15; step <= 34; step++) {
    await goToStep(figure, step);
    await expect(figure.locator('.position')).toContainText(`Step ${step} of`);
    const hidden = await figure.locator('.input td[data-mark=read]').evaluateAll(
      (cells) =>
        cells.filter((cell) => {
          const { x, y, width, height } = cell.getBoundingClientRect();
          return !cell.contains(document.elementFromPoint(x + width / 2, y + height / 2));
        }).length,
    );
    expect(hidden, `step ${step}`).toBe(0);
    pinned += await figure.locator('[data-pinned]').count();
  }
  expect(pinned).toBeGreaterThan(0);
});

test('the focus survives the button that had it', async ({ open, page }) => {
  const run = await open('designing-dfas/run-dfa-first-symbol-one-accepts');
  await run.getByRole('group', { name: 'Choices' }).getByRole('button').nth(1).press('Enter');
  await expect(button(run, 'Continue')).toBeFocused();

  const figure = await open(FOUR_STATES);
  await goToStep(figure, 24);
  await figure.locator('.carry-on button').first().press('Enter');
  await expect(figure.locator('figure')).toBeFocused();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(figure.getByRole('figure', { name: 'Four states become ten' })).toBeFocused();
});

test('it plays at the chosen speed, and pauses', async ({ open, page }) => {
  await page.clock.install();
  const figure = await open(FOUR_STATES);
  const position = figure.locator('.position');
  await figure.getByLabel('Speed').selectOption('4');
  await narration(figure).press(' ');
  await expect(position).toContainText(/Step ([4-9]|1\d) of/);
  await button(figure, 'Pause').click();
  const paused = await position.textContent();
  await page.clock.runFor(20_000);
  await expect(position).toHaveText(paused);
});

test('labels fit their states, and nothing in the diagram overlaps', async ({ open, isMobile }) => {
  const figure = await open(FOUR_STATES);
  await goToStep(figure, 24);
  const dfa = figure.locator(isMobile ? '.input svg' : '.result svg');
  await expect(dfa.locator('.node')).toHaveCount(10);
  await expect(dfa.locator('.edge text', { hasText: 'a, b' })).toHaveCount(1);
  const boxesOf = (selector) =>
    dfa
      .locator(selector)
      .evaluateAll((parts) =>
        parts
          .map((part) => part.getBBox())
          .map(({ x, y, width, height }) => ({ x, y, width, height })),
      );
  const [rims, names] = [await boxesOf('.rim'), await boxesOf('.node text')];
  expect(names.filter(({ width }, i) => width > rims[i].width - 8)).toEqual([]);
  const boxes = [...rims, ...(await boxesOf('.edge text'))];
  const meet = (a, b) =>
    a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
  expect(boxes.filter((a, i) => boxes.slice(0, i).some((b) => meet(a, b)))).toEqual([]);
});

test('a diagram can be read as a table', async ({ open }) => {
  const nfa = (await open(FOUR_STATES)).locator('.input');
  await button(nfa, 'As table').click();
  await expect(nfa.locator('tbody tr').nth(1).locator('th, td')).toHaveText(['∗q1', 'q2, q3', '']);
});

test('a result carries on to the next method, and back', async ({ open }) => {
  const figure = await open('subset-construction/subset-contains-01');
  await button(figure, 'Watch').click();
  await goToStep(figure, 12);
  await button(figure, 'Minimise it →').click();
  await expect(figure.locator('.position')).toContainText('Step 1 of');
  await figure.getByRole('slider').press('End');
  await expect(narration(figure)).toContainText('3 states');
  await button(figure, '← Back').click();
  await expect(figure).toContainText('Words that contain 01');
});
