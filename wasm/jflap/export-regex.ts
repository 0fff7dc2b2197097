// A canonical expression in JFLAP's smaller notation: + * ( ) and ! for the empty word.
import { checkLimit, Refusal } from '../refusal.ts';
import { asCharacters } from './export-parts.ts';

/** Loosest first. */
const [UNION, PRODUCT, STARRED, ATOM] = [0, 1, 2, 3];
const MOST_LENGTH = 1_000_000;

/** Undefined is the empty set, which JFLAP cannot write. */
type Part = { text: string; level: number } | undefined;

const EMPTY_WORD = { text: '!', level: ATOM };
const TOKEN = /"(?:\\.|[^"\\])*"|\^(?:\+|\d+)|\S/gu;
const isOperator = (token: string): boolean => /^(\^.+|[()*+|∪~&ελ∅-])$/.test(token);
const nameOf = (token: string): string =>
  token.startsWith('"') ? token.slice(1, -1).replace(/\\(.)/gu, '$1') : token;
const at = (least: number, { text, level }: NonNullable<Part>): string =>
  level < least ? `(${text})` : text;

function union(parts: Part[]): Part {
  const kept = parts.filter((part) => part !== undefined);
  return kept.length > 1 ? { text: kept.map(({ text }) => text).join('+'), level: UNION } : kept[0];
}

// JFLAP allows ! only as an operand of +, so it is dropped from products and stars.
function product(parts: Part[]): Part {
  if (parts.includes(undefined)) return undefined;
  const kept = parts.filter((part) => part !== undefined).filter((part) => part !== EMPTY_WORD);
  checkLimit(
    kept.reduce((length, { text }) => length + text.length, 0),
    MOST_LENGTH,
    'characters with its powers written out',
  );
  return kept.length > 1
    ? { text: kept.map((part) => at(PRODUCT, part)).join(''), level: PRODUCT }
    : (kept[0] ?? EMPTY_WORD);
}

const star = (part: Part): Part =>
  part && part !== EMPTY_WORD ? { text: `${at(ATOM, part)}*`, level: STARRED } : EMPTY_WORD;

/** Undefined if the language is empty. */
export function jflapExpression(canonical: string, warnings: string[]): string | undefined {
  const tokens = canonical.match(TOKEN) ?? [];
  if (tokens.some((token) => /^[~&-]$/.test(token))) {
    throw new Refusal(
      'kind',
      'has a complement, an intersection or a difference, which JFLAP’s expressions lack. Turn it into an automaton, and save that.',
    );
  }
  const symbol = asCharacters(
    tokens.filter((token) => !isOperator(token)).map(nameOf),
    {
      what: 'symbols',
      why: 'a symbol is one character, and none of + * ( ) ! λ ε [',
      suits: (character) => !'+*()!λε['.includes(character),
    },
    warnings,
  );
  let next = 0;
  const take = (kind: RegExp): string | undefined =>
    kind.test(tokens[next] ?? '') ? tokens[next++] : undefined;

  function atom(): Part {
    const token = tokens[next++] ?? '∅';
    if (token === '∅') return undefined;
    if (token === 'ε' || token === 'λ') return EMPTY_WORD;
    if (token !== '(') return { text: symbol(nameOf(token)), level: ATOM };
    const inside = sum();
    next++;
    return inside;
  }

  function factor(): Part {
    let part = atom();
    for (let sign = take(/^[*^]/); sign; sign = take(/^[*^]/)) {
      if (sign === '*') part = star(part);
      else
        part = product(
          sign === '^+' ? [part, star(part)] : Array(Number(sign.slice(1))).fill(part),
        );
    }
    return part;
  }

  function sum(): Part {
    const terms: Part[] = [];
    do {
      const factors: Part[] = [];
      while (/^[^)+|∪]/.test(tokens[next] ?? '')) factors.push(factor());
      terms.push(product(factors));
    } while (take(/^[+|∪]/));
    const whole = union(terms);
    checkLimit(whole?.text.length ?? 0, MOST_LENGTH, 'characters with its powers written out');
    return whole;
  }

  return sum()?.text;
}
