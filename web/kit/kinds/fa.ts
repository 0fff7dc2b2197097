import type { FaModel } from '../../../wasm/index.ts';
import type { MachineKind } from './kind.ts';

export const fa: MachineKind<FaModel> = {
  name: 'fa',
  title: 'Finite automaton',
  nounFor: ({ deterministic }) => (deterministic ? 'DFA' : 'NFA'),
  shownAs: 'diagram',
  keys: ({ emptyWord }) => ['->', '*', '{', '}', ',', emptyWord, '∅'],
  example: {
    name: 'Ends in ab',
    text: `\
       a        b
-> q0  {q0,q1}  q0
   q1  {}       q2
*  q2  {}       {}`,
    tests: 'ab yes, bab yes, aba no, ε no',
  },
  symbols: { of: ({ alphabet }) => alphabet },
  hasTape: false,
  comparedBy: 'equivalent',

  builds: {
    dfa: { asked: 'a DFA', skill: 'Designing a DFA', forbidsEmptyMoves: true },
    nfa: { asked: 'an NFA', skill: 'Designing an NFA' },
  },
  buildFor: ({ deterministic }) => (deterministic ? 'dfa' : 'nfa'),
  terms: [],
  starter: () => 'start q0\naccept\n// state, symbol -> state\n',
  offersTrial: false,

  editing: {
    hasLines: false,
    label: ({ symbols }, { emptyWord }) => ({
      example: `${symbols[0] ?? 'a'}, ${symbols[1] ?? 'b'}`,
      keys: [...symbols, ',', emptyWord],
    }),
    table: {
      heading: () => 'symbol',
      help: () => '',
      holdsStates: true,
      keys: () => [','],
      columns: (used, readable) => [...readable, ...used],
      anyEffect: () => '',
    },
    setting: 'alphabet',
    mayAcceptByEmptyStack: false,
    hasTuples: false,
    listsAlphabet: true,
    needsKindLine: false,
  },
};
