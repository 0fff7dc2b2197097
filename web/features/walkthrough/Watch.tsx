import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Job } from '../../kit/job.ts';
import { Walkthrough } from './Walkthrough.tsx';

interface Props {
  job: Job;
  title: string;
  autoplay?: boolean;
}

/** A walkthrough that opens at the foot of a card. */
export function Watch({ job, title, autoplay }: Props): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    frame.current?.scrollIntoView({ block: 'nearest' });
  }, []);
  const id = JSON.stringify(job);
  return (
    <div ref={frame} class="witness-run">
      <Walkthrough
        key={id}
        example={{ ...job, id, title }}
        heading={<span class="card-title">{title}</span>}
        autoplay={autoplay}
      />
    </div>
  );
}
