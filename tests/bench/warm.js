// Stepping and editing, unthrottled, from exam size to ten times that.
import { visit } from './browser.js';
import { heading, median, ms, percentile, row } from './report.js';
import { manyRules, ring } from './workloads.js';

const FRAME_MS = 1000 / 60;
const SUBSETS = 'subset-construction/subset-four-states';

function withBlock(path, use) {
  return visit(`lesson/${path}`, {}, async (page, session) => {
    const block = page.locator(`[id="${path.split('/')[1]}"]`);
    await block.getByRole('button', { name: 'Next step' }).waitFor();
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    return use(block, session);
  });
}

/** Each press comes at the start of a frame, and is timed until that frame has been drawn. */
const stepTimes = (block) =>
  block.evaluate(async (card) => {
    const slider = card.querySelector('input[type=range]');
    slider.value = Math.max(0, Math.round(slider.max * 0.8) - 20);
    slider.dispatchEvent(new Event('input'));
    const times = [];
    while (times.length < 80) {
      const name = times.length % 40 < 20 ? 'Next step' : 'Previous step';
      let start;
      await new Promise((resolve) => setTimeout(resolve, 30));
      requestAnimationFrame(() => {
        start = performance.now();
        card.querySelector(`[aria-label="${name}"]`).click();
      });
      times.push((await painted()) - start);
    }
    return times;
  });

/** From the keystroke until the figure shows the word, with its diagrams drawn. */
const editTime = (block, text, word) =>
  block.evaluate(
    async (card, [newText, wanted]) => {
      const field = card.querySelector('textarea');
      const stage = () => card.querySelector('.stage');
      const shown = paintedWhen(
        () => stage()?.textContent.includes(wanted) && !stage().querySelector('[aria-busy=true]'),
      );
      const start = performance.now();
      field.value = newText;
      field.dispatchEvent(new Event('input'));
      return (await shown) - start;
    },
    [text, word],
  );

const startEditing = (block) => block.getByRole('button', { name: 'Edit', exact: true }).click();

async function benchExamSize(path, name) {
  const [steps, edits] = await withBlock(path, async (block) => {
    const times = await stepTimes(block);
    await startEditing(block);
    const text = await block.locator('textarea').first().inputValue();
    const taken = [];
    for (const digit of '0123456') {
      const word = `${name}9${digit}`;
      taken.push(await editTime(block, text.replaceAll(name, word), word));
    }
    return [percentile(times, 0.95), median(taken)];
  });
  row(
    [path.split('/')[0], ms(steps), ms(edits)],
    ['a frame, 100 ms', steps <= FRAME_MS && edits <= 100],
  );
}

async function benchLarge(title, path, text, word) {
  const cells = await withBlock(path, async (block, session) => {
    await startEditing(block);
    await block.evaluate(() => Object.assign(seen, { longestTask: 0 }));
    const shown = await editTime(block, text, word);
    const steps = percentile(await stepTimes(block), 0.95);
    const longest = await block.evaluate(() => seen.longestTask);
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize } = await session.send('Runtime.getHeapUsage');
    const heap = `${(usedSize / 2 ** 20).toFixed(1)} MB`;
    return [ms(shown), ms(steps), longest ? ms(longest) : 'under 50 ms', heap];
  });
  row([title, ...cells]);
}

export async function benchExamSizes() {
  heading('exam size', 'a step, 95th percentile', 'an edit, median');
  await benchExamSize(SUBSETS, 'q1');
  await benchExamSize('chomsky-normal-form/cnf-all-three-cleanups', 'A');
  await benchExamSize('designing-recognisers/tm-run-matched-a-b', 'seek');
}

export async function benchLargeSizes() {
  heading('larger', 'shown after', 'a step, 95th percentile', 'longest task', 'heap');
  for (const states of [50, 200, 500]) {
    await benchLarge(`subsets of ${states} states`, SUBSETS, ring(states), 'q9');
  }
  for (const rules of [200, 2000]) {
    await benchLarge(
      `unit rules among ${rules}`,
      'unit-rules/units-two-variable-cycle',
      manyRules(rules),
      'A9',
    );
  }
}
