import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { call, cases, errorOf } from './support/engine.js';
import { checkWalkthrough } from './support/traces.js';
import {
  BUSY_BEAVER,
  description,
  explore,
  machines,
  simulate,
  textOf,
  words,
} from './support/turing.js';

const run = (text, options) => call('run', text, options, 'facts').facts;
const reference = (id) => cases('turing', (it) => it.id === id)[0].reference;

describe('the cases', () => {
  test.each(cases('turing', ({ op }) => op === 'run'))('$id', ({ inputs, options, expect: it }) => {
    const { facts } = checkWalkthrough('run', inputs, options);
    expect(facts).toMatchObject({ ...it, moves: it.path.length - 1 });
  });

  test.each(cases('turing', (it) => it.reference))('$id', ({ reference: text, expect: it }) => {
    for (const word of it.accepts ?? []) expect(run(text, { word }).verdict).toBe('accept');
    for (const word of it.rejects ?? []) expect(run(text, { word }).verdict).toBe('reject');
    for (const [word, tape] of Object.entries(it.outputs ?? {})) {
      expect(run(text, { word })).toMatchObject({ verdict: 'accept', tape });
    }
  });
});

describe('against a naive simulator', () => {
  const deterministic = fc.oneof(machines(), machines({ tapes: 2, symbols: ['B', 'a'] }));

  test('the verdict, the moves and the last description agree', () => {
    const seen = new Set();
    const agrees = (tm, word) => {
      const facts = run(textOf(tm), { word, maxMoves: 300 });
      const naive = simulate(tm, word, facts.moves);
      expect(facts.path.at(-1)).toBe(description(tm, naive));
      expect(facts.moves).toBe(naive.moves);
      expect(facts.verdict.replace('loops', 'undecided')).toBe(naive.verdict);
      seen.add(facts.loop?.kind ?? facts.verdict);
      if (facts.verdict !== 'loops') return;
      // Twenty periods on, it has not halted, and is just where the proof says.
      const later = simulate(tm, word, facts.moves + 20 * facts.loop.period);
      expect(later).toMatchObject({ verdict: 'undecided', state: naive.state });
      const shifts = later.tapes.map(({ head }, i) => (head - naive.tapes[i].head) / 20);
      expect(shifts).toEqual(facts.loop.shift);
    };
    fc.assert(fc.property(deterministic, words, agrees), { numRuns: 600 });
    expect([...seen]).toEqual(expect.arrayContaining(['accept', 'drift', 'reject', 'repeat']));
  });

  test('a run taken in stages ends exactly as it does in one go', () => {
    const stages = fc.uniqueArray(fc.nat(40), { maxLength: 6 });
    const agrees = (tm, word, stops) => {
      const text = textOf(tm);
      let resume;
      for (const maxMoves of [...stops.sort((a, b) => a - b), 20000]) {
        const facts = run(text, { word, maxMoves, resume });
        expect(facts).toEqual(run(text, { word, maxMoves }));
        resume = facts.checkpoint ?? resume;
      }
    };
    fc.assert(fc.property(deterministic, words, stages, agrees));
  });

  test('a search finds the shortest accepting branch, and rejects only if all halt', () => {
    const seen = new Set();
    const agrees = (tm, word) => {
      const facts = run(textOf(tm), { word, maxMoves: 9 });
      const naive = explore(tm, word, 9);
      if (facts.configurations) seen.add(facts.verdict);
      if (naive.verdict === 'accept') expect(facts).toMatchObject(naive);
      else if (facts.verdict !== 'undecided') {
        const further = explore(tm, word, facts.verdict === 'loops' ? 16 : 60);
        expect(further.verdict).toBe(facts.verdict.replace('loops', 'undecided'));
      } else expect(naive.verdict).toBe('undecided');
    };
    fc.assert(fc.property(machines({ choices: 2 }), words, agrees), { numRuns: 500 });
    expect([...seen].sort()).toEqual(['accept', 'loops', 'reject', 'undecided']);
  });
});

