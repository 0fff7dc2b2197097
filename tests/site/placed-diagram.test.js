import { expect, test } from 'vitest';
import { overlap } from '../../web/figure/diagram/crowd.ts';
import { distance, samples } from '../../web/figure/diagram/curves.ts';
import { arranged, followRenames, placed } from '../../web/figure/diagram/place.ts';
import { route } from '../../web/figure/diagram/route.ts';

/** `arrows` is like "ab ba": from a to b, and back. */
function shape(states, arrows, width = 9) {
  return {
    nodes: [...states].map((id, index) => ({ id, width: 42, height: 42, start: !index })),
    edges: arrows.split(' ').map(([from, to]) => ({ from, to, width, height: 20 })),
  };
}

const points = (...pairs) => pairs.map(([x, y]) => ({ x, y }));
const ROW = points([0, 0], [140, 0], [280, 0], [420, 0]);
const SQUARE = points([0, 0], [190, 0], [190, 190], [0, 190]);

test.each([
  ['a row, with arrows that skip states', shape('abcd', 'ab bc cd ac ad da db aa dd'), ROW],
  ['a row, there and back', shape('abcd', 'ab ba bc cb cd dc aa bb cc dd', 60), ROW],
  [
    'a square, with every arrow',
    shape('abcd', 'ab ba bc cb cd dc da ad ac ca bd aa bb cc dd'),
    SQUARE,
  ],
])('in %s, nothing covers a state or a label', (_, machine, centres) => {
  const { nodes, edges } = route(machine, centres);
  const labels = edges.map(({ label }, index) => ({ ...machine.edges[index], ...label }));
  for (const [index, { curve }] of edges.entries()) {
    const { from, to } = machine.edges[index];
    const line = samples(curve, 1);
    const nearest = (centre) => Math.min(...line.map((point) => distance(point, centre)));
    const crossed = machine.nodes.filter((_, state) => nearest(nodes[state]) < 22);
    expect(new Set(crossed.map(({ id }) => id))).toEqual(new Set([from, to]));
    const covered = [...nodes, ...labels].filter((box) => overlap(box, labels[index]));
    expect(covered).toEqual([labels[index]]);
  }
});

test('a renamed state keeps its place, and a new one gets room', () => {
  const positions = { a: [0, 0], b: [120, 0], c: [240, 0] };
  const follow = (...names) => followRenames({ positions }, names).positions;
  expect(follow('a', 'x', 'c')).toEqual({
    a: [0, 0],
    x: [120, 0],
    c: [240, 0],
  });
  expect(follow('a', 'x', 'c', 'y').x).toEqual([120, 0]);
  expect(follow('a', 'c')).toBe(positions);

  const centres = placed(shape('abcde', 'bd be'), ['a', 'b', 'c', 'constructor', 'e'], positions);
  expect(centres.slice(0, 3)).toEqual(points([0, 0], [120, 0], [240, 0]));
  for (const centre of centres)
    expect(centres.filter((other) => distance(centre, other) < 80)).toEqual([centre]);
});

test('without Graphviz every state still gets a place of its own', () => {
  const centres = arranged(shape('abcdefghij', 'ab bc ca ef'));
  expect(new Set(centres.map(({ x, y }) => `${x} ${y}`)).size).toBe(10);
});
