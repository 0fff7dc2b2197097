// What mock exams draw from. Any change to a list, even to its order, changes the papers behind
// links that were shared: to draw from more, add a topic with a new code.

export interface Topic {
  /** Its name in a link. */
  code: string;
  chapter: string;
  /** Those whose problems are generated. */
  methods?: string[];
  /** The ids of the lessons' design exercises, easiest first. A third are of each level. */
  exercises?: string[];
}

export const TOPICS: Topic[] = [
  {
    code: 'fa',
    chapter: 'Finite automata',
    methods: ['build-dfa', 'subset', 'remove-epsilon', 'minimize', 'table-filling'],
  },
  { code: 'regex', chapter: 'Regular expressions', methods: ['regex-to-nfa', 'to-regex'] },
  {
    code: 'cfg',
    chapter: 'Context-free grammars',
    methods: [
      'remove-useless',
      'remove-nullable',
      'remove-units',
      'cnf',
      'cyk',
      'remove-left-recursion',
      'gnf',
    ],
  },
  {
    code: 'pda',
    chapter: 'Pushdown automata',
    exercises: [
      'pda-prefix-expressions-empty-stack',
      'pda-matched-a-b',
      'pda-twice-as-many-ones',
      'pda-prefix-expressions-final-state',
      'pda-nested-blocks-empty-stack',
      'pda-twice-as-many-zeros',
      'pda-nested-blocks-final-state',
      'pda-two-bracket-kinds-empty-stack',
      'pda-equal-or-double-final-state',
      'pda-equal-or-double-empty-stack',
      'pda-two-bracket-kinds-final-state',
      'pda-mirror-around-marker',
    ],
  },
  {
    code: 'tm',
    chapter: 'Turing machines',
    exercises: [
      'tm-add-one',
      'tm-second-argument',
      'tm-second-argument-stored',
      'tm-add-two',
      'tm-subtract-one',
      'tm-at-least-one-one',
      'tm-exactly-one-one',
      'tm-even-ones',
      'tm-add',
      'tm-contains-110',
      'tm-subtract',
      'tm-matched-a-b-nonempty',
      'tm-twice-as-many-b',
      'tm-twice-as-many-a',
      'tm-matched-a-b',
      'tm-copy-number',
      'tm-weighted-blocks',
      'tm-complement-of-matched',
      'tm-square-then-root',
      'tm-even-palindromes',
      'tm-three-equal-blocks',
      'tm-increasing-blocks',
      'tm-reverse-word',
      'tm-copy-word',
    ],
  },
];
