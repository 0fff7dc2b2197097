import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Job } from '../../../kit/job.ts';
import { Walkthrough } from '../../walkthrough/Walkthrough.tsx';
import type { Method, Sheet } from './methods.ts';

export const operandsOf = (problem: string): string[] => problem.split(/\n[ \t]*and[ \t]*\n/i);

export function walkthroughOf(method: Method, { problem, word, alphabet }: Sheet): Job {
  const { op, options } = method.watch ?? { op: method.name };
  const given = { ...(method.needsWord && { word: word ?? '' }), ...(alphabet && { alphabet }) };
  return { op, inputs: operandsOf(problem), options: { ...options, ...given } };
}

/** A walkthrough that opens at the foot of a card. */
export function Watch({ job, title }: { job: Job; title: string }): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    frame.current?.scrollIntoView({ block: 'nearest' });
  }, []);
  const id = JSON.stringify(job);
  return (
    <div ref={frame} class="witness-run">
      <Walkthrough
        key={id}
        example={{ ...job, id, title, turn: false }}
        heading={<span class="card-title">{title}</span>}
        tall={false}
      />
    </div>
  );
}
