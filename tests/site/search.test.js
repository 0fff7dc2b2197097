import { entries } from 'virtual:search';
import { expect, test } from 'vitest';
import { inlineHtml } from '../../site/markdown.ts';
import { plainText } from '../../site/plain-text.ts';
import { search } from '../../web/features/search/search.ts';
import { cutAt, snippetOf } from '../../web/features/search/snippet.ts';

/** What is typed, and a pattern for the first result's address. */
const QUERIES = {
  dfa: 'lesson/dfas$',
  NFA: 'lesson/nfas$',
  subs: 'subset-construction$',
  'e-NFA to DFA': 'straight-to-a-dfa',
  'chomsky nf': 'chomsky-normal-form$',
  'tm for palindromes': 'designing-recognisers',
  CNF: 'chomsky-normal-form$',
  gnf: 'greibach-normal-form$',
  NPDA: 'pushdown-automata$',
  TM: 'turing-machines$',
  CFG: 'derivations-trees|context-free-grammar',
  regex: 'regular-expressions$',
  powerset: 'subset-construction$',
  'epsilon closure': 'term-epsilon-closure',
  'λ-closure': 'term-epsilon-closure',
  lambda: 'alphabets-and-words/term|epsilon-moves',
  minimization: 'partition-refinement$|table-filling$',
  minimisation: 'partition-refinement$|table-filling$',
  Arden: 'ardens-rule',
  'Myhill Nerode': 'smallest-dfa|myhill|table-filling$',
  greib: 'greibach-normal-form$',
  chomksy: 'chomsky',
  'pumping lema': 'pumping-lemma',
  'nfa to dfa': 'subset-construction$',
  'dfa to regex': 'state-elimination$|ardens-rule',
  'regex to nfa': 'expression-to-nfa$',
  'pda to cfg': 'grammars-and-pdas|pda-to',
  'halting problem': 'section-the-halting-problem',
  'what is a dead state': 'dfas/term-trap',
  'left recursion': 'left-recursion$',
  'null productions': 'nullable-elimination$',
  cky: 'cyk$',
  'cyk table': 'lesson/cyk$',
  'practise cyk': 'practice/problem/cyk',
  'check cnf': 'practice/check/cnf',
  'mock exam': 'practice/exam',
  'how to remove left recursion': 'lesson/left-recursion$',
  'my progress': 'practice$',
  undo: 'practice$',
  jflap: 'workbench',
};

test('what students type finds the right page first', () => {
  for (const [query, pattern] of Object.entries(QUERIES)) {
    expect.soft(search(query).entries[0]?.link, query).toMatch(new RegExp(pattern));
  }
});

test('any text may be typed', () => {
  for (const query of [
    '',
    ' ',
    '((a+b)*',
    'qqqqzzzz',
    '__proto__ constructor',
    '\ud83d',
    'dfa '.repeat(500),
  ]) {
    expect(search(query).entries).toBeInstanceOf(Array);
  }
  expect(search('qqqqzzzz').entries).toEqual([]);
  expect(search('cyk qqqqzzzz')).toMatchObject({ isPartial: true, entries: expect.any(Array) });
});

test('a snippet starts at a sentence, keeps exponents, and gives no answer away', () => {
  const { words } = search('rows');
  const text = plainText(inlineHtml('Not this. At most $2^{n+1} < k$ rows of `re:a^+`.'));
  expect(cutAt(snippetOf(text, words), words)).toEqual([
    'At most 2^(n+1) < k ',
    'rows',
    ' of a^+.',
  ]);
  expect(entries.filter(({ text }) => /\bAnswer: what/.test(text))).toEqual([]);
});
