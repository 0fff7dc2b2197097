// Edits of the diagram and the table, through the text, against a plain model kept alongside.

import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  renamed,
  restored,
  stillOpen,
} from '../../web/features/machine-editor/editing/unfinished.ts';
import * as changes from '../../web/features/machine-editor/rewriting/changes.ts';
import { readSketch, rewrite } from '../../web/features/machine-editor/rewriting/rewrite.ts';
import { freshName } from '../../web/features/machine-editor/rewriting/writing.ts';
import { CALLS } from '../../web/kit/kinds/pieces.ts';
import { call, engine, errorOf, parse } from '../engine/support/engine.js';

const { addState, deleteState, reattach, renameState, setCell, setLabel, setRole } = changes;

async function ask(request) {
  const reply = engine.call(request);
  if (!reply.ok) throw new Error(reply.error.message, { cause: reply.error });
  return reply.facts;
}

async function changed(text, change, alphabet) {
  return (await rewrite(ask, await readSketch(ask, text, alphabet), change, alphabet)).text;
}

async function edited(text, ...edits) {
  let result = text;
  for (const edit of edits) result = await changed(result, changes.within('', edit));
  return result;
}

const AWKWARD = [
  '<b>',
  'a"b',
  '&',
  '%',
  '\\',
  "q'",
  'ε',
  '∅',
  '{p,q}',
  'a b',
  '//',
  '->',
  '*',
  ';',
];
const KEYWORDS = ['start', 'accept', 'state', 'and', 'end', 'calls', 'by', 'nfa', '__proto__', 'R'];
const NAMES = [...AWKWARD, ...KEYWORDS, 'q0', 'q1', '0', '1'];

/** Labels, and the moves that each stands for. */
const KINDS = {
  rules: {
    text: 'start q0',
    labels: {
      a: [{ read: 'a' }],
      'b, ε': [{ read: 'b' }, { read: '' }],
      '* "x,y"': [{ read: '*' }, { read: 'x,y' }],
    },
  },
  table: {
    text: '  a\n-> q0 -',
    labels: { a: [{ read: 'a' }], '< &': [{ read: '<' }, { read: '&' }] },
  },
  pda: {
    text: 'pda\nstart q0\nstack Z\naccept',
    labels: {
      'a, Z / AZ': [{ read: 'a', pop: ['Z'], push: ['A', 'Z'] }],
      'ε, ε -> "/"\n(, A ; (': [
        { read: '', pop: [], push: ['/'] },
        { read: '(', pop: ['A'], push: ['('] },
      ],
    },
  },
  tm: {
    text: 'tm\nstart q0\naccept',
    labels: {
      'a / x, R': [{ read: ['a'], write: ['x'], move: ['R'] }],
      'B → L\n"*"/"|",S': [
        { read: ['B'], write: ['B'], move: ['L'] },
        { read: ['*'], write: ['|'], move: ['S'] },
      ],
    },
  },
};

/** Makes the same change to `model`, and gives the edit. */
function act(model, labels, [action, first, second, name]) {
  const [from, to] = [first, second].map((number) => model.states[number % model.states.length]);
  const swap = (state) => (state === from ? name : state);
  if (action === 'add') {
    const fresh = freshName({ states: model.states.map((state) => ({ name: state })) });
    model.states.push(fresh);
    return addState();
  }
  if (action === 'rename' && !model.states.includes(name)) {
    model.states = model.states.map(swap);
    model.accept = model.accept.map(swap);
    model.start = swap(model.start);
    model.moves = model.moves.map((move) => ({
      ...move,
      from: swap(move.from),
      to: swap(move.to),
    }));
    return renameState(from, name);
  }
  if (action === 'delete' && from !== model.start) {
    model.states = model.states.filter((state) => state !== from);
    model.accept = model.accept.filter((state) => state !== from);
    model.moves = model.moves.filter((move) => move.from !== from && move.to !== from);
    return deleteState(from);
  }
  if (action === 'start') {
    model.start = from;
    return setRole(from, 'start', true);
  }
  if (action === 'accept') {
    model.accept.push(from);
    return setRole(from, 'accept', true);
  }
  if (action === 'turn') {
    for (const move of model.moves) if (move.from === from && move.to === to) move.to = model.start;
    return reattach({ from, to }, 'to', model.start);
  }
  const label = Object.keys(labels)[(first + second) % Object.keys(labels).length];
  model.moves = model.moves.filter((move) => move.from !== from || move.to !== to);
  model.moves.push(...labels[label].map((move) => ({ ...move, from, to })));
  return setLabel({ from, to }, label);
}

const asSet = (things) =>
  new Set(things.map((thing) => JSON.stringify(Object.entries(thing).sort())));

