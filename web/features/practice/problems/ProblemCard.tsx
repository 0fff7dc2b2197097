import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { RichText } from '../../../figure/scene/RichText.tsx';
import { plainText } from '../../../figure/scene/typeset.ts';
import { CopyButton } from '../../../kit/controls/CopyButton.tsx';
import { Switch } from '../../../kit/controls/Switch.tsx';
import { Trouble } from '../../../kit/controls/Trouble.tsx';
import { kindOf } from '../../../kit/kinds/kinds.ts';
import { linkTo } from '../../../kit/routes/link.ts';
import { replaceRoute } from '../../../kit/routes/route.ts';
import { useTabState } from '../../../kit/routes/tab-state.ts';
import { ExerciseCard } from '../../exercise/ExerciseCard.tsx';
import { Walkthrough } from '../../walkthrough/Walkthrough.tsx';
import { WorkingCard } from '../working/WorkingCard.tsx';
import { Given } from './Given.tsx';
import { freshSeed, LEVELS, type ProblemKey, problemId, problemLink } from './problem-key.ts';
import { type Generated, useProblem } from './use-problem.ts';
import './problems.css';

const WAYS = { 'Step by step': false, 'Whole answer': true };

interface Props {
  problemKey: ProblemKey;
  onChange(key: ProblemKey): void;
  /** `watch` opens on the worked solution, and `whole` on the whole answer. */
  view?: string;
  takesFocus?: boolean;
}

function Work(
  props: Props & { problem: Generated; writesWhole: boolean; another(): void },
): JSX.Element {
  const { problemKey, problem, view, another } = props;
  const { task, job, exercise } = problem;
  const [id, title] = [problemId(problemKey), plainText(task)];
  if (exercise) {
    const heading = <span class="card-title">Problem {problemKey.seed}</span>;
    return <ExerciseCard exercise={exercise} heading={heading} onNext={another} />;
  }
  const heading = (
    <span class="card-title">
      <RichText rich={task} />
    </span>
  );
  if (props.writesWhole) {
    const example = {
      id: `${id}/whole`, // apart from the walkthrough's, whose draft has another shape
      title,
      op: 'check-working',
      inputs: [problem.text, ''],
      options: { ...job.options, method: problemKey.method },
    };
    return (
      <WorkingCard
        example={example}
        heading={heading}
        given={<Given problem={problem} />}
        onNext={another}
      />
    );
  }
  const example = { ...job, id, title, turn: view !== 'watch' };
  const tall = problemKey.level > 1 || kindOf(problem.model?.kind).shownAs !== 'rules';
  return <Walkthrough example={example} heading={heading} tall={tall} />;
}

export function ProblemCard(props: Props): JSX.Element {
  const { problemKey, onChange } = props;
  const { problem, computation } = useProblem(problemKey);
  // The way of working carries over from one problem to the next.
  const [writesWhole, writeWhole] = useTabState('whole answer', false);
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (props.view) writeWhole(props.view === 'whole');
  }, [props.view]);
  useEffect(() => {
    if (props.takesFocus) frame.current?.focus({ preventScroll: true });
  }, []);
  const chooseWay = (isWhole: boolean): void => {
    writeWhole(isWhole);
    // Or the address would choose again at a reload.
    if (props.view) replaceRoute(problemLink(problemKey));
  };
  const another = (): void => onChange({ ...problemKey, seed: freshSeed() });
  return (
    <div ref={frame} class="problem" tabIndex={-1}>
      <div class="problem-bar">
        <Switch
          label="Level"
          choices={LEVELS}
          value={problemKey.level}
          onChange={(level) => onChange({ ...problemKey, level })}
        />
        <button type="button" class="primary" onClick={another}>
          Another
        </button>
        {problemKey.method !== 'build-dfa' && (
          <Switch label="Way of working" choices={WAYS} value={writesWhole} onChange={chooseWay} />
        )}
        <CopyButton label="Copy link" content={linkTo(problemLink(problemKey))} />
      </div>
      {problem ? (
        <Work
          key={problemId(problemKey)}
          {...props}
          problem={problem}
          writesWhole={writesWhole}
          another={another}
        />
      ) : (
        <div class="card problem-pending">
          <Trouble computation={computation} />
        </div>
      )}
    </div>
  );
}
