// On a small phone, the editor guesses at no label, and loses no press and no work.
import { readFileSync } from 'node:fs';
import { button, expect, expectAccessible, test } from './support.js';

test.use({ viewport: { width: 360, height: 640 } });

const state = (block, name) => block.getByRole('button', { name: new RegExp(`^State ${name}\\b`) });
const arrow = (block, name) => button(block, `Arrow from ${name}`);
const field = (block) => block.getByRole('textbox', { name: /^Label/ });
const labelOf = (part) => part.locator('[data-grip=label]');

async function centre(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Touches that carry their own times, so that only a tap meant as a double one counts as one. */
async function fingerOn(page) {
  const device = await page.context().newCDPSession(page);
  let timestamp = Date.now() / 1000;
  const send = (type, point, seconds) => {
    timestamp += seconds;
    const touchPoints = point ? [point] : [];
    return device.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp });
  };
  const tapAt = async (point, pause = 2) => {
    await send('touchStart', point, pause);
    await send('touchEnd', undefined, 0.03);
  };
  const tap = async (locator) => {
    await locator.scrollIntoViewIfNeeded();
    const point = await centre(locator);
    await tapAt(point);
    return point;
  };
  return {
    tap,
    tapAt,
    /** The second tap comes once the first has had its effect. */
    async tapTwice(locator, effect) {
      const point = await tap(locator);
      await effect();
      await tapAt(point, 0.15);
    },
    async drag(from, across, down) {
      await send('touchStart', from, 2);
      for (const t of [0.25, 0.5, 0.75, 1])
        await send('touchMove', { x: from.x + across * t, y: from.y + down * t }, 0.05);
      await send('touchEnd', undefined, 0.2);
    },
  };
}

async function beginArrow(finger, block, from, to) {
  await finger.tap(state(block, from).locator('.rim'));
  await finger.tap(block.locator('[data-grip=knob] path'));
  await expect(block.getByText(`From ${from} to which state?`)).toBeVisible();
  await finger.tapTwice(state(block, to).locator('.rim'), () => expect(field(block)).toBeFocused());
}

async function write(finger, block, text) {
  await finger.tap(button(block, 'Text'));
  await block.locator('textarea').fill(text);
  await finger.tap(button(block, 'Diagram'));
  await expect(block.locator('.machine-editor')).toHaveAttribute('aria-busy', 'false');
}

async function newDocument(finger, page, site, text) {
  await page.goto(`${site.url}#/workbench`);
  await finger.tap(button(page, 'Finite automaton'));
  const editor = page.getByRole('region', { name: 'Document', exact: true });
  await write(finger, editor, text);
  return editor;
}

test('an open label counts in Check, and undo outlasts a reload', async ({ open, page }) => {
  const exercise = await open('designing-dfas/dfa-starts-with-1');
  const finger = await fingerOn(page);
  const verdict = exercise.locator('.verdict [aria-live]');
  await write(finger, exercise, 'start q0\naccept q1\nq1, 0 -> q1\nq1, 1 -> q1');
  await beginArrow(finger, exercise, 'q0', 'q1');

  // As under a phone's keyboard.
  await page.setViewportSize({ width: 360, height: 330 });
  for (const part of [exercise.locator('.in-place'), labelOf(arrow(exercise, 'q0 to q1 on ?'))])
    await expect(part).toBeInViewport({ ratio: 1 });
  await page.setViewportSize({ width: 360, height: 640 });

  await finger.tap(button(exercise, 'Check'));
  await expect(exercise.locator('.in-place')).toContainText('A DFA has no ε-moves');
  await expect(verdict).toBeEmpty();
  await finger.tap(button(exercise, 'Check'));
  await expect(verdict).toHaveText(/^Not checked. Label from q0 to q1 is not in the machine/);
  await expectAccessible(page);
  await field(exercise).fill('1');
  await finger.tap(button(exercise, 'Check'));
  await expect(verdict).toContainText('✓');

  const made = arrow(exercise, 'q0 to q1 on 1');
  await finger.tapTwice(labelOf(made), () => expect(field(exercise)).toBeFocused());
  await finger.tapTwice(button(exercise, 'Done'), () => expect(made).toBeFocused());
  await finger.tapTwice(button(exercise, 'Delete'), () => expect(made).toHaveCount(0));
  await page.reload();
  await expect(exercise.locator('.node')).toHaveCount(2);
  await finger.tap(button(exercise, 'Undo'));
  await expect(made).toHaveCount(1);
  await finger.tap(button(exercise, 'Redo'));
  await expect(made).toHaveCount(0);
});