test.each(Object.keys(KINDS))(
  'any edits of %s read back as the machine they make',
  async (kind) => {
    const actions = fc.constantFrom(
      'add',
      'rename',
      'rename',
      'delete',
      'start',
      'accept',
      'turn',
      'label',
      'label',
    );
    const step = fc.tuple(actions, fc.nat(9), fc.nat(9), fc.constantFrom(...NAMES));
    const property = fc.asyncProperty(
      fc.array(step, { minLength: 8, maxLength: 14 }),
      async (steps) => {
        const model = { states: ['q0'], start: 'q0', accept: [], moves: [] };
        let text = `// mine\n${KINDS[kind].text}`;
        for (const one of steps) text = await edited(text, act(model, KINDS[kind].labels, one));
        const sketch = await readSketch(ask, text);
        const [routine] = sketch.routines;
        expect(routine.states.map(({ name }) => name)).toEqual(model.states);
        expect(new Set(routine.accept.map(({ name }) => name))).toEqual(new Set(model.accept));
        expect(text).toMatch(/^\/\/ mine$/m);
        expect(!!sketch.isTable).toBe(kind === 'table');
        const read = parse(text);
        expect(read.start).toBe(model.start);
        // A Turing machine's model leaves out the moves that can never be made.
        const possible = (move) => kind !== 'tm' || !model.accept.includes(move.from);
        expect(asSet(read.transitions.filter(possible))).toEqual(
          asSet(model.moves.filter(possible)),
        );

        for (const { from, to } of routine.moves) {
          const ends = { from: from.name, to: to.name };
          const again = await edited(
            text,
            setLabel(ends, changes.typedLabel(sketch.kind, routine, ends)),
          );
          expect(parse(again)).toEqual(read);
        }
      },
    );
    await fc.assert(property, { numRuns: 20 });
  },
);

describe('what the student wrote stays', () => {
  test('comments, gaps and the form of untouched rules', async () => {
    const text =
      '// odd a\nstart p // here\naccept q\n\nδ(p, a) = {p, q}  // guess\n// back\nq -b-> p // b\n';
    expect(await edited(text, setLabel({ from: 'q', to: 'p' }, 'a, c'))).toBe(
      '// odd a\nstart p // here\naccept q\n\nδ(p, a) = {p, q}  // guess\n// back\nq, a -> p // b\nq, c -> p\n',
    );
  });

  test('a table, with its kind, unused symbols and comments', async () => {
    const text = 'dfa\n// two states\n     a b c\n-> p q p - // even\n*  q p q - // odd';
    expect(await edited(text, renameState('p', 'even'), addState())).toBe(
      [
        'dfa',
        '// two states',
        '         a     b     c',
        '-> even  q     even  {} // even',
        '*  q     even  q     {} // odd',
        '   q0    {}    {}    {}\n',
      ].join('\n'),
    );
  });

  test('a PDA’s stack and way of accepting', async () => {
    const text = 'Γ = {S, X}\nstart p\nδ(p, a, S) = (p, ε)';
    const model = parse(await edited(text, addState()));
    expect(model).toEqual({ ...parse(text), states: ['p', 'q0'] });
    expect(parse(await changed(text, changes.setAcceptance(false))).acceptBy).toBe('final');
    expect(parse(await changed(text, changes.setFirstSetting('stack', '$'))).stackStart).toBe('$');
  });

  const TM = `tm
start q
accept [done,*]
tape one-way
q, ?x:{a,b} _ -> [hold,?x], *  ?x, R S
[hold,?x], !_ * -> [hold,?x], R S
[hold,a], _ * -> [go,a], S S
[go,?x] calls pick then [done,?x] q

sub pick
  start s
  return yes no
  s, * a -> yes, S S
  s, * b -> no, S S
end`;

  test('a Turing machine’s wildcards, tuples, tapes and subroutines', async () => {
    const { routines } = await readSketch(ask, TM);
    for (const routine of routines) {
      for (const { from, to } of routine.moves) {
        const ends = { from: from.name, to: to.name };
        const retyped = setLabel(ends, changes.typedLabel('tm', routine, ends));
        expect(parse(await changed(TM, changes.within(routine.name, retyped)))).toEqual(parse(TM));
      }
    }
    const renamed = await edited(TM, renameState('[hold,?x]', '[keep,?x]'));
    expect(parse(renamed)).toEqual(parse(TM.replaceAll('hold', 'keep')));
    const turned = await edited(TM, setCell(routines[0].moves.at(-1).from, CALLS, 'pick then q q'));
    expect(parse(turned)).toEqual(parse(TM.replace('[done,?x] q', 'q q')));
  });
});

test.each(['nfa', 'pda', 'tm'])('a %s with no start, or no states, can be mended', async (kind) => {
  expect(errorOf('run', `${kind}\nstates p q\naccept q`).message).toMatch(/no start state/);
  const mended = await edited(`${kind}\nstates p q\naccept q`, setRole('q', 'start', true));
  expect(call('run', mended, { word: '' }).facts.verdict).toBe('accept');
  const emptied = await edited(mended, deleteState('q'), deleteState('p'));
  expect(parse(await edited(emptied, addState()))).toMatchObject({ start: 'q0', accept: [] });
  expect(parse(await edited(kind, addState())).states).toEqual(['q0']);
});

