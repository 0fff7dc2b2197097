import type { JSX } from 'preact';
import type { Success } from '../../../../wasm/index.ts';
import { RichText } from '../../../figure/scene/RichText.tsx';
import { conventions } from '../../../kit/settings/conventions.ts';

export function Verdict({ reply, hinted }: { reply: Success; hinted?: boolean }): JSX.Element {
  const { facts, feedback } = reply;
  const word = facts.witness || conventions.value.emptyWord;
  const isWordTold = feedback?.rich.some((span) => typeof span !== 'string' && span[1] === word);
  const where = facts.line ? `line ${facts.line}` : '';
  const [tone, lead] = facts.correct
    ? ['is-right', '✓']
    : facts.finished
      ? ['is-wrong', where ? `✗ Look at ${where}.` : '✗']
      : ['is-unfinished', 'Right so far.'];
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
          <b>Hint.</b> <RichText rich={feedback.hint} />
        </p>
      )}
    </>
  );
}
