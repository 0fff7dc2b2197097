// A saved grammar as rules.
import { Refusal } from '../protocol/refusal.ts';
import type { Reading } from './reading.ts';
import { isJflapVariable, type SavedGrammar } from './saved.ts';
import { type Written, written } from './sketch.ts';
import { cited, quoted, splitter } from './spelling.ts';

function bodiesIn(right: string, reading: Reading): string[] {
  const warning = `In JFLAP “|” is a terminal, so ${cited(right)} is one body. Each body needs a row of its own there.`;
  const isList =
    right.length > 1 && right.includes('|') && reading.doubt('bar', warning, '“|” as “or”');
  return (isList ? right.split('|') : [right]).map((body) => reading.cleaned(body));
}

function startOf(typed: string[], reading: Reading): string | undefined {
  const heads = typed.map((head) => head.trim());
  const [first] = heads;
  const warning = `JFLAP starts from the first rule’s head, which is ${first}, not S.`;
  return first !== 'S' && heads.includes('S') && reading.doubt('start', warning, 'S as the start')
    ? 'S'
    : first;
}

export function writeGrammar({ rules, declared }: SavedGrammar, reading: Reading): Written {
  const rows = rules.filter(({ left }) => left.trim());
  const heads = rows.map(({ left }) => left);
  // To JFLAP a head such as "S " or S' makes the grammar unrestricted, which nobody means by it.
  const loose = heads.filter(
    (left) =>
      left.length > 1 && /^\s*[A-Z]'*\s*$/.test(left) && !declared?.variables.includes(left),
  );
  if (loose[0])
    reading.warn(
      'head',
      `JFLAP takes the head ${cited(loose[0])} for several symbols. It was read as one variable.`,
    );
  const variables = new Set([...(declared?.variables ?? []), ...loose.map((left) => left.trim())]);
  const terminals = new Set(declared?.terminals);
  const split = splitter([...variables, ...terminals]);
  const isVariable = (symbol: string): boolean =>
    variables.has(symbol) || (!terminals.has(symbol) && isJflapVariable(symbol));

  const bodiesOf = new Map<string, string[][]>();
  const start = declared?.start || startOf(heads, reading);
  if (start) bodiesOf.set(start, []);
  else reading.warn('empty grammar', 'The grammar has no rules yet.');
  for (const { left, right } of rows) {
    const [head = '', more] = split(left.trim());
    if (more || !isVariable(head)) {
      throw new Refusal(
        'kind',
        `holds an unrestricted grammar, which Statewalk cannot open: the left side ${cited(left)} is not one variable.`,
      );
    }
    const bodies = bodiesOf.get(head) ?? [];
    for (const body of bodiesIn(right, reading)) bodies.push(split(body));
    bodiesOf.set(head, bodies);
  }
  for (const symbol of [...bodiesOf.values()].flat(2)) {
    if (isVariable(symbol) && !bodiesOf.has(symbol)) bodiesOf.set(symbol, []);
  }

  const spell = (symbol: string): string =>
    (bodiesOf.has(symbol) ? /^[A-Z]'*$/ : /^[a-z\d+*#]$/).test(symbol) ? symbol : quoted(symbol);
  const lines = [...bodiesOf].map(([head, bodies]) => {
    const spelt = new Set(bodies.map((body) => body.map(spell).join(' ') || 'ε'));
    return `${spell(head)} -> ${[...spelt].join(' | ') || '∅'}`;
  });
  return written(['grammar', ...lines]);
}
