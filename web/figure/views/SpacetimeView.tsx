import { signal } from '@preact/signals';
import type { JSX, TargetedPointerEvent } from 'preact';
import { useContext, useLayoutEffect, useRef } from 'preact/hooks';
import type { Scene } from '../scene/view.ts';
import { LARGEST_CELL, layOut, paint } from './spacetime.ts';
import { Travel } from './travel.ts';
import { useSize } from './use-size.ts';
import './tape.css';

const SHADES = 8;

const darkness = matchMedia('(prefers-color-scheme: dark)');
const dark = signal(darkness.matches);
darkness.addEventListener('change', () => {
  dark.value = darkness.matches;
});

/** A row for each move, or a sample of them. Dragging along it travels through the run. */
export function SpacetimeView({ scene: { panel } }: { scene: Scene }): JSX.Element {
  const travel = useContext(Travel);
  const rows = travel?.rows ?? (panel.kind === 'spacetime' ? panel.rows : []);
  const [room, roomRef] = useSize();
  const canvas = useRef<HTMLCanvasElement>(null);
  const [first, last] = [rows[0]?.move ?? 0, rows.at(-1)?.move ?? 0];
  const count = last - first + 1;
  const width = Math.min(room?.width ?? 0, layOut(rows).columns * LARGEST_CELL);
  const height = Math.min(room?.height ?? 0, count * LARGEST_CELL);

  useLayoutEffect(() => {
    if (!canvas.current) return;
    canvas.current.width = Math.round(width * devicePixelRatio);
    canvas.current.height = Math.round(height * devicePixelRatio);
    const style = getComputedStyle(canvas.current);
    paint(canvas.current, rows, {
      shades: Array.from({ length: SHADES }, (_, i) => style.getPropertyValue(`--shade-${i}`)),
      head: style.getPropertyValue('--ink'),
    });
  }, [rows, width, height, dark.value]);

  const scrub = (event: TargetedPointerEvent<HTMLElement>): void => {
    const picture = event.currentTarget;
    if (event.type === 'pointerdown' && event.button === 0)
      picture.setPointerCapture(event.pointerId);
    if (!picture.hasPointerCapture(event.pointerId)) return;
    const share = (event.clientY - picture.getBoundingClientRect().top) / height;
    travel?.goTo(first + Math.floor(share * count));
  };
  const share = (moves: number): string => `${(100 * moves) / count}%`;

  return (
    <div class="spacetime" ref={roomRef}>
      <div
        class="picture"
        style={{ width: `${width}px`, height: `${height}px` }}
        onPointerDown={scrub}
        onPointerMove={scrub}
      >
        <canvas
          ref={canvas}
          role="img"
          aria-label="The tape at each move, from top to bottom, with a mark for the head"
        />
        {travel && (
          <>
            <input
              type="range"
              aria-label="Move in the picture"
              aria-valuetext={travel.whereabouts}
              min={first}
              max={travel.moves + 1}
              value={travel.position}
              onInput={(event) => travel.goTo(event.currentTarget.valueAsNumber)}
            />
            <span
              class="present"
              style={{ top: share(Math.min(travel.position, last) - first), height: share(1) }}
            />
          </>
        )}
      </div>
    </div>
  );
}
