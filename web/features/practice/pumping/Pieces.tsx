import type { JSX } from 'preact';
import { conventions } from '../../../kit/settings/conventions.ts';
import { Sentence } from './Powers.tsx';
import type { Kind, Pumping } from './position.ts';

const LONGEST_SPELT = 9;
const MOST_COPIES = 4;

export const pieceNames = (cuts: number[]): string => (cuts.length === 2 ? 'xyz' : 'uvwxy');

/** A long run of one symbol is shown as a power. */
function Symbols({ symbols }: { symbols: string[] }): JSX.Element {
  const starts = [...symbols.keys()].filter((at) => symbols[at] !== symbols[at - 1]);
  return (
    <span class="piece-symbols">
      {symbols.length === 0 && <span class="piece-empty">{conventions.value.emptyWord}</span>}
      {starts.map((start, index) => {
        const count = (starts[index + 1] ?? symbols.length) - start;
        const symbol = symbols[start] ?? '';
        if (count <= LONGEST_SPELT)
          return (symbol.length > 1 ? `${symbol} ` : symbol).repeat(count);
        return (
          <span key={start} class="piece-run">
            {symbol}
            <sup>{count}</sup>
          </span>
        );
      })}
    </span>
  );
}

interface Props {
  symbols: string[];
  cuts: number[];
  exponent?: number;
}

/** A word in its labelled pieces, with the pumped ones repeated. */
export function Pieces({ symbols, cuts, exponent = 1 }: Props): JSX.Element {
  return (
    <p class="pieces">
      {[...pieceNames(cuts)].flatMap((name, index) => {
        const piece = symbols.slice(cuts[index - 1] ?? 0, cuts[index]);
        const isPumped = index % 2 === 1;
        const times = isPumped && piece.length > 0 ? exponent : 1;
        const copies = times > 0 && times <= MOST_COPIES ? times : 1;
        const kind = times === 0 ? 'dropped' : isPumped ? 'pumped' : '';
        return Array.from({ length: copies }, (_, copy) => (
          <span key={`${name}${copy}`} class={`piece ${kind} ${copy ? 'copy' : ''}`}>
            <span class="piece-name">
              <i>{name}</i>
              {copies !== times && ` × ${times}`}
            </span>
            <Symbols symbols={piece} />
          </span>
        ));
      })}
    </p>
  );
}

function Result({ pumping: { exponent, pumped, stays, why } }: { pumping: Pumping }): JSX.Element {
  return (
    <p>
      Exponent {exponent} gives <Sentence rich={pumped} />, which is{' '}
      <b>{stays ? 'still in' : 'not in'}</b> the language. <Sentence rich={why} />
    </p>
  );
}

export function Pumped(props: { symbols: string[]; pumping: Pumping }): JSX.Element {
  const { symbols, pumping } = props;
  return (
    <>
      <Pieces symbols={symbols} cuts={pumping.cuts} exponent={pumping.exponent} />
      <Result pumping={pumping} />
    </>
  );
}

/** Every kind of split, with an exponent that beats it. */
export function Outline({ symbols, kinds }: { symbols: string[]; kinds: Kind[] }): JSX.Element {
  return (
    <ol class="outline" aria-label="Kinds of split">
      {kinds.map(({ where, examples }, index) => (
        <li key={index}>
          <p>
            <b>
              <Sentence rich={where} />.
            </b>{' '}
            {examples.length === 1
              ? `The exponent ${examples[0]?.exponent} beats every such split. For instance:`
              : 'Here the exponent depends on the split:'}
          </p>
          {examples.map((pumping) => (
            <div key={pumping.cuts.join()}>
              <Pieces symbols={symbols} cuts={pumping.cuts} />
              <Result pumping={pumping} />
            </div>
          ))}
        </li>
      ))}
    </ol>
  );
}
