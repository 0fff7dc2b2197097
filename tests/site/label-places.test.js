import fc from 'fast-check';
import { expect, test } from 'vitest';
import { overlap } from '../../web/figure/diagram/crowd.ts';
import { samples } from '../../web/figure/diagram/curves.ts';
import { layOut } from '../../web/figure/diagram/graphviz.ts';
import { labelledAt } from '../../web/figure/diagram/own-curves.ts';
import { placed } from '../../web/figure/diagram/place.ts';
import { route } from '../../web/figure/diagram/route.ts';
import { rowsOf } from '../../web/figure/diagram/shape.ts';
import { viz } from './support/exports.js';

const state = (id, width = 42) => ({ id: `${id}`, width, height: 42, start: !id });
const arrow = (from, to, width, rows) => ({
  from: `${from}`,
  to: `${to}`,
  width,
  height: 20 * rows,
});

/** By points of the rim, so that it shares no geometry with the router. */
const covers = (node, label) =>
  overlap({ ...node, width: 0, height: 0 }, label) ||
  Array.from({ length: 64 }, (_, turn) => (turn * Math.PI) / 32).some((angle) => {
    const x = node.x + (Math.cos(angle) * node.width) / 2;
    const y = node.y + (Math.sin(angle) * node.height) / 2;
    return overlap({ x, y, width: 0, height: 0 }, label);
  });

const between = (min, max) => fc.integer({ min, max });
/** Nine states on a tight and shaky grid, with labels as large as a PDA's. */
const CRAMPED = fc.record({
  shakes: fc.array(fc.tuple(between(-20, 20), between(-20, 20)), { minLength: 9, maxLength: 9 }),
  arrows: fc.uniqueArray(fc.tuple(between(0, 8), between(0, 8), between(9, 90), between(1, 3)), {
    minLength: 8,
    maxLength: 14,
    selector: ([from, to]) => `${from} ${to}`,
  }),
});

test('in cramped machines no state covers a label, few labels meet, and each shows its arrow', () => {
  let [count, met] = [0, 0];
  for (const { shakes, arrows } of fc.sample(CRAMPED, { seed: 6, numRuns: 60 })) {
    const shape = {
      nodes: shakes.map((_, id) => state(id)),
      edges: arrows.map((each) => arrow(...each)),
    };
    const centres = shakes.map(([x, y], id) => ({
      x: x + 120 * (id % 3),
      y: y + 120 * Math.floor(id / 3),
    }));
    const { nodes, edges } = route(shape, centres);
    for (const { label, curve, leader } of edges) {
      expect(nodes.filter((node) => covers(node, label))).toEqual([]);
      expect(!!leader || samples(curve, 80).some((near) => overlap(near, label))).toBe(true);
      count++;
      if (edges.some((other) => other.label !== label && overlap(other.label, label))) met++;
    }
  }
  expect(met / count).toBeLessThan(0.02);
});

test('in Graphviz’s layouts no labels meet, and no packed states', () => {
  let packings = 0;
  const meeting = (boxes) =>
    boxes.filter((box) => boxes.some((other) => other !== box && overlap(box, other)));
  for (const { shakes, arrows } of fc.sample(CRAMPED, { seed: 6, numRuns: 25 })) {
    const shape = {
      nodes: shakes.map((_, id) => state(id)),
      edges: arrows.map((each) => arrow(...each)),
    };
    const { across, down, packed } = layOut(viz, shape);
    for (const { edges } of [across, down])
      expect(
        meeting(
          edges.map(({ label }, at) => ({
            ...shape.edges[at],
            ...label,
            height: shape.edges[at].height - 4,
          })),
        ),
      ).toEqual([]);
    if (packed) packings++;
    expect(meeting(packed?.nodes.map((at) => ({ ...state(0), ...at })) ?? [])).toEqual([]);
  }
  expect(packings).toBeGreaterThan(0);
});

test('a label wider than the gap stands over a straight arrow, even if dropped on a state', () => {
  const shape = { nodes: [state(0), state(1)], edges: [arrow(0, 1, 80, 2)] };
  const [a, b] = [
    { x: 0, y: 0 },
    { x: 95, y: 0 },
  ];
  const {
    nodes,
    edges: [free],
  } = route(shape, [a, b]);
  expect([free.angle, free.label.x, free.leader]).toEqual([0, expect.closeTo(47.5), undefined]);
  const [dropped] = route(shape, [a, b], [labelledAt(b, a, b, free.curve)]).edges;
  for (const { label } of [free, dropped])
    expect(nodes.some((node) => covers(node, label))).toBe(false);
});

test('many symbols on one arrow make a block, in their order', () => {
  const rows = (symbols) =>
    rowsOf([...symbols].map((id) => ({ id, label: [['symbol', id]] }))).map((row) =>
      row.map(({ id }) => id).join(''),
    );
  expect(rows('abcde')).toEqual(['abcde']);
  expect(rows('0123456789abcdef')).toEqual(['012345', '6789ab', 'cdef']);
});

test('new states with long names do not lie on each other', () => {
  const nodes = [0, 1, 2, 3, 4].map((id) => state(id, 260));
  const shape = { nodes, edges: [1, 2, 3, 4].map((to) => arrow(0, to, 9, 1)) };
  const boxes = placed(shape, [...'01234'], { 0: [0, 0] }).map((at) => ({ ...nodes[0], ...at }));
  for (const box of boxes) expect(boxes.filter((other) => overlap(box, other))).toEqual([box]);
});
