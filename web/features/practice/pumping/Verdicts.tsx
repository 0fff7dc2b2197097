// What a finished round shows, and just as much what it does not.
import type { JSX } from 'preact';
import { Mark } from './Moves.tsx';
import { Powers } from './Powers.tsx';
import type { Lemma, Position } from './position.ts';

/** For a language whose pumping length may be past every game that is played. */
export function Doubt(): JSX.Element {
  return (
    <p>
      <b>Take care.</b> This language is written with a large number, and the games here are small.
      A bound or a remainder can give it a pumping length that they never reach: a finite language
      is regular, however large. So a win here may mislead.
    </p>
  );
}

/** How the opponent chose p. */
export function Basis({ opening }: { opening: Position }): JSX.Element {
  const { p, exact, pumpable, wordsTried, noneUpTo, winner = '' } = opening;
  if (exact) {
    return (
      <>
        This language is regular. Its smallest DFA has {p} {p === 1 ? 'state' : 'states'}, not
        counting a trap, so {p} is certainly a pumping length and no word can win.
      </>
    );
  }
  if (!pumpable) {
    return (
      <>
        For <i>p</i> = {p}, the word <Powers text={winner} /> beats every split. No number up to{' '}
        {noneUpTo} is a pumping length; larger ones were not checked.
      </>
    );
  }
  return (
    <>
      {wordsTried
        ? `Statewalk tried ${wordsTried === 1 ? '1 word' : `${wordsTried} words`} of length ${p} or more, and found none that wins.`
        : `Statewalk found no word of length ${p} or more, and without one nobody can win.`}{' '}
      {opening.surelyPumpable
        ? 'The language is context-free, so it has some pumping length.'
        : 'That is evidence that it can be pumped, not proof.'}
    </>
  );
}

function Shortfall({ end }: { end: Position }): JSX.Element {
  const { p, stays, wordWins, triedUpTo, failsAt, failure, failureId, usesP } = end;
  if (wordWins && stays) return <>Try again: another exponent does beat this split.</>;
  if (!wordWins) {
    return (
      <>
        This word loses. {stays ? 'This split' : 'You beat this split, but another one'} keeps it in
        the language for every exponent from 0 to {triedUpTo}; larger ones were not tried. Pick a
        word that leaves the opponent no such split, if there is one.
      </>
    );
  }
  return (
    <>
      You win this round, but it shows only that {p} is too small to be a pumping length.{' '}
      {failsAt &&
        `Had the opponent named ${failsAt}, you would have lost: there your word ${failure}. `}
      {!usesP && 'A proof needs a word that grows with p. '}
      {end.surelyPumpable && 'This language does have a pumping length.'}
      {!end.surelyPumpable &&
        failureId === 'outside' &&
        'If no formula always gives a member, as with primes, no word wins here, but a written proof may say “take any member with at least p symbols”.'}
    </>
  );
}

export function ProverVerdict({ end, lemma }: { end: Position; lemma: Lemma }): JSX.Element {
  const { p, won, holdsUpTo = p } = end;
  return (
    <p>
      <Mark right={won} />
      {won ? (
        <>
          You win, and your word beats every other split too
          {holdsUpTo > p && `, as it did in a sample of larger games, up to p = ${holdsUpTo}`}.{' '}
          <b>That is not yet a proof.</b> To show that the language is not {lemma}, argue each case
          below for every <i>p</i>.
        </>
      ) : (
        <Shortfall end={end} />
      )}
    </p>
  );
}

export function SplitterVerdict({ end, lemma }: { end: Position; lemma: Lemma }): JSX.Element {
  const { p, won, wordWins, triedUpTo } = end;
  return (
    <p>
      <Mark right={won} />
      {won &&
        `You win: every exponent from 0 to ${triedUpTo} keeps the word in the language. Larger ones were not tried. To show that ${p} is a pumping length you need such a split for every long word, and even that would not prove the language ${lemma}.`}
      {!won &&
        (wordWins
          ? `No split of this word survives, so ${p} is not a pumping length. Try a larger one, or swap sides if you think that none will do.`
          : 'That split is beaten, but this word has a better one. Move the cuts and try again.')}
    </p>
  );
}
