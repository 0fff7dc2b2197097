// The formats on offer. Each fetches its writer only when it is chosen.
import type { Item, Request, Success } from '../../../wasm/index.ts';
import { Timeline } from '../../figure/scene/timeline.ts';
import type { OpenDocument } from '../../kit/document/document.ts';
import { draw, placementOf, routineOf } from './drawing/draw.ts';
import { type Figure, frameOf, graphOf, isTooLargeToRead } from './drawing/figure.ts';
import { lostInDot, lostInJflap, lostInPicture, lostInSolution, type Read } from './losses.ts';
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

async function readingsOf(source: Source): Promise<Read> {
  const { model } = await read(source, 'model');
  const { facts } = await read(source, 'facts', 'sketch');
  return { ...source, model, sketch: facts.sketch };
}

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

/** A machine may be small as it is drawn, and too large to write out as a model. */
const unshown = (source: Source): Promise<string[]> =>
  readingsOf(source).then(lostInPicture, () => []);

async function svgOf(source: Source, figure: Figure): Promise<string> {
  return (await import('./drawing/FigureSvg.tsx')).toSvg(figure, source.name);
}

async function solutionOf(source: Source): Promise<Solution> {
  return (await import('./solution/build.ts')).buildSolution(source.tools, source);
}

async function asTex(content: string, warnings: string[]): Promise<Made> {
  const lacked = (await import('./drawing/tex.ts')).lackedBy(content);
  const warning = `pdflatex has no ${lacked.slice(0, 12).join(' ')}, so each is written as its code, such as [U+4E2D].`;
  return { content, warnings: lacked.length ? [...warnings, warning] : warnings };
}

export const FORMATS = {
  png: {
    label: 'PNG',
    of: 'picture',
    about: 'A sharp picture, to paste into a document, a slide or a chat.',
    file: { ending: 'png', type: 'image/png' },
    async make(source): Promise<Made> {
      const figure = await figureOf(source);
      const { sharpnessOf, toPng } = await import('./drawing/png.ts');
      const frame = frameOf(figure);
      const content = await toPng(await svgOf(source, figure), frame);
      const warnings = await unshown(source);
      if (sharpnessOf(frame) < 1)
        warnings.push('It is too large for a sharp PNG, so it is shrunk. The SVG stays sharp.');
      return { content, picture: content, warnings };
    },
  },
  svg: {
    label: 'SVG',
    of: 'picture',
    about: 'A drawing that stays sharp at any size, and needs no other file.',
    file: { ending: 'svg', type: 'image/svg+xml' },
    async make(source): Promise<Made> {
      const content = await svgOf(source, await figureOf(source));
      const picture = new Blob([content], { type: 'image/svg+xml' });
      return { content, picture, warnings: await unshown(source) };
    },
  },
  tikz: {
    label: 'TikZ',
    of: 'picture',
    about: 'A figure for LaTeX that you can go on editing.',
    file: { ending: 'tikz.tex', type: 'application/x-tex' },
    async make(source): Promise<Made> {
      const [figure, warnings] = [await figureOf(source), await unshown(source)];
      if (isTooLargeToRead(figure))
        warnings.push(
          'To fit a page it is shrunk to less than half its size, so it may be hard to read.',
        );
      return asTex((await import('./drawing/tikz.ts')).toTikz(figure), warnings);
    },
  },
  dot: {
    label: 'DOT',
    of: 'picture',
    about: 'For Graphviz, which lays it out afresh: your places and curves are left out.',
    file: { ending: 'dot', type: 'text/vnd.graphviz' },
    async make(source): Promise<Made> {
      const graph = graphOf((await partOf(source)).items);
      const { facts } = await read(source, 'facts', 'sketch');
      const content = (await import('./drawing/dot.ts')).toDot(graph, facts.sketch);
      return { content, warnings: lostInDot({ ...source, sketch: facts.sketch }) };
    },
  },
  jff: {
    label: 'JFLAP',
    of: 'model',
    about: 'A .jff file for JFLAP 7.1.',
    file: { ending: 'jff', type: 'application/octet-stream' },
    async make(source): Promise<Made> {
      const readings = await readingsOf(source);
      const { model, sketch } = readings;
      const names = sketch?.routines[0]?.states.map(({ name }) => name) ?? [];
      const { positions, curves } = placementOf(source.drawn, names);
      const { exportJff } = await import('../../../wasm/jflap/export.ts');
      const written = model && exportJff(model, positions, curves);
      if (!written?.ok) throw new Error(written?.error.message ?? 'There is nothing to save.');
      return { content: written.text, warnings: [...written.warnings, ...lostInJflap(readings)] };
    },
  },
  print: {
    label: 'Print',
    of: 'solution',
    about: 'A clean page, to print or to save as a PDF.',
    async make(source): Promise<Made> {
      const paper = await solutionOf(source);
      return { paper, warnings: lostInSolution(paper) };
    },
  },
  latex: {
    label: 'LaTeX',
    of: 'solution',
    about: 'A whole document for pdflatex, with its diagrams in TikZ.',
    file: { ending: 'tex', type: 'application/x-tex' },
    async make(source): Promise<Made> {
      const solution = await solutionOf(source);
      return asTex(
        (await import('./solution/latex.ts')).toLatex(solution),
        lostInSolution(solution),
      );
    },
  },
  markdown: {
    label: 'Markdown',
    of: 'solution',
    about: 'Text for notes or a forum. Its diagrams are written as tables.',
    file: { ending: 'md', type: 'text/markdown' },
    async make(source): Promise<Made> {
      const solution = await solutionOf(source);
      const content = (await import('./solution/markdown.ts')).toMarkdown(solution);
      return { content, warnings: lostInSolution(solution) };
    },
  },
} satisfies Record<string, Format>;
