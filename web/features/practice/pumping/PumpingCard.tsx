import type { JSX } from 'preact';
import { Switch } from '../../../kit/controls/Switch.tsx';
import { Trouble } from '../../../kit/controls/Trouble.tsx';
import type { CardProps } from '../../../kit/job.ts';
import { useTabState } from '../../../kit/routes/tab-state.ts';
import { SetOf } from './Powers.tsx';
import { ProverGame } from './ProverGame.tsx';
import { type Game, type Lemma, usePosition } from './position.ts';
import { SplitterGame } from './SplitterGame.tsx';
import { Doubt } from './Verdicts.tsx';
import './pumping.css';

export const lemmaOf = (options: Record<string, string>): Lemma =>
  options.lemma === 'context-free' ? 'context-free' : 'regular';

/** An example without an id is a language of the student's own. */
export function PumpingCard({ example, heading, onNext }: CardProps): JSX.Element {
  const { id, title, inputs, options } = example;
  const [language = ''] = inputs;
  const lemma = lemmaOf(options);
  const game: Game = {
    id: id || undefined,
    language,
    options: { ...options, lemma, role: 'word' },
  };
  const [opening, computation] = usePosition(game, {});
  const draftId = id || `own-${lemma}-${language}`;
  const [swapped, setSwapped] = useTabState(`side/${draftId}`, options.role === 'split');
  const sides = { [`Show it is not ${lemma}`]: false, 'Swap sides': true };

  return (
    <section class="card pumping" aria-label={title}>
      <div class="card-head">{heading}</div>
      <div class="pump-board">
        <div class="pump-language">
          {opening?.setBuilder === false ? <pre>{language}</pre> : <SetOf text={language} />}
        </div>
        {opening?.largeNumbers && !opening.pumpable && <Doubt />}
        <Switch label="Your side" choices={sides} value={swapped} onChange={setSwapped} />
        {swapped && <SplitterGame game={game} draftId={`split-${draftId}`} />}
        {!swapped && opening && (
          <ProverGame game={game} opening={opening} draftId={draftId} onNext={onNext} />
        )}
        {!swapped && !opening && <Trouble computation={computation} />}
      </div>
    </section>
  );
}
