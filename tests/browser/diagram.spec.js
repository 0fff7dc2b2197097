import { readFileSync } from 'node:fs';
import { button, expect, test } from './support.js';

const state = (id, x, role = '') =>
  `<state id="${id}" name="q${id}"><x>${x}</x><y>200</y>${role}</state>`;
const move = (from, to, read, more = '') =>
  `<transition><from>${from}</from><to>${to}</to>${more}<read>${read}</read><pop>Z</pop><push>${read}${read}Z</push></transition>`;
/** Its labels are wider than the gaps between its states, and its last arrow is bent far down. */
const CRAMPED = `<structure><type>pda</type>${[
  state(0, 100, '<initial/>'),
  state(1, 190),
  state(2, 280, '<final/>'),
  ...[...'ab'].flatMap((read) => [move(0, 1, read), move(1, 1, read), move(1, 2, read)]),
  move(2, 0, 'c', '<controlx>190</controlx><controly>600</controly>'),
].join('')}</structure>`;

/** In the page, of a diagram's element: the labels that touch a state, and how far arrows hang. */
function measure(svg) {
  const rims = [...svg.querySelectorAll('ellipse')];
  const labels = [...svg.querySelectorAll('text')].filter(({ textContent }) =>
    textContent.includes('/'),
  );
  const touches = (label, rim) => {
    const { x, y, width, height } = label.getBBox();
    const [cx, cy, rx] = ['cx', 'cy', 'rx'].map((name) => rim[name].baseVal.value);
    // A line's box is a little higher than its letters.
    return (
      Math.hypot(
        Math.max(x - cx, cx - x - width, 0),
        Math.max(y + 4 - cy, cy - y - height + 4, 0),
      ) < rx
    );
  };
  return {
    labels: labels.length,
    covered: labels.filter((label) => rims.some((rim) => touches(label, rim))).length,
    isBent: [...svg.querySelectorAll('path')].some((path) => path.getBBox().height > 170),
  };
}
const AS_DRAWN = { labels: 4, covered: 0, isBent: true };

async function download(page, format) {
  const dialog = page.getByRole('dialog');
  await button(dialog, format).click();
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    button(dialog, 'Download').click(),
  ]);
  return readFileSync(await file.path(), 'utf8');
}

test('a JFLAP drawing keeps its curve and shows its labels, wherever it goes', async ({
  page,
  site,
}) => {
  await page.goto(`${site.url}#/workbench`);
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: /^Open a file/ }).click(),
  ]);
  await chooser.setFiles({
    name: 'cramped.jff',
    mimeType: 'text/xml',
    buffer: Buffer.from(CRAMPED),
  });
  const expectDrawn = () =>
    expect.poll(() => page.getByRole('application').evaluate(measure)).toEqual(AS_DRAWN);
  await expectDrawn();
  await page.reload();
  await expectDrawn();

  await button(page, 'Share').click();
  const link = page.getByRole('textbox', { name: 'Link', exact: true });
  await expect(link).toHaveValue(/shared\/2\./);
  const address = await link.inputValue();
  await page.evaluate(() => localStorage.clear());
  await page.goto('about:blank');
  await page.goto(address);
  await expectDrawn();

  await button(page, 'Export').click();
  expect(await download(page, 'JFLAP')).toContain('<controly>600</controly>');
  const svg = await download(page, 'SVG');
  await expect(page.getByRole('dialog')).toContainText(
    'does not show that the stack starts as “Z”',
  );
  await page.goto('about:blank');
  await page.setContent(svg);
  expect(await page.locator('svg').evaluate(measure)).toEqual({ ...AS_DRAWN, labels: 7 });
});
