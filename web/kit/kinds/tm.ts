import type { Sketch, TmModel } from '../../../wasm/index.ts';
import type { MachineKind } from './kind.ts';
import { CALLS, declaredSymbols, firstSetting, onEachTape, tapesOf } from './pieces.ts';

function columns(used: string[], _: string[], sketch: Sketch): string[] {
  const likely = tapesOf(sketch) > 1 ? [] : [...sketch.symbols, ...used, firstSetting(sketch)];
  return [
    ...[...likely, ...used].filter((left) => left !== CALLS),
    ...(sketch.routines.length > 1 ? [CALLS] : []),
  ];
}

export const tm: MachineKind<TmModel> = {
  name: 'tm',
  title: 'Turing machine',
  nounFor: () => 'Turing machine',
  shownAs: 'diagram',
  keys: () => [',', '->', 'B', 'L', 'R', 'S', '*', '!', '?', '[', ']', '{', '}'],
  example: {
    name: 'Add one in binary',
    text: `tm
start scan
blank B
accept done
scan, 0 -> scan, 0, R
scan, 1 -> scan, 1, R
scan, B -> carry, B, L
carry, 1 -> carry, 0, L
carry, 0 -> done, 1, S
carry, B -> done, 1, S`,
    tests: '0 -> 1 yes, 1011 -> 1100 yes, 111 -> 1000 yes',
  },
  symbols: { of: (_, text) => declaredSymbols(text) },
  hasTape: true,
  comparedBy: 'grade',

  builds: { tm: { asked: 'a Turing machine', skill: 'Designing a Turing machine' } },
  buildFor: () => 'tm',
  terms: [
    {
      name: 'computes',
      label: 'It must',
      choices: { '': 'accept the same words', function: 'leave the same tape' },
    },
    { name: 'domain', label: 'Inputs that count, as an expression', placeholder: 'all' },
  ],
  starter: () => 'tm\nstart q0\nblank B\naccept done\n// q0, read -> state, write, move\n',
  offersTrial: true,

  editing: {
    hasLines: true,
    label(sketch) {
      const keys = ['L', 'R', 'S', firstSetting(sketch), '*', ...sketch.symbols];
      return tapesOf(sketch) > 1
        ? { example: onEachTape(sketch, 'a/x,R', ' | '), keys: ['/', ',', '|', ...keys] }
        : { example: 'read / write, R', keys: ['/', ',', ...keys] };
    },
    table: {
      heading: (sketch) => (tapesOf(sketch) > 1 ? onEachTape(sketch, 'a', ' ') : 'symbol'),
      help: (sketch) =>
        tapesOf(sketch) > 1
          ? `Columns: a symbol for each tape. Cells: q1, ${onEachTape(sketch, 'x', ' ')}, ${onEachTape(sketch, 'R', ' ')}.`
          : 'Cells: new state, symbol to write, L, R or S.',
      holdsStates: false,
      keys: () => [',', 'L', 'R'],
      columns,
      anyEffect: (sketch) => `, ${onEachTape(sketch, 'S', ' ')}`,
    },
    setting: { keyword: 'blank', label: 'Blank', spoken: 'Blank' },
    mayAcceptByEmptyStack: false,
    hasTuples: true,
    listsAlphabet: false,
    needsKindLine: true,
  },
};
