// Hosts that answer wrongly, browsers that are too old, and workers that vanish.
import { readdirSync, readFileSync } from 'node:fs';
import sirv from 'sirv';
import { button, expect, expectAccessible, test } from './support.js';
import { html, nextVersion, untilStored, writeNextVersion } from './versions.js';

const asset = (start) => `assets/${readdirSync('dist/assets').find((it) => it.startsWith(start))}`;
const FOR_EVER = { 'cache-control': 'max-age=31536000' };

test.describe('with the service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('a failed install is said and tried again; then any address works offline', async ({
    page,
    site,
    complaints,
  }) => {
    const changed = `${readFileSync('dist/index.html')}<!-- added by the host -->`;
    site.replace.set(/index\.html/, html(changed));
    site.replace.set(/manifest|icon-512/, (response) => response.writeHead(404).end());
    await page.goto(site.url);
    const notice = page.getByRole('complementary', { name: 'Offline use' });
    await expect(notice).toContainText(/unavailable.*changed copy of index\.html/);
    await expectAccessible(page);

    // The HTTP cache holds a sign-in page in place of one file.
    const layout = asset('layout-worker');
    await page.evaluate(async (name) => caches.delete(name), `statewalk ${site.url}`);
    site.replace.set(/layout-worker/, html('Sign in', FOR_EVER));
    await page.evaluate(async (url) => (await fetch(url, { cache: 'reload' })).text(), layout);
    for (const pattern of site.replace.keys())
      if (!pattern.test('manifest')) site.replace.delete(pattern);
    await page.evaluate(() => dispatchEvent(new Event('online')));
    await untilStored(page, site.url);
    await expect(notice).toHaveCount(0);

    site.stop();
    for (const address of ['?course=cs301', 'index.html?fbclid=1#/']) {
      await page.goto(site.url + address);
      await expect(button(page, 'Next step')).toBeVisible();
    }
    const stored = await page.evaluate(async (url) => (await fetch(url)).text(), layout);
    expect(stored === readFileSync(`dist/${layout}`, 'utf8')).toBe(true);
    expect(complaints.splice(0).filter((text) => !/manifest|404|net::/i.test(text))).toEqual([]);
  });

  test('a copy, and another in a folder of it, keep apart', async ({ page, site }, testInfo) => {
    const inner = `${site.url}2025/`;
    const files = sirv(await writeNextVersion(testInfo.outputPath('dist')), { dev: true });
    site.replace.set(/\/2025\//, (response) => {
      response.req.url = response.req.url.replace(/.*\/2025/, '');
      files(response.req, response);
    });
    const visit = async (url, count) => {
      await page.goto(url);
      await expect(button(page, 'Next step')).toBeVisible();
      await expect(nextVersion(page)).toHaveCount(count);
      await untilStored(page, url);
      await expect(page.locator('.notices')).not.toContainText(/new version|Offline/);
    };
    await visit(site.url, 0);
    await visit(inner, 1);
    await page.evaluate(async (url) => {
      await (await navigator.serviceWorker.getRegistration(url)).unregister();
    }, site.url);
    await visit(site.url, 0); // which installs the outer one after the inner
    site.stop();
    await visit(inner, 1);
    await visit(site.url, 0);
  });
});

test('a sign-in page in place of the module is named, and not kept', async ({ page, site }) => {
  site.replace.set(/\.wasm/, html('Sign in', FOR_EVER));
  await page.goto(site.url);
  await expect(page.getByRole('alert')).toContainText('such as a sign-in page');
  site.replace.clear();
  await button(page, 'Try again').click();
  await expect(button(page, 'Next step')).toBeVisible();
});

test('a browser that cannot read the page’s code says what is needed', async ({ page, site }) => {
  await page.addInitScript(() => {
    window.RegExp = new Proxy(RegExp, {
      construct: (Real, [source, flags]) => new Real(source === '(?<=a)' ? '(' : source, flags),
    });
  });
  site.replace.set(/assets\/index-.*js/, (response) =>
    response.writeHead(200, { 'content-type': 'text/javascript' }).end(),
  );
  await page.goto(site.url);
  await expect(page.getByRole('alert')).toHaveText(/too old.*Safari 16\.4.*Chrome.*Firefox/);
  await expect(page.getByRole('alert')).toBeInViewport();
});

test('workers that end without a word are replaced, or that is said', async ({
  page,
  site,
  open,
}) => {
  // Each ends on the word "fatal" in mid-job, and gives no event.
  const fatal = `addEventListener('message', ({ data }) => {
    if (JSON.stringify(data).includes('fatal')) { postMessage('taken'); self.postMessage = close; }
  });`;
  site.replace.set(/engine-worker/, (response) =>
    response
      .writeHead(200, { 'content-type': 'text/javascript' })
      .end(fatal + readFileSync(`dist/${asset('engine-worker')}`)),
  );
  const figure = await open('subset-construction/subset-four-states');
  await button(figure, 'Edit').click();
  const type = (state) =>
    figure.getByRole('textbox', { name: 'NFA' }).fill(`   a\n->* ${state} ${state}`);
  await type('one');
  await expect(figure.locator('.input .node')).toHaveText(['one']);

  expect(page.workers().map((worker) => worker.url())).toContainEqual(
    expect.stringContaining('layout-worker'),
  );
  for (const worker of page.workers()) await worker.evaluate(() => setTimeout(close)).catch(String);
  await type('second');
  await expect(figure.locator('.input .node')).toHaveText(['second']);

  await type('fatal');
  await expect(figure.getByText('The browser stopped this work').first()).toBeVisible();
  await type('third');
  await expect(figure.locator('.input .node')).toHaveText(['third']);
});

test('the Notation menu closes on Escape, on a tap elsewhere and on its button', async ({
  page,
  site,
}) => {
  await page.goto(site.url);
  const [opener, choice] = [button(page, 'Notation'), page.getByRole('radio', { name: 'λ' })];
  const ways = [
    () => page.keyboard.press('Escape'),
    () => page.touchscreen.tap(4, 700),
    () => opener.tap(),
  ];
  for (const close of ways) {
    await expect(choice).toHaveCount(0);
    await opener.press('Enter');
    await choice.check();
    await expect(opener).toHaveAttribute('aria-expanded', 'true');
    await close();
  }
  await expect(choice).toHaveCount(0);
});
