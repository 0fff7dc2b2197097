import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { readSharedLink, writeSharedLink } from '../../web/features/share/link.ts';
import { distance, samples } from '../../web/figure/diagram/curves.ts';
import { curvedThrough, labelledAt, withCurve } from '../../web/figure/diagram/own-curves.ts';
import { followRenames } from '../../web/figure/diagram/place.ts';
import { route } from '../../web/figure/diagram/route.ts';
import { readSavedFile, writeSavedFile } from '../../web/pages/workbench/saved-file.ts';

const fixture = (name) => readFileSync(`tests/fixtures/${name}`, 'utf8');
const [[KEY, RECORD]] = Object.entries(JSON.parse(fixture('workbench-2.json')));
const { positions, curves } = RECORD.value;

const SHAPE = {
  nodes: ['a', 'b'].map((id) => ({ id, width: 42, height: 42, start: false })),
  edges: ['b', 'a'].map((to) => ({ from: 'a', to, width: 30, height: 20 })),
};
const at = (x, y) => ({ x, y });
const missOf = ({ curve }, point) =>
  Math.min(...samples(curve, 1).map((sample) => distance(sample, point)));

test('an arrow and its label go where they are dragged, and turn with the states', () => {
  const [a, b] = [at(0, 0), at(200, 0)];
  const bent = curvedThrough(at(140, 60), a, b);
  const [{ curve }] = route(SHAPE, [a, b], [bent]).edges;
  const own = [{ ...bent, ...labelledAt(at(90, 100), a, b, curve) }];
  const [level] = route(SHAPE, [a, b], own).edges;
  expect(missOf(level, at(140, 60))).toBeLessThan(6);
  expect(distance(level.label, at(90, 100))).toBeLessThan(1);
  expect(distance(level.curve[3], b)).toBeCloseTo(21, 1);

  const [upright] = route(SHAPE, [a, at(0, 200)], own).edges;
  expect(missOf(upright, at(-60, 140))).toBeLessThan(6);
  expect(distance(upright.label, at(-100, 90))).toBeLessThan(1);
  expect(curvedThrough(at(60, 3), a, b)).toEqual({ bend: [0, 0] });
});

test('a loop points at the finger, and its label stays outside it', () => {
  const a = at(0, 0);
  expect(curvedThrough(at(3, 80), a, a)).toEqual({ loop: 90 });
  for (let loop = -180; loop < 180; loop += 13) {
    const [, arrow] = route(SHAPE, [a, at(400, 0)], [undefined, { loop }]).edges;
    expect(arrow.angle).toBe(loop);
    expect(distance(arrow.label, a)).toBeGreaterThan(50);
  }
});

test('curves follow a rename, and one that is reset leaves nothing behind', () => {
  const followed = followRenames({ positions, curves }, ['s', 'q r']).curves;
  expect(followed.map(({ from, to }) => `${from}>${to}`)).toEqual(['s>q r', 's>s']);
  const [arc, loop] = curves;
  expect(withCurve(curves, arc, { bend: undefined })).toEqual([loop, { ...arc, bend: undefined }]);
  expect(withCurve(withCurve(curves, arc), loop, { loop: undefined })).toBeUndefined();
});

test('a record, a file and a link of version 2 open whole, and are written alike', async () => {
  const stored = { [KEY]: RECORD };
  vi.stubGlobal('addEventListener', () => {});
  vi.stubGlobal('localStorage', { getItem: (key) => JSON.stringify(stored[key]) });
  const { documents } = await import('../../web/features/library/shelves.ts');
  expect(documents.peek('1-3')).toEqual(RECORD.value);
  stored[KEY] = { ...RECORD, value: { ...RECORD.value, curves: [{ bend: 'far' }] } };
  expect(documents.peek('1-3')).toEqual({ ...RECORD.value, curves: undefined });

  const { name, content, warnings } = readSavedFile(fixture('document-2.txt'));
  expect([content.curves, warnings]).toEqual([curves, []]);
  expect(writeSavedFile(name, content)).toBe(fixture('document-2.txt'));
  const damaged = readSavedFile(fixture('document-2.txt').replace('loop 135', 'loop far'));
  expect(damaged.content.text).toContain('loop far');

  const [{ data, shared }] = JSON.parse(fixture('links-2.json'));
  expect(readSharedLink(data).shared).toEqual(shared);
  expect(writeSharedLink(shared).data).toBe(data);
});
