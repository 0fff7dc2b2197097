import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  accepts,
  automata,
  faText,
  isCompleteDfa,
  language,
  nthFromEnd,
  wordsUpTo,
} from './support/automata.js';
import { answer, call, cases, errorOf, parse } from './support/engine.js';
import { checkWalkthrough, finalItems, plain } from './support/traces.js';

const METHODS = ['partition', 'table'];
const inputsOf = (wanted) => cases('regular', ({ id }) => id === wanted)[0].inputs;
const sorted = (blocks) => blocks.map(String).sort();

/** The partition panel, as rows of blocks from left to right. */
function shownRounds(reply) {
  const rounds = [];
  for (const { round, block, label } of finalItems(reply, 'rounds', 'member')) {
    rounds[round] ??= [];
    rounds[round][block] = [...(rounds[round][block] ?? []), plain(label)];
  }
  return rounds;
}

/** Every word that the list of reasons gives is accepted from just one state of its pair. */
function checkReasons(reply, dfa) {
  const marks = finalItems(reply, 'reasons', 'line').filter(
    ({ lead, note }) => plain(lead).startsWith('(') && plain(note).startsWith('×'),
  );
  for (const { lead, note } of marks) {
    const [p, q] = plain(lead).slice(1, -1).split(', ');
    const word = plain(note).slice(2);
    expect(accepts({ ...dfa, start: p }, word)).not.toBe(accepts({ ...dfa, start: q }, word));
  }
  return marks.length;
}

/** Counts the different futures of the short words: the minimal size, by Myhill and Nerode. */
function countFutures({ states, alphabet, start, accept, transitions }) {
  const after = (from, word) =>
    [...word].reduce(
      (at, symbol) => transitions.find((move) => move.from === at && move.read === symbol)?.to,
      from,
    );
  const words = wordsUpTo(alphabet, states.length);
  const reached = new Set(words.map((word) => after(start, word)));
  const future = (state) => words.map((word) => accept.includes(after(state, word))).join();
  return new Set([...reached].map(future)).size;
}

describe.each(cases('regular', ({ op }) => op === 'minimize'))(
  '$id',
  ({ inputs, expect: wanted }) => {
    const { states, ...working } = wanted;

    test.each(METHODS)('gives the rounds and classes by %s', (method) => {
      const reply = call('minimize', inputs, { method });
      expect(reply.facts.states).toBe(states);
      expect(reply.working).toEqual(working);
    });

    test('shows each round, rejecting blocks on the left', () => {
      const reply = checkWalkthrough('minimize', inputs, {}, 4);
      const shown = shownRounds(reply);
      const repeat = wanted.classes.some((block) => block.length > 1) ? [wanted.classes] : [];
      expect(shown.map(sorted)).toEqual([...wanted.rounds, ...repeat].map(sorted));
      const { accept } = parse(inputs);
      for (const blocks of shown) {
        const sides = blocks.map(([first]) => accept.includes(first));
        expect(sides).toEqual([...sides].sort());
      }
      expect(reply.steps.length).toBeLessThan(60);
    });

    test('gives a true word for every mark, and leaves the equivalent pairs open', () => {
      const reply = checkWalkthrough('minimize', inputs, { method: 'table' }, 4);
      const dfa = parse(inputs);
      const pairs = (count) => (count * (count - 1)) / 2;
      const open = wanted.classes.reduce((sum, block) => sum + pairs(block.length), 0);
      const cells = finalItems(reply, 'pairs', 'cell').map(({ label }) => plain(label)[0]);
      expect(cells.filter((sign) => sign === '=').length).toBe(open);
      expect(cells.filter((sign) => sign === '×').length).toBe(pairs(dfa.states.length) - open);
      const alike = pairs(dfa.accept.length) + pairs(dfa.states.length - dfa.accept.length);
      expect(checkReasons(reply, dfa)).toBe(alike - open);
      expect(reply.working).toEqual(working);
      expect(reply.steps.length).toBeLessThan(130);
    });
  },
);

test('partition, table filling and Hopcroft agree with each other and with brute force', () => {
  fc.assert(
    fc.property(automata({ deterministic: true }), (dfa) => {
      const fast = call('minimize', faText(dfa));
      for (const method of METHODS) {
        const { model, working } = checkWalkthrough('minimize', faText(dfa), { method }, 2);
        expect({ model, working }).toEqual({ model: fast.model, working: fast.working });
      }
      expect(fast.facts.states).toBe(countFutures(dfa));
      expect(isCompleteDfa(fast.model)).toBe(true);
      expect(language(fast.model, 4)).toEqual(language(dfa, 4));
      expect(parse(fast.text)).toEqual(fast.model);
    }),
    { numRuns: 100 },
  );
});

test('a random NFA keeps its language by either method', () => {
  fc.assert(
    fc.property(automata({ mostStates: 6 }), fc.constantFrom(...METHODS), (nfa, method) => {
      const { model, text } = checkWalkthrough('minimize', faText(nfa), { method }, 2);
      expect(language(model, 4)).toEqual(language(nfa, 4));
      expect(call('minimize', text).text).toBe(text);
    }),
    { numRuns: 60 },
  );
});

