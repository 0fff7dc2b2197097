import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { Trouble } from '../../../kit/controls/Trouble.tsx';
import { useEngine } from '../../../kit/engine/engine.ts';
import type { CardProps, Example, Job } from '../../../kit/job.ts';
import { recordResult } from '../../../kit/records/record.ts';
import { useTabState } from '../../../kit/routes/tab-state.ts';
import { conventions, signsFor, withOwnSigns } from '../../../kit/settings/conventions.ts';
import { Watch } from '../../walkthrough/Watch.tsx';
import { Sentence } from '../pumping/Powers.tsx';
import { methodNamed, walkthroughOf } from '../working/methods.ts';
import { type Solution, solutionOf } from './solution.ts';
import { Lines, Written } from './Written.tsx';
import '../../exercise/exercise.css';
import './slips.css';

const MISSES_BEFORE_HELP = 2;

/** The faulty machine's run on the word that exposes it, or else the right method. */
function sequelOf({ inputs, options }: Example, solution: Solution): [string, Job] | undefined {
  const { task, steps, witness } = solution;
  if (options.method === 'design') {
    const machine = [task, ...steps].map((step) => step?.shown).join('\n');
    return ['Watch it fail', { op: 'run', inputs: [machine], options: { word: witness ?? '' } }];
  }
  const method = methodNamed(options.method ?? options.topic);
  if (!method?.watch) return undefined;
  const sheet = { problem: inputs[0] ?? '', working: '', word: witness };
  return ['Watch it done right', walkthroughOf(method, sheet)];
}

/** In a pumping argument, + is a sum. */
const signsOf = ({ inputs, options }: Example): ((text: string) => string) =>
  options.topic?.startsWith('pump') ? withOwnSigns : signsFor(inputs[0] ?? '');

function Word({ word }: { word: string }): JSX.Element {
  return <span class="symbol">{word || conventions.value.emptyWord}</span>;
}

function Hint({ solution: { witness } }: { solution: Solution }): JSX.Element {
  return (
    <p>
      <b>Hint.</b>{' '}
      {witness === undefined ? (
        'No word will show this one. Ask whether each step does all that it should.'
      ) : (
        <>
          Try the steps on the word <Word word={witness} />.
        </>
      )}
    </p>
  );
}

function Explanation({ solution, found }: { solution: Solution; found: boolean }): JSX.Element {
  return (
    <>
      <p>
        <b class={found ? 'is-right' : undefined}>{found ? '✓ Found it.' : 'This is the slip.'}</b>{' '}
        <Sentence rich={solution.moral} />
      </p>
      <p>
        {solution.witness !== undefined && (
          <>
            <b>
              The word that exposes it is <Word word={solution.witness} />.
            </b>{' '}
          </>
        )}
        <Sentence rich={solution.why} />
      </p>
    </>
  );
}

function Puzzle({
  example,
  solution,
  onNext,
}: Omit<CardProps, 'heading'> & { solution: Solution }): JSX.Element {
  const { id, inputs, options } = example;
  const { task, steps, slip } = solution;
  /** The latest is last. */
  const [misses, setMisses] = useTabState<number[]>(`misses/${id}`, []);
  const [hinted, setHinted] = useState(false);
  const [ending, setEnding] = useState<'found' | 'shown'>();
  const [watching, setWatching] = useState(false);
  const wrongStep = useRef<HTMLButtonElement>(null);
  const sequel = sequelOf(example, solution);

  useEffect(() => {
    if (ending === 'shown') wrongStep.current?.focus();
    if (ending) wrongStep.current?.parentElement?.scrollIntoView({ block: 'nearest' });
  }, [ending]);

  const pick = (index: number, row: Element | null): void => {
    if (ending) return;
    requestAnimationFrame(() => row?.scrollIntoView({ block: 'nearest' })); // with its remark
    const right = index === slip;
    const method = options.topic ?? options.method ?? example.op;
    recordResult({ id, method, right, answer: `${index}` });
    if (right) setEnding('found');
    else setMisses([...misses.filter((each) => each !== index), index]);
  };

  const remarkOn = (index: number): JSX.Element | false => {
    if (ending)
      return index === slip && <Explanation solution={solution} found={ending === 'found'} />;
    return (
      index === misses.at(-1) && (
        <p>
          {index < slip
            ? 'This step is sound. Look further on.'
            : 'This step follows from what is above it. The slip is in an earlier line.'}
        </p>
      )
    );
  };

  return (
    <>
      <div class="slip-board">
        <p>{task && <Sentence rich={task.say} />}</p>
        {options.problem !== 'hidden' && (
          <p class="slip-problem">
            <Lines text={signsOf(example)(inputs[0] ?? '')} />
          </p>
        )}
        <p class="slip-prompt">Pick the step where this solution goes wrong.</p>
        {task?.shown && (
          <p class="slip-opening">
            <Lines text={task.shown} />
          </p>
        )}
        <ol class="bare-list slip-steps">
          {steps.map((step, index) => {
            const isSlip = ending !== undefined && index === slip;
            const state = isSlip ? 'is-slip' : misses.includes(index) ? 'is-cleared' : undefined;
            return (
              <li key={index} class={state}>
                <button
                  type="button"
                  ref={index === slip ? wrongStep : undefined}
                  aria-disabled={ending !== undefined}
                  onClick={({ currentTarget }) => pick(index, currentTarget.parentElement)}
                >
                  <span class="slip-number">{index + 1}</span> <Written step={step} />
                  {state && (
                    <span class="slip-mark" role="img" aria-label={isSlip ? 'the slip' : 'not it'}>
                      {isSlip ? '✗' : index < slip ? '✓' : '↑'}
                    </span>
                  )}
                </button>
                <div class="slip-remark" aria-live="polite">
                  {remarkOn(index)}
                </div>
              </li>
            );
          })}
        </ol>
        <div aria-live="polite">{hinted && !ending && <Hint solution={solution} />}</div>
        <div class="actions">
          {!ending && misses.length >= MISSES_BEFORE_HELP && (
            <button type="button" onClick={() => (hinted ? setEnding('shown') : setHinted(true))}>
              {hinted ? 'Show me' : 'Hint'}
            </button>
          )}
          {ending && onNext && (
            <button type="button" class="primary" onClick={onNext}>
              Next slip →
            </button>
          )}
          {ending && sequel && (
            <button type="button" aria-expanded={watching} onClick={() => setWatching(!watching)}>
              {sequel[0]}
            </button>
          )}
        </div>
      </div>
      {watching && sequel && <Watch job={sequel[1]} title={withOwnSigns(example.title)} />}
    </>
  );
}

export function SlipCard({ example, heading, onNext }: CardProps): JSX.Element {
  const { op, inputs, options } = example;
  const computation = useEngine({ op, inputs, options });
  const reply = computation.good?.reply;
  return (
    <section class="card slip" aria-label={`Find the slip: ${withOwnSigns(example.title)}`}>
      <div class="card-head">{heading}</div>
      {reply && (
        <Puzzle example={example} solution={solutionOf(reply, signsOf(example))} onNext={onNext} />
      )}
      {!reply && <Trouble computation={computation} />}
    </section>
  );
}
