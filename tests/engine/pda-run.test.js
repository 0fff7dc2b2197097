import fc from 'fast-check';
import { expect, test } from 'vitest';
import { answer, call, cases, errorOf } from './support/engine.js';
import { pdaAccepts, pdas, pdaText } from './support/pushdown.js';
import { checkWalkthrough, finalItems, plain } from './support/traces.js';

const [matched] = cases('context-free', ({ id }) => id === 'pda-run-matched-a-b');
const palindromes = `start p\nstack Z\naccept f
p, a, ε -> p, A\np, b, ε -> p, B\np, ε, ε -> q, ε
q, a, A -> q, ε\nq, b, B -> q, ε\nq, ε, Z -> f, ε`;

const verdict = (text, word) => call('run', text, { word }, 'facts').facts.verdict;
/** Only its last question is sampled, since the others may have several right answers. */
const walk = (text, options) => checkWalkthrough('run', text, options, 1);
const lastSay = (text, options) => walk(text, options).steps.at(-1).say;
const words = fc.string({ unit: fc.constantFrom('a', 'b'), maxLength: 4 });

/** The configurations that one move leads to, written as in `path`; undefined if it does not fit. */
function successors(pda, configuration) {
  const [state, unread, held] = configuration.slice(1, -1).replaceAll('ε', '').split(', ');
  const stack = held.split(' ').filter(Boolean);
  return pda.transitions.map(({ from, read, pop, to, push }) => {
    if (from !== state || !unread.startsWith(read) || pop.some((top, i) => stack[i] !== top))
      return undefined;
    const after = [...push, ...stack.slice(pop.length)];
    const rest = unread.slice(read.length);
    return { to, rest, after, text: `(${to}, ${rest || 'ε'}, ${after.join(' ') || 'ε'})` };
  });
}

const ends = (pda, configuration) =>
  pda.acceptBy === 'empty'
    ? configuration.endsWith(', ε, ε)')
    : pda.accept.some((state) => configuration.startsWith(`(${state}, ε,`));

test(matched.id, () => {
  expect(checkWalkthrough('run', matched.inputs, matched.options).facts).toEqual(matched.expect);
});

test.each(cases('context-free', ({ build }) => build === 'pda'))(
  '$id runs its words',
  ({ reference, expect: { accepts, rejects } }) => {
    const accepted = [...accepts, ...rejects].filter((w) => verdict(reference, w) === 'accept');
    expect(accepted).toEqual(accepts);
  },
);

test('the verdict is exact, the path is a run, and no run reads more', () => {
  let accepted = 0;
  fc.assert(
    fc.property(pdas(), words, (pda, word) => {
      const { verdict, path, furthest } = call('run', pdaText(pda), { word }, 'facts').facts;
      expect(verdict).toBe(pdaAccepts(pda, word) ? 'accept' : 'reject');
      expect(path[0]).toBe(`(q0, ${word || 'ε'}, Z)`);
      for (const [i, next] of path.slice(1).entries()) {
        expect(successors(pda, path[i]).map((each) => each?.text)).toContain(next);
      }
      expect(ends(pda, path.at(-1))).toBe(verdict === 'accept');
      accepted += verdict === 'accept';
      if (verdict === 'accept') return;
      expect(path.at(-1)).toContain(`, ${word.slice(furthest) || 'ε'}, `);
      const reader = { ...pda, acceptBy: 'final', accept: pda.states };
      expect(pdaAccepts(reader, word.slice(0, furthest + 1))).toBe(furthest === word.length);
    }),
    { numRuns: 800 },
  );
  expect(accepted).toBeGreaterThan(100);
});

