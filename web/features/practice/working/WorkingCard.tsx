import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { useEngine } from '../../../kit/engine/engine.ts';
import type { CardProps } from '../../../kit/job.ts';
import { recordResult } from '../../../kit/records/record.ts';
import { useDraft } from '../../../kit/records/use-draft.ts';
import { inAnySigns, withOwnSigns } from '../../../kit/settings/conventions.ts';
import { undoably } from '../../../kit/storage/bin.ts';
import { UndoButton } from '../../../kit/storage/UndoButton.tsx';
import { Remarks } from '../../editor/Remarks.tsx';
import { Verdict } from '../../exercise/Verdict.tsx';
import { VerdictBar } from '../../exercise/VerdictBar.tsx';
import { Watch } from '../../walkthrough/Watch.tsx';
import {
  inOwnSigns,
  type Method,
  methodNamed,
  operandsOf,
  type Sheet,
  walkthroughOf,
} from './methods.ts';
import { SheetEditor } from './SheetEditor.tsx';
import { starterOf } from './starters.ts';
import './working.css';

interface Props extends CardProps {
  /** Shown in place of the problem's editor, where the problem is set. */
  given?: ComponentChildren;
}

function Card({
  example,
  heading,
  onNext,
  method,
  given,
}: Props & { method: Method }): JSX.Element {
  const title = withOwnSigns(example.title);
  const { word, alphabet, ...otherOptions } = example.options;
  const [problem = '', working = ''] = example.inputs;
  const [draft, setDraft] = useDraft<Sheet>(example.id);
  const preset = inOwnSigns({ problem, working, word, alphabet });
  const sample = inOwnSigns(method.sample);
  const sheet = given
    ? { ...preset, working: draft?.working ?? preset.working }
    : (draft ?? preset);
  const key = JSON.stringify(sheet);
  const [lastCheck, setCheck] = useState<{ key: string; hinted?: boolean }>();
  const check = lastCheck?.key === key ? lastCheck : undefined; // a verdict is for one text
  const worked = walkthroughOf(method, sheet);
  const [watched, setWatched] = useState<string>();
  const isWatching = watched === JSON.stringify(worked); // and a walkthrough for one problem

  const request = {
    op: example.op,
    inputs: [sheet.problem, sheet.working],
    options: { ...otherOptions, word: sheet.word, alphabet: sheet.alphabet },
  };
  const reading = useEngine(
    sheet.problem ? { op: 'parse', inputs: operandsOf(sheet.problem).slice(0, 1) } : undefined,
  );
  const checking = useEngine(check && { ...request, output: 'facts' });
  const reply = check && !checking.isStale && !checking.problem ? checking.good?.reply : undefined;
  const { line, column, length } = reply?.facts ?? {};
  const model = reading.problem ? undefined : reading.good?.reply.model;

  const isSample = inAnySigns(sheet.working) === inAnySigns(sample.working);
  const layout = model?.kind === 'fa' ? starterOf(method)?.(model) : undefined;
  const isBlank = !sheet.working.trim() || sheet.working === layout;
  useEffect(() => {
    if (!reply?.facts.finished || reply.facts.undecided || isSample || isBlank) return;
    const texts = ({ problem, word }: Sheet): string[] => [problem, word ?? ''].map(inAnySigns);
    const own = `${texts(sheet)}` === `${texts(preset)}` ? undefined : texts(sheet);
    const right = reply.facts.correct === true;
    recordResult({ id: example.id, own, method: method.name, right, answer: sheet.working });
  }, [reply]);

  const replace = (other: Sheet | undefined): void => {
    const label = `${other ? 'Replaced' : 'Cleared'} your working in “${title}”`;
    const isOwn = (sheet.problem || sheet.working) && key !== JSON.stringify(sample);
    if (isOwn) undoably({ label, scope: example.id }, () => setDraft(other));
    else setDraft(other);
  };
  const quiet = (label: string, onClick: () => void): JSX.Element => (
    <button type="button" class="quiet" onClick={onClick}>
      {label}
    </button>
  );

  return (
    <section
      class={`card working-card${reply && !reply.facts.finished ? ' unfinished' : ''}`}
      aria-label={title}
    >
      <div class="card-head">{heading}</div>
      <SheetEditor
        method={method}
        sheet={sheet}
        given={given}
        kind={reading.good?.reply.facts.kind}
        role={{ ...request, outcome: checking }}
        isUntouched={sheet.working === layout}
        slip={line ? { line, column, length } : undefined}
        onChange={setDraft}
      />
      <VerdictBar
        task=".working-sheet, .problem-given .still"
        answer=".working-sheet > :last-child .text-field"
        shown={reply && check}
      >
        <div aria-live="polite">
          {reply && <Verdict reply={reply} hinted={check?.hinted} />}
          {check && (
            <Remarks
              computation={checking}
              names={['the problem', 'your working']}
              boxed={given ? [1] : [0, 1]}
              figureless
            />
          )}
        </div>
        <div class="actions">
          <button type="button" class="primary" onClick={() => setCheck({ key })}>
            Check
          </button>
          {reply?.feedback?.hint && !check?.hinted && (
            <button type="button" onClick={() => setCheck({ key, hinted: true })}>
              Hint
            </button>
          )}
          {method.watch && model && (
            <button
              type="button"
              aria-expanded={isWatching}
              onClick={() => setWatched(isWatching ? undefined : JSON.stringify(worked))}
            >
              Watch it worked
            </button>
          )}
          {reply?.facts.correct && onNext && (
            <button type="button" onClick={onNext}>
              Next problem →
            </button>
          )}
          {layout &&
            !sheet.working.trim() &&
            quiet('Lay it out for me', () => setDraft({ ...sheet, working: layout }))}
          {!problem && !isSample && quiet('Try a sample', () => replace(sample))}
          {draft && quiet(problem ? 'Reset' : 'Clear', () => replace(undefined))}
          <UndoButton scope={example.id} />
        </div>
      </VerdictBar>
      {isWatching && <Watch job={worked} title={withOwnSigns(method.title)} />}
    </section>
  );
}

/** The example's inputs are a problem and the start of its working. Both may be left out. */
export function WorkingCard(props: Props): JSX.Element | null {
  const method = methodNamed(props.example.options.method);
  return method ? <Card {...props} method={method} /> : null;
}
