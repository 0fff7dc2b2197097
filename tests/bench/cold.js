// A first visit on a slow phone.
import { visit } from './browser.js';
import { heading, median, ms, row } from './report.js';

const LESSONS = ['subset-construction', 'chomsky-normal-form', 'construction-techniques'];
const RUNS = 3;

async function throttle(page, session) {
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', {
    offline: false,
    latency: 150,
    downloadThroughput: 1.6e6 / 8,
    uploadThroughput: 750e3 / 8,
  });
  await page.addInitScript(() => {
    window.text = paintedWhen(() => document.querySelector(':root:not(.awaiting-fonts) .prose p'));
    window.figure = paintedWhen(() => {
      const card = document.querySelector('.walkthrough');
      const isDrawn = !card?.querySelector('.diagram') || card.querySelector('.node');
      return card?.querySelector('[aria-label="Next step"]') && isDrawn;
    });
  });
}

async function measure(page) {
  await page.waitForSelector('.prose p');
  return page.evaluate(async () => {
    const [text, figure] = await Promise.all([window.text, window.figure]);
    const isWaiting = () => document.querySelector('.walkthrough .trouble');
    const all = isWaiting() ? await paintedWhen(() => !isWaiting()) : figure;
    await document.fonts.ready;
    await painted();
    return { text, figure, all, shift: seen.shift };
  });
}

export async function benchColdVisits() {
  heading('first visit', 'text', 'first walkthrough', 'all the others', 'layout shift');
  for (const lesson of LESSONS) {
    const runs = [];
    while (runs.length < RUNS) {
      runs.push(await visit(`lesson/${lesson}`, { phone: true, prepare: throttle }, measure));
    }
    const [text, figure, all] = ['text', 'figure', 'all'].map((name) =>
      median(runs.map((run) => run[name])),
    );
    const shift = Math.max(...runs.map((run) => run.shift));
    row(
      [lesson, ms(text), ms(figure), ms(all), shift.toFixed(3)],
      ['1.5 s, 3 s, none', text <= 1500 && figure <= 3000 && shift < 0.0005],
    );
  }
}
