// Panning and zooming. The page keeps the wheel and a single finger, so that it can always scroll.
import { select } from 'd3-selection';
import { type D3ZoomEvent, ZoomTransform, zoom, zoomIdentity } from 'd3-zoom';
import type { RefObject } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Box } from '../../../figure/diagram/crowd.ts';
import type { Point } from '../../../figure/diagram/shape.ts';
import { type Size, scaleToFit } from '../../../figure/diagram/shape.ts';

const [LEAST_SCALE, FITTED_SCALE, MOST_SCALE] = [0.05, 1.2, 3];
/** The top has the tools. */
const MARGIN = { side: 14, top: 50 };

export interface Camera {
  transform: ZoomTransform;
  /** The part of the diagram that is in sight. */
  area: Box;
  /** From the window's pixels to the diagram's. */
  pointOf(event: { clientX: number; clientY: number }): Point;
  /** It keeps the whole diagram in sight until it is moved or held. */
  fit(): void;
  hold(): void;
  zoomBy(factor: number): void;
  panBy(x: number, y: number): void;
  reveal(point: Point): void;
}

function fitting(bounds: Box, { width, height }: Size, top: number): ZoomTransform {
  const [across, down] = [width - 2 * MARGIN.side, height - top - MARGIN.side];
  const fits = scaleToFit(bounds, { width: across, height: down }, width < 480 ? 1 : FITTED_SCALE);
  const scale = Math.max(fits, LEAST_SCALE);
  // A first state stands to the left, where a machine begins.
  const middle = bounds.width && bounds.width < 90 ? width / 6 : width / 2;
  return new ZoomTransform(scale, middle - bounds.x * scale, top + down / 2 - bounds.y * scale);
}

export function useCamera(
  svg: RefObject<SVGSVGElement | null>,
  room: Size | undefined,
  bounds: Box | undefined,
  isActive: boolean,
): Camera {
  const [own, setOwn] = useState<ZoomTransform>();
  const behaviour = useMemo(
    () =>
      zoom<SVGSVGElement, unknown>()
        .scaleExtent([LEAST_SCALE, MOST_SCALE])
        .touchable(true)
        // A pinch on a trackpad comes as the wheel with Ctrl.
        .filter((event) =>
          event.type === 'wheel' ? event.ctrlKey || event.metaKey : event.touches?.length > 1,
        )
        .wheelDelta(({ deltaY }: WheelEvent) => Math.max(-0.25, Math.min(0.25, -deltaY / 60)))
        .on('zoom', (event: D3ZoomEvent<SVGSVGElement, unknown>) => {
          if (event.sourceEvent) setOwn(event.transform);
        }),
    [],
  );
  const fitted = useMemo(
    () =>
      bounds && room ? fitting(bounds, room, isActive ? MARGIN.top : MARGIN.side) : zoomIdentity,
    [bounds, room, isActive],
  );
  const transform = own ?? fitted;
  const latest = useRef(transform);
  latest.current = transform;

  useLayoutEffect(() => {
    setOwn(undefined);
    if (!svg.current || !isActive) return undefined;
    const canvas = select(svg.current).call(behaviour);
    return (): void => void canvas.on('.zoom', null);
  }, [isActive, room?.width]);
  // Where d3 keeps it. Its own setter would restart a pinch that is under way.
  useLayoutEffect(() => {
    select(svg.current).property('__zoom', transform);
  }, [transform]);

  const { width = 0, height = 0 } = room ?? {};
  // A canvas that gives up room to a verdict would cut the diagram off. One that grows moves nothing.
  const lastHeight = useRef(height);
  useLayoutEffect(() => {
    if (height < lastHeight.current) setOwn(undefined);
    lastHeight.current = height;
  }, [height]);
  const move = (to: ZoomTransform): void => {
    latest.current = to;
    setOwn(to);
  };
  const panBy = (x: number, y: number): void =>
    move(new ZoomTransform(latest.current.k, latest.current.x + x, latest.current.y + y));
  const [x, y] = transform.invert([width / 2, (height + MARGIN.top) / 2]);
  return {
    transform,
    area: { x, y, width: width / transform.k, height: (height - MARGIN.top) / transform.k },
    pointOf({ clientX, clientY }) {
      const { left = 0, top = 0 } = svg.current?.getBoundingClientRect() ?? {};
      return {
        x: latest.current.invertX(clientX - left),
        y: latest.current.invertY(clientY - top),
      };
    },
    fit: () => setOwn(undefined),
    hold: () => move(latest.current),
    zoomBy(factor) {
      const scale = Math.max(LEAST_SCALE, Math.min(MOST_SCALE, transform.k * factor));
      move(new ZoomTransform(scale, width / 2 - x * scale, (height + MARGIN.top) / 2 - y * scale));
    },
    panBy,
    reveal(point) {
      const [left, top] = latest.current.apply([point.x, point.y]);
      const shift = (at: number, low: number, high: number): number =>
        at < low ? low + 30 - at : at > high ? high - 30 - at : 0;
      const [across, down] = [shift(left, 10, width - 10), shift(top, MARGIN.top, height - 10)];
      if (across || down) panBy(across, down);
    },
  };
}
