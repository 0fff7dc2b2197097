// Each draws a DFA for the words that start with 1, and has it graded.
import { button, expect, expectAccessible, test } from './support.js';

const EXERCISE = 'designing-dfas/dfa-starts-with-1';

const state = (block, name) => block.getByRole('button', { name: new RegExp(`^State ${name}\\b`) });
const arrow = (block, name) => button(block, `Arrow from ${name}`);
const knob = (block) => block.locator('[data-grip=knob] circle').last();

async function centre(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

const circleOf = (block, name) => centre(state(block, name).locator('.rim'));

async function label(block, text) {
  const field = block.getByRole('textbox', { name: /^Label/ });
  await expect(field).toBeFocused();
  await field.fill(text);
  await field.press('Enter');
  await expect(field).toHaveCount(0);
}

async function expectRight(exercise) {
  await expect(exercise.locator('.machine-editor')).toHaveAttribute('aria-busy', 'false');
  await button(exercise, 'Check').press('Enter');
  await expect(exercise.locator('.verdict [aria-live]')).toContainText('✓');
}

test('by mouse', { tag: '@desktop-only' }, async ({ open, page }) => {
  const exercise = await open(EXERCISE);
  const drag = async (from, to) => {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 3 });
    await page.mouse.up();
  };
  await state(exercise, 'q0').click();
  const q0 = await circleOf(exercise, 'q0');
  await page.mouse.dblclick(q0.x + 200, q0.y);
  await expect(state(exercise, 'q1')).toBeFocused();
  await button(exercise, 'Accept').click();
  const q1 = await circleOf(exercise, 'q1');
  await state(exercise, 'q0').click();
  await drag(await centre(knob(exercise)), q1);

  const field = exercise.getByRole('textbox');
  await field.fill('1, 2');
  await field.press('Enter');
  await expect(exercise.locator('.in-place')).toContainText('“2” is not in the alphabet');
  await expect(field).toHaveValue('1, 2');
  await label(exercise, '1');

  await state(exercise, 'q1').click();
  await drag(await centre(knob(exercise)), q0);
  await label(exercise, '0, 1');
  await drag(await centre(exercise.locator('[data-grip=to]')), q1);
  await expect(arrow(exercise, 'q1 to itself on 0 or 1')).toBeVisible();
  await drag(q1, { x: q1.x + 90, y: q1.y + 50 });
  await expect.poll(async () => Math.round((await circleOf(exercise, 'q1')).x - q1.x)).toBe(90);
  await expectRight(exercise);

  // The place outlives a rename in the text, and a mistake there freezes the diagram.
  const moved = await circleOf(exercise, 'q1');
  const from = await circleOf(exercise, 'q0');
  await button(exercise, 'Text').click();
  const text = exercise.getByLabel('Your answer');
  const renamed = (await text.inputValue()).replaceAll('q1', 'yes');
  await text.fill(renamed);
  await expect(exercise.locator('.node')).toHaveText([/q0/, 'yes']);
  await text.fill(`${renamed}yes, {`);
  await button(exercise, 'Diagram').click();
  await expect(exercise.locator('.stale-note')).toBeVisible();
  await expect(button(exercise, 'Add state')).toHaveCount(0);
  await button(exercise, 'Mend the text').click();
  await expect(text).toHaveValue(`${renamed}yes, {`);
  await text.fill(renamed);
  await button(exercise, 'Diagram').click();
  const [start, end] = [await circleOf(exercise, 'q0'), await circleOf(exercise, 'yes')];
  expect((end.y - start.y) / (end.x - start.x)).toBeCloseTo(
    (moved.y - from.y) / (moved.x - from.x),
  );
});

test('by touch', async ({ open, page }) => {
  const exercise = await open(EXERCISE);
  const device = await page.context().newCDPSession(page);
  /** Each finger is a pair of points. */
  const swipe = async (...fingers) => {
    const at = (t) =>
      fingers.map(([from, to], id) => ({
        id,
        x: from.x + (to.x - from.x) * t,
        y: from.y + (to.y - from.y) * t,
      }));
    await device.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: at(0) });
    for (const t of [0.25, 0.5, 0.75, 1])
      await device.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: at(t) });
    await device.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  };
  const scrolled = () => page.evaluate(() => scrollY);
  await state(exercise, 'q0').tap();
  const [q0, top] = [await circleOf(exercise, 'q0'), await scrolled()];
  await swipe([await centre(knob(exercise)), { x: q0.x + 90, y: q0.y - 100 }]);
  await expect(exercise.getByLabel('Label from q0 to q1')).toBeFocused();
  expect(await scrolled()).toBe(top);
  expect((await circleOf(exercise, 'q1')).y).toBeCloseTo(q0.y - 100, -1);
  await button(exercise, '1').tap();
  await button(exercise, 'Done').tap();
  await expect(arrow(exercise, 'q0 to q1 on 1')).toBeFocused();

  await state(exercise, 'q1').tap();
  await button(exercise, 'Accept').tap();
  await button(exercise, 'Arrow').tap();
  await state(exercise, 'q1').tap();
  for (const key of ['0', ',', '1', 'Done']) await button(exercise, key).tap();
  await expect(arrow(exercise, 'q1 to itself on 0 or 1')).toBeVisible();

  const size = async () => (await state(exercise, 'q0').locator('.rim').boundingBox()).width;
  const [before, { x, y }] = [await size(), await centre(exercise.locator('.canvas'))];
  const spot = (across, down) => ({ x: x + across, y: y + down });
  await swipe([spot(-20, 100), spot(-40, 100)], [spot(20, 100), spot(40, 100)]);
  await expect.poll(size).toBeGreaterThan(before * 1.4);
  const rested = await scrolled();
  await swipe([spot(120, 60), spot(120, 140)]);
  await expect.poll(scrolled).toBeLessThan(rested);
  await expectRight(exercise);
});

test('by keyboard', async ({ open, page }) => {
  const exercise = await open(EXERCISE);
  const status = exercise.getByRole('status');
  const press = async (keys, focused) => {
    for (const key of keys.split(' ')) await page.keyboard.press(key);
    if (focused) await expect(focused).toBeFocused();
  };
  await button(exercise, 'Zoom in').focus();
  await press('Tab', exercise.getByRole('application'));
  await press('n', state(exercise, 'q1'));
  await expect(status).toHaveText('Added q1.');
  await press('f', button(exercise, 'State q1, accepting'));
  await press('Enter', exercise.getByLabel('Name of q1'));
  await page.keyboard.type('<b>"&');
  await press('Enter', button(exercise, 'State <b>"&, accepting'));
  await press('a Enter');
  await label(exercise, '0 1');
  await press('Home', state(exercise, 'q0'));
  await press('a Enter');
  await label(exercise, '1');
  await press('Tab Tab Tab', button(exercise, 'Move head'));
  await press('Enter', state(exercise, 'q0'));
  await press('ArrowRight Enter', arrow(exercise, 'q0 to <b>"& on 1'));
  await expect(status).toHaveText('The arrow now goes from q0 to <b>"&.');
  await press('n', state(exercise, 'q1'));
  await press('Shift+ArrowDown Delete', exercise.getByRole('application'));
  await expectAccessible(page);
  await expectRight(exercise);
});
