import { keysFor } from '../../editor/keys.ts';
import { lines, type Method, type Sheet } from './method.ts';
import {
  closureStarter,
  equationsStarter,
  roundsStarter,
  subsetStarter,
  tableStarter,
  triangleStarter,
} from './starters.ts';

const WITH_FREE_MOVES = lines(
  '       a   b   ε',
  '-> q0  q0  -   q1',
  '   q1  -   q1  q2',
  '*  q2  q2  -   -',
);
const TO_MINIMISE = lines(
  '      a  b',
  '-> A  B  C',
  '   B  D  C',
  '   C  B  C',
  '   D  D  E',
  '*  E  B  C',
);
const ODD_AS = lines('      a  b', '-> S  A  S', '*  A  S  A');

const tableKeys = (): string[] => keysFor('fa');
const chainKeys = (): string[] => ['=', ...keysFor('regex')];
const ruleKeys = (): string[] => keysFor('grammar');

const AUTOMATA: Omit<Method, 'group'>[] = [
  {
    name: 'subset',
    title: 'NFA to DFA, by subsets',
    given: 'The NFA',
    how: 'Your DFA’s table, with -> at the start and * at accepting rows. Name the rows {q0,q1}, q0q1 or A, B, C, in any order.',
    starter: subsetStarter,
    keys: tableKeys,
    sample: {
      problem: lines(
        '       a        b',
        '-> q0  {q0,q1}  q0',
        '   q1  -        q2',
        '*  q2  q2       -',
      ),
      working: lines(
        '         a     b',
        '-> q0    q01   q0',
        '   q01   q01   q02',
        '*  q02   q01   q0',
      ),
    },
  },
  {
    name: 'epsilon-closure',
    title: 'ε-closures',
    given: 'The automaton',
    how: 'A line for each state, such as ε-closure(q0) = {q0,q1} or just q0: q0, q1.',
    starter: closureStarter,
    keys: () => ['=', '{', '}', ',', '(', ')'],
    sample: { problem: WITH_FREE_MOVES, working: lines('q0: {q0,q1}', 'q1: {q1,q2}', 'q2: {q2}') },
  },
  {
    name: 'remove-epsilon',
    title: 'Removing ε-moves',
    given: 'The automaton',
    how: 'The new table, with - for no move. You may close before the symbol, after it, or both.',
    starter: tableStarter,
    keys: tableKeys,
    sample: {
      problem: WITH_FREE_MOVES,
      working: lines(
        '        a           b',
        '->* q0  {q0,q1,q2}  q2',
        '*   q1  q2          {q1,q2}',
        '*   q2  q2          -',
      ),
    },
  },
  {
    name: 'minimize',
    title: 'Minimising, by partitions',
    given: 'The DFA',
    how: 'A round to a line, such as P0 = {A,B} {C} or just AB|C. The minimal DFA’s table may follow.',
    starter: roundsStarter,
    keys: () => ['{', '}', ',', '=', '|', '->', '*'],
    sample: {
      problem: TO_MINIMISE,
      working: lines('P0 = {A,B,C,D} {E}', 'P1 = {A,B,C} {D} {E}', 'P2 = {A,B,C} {D} {E}'),
    },
  },
  {
    name: 'table-filling',
    title: 'Minimising, by a table of pairs',
    given: 'The DFA',
    how: 'The triangle, with x for a marked pair and - for an open one; or list the marked pairs, as (A,E) (B,E). The minimal DFA’s table may follow.',
    starter: triangleStarter,
    keys: () => ['x', '-', '(', ')', ',', '->', '*'],
    sample: {
      problem: TO_MINIMISE,
      working: lines('B  x', 'C  x  x', 'D  x  x  x', 'E  x  x  x  x', '   A  B  C  D'),
    },
  },
];

const changingSides = (name: string, title: string, sample: Sheet): Omit<Method, 'group'> => ({
  name,
  title,
  given: 'The grammar',
  how: 'Your finished rules, with the start variable’s first.',
  sample,
});

