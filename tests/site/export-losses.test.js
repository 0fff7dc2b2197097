import { expect, test } from 'vitest';
import { importFile } from '../../wasm/index.ts';
import { fa, open, tm } from '../files/support.js';
import { exported } from './support/exports.js';

const TM = 'tm\nblank □\nstart p\naccept f\np, a -> f, a, R';
const PDA = 'pda\nstack $\nstart p\naccept by empty stack\np, a, $ -> p, ε';
const CALLING =
  'tm\nalphabet a\nstart p\naccept f\np calls go then f\nsub go\nstart p\np, a -> return, a, R\nend';
const FA = 'start p\naccept q\np, a -> q\np, b -> q\nq, a -> q';
const positions = { p: [100, 300], q: [300, 300] };

test.each([
  ['jff', `${TM}\nf, a -> p, a, L`, /moves out of an accepting state \(.f.\) are left out/],
  ['jff', `${TM}\nreject r\nr, a -> p, a, L`, /rejects in “r”.*moves out/],
  ['jff', TM.replace('□', 'B'), /blank “B”/],
  ['jff', CALLING, /Subroutines are written out/],
  ['jff', `${TM}\nalphabet a\np, ?x -> [hold,?x], □, R`, /written out for each value/],
  ['jff', `${PDA}\nalphabet a b`, /lacks what is not used: “b”/],
  ['jff', 'S -> a // just one', /comments are left out/],
  ['jff', 'a^3 b^+', /written without them/],
  ['svg', PDA, /stack starts as “\$”, and that it accepts by empty stack/],
  ['svg', `${FA}\nalphabet a b c`, /alphabet also has “c”/],
  ['tikz', `${TM}\ntape one-way`, /blank is “□”, and that the tape has a left end/],
  ['dot', CALLING, /Each subroutine has its own/],
  [
    'markdown',
    Array.from({ length: 40 }, (_, at) => `q${at}, a -> q${at + 1}`)
      .join('\n')
      .replace(/^/, 'start q0\n'),
    /Each cut is marked/,
  ],
])('%s says what it loses of %j', async (format, text, warning) => {
  expect((await exported(format, { text })).warnings.join('\n')).toMatch(warning);
});

test.each([
  ['jff', TM],
  ['jff', FA],
  ['jff', 'start "a//b"\n"a//b", a -> "a//b"'],
  ['jff', 'S -> a S | b'],
  ['svg', FA],
  ['dot', FA],
  ['latex', FA],
])('%s has nothing to say of %j', async (format, text) => {
  expect((await exported(format, { text })).warnings).toEqual([]);
});

test('curves go to JFLAP as whole control points on its canvas, and come back', async () => {
  const curves = [
    { from: 'p', to: 'q', bend: [0.1, 200] },
    { from: 'q', to: 'q', loop: 135 },
  ];
  const { content, warnings } = await exported('jff', { text: FA, positions, curves });
  const heights = [...content.matchAll(/<controly>(\d+)</g)].map(([, y]) => +y);
  // The two moves of one arrow have a point each, or JFLAP would overprint their labels.
  expect([new Set(heights).size, warnings]).toEqual([3, []]);
  expect(importFile(Buffer.from(content), 'm.jff').curves).toEqual(curves);

  const labelled = { text: FA, positions, curves: [{ from: 'p', to: 'q', label: [0, 30] }] };
  expect((await exported('jff', labelled)).warnings).toEqual([expect.stringContaining('label')]);
});

test('a control point is read for any machine, and a damaged one is passed over', () => {
  const bent = (file, x) =>
    file.replace('</to>', `</to><controlx>${x}</controlx><controly>0</controly>`);
  const curves = [{ from: 'p', to: 'q', bend: [0, 40] }];
  expect(open(bent(tm(['>p', 'q*'], [[0, 1, 'a', 'a', 'R']]), 175)).curves).toEqual(curves);
  expect(open(bent(fa(['>p', 'q*'], [[0, 1, 'a']]), 'far')).curves).toBeUndefined();
});

test('of JFLAP 8’s points, only those that its author moved are kept', () => {
  const point = (x, y) => `<point><x>${x}</x><y>${y}</y></point>`;
  const state = (tag, id) => `<${tag}><name>q${id}</name><id>${id}</id></${tag}>`;
  const arrows = [
    [0, 1, 100, 0],
    [0, 0, 0, -70],
    [1, 1, 200, 70],
  ];
  const each = (write) => arrows.map(write).join('');
  const file = `<structure type="transition_graph"><structure type="fsa">
    <structure type="state_set">${state('state', 0)}${state('state', 1)}</structure>
    <structure type="transition_set">${each(([from, to]) => `<fsa_trans><input>a</input>${state('from', from)}${state('to', to)}</fsa_trans>`)}</structure>
    </structure><state_point_map>${[0, 1].map((id) => `<state_point><state>${id}</state>${point(200 * id, 0)}</state_point>`).join('')}</state_point_map>
    <control_point_map>${each(([from, to, x, y]) => `<control_point><from>${from}</from><to>${to}</to>${point(x, y)}</control_point>`)}</control_point_map></structure>`;
  expect(open(file).curves).toEqual([{ from: 'q1', to: 'q1', loop: 90 }]);
});
