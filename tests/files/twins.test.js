// Each way of writing a thing, saved as Windows saves it, reads the same as its clean twin.
import { expect, test } from 'vitest';
import { parse } from '../engine/support/engine.js';
import { open } from './support.js';

const each = (signs, text) => signs.split(' ').map((sign) => text.replaceAll('§', sign));
const ARROWS = '-> → => –>';
const EMPTY_WORDS = 'ε ϵ λ Λ ∈ eps epsilon EPS';
const EMPTY_SETS = '∅ Ø φ {}';
const NAMES = 'q0 q_0 q₀';

const NFA = '  a b\n-> q0 q1 q0\n* q1 {q0,q1} {}';
const PDA =
  'pda\nstart q0\nstack Z0\naccept q1\nq0, a, Z0 -> q0, Z Z0\nq0, a, Z0 -> q1, ε\nq0, ε, Z -> q1, ε';
const TM = 'tm\nstart q0\nblank B\naccept q1\nq0, a -> q0, x, R\nq0, B -> q1, B, S';

const twins = [
  [
    NFA,
    `NFA\n// a comment\n\n${NFA} // another\n\n`,
    NFA.replaceAll(' ', '\u00A0'),
    NFA.replaceAll(' ', '\t'),
    NFA.replace('* q1', '* “q1”'),
    ...each(ARROWS, NFA.replace('->', '§')),
    ...each(`${EMPTY_SETS} - – —`, NFA.replace('{}', '§')),
    ...each(NAMES, NFA.replace('-> q0', '-> §')),
    ...each('δ state State', `§${NFA}`),
    '  a b\n-> q0 q1 q0 0\nq1 {q0,q1} {} 1',
    '| | a | b |\n|---|---|---|\n| -> q0 | q1 | q0 |\n| * q1 | q0, q1 | |',
    '\ta\tb\n-> q0\tq1\tq0\n* q1\tq0q1\t',
    ',a,b\n-> q0,q1,q0\n* q1,q0q1,',
    ';a;b\n-> q0;q1;q0\n* q1;q0, q1;-',
    ...each(ARROWS, 'START q0\nAccept q1\nq0, a § q1\nq0, b § q0\nq1, a § q0\nq1, a § q1'),
    'start q0\naccept q1\nδ(q0, a) = q1\nδ(q0, b) = {q0}\nδ(q1, a) = {q0, q1}',
  ],
  [
    'a ε\n->* p p q\n* q - -',
    ...each(EMPTY_WORDS, 'a §\n->* p p q\n* q - -'),
    'start p\naccept p q\np, a -> p\np, λ -> q',
  ],
  ['a b\n-> p q -\n* q - q', 'DFA\na b\n-> p q -\n* q - q'],
  [
    '(a+b)*c',
    'regex\n(a+b)*c',
    ...each('| ∪', '(a§b)*c'),
    ...each('· .', '(a+b)*§c'),
    '[a-b]*c',
    '(a + b)∗ c // any',
  ],
  ['a^+b^3', 'a⁺b³', '(a+)b^3'],
  ['a^+b+c', 'a+b|c', 'a+b∪c'],
  ['a+ε', 'a?', ...each(EMPTY_WORDS, 'a+§')],
  ['a+∅', ...each(EMPTY_SETS, 'a+§')],
  ['(((~(a*))b)&a)+(b-a)', '~a*b&a+b-a', '¬a*b∩a∪b−a'],
  ['(a+b)ab', 'Σab'],
  [
    'S -> a S b | A | ε\nA -> c',
    'Grammar\nS->aSb|A|ε\nA->c',
    'S -> aSb / A / ε; A -> c',
    'S -> aSb\nS -> A\n  | ε\nA -> c',
    ...each(`${ARROWS} ::=`, 'S § aSb | A | ε\nA § c'),
    ...each(EMPTY_WORDS, 'S -> aSb | A | §\nA -> c'),
  ],
  ['E -> E "/" E | E + E | id', 'E -> E / E | E + E | id'],
  ['<e> -> <e> + <e> | a', '<e> ::= <e>+<e> | a'],
  ['S -> 0 A 1\nA -> a b | a | b', 'S->0A1\nA->ab|a|b', 'S -> 0 A 1\nA -> ab | a | b'],
  ["S -> 0 A1 S'\nA1 -> a\nS' -> b", "S->0A1S'\nA1->a\nS'->b", 'S->0A₁S’\nA_1->a\nS′->b'],
  [
    PDA,
    PDA.replace('pda\n', '').replace('stack Z0', 'STACK Z₀'),
    ...each(ARROWS, PDA.replaceAll('->', '§')),
    ...each(EMPTY_WORDS, PDA.replaceAll('ε', '§')),
    'start q0\nstack Z0\naccept q1\nδ(q0, a, Z0) = {(q0, ZZ0), (q1, ε)}\nδ(q_0, λ, Z) = {(q1, λ)}',
  ],
  [
    'start p\nstack Z\np, a, Z -> p, ε',
    'PDA\nstart p\nstack Z\nAccept by Empty Stack\np, a, Z -> p, ε',
  ],
  [
    TM,
    TM.replace('tm\n', ''),
    ...each('N H', TM.replace(/S$/, '§')),
    ...each('_ □ ⊔', TM.replace('q0, B -> q1, B', 'q0, § -> q1, §')),
    ...each(NAMES, 'TM\nstart §\nblank B\naccept q1\nδ(q0, a) = (§, x, R)\nδ(q0, B) = (q1, B, S)'),
  ],
  [`${TM}\ntape one-way`, `${TM}\nTape One–Way`],
  [
    'tm\nstart [q1,0]\n[q1,0], [a,B] -> [q1,1], [a,x], L',
    'start [q₁, 0]\nδ([q_1, 0], [a, B]) = ([q1, 1], [a, x], L)',
  ],
];

test.each(twins.map(([clean, ...forms]) => ({ clean, forms })))('$clean', ({ clean, forms }) => {
  const expected = parse(clean);
  for (const form of forms) {
    const saved = `\uFEFF${form.replaceAll('\n', '\r\n')}\r\n`;
    for (const encoding of ['utf8', 'utf16le']) {
      const { text, warnings } = open(Buffer.from(saved, encoding), 'form.txt');
      expect([parse(text), warnings], form).toEqual([expected, []]);
    }
  }
});
