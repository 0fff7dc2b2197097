import type { JSX } from 'preact';
import { Trouble } from '../../../kit/controls/Trouble.tsx';
import { isIn, useEngine } from '../../../kit/engine/engine.ts';
import { useDraft } from '../../../kit/records/use-draft.ts';
import { undoably } from '../../../kit/storage/bin.ts';
import { UndoButton } from '../../../kit/storage/UndoButton.tsx';
import { ModelBox } from '../../editor/ModelBox.tsx';
import { useBox } from '../../editor/use-box.ts';
import { Powers } from './Powers.tsx';
import { PumpingCard } from './PumpingCard.tsx';
import type { Lemma } from './position.ts';

interface Draft {
  text: string;
  /** The lemma that the text is being played with. */
  lemma?: Lemma;
}

const DRAFT = 'pumping-own-language';
const SAMPLES = [
  'a^i b^j : i > 2j >= 0',
  'a^n : n is prime',
  'w w^R : w in {0,1}*',
  'w in {a,b}* : #a(w) != #b(w)',
  'a^i b^j c^k : i = j or j = k',
];

export function OwnLanguage(): JSX.Element {
  const [{ text, lemma } = { text: '' }, setDraft] = useDraft<Draft>(DRAFT);
  const startFrom = (sample: string): void => {
    const deed = { label: 'Replaced your language for the pumping game', scope: DRAFT };
    if (text.trim() && !SAMPLES.includes(text)) undoably(deed, () => setDraft({ text: sample }));
    else setDraft({ text: sample });
  };
  // With p given, the language is only read.
  const reading = useEngine(
    text.trim() ? { op: 'pump', inputs: [text], options: { p: 1 }, output: 'facts' } : undefined,
  );
  const box = useBox(text, { op: 'pump', outcome: reading });
  const canPlay = reading.good && !reading.problem;
  return (
    <>
      <div class="column">
        <ModelBox
          label="Your language"
          box={box}
          placeholder="a^i b^j : i < j"
          keys={['^', ':', '(', ')', '<', '>', '=', '≠', '∈', '{', '}', '*', '#', '|']}
          startsOpen={false}
          onChange={(changed) => setDraft({ text: changed })}
        />
        {reading.problem && !isIn(0, reading.problem) && <Trouble computation={reading} />}
        <div class="actions pump-actions">
          {(['regular', 'context-free'] as const).map((choice) => (
            <button
              key={choice}
              type="button"
              aria-pressed={lemma === choice}
              aria-disabled={!canPlay}
              onClick={() => canPlay && setDraft({ text, lemma: choice })}
            >
              Play the {choice} lemma
            </button>
          ))}
          <UndoButton scope={DRAFT} />
        </div>
        {!lemma && (
          <>
            <p>Give an automaton, an expression or a grammar, or start from one of these.</p>
            <div class="actions pump-actions">
              {SAMPLES.map((sample) => (
                <button key={sample} type="button" onClick={() => startFrom(sample)}>
                  <Powers text={sample} />
                </button>
              ))}
            </div>
          </>
        )}
      </div>
      {lemma && (
        <div class="block wide">
          <PumpingCard
            key={lemma}
            example={{ id: '', title: 'Your game', op: 'pump', inputs: [text], options: { lemma } }}
            heading={<span class="card-title">Your game</span>}
          />
        </div>
      )}
    </>
  );
}
