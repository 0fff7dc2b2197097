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
    // As soon as the first question of "Your turn" is there, it is answered.
    const turn = () => document.querySelector('.asking:has(.prompt)');
    window.judged = paintedWhen(turn).then(() => {
      const player = turn();
      const verdict = paintedWhen(() => player.querySelector('.is-right, .is-wrong'));
      player.querySelector('.answer .keys button')?.click();
      setTimeout(() => player.querySelector('.answer').requestSubmit());
      return verdict;
    });
  });
}

async function measure(page) {
  const isWhole = (request) => /statewalk-.*\.wasm/.test(request.url());
  const fetched = page.context().waitForEvent('requestfinished', isWhole);
  await page.waitForSelector('.prose p');
  const times = await page.evaluate(async () => {
    const [text, figure] = await Promise.all([window.text, window.figure]);
    const isWaiting = () => document.querySelector('.block div.trouble');
    const all = isWaiting() ? await paintedWhen(() => !isWaiting()) : figure;
    const judged = document.querySelector('.asking') ? await window.judged : undefined;
    await document.fonts.ready;
    await painted();
    return { text, figure, judged, all, shift: seen.shift, origin: performance.timeOrigin };
  });
  const { startTime, responseEnd } = (await fetched).timing();
  return { ...times, whole: startTime + responseEnd - times.origin };
}

export async function benchColdVisits() {
  const columns = [
    'text',
    'first walkthrough',
    'first answer judged',
    'all figures',
    'whole module',
  ];
  heading('first visit', ...columns, 'layout shift');
  for (const lesson of LESSONS) {
    const runs = [];
    while (runs.length < RUNS) {
      runs.push(await visit(`lesson/${lesson}`, { phone: true, prepare: throttle }, measure));
    }
    const [text, figure, judged, all, whole] = ['text', 'figure', 'judged', 'all', 'whole'].map(
      (name) => median(runs.map((run) => run[name])),
    );
    const shift = Math.max(...runs.map((run) => run.shift));
    row(
      [
        lesson,
        ms(text),
        ms(figure),
        judged ? ms(judged) : 'no question',
        ms(all),
        ms(whole),
        shift.toFixed(3),
      ],
      [
        '1.5 s, 3 s, 3 s, none',
        text <= 1500 && Math.max(figure, judged ?? 0) <= 3000 && shift < 0.0005,
      ],
    );
  }
}
