import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { joined, legAt, legOf, nextLeg, positionsOf, windowAt } from '../../web/figure/run/legs.ts';
import { answer, call, cases, engine, errorOf } from './support/engine.js';
import { checkWalkthrough, finalItems, plain } from './support/traces.js';
import {
  applicable,
  apply,
  BUSY_BEAVER,
  begin,
  description,
  machines,
  textOf,
  words,
} from './support/turing.js';

const MARKER = `start q0; accept f
q0, a -> q1, x, R; q0, b -> q0, b, R
q1, a -> q1, a, R; q1, b -> q2, y, L
q2, a -> f, a, S`;

const APPEND_TWICE = `start s; accept done
s, * -> first, S
first calls append then second
second calls append then done
sub append
  start scan
  scan, * -> scan, R
  scan, B -> return, 0, S
end`;

const steps = (text, options) => call('run', text, options, 'steps');
const lastSentence = (text, options) => checkWalkthrough('run', text, options).steps.at(-1).say;
const lines = (reply) => finalItems(reply, 'descriptions', 'line').map(({ label }) => plain(label));
const picture = (reply) => reply.panels.find(({ kind }) => kind === 'spacetime');

/** What a student sees at each step: the state, and the cells near each head. */
function sights({ steps: all }) {
  const squares = new Map();
  return all.map(({ changes }) => {
    for (const { type, tape, order, tracks } of changes) {
      if (type === 'square') squares.set(`${tape} ${order}`, tracks.join('/'));
    }
    const { order, state, heads } = changes.find(({ type }) => type === 'moment');
    const near = heads.map((head, tape) =>
      Array.from({ length: 49 }, (_, i) => squares.get(`${tape} ${head + i - 24}`)).join(),
    );
    return { move: order, state: plain(state), heads, near };
  });
}

function expectedSight(tm, { moves, state, tapes }) {
  const at = (cells, cell) => (tm.oneWay && cell < 0 ? '' : (cells.get(cell) ?? tm.blank));
  const near = tapes.map(({ head, cells }) =>
    Array.from({ length: 49 }, (_, i) => at(cells, head + i - 24)).join(),
  );
  return { move: moves, state, heads: tapes.map(({ head }) => head), near };
}

describe('the steps', () => {
  test.each(cases('turing', ({ op }) => op === 'run'))('$id', ({ inputs, options }) => {
    for (const ask of ['rule', 'description']) {
      const reply = checkWalkthrough('run', inputs, { ...options, ask });
      expect(lines(reply)).toEqual(reply.facts.path);
      expect(reply.steps).toHaveLength(reply.facts.moves + 2);
      expect(picture(reply).rows).toHaveLength(reply.facts.moves + 1);
    }
  });

  test.each([1, 2])('show what a naive simulator does, with %i tapes', (tapes) => {
    const property = fc.property(machines({ tapes }), words, (tm, word) => {
      const reply = steps(textOf(tm), { word, maxMoves: 30 });
      const [seen, said, run] = [sights(reply), lines(reply), begin(tm, word)];
      for (const { move, tapes: bands } of picture(reply).rows) {
        if (move) apply(applicable(tm, run)[0], run);
        expect(seen[move]).toEqual(expectedSight(tm, run));
        expect(said[move]).toBe(description(tm, run));
        for (const [i, { left, head, shades }] of bands.entries()) {
          expect(head).toBe(run.tapes[i].head);
          const blanks = [...shades].map(
            (_, at) => (run.tapes[i].cells.get(left + at) ?? 'B') === 'B',
          );
          expect([...shades].map((shade) => shade === '0')).toEqual(blanks);
        }
      }
      expect(seen.at(-1)).toEqual(expectedSight(tm, run));
    });
    fc.assert(property, { numRuns: 30 });
  });

  test.each([{}, { tapes: 2 }, { choices: 2 }])('take their own answers: %j', (shape) => {
    const ask = fc.constantFrom('rule', 'description');
    const property = fc.property(machines(shape), words, ask, (tm, word, asked) => {
      checkWalkthrough('run', textOf(tm), { word, ask: asked, maxMoves: 9 }, 4);
    });
    fc.assert(property, { numRuns: 30 });
  });

  test('tracks are rows of one square', () => {
    const reply = checkWalkthrough('run', 'start q; accept f\nq, [a,B] -> f, [*,v], R', {
      word: 'aa',
    });
    const written = finalItems(reply, 'tape', 'square').filter(({ shade }) => shade);
    expect(written.map(({ tracks }) => tracks.join(''))).toEqual(['av', 'aB']);
  });
});

