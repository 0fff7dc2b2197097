import type { RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Size } from '../diagram/shape.ts';

/** The size of the element that is given the ref, once it has one. */
export function useSize(): [Size | undefined, RefObject<HTMLDivElement | null>] {
  const ref = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<Size>();
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return undefined;
    const measure = (): void => {
      const { clientWidth: width, clientHeight: height } = element;
      setSize((last) =>
        last?.width === width && last.height === height ? last : { width, height },
      );
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return (): void => observer.disconnect();
  }, []);
  return [size, ref];
}

const AMPLE_SCALE = 0.9;

/** The style by which a drawing asks its pane for height. It is drawn at `least` scale or more. */
export function wantedRoom(
  drawing: Size | undefined,
  room: Size | undefined,
  least: number,
): Record<string, string> {
  if (!drawing || !room) return {};
  const scale = Math.max(Math.min(room.width / drawing.width, AMPLE_SCALE), least);
  return { '--wanted': `${Math.ceil(drawing.height * scale) + 1}px` };
}
