// The walk in the system's Firefox, over WebDriver BiDi: `npm run test:firefox`.
// Puppeteer drives it, as Playwright needs commands that Firefox's long-term release lacks.
import { launch } from 'puppeteer-core';
import { findFirefox } from '../../scripts/shell.js';
import { walk } from './walk.js';

const browser = await launch({ browser: 'firefox', executablePath: findFirefox() });
const page = await browser.newPage();
page.setDefaultTimeout(90_000);
const complaints = [];
page.on('pageerror', (error) => complaints.push(error.message));
page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));

await walk({
  goto: (address) => page.goto(address),
  reload: () => page.reload(),
  resize: (width, height) => page.setViewport({ width, height }),
  evaluate: (work, ...args) => page.evaluate(work, ...args),
  click: (selector) => page.click(selector),
  type: (selector, text) => page.type(selector, text),
  complaints: () => complaints.splice(0),
  close: () => browser.close(),
  isThorough: true,
});
