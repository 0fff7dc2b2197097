import { conventions } from '../../../kit/settings/conventions.ts';
import { keysFor } from '../../editor/keys.ts';
import { lines, type Method } from './method.ts';

type Row = Omit<Method, 'group'>;

const ruleKeys = (): string[] => keysFor('grammar');
const moveKeys = (): string[] => keysFor('pda');
const IN_STAGES = 'To show stages, put a blank line or a heading between them.';

const REWRITING: Row[] = [
  {
    name: 'remove-useless',
    title: 'Removing useless symbols',
    given: 'The grammar',
    how: `The rules that are left. Lines such as “Generating: S, A” and “Reachable: S” are checked too. ${IN_STAGES}`,
    sample: {
      problem: lines('S -> a S | A B | b', 'A -> a A | a', 'B -> b B'),
      working: lines('Generating: S, A', 'S -> a S | b', 'A -> a A | a'),
    },
  },
  {
    name: 'remove-nullable',
    title: 'Removing empty bodies',
    given: 'The grammar',
    how: `The new rules, with or without ε for the start. A line such as “Nullable: A, B” is checked too. ${IN_STAGES}`,
    sample: {
      problem: lines('S -> A b A', 'A -> a A | ε'),
      working: lines('Nullable: A', 'S -> A b A | b A | b', 'A -> a A | a'),
    },
  },
  {
    name: 'remove-units',
    title: 'Removing unit rules',
    given: 'The grammar',
    how: `The new rules, in any order. ${IN_STAGES}`,
    sample: {
      problem: lines('S -> a S | A', 'A -> b A | B', 'B -> c'),
      working: lines('S -> a S | b A', 'A -> b A | c', 'B -> c'),
    },
  },
  {
    name: 'cnf',
    title: 'Chomsky normal form',
    given: 'The grammar',
    how: `The new rules, with any names for new variables. ${IN_STAGES}`,
    sample: {
      problem: 'S -> a S b | ε',
      working: lines(
        'Without ε:',
        'S -> a S b | a b',
        '',
        'In pairs:',
        'S -> A T',
        'T -> S B',
        'A -> a',
        'B -> b',
      ),
    },
  },
  {
    name: 'remove-left-recursion',
    title: 'Removing left recursion',
    given: 'The grammar',
    how: `The new rules, with or without ε. ${IN_STAGES} A stage may give only the lines that change.`,
    sample: {
      problem: 'S -> S a | S b c | d',
      working: lines('S -> d | d X', 'X -> a | b c | a X | b X'),
    },
  },
  {
    name: 'gnf',
    title: 'Greibach normal form',
    given: 'The grammar',
    how: `The new rules, under any names. ${IN_STAGES} A stage may give only the lines that change.`,
    sample: {
      problem: lines('S -> A B', 'A -> a A | b', 'B -> A B | c'),
      working: lines('S -> a A B | b B', 'A -> a A | b', 'B -> a B | b B | c'),
    },
  },
];

const derivation = (order: string, title: string, working: string): Row => ({
  name: order ? `derive-${order}` : 'derive',
  title,
  given: 'The grammar',
  how: 'The forms with => between them, on one line or several. Write =>* to take several steps at once.',
  needsWord: true,
  keys: () => ['=>', conventions.value.emptyWord],
  watch: { op: 'derive', options: order ? { order } : {} },
  sample: { problem: lines('S -> A B', 'A -> a A | a', 'B -> b B | b'), word: 'aabb', working },
});

const PARSING: Row[] = [
  derivation('', 'A derivation, in any order', 'S => AB => AbB => abB => abb'),
  derivation('leftmost', 'A leftmost derivation', 'S => AB => aAB => aAbB => aabB => aabb'),
  derivation('rightmost', 'A rightmost derivation', 'S => AB => AbB => aAbB => aAbb => aabb'),
  {
    name: 'cyk',
    title: 'A CYK table',
    given: 'The grammar, in Chomsky normal form',
    how: 'A row to a line, from the top or from the bottom, with cells such as {A,B} and ∅.',
    needsWord: true,
    keys: () => ['{', '}', ',', '∅'],
    sample: {
      problem: lines('S -> A B | B A', 'A -> A A | a', 'B -> b'),
      word: 'aab',
      working: lines('∅', '{A}  {S}', '{A}  {A}  {B}'),
    },
  },
];

const COUNTING = ['q, a, Z -> q, A Z', 'q, a, A -> q, A A', 'q, b, A -> p, ε', 'p, b, A -> p, ε'];
const pda = (start: string, stack: string, accept: string, ...moves: string[]): string =>
  lines('pda', `start ${start}`, `stack ${stack}`, `accept ${accept}`, ...moves);
const BY_FINAL_STATE = pda('q', 'Z', 'f', ...COUNTING, 'p, ε, Z -> f, Z');
const BY_EMPTY_STACK = pda('q', 'Z', 'by empty stack', ...COUNTING, 'p, ε, Z -> p, ε');
const WHOLE_PDA = 'The whole PDA: its start, stack and accept lines, and then a move to a line.';

