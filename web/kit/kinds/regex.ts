import type { RegexModel } from '../../../wasm/index.ts';
import type { WrittenKind } from './kind.ts';
import { declaredSymbols } from './pieces.ts';

export const regex: WrittenKind<RegexModel> = {
  name: 'regex',
  title: 'Regular expression',
  nounFor: () => 'Regular expression',
  shownAs: 'formula',
  keys: ({ emptyWord, unionSign }) => [unionSign, '*', '(', ')', emptyWord, '∅', '^+'],
  example: { name: 'No two b’s in a row', text: '(a+ba)*(b+ε)', tests: 'ε yes, bab yes, abba no' },
  symbols: { via: 'regex-to-dfa', of: (_, text) => declaredSymbols(text) },
  hasTape: false,
  comparedBy: 'equivalent',

  builds: {
    regex: {
      asked: 'a regular expression',
      skill: 'Writing an expression',
      placeholder: '(a+b)*abb',
    },
  },
  buildFor: () => 'regex',
  terms: [],
  starter: () => '',
  placeholder: 'An expression',
  offersTrial: false,
};
