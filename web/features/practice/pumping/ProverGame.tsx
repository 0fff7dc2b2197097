// The student's side in a proof: pick the word, and then the exponent.
import type { JSX } from 'preact';
import { useDraft } from '../../../kit/records/use-draft.ts';
import { Mark, MoveForm, Reply, Turn } from './Moves.tsx';
import { Outline, Pieces, Pumped } from './Pieces.tsx';
import { Sentence } from './Powers.tsx';
import {
  type Game,
  type Position,
  type Pumping,
  record,
  usePosition,
  useScore,
} from './position.ts';
import { Basis, ProverVerdict } from './Verdicts.tsx';

interface Moves {
  word?: string;
  exponent?: string;
  /** The student has said that no word can win. */
  claimed?: boolean;
}

const WORD_KEYS = ['^p', '^', '(', ')', 'p', '+', '!'];
const EXPONENT_KEYS = ['0', '2', '3', 'p', 'k', '!', '/', '+', '1'];

interface Props {
  game: Game;
  opening: Position;
  draftId: string;
  onNext?(): void;
}

export function ProverGame({ game, opening, draftId, onNext }: Props): JSX.Element {
  const [{ word, exponent, claimed } = {}, setMoves] = useDraft<Moves>(draftId);
  const { p, pumpable } = opening;
  const { lemma } = game.options;
  const [split, splitting] = usePosition(game, word ? { p, word } : undefined);
  const [end, ending] = usePosition(game, word && exponent ? { p, word, exponent } : undefined);
  const score = useScore(game, end);
  const { symbols, cuts } = split ?? {};
  const pumped = lemma === 'regular' ? 'y' : 'vx';
  const isUnsettled = !pumpable && opening.largeNumbers;
  const claim = (): void => {
    if (!claimed && !isUnsettled) record(game, pumpable === true, 'no word can win');
    setMoves({ word, exponent, claimed: !claimed });
  };

  return (
    <>
      <Turn>
        <p>
          “This language can be pumped, with <i>p</i> = {p}.”
        </p>
      </Turn>
      <Turn yours>
        <p>
          Pick a word of the language with at least <i>p</i> symbols. Write it with powers, in the
          style of <code>a^p b^(p+1)</code>.
        </p>
        <MoveForm
          id={draftId}
          label="Your word"
          action="Play"
          made={word}
          keys={WORD_KEYS}
          computation={splitting}
          onMove={(text) => setMoves({ word: text })}
        />
      </Turn>
      <Reply to={word} isIn={!!split}>
        {split && (
          <Turn>
            {split.fault && (
              <p>
                <Mark />
                <Sentence rich={split.fault} />
              </p>
            )}
            {symbols && cuts && (
              <>
                <p>“I have tried every split, and I choose this one.”</p>
                <Pieces symbols={symbols} cuts={cuts} />
              </>
            )}
            {!split.usesP && (
              <p class="pump-aside">
                Your word ignores <i>p</i>. A proof must work for any <i>p</i>, and a fixed word is
                too short for most.
              </p>
            )}
          </Turn>
        )}
      </Reply>
      {cuts && (
        <Turn yours>
          <p>
            Pick an exponent that takes the word out of the language. You may write it with <i>p</i>{' '}
            and <i>k</i>, the length of <i>{pumped}</i>.
          </p>
          <MoveForm
            id={`${draftId}/${word}`}
            label="Exponent"
            action="Pump"
            made={exponent}
            keys={EXPONENT_KEYS}
            computation={ending}
            onMove={(text) => {
              if (text !== exponent) score();
              setMoves({ word, exponent: text });
            }}
          />
        </Turn>
      )}
      <Reply class="pump-end" to={`${word} ${exponent}`} isIn={!!end}>
        {end?.symbols && (
          <>
            <Pumped key={exponent} symbols={end.symbols} pumping={end as Pumping} />
            <ProverVerdict end={end} lemma={lemma} />
          </>
        )}
      </Reply>
      {end?.won && end.symbols && end.kinds && <Outline symbols={end.symbols} kinds={end.kinds} />}
      <Reply to={`${!!claimed}`} isIn>
        {claimed && (
          <p>
            {isUnsettled ? 'You may be right. ' : <Mark right={pumpable} />}
            {!pumpable && !isUnsettled && 'One can. '}
            <Basis opening={opening} />
            {pumpable && !opening.surelyPumpable && ` That alone does not prove it ${lemma}.`}
          </p>
        )}
      </Reply>
      <div class="actions pump-actions">
        {!end?.won && (
          <button type="button" aria-expanded={!!claimed} onClick={claim}>
            I think no word can win
          </button>
        )}
        {onNext && (end?.won || (claimed && pumpable)) && (
          <button type="button" onClick={onNext}>
            Next language →
          </button>
        )}
      </div>
    </>
  );
}
