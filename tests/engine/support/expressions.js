// Random expressions, and a matcher that works from the definitions alone.
import fc from 'fast-check';
import { wordsUpTo } from './automata.js';

/** Trees like ['+', 'a', ['*', 'b']], over a and b. */
export function expressions({ extended = false, depth = 4 } = {}) {
  const leaf = fc.constantFrom('a', 'b', 'a', 'b', 'a', 'b', 'ε', '∅');
  if (depth === 0) return leaf;
  const part = expressions({ extended, depth: depth - 1 });
  const unary = ['*', '*', '^+', '^2', '^0', ...(extended ? ['~', '~'] : [])];
  const binary = ['+', '.', '+', '.', '.', ...(extended ? ['&', '-'] : [])];
  return fc.oneof(
    { arbitrary: leaf, weight: 2 },
    { arbitrary: fc.tuple(fc.constantFrom(...unary), part), weight: 2 },
    { arbitrary: fc.tuple(fc.constantFrom(...binary), part, part), weight: 5 },
  );
}

export function expressionText(tree) {
  if (typeof tree === 'string') return tree;
  const [sign, ...parts] = tree;
  const [left, right] = parts.map(expressionText);
  if (sign === '~') return `(~${left})`;
  return right === undefined ? `(${left}${sign})` : `(${left}${sign}${right})`;
}

export function matches(tree, word) {
  if (typeof tree === 'string') return word === (tree === 'ε' ? '' : tree);
  const [sign, left, right] = tree;
  const splits = (from, rest) => {
    for (let cut = from; cut <= word.length; cut++) {
      if (matches(left, word.slice(0, cut)) && matches(rest, word.slice(cut))) return true;
    }
    return false;
  };
  return {
    '+': () => matches(left, word) || matches(right, word),
    '&': () => matches(left, word) && matches(right, word),
    '-': () => matches(left, word) && !matches(right, word),
    '~': () => !matches(left, word),
    '.': () => splits(0, right),
    '*': () => word === '' || splits(1, tree),
    '^+': () => splits(0, ['*', left]),
    '^2': () => splits(0, left),
    '^0': () => word === '',
  }[sign]();
}

export const expressionLanguage = (tree, length) =>
  wordsUpTo('ab', length).filter((word) => matches(tree, word));

/** For a canonical expression without ~ & or -, the same language as JavaScript matches it. */
export function asRegExp(text) {
  const source = text
    .replace(/\^\+/g, '{1,}')
    .replace(/\^(\d+) ?/g, '{$1}')
    .replaceAll('+', '|')
    .replaceAll('ε', '()')
    .replaceAll('∅', '[]');
  return new RegExp(`^(?:${source})$`);
}