test('an accepting run is a shortest one', () => {
  fc.assert(
    fc.property(pdas(), words, (pda, word) => {
      const { verdict, path } = call('run', pdaText(pda), { word }, 'facts').facts;
      if (verdict === 'reject' || path.length > 7) return;
      let level = [path[0]];
      for (let moves = 0; moves < path.length - 1; moves++) {
        expect(level.some((at) => ends(pda, at))).toBe(false);
        const next = level.flatMap((at) => successors(pda, at).filter(Boolean));
        level = [...new Set(next.map(({ text }) => text))];
      }
    }),
    { numRuns: 400 },
  );
});

test('a move is a mistake only if it does not fit or loses the acceptance', () => {
  fc.assert(
    fc.property(pdas({ mostStates: 2 }), words, (pda, word) => {
      const text = pdaText(pda);
      const { facts, steps, choiceLists } = call('run', text, { word }, 'steps');
      for (const [i, at] of facts.path.slice(0, -1).slice(0, 3).entries()) {
        const own = successors(pda, at).filter((_, n) =>
          at.startsWith(`(${pda.transitions[n].from},`),
        );
        for (const [n, { value }] of choiceLists[steps[i + 1].question.choices].entries()) {
          const next = own[n];
          const jump = next && { from: 's', read: '', pop: ['Z'], to: next.to, push: next.after };
          const onward = { ...pda, start: 's', transitions: [...pda.transitions, jump] };
          const right = !!next && (facts.verdict === 'reject' || pdaAccepts(onward, next.rest));
          expect(answer('run', text, { word }, i + 1, value).correct).toBe(right);
        }
      }
    }),
  );
});

test('an ε-loop that pushes for ever still gives a verdict', () => {
  const text = 'start p\nstack Z\naccept f\np, ε, ε -> p, A\np, a, A A A -> f, ε';
  expect(walk(text, { word: 'a' }).facts.path).toHaveLength(5);
  expect(['', 'aa', 'b'].map((word) => verdict(text, word))).toEqual(Array(3).fill('reject'));
  expect(lastSay(text, { word: '' })).toBe(
    'The whole word is read, but p is not an accepting state, and ε-moves cannot mend that. ' +
      'No run finishes the word in an accepting state, so the word is rejected.',
  );
});

test('moves that pop nothing run, with either way of accepting', () => {
  const text = (way) => `start p\nstack Z\naccept ${way}\np, a, ε -> q, A\nq, b, ε -> q, ε`;
  expect(verdict(text('q'), 'abb')).toBe('accept');
  expect(verdict(text('by empty stack'), 'abb')).toBe('reject');
  const emptied = 'start p\nstack Z\naccept by empty stack\np, ε, Z -> q, ε\nq, a, ε -> q, ε';
  expect(verdict(emptied, 'aa')).toBe('accept');
});

test('a run too long to list still has its verdict', () => {
  const doubling = Array.from({ length: 80 }, (_, i) => `p, ε, A${i} -> p, A${i + 1} A${i + 1}`);
  const text = ['start p', 'stack A0', ...doubling, 'p, ε, A80 -> p, ε'].join('\n');
  const { facts, steps } = checkWalkthrough('run', text, { word: '' });
  expect(facts).toEqual({ verdict: 'accept' });
  expect(steps.at(-1).say).toMatch(/^The word is accepted\..*more than 500 moves/);
  expect(verdict(matched.inputs, 'a'.repeat(20000) + 'b'.repeat(20000))).toBe('accept');
});

test.each([
  [
    'abb',
    'The run is in the accepting state qf, but with 1 symbol still unread, and no move fits.',
  ],
  ['aaba', 'The run is stuck: no move fits in q1, with a next and Z on top. No run can read the a'],
  ['aab', 'The whole word is read, but q1 is not an accepting state, and no move fits.'],
  ['ax', 'No move of this machine reads x.'],
])('says why %j is rejected', (word, sentence) => {
  expect(lastSay(matched.inputs, { word })).toContain(sentence);
});

