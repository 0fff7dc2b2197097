import { build } from 'vite';
import { button, expect, test } from './support.js';

test.use({ serviceWorkers: 'allow' });

/** The site built again, with a change that shows on every page. */
async function buildNextVersion(outDir) {
  const transform = (code, id) =>
    id.endsWith('shell/App.tsx') ? code.replace(/(["'`])Site\1/, '"Next site"') : null;
  const plugins = [{ name: 'next-version', enforce: 'pre', transform }];
  await build({ logLevel: 'silent', plugins, build: { outDir } });
}

test(
  'the next build is offered, waits, and opens the saved work',
  { tag: '@desktop-only' },
  async ({ page, site, context, open }, testInfo) => {
    await buildNextVersion(testInfo.outputPath('dist'));
    const exercise = await open('regular-expressions/regex-ends-with-11');
    await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
    await exercise.getByLabel('Your answer').fill('(0+1)*1');
    const other = await context.newPage();
    await other.goto(`${site.url}#/workbench`);
    await button(other, 'Regular expression').click();
    await other.locator('textarea').first().fill('a*(b');

    site.serve(testInfo.outputPath('dist'));
    await page.evaluate(async () => {
      await (await navigator.serviceWorker.ready).update();
    });
    await expect(page.getByText('A new version is ready.')).toBeVisible();
    const nextVersion = (tab) => tab.getByRole('navigation', { name: 'Next site' });
    await expect(nextVersion(page)).toHaveCount(0);

    await Promise.all([page.waitForEvent('load'), button(page, 'Reload').click()]);
    await expect(nextVersion(page)).toBeVisible();
    await expect(nextVersion(other)).toHaveCount(0);
    site.stop();
    await page.reload();
    await expect(exercise.getByLabel('Your answer')).toHaveValue('(0+1)*1');
    await page.goto(other.url());
    await expect(page.locator('textarea').first()).toHaveValue('a*(b');
  },
);
