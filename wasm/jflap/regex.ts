// A saved regular expression in Statewalk's notation.
import type { Reading } from './reading.ts';
import type { SavedRegex } from './saved.ts';
import { type Written, written } from './sketch.ts';
import { quoted, splitter } from './spelling.ts';

// Signs that are symbols to JFLAP. In the likely reading the engine gets them as they are.
const SIGNS: [signs: string, meaning: string][] = [
  ['|∪', 'union'],
  ['εϵ', 'the empty word'],
  ['∅Ø', 'the empty set'],
  ['?', 'optional'],
  ['.·', 'concatenation'],
  ['^⁺', 'a power'],
];

/** What JFLAP would complain of on converting it. */
function faultIn(shape: string): string | undefined {
  let depth = 0;
  for (const sign of shape) if (depth >= 0) depth += Number(sign === '(') - Number(sign === ')');
  if (depth) return 'its brackets do not match.';
  if (/\+([)*+]|$)/.test(shape))
    return 'a “+” there is always union. Here one with nothing after it means one or more.';
  if (/(^|[(+])[+*]|\(\)/.test(shape)) return 'an operator or a bracket lacks its operand.';
  if (/[^(+]!|![^)+*]/.test(shape))
    return 'its empty word must stand alone, as in (a+!). Here it is the empty word anywhere.';
  return undefined;
}

function spellSign(sign: string, reading: Reading): string {
  if (sign === '!' || sign === 'λ') return 'ε';
  if (/^[A-Za-z\d#$@%+*()]$/.test(sign)) return sign;
  if (/^\s$/.test(sign) && !reading.cleaned(sign)) return '';
  const meaning = SIGNS.find(([signs]) => signs.includes(sign))?.[1];
  const unless = sign === 'ε' ? ', unless its preferences say so' : '';
  const warning = `JFLAP reads “${sign}” as a symbol, not as ${meaning}${unless}.`;
  return meaning && reading.doubt(meaning, warning, `“${sign}” as ${meaning}`)
    ? sign
    : quoted(sign);
}

export function writeRegex({ expression, symbols }: SavedRegex, reading: Reading): Written {
  const split = splitter(symbols);
  const fault = faultIn(
    split(expression)
      .map((sign) => (/^[+*()!]$/.test(sign) ? sign : sign === 'λ' ? '!' : 'a'))
      .join(''),
  );
  if (!expression) reading.warn('fault', 'The expression is empty.');
  else if (fault) reading.warn('fault', `JFLAP cannot convert this expression: ${fault}`);
  const bracket =
    'In JFLAP “[” is a symbol, and one that breaks the automaton made from the expression.';
  if (!symbols && expression.includes('[')) reading.warn('class', bracket);

  const pieces = expression.split(/(\[(?:\w-\w|[A-Za-z\d]){1,40}\])/).map((piece, at) => {
    if (at % 2 && reading.doubt('class', bracket, `“${piece}” as any one of its symbols`))
      return piece;
    return split(piece)
      .map((sign) => spellSign(sign, reading))
      .join('');
  });
  // The letters e, p, s in a row would spell the empty word.
  return written([
    'regex',
    pieces
      .join('')
      .replace(/"(?:\\.|[^"\\])*"|(ep)(?=s)/gi, (found, letters) =>
        letters ? `${found} ` : found,
      ),
  ]);
}
