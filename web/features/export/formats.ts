// The formats on offer. Each fetches its writer only when it is chosen.
import type { Item, Request, Success } from '../../../wasm/index.ts';
import { Timeline } from '../../figure/scene/timeline.ts';
import type { OpenDocument } from '../../kit/document/document.ts';
import { draw, routineOf } from './drawing/draw.ts';
import { type Figure, frameOf, graphOf } from './drawing/figure.ts';
import type { Tools } from './solution/gallery.ts';
import type { Solution } from './solution/types.ts';

export interface Source extends OpenDocument {
  tools: Tools;
  /** Which of the document's diagrams, where it has subroutines. */
  part: number;
}

export interface Made {
  /** The file. Only the printed page has none. */
  content?: string | Blob;
  /** Shown in place of the text. */
  picture?: Blob;
  paper?: Solution;
  warnings?: string[];
}

export interface Format {
  label: string;
  /** `picture` needs a diagram or tree; `solution` sets out the open operation. */
  of: 'model' | 'picture' | 'solution';
  about: string;
  file?: { ending: string; type: string };
  make(source: Source): Promise<Made>;
}

const read = (
  { tools, drawn, alphabet }: Source,
  output: Request['output'],
  op = 'parse',
): Promise<Success> => tools.call({ op, inputs: [drawn.text], options: { alphabet }, output });

async function partOf(source: Source): Promise<{ items: Item[]; routine?: string }> {
  const { panels = [], steps = [] } = await read(source, 'steps');
  const panel = panels[source.part];
  const items = new Timeline(steps).at(panel?.id ?? '', steps.length);
  if (!panel || !graphOf(items).nodes.length)
    throw new Error('This is too large to have a diagram.');
  return { items, routine: routineOf(panel) };
}

async function figureOf(source: Source): Promise<Figure> {
  const { items, routine } = await partOf(source);
  const figure = await draw(items, source.tools.layOut, {
    placement: source.drawn,
    routine,
  });
  if (!figure)
    throw new Error('This is too large to draw here. Take it as DOT, and let Graphviz draw it.');
  return figure;
}

async function svgOf(source: Source, figure: Figure): Promise<string> {
  return (await import('./drawing/FigureSvg.tsx')).toSvg(figure, source.name);
}

async function solutionOf(source: Source): Promise<Solution> {
  return (await import('./solution/build.ts')).buildSolution(source.tools, source);
}

async function asTex(content: string): Promise<Made> {
  const lacked = (await import('./drawing/tex.ts')).lackedBy(content);
  const warning = `pdflatex has no ${lacked.slice(0, 12).join(' ')}, so each is written as its code, such as [U+4E2D].`;
  return { content, warnings: lacked.length ? [warning] : [] };
}

export const FORMATS = {
  png: {
    label: 'PNG',
    of: 'picture',
    about: 'A sharp picture, to paste into a document, a slide or a chat.',
    file: { ending: 'png', type: 'image/png' },
    async make(source): Promise<Made> {
      const figure = await figureOf(source);
      const { toPng } = await import('./drawing/png.ts');
      const content = await toPng(await svgOf(source, figure), frameOf(figure));
      return { content, picture: content };
    },
  },
  svg: {
    label: 'SVG',
    of: 'picture',
    about: 'A drawing that stays sharp at any size, and needs no other file.',
    file: { ending: 'svg', type: 'image/svg+xml' },
    async make(source): Promise<Made> {
      const content = await svgOf(source, await figureOf(source));
      return { content, picture: new Blob([content], { type: 'image/svg+xml' }) };
    },
  },
  tikz: {
    label: 'TikZ',
    of: 'picture',
    about: 'A figure for LaTeX that you can go on editing.',
    file: { ending: 'tikz.tex', type: 'application/x-tex' },
    make: async (source): Promise<Made> =>
      asTex((await import('./drawing/tikz.ts')).toTikz(await figureOf(source))),
  },
  dot: {
    label: 'DOT',
    of: 'picture',
    about: 'For Graphviz, which lays it out afresh.',
    file: { ending: 'dot', type: 'text/vnd.graphviz' },
    async make(source): Promise<Made> {
      const graph = graphOf((await partOf(source)).items);
      const { facts } = await read(source, 'facts', 'sketch');
      return { content: (await import('./drawing/dot.ts')).toDot(graph, facts.sketch) };
    },
  },
  jff: {
    label: 'JFLAP',
    of: 'model',
    about: 'A .jff file for JFLAP 7.1.',
    file: { ending: 'jff', type: 'application/octet-stream' },
    async make(source): Promise<Made> {
      const { model } = await read(source, 'model');
      const { exportJff } = await import('../../../wasm/jflap/export.ts');
      const written = model && exportJff(model, source.drawn.positions);
      if (!written?.ok) throw new Error(written?.error.message ?? 'There is nothing to save.');
      return { content: written.text, warnings: written.warnings };
    },
  },
  print: {
    label: 'Print',
    of: 'solution',
    about: 'A clean page, to print or to save as a PDF.',
    make: async (source): Promise<Made> => ({ paper: await solutionOf(source) }),
  },
  latex: {
    label: 'LaTeX',
    of: 'solution',
    about: 'A whole document for pdflatex, with its diagrams in TikZ.',
    file: { ending: 'tex', type: 'application/x-tex' },
    make: async (source): Promise<Made> =>
      asTex((await import('./solution/latex.ts')).toLatex(await solutionOf(source))),
  },
  markdown: {
    label: 'Markdown',
    of: 'solution',
    about: 'Text for notes or a forum. Its diagrams are written as tables.',
    file: { ending: 'md', type: 'text/markdown' },
    make: async (source): Promise<Made> => ({
      content: (await import('./solution/markdown.ts')).toMarkdown(await solutionOf(source)),
    }),
  },
} satisfies Record<string, Format>;