test.each([
  [1, 'b, ε / B → p', 'That move reads b, but the next symbol is a.'],
  [
    2,
    'ε, ε / ε → q',
    'That move fits, but after it no run can read the b at position 2. Another move does better.',
  ],
  [4, 'ε, Z / ε → f', 'That move needs Z on top of the stack, but the top is B.'],
])('explains a wrong move at step %i', (step, move, say) => {
  expect(answer('run', palindromes, { word: 'abba' }, step, `"${move}"`).say).toBe(say);
});

test('a move may be typed', () => {
  const typed = (text) => answer('run', palindromes, { word: 'abba' }, 1, text);
  expect(['a, ε / A → p', 'a,eps/A -> p', 'a, λ / A'].map(typed)).toMatchObject(
    Array(3).fill({ correct: true }),
  );
  expect(typed('b, ε / B').say).toBe('That move reads b, but the next symbol is a.');
  expect(typed('a, Z / A').say).toBe('“a, Z / A” is not one of the choices here.');
});

test('the stack panel and the table follow the run', () => {
  const reply = checkWalkthrough('run', matched.inputs, { word: 'aaab' });
  const stack = finalItems(reply, 'stack', 'stacked').map((at) => [at.height, plain(at.label)]);
  expect(stack.join(' ')).toBe('0,Z0 1,Z 2,Z');
  const rows = finalItems(reply, 'table', 'row').map(({ label }) => plain(label));
  expect(rows).toEqual(['q0, Z0', 'q0, Z', 'q1, Z', 'q1, Z0', 'qf']);
  const [read] = finalItems(reply, 'table', 'cell').filter((at) =>
    reply.steps[1].made.includes(at.id),
  );
  expect(plain(read.label)).toBe('(q0, Z Z0)');
  expect(reply.panels.map(({ kind }) => kind)).not.toContain('forks');
});

const forksAt = (step) => step.changes.filter(({ type }) => type === 'fork');

test('a wrong branch can be followed to its end, and backed out of', () => {
  const run = (options) => walk(palindromes, { word: 'abba', ...options });
  const early = forksAt(run().steps[1]).find(({ label }) => plain(label) === 'Next: ε, ε / ε → q');
  expect(early).toMatchObject({ options: { picks: '1 3' }, step: 2 });
  const { facts, steps } = run(early.options);
  expect(facts).toMatchObject({ verdict: 'accept' });
  expect(facts.path.at(-1)).toBe('(q, bba, A Z)');
  expect(steps.at(-1).say).toMatch(/stuck.*another accepts/);
  const back = forksAt(steps[0]).find(({ label }) => plain(label) === 'Back up');
  expect(back).toMatchObject({ options: { picks: '1' }, step: 1 });
  expect(run(back.options).steps.at(-1).say).toMatch(/Now 2 moves fit: pick one\.$/);
});

test('every fork leads to a walkthrough that has its step', () => {
  fc.assert(
    fc.property(pdas(), words, fc.array(fc.nat(), { maxLength: 4 }), (pda, word, dice) => {
      let reply = walk(pdaText(pda), { word });
      for (const die of dice) {
        const forks = reply.steps.flatMap(forksAt);
        const fork = forks[die % forks.length];
        if (!fork) return;
        const { verdict } = reply.facts;
        reply = walk(pdaText(pda), { word, ...fork.options });
        expect(reply.facts.verdict).toBe(verdict);
        expect(reply.steps.length).toBeGreaterThan(fork.step);
      }
    }),
  );
});

test('a forced ε-loop pauses, and picks that do not fit are refused', () => {
  const text = 'start p\nstack Z\naccept f\np, a, Z -> f, Z\np, ε, Z -> q, Z\nq, ε, Z -> q, Z Z';
  expect(lastSay(text, { word: 'a', picks: '2' })).toMatch(/pick it to go on, or back up/);
  for (const picks of ['3', '4', '0', 'x', '2 x']) {
    expect(errorOf('run', text, { word: 'a', picks }).code).toBe('request');
  }
});
