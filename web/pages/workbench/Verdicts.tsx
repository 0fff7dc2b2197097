// What an operation found, ahead of the steps that lead to it.
import type { ComponentChild, JSX } from 'preact';
import type { Facts, Success } from '../../../wasm/index.ts';
import { RichText } from '../../figure/scene/RichText.tsx';
import { conventions } from '../../kit/settings/conventions.ts';
import { numberText } from '../../kit/wording.ts';

/** The verdict in a few words. */
function Headline({ facts }: { facts: Facts }): JSX.Element | null {
  const { equal, exact, otherWords } = facts;
  const { emptyWord } = conventions.value;
  if (otherWords?.equal)
    return (
      <b class="is-warning">
        {otherWords.exact ? 'The only difference is' : 'The only difference found is'} {emptyWord}.
      </b>
    );
  if (equal === undefined) return null; // the feedback of `grade` has its own
  if (!equal) return <b class="is-wrong">They differ.</b>;
  return exact ? <b class="is-right">They have the same language.</b> : <b>No difference found.</b>;
}

function agreement({ exact, checkedUpTo }: Facts, words: string): string {
  return exact
    ? ` They agree on ${words}, however long: that is proved.`
    : ` They agree on ${words} up to length ${checkedUpTo}, and on a sample of longer ones. That is evidence, not proof.`;
}

function Detail({ reply, names }: Pick<Props, 'reply' | 'names'>): ComponentChild {
  const { facts, feedback } = reply;
  const { equal, exact, witness, witnessIn, otherWords } = facts;
  const [has, lacks] = witnessIn === 'first' ? names : names.toReversed();
  if (feedback)
    return (
      <>
        {' '}
        Checking {names[0]}, with {names[1]} as the reference. <RichText rich={feedback.rich} />
      </>
    );
  if (equal) return exact ? null : agreement(facts, 'every word');
  if (witness === undefined) return ' The word that shows it is too long to write out.';
  return (
    <>
      {' '}
      {otherWords?.equal ? 'It' : <code>{witness || conventions.value.emptyWord}</code>} is in the
      language of {has}, and not in that of {lacks}.
      {otherWords?.equal && agreement(otherWords, 'every other word')}
      {otherWords?.witness && (
        <>
          {' '}
          They also differ on <code>{otherWords.witness}</code>.
        </>
      )}
    </>
  );
}

interface Props {
  reply: Success;
  names: string[];
  /** A text has changed since. It keeps its room, so that the figure does not jump. */
  isStale: boolean;
  onWatch(word: string): void;
}

export function Comparison({ onWatch, isStale, ...rest }: Props): JSX.Element {
  const { witness } = rest.reply.facts;
  return (
    <div class={isStale ? 'comparison is-stale' : 'comparison'}>
      <p role="status">
        <Headline facts={rest.reply.facts} />
        <Detail {...rest} />
      </p>
      {witness !== undefined && (
        <button type="button" onClick={() => onWatch(witness)}>
          Run it on this document
        </button>
      )}
    </div>
  );
}

function turingOutcome({ verdict, moves = 0, configurations }: Facts): string {
  if (verdict === 'accept') return 'accepts';
  if (verdict === 'reject') return 'halts without accepting';
  if (verdict === 'undecided') return `is still running after ${numberText(moves)} moves`;
  return configurations ? 'never accepts' : 'never halts'; // some of its branches may halt
}

/** A Turing machine may have no language in mind, so it is said what it does. */
export function Membership(
  props: Pick<Props, 'reply' | 'isStale'> & { word?: string },
): ComponentChild {
  const { verdict, tape } = props.reply.facts;
  if (!verdict) return null;
  const word = props.word?.trim() ? 'This word' : 'The empty word';
  return (
    <div class={props.isStale ? 'comparison is-stale' : 'comparison'}>
      {tape === undefined ? (
        <p role="status">
          {word} <b>is {verdict === 'accept' ? 'in' : 'not in'}</b> the language.
        </p>
      ) : (
        <p role="status">
          On {word.toLowerCase()} the machine <b>{turingOutcome(props.reply.facts)}</b>.
        </p>
      )}
    </div>
  );
}
