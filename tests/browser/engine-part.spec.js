import { button, expect, narration, test } from './support.js';

const WHOLE = /statewalk-.*\.wasm/;
const PART = /engine-part-.*\.wasm/;
const TURN = 'subset-construction/subset-contains-01';

/** Keeps files from arriving, and gives the function that lets them. */
async function holdBack(context, files) {
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await context.route(files, (route) => released.then(() => route.continue()));
  return release;
}

async function expectJudged(figure) {
  for (const [answer, verdict] of [
    ['q2', 'Not yet.'],
    ['q0', 'Right.'],
  ]) {
    await figure.getByLabel('Your answer').fill(answer);
    await button(figure, 'Check').click();
    await expect(narration(figure)).toContainText(verdict);
  }
}

test('a lesson is shown and answered before the whole module', async ({ open, context, page }) => {
  await holdBack(context, WHOLE);
  await expectJudged(await open(TURN));
  await expect(page.getByText('Pick the step where this solution goes wrong.')).toBeVisible();
  await expect(page.locator('div.trouble')).toHaveCount(0);
});

test('what the part lacks waits for the whole, and holds up no answer', async ({
  open,
  context,
  page,
}) => {
  const release = await holdBack(context, WHOLE);
  const turn = await open(TURN);
  const edited = page.locator('[id=subset-four-states]');
  await button(edited, 'Edit').click();
  await edited.getByRole('textbox', { name: 'NFA' }).fill('(x+y)*x');
  await expect(edited.getByText('Working…')).toBeVisible();
  await expectJudged(turn);
  await expect(narration(edited)).not.toContainText('You gave');

  release();
  await expect(narration(edited)).toContainText('You gave');
  await expect(edited.getByRole('alert')).toHaveCount(0);
});

test('an answer that waits for the engine says so, and counts once', async ({ open, context }) => {
  const release = await holdBack(context, /\.wasm/);
  const turn = await open(TURN);
  for (const answer of ['q1', 'q2', 'q2', 'q2']) {
    await turn.getByLabel('Your answer').fill(answer);
    await button(turn, 'Check').click();
  }
  await expect(narration(turn)).toContainText('Checking…');
  release();
  await expect(narration(turn)).toContainText('Not yet.');
  await turn.getByLabel('Your answer').fill('q0');
  await expect(button(turn, 'Hint')).toBeVisible(); // a second miss would have given it
  await button(turn, 'Check').click();
  await expect(narration(turn)).toContainText('Right.');
});

test('the whole module stands in for a part that fails', async ({ open, site, complaints }) => {
  site.replace.set(PART, (response) => response.writeHead(503).end());
  await expectJudged(await open(TURN));
  expect(complaints.splice(0).filter((text) => !text.includes('503'))).toEqual([]);
});

test.describe('with the service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('only the first visit fetches a part, and only its own', async ({ open, page, site }) => {
    const fetched = [];
    site.replace.set(PART, (response) => {
      fetched.push(response.req.url);
      response.writeHead(200).end();
    });
    await open(TURN);
    await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
    await page.reload();
    await expectJudged(await open(TURN));
    expect(fetched).toEqual([expect.stringContaining('subset-construction')]);
  });
});
