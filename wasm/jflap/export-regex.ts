// An expression in JFLAP's smaller notation: + * ( ) and ! for the empty word.
import { checkLimit, Refusal } from '../protocol/refusal.ts';
import type { RegexModel, RegexTree } from '../protocol/types.ts';
import { asCharacters } from './export-parts.ts';

/** Loosest first. */
const [UNION, PRODUCT, STARRED, ATOM] = [0, 1, 2, 3];
const MOST_LENGTH = 1_000_000;

/** Undefined is the empty set, which JFLAP cannot write. */
type Part = { text: string; level: number } | undefined;

const EMPTY_WORD = { text: '!', level: ATOM };
const TOKEN = /"(?:\\.|[^"\\])*"|\^(?:\+|\d+)|\S/gu;
const at = (least: number, { text, level }: NonNullable<Part>): string =>
  level < least ? `(${text})` : text;

/** Undefined if there are no parts. */
function joined(parts: NonNullable<Part>[], sign: string, level: number): Part {
  if (parts.length < 2) return parts[0];
  const texts = parts.map((part) => at(level, part));
  const length = texts.reduce((sum, text) => sum + sign.length + text.length, -sign.length);
  checkLimit(length, MOST_LENGTH, 'characters with its powers written out');
  return { text: texts.join(sign), level };
}

function union(parts: Part[]): Part {
  const kept = parts.filter((part) => part !== undefined);
  return joined(kept, '+', UNION);
}

// JFLAP allows ! only as an operand of +, so it is dropped from products and stars.
function product(parts: Part[]): Part {
  if (parts.includes(undefined)) return undefined;
  const kept = parts.filter((part) => part !== undefined).filter((part) => part !== EMPTY_WORD);
  return joined(kept, '', PRODUCT) ?? EMPTY_WORD;
}

const star = (part: Part): Part =>
  part && part !== EMPTY_WORD ? { text: `${at(ATOM, part)}*`, level: STARRED } : EMPTY_WORD;

function refuseExtended(): never {
  throw new Refusal(
    'kind',
    'has a complement, an intersection or a difference, which JFLAP’s expressions lack. Turn it into an automaton, and save that.',
  );
}

function symbolsOf(tree: RegexTree, found = new Set<string>()): Set<string> {
  if (typeof tree === 'string') return tree ? found.add(tree) : found;
  const [operator, ...parts] = tree;
  if (['complement', 'intersection', 'difference'].includes(operator)) refuseExtended();
  for (const part of parts) if (typeof part !== 'number') symbolsOf(part, found);
  return found;
}

function written(tree: RegexTree, symbol: (name: string) => string): Part {
  if (typeof tree === 'string') return tree ? { text: symbol(tree), level: ATOM } : EMPTY_WORD;
  if (tree[0] === 'power') return product(Array(tree[2]).fill(written(tree[1], symbol)));
  const [operator, ...trees] = tree;
  const parts = trees.map((part) => written(part, symbol));
  if (operator === 'union') return union(parts);
  if (operator === 'concat') return product(parts);
  return operator === 'star' ? star(parts[0]) : product([parts[0], star(parts[0])]);
}

/** For a model with no tree. Its text is canonical, so pairing the brackets is all there is to do. */
function grouped(tokens: IterableIterator<string>): RegexTree {
  const terms: RegexTree[][] = [];
  const factors: RegexTree[] = [];
  for (const token of tokens) {
    if (token === ')') break;
    if (/^[~&-]/.test(token)) refuseExtended();
    else if (/^[+|∪]/.test(token)) terms.push(factors.splice(0));
    else if (token === '(') factors.push(grouped(tokens));
    else if (token === '*') factors.push(['star', factors.pop() ?? '']);
    else if (token === '^+') factors.push(['plus', factors.pop() ?? '']);
    else if (/^\^./.test(token))
      factors.push(['power', factors.pop() ?? '', Number(token.slice(1))]);
    else if (token[0] === '"') factors.push(token.slice(1, -1).replace(/\\(.)/gu, '$1'));
    else factors.push(token === '∅' ? ['union'] : token.replace(/[ελ]/, ''));
  }
  return ['union', ...[...terms, factors].map((term): RegexTree => ['concat', ...term])];
}

/** Undefined if the language is empty. */
export function jflapExpression(model: RegexModel, warnings: string[]): string | undefined {
  const tree = model.tree ?? grouped((model.text.match(TOKEN) ?? []).values());
  const symbol = asCharacters(
    symbolsOf(tree),
    {
      what: 'symbols',
      why: 'a symbol is one character, and none of + * ( ) ! λ ε [',
      suits: (character) => !'+*()!λε['.includes(character),
    },
    warnings,
  );
  const text = written(tree, symbol)?.text;
  if (text && /[∅^]/.test(model.text.replace(/"(?:\\.|[^"\\])*"/g, '')))
    warnings.push(
      'JFLAP has no ^+, powers or ∅, so the expression is written without them. Its language is the same.',
    );
  return text;
}
