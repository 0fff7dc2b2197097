import type { ComponentChild, JSX } from 'preact';
import type { Rich } from '../../../wasm/index.ts';
import { type Run, runsOf } from './typeset.ts';

const TAGS = { italic: 'i', sub: 'sub', sup: 'sup' } as const;

function htmlRun({ text, style }: Run): ComponentChild {
  if (style === 'plain' || style === 'mono') return text;
  const Tag = TAGS[style];
  return <Tag>{text}</Tag>;
}

export function RichText({ rich }: { rich: Rich }): JSX.Element {
  return (
    <>
      {rich.map((span) =>
        typeof span === 'string' ? span : <span class={span[0]}>{runsOf(span).map(htmlRun)}</span>,
      )}
    </>
  );
}

const SHIFTS: Partial<Record<Run['style'], number>> = { sub: 3.5, sup: -5 };

/** Firefox has no baseline-shift, so each run moves by the difference from the one before. */
export function SvgText({ rich }: { rich: Rich }): JSX.Element {
  const runs = rich.flatMap(runsOf);
  const last = runs.at(-1);
  if (last && SHIFTS[last.style]) runs.push({ text: '\u200B', style: 'plain' });
  const shift = (index: number): number => SHIFTS[runs[index]?.style ?? 'plain'] ?? 0;
  return (
    <>
      {runs.map(({ text, style }, index) => (
        <tspan key={index} class={`run-${style}`} dy={shift(index) - shift(index - 1) || undefined}>
          {text}
        </tspan>
      ))}
    </>
  );
}
