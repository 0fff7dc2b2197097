// The sides swapped: the student names p and splits the word.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useDraft } from '../../../kit/records/use-draft.ts';
import { Mark, MoveForm, Reply, Turn } from './Moves.tsx';
import { Outline, Pieces, Pumped, pieceNames } from './Pieces.tsx';
import { Sentence } from './Powers.tsx';
import { type Game, type Pumping, usePosition, useScore } from './position.ts';
import { SplitterVerdict } from './Verdicts.tsx';

interface Moves {
  p?: string;
  cuts?: number[];
}

interface CutterProps {
  symbols: string[];
  start: number[];
  onSplit(cuts: number[]): void;
}

/** A cut that is moved past its neighbours pushes them along. */
function Cutter({ symbols, start, onSplit }: CutterProps): JSX.Element {
  const [cuts, setCuts] = useState(start);
  const move = (moved: number, to: number): void =>
    setCuts(
      cuts.map((cut, at) => (at === moved ? to : (at < moved ? Math.min : Math.max)(cut, to))),
    );
  return (
    <>
      <Pieces symbols={symbols} cuts={cuts} />
      {cuts.map((cut, index) => (
        <label key={index} class="pump-cut">
          <span>
            <i>{pieceNames(cuts)[index]}</i> ends at {cut}
          </span>
          <input
            type="range"
            max={symbols.length}
            value={cut}
            onInput={(event) => move(index, event.currentTarget.valueAsNumber)}
          />
        </label>
      ))}
      <button type="button" class="primary" onClick={() => onSplit(cuts)}>
        Split
      </button>
    </>
  );
}

export function SplitterGame({ game, draftId }: { game: Game; draftId: string }): JSX.Element {
  const [{ p, cuts } = {}, setMoves] = useDraft<Moves>(draftId);
  const { lemma } = game.options;
  const [offer, offering] = usePosition(game, p ? { role: 'split', p } : undefined);
  const [end, ending] = usePosition(game, cuts && { role: 'split', p, cuts: cuts.join() });
  const score = useScore(game, end);
  const [pumped, window] = lemma === 'regular' ? ['y', 'xy'] : ['vx', 'vwx'];

  return (
    <>
      <Turn yours>
        <p>
          Claim that the language can be pumped, and name a pumping length <i>p</i>.
        </p>
        <MoveForm
          id={draftId}
          label="Pumping length"
          action="Name it"
          made={p}
          keys={['2', '3', '4', '5', '6']}
          computation={offering}
          onMove={(text) => setMoves({ p: text })}
        />
      </Turn>
      <Reply to={p} isIn={!!offer}>
        {offer && (
          <Turn>
            <p>
              {offer.word ? (
                <>
                  “Then split <Sentence rich={offer.word} />
                  .”
                </>
              ) : (
                '“I can find no word that long, so I have nothing to play.”'
              )}
            </p>
          </Turn>
        )}
      </Reply>
      {offer?.symbols && (
        <Turn yours>
          <p>
            Cut it so that no exponent takes it out of the language, with |<i>{pumped}</i>| ≥ 1 and
            |<i>{window}</i>| ≤ {offer.p}.
          </p>
          <Cutter
            key={p}
            symbols={offer.symbols}
            start={cuts ?? (lemma === 'regular' ? [0, 1] : [0, 1, 1, 1])}
            onSplit={(made) => {
              if (made.join() !== cuts?.join()) score();
              setMoves({ p, cuts: made });
            }}
          />
        </Turn>
      )}
      <Reply class="pump-end" to={`${p} ${cuts}`} isIn={!!end || !!ending.problem}>
        {ending.problem && <p class="is-wrong">{ending.problem.message}</p>}
        {end?.fault && (
          <p>
            <Mark />
            <Sentence rich={end.fault} />
          </p>
        )}
        {end?.symbols && end.cuts && (
          <>
            <Pumped symbols={end.symbols} pumping={end as Pumping} />
            <SplitterVerdict end={end} lemma={lemma} />
          </>
        )}
      </Reply>
      {end?.symbols && end.kinds && <Outline symbols={end.symbols} kinds={end.kinds} />}
    </>
  );
}
