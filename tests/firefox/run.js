// The built site in the system's Firefox, over WebDriver BiDi: `npm run test:firefox`.
// Puppeteer drives it, as Playwright needs commands that Firefox's long-term release lacks.
import assert from 'node:assert/strict';
import { after, afterEach, test } from 'node:test';
import { launch } from 'puppeteer-core';
import { findFirefox } from '../../scripts/shell.js';
import { serve } from '../site/serve.js';

const site = await serve();
const browser = await launch({ browser: 'firefox', executablePath: findFirefox() });
const page = await browser.newPage();
await page.setViewport({ width: 360, height: 740 });
page.setDefaultTimeout(90_000);
const complaints = [];
page.on('pageerror', (error) => complaints.push(error.message));
page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));

afterEach(() => assert.deepEqual(complaints.splice(0), []));
after(async () => {
  site.stop();
  await browser.close();
});

const shows = (selector, text) =>
  page.waitForFunction(
    (where, what) => document.querySelector(where)?.textContent.includes(what),
    {},
    selector,
    text,
  );

async function press(within, name) {
  await shows(within, name);
  const buttons = await page.$$(`${within} button`);
  const names = await Promise.all(buttons.map((each) => each.evaluate((it) => it.textContent)));
  await buttons[names.findIndex((each) => each.trim() === name)].click();
}

async function go(hash) {
  await page.evaluate((next) => {
    document.querySelector('h1')?.classList.add('left');
    location.hash = next;
  }, hash);
  await page.waitForSelector('h1:not(.left)');
}

const linksIn = (selector) =>
  page.$$eval(`${selector} a`, (links) => links.map((link) => link.hash));

async function expectWhole(hash) {
  await page.waitForFunction(
    () => !document.querySelector('.walkthrough .trouble, [aria-busy=true]'),
  );
  const overflow = await page.$eval('html', (root) => root.scrollWidth - root.clientWidth);
  assert.equal(overflow, 0, hash);
}

test('every lesson and practice page loads whole at phone width', async () => {
  await page.goto(site.address);
  await page.waitForSelector('.contents a');
  for (const hash of await linksIn('.contents')) {
    await go(hash);
    await page.waitForSelector('.neighbours');
    await expectWhole(hash);
  }
  await go('#/practice');
  for (const hash of [...(await linksIn('.contents')), '#/practice/problem/cnf/2/7']) {
    await go(hash);
    await expectWhole(hash);
  }
});

test('with the server gone, a walkthrough is edited, stepped and answered', async () => {
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
  site.stop();
  await page.setViewport({ width: 1280, height: 800 });
  await go('#/lesson/subset-construction/subset-four-states');
  await page.reload();
  const figure = '#subset-four-states';
  await press(figure, 'Edit');
  await page.locator(`${figure} textarea`).fill('start p\naccept r\np, a -> p, r');
  await shows(`${figure} .drawing`, 'r');
  await page.click(`${figure} [aria-label="Next step"]`);
  await shows(`${figure} .narration`, 'starts in p');
  await press(figure, 'Your turn');
  await page.locator(`${figure} .dock input`).fill('r');
  await press(figure, 'Check');
  await shows(`${figure} .narration`, 'Not yet.');
});

test('the workbench keeps a document across a reload', async () => {
  await go('#/workbench');
  await press('main', 'Regular expression');
  await page.locator('main textarea').fill('(ab)*a');
  await page.reload();
  await page.waitForFunction(() => document.querySelector('main textarea')?.value === '(ab)*a');
});
