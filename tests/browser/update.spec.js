import { readdirSync, readFileSync } from 'node:fs';
import { button, expect, test } from './support.js';
import { html, nextVersion, untilStored, writeNextVersion } from './versions.js';

const storedFiles = (page) =>
  page.evaluate(async () => {
    const lists = (await caches.keys()).map(async (name) => (await caches.open(name)).keys());
    return (await Promise.all(lists)).flat().map(({ url }) => url);
  });

/** Settles with the state in which the install ends. */
const update = (page) =>
  page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    return new Promise((resolve) =>
      installing.addEventListener('statechange', () => resolve(installing.state)),
    );
  });

test.describe('with the service worker', { tag: '@desktop-only' }, () => {
  test.use({ serviceWorkers: 'allow' });

  test('the next version installs whole or not at all, waits, and opens the saved work', async ({
    page,
    site,
    context,
    open,
  }, testInfo) => {
    const exercise = await open('regular-expressions/regex-ends-with-11');
    await untilStored(page, site.url);
    await exercise.getByLabel('Your answer').fill('(0+1)*1');

    site.serve(await writeNextVersion(testInfo.outputPath('dist')));
    site.replace.set(/index\.html/, html(readFileSync('dist/index.html')));
    expect(await update(page)).toBe('redundant');
    await expect(page.locator('.notices')).not.toContainText(/new version|Offline/);
    const other = await context.newPage();
    await other.goto(`${site.url}#/workbench`);
    await button(other, 'Regular expression').click();
    await other.locator('textarea').first().fill('a*(b');
    const document = other.url();

    site.replace.clear();
    await expect(async () => {
      await page.evaluate(() => dispatchEvent(new Event('online')));
      await expect(page.getByText('A new version is ready.')).toBeVisible({ timeout: 2000 });
    }).toPass();
    await expect(nextVersion(page)).toHaveCount(0);
    await Promise.all([page.waitForEvent('load'), button(page, 'Reload').click()]);
    await expect(nextVersion(page)).toBeVisible();

    // The other tab goes on with the old version, whose files the host no longer has.
    await other.getByRole('link', { name: 'Practice', exact: true }).click();
    await expect(other.getByRole('heading', { name: 'Practice', exact: true })).toBeVisible();
    await expect(nextVersion(other)).toHaveCount(0);
    await other.close();

    site.stop();
    await page.reload();
    await expect(exercise.getByLabel('Your answer')).toHaveValue('(0+1)*1');
    await page.goto(document);
    await expect(page.locator('textarea').first()).toHaveValue('a*(b');
    const old = (url) => /assets\/.*(?<!-next)\.js\?/.test(url);
    await expect.poll(async () => (await storedFiles(page)).filter(old)).toEqual([]);
  });

  // Stores as the first release did: unchecked, and under these names.
  const uncheckedWorker = (files) => `
    const name = 'workbox-precache-v2-' + registration.scope;
    oninstall = (event) =>
      event.waitUntil(caches.open(name).then((cache) => cache.addAll(${JSON.stringify(files)})));
    onfetch = (event) => event.respondWith(caches
      .match(event.request.url.replace(/\\/$/, '/index.html'), { ignoreSearch: true })
      .then((stored) => stored ?? fetch(event.request)));`;

  test('a wrong answer that the first release stored is replaced, with no page to ask', async ({
    page,
    site,
    complaints,
  }) => {
    const entry = `assets/${readdirSync('dist/assets').find((name) => /^index-.*js$/.test(name))}`;
    site.replace.set(/assets\/index-.*js/, html('Sign in'));
    site.replace.set(/sw\.js/, (response) =>
      response
        .writeHead(200, { 'content-type': 'text/javascript' })
        .end(uncheckedWorker(['index.html?__WB_REVISION__=1', entry])),
    );
    await page.goto(site.url);
    await page.evaluate(async () => {
      await navigator.serviceWorker.register('sw.js');
      await navigator.serviceWorker.ready;
    });
    site.replace.clear();
    await page.reload();
    await expect(page.getByRole('alert')).toHaveText(/could not be loaded/);

    await page.evaluate(async () => {
      const { serviceWorker } = navigator;
      const changed = new Promise((resolve) => (serviceWorker.oncontrollerchange = resolve));
      await (await serviceWorker.ready).update(); // as the browser does after a page load
      await changed;
    });
    await page.reload();
    await expect(button(page, 'Next step')).toBeVisible();
    await expect.poll(() => page.evaluate(() => caches.keys())).toEqual([`statewalk ${site.url}`]);
    expect(complaints.splice(0).filter((text) => !text.includes('MIME'))).toEqual([]);
  });
});

test('with no stored copy, an old tab tells an update from a lost connection', async ({
  page,
  site,
  complaints,
}, testInfo) => {
  const goTo = (name) => page.getByRole('navigation').getByRole('link', { name }).first().click();
  await page.goto(site.url);
  await expect(button(page, 'Next step')).toBeVisible();
  site.replace.set(/./, (response) => response.destroy());
  await goTo('Workbench');
  await expect(page.getByRole('alert')).toContainText('Check your connection');

  site.replace.clear();
  site.serve(await writeNextVersion(testInfo.outputPath('dist')));
  await goTo('Practice');
  await expect(page.getByRole('alert')).toContainText('has been updated since');
  await button(page.getByRole('alert'), 'Reload').click();
  await expect(nextVersion(page)).toBeVisible();
  expect(complaints.splice(0).filter((text) => !/404|net::|MIME/.test(text))).toEqual([]);
});