describe('the last step', () => {
  test('names the missing rule', () => {
    expect(lastSentence(MARKER, { word: 'aa' })).toBe(
      'There is no rule for q1 reading B, and q1 is not accepting, so after 2 moves the machine halts and rejects.',
    );
    expect(lastSentence('start q; accept f; tape one-way\nq, B -> f, B, L')).toMatch(
      /off the left end/,
    );
  });

  test('names a state that is there to reject', () => {
    expect(lastSentence('start q; accept f; reject no\nq, B -> no, B, S')).toBe(
      'no is a rejecting state, so after 1 move the machine halts and rejects.',
    );
  });

  test('proves a loop, and owns up when it cannot', () => {
    expect(lastSentence('start q; accept f\nq, B -> p, B, R; p, B -> q, B, L')).toMatch(
      /just as they were .* the same 2 moves will repeat for ever\. It never halts/,
    );
    expect(lastSentence('start q; accept f\nq, B -> q, x, L')).toMatch(/1 cell further left/);
    expect(lastSentence(BUSY_BEAVER, { maxMoves: 20 })).toMatch(/^Undecided: after 20 moves/);
    expect(lastSentence(BUSY_BEAVER, { until: 'E' })).toMatch(/enters E, where you asked/);
  });

  test('reads a number back', () => {
    const { steps: all } = checkWalkthrough('run', APPEND_TWICE, { numbers: '3' });
    expect(all[0].say).toMatch(/The number 3 goes on the tape in unary, as 3 zeros/);
    expect(all.at(-1).say).toMatch(/holds 5 zeros, so the result is 5\.$/);
  });

  test('a search says how the branch was found', () => {
    const text = 'start q; accept f\nq, a -> q, a, R; q, a -> p, x, R; p, B -> f, B, S';
    const reply = checkWalkthrough('run', text, { word: 'aa', ask: 'description' });
    expect(reply.steps[0].say).toMatch(/side by side.*the shortest branch that accepts/);
    expect(lines(reply)).toEqual(['q aa', 'a q a', 'ax p B', 'ax f B']);
    expect(plain(reply.steps[2].question.prompt)).toMatch(/chooses the rule q, a → p, x, R/);
  });
});

describe('your turn', () => {
  // The third move: xa q1 ba ⊢ x q2 aya
  const typed = (text) => answer('run', MARKER, { word: 'aaba', ask: 'description' }, 3, text);

  test.each(['x q2 aya', 'xq2aya', '⊢ B x q₂ a y a _', 'x q_2 ayaBB'])('takes %s', (text) => {
    expect(typed(text).correct).toBe(true);
  });

  test.each([
    ['x q2 aba', 'You left b in the cell that was under the head, but the rule writes y.'],
    ['x q2 axa', 'You put x in the cell that was under the head, but the rule writes y.'],
    ['xay q2 a', 'You moved the head right, but the rule says L: the head goes one cell left.'],
    ['x q1 aya', 'The tape and the head are right, but the rule goes to q2, not q1.'],
    ['xa q2 ya', 'The symbols are right, but the state is in the wrong place.'],
    ['q2 aya', 'A move changes only the cell that was under the head.'],
    ['xaya', 'with one state among them'],
  ])('explains %s', (text, why) => {
    expect(typed(text)).toMatchObject({ correct: false, say: expect.stringContaining(why) });
  });

  test('a space keeps a state apart from the digits after it', () => {
    const text = 'start q0; accept q10\nq0, 0 -> q1, 0, S; q1, 0 -> q10, 0, S';
    const judged = (it) => answer('run', text, { word: '00', ask: 'description' }, 1, it).correct;
    expect(['q1 00', 'q100', 'q10 0'].map(judged)).toEqual([true, true, false]);
  });

  test('a wrong rule is told what does not fit', () => {
    const picked = (text, word, step, rule) => answer('run', text, { word }, step, `"${rule}"`).say;
    expect(picked(MARKER, 'aab', 1, 'q0, b → q0, b, R')).toBe(
      'The state is right, but that rule reads b, and the head is on a.',
    );
    expect(picked(MARKER, 'aab', 1, 'q1, a → q1, a, R')).toBe(
      'That rule is for the state q1, but the machine is in q0.',
    );
    expect(picked(APPEND_TWICE, '', 2, 'scan, * → scan, *, R')).toMatch(/more specific/);
  });
});

