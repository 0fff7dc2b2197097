import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { plainText } from '../scene/typeset.ts';
import { MARKS_BY_STRENGTH, type Scene } from '../scene/view.ts';

type Range = [start: number, end: number];
const PADDING = 10;

const boxOf = (element: Element): DOMRect => element.getBoundingClientRect();

/** How far to scroll so that the first range shows, and as many of the others as fit with it. */
function shiftFor(ranges: Range[], [low, high]: Range): number {
  let [start, end] = ranges[0] ?? [low, high];
  for (const [from, to] of ranges) {
    if (Math.max(end, to) - Math.min(start, from) > high - low) continue;
    [start, end] = [Math.min(start, from), Math.max(end, to)];
  }
  const padding = Math.max(0, Math.min(PADDING, (high - low - (end - start)) / 2));
  if (start - padding < low) return start - padding - low;
  return end + padding > high ? Math.min(end + padding - high, start - low) : 0;
}

/** Pins the nearest marked row beyond each edge to that edge, and gives the room that is left. */
function pinStrays(marked: Element[], [low, high]: Range, shift: number): Range {
  const rows = marked
    .flatMap((element) => element.closest('.sheet:not(.triangle) tr') ?? [])
    .map((row) => ({ row, box: boxOf(row) }))
    .sort((a, b) => a.box.top - b.box.top);
  const above = rows.filter(({ box }) => box.top - shift < low - 1).at(-1);
  const below = rows.find(({ box }) => box.bottom - shift > high + 1);
  for (const stray of [above, below]) stray?.row.setAttribute('data-pinned', '');
  return [low + (above?.box.height ?? 0), high - (below?.box.height ?? 0)];
}

/** Scrolls the panel alone: the page must not move under the reader. */
function follow(viewport: HTMLElement): void {
  for (const row of viewport.querySelectorAll('[data-pinned]')) row.removeAttribute('data-pinned');
  const { scrollWidth, clientWidth, scrollHeight, clientHeight } = viewport;
  if (scrollWidth <= clientWidth && scrollHeight <= clientHeight) return;
  const marked = MARKS_BY_STRENGTH.flatMap((mark) => [
    ...viewport.querySelectorAll(`[data-mark="${mark}"]:not(thead *, tfoot *)`),
  ]);
  const tappable = viewport.querySelectorAll('[data-pick]');
  const wanted = [...marked, ...tappable].slice(0, 60);
  if (!wanted.length) return;
  const { left, top } = boxOf(viewport);
  // A table's headings stay in place, and hide what scrolls under them.
  const heading = viewport.querySelector('thead')?.clientHeight ?? 0;
  const footing = viewport.querySelector('tfoot')?.clientHeight ?? 0;
  const margin = viewport.querySelector('tbody th')?.clientWidth ?? 0;
  viewport.style.setProperty('--heading', `${heading}px`);
  const heights = wanted.map(boxOf).map((box): Range => [box.top, box.bottom]);
  const widths = wanted
    .filter((element) => !element.matches('tbody th'))
    .map(boxOf)
    .map((box): Range => [box.left, box.right]);
  const whole: Range = [top + heading, top + clientHeight - footing];
  const room = pinStrays(marked.slice(0, 60), whole, shiftFor(heights, whole));
  viewport.scrollBy({
    left: widths.length ? shiftFor(widths, [left + margin, left + clientWidth]) : 0,
    top: shiftFor(heights, room),
  });
}

/** A panel's scrolling area, which keeps the step's marks in sight. */
export function Viewport(props: { scene: Scene; children: ComponentChildren }): JSX.Element {
  const viewport = useRef<HTMLDivElement>(null);
  const followed = useRef<unknown[]>([]);
  useLayoutEffect(() => {
    const element = viewport.current;
    if (!element) return;
    // Not on every render: picking an answer must leave the reader's own scrolling alone.
    const state = [
      [...props.scene.marks, ...props.scene.picks.keys()].join(),
      element.scrollWidth,
      element.scrollHeight,
    ];
    if (state.some((part, index) => part !== followed.current[index])) follow(element);
    followed.current = state;
  });
  // A pane gives up room to a longer sentence, and to the on-screen keyboard.
  useLayoutEffect(() => {
    const element = viewport.current;
    if (!element) return undefined;
    const observer = new ResizeObserver(() => follow(element));
    observer.observe(element);
    return (): void => observer.disconnect();
  }, []);
  return (
    // biome-ignore lint/a11y/useSemanticElements: a landmark per panel would drown the page's own
    <div
      ref={viewport}
      class="viewport shaded"
      role="group"
      aria-label={plainText(props.scene.panel.title)}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
      tabIndex={0}
    >
      {props.children}
    </div>
  );
}