describe.each(METHODS)('by %s', (method) => {
  const walk = (text) => checkWalkthrough('minimize', text, { method });
  const said = (reply, wanted) => reply.steps.find(({ phase }) => phase === wanted)?.say;

  test('unreachable states go and the trap comes, each in a step', () => {
    const reply = walk('  a b\n-> p q -\n* lost p lost\n* q q p');
    expect(said(reply, 'unreachable states')).toMatch(/^No word leads from p to lost\./);
    expect(said(reply, 'the trap')).toMatch(/^p has no move on b\. That move now goes to/);
    const rows = finalItems(reply, 'dfa-table', 'row').map(({ label }) => plain(label));
    expect(rows).toEqual(['p', 'q', 'trap']);
    expect(reply.model.states).toEqual(rows);
  });

  test('a move missing only from an unreachable state needs no trap', () => {
    expect(walk('  a\n->* p p\nq -').model.states).toEqual(['p']);
  });

  test.each([
    ['no accepting state', '  a\n-> p q\nq p', ['{p,q}']],
    ['all states accepting', '  a\n->* p q\n* q p', ['{p,q}']],
    ['one state', '  a\n-> p p', ['p']],
    ['no symbols', '  ε\n->* p {}', ['p']],
    ['a state called trap', '  a\n-> p trap\n* trap -', ['p', 'trap', "trap'"]],
    ['a name already taken', '  a\n->* "{p,q}" p\np q\nq p', ['{p,q}', "{p,q}'"]],
    [
      'long names',
      '  a\n-> the_first_state the_other_state\nthe_other_state the_first_state',
      ['[the_first_state]'],
    ],
  ])('works with %s', (_, text, states) => {
    const reply = walk(text);
    expect(reply.model.states).toEqual(states);
    expect(parse(reply.text)).toEqual(reply.model);
  });

  test.each([
    ['(a+b)*abb', 'a regular expression', 4],
    [nthFromEnd(4), 'an NFA', 16],
  ])('says that it converted %s', (text, kind, states) => {
    const reply = walk(text);
    expect(said(reply, 'making a DFA')).toContain(`this is ${kind}.`);
    expect(reply.facts.states).toBe(states);
  });
});

describe('large machines', () => {
  const chain = (length) =>
    [
      '  a',
      ...Array.from({ length }, (_, i) => `${i ? '' : '->'} q${i} q${i + 1}`),
      `* q${length} q${length}`,
    ].join('\n');

  test('are minimised within the budget', () => {
    expect(call('minimize', nthFromEnd(18), {}, 'facts').facts.states).toBe(2 ** 18);
    expect(call('minimize', chain(99999), { method: 'table' }, 'facts').facts.states).toBe(100000);
  });

  test('have rounds and a walkthrough up to 256 states', () => {
    expect(call('minimize', chain(255)).working.rounds.length).toBe(255);
    expect(Object.keys(call('minimize', chain(256)).working)).toEqual(['classes']);
    expect(errorOf('minimize', chain(256), {}, 'steps').message).toMatch(/256 DFA states/);
  });
});

describe('your turn', () => {
  function asking(inputs, options, prompt) {
    const { steps } = call('minimize', inputs, options, 'steps');
    const at = steps.findIndex(({ question }) => question && prompt.test(plain(question.prompt)));
    return { say: steps[at].say, tell: (text) => answer('minimize', inputs, options, at, text) };
  }

  test('a split names its symbol and pair', () => {
    const { say, tell } = asking(inputsOf('minimize-eight-stay-eight'), {}, /from 1 in round 1/);
    const reason =
      'On b, 1 goes to 3 and 7 goes to 2. In round 0, 3 and 2 are in different blocks,';
    expect(say).toBe(`${reason} so 7 parts from 1; 1 keeps 3 and 5.`);
    expect(tell('7').correct).toBe(true);
    expect(tell('none').say).toBe(`${reason} so 7 must part from 1.`);
    expect(tell('5 7').say).toBe(
      '1 and 5 both go into {0,2,4,6} on a and into {1,3,5,7} on b. Only the blocks of round 0 count, so they stay together.',
    );
  });

  test('a mark names its reason and word', () => {
    const inputs = inputsOf('minimize-table-six-states');
    const { say, tell } = asking(inputs, { method: 'table' }, /\(q1, q5\)/);
    const reason =
      'On 0, q1 goes to q0 and q5 stays at q5, and (q0, q5) was marked earlier in this pass.';
    expect(say).toBe(`${reason} So mark (q1, q5): the word 01 tells them apart.`);
    expect(tell('1, 0').correct).toBe(true);
    expect(tell('1').say).toBe(reason);
  });

  test('a state wrongly called unreachable is reached by a word', () => {
    const { tell } = asking(inputsOf('minimize-table-six-states'), {}, /never be reached/);
    expect(tell('q4').say).toBe('The word 10 leads from q0 to q4, so q4 can be reached.');
  });
});
