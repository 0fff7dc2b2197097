// What one finger or the mouse does on the diagram: a tap, a double tap, or a drag.
import type { JSX, RefObject } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Point } from '../../../figure/diagram/shape.ts';
import type { Camera } from './use-camera.ts';

/** What an element's `data-grip` says: a part, a label, the knob for a new arrow, an arrow's end. */
export type GripKind = 'state' | 'arrow' | 'label' | 'knob' | 'from' | 'to';

export interface Grip {
  kind: GripKind;
  /** Of the part that it belongs to. */
  id: string;
}

export interface Drag extends Grip {
  start: Point;
  now: Point;
}

export interface Gestures {
  /** The id of the selected part. */
  selected?: string;
  /** Gives what a second tap would do, if anything. */
  onTap(grip: Grip | undefined, at: Point): (() => void) | undefined;
  /** Without a drag, it is over or was broken off. */
  onDrag(drag?: Drag): void;
  onDrop(drag: Drag): void;
}

export function gripAt(target: EventTarget | null): Grip | undefined {
  const { grip, id } = (target as Element).closest<SVGElement>('[data-grip]')?.dataset ?? {};
  return grip && id ? { kind: grip as GripKind, id } : undefined;
}

/** Arrows lie all over a diagram, and a finger that lands on one by chance means to scroll. */
function draggedBy(event: PointerEvent, selected?: string): Grip | undefined {
  const grip = gripAt(event.target);
  if (grip?.kind === 'state' && event.shiftKey) return { ...grip, kind: 'knob' };
  const isArrow = grip?.kind === 'arrow' || grip?.kind === 'label';
  return isArrow && event.pointerType !== 'mouse' && grip.id !== selected ? undefined : grip;
}

const DOUBLE_TAP_MS = 400;
const apart = (a: MouseEvent, b: MouseEvent): number =>
  Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);

interface Press {
  first: PointerEvent;
  last: PointerEvent;
  start: Point;
  /** Absent if dragging pans. */
  grip?: Grip;
  hasMoved?: boolean;
}

export function useGestures(
  svg: RefObject<SVGSVGElement | null>,
  camera: Camera,
  { selected, onTap, onDrag, onDrop }: Gestures,
): JSX.IntrinsicElements['svg'] {
  const press = useRef<Press | undefined>(undefined);
  const lastTap = useRef<{ event: MouseEvent; again?: () => void } | undefined>(undefined);
  const droppedAt = useRef(-Infinity);
  const pressed = useRef<Grip | undefined>(undefined);

  // Not `touch-action`, which Safari ignores on the parts of a drawing.
  useEffect(() => {
    const holdPage = (event: TouchEvent): void => {
      const isDragging =
        event.type === 'touchmove' ? press.current?.grip : event.timeStamp - droppedAt.current < 20;
      if (isDragging && event.cancelable) event.preventDefault();
    };
    const controller = new AbortController();
    // At the end too, or a quick drag would count as a fling, which swallows the next tap.
    for (const type of ['touchmove', 'touchend'] as const)
      svg.current?.addEventListener(type, holdPage, { passive: false, signal: controller.signal });
    // A press elsewhere comes between two taps, however quick.
    const forget = ({ target }: Event): void => {
      if (!svg.current?.contains(target as Node)) lastTap.current = undefined;
    };
    document.addEventListener('pointerdown', forget, { signal: controller.signal });
    return (): void => controller.abort();
  }, []);

  const breakOff = (): void => {
    press.current = undefined;
    onDrag();
  };
  return {
    onPointerDown(event) {
      if (!event.isPrimary || event.button) return breakOff(); // a second finger makes it a pinch
      pressed.current = gripAt(event.target);
      const grip = draggedBy(event, selected);
      press.current = { first: event, last: event, start: camera.pointOf(event), grip };
    },
    onPointerMove(event) {
      const held = press.current;
      if (held?.first.pointerId !== event.pointerId) return;
      if (!event.buttons) return breakOff();
      if (!held.hasMoved && apart(event, held.first) < (event.pointerType === 'mouse' ? 4 : 9))
        return;
      if (!held.hasMoved) svg.current?.setPointerCapture(event.pointerId);
      if (held.grip) onDrag({ ...held.grip, start: held.start, now: camera.pointOf(event) });
      else camera.panBy(event.clientX - held.last.clientX, event.clientY - held.last.clientY);
      press.current = { ...held, last: event, hasMoved: true };
    },
    onPointerUp(event) {
      const { grip, start, hasMoved } = press.current ?? {};
      breakOff();
      if (hasMoved) [droppedAt.current, lastTap.current] = [event.timeStamp, undefined];
      if (hasMoved && grip && start) onDrop({ ...grip, start, now: camera.pointOf(event) });
    },
    onPointerCancel: breakOff,
    // A click, since that is all that a screen reader sends.
    onClick(event) {
      if (event.timeStamp - droppedAt.current < 20) return;
      const last = lastTap.current;
      const isDouble =
        last &&
        event.timeStamp - last.event.timeStamp < DOUBLE_TAP_MS &&
        apart(event, last.event) < 16;
      // The first tap says what the second does, since by then something else may be under it.
      if (isDouble) last.again?.();
      // A press selects, and if a handle then appears under it, the click is on neither.
      const grip = gripAt(event.target) ?? pressed.current;
      const again = isDouble ? undefined : onTap(grip, camera.pointOf(event));
      lastTap.current = { event, again };
    },
  };
}
