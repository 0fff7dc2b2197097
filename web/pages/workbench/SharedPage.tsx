import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { addressOf } from '../../features/library/library.ts';
import { adopt } from '../../features/library/open.ts';
import { readSharedLink } from '../../features/share/link.ts';
import { BrokenLink, SharedExercise } from '../../features/share/SharedExercise.tsx';
import { replaceRoute } from '../../kit/routes/route.ts';

/** A link's document becomes the reader's own copy, at an address of its own. */
export function SharedPage({ data }: { data: string }): JSX.Element | null {
  const link = useMemo(() => readSharedLink(data), [data]);
  useEffect(() => {
    if (!link.ok || link.shared.type !== 'document') return;
    const {
      drawn,
      alphabet = '',
      job = { op: 'parse', inputs: [], options: {} },
      ...rest
    } = link.shared;
    const second = job.inputs.find((input) => input !== drawn.text) ?? job.inputs[1];
    const inputs = job.inputs.length > 1 ? [drawn.text, second ?? ''] : [drawn.text];
    const id = adopt(
      {
        ...rest,
        positions: drawn.positions,
        curves: drawn.curves,
        job: { op: job.op, inputs, options: { alphabet, ...job.options } },
      },
      'task',
    );
    replaceRoute(addressOf(id));
  }, [link]);
  if (!link.ok) return <BrokenLink error={link.error} />;
  return link.shared.type === 'exercise' ? (
    <SharedExercise shared={link.shared} id={link.id} />
  ) : null;
}
