import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Success } from '../../../wasm/index.ts';
import { Trouble } from '../../kit/controls/Trouble.tsx';
import { useEngine } from '../../kit/engine/engine.ts';
import type { Job } from '../../kit/job.ts';
import { Timeline } from '../scene/timeline.ts';
import type { Mark } from '../scene/view.ts';
import { Stage } from './Stage.tsx';

/** A reply's last step, without controls. */
export function Picture(props: { reply: Success; marks?: Map<string, Mark> }): JSX.Element {
  const { panels = [], steps = [] } = props.reply;
  const timeline = useMemo(() => new Timeline(steps), [steps]);
  return (
    <Stage
      panels={panels}
      timeline={timeline}
      moment={steps.length}
      marks={props.marks ?? new Map()}
      picks={new Map()}
      isLast
    />
  );
}

export function Still({ job: { op, inputs, options } }: { job: Job }): JSX.Element {
  const computation = useEngine({ op, inputs, options, output: 'steps' });
  return (
    <div class="still">
      {computation.good ? (
        <Picture reply={computation.good.reply} />
      ) : (
        <Trouble computation={computation} />
      )}
    </div>
  );
}
