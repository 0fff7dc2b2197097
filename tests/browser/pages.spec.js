import { readdirSync } from 'node:fs';
import { expect, expectAccessible, test } from './support.js';

const idsMatching = (pattern) =>
  readdirSync('lessons', { recursive: true }).flatMap((path) => pattern.exec(path)?.[1] ?? []);
const lessonIds = idsMatching(/\/\d+-(.*)\.md$/);
const chapterOpeners = idsMatching(/\/01-(.*)\.md$/);

test('the home page has a live figure, and lists every lesson by chapter', async ({
  page,
  site,
}) => {
  await page.goto(site.url);
  await expect(page.locator('.position')).toContainText(/Step [3-9] of/);
  const lessons = page.getByRole('navigation', { name: 'Lessons' });
  await expect(lessons.getByRole('link')).toHaveCount(lessonIds.length);
  await expectAccessible(page);
  const chapter = lessons.locator('section', { hasText: '2 Finite automata' });
  await chapter.getByRole('link', { name: 'Subset construction' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Subset construction');
  await expect(page).toHaveTitle(/Subset construction/);
});

test('an unknown address says so', async ({ page, site }) => {
  await page.goto(`${site.url}#/lesson/nonsense`);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('There is no such page');
});

/** The blocks whose panes leave part of their figure bare. */
function withGaps(grids) {
  const area = ({ offsetWidth, offsetHeight }) => offsetWidth * offsetHeight;
  const covered = (grid) => [...grid.children].reduce((sum, pane) => sum + area(pane), 0);
  return grids
    .filter((grid) => grid.children.length && covered(grid) < 0.97 * area(grid))
    .map((grid) => grid.closest('.block').id);
}

for (const id of lessonIds) {
  const tag = chapterOpeners.includes(id) ? ['@desktop'] : [];
  test(`${id} loads whole and is accessible in mid-walkthrough`, { tag }, async ({
    page,
    site,
  }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await page.goto(`${site.url}#/lesson/${id}`);
    await expect(page.getByRole('navigation', { name: 'Other lessons' })).toBeVisible();
    await expect(page.locator('.walkthrough .trouble, .figure .trouble')).toHaveCount(0);
    await page.getByRole('slider', { name: 'Step', exact: true }).evaluateAll((sliders) => {
      for (const slider of sliders) {
        slider.value = Math.ceil(slider.max / 2);
        slider.dispatchEvent(new Event('input'));
      }
    });
    await expectAccessible(page);
    expect(await page.locator('.panes').evaluateAll(withGaps)).toEqual([]);
  });
}
