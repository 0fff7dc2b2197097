import { button, expect, narration, test } from './support.js';

test.describe('with the service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  async function visit(page, site) {
    await page.goto(site.url);
    await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
  }

  test('after one visit, all works with the server gone', async ({ page, site, open }) => {
    await visit(page, site);
    site.stop();
    await page.reload();
    const figure = await open('subset-construction/subset-four-states');
    await button(figure, 'Edit').click();
    await figure.getByRole('textbox', { name: 'NFA' }).fill('   a\n->* offline offline');
    await expect(figure.locator('.input .node')).toHaveText(['offline']);
    await button(figure, 'Next step').click();
    await expect(narration(figure)).toContainText('starts in offline');
    const fonts = await page.evaluate(() => [...document.fonts].map(({ status }) => status));
    expect(fonts).toContain('loaded');
    expect(fonts).not.toContain('error');
    await page.getByRole('link', { name: 'Search' }).click();
    await page.getByRole('searchbox').fill('CNF');
    await expect(page.getByRole('listitem').first()).toContainText('Chomsky normal form');
  });

  test('it can be installed', async ({ page, site, context }) => {
    await visit(page, site);
    const session = await context.newCDPSession(page);
    const { installabilityErrors } = await session.send('Page.getInstallabilityErrors');
    expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
    const { data } = await session.send('Page.getAppManifest');
    expect(JSON.parse(data).icons.map(({ sizes }) => sizes)).toContain('512x512');
  });
});

test('the page says why the module did not load', async ({ page, site, complaints }) => {
  site.replace.set(/\.wasm/, (response) => response.writeHead(503).end());
  await page.goto(site.url);
  await expect(page.getByRole('alert')).toHaveText(/could not be loaded.*503/);
  site.replace.clear();
  await button(page, 'Try again').click();
  await expect(button(page, 'Next step')).toBeVisible();
  expect(complaints.splice(0).filter((text) => !text.includes('503'))).toEqual([]);
});

test('the policy stops inline script', async ({ page, site, complaints }) => {
  await page.goto(site.url);
  await page.evaluate(() =>
    document.head.append(
      Object.assign(document.createElement('script'), { text: 'window.ran = 1' }),
    ),
  );
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
  await expect.poll(() => complaints.join()).toMatch(/Content Security Policy/);
  complaints.length = 0;
});