describe('subroutines', () => {
  test('stepping over makes each call one step', () => {
    const [into, over] = ['into', 'over'].map((calls) =>
      checkWalkthrough('run', APPEND_TWICE, { word: '00', calls }),
    );
    expect(positionsOf(over)).toEqual([0, 1, 4, 6, 7]);
    expect(sights(over)).toEqual(positionsOf(over).map((position) => sights(into)[position]));
    expect(over.steps[2].say).toMatch(/append, called by first, makes 3 moves and returns/);
  });

  test('a call says how to leave it, even when it returns into itself', () => {
    const text = APPEND_TWICE.replace('then second', 'then first');
    const options = { word: '00', maxMoves: 9 };
    const { call: open } = steps(text, options).steps[2].changes.find((it) => it.type === 'moment');
    expect(plain(open.label)).toBe('In append, called by first');
    expect(call('run', text, { ...options, from: 2, seek: open.seek }).facts.found).toBe(4);
  });
});

describe('long runs', () => {
  const request = (text, options) => ({ op: 'run', inputs: [text], options, output: 'steps' });

  function legsOf(text, limits, options) {
    const first = request(text, { ...options, maxMoves: limits[0] });
    let legs = [legOf(first, engine.call(first))];
    for (const limit of limits.slice(1)) {
      while (legs.at(-1).checkpoint && legs.at(-1).last < limit) {
        const next = nextLeg(legs.at(-1), limit);
        legs = joined(legs, legOf(next, engine.call(next)));
      }
    }
    return legs;
  }

  function sightAt(legs, position) {
    const reply = engine.call(windowAt(legAt(legs, position), position));
    return sights(reply)[positionsOf(reply).indexOf(position)];
  }

  test('jumping, in any order, agrees with stepping forward', () => {
    const tm = call('parse', BUSY_BEAVER).model;
    const run = begin(tm, '');
    const forward = [expectedSight(tm, run)];
    while (run.moves < 5000) forward.push(expectedSight(tm, apply(applicable(tm, run)[0], run)));
    const legs = legsOf(BUSY_BEAVER, [7, 1500, 5000]);
    const jumps = fc.sample(fc.nat(5000), 15);
    for (const move of [5000, 1501, 1500, 1499, 8, 7, 0, ...jumps]) {
      expect(sightAt(legs, move)).toEqual(forward[move]);
    }
  });

  test('a search that is taken further replaces its old branch', () => {
    const text = 'start s; accept f\ns, a -> q, R; q, a -> q, R; q, a -> p, x, R; p, B -> f, S';
    const legs = legsOf(text, [3, 50], { word: 'aaaaaa' });
    const whole = sights(steps(text, { word: 'aaaaaa' }));
    expect(whole.map((_, position) => sightAt(legs, position))).toEqual(whole);
    expect(legs.flatMap(({ rows }) => rows.map(({ move }) => move))).toEqual([
      0, 1, 2, 3, 4, 5, 6, 7,
    ]);
  });

  test('the busy beaver can be looked at anywhere', () => {
    const legs = legsOf(BUSY_BEAVER, [1e6, 1e8]);
    expect(legs.at(-1).last).toBe(47_176_870);
    const direct = steps(BUSY_BEAVER, { maxMoves: 10_000_001, from: 9_999_990 });
    expect(picture(direct).rows).toEqual([]);
    for (const move of [10_000_001, 10_000_000, 9_999_999]) {
      expect(sightAt(legs, move)).toEqual(sights(direct)[move - 9_999_990]);
    }
    const end = engine.call(windowAt(legs.at(-1), 47_176_871));
    expect(end.steps.at(-1).say).toMatch(/after 47,176,870 moves the machine halts/);
    expect(lines(end).at(-1)).toMatch(/^\S+ H \d+…$/);
  });

  test('a window has no verdict unless it reaches the end', () => {
    const reply = checkWalkthrough('run', BUSY_BEAVER, { maxMoves: 5000, from: 1000 }, 2);
    expect(picture(reply).tellsEnd).toBe(false);
    expect([positionsOf(reply)[0], positionsOf(reply).at(-1)]).toEqual([1000, 1200]);
  });

  test('seek finds the next entry into a state', () => {
    const states = sights(steps(BUSY_BEAVER, { maxMoves: 300 })).map(({ state }) => state);
    const found = (from, seek) =>
      call('run', BUSY_BEAVER, { maxMoves: 300, from, seek }).facts.found;
    for (const from of [0, 6, 100]) expect(found(from, 'E')).toBe(states.indexOf('E', from + 1));
    expect(found(0, 'H')).toBeUndefined();
    expect(errorOf('run', BUSY_BEAVER, { seek: 'Z' }).code).toBe('request');
  });
});

test('the states to run until begin with the accepting ones', () => {
  const machine = 'tm; start p; p, a -> done, R; p, b -> q, R; q, a -> r, R; accept done';
  const { states } = picture(call('run', machine.replaceAll('; ', '\n'), { word: 'a' }, 'steps'));
  expect(states).toEqual(['done', 'p', 'q', 'r']);
});
