// Chromium, and the built site as the `statewalk` command serves it.
import { chromium } from '@playwright/test';
import { findChromium } from '../../scripts/shell.js';
import { serve } from '../site/serve.js';

const site = await serve();
const browser = await chromium.launch({
  executablePath: findChromium(),
  args: ['--disable-background-networking', '--disable-component-update', '--disable-quic'],
});

export async function close() {
  await browser.close();
  site.stop();
}

/** Runs in the page before its own script. */
function watch() {
  const seen = { shift: 0, longestTask: 0 };
  window.seen = seen;
  const observe = (type, note) =>
    new PerformanceObserver((list) => list.getEntries().forEach(note)).observe({ type });
  observe('layout-shift', ({ value, hadRecentInput }) => {
    seen.shift += hadRecentInput ? 0 : value;
  });
  observe('longtask', ({ duration }) => {
    seen.longestTask = Math.max(seen.longestTask, duration);
  });
  /** The time just after the next frame has been drawn. */
  window.painted = () =>
    new Promise((resolve) =>
      requestAnimationFrame(() => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(performance.now());
        port2.postMessage(0);
      }),
    );
  window.paintedWhen = (isThere) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!isThere()) return;
        observer.disconnect();
        resolve(window.painted());
      });
      observer.observe(document, {
        subtree: true,
        childList: true,
        characterData: true,
        attributes: true,
      });
    });
}

/** A first visit: nothing cached and nothing stored. */
export async function visit(path, { phone, prepare }, use) {
  const context = await browser.newContext({
    viewport: phone ? { width: 360, height: 740 } : { width: 1280, height: 800 },
    isMobile: !!phone,
  });
  const page = await context.newPage();
  page.setDefaultTimeout(120_000);
  const session = await context.newCDPSession(page);
  await page.addInitScript(watch);
  await prepare?.(page, session);
  await page.goto(`${site.address}#/${path}`, { waitUntil: 'commit' });
  const result = await use(page, session);
  await context.close();
  return result;
}