const PUSHDOWN: Row[] = [
  {
    name: 'pda-run',
    title: 'A PDA’s run',
    given: 'The PDA',
    how: 'Configurations such as (q, abb, A Z), a line each or with ⊢ or |- between them. Any choice of moves is followed.',
    needsWord: true,
    keys: () => ['⊢', '(', ',', ')', conventions.value.emptyWord],
    watch: { op: 'run' },
    sample: {
      problem: BY_FINAL_STATE,
      word: 'aabb',
      working: lines('(q, aabb, Z)', '⊢ (q, abb, A Z)', '⊢ (q, bb, A A Z)', '⊢ (p, b, A A Z)'),
    },
  },
  {
    name: 'pda-final-to-empty',
    title: 'Final state to empty stack',
    given: 'The PDA',
    how: WHOLE_PDA,
    sample: {
      problem: BY_FINAL_STATE,
      working: pda(
        's',
        'X',
        'by empty stack',
        's, ε, X -> q, Z X',
        ...COUNTING,
        'p, ε, Z -> f, Z',
        'f, ε, Z -> e, ε',
      ),
    },
  },
  {
    name: 'pda-empty-to-final',
    title: 'Empty stack to final state',
    given: 'The PDA',
    how: WHOLE_PDA,
    sample: {
      problem: BY_EMPTY_STACK,
      working: pda(
        's',
        'X',
        'f',
        's, ε, X -> q, X Z',
        ...COUNTING,
        'p, ε, Z -> p, ε',
        'p, ε, X -> f, ε',
      ),
    },
  },
  {
    name: 'grammar-to-pda',
    title: 'Grammar to PDA',
    given: 'The grammar',
    how: WHOLE_PDA,
    keys: moveKeys,
    sample: {
      problem: 'S -> a S b | c',
      working: pda(
        'q',
        'S',
        'by empty stack',
        'q, ε, S -> q, b S a',
        'q, ε, S -> q, c',
        ...['a', 'b', 'c'].map((symbol) => `q, ${symbol}, ${symbol} -> q, ε`),
      ),
    },
  },
  {
    name: 'pda-to-grammar',
    title: 'PDA to grammar',
    given: 'The PDA',
    how: 'The rules, the start’s first. Variables may be triples such as [q,Z,p], or letters.',
    keys: () => [...ruleKeys(), '[', ',', ']'],
    sample: {
      problem: BY_EMPTY_STACK,
      working: lines(
        'S -> [q,Z,p]',
        '[q,Z,p] -> a [q,A,p] [p,Z,p]',
        '[q,A,p] -> a [q,A,p] | b',
        '[p,A,p] -> b',
        '[p,Z,p] -> ε',
      ),
    },
  },
  {
    name: 'design',
    title: 'Your own grammar, PDA or Turing machine',
    given: 'A right answer, of any kind',
    how: 'Your grammar or machine, which must have the same language.',
    needsAlphabet: true,
    watch: null,
    sample: { problem: 'S -> a S b b | ε', working: 'S -> a S b b | a b | ε' },
  },
];

const tm = (...rules: string[]): string => lines('tm', 'start q0', 'accept q2', ...rules);
const FLIPPING = ['q0, 0 -> q0, 1, R', 'q0, B -> q1, B, L', 'q1, * -> q2, *, S'];

const TURING: Row[] = [
  {
    name: 'tm-run',
    title: 'A Turing machine’s run',
    given: 'The machine',
    how: 'Descriptions such as “1 q0 10”, with the state just before the cell under the head: a line each, or with ⊢ or |- between them.',
    needsWord: true,
    keys: () => ['⊢', 'q', 'B'],
    watch: { op: 'run' },
    sample: {
      problem: tm('q0, 1 -> q0, 0, R', ...FLIPPING),
      word: '01',
      working: lines('q0 01', '⊢ 1 q0 1', '⊢ 10 q0 B', '⊢ 10 q1 B'),
    },
  },
  {
    name: 'tm-function',
    title: 'A machine that computes a function',
    given: 'A right machine',
    how: 'Your machine, which must leave the same tape. If only some inputs are valid, end the right machine with a line “and”, and then an expression for them.',
    needsAlphabet: true,
    watch: null,
    sample: {
      problem: tm('q0, 1 -> q0, 0, R', ...FLIPPING),
      alphabet: '01',
      working: tm('q0, 1 -> q0, 1, R', ...FLIPPING),
    },
  },
];

const under = (group: string, rows: Row[]): Method[] => rows.map((row) => ({ ...row, group }));

export const CONTEXT_FREE_METHODS: Method[] = [
  ...under('Context-free grammars', [...PARSING, ...REWRITING]),
  ...under('Pushdown automata', PUSHDOWN),
  ...under('Turing machines', TURING),
];
