// Gives a diagram or tree its geometry: the editor's, if its states were placed by hand.
import type { Item } from '../../wasm/index.ts';
import { isDrawable, type Layouts, type Shape, shapeOf } from '../diagram/shape.ts';
import type { Positions } from '../workbench/document.ts';
import { diagramFigure, type Figure, graphOf, treeFigure } from './figure.ts';

export type LayOut = (shape: Shape) => Promise<Layouts>;

/** Left to right is how textbooks draw, unless that would be shrunk past reading on a page. */
const WIDEST = 1300;

/** Undefined if it is too large to lay out. `basis` is all that the diagram ever holds. */
export async function draw(
  items: Item[],
  layOut: LayOut,
  { basis = items }: { basis?: Item[]; positions?: Positions },
): Promise<Figure | undefined> {
  const graph = graphOf(items);
  if (graph.isTree) return treeFigure(items);
  const shape = [shapeOf(basis), shapeOf(items)].find(isDrawable);
  if (!shape) return undefined;
  const [across, down] = await layOut(shape);
  const layout =
    across && down && across.width > Math.max(WIDEST, down.width, down.height / 1.3)
      ? down
      : across;
  return layout && diagramFigure(graph, shape, layout);
}
