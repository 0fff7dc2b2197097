import type { ComponentChild, JSX } from 'preact';
import type { Rich } from '../../../wasm/index.ts';
import { dyOf, isStruck, type Marked, type Run, runsOf, shiftOf } from './typeset.ts';

const TAGS = { italic: 'i', sub: 'sub', sup: 'sup' } as const;

function htmlRun({ text, style }: Run): ComponentChild {
  if (style === 'plain' || style === 'mono') return text;
  const Tag = TAGS[style];
  return <Tag>{text}</Tag>;
}

function htmlPart(part: Marked[number]): ComponentChild {
  if (typeof part === 'string') return runsOf(part).map(htmlRun);
  if (isStruck(part)) return <del>{part.struck.map(htmlPart)}</del>;
  return <span class={part[0]}>{runsOf(part).map(htmlRun)}</span>;
}

export function RichText({ rich }: { rich: Marked }): JSX.Element {
  return <>{rich.map(htmlPart)}</>;
}

export function SvgText({ rich }: { rich: Rich }): JSX.Element {
  const runs = rich.flatMap(runsOf);
  if (shiftOf(runs.at(-1))) runs.push({ text: '\u200B', style: 'plain' });
  return (
    <>
      {runs.map(({ text, style }, index) => (
        <tspan key={index} class={`run-${style}`} dy={dyOf(runs, index)}>
          {text}
        </tspan>
      ))}
    </>
  );
}