test('a stored answer opens with its question and its history', async ({ open, page }) => {
  const content = JSON.parse(readFileSync('tests/fixtures/answer-2.json', 'utf8'));
  await page.addInitScript(
    (record) => localStorage.setItem('statewalk.draft.dfa-starts-with-1', record),
    JSON.stringify({ version: 1, value: { at: 1, content } }),
  );
  const exercise = await open('designing-dfas/dfa-starts-with-1');
  const finger = await fingerOn(page);
  await finger.tap(button(exercise, '0 or 1'));
  await expect(arrow(exercise, 'q0 to itself on 0 or 1')).toHaveCount(1);
  await finger.tap(button(exercise, 'Undo'));
  await finger.tap(button(exercise, 'Undo'));
  await expect(arrow(exercise, 'q0 to q1 on 1')).toHaveCount(1);
});

test('an exam is handed in with the label that was open, or warns of it', async ({
  page,
  site,
}) => {
  await page.goto(`${site.url}#/practice/exam/pda/2/1/4711`);
  const finger = await fingerOn(page);
  const question = page.getByRole('region', { name: 'Question 1' });
  await beginArrow(finger, question, 'q0', 'q0');
  await field(question).fill('a, b, c, d');
  await finger.tap(button(question, 'Done'));
  await expect(field(question)).toHaveAttribute('aria-invalid', 'true');
  await finger.tap(button(page, 'Hand in'));
  await expect(page.getByText('“a, b, c, d” is not in the machine, and would not')).toBeVisible();
  await field(question).fill('');
  await finger.tap(button(page, 'Hand in'));
  await expect(page.getByRole('region', { name: 'Score' })).toBeVisible();
  await expect(question).toContainText('q0, ε, ε -> q0, ε');
});

test('01 is asked about, on an arrow and in a cell', async ({ page, site }) => {
  const finger = await fingerOn(page);
  const editor = await newDocument(finger, page, site, 'states p q\nstart p\naccept q');
  await beginArrow(finger, editor, 'p', 'q');
  await field(editor).fill('01');
  await finger.tap(button(editor, 'Done'));
  await expect(editor.locator('.meanings button')).toHaveText(['0 or 1', '0 then 1', 'One symbol']);
  await finger.tap(button(editor, '0 then 1'));
  await expect(arrow(editor, 'q0 to q on 1')).toHaveCount(1);

  await beginArrow(finger, editor, 'p', 'p');
  await field(editor).fill('1 0');
  await finger.tap(button(page, 'Share'));
  await expect(page.getByRole('dialog')).toBeVisible();
  await finger.tap(button(page, 'Close'));
  await expect(editor.locator('.label-reading')).toContainText('Read “1 0” as 1 or 0.');

  await beginArrow(finger, editor, 'q', 'q');
  await finger.tap(button(editor, 'Table'));
  await expect(editor.getByLabel('q on ε')).toHaveValue('q');
  await editor.getByLabel('Heading of a new column').fill('10');
  await finger.tap(button(editor, 'Add column'));
  await expect(editor.getByLabel('q on 10')).toBeVisible();
  await page.reload();
  await editor.getByLabel('q on 10').fill('p');
  await finger.tap(button(editor, '1 or 0'));
  await expect(editor.getByLabel('q on 0')).toHaveValue('p');
  await expect(editor.getByLabel('q on 10')).toHaveCount(0);
  await finger.tapTwice(button(editor, 'Delete p'), () =>
    expect(editor.locator('tbody tr')).toHaveCount(2),
  );
  await finger.tap(button(editor, 'Diagram'));
  await expect(editor.locator('.node')).toHaveCount(2);
});

