// Keeps a form next to the part of the diagram that it edits, and both in sight.
import type { RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Size } from '../../../figure/diagram/shape.ts';

const WIDTH = 320;
/** From the middle of a state or a label, to what must not cover it. */
const GAP = 34;
/** The canvas has its tools there. */
const TOOLS = 40;

/** In the canvas's frame. */
export interface Beside {
  x: number;
  /** The heights of what is to stay in sight. */
  clearOf: number[];
  room: Size;
  panDown(pixels: number): void;
}

/** As little as brings that stretch of the window above a phone's keyboard. */
function scrollToShow(top: number, bottom: number): void {
  const { offsetTop = 0, height = innerHeight } = visualViewport ?? {};
  const [above, below] = [top - offsetTop, bottom + 4 - offsetTop - height];
  const by = Math.max(Math.min(above, 0), below);
  if (by) scrollBy({ top: by, behavior: 'instant' });
}

/** Gives the form's style. It makes room again whenever its `content` changes. */
export function useBeside(
  form: RefObject<HTMLElement | null>,
  { x, clearOf, room, panDown }: Beside,
  content: unknown,
): Record<string, string> {
  const heights = clearOf.map((y) => Math.max(0, Math.min(room.height, y)));
  const [top, bottom] = [Math.min(...heights) - GAP, Math.max(...heights) + GAP];
  const [isBelow] = useState(room.height - bottom >= top - TOOLS);
  const panned = useRef(0);
  const show = useRef(() => {});
  show.current = (): void => {
    const { current: element } = form;
    if (!element?.contains(document.activeElement)) return;
    const box = element.getBoundingClientRect();
    if (isBelow) scrollToShow(box.top - (bottom - top), box.bottom);
    else scrollToShow(box.top, box.bottom + (bottom - top));
  };

  useLayoutEffect(() => {
    const height = (form.current?.offsetHeight ?? 0) + 4;
    const [lacking, spare] = isBelow
      ? [bottom + height - room.height, top - TOOLS]
      : [height - top, room.height - bottom];
    const shift = Math.min(lacking, spare);
    if (shift > 0) {
      panned.current += isBelow ? -shift : shift;
      panDown(isBelow ? -shift : shift);
    }
    const frame = requestAnimationFrame(() => show.current());
    return (): void => cancelAnimationFrame(frame);
  }, [content]);
  useLayoutEffect(() => {
    const controller = new AbortController();
    const later = (): void => void requestAnimationFrame(() => show.current());
    visualViewport?.addEventListener('resize', later, { signal: controller.signal });
    form.current?.addEventListener('focusin', later, { signal: controller.signal });
    return (): void => {
      controller.abort();
      if (panned.current) panDown(-panned.current);
    };
  }, []);

  const width = Math.min(WIDTH, room.width - 8);
  return {
    width: `${width}px`,
    left: `${Math.max(4, Math.min(room.width - width - 4, x - width / 2))}px`,
    ...(isBelow ? { top: `${bottom}px` } : { bottom: `${room.height - top}px` }),
  };
}
