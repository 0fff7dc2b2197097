// Sets set-builder notation as a book would: powers raised, and signs in place of their spellings.
import type { ComponentChild, JSX } from 'preact';
import type { Rich } from '../../../../wasm/index.ts';
import { RichText } from '../../../figure/scene/RichText.tsx';

const SIGNS: Record<string, string> = { '<=': '≤', '>=': '≥', '!=': '≠', ' in ': ' ∈ ' };

/** The exponent at the start of the text, and how much of the text it takes up. */
function exponentOf(text: string): [string, number] {
  let depth = 0;
  let end = /^(\d+[i-np]?|[^({])/.exec(text)?.[0].length ?? 0;
  const isBracketed = end === 0;
  while (end < text.length && (end === 0 || depth > 0)) {
    const character = text.charAt(end++);
    depth += Number('({'.includes(character)) - Number(')}'.includes(character));
  }
  const factorials = /^!*(?!=)/.exec(text.slice(end))?.[0].length ?? 0;
  if (text[end] === '^') end += 1 + exponentOf(text.slice(end + 1))[1];
  else if (isBracketed && !factorials) return [text.slice(1, end - 1), end];
  return [text.slice(0, end + factorials), end + factorials];
}

function raise(text: string): ComponentChild[] {
  const [base = ''] = /^(?:"(?:\\.|[^"])*"|[^^])*/s.exec(text) ?? [];
  const rest = text.slice(base.length + 1);
  if (!rest) return [text];
  const [exponent, length] = exponentOf(rest);
  return [base, <sup key={rest}>{raise(exponent)}</sup>, ...raise(rest.slice(length))];
}

export function Powers({ text }: { text: string }): JSX.Element {
  const signed = text.replace(/[<>!]=| in /g, (sign) => SIGNS[sign] ?? sign);
  return (
    <span class={text.length < 20 ? 'formula powers short' : 'formula powers'}>
      {raise(signed)}
    </span>
  );
}

export function SetOf({ text }: { text: string }): JSX.Element {
  return <Powers text={/^\s*(L\s*=|\{)/.test(text) ? text : `{\u00A0${text.trim()}\u00A0}`} />;
}

export function Sentence({ rich }: { rich: Rich }): JSX.Element {
  return (
    <>
      {rich.map((span, index) =>
        typeof span !== 'string' && span[0] === 'formula' ? (
          <Powers key={index} text={span[1]} />
        ) : (
          <RichText key={index} rich={[span]} />
        ),
      )}
    </>
  );
}
