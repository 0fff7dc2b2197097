import { createServer } from 'node:http';
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';
import sirv from 'sirv';

export { expect };

const SUB_PATH = '/courses/automata';

export const test = base.extend({
  /** The built site under a sub-path. `replace` maps a path's pattern to another response. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from it
  site: async ({}, use) => {
    let files = sirv('dist', { dev: true });
    const serve = (folder) => {
      files = sirv(folder, { dev: true });
    };
    const replace = new Map();
    const server = createServer((request, response) => {
      const [, respond] = [...replace].find(([pattern]) => pattern.test(request.url)) ?? [];
      if (respond) return respond(response);
      if (!request.url.startsWith(`${SUB_PATH}/`)) return response.writeHead(404).end();
      request.url = request.url.slice(SUB_PATH.length);
      return files(request, response);
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const stop = () => server.close().closeAllConnections();
    await use({
      url: `http://127.0.0.1:${server.address().port}${SUB_PATH}/`,
      replace,
      serve,
      stop,
    });
    stop();
  },

  /** Every test fails on a console error, a breach of the policy, or a request to another origin. */
  complaints: [
    async ({ page, site }, use) => {
      const complaints = [];
      page.on('pageerror', (error) => complaints.push(error.stack));
      page.on(
        'console',
        (message) => message.type() === 'error' && complaints.push(message.text()),
      );
      const own = [site.url, `blob:${new URL(site.url).origin}/`];
      page.on(
        'request',
        (request) =>
          own.some((start) => request.url().startsWith(start)) || complaints.push(request.url()),
      );
      await use(complaints);
      expect(complaints).toEqual([]);
    },
    { auto: true },
  ],

  /** Goes to `lesson/block` and gives that block. */
  open: async ({ page, site }, use) => {
    await use(async (path) => {
      await page.goto(`${site.url}#/lesson/${path}`);
      const block = page.locator(`[id="${path.split('/')[1]}"]`);
      await expect(block.locator('.stage, .exercise-work').first()).toBeVisible();
      await page.evaluate(() => document.fonts.ready);
      return block;
    });
  },
});

export const button = (block, name) => block.getByRole('button', { name, exact: true });
export const narration = (block) => block.locator('.narration[aria-live=polite]');
export const goToStep = (block, number) =>
  block.getByRole('slider', { name: 'Step', exact: true }).fill(String(number - 1));

export async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  expect(width).toBeLessThanOrEqual(page.viewportSize().width);
}
