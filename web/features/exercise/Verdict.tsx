import type { JSX } from 'preact';
import type { Facts, Success } from '../../../wasm/index.ts';
import { RichText } from '../../figure/scene/RichText.tsx';
import { conventions } from '../../kit/settings/conventions.ts';

interface Props {
  reply: Success;
  hinted?: boolean;
  /** A design is always finished, and the grader's sentence names its own witness. */
  isDesign?: boolean;
}

function leadOf({ correct, undecided, finished, line }: Facts): [tone: string, lead: string] {
  if (correct) return ['is-right', '✓'];
  if (undecided) return ['', '?'];
  if (!finished) return ['is-unfinished', 'Right so far.'];
  return ['is-wrong', line ? `✗ Look at line ${line}.` : '✗'];
}

export function Verdict({ reply, hinted, isDesign }: Props): JSX.Element {
  const { feedback } = reply;
  const { correct, undecided } = reply.facts;
  const facts: Facts = isDesign ? { correct, undecided, finished: true } : reply.facts;
  const word = facts.witness || conventions.value.emptyWord;
  const isWordTold = feedback?.rich.some((span) => typeof span !== 'string' && span[1] === word);
  const [tone, lead] = leadOf(facts);
  return (
    <>
      <p>
        <b class={tone}>{lead}</b> <RichText rich={feedback?.rich ?? []} />
      </p>
      {facts.witness !== undefined && !isWordTold && (
        <p>
          A word that shows it: <span class="symbol">{word}</span>, which your working{' '}
          {facts.shouldAccept ? 'wrongly leaves out' : 'wrongly lets in'}.
        </p>
      )}
      {hinted && feedback?.hint && (
        <p>
          <b class="hint">Hint.</b> <RichText rich={feedback.hint} />
        </p>
      )}
    </>
  );
}