const EXPRESSIONS: Omit<Method, 'group'>[] = [
  {
    name: 'to-regex',
    title: 'Automaton to expression',
    given: 'The automaton',
    how: 'An equation to a line, by outgoing moves (X1 = aX2 + ε) or incoming ones (q2 = q1 a). A line may go on with =. After state elimination, give just the expression.',
    starter: equationsStarter,
    keys: () => ['X', ...chainKeys()],
    watch: { op: 'to-regex', options: { method: 'equations' } },
    sample: {
      problem: lines('      a  b', '-> 1  2  1', '*  2  2  1'),
      working: lines(
        'X1 = aX2 + bX1',
        'X2 = aX2 + bX1 + ε',
        '   = a*(bX1 + ε)',
        'X1 = aa*bX1 + a + bX1',
        '   = (aa*b + b)*a',
      ),
    },
  },
  {
    name: 'simplify',
    title: 'Simplifying an expression',
    given: 'The expression',
    how: 'Each step on a line that starts with =. Put a remark after //.',
    keys: chainKeys,
    watch: null,
    sample: {
      problem: '(ε+a)(ε+a)*b + b',
      working: lines('= (ε+a)a*b + b', '= aa*b + ab', '= aa*b'),
    },
  },
  {
    name: 'regex-to-nfa',
    title: 'Expression to NFA',
    given: 'The expression',
    how: 'Your finished automaton, as a table or as rules such as q0, a -> q1. Any construction will do.',
    keys: tableKeys,
    sample: {
      problem: 'a(ba)*',
      working: lines('       a   b', '-> q0  q1  -', '*  q1  -   q2', '   q2  q2  -'),
    },
  },
  {
    name: 'regex-to-dfa',
    title: 'Expression to DFA',
    given: 'The expression',
    how: 'Your finished DFA, as a table. It need not be minimal.',
    keys: tableKeys,
    sample: {
      problem: '(a+b)*ab',
      working: lines('      a  b', '-> A  B  A', '   B  A  C', '*  C  B  A'),
    },
  },
  {
    name: 'to-grammar',
    title: 'Automaton to grammar',
    given: 'The automaton',
    how: 'Your rules, such as S -> aA | ε, with the start variable’s first.',
    keys: ruleKeys,
    sample: { problem: ODD_AS, working: lines('S -> aA | bS | b', 'A -> aS | bA | ε') },
  },
  {
    name: 'to-fa',
    title: 'Regular grammar to automaton',
    given: 'The grammar',
    how: 'Your finished automaton, as a table or as rules such as S, a -> A.',
    keys: tableKeys,
    sample: {
      problem: lines('S -> aS | bA', 'A -> bA | a'),
      working: lines('      a  b', '-> S  S  A', '*  A  F  A', '*  F  -  -'),
    },
  },
  changingSides('right-to-left', 'Right-linear to left-linear', {
    problem: lines('S -> aA', 'A -> bA | c'),
    working: lines('S -> Ac', 'A -> Ab | a | b'),
  }),
  changingSides('left-to-right', 'Left-linear to right-linear', {
    problem: lines('S -> Ac', 'A -> Ab | a'),
    working: lines('S -> aA', 'A -> bA | c | ε'),
  }),
];

function operation(
  name: string,
  title: string,
  working: string,
  ...given: string[]
): Omit<Method, 'group'> {
  return {
    name,
    title,
    given: given.length > 1 ? 'The two languages, with a line “and” between' : 'The language',
    how: 'Your result: an automaton, a regular grammar, an expression, or expressions joined by =.',
    needsAlphabet: name === 'complement',
    keys: () => [...chainKeys(), '->', '{', '}', ','],
    sample: { problem: given.join('\nand\n'), working },
  };
}

const OPERATIONS = [
  operation('union', 'Union', 'aa*', 'a(aa)*', '(aa)*'),
  operation('intersection', 'Intersection', 'a(a+b)b', 'a(a+b)*', '(a+b)*b'),
  operation('difference', 'Difference', 'a*bb*', 'a*b*', 'b*'),
  operation('concat', 'Concatenation', 'ab + abb + b', 'a + ε', 'b + bb'),
  operation('complement', 'Complement', 'b(a+b)*', 'a(a+b)*'),
  operation('star', 'Star', 'a*b*', 'a + b'),
  operation('reverse', 'Reversal', 'b(ab)*a', 'a(ab)*b'),
];

export const REGULAR_METHODS: Method[] = [
  ...AUTOMATA.map((method) => ({ ...method, group: 'Finite automata' })),
  ...EXPRESSIONS.map((method) => ({ ...method, group: 'Expressions and regular grammars' })),
  ...OPERATIONS.map((method) => ({ ...method, group: 'Operations on regular languages' })),
];
