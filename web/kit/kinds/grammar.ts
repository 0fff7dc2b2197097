import type { GrammarModel } from '../../../wasm/index.ts';
import type { WrittenKind } from './kind.ts';

export const grammar: WrittenKind<GrammarModel> = {
  name: 'grammar',
  title: 'Grammar',
  nounFor: () => 'Grammar',
  shownAs: 'rules',
  keys: ({ emptyWord }) => ['->', '|', emptyWord],
  example: {
    name: 'Palindromes',
    text: 'S -> a S a | b S b | a | b | ε',
    tests: 'abba yes, bab yes, ab no',
  },
  symbols: { of: ({ terminals }) => terminals },
  hasTape: false,
  comparedBy: 'equivalent',

  builds: {
    grammar: { asked: 'a grammar', skill: 'Writing a grammar', placeholder: 'S -> a S b | ε\n\n' },
    cnf: { asked: 'a grammar in Chomsky form', skill: 'Writing a grammar in Chomsky normal form' },
    gnf: {
      asked: 'a grammar in Greibach form',
      skill: 'Writing a grammar in Greibach normal form',
    },
  },
  buildFor: () => 'grammar',
  terms: [],
  starter: () => 'S -> ',
  placeholder: 'S -> … | …\n\n',
  offersTrial: false,
};
