// What a new document can begin as: a blank of each kind, or a small example of it.

import type { Desk } from '../../features/library/shelves.ts';
import type { Content } from '../../kit/document/document.ts';
import { readTestWords } from '../../kit/document/test-words.ts';

export interface Starter {
  kind: string;
  desk: Desk;
  example: { name: string } & Pick<Content, 'text' | 'tests'>;
}

const lines = (...texts: string[]): string => texts.join('\n');

export const STARTERS: Starter[] = [
  {
    kind: 'Finite automaton',
    desk: { build: 'nfa', view: 'diagram' },
    example: {
      name: 'Ends in ab',
      text: lines(
        '       a        b',
        '-> q0  {q0,q1}  q0',
        '   q1  {}       q2',
        '*  q2  {}       {}',
      ),
      tests: readTestWords('ab yes, bab yes, aba no, ε no'),
    },
  },
  {
    kind: 'Regular expression',
    desk: { build: 'regex', view: 'text' },
    example: {
      name: 'No two b’s in a row',
      text: '(a+ba)*(b+ε)',
      tests: readTestWords('ε yes, bab yes, abba no'),
    },
  },
  {
    kind: 'Grammar',
    desk: { build: 'grammar', view: 'text' },
    example: {
      name: 'Palindromes',
      text: 'S -> a S a | b S b | a | b | ε',
      tests: readTestWords('abba yes, bab yes, ab no'),
    },
  },
  {
    kind: 'Pushdown automaton',
    desk: { build: 'pda', view: 'diagram' },
    example: {
      name: 'Some a’s, then as many b’s',
      text: lines(
        'pda',
        'start push',
        'stack Z0',
        'accept done',
        'push, a, ε -> push, A',
        'push, ε, ε -> pop, ε',
        'pop, b, A -> pop, ε',
        'pop, ε, Z0 -> done, Z0',
      ),
      tests: readTestWords('aabb yes, ε yes, aab no, ba no'),
    },
  },
  {
    kind: 'Turing machine',
    desk: { build: 'tm', view: 'diagram' },
    example: {
      name: 'Add one in binary',
      text: lines(
        'tm',
        'start scan',
        'blank B',
        'accept done',
        'scan, 0 -> scan, 0, R',
        'scan, 1 -> scan, 1, R',
        'scan, B -> carry, B, L',
        'carry, 1 -> carry, 0, L',
        'carry, 0 -> done, 1, S',
        'carry, B -> done, 1, S',
      ),
      tests: readTestWords('0 -> 1 yes, 1011 -> 1100 yes, 111 -> 1000 yes'),
    },
  },
];
