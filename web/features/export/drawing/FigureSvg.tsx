// A figure in black on white that needs no style sheet or font file.
import { Fragment, type JSX } from 'preact';
import { renderToString } from 'preact-render-to-string';
import type { Rich } from '../../../../wasm/index.ts';
import { round } from '../../../figure/diagram/graphviz.ts';
import { type Arrow, LINE_HEIGHT, type Point } from '../../../figure/diagram/shape.ts';
import { dyOf, type Run, runsOf } from '../../../figure/scene/typeset.ts';
import { type Figure, type FigureNode, frameOf } from './figure.ts';
import { printable } from './text.ts';

const SERIF = "'STIX Two Text', 'Times New Roman', Times, serif";
const MONO = "'Source Code Pro', Consolas, Menlo, 'DejaVu Sans Mono', monospace";
const STYLES: Record<Run['style'], Record<string, string | number>> = {
  plain: {},
  italic: { 'font-style': 'italic' },
  mono: { 'font-family': MONO, 'font-size': 15 },
  sub: { 'font-size': 12 },
  sup: { 'font-size': 12 },
};

function Label({ rich, x, y }: Point & { rich: Rich }): JSX.Element {
  const runs = rich.flatMap(runsOf);
  return (
    <text x={round(x)} y={round(y + 4.5)}>
      {runs.map(({ text, style }, index) => (
        <tspan key={index} {...STYLES[style]} dy={dyOf(runs, index)}>
          {printable(text)}
        </tspan>
      ))}
    </text>
  );
}

function Line({ arrow }: { arrow: Arrow }): JSX.Element {
  return (
    <>
      <path d={arrow.path} />
      {arrow.head && <path d={arrow.head} fill="#000" stroke="none" />}
      {arrow.leader && <path d={arrow.leader} stroke-dasharray="2 2" />}
    </>
  );
}

function Ring({ node, inset }: { node: FigureNode; inset: number }): JSX.Element {
  const { x, y, width, height } = node;
  return (
    <ellipse
      cx={round(x)}
      cy={round(y)}
      rx={width / 2 - inset}
      ry={height / 2 - inset}
      fill="#fff"
    />
  );
}

export function FigureSvg({ figure, title }: { figure: Figure; title: string }): JSX.Element {
  const { left: x, top: y, width, height } = frameOf(figure);
  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      role="img"
      viewBox={`${x} ${y} ${width} ${height}`}
      width={width}
      height={height}
    >
      <title>{printable(title)}</title>
      <rect x={x} y={y} width={width} height={height} fill="#fff" />
      <g fill="none" stroke="#000" stroke-width="1.2">
        {figure.edges.map((edge, index) => (
          <Line key={index} arrow={edge} />
        ))}
        {!figure.isTree &&
          figure.nodes.map((node) => (
            <Fragment key={node.id}>
              {node.entry && <Line arrow={node.entry} />}
              <Ring node={node} inset={0} />
              {node.accept && <Ring node={node} inset={4} />}
            </Fragment>
          ))}
      </g>
      <g fill="#000" font-family={SERIF} font-size="17" text-anchor="middle">
        {figure.nodes.map((node) => (
          <Label key={node.id} rich={node.label} x={node.x} y={node.y} />
        ))}
        {figure.edges.flatMap(({ lines, label }, edge) =>
          lines.map((line, index) => (
            <Label
              key={`${edge} ${index}`}
              rich={line}
              x={label.x}
              y={label.y + (index - (lines.length - 1) / 2) * LINE_HEIGHT}
            />
          )),
        )}
      </g>
    </svg>
  );
}

export function toSvg(figure: Figure, title: string): string {
  // HTML allows ]]> in text, and XML does not.
  const markup = renderToString(<FigureSvg figure={figure} title={title} />).replaceAll(
    ']]>',
    ']]&gt;',
  );
  const lines = markup.replace(/<(?=title|rect|\/?g\b|path|ellipse|text|\/svg)/g, '\n<');
  return `<?xml version="1.0" encoding="UTF-8"?>\n${lines}\n`;
}