test('a PDA keeps its accepting state, and arrows take the shape given', async ({ page, site }) => {
  const finger = await fingerOn(page);
  const text = 'pda\nstart p\nstack Z\naccept q\np, a, Z -> q, Z\nq, b, Z -> q, ε';
  const editor = await newDocument(finger, page, site, text);
  await editor.getByLabel('Accept by').selectOption('empty');
  await expect(button(editor, 'State q')).toBeVisible();
  await page.reload();
  await editor.getByLabel('Accept by').selectOption('final');
  await expect(button(editor, 'State q, accepting')).toBeVisible();

  const [across, loop] = ['p to q', 'q to itself'].map((ends) =>
    editor.getByRole('button', { name: `Arrow from ${ends}` }),
  );
  /** On the screen, a share of the way along it. */
  const pointOn = (part, share = 0.5) =>
    part.locator('path.reach').evaluate((path, at) => {
      const point = path.getPointAtLength(at * path.getTotalLength());
      const { x, y } = point.matrixTransform(path.getScreenCTM());
      return { x, y };
    }, share);
  const below = async (point) =>
    (await point).y - (await centre(state(editor, 'q').locator('.rim'))).y;
  await editor.locator('.canvas').scrollIntoViewIfNeeded();
  const scrolled = await page.evaluate(() => scrollY);
  await finger.drag(await pointOn(across, 0.3), 0, -60);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(scrolled);
  expect(await below(pointOn(across))).toBeCloseTo(0, -1);
  const middle = await pointOn(across);
  await finger.tapAt({ ...middle, y: middle.y + 8 });
  await expect(button(editor, 'Move head')).toBeVisible();
  await finger.drag(await pointOn(across), 0, 60);
  await expect.poll(() => below(pointOn(across))).toBeGreaterThan(50);
  await expect(page.getByText('edited in another tab')).toHaveCount(0);
  const label = await below(centre(labelOf(across)));
  await finger.drag(await centre(labelOf(across)), 0, 40);
  await expect.poll(() => below(centre(labelOf(across)))).toBeCloseTo(label + 40, -1);
  await finger.tap(button(page, 'Undo'));
  await expect.poll(() => below(centre(labelOf(across)))).toBeCloseTo(label, -1);
  await finger.tap(button(editor, 'Straighten'));
  await expect.poll(() => below(pointOn(across))).toBeCloseTo(0, -1);
  await page.keyboard.press('Shift+ArrowUp');
  await expect.poll(() => below(pointOn(across))).toBeLessThan(-10);

  await loop.focus();
  await finger.drag(await pointOn(loop), 10, 130);
  await expect.poll(() => below(pointOn(loop))).toBeGreaterThan(20);
});

test('a refused name or setting outlasts a change of view and a reload', async ({ page, site }) => {
  const finger = await fingerOn(page);
  const editor = await newDocument(finger, page, site, 'start p\naccept q\np, a -> q');
  const [name, alphabet] = ['Name of state 2', 'Alphabet'].map((label) => editor.getByLabel(label));
  await finger.tap(button(editor, 'Table'));
  await name.fill('p');
  await alphabet.fill('a, 01');
  await expect(button(editor, 'One symbol')).toBeVisible();
  await finger.tap(button(editor, 'Text'));
  await page.reload();
  await expect(editor.locator('.stale-note')).toContainText([
    'Name of q: “p”',
    'Alphabet: “a, 01”',
  ]);
  await finger.tap(button(editor, 'Table'));
  await expect(name).toHaveValue('p');
  await finger.tap(button(editor, '0 or 1'));
  await expect(editor.locator('th.symbol')).toContainText(['a', '0', '1']);
  await name.fill('r');
  await expect(editor.getByLabel('p on a')).toHaveValue('r');
  await expect(editor.locator('[aria-invalid=true]')).toHaveCount(0);
});

test('two tabs show the same unfinished entries of an answer', async ({ open, page, context }) => {
  const exercise = await open('designing-dfas/dfa-starts-with-1');
  await button(exercise, 'Table').click();
  const other = await context.newPage();
  await other.goto(page.url());
  const twin = other.locator('#dfa-starts-with-1');
  await twin.getByLabel('q0 on 0').fill('q0;');
  await expect(exercise.getByLabel('q0 on 0')).toHaveValue('q0;');
  await exercise.getByLabel('q0 on 1').fill('q0;;');
  await expect(twin.locator('[aria-invalid=true]')).toHaveCount(2);
});