test.each([
  ['start p\np, a -> p\np, b -> q', setLabel({ from: 'p', to: 'p' }, 'ab'), /one symbol/],
  ['start p', setLabel({ from: 'p', to: 'p' }, 'a/x, R'), /lists symbols/],
  ['start p', setLabel({ from: 'p', to: 'p' }, '"a'), /never closed/],
  ['pda\nstart p\naccept', setLabel({ from: 'p', to: 'p' }, 'a / Z'), /a, Z \/ AZ/],
  ['pda\nstart p\naccept', setLabel({ from: 'p', to: 'p' }, 'a, Z / Z; accept p'), /own line/],
  ['tm\nstart p', setLabel({ from: 'p', to: 'p' }, 'a / x, up'), /L, R or S/],
  ['start p\np, a -> q', renameState('p', 'q'), /already a state/],
  ['start p', setCell({ name: 'p', text: 'p' }, 'a', 'r'), /There is no state “r” yet/],
  ['start p', setCell({ name: 'p', text: 'p' }, 'a', 'p; accept p'), /commas/],
])('a bad edit of %j is refused with its reason', async (text, edit, reason) => {
  await expect(edited(text, edit)).rejects.toThrow(reason);
});

test('an unknown state is recognised however the engine words it', async () => {
  const reworded = (request) =>
    ask(request).catch(({ cause }) => Promise.reject(new Error('Other words.', { cause })));
  const change = changes.within('', setCell({ name: 'q0', text: 'q0' }, 'a', 'qo'));
  await expect(rewrite(reworded, await readSketch(ask, 'start q0'), change)).rejects.toThrow(
    'There is no state “qo” yet. Did you mean “q0”?',
  );
});

test('a stated alphabet is kept to, and a listed one can grow', async () => {
  const loop = changes.within('', setLabel({ from: 'p', to: 'p' }, 'c'));
  await expect(changed('start p', loop, 'ab')).rejects.toThrow(
    '“c” is not in the alphabet {a, b}.',
  );
  expect(parse(await changed('alphabet a\nstart p', loop)).alphabet).toEqual(['a', 'c']);
  const text = 'start p\np, a -> p';
  expect(parse(await changed(text, changes.setAlphabet('{b, a}'))).alphabet).toEqual(['b', 'a']);
  await expect(changed(text, changes.setAlphabet('b'))).rejects.toThrow(/Some moves read a/);
});

test('an edit and its reverse leave every machine of the lessons as it was', async () => {
  const files = readdirSync('lessons', { recursive: true }).filter((file) => file.endsWith('.md'));
  const texts = files
    .flatMap((file) => [
      ...readFileSync(`lessons/${file}`, 'utf8').matchAll(/^```\w.*\n([^`]*)```/gm),
    ])
    .flatMap(([, body]) => body.split(/^---\n/m));
  const machines = [...new Set(texts)].filter(
    (text) => engine.call({ op: 'parse', inputs: [text], output: 'facts' }).facts?.states,
  );
  expect(machines.length).toBeGreaterThan(100);
  for (const text of machines) {
    const { model, text: canonical } = call('parse', text);
    const again = call('parse', await edited(text, addState('extra'), deleteState('extra')));
    // A Turing machine's canonical text has its wildcards, and its model their expansion.
    if (model.kind === 'tm')
      expect(again.text.replace(/^ *states .*\n/gm, '')).toBe(
        canonical.replace(/^ *states .*\n/gm, ''),
      );
    expect(again.model).toEqual(model);
  }
});

test.each([...AWKWARD, '-'])('a cell takes the name %s as its row shows it', async (name) => {
  const p = { name: 'p', text: 'p' };
  const targets = async (kind, left, cell) => {
    const text = `${kind}\nstates p q\nstart p\naccept`;
    const made = await edited(text, renameState('q', name), setCell(p, left, cell));
    return parse(made).transitions.map(({ to }) => to);
  };
  expect(await targets('fa', 'a', name)).toEqual([name]);
  if (name.includes(',')) return;
  expect(await targets('fa', 'a', `p, ${name}`)).toEqual(['p', name]);
  expect(await targets('tm', 'a', `${name}, b, R`)).toEqual([name]);
});

test('an unfinished entry lasts until its own place changes', async () => {
  const form = { routine: '', ends: { from: 'p', to: 'q' }, initial: 'a', over: 'a', text: 'a, "' };
  const cell = { routine: '', from: 'q', left: 'a', over: '', text: 'r', error: 'No r.' };
  const open = async (rules, entries = restored({ form, cells: [cell] })) => {
    const sketch = await readSketch(ask, `start p\naccept\n${rules}`);
    const left = stillOpen(entries, sketch);
    return [left.form?.text, left.cells[0]?.text];
  };
  expect(await open('p, a -> q\nq, b -> p')).toEqual(['a, "', 'r']);
  expect(await open('p, b -> q')).toEqual([undefined, 'r']);
  expect(await open('p, a -> q\nq, a -> p')).toEqual(['a, "', undefined]);
  expect(await open('p, a -> p')).toEqual([undefined, undefined]);
  const [q, s] = ['q', 's'].map((name) => ({ name, text: name }));
  expect(await open('p, a -> s', renamed({ form, cells: [cell] }, '', q, s))).toEqual([
    'a, "',
    'r',
  ]);
  expect(restored({ form: 7 })).toEqual({ cells: [] });
});