describe('long runs', () => {
  test('the five-state busy beaver', () => {
    const facts = run(BUSY_BEAVER, { maxMoves: 1e8 });
    expect(facts).toMatchObject({ verdict: 'accept', moves: 47176870, nonBlank: 4098 });
    expect(facts.path).toBeUndefined();
    const { checkpoint } = run(BUSY_BEAVER, { maxMoves: 4e7 });
    expect(checkpoint.length).toBeLessThan(13000);
    expect(run(BUSY_BEAVER, { maxMoves: 1e8, resume: checkpoint, until: 'H' })).toEqual({
      ...facts,
      reached: true,
    });
  });

  test('jumping far ahead agrees with stepping', () => {
    const { model } = call('parse', BUSY_BEAVER);
    const naive = simulate(model, '', 50000);
    const facts = run(BUSY_BEAVER, { maxMoves: 50000 });
    expect(facts).toMatchObject({ verdict: 'undecided', moves: 50000, state: naive.state });
    expect(facts.tape).toBe(description(model, naive).replace(/ ?[A-E] |^0+|0+$/g, ''));
  });

  test('a loop far longer than each stage is still found', () => {
    const bounce = `start r; accept
      r, a -> r, R; r, B -> l, L; l, a -> l, L; l, B -> r, R`;
    const word = 'a'.repeat(3000);
    let facts = run(bounce, { word, maxMoves: 0 });
    while (facts.verdict === 'undecided') {
      facts = run(bounce, { word, maxMoves: facts.moves + 2500, resume: facts.checkpoint });
    }
    expect(facts.loop).toMatchObject({ kind: 'repeat', period: 6002 });
    expect(facts).toEqual(run(bounce, { word }));
  });

  test('a counter never repeats, so it stays undecided', () => {
    const counter = `start add; accept
      add, 1 -> add, 0, L; add, {0,B} -> back, 1, R; back, {0,1} -> back, R; back, B -> add, L`;
    expect(run(counter)).toMatchObject({ verdict: 'undecided', moves: 1e6 });
    expect(errorOf('run', counter, { maxMoves: 1e9 + 1 }).code).toBe('limit');
  });

  test('a damaged or foreign checkpoint is refused', () => {
    const { checkpoint } = run(BUSY_BEAVER, { maxMoves: 100 });
    const refusal = (options, text = BUSY_BEAVER) => errorOf('run', text, options);
    for (let i = 0; i < checkpoint.length; i++) {
      const [before, after] = [checkpoint.slice(0, i), checkpoint.slice(i + 1)];
      for (const middle of ['', checkpoint[i] === 'B' ? 'C' : 'B', '!']) {
        expect(refusal({ resume: before + middle + after }).code).toBe('request');
      }
    }
    const resume = checkpoint;
    expect(refusal({ resume, word: '1' }).message).toMatch(/does not belong/);
    expect(refusal({ resume }, BUSY_BEAVER.replace('0, L', '1, L')).message).toMatch(/not belong/);
    expect(refusal({ resume, maxMoves: 99 }).message).toMatch(/at move 100/);
  });
});

describe('outcomes', () => {
  test('walking right over blanks loops, and is never rejected', () => {
    const { facts } = checkWalkthrough('run', 'start q\naccept f\nq, * -> q, *, R', { word: 'ab' });
    expect(facts).toMatchObject({ verdict: 'loops', loop: { kind: 'drift', shift: [1] } });
  });

  test('walking left loops on a two-way tape, and falls off a one-way tape', () => {
    const text = 'start q\naccept f\nq, * -> q, x, L';
    expect(run(text).loop).toMatchObject({ kind: 'drift', period: 1, shift: [-1] });
    expect(run(`${text}\ntape one-way`, { word: 'a' })).toMatchObject({
      verdict: 'reject',
      path: ['q a'],
    });
  });

  test('a long walk to the end of the input is no loop', () => {
    const text = 'start q\naccept f\nq, {a,B} -> q, a, R\nq, b -> f, b, S';
    expect(run(text, { word: `a${'_'.repeat(9000)}b` })).toMatchObject({ verdict: 'accept' });
  });

  test('a machine that halts on its last allowed move has a verdict', () => {
    const text = reference('tm-even-ones');
    expect(run(text, { word: '1', maxMoves: 1 }).verdict).toBe('reject');
    expect(run(text, { word: '11', maxMoves: 3 }).verdict).toBe('accept');
    expect(run(text, { word: '11', maxMoves: 2 }).verdict).toBe('undecided');
    expect(run(text, { word: '1z' })).toMatchObject({ verdict: 'reject', tape: '1z' });
    expect(run('tm\nstart q\naccept q', { word: 'a' }).path).toEqual(['q a']);
  });

  test('an endless branch hides no accepting one, and branches that meet are no loop', () => {
    const guess = 'start q\naccept f\nq, * -> q, R\nq, a -> q, R\nq, a -> r, R\nr, a -> f, S';
    expect(run(guess, { word: 'abaab' }).path.slice(-2)).toEqual(['aba r ab', 'aba f ab']);
    expect(run(guess, { word: 'abab' })).toMatchObject({ verdict: 'loops', loop: { shift: [1] } });
    const meet = 'tm\nstart q\nq, a -> {(p, a, R), (r, a, R)}\np, B -> s, S\nr, B -> s, S';
    expect(run(meet, { word: 'a' })).toMatchObject({ verdict: 'reject', configurations: 4 });
  });

  test('a search that runs out of room is undecided, and says so', () => {
    const text = 'start q\naccept f\nq, B -> q, a, R\nq, B -> q, b, R';
    expect(run(text)).toMatchObject({ verdict: 'undecided', crowded: true });
  });
});

describe('options', () => {
  test('numbers go in and come out in unary', () => {
    const multiply = reference('tm-multiply-by-subroutine');
    expect(run(multiply, { numbers: '2, 3' })).toMatchObject({ word: '001000', number: 6 });
    expect(run(reference('tm-subtract'), { numbers: '4 4' }).number).toBe(0);
    const copied = run(reference('tm-copy-number'), { numbers: 3 });
    expect([copied.number, copied.numbers]).toEqual([undefined, [3, 3]]);
    expect(errorOf('run', multiply, { numbers: '2, -3' }).code).toBe('request');
    expect(errorOf('run', multiply, { numbers: '2', word: '0' }).code).toBe('request');
    expect(errorOf('run', multiply, { numbers: '9'.repeat(30) }).code).toBe('limit');
  });

  test('until stops at each visit to a state in turn', () => {
    const [text, word] = [reference('tm-matched-a-b'), 'aabb'];
    const first = run(text, { word, until: 'q_0' });
    expect(first).toMatchObject({ verdict: 'undecided', reached: true, moves: 5, state: 'q0' });
    expect(run(text, { word, until: 'q0', resume: first.checkpoint }).moves).toBe(10);
    expect(errorOf('run', text, { until: 'q9' }).message).toMatch(/never in a state called “q9”/);
  });
});
