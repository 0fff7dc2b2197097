// Gives a diagram or tree its geometry: a document's as in the editor, a trace's as in the player.
import type { Item, PanelInfo } from '../../../../wasm/index.ts';
import { curvingsOf } from '../../../figure/diagram/own-curves.ts';
import { arranged, bestIn, followRenames, placed, renamed } from '../../../figure/diagram/place.ts';
import { route } from '../../../figure/diagram/route.ts';
import { isDrawable, type Layouts, type Shape, shapeOf } from '../../../figure/diagram/shape.ts';
import { plainText } from '../../../figure/scene/typeset.ts';
import type { Placement } from '../../../kit/document/document.ts';
import { diagramFigure, type Figure, type Graph, graphOf, treeFigure } from './figure.ts';

export type LayOut = (shape: Shape) => Promise<Layouts>;

export interface Placing {
  /** Given for a document, even if none of its states has been moved. */
  placement?: Placement;
  /** The subroutine that the diagram is of. */
  routine?: string;
  /** All that a trace's diagram ever holds. */
  basis?: Item[];
}

const MOST_STATES = 300;
const MOST_ARROWS = 1500;
/** Left to right is how textbooks draw, unless that would be shrunk past reading on a page. */
const PAGE = { width: 1000, height: 1400 };

/** The part of a document's placement that is for one diagram, whose states have the keys `names`. */
export function placementOf(placement: Placement, names: string[], routine?: string): Placement {
  const isOwn = (key: string): boolean =>
    names.includes(key) || (routine ? key.startsWith(`${routine}.`) : !key.includes('.'));
  return followRenames(
    renamed(placement, (key) => (isOwn(key) ? key : undefined)),
    names,
  );
}

async function asInEditor(
  graph: Graph,
  shape: Shape,
  layOut: LayOut,
  placement: Placement,
  routine?: string,
): Promise<Figure | undefined> {
  if (shape.nodes.length > MOST_STATES || shape.edges.length > MOST_ARROWS) return undefined;
  const labels = new Map(graph.nodes.map(({ id, label }) => [id, plainText(label)]));
  const names = shape.nodes.map(({ id }) => `${routine ? `${routine}.` : ''}${labels.get(id)}`);
  const { positions, curves } = placementOf(placement, names, routine);
  const centres =
    placed(shape, names, positions) ??
    arranged(shape, isDrawable(shape) ? bestIn(PAGE, await layOut(shape)) : undefined);
  return diagramFigure(graph, shape, route(shape, centres, curvingsOf(shape, names, curves)));
}

/** Undefined if it is too large to lay out. */
export async function draw(
  items: Item[],
  layOut: LayOut,
  placing: Placing,
): Promise<Figure | undefined> {
  const graph = graphOf(items);
  if (graph.isTree) return treeFigure(items);
  if (placing.placement)
    return asInEditor(graph, shapeOf(items), layOut, placing.placement, placing.routine);
  const shape = [shapeOf(placing.basis ?? items), shapeOf(items)].find(isDrawable);
  if (!shape) return undefined;
  const best = bestIn(PAGE, await layOut(shape));
  return diagramFigure(graph, shape, 'edges' in best ? best : route(shape, arranged(shape, best)));
}

export const routineOf = (panel: PanelInfo): string | undefined =>
  panel.kind === 'diagram' ? panel.routine : undefined;
