import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { Drawing, type DrawingProps } from '../diagram/Drawing.tsx';
import {
  isDrawable,
  type Layout,
  type Layouts,
  type Size,
  scaleToFit,
  shapeOf,
} from '../diagram/shape.ts';
import { useLayouts } from '../diagram/use-layouts.ts';
import type { Scene } from '../scene/view.ts';
import { MoveTable } from './MoveTable.tsx';
import { useSize, wantedRoom } from './use-size.ts';
import { Viewport } from './Viewport.tsx';
import './diagram.css';

const LARGEST_SCALE = 1.25;
/** Below this the labels are hard to read, so the diagram scrolls with the step instead. */
const LEGIBLE_SCALE = 0.58;
/** With this much width, one that scrolls anyway can afford to be larger. */
const WIDE_ROOM = 480;

/** Left to right is how textbooks draw, so turning it must gain a good deal. */
function bestLayout({ across, down }: Layouts, room: Size): Layout {
  if (!down) return across;
  const scale = scaleToFit(across, room, LARGEST_SCALE);
  const gain = scale < LEGIBLE_SCALE ? 1.05 : 1.25;
  return scale < 0.85 && scaleToFit(down, room, LARGEST_SCALE) > scale * gain ? down : across;
}

export function DiagramView({ scene }: { scene: Scene }): JSX.Element {
  const redrawn = scene.panel.kind === 'diagram' && scene.panel.redrawn;
  const tabled = scene.panel.kind === 'diagram' && scene.panel.tabled;
  const basis = redrawn ? scene.items : scene.ever;
  const shape = useMemo(() => shapeOf(basis), [basis]);
  const layouts = useLayouts(shape);
  const [room, roomRef] = useSize();
  const [asTable, setAsTable] = useState(false);
  const [zoomed, setZoomed] = useState<boolean>();

  const drawable = !shape.nodes.length || (isDrawable(shape) && layouts !== 'failed');
  // The room's height changes with the sentence below it, which must not turn the diagram.
  const layout = useMemo(
    () => (room && typeof layouts === 'object' ? bestLayout(layouts, room) : undefined),
    [layouts, room?.width],
  );
  const fit = layout && room ? scaleToFit(layout, room, LARGEST_SCALE) : 1;
  const enlarged = fit < 0.85 && (zoomed ?? fit < LEGIBLE_SCALE);
  // While Graphviz works on a new shape the last picture stays, so that typing does not flicker.
  const shown = useRef<DrawingProps | undefined>(undefined);
  const least = zoomed ? 1 : room && room.width > WIDE_ROOM ? 0.75 : LEGIBLE_SCALE;
  if (layout) shown.current = { shape, layout, scene, scale: enlarged ? least : fit };
  if (!shape.nodes.length) shown.current = undefined;

  return (
    <div
      class="diagram"
      ref={roomRef}
      style={wantedRoom(shown.current?.layout, room, least)}
      aria-busy={isDrawable(shape) && !layouts}
    >
      <div class="pane-tools">
        {!drawable && (
          <span>{layouts === 'failed' ? 'Could not draw it' : 'Too large to draw'}</span>
        )}
        {drawable && !asTable && fit < 0.85 && (
          <button type="button" class="quiet" onClick={() => setZoomed(!enlarged)}>
            {enlarged ? 'Fit' : 'Zoom'}
          </button>
        )}
        {drawable && !tabled && (
          <button type="button" class="quiet" onClick={() => setAsTable(!asTable)}>
            {asTable ? 'As diagram' : 'As table'}
          </button>
        )}
      </div>
      {drawable && !asTable ? (
        <Viewport scene={scene}>{shown.current && <Drawing {...shown.current} />}</Viewport>
      ) : (
        <MoveTable scene={scene} />
      )}
    </div>
  );
}
