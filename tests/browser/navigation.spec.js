import { button, expect, expectAccessible, test } from './support.js';

const topOf = (element) => element.evaluate((it) => Math.round(it.getBoundingClientRect().top));
const expectTop = (element, top) =>
  expect.poll(async () => Math.abs((await topOf(element)) - top)).toBeLessThan(3);
const scrollY = (page) => page.evaluate(() => window.scrollY);

// An emulated phone loses its touch screen as the page unloads, and so its buttons shrink.
test('a reload and Back keep the place, the picked example and an open proof @desktop-only', async ({
  open,
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 640 });
  const linked = await open('epsilon-moves/closure-three-loops');
  await expectTop(linked, 8);
  await linked.getByRole('combobox').first().selectOption('closure-one-free-move');
  const proof = page.locator('.prose details').first();
  await proof.locator('summary').click();
  const top = await topOf(proof);
  const expectAsLeft = async () => {
    await expect(proof).toHaveAttribute('open');
    await expect(page.locator('#closure-one-free-move .stage')).toBeAttached();
    await expectTop(proof, top);
  };
  await page.reload();
  await expectAsLeft();

  // As a figure above would, by arriving late.
  const grow = () =>
    page.locator('h1').evaluate((it) => {
      it.style.height = `${it.offsetHeight + 300}px`;
    });
  await page.evaluate(() => {
    location.hash = '#/practice';
  });
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Practice');
  expect(await scrollY(page)).toBe(0);
  await page.goBack();
  await expectAsLeft();
  await grow();
  await expectTop(proof, top);

  await page.evaluate(() => scrollTo(0, 0));
  await grow();
  await page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );
  expect(await scrollY(page)).toBe(0);
});

test('an address or a stored place follows its block to another lesson', async ({ page, site }) => {
  await page.goto(`${site.url}#/practice`);
  await page.evaluate(() => {
    const value = { at: 1, lesson: 'nfas', block: 'closure-three-loops' };
    localStorage.setItem('statewalk.place.last', JSON.stringify({ version: 1, value }));
  });
  await page.reload();
  await expect(page.getByText('Carry on').getByRole('link')).toHaveText('Moves that read nothing');
  await page.goto(`${site.url}#/lesson/nfas/closure-three-loops`);
  await expect(page).toHaveURL(/epsilon-moves\/closure-three-loops$/);
  await expectTop(page.locator('#closure-three-loops'), 8);
  await page.goBack();
  await expect(page).toHaveURL(/#\/practice$/);
});

test('the search opens by key, leads to a definition, and keeps its query', async ({
  page,
  site,
}) => {
  await page.setViewportSize({ width: 320, height: 640 });
  const asked = [];
  page.on('request', (request) => asked.push(request.url()));
  await page.goto(`${site.url}#/practice`);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Practice');
  expect(asked.join()).not.toContain('Results-');
  await page.keyboard.press('/');
  await expect(page.getByRole('searchbox')).toBeFocused();
  expect(await page.getByRole('searchbox').inputValue()).toBe('');
  await page.keyboard.type('lambda/closre');
  const first = page.getByRole('list', { name: 'Results' }).getByRole('listitem').first();
  await expect(first).toContainText('The ε-closure of a state');
  await expectAccessible(page);
  expect(asked.join()).toContain('Results-');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(page.locator('#term-epsilon-closure')).toBeFocused();
  await expect(page.locator('#term-epsilon-closure')).toBeInViewport({ ratio: 1 });
  await page.goBack();
  await expect(page.getByRole('searchbox')).toHaveValue('lambda/closre');
  await expect(first).toContainText('ε-closure');
});

test('an exam is found again, taken back, and sat twice', async ({ page, site }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await page.goto(`${site.url}#/practice`);
  // As the first release stored an answer.
  await page.evaluate(() => {
    const value = { at: 1, content: { text: 'start p\naccept p' } };
    const key = 'statewalk.draft.exam/fa/2/2/4711/problem/subset/2/11347';
    localStorage.setItem(key, JSON.stringify({ version: 1, value }));
  });
  await page.reload();
  await page.getByRole('link', { name: 'go back to paper 4711' }).click();
  const question = page.locator('.exam-question', { hasText: 'Subset construction' });
  const answer = question.getByLabel('Your answer');
  const expectInSight = async (part) => {
    await question.evaluate((it) => it.scrollIntoView());
    await expect(part).toBeInViewport({ ratio: 0.99 });
  };
  await expect(answer).toHaveValue('start p\naccept p');
  await expectInSight(answer);

  await button(page, 'Hand in').dblclick();
  await expect(page.getByText('You have left 1 question blank.')).toBeVisible();
  await button(page, 'Hand in anyway').press('Enter');
  await expect(page.getByRole('heading', { name: '0 of 2 right' })).toBeVisible();
  await expectInSight(question.locator('.verdict'));
  await page.reload();
  await button(page, 'Undo handing in').press('Enter');
  await expect(answer).toHaveValue('start p\naccept p');

  await button(page, 'Hand in').press('Enter');
  await button(page, 'Hand in anyway').press('Enter');
  await expect(page.getByRole('heading', { name: '0 of 2 right' })).toBeVisible();
  await button(page, 'Sit it again').press('Enter');
  await expect(answer).toHaveValue('');
  await page.goto(`${site.url}#/practice`);
  const papers = page.getByRole('region', { name: 'Your mock exams' }).getByRole('link');
  await expect(papers).toHaveText([
    'Paper 4711, sitting 2: in progress',
    'Paper 4711: 0 of 2 right',
  ]);
  await papers.last().click();
  await expect(question.locator('.exam-written')).toContainText('accept p');
});
