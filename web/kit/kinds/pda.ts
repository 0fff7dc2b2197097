import type { PdaModel } from '../../../wasm/index.ts';
import type { MachineKind } from './kind.ts';
import { firstSetting } from './pieces.ts';

export const pda: MachineKind<PdaModel> = {
  name: 'pda',
  title: 'Pushdown automaton',
  nounFor: () => 'PDA',
  shownAs: 'diagram',
  keys: ({ emptyWord }) => [',', '->', emptyWord, 'Z0'],
  example: {
    name: 'Some a’s, then as many b’s',
    text: `pda
start push
stack Z0
accept done
push, a, ε -> push, A
push, ε, ε -> pop, ε
pop, b, A -> pop, ε
pop, ε, Z0 -> done, Z0`,
    tests: 'aabb yes, ε yes, aab no, ba no',
  },
  symbols: { of: ({ transitions }) => transitions.map(({ read }) => read).filter(Boolean) },
  hasTape: false,
  comparedBy: 'equivalent',

  builds: { pda: { asked: 'a PDA', skill: 'Designing a PDA' } },
  buildFor: () => 'pda',
  terms: [
    {
      name: 'acceptBy',
      label: 'It must accept',
      choices: { '': 'either way', final: 'by final state', empty: 'by empty stack' },
    },
  ],
  starter({ acceptBy }) {
    const accept = acceptBy === 'empty' ? 'by empty stack' : 'qf';
    return `pda\nstart q0\nstack Z0\naccept ${accept}\n// state, read, pop -> state, push\n`;
  },
  offersTrial: true,

  editing: {
    hasLines: true,
    label: (sketch, { emptyWord }) => ({
      example: 'read, pop / push',
      keys: [',', '/', emptyWord, firstSetting(sketch), ...sketch.symbols],
    }),
    table: {
      heading: () => 'read, pop',
      help: () => 'Columns: read, pop. Cells: new state, push. For a choice: (p, A Z0), (q, ε).',
      holdsStates: false,
      keys: (sketch, { emptyWord }) => [',', emptyWord, firstSetting(sketch)],
      columns: (used, readable, sketch) =>
        used.length ? used.sort() : readable.map((symbol) => `${symbol}, ${firstSetting(sketch)}`),
      anyEffect: () => ', ε',
    },
    setting: { keyword: 'stack', label: 'Stack', spoken: 'The stack starts with' },
    mayAcceptByEmptyStack: true,
    hasTuples: false,
    listsAlphabet: true,
    needsKindLine: true,
  },
};
