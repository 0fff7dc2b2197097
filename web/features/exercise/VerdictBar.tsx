// The foot of a card. After Check it holds the verdict at the bottom of the screen, under the task
// and the answer, however many remarks lie between them.
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import './exercise.css';

/** Selectors within the card. Of several matches, the task is the last and the answer the first. */
interface Parts {
  task: string;
  answer: string;
}

/** A canvas or a text box that is any lower is of no use. */
const LEAST_HEIGHT = 150;

/** Clear of the screen's edge. */
const MARGIN = 6;

const boxOf = (element: Element): DOMRect => element.getBoundingClientRect();

/** Scrolls the page no further than it must. Where both do not fit, the bottom is shown. */
function bringIntoSight(top: number, bottom: number): void {
  const shift = Math.max(bottom + MARGIN - innerHeight, Math.min(top - MARGIN, 0));
  const isStill = matchMedia('(prefers-reduced-motion: reduce)').matches;
  scrollBy({ top: shift, behavior: isStill ? 'auto' : 'smooth' });
}

/** Gives the part of the answer that it may have made lower. */
function showTogether(bar: HTMLElement, parts: Parts): HTMLElement | undefined {
  const task = [...(bar.parentElement?.querySelectorAll(parts.task) ?? [])].at(-1);
  const answer = bar.parentElement?.querySelector(parts.answer);
  const check = bar.querySelector('.primary');
  if (!task || !answer || !check) return undefined;
  if (boxOf(bar).left >= boxOf(answer).right) {
    const { top } = boxOf(task);
    const ofAnswer = Math.min(boxOf(answer).bottom, top + innerHeight - 2 * MARGIN);
    bringIntoSight(top, Math.max(boxOf(check).bottom, ofAnswer));
    return undefined;
  }
  bar.parentElement?.style.setProperty('--held', `${bar.offsetHeight}px`);
  // Buttons that wrap below Check may stay off the screen.
  bar.style.bottom = `${boxOf(check).bottom + MARGIN - boxOf(bar).bottom}px`;
  const bottom = (): number => boxOf(answer).bottom + boxOf(check).bottom - boxOf(bar).top + MARGIN;
  const excess = bottom() - boxOf(task).top + 2 * MARGIN - innerHeight;
  const pliant =
    answer.querySelector<HTMLElement>('.canvas, .grid-scroll, .text-field > textarea') ?? undefined;
  if (pliant && excess > 0)
    pliant.style.maxHeight = `${Math.max(pliant.offsetHeight - excess, LEAST_HEIGHT)}px`;
  bringIntoSight(boxOf(task).top, bottom());
  return pliant;
}

interface Props extends Parts {
  /** Each new value brings the verdict into sight. Absent while there is none. */
  shown?: unknown;
  children: ComponentChildren;
}

export function VerdictBar({ shown, children, ...parts }: Props): JSX.Element {
  const bar = useRef<HTMLDivElement>(null);
  const lowered = useRef<HTMLElement | undefined>(undefined);
  useLayoutEffect(() => {
    bar.current?.parentElement?.style.removeProperty('--held');
    if (shown && bar.current) lowered.current = showTogether(bar.current, parts);
    else lowered.current?.style.removeProperty('max-height');
  }, [shown]);
  return (
    <div ref={bar} class={shown ? 'verdict is-held' : 'verdict'}>
      {children}
    </div>
  );
}
