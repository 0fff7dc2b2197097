// The main paths through the built site, for the browsers that Playwright cannot drive here.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, afterEach, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { serve } from '../site/serve.js';

/** Tries until it gives something. The limit is only a guard against hangs. */
export async function until(what, attempt) {
  let cause;
  for (const end = Date.now() + 40_000; Date.now() < end; await setTimeout(40)) {
    const result = await attempt().catch((error) => {
      cause = error;
    });
    if (result) return result;
  }
  throw new Error(`Waited in vain for ${what}.`, { cause });
}

/** In the page: marks the first element in sight that matches, and has that name if one is given. */
function mark(selector, name) {
  document.querySelector('[data-walk]')?.removeAttribute('data-walk');
  const found = [...document.querySelectorAll(selector)].find(
    (it) =>
      it.getClientRects().length &&
      (!name || (it.getAttribute('aria-label') ?? it.textContent).trim() === name),
  );
  found?.setAttribute('data-walk', '');
  found?.scrollIntoView({ block: 'center', behavior: 'instant' });
  found?.select?.();
  return Boolean(found);
}

/** In the page: nothing if it fits its window, or else the element that reaches furthest. */
function overflow() {
  const { scrollWidth, clientWidth } = document.documentElement;
  if (scrollWidth === clientWidth) return '';
  const widest = [...document.querySelectorAll('body *')].find(
    (it) => Math.abs(it.getBoundingClientRect().right - scrollWidth) < 1,
  );
  return `${scrollWidth} px in ${clientWidth}: ${widest?.outerHTML.slice(0, 200)}`;
}

function handsOn(browser) {
  const holds = (what, work, ...args) => until(what, () => browser.evaluate(work, ...args));
  const act = (selector, name, action) =>
    until(`${selector} ${name}`, async () => {
      const isThere = await browser.evaluate(mark, selector, name);
      return isThere && action('[data-walk]').then(() => true);
    });
  const shows = (selector, text = '') =>
    holds(
      `“${text}” in ${selector}`,
      (where, what) =>
        [...document.querySelectorAll(where)].some((it) =>
          (it.value ?? it.textContent).includes(what),
        ),
      selector,
      text,
    );
  return {
    holds,
    shows,
    press: (within, name) => act(`${within} :is(button, label)`, name, browser.click),
    fill: (selector, text) => act(selector, '', (marked) => browser.type(marked, text)),
    linksIn: (selector) =>
      browser.evaluate((at) => [...document.querySelectorAll(at)].map((it) => it.hash), selector),
    async go(hash) {
      await browser.evaluate((next) => {
        if (location.hash !== next) document.querySelector('h1')?.classList.add('left');
        location.hash = next;
      }, hash);
      await shows('h1:not(.left)');
    },
  };
}

/** `browser` is what firefox.js and webkit.js give. */
export async function walk(browser) {
  const site = await serve();
  const { holds, shows, press, fill, linksIn, go } = handsOn(browser);
  afterEach(async () => assert.deepEqual(await browser.complaints(), []));
  after(async () => {
    site.stop();
    await browser.close();
  });

  async function expectWhole(hash) {
    await go(hash);
    if (hash.startsWith('#/lesson/')) await shows('.neighbours');
    await holds(hash, () => !document.querySelector('.walkthrough .trouble, [aria-busy=true]'));
    assert.equal(await browser.evaluate(overflow), '', hash);
  }

  test('lessons and practice pages load whole in a narrow window', async () => {
    await browser.resize(360, 740);
    await browser.goto(site.address);
    await shows('.contents a');
    const sample = (hashes) => hashes.filter((_, at) => browser.isThorough || at % 8 === 3);
    for (const hash of sample(await linksIn('.contents a'))) await expectWhole(hash);
    await go('#/practice');
    for (const hash of sample(await linksIn('.contents a'))) await expectWhole(hash);
    await expectWhole('#/practice/problem/cnf/2/7');
    await shows('main textarea, main .stage');
    assert.equal(await browser.evaluate(() => document.querySelector('body > [role=alert]')), null);
  });

  test('with the server gone, a walkthrough is edited, stepped and answered', async () => {
    await holds('the offline copy', () => navigator.serviceWorker.controller !== null);
    site.stop();
    await browser.resize(1200, 900);
    await browser.goto(`${site.address}?course=cs301#/lesson/subset-construction`);
    const figure = '#subset-four-states';
    await press(figure, 'Edit');
    await fill(`${figure} textarea`, 'start p\naccept far\np, a -> p, far');
    await shows(`${figure} .drawing`, 'far');
    await press(figure, 'Next step');
    await shows(`${figure} .narration`, 'starts in p');
    await press(figure, 'Your turn');
    await fill(`${figure} .dock input`, 'far');
    await press(figure, 'Check');
    await shows(`${figure} .narration`, 'Not yet.');
  });

  test('an answer is drawn, typed and graded', async () => {
    await go('#/lesson/designing-dfas');
    const exercise = '#dfa-starts-with-1';
    await press(exercise, 'Add state');
    await shows(`${exercise} .machine-editor svg`, 'q1');
    await press(exercise, 'Text');
    await shows(`${exercise} textarea`, 'q1');
    await fill(`${exercise} textarea`, '  0 1\n->p n y\n*y y y\nn n n');
    await press(exercise, 'Check');
    await shows(`${exercise} .verdict`, '✓');
  });

  test('a worker that is ended from outside is replaced', async () => {
    await browser.evaluate(() => {
      const { postMessage } = Worker.prototype;
      Worker.prototype.postMessage = function () {
        Worker.prototype.postMessage = postMessage;
        // The job is taken, so only the worker's lock can tell that it is gone.
        queueMicrotask(() => this.onmessage({ data: 'taken' }));
        this.terminate();
      };
    });
    await fill('#dfa-starts-with-1 textarea', '  0 1\n->p p p');
    await press('#dfa-starts-with-1', 'Check');
    await shows('#dfa-starts-with-1 .verdict', '✗');
  });

  test('the menu changes the notation, and a document lasts across a reload', async () => {
    await press('header', 'Notation');
    await press('.notation-menu', 'λ');
    await go('#/workbench');
    await holds('the menu to close', () => !document.querySelector('.notation-menu'));
    await press('main', 'Regular expression');
    await fill('main textarea', '(ab)*a');
    await browser.reload();
    await shows('main textarea', '(ab)*a');
    await press('header', 'Notation');
    await shows('.notation-menu label:has(:checked)', 'λ');
  });

  test('a shared link opens, and is exported and shared again', async () => {
    const [{ data }] = JSON.parse(readFileSync('tests/fixtures/links-1.json', 'utf8'));
    await go(`#/workbench/shared/${data}`);
    await press('main', 'Export');
    await holds('the picture', () => document.querySelector('dialog img')?.naturalWidth);
    await press('dialog', 'LaTeX');
    await shows('dialog textarea', 'Filling rows');
    await press('dialog', 'Close');
    await press('main', 'Share');
    await shows('dialog :is(input, textarea)', '#/workbench/shared/');
  });
}
