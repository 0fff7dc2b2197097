// The second tap of a double tap must not press what the first one put under the finger.

const CONTROLS = 'button, a[href], summary, [role=button]';
/** Reading what has appeared and choosing it takes longer than this. */
const WITHIN_MS = 400;
/** How far the second tap may stray from the first, in pixels. */
const REACH = 32;

interface Tap {
  x: number;
  y: number;
  /** When it was lifted. */
  at: number;
  pressed: Element | null;
  /** The controls that were in sight around it, as they looked. */
  seen: Map<Element, string>;
}

/** What it says and whether it is open; and where it is, for a neighbour may slide under the finger. */
function lookOf(control: Element, pressed: Element | null): string {
  const { x, y } = control.getBoundingClientRect();
  return [
    control.getAttribute('aria-label') ?? control.textContent,
    control.getAttribute('aria-expanded') ?? control.closest('details')?.open,
    control !== pressed && [x, y],
  ].join();
}

const controlOf = (target: EventTarget | null): Element | null =>
  target instanceof Element ? target.closest(CONTROLS) : null;

function tapOf({ clientX: x, clientY: y, target }: MouseEvent): Tap {
  const steps = [-REACH, -REACH / 2, 0, REACH / 2, REACH];
  const around = steps.flatMap((dx) =>
    steps.map((dy) => document.elementFromPoint(x + dx, y + dy)),
  );
  const controls = [target, ...around].flatMap((each) => controlOf(each) ?? []);
  const pressed = controlOf(target);
  const seen = new Map(controls.map((control) => [control, lookOf(control, pressed)]));
  return { x, y, at: -Infinity, pressed, seen };
}

const follows = ({ clientX, clientY, timeStamp }: MouseEvent, first: Tap): boolean =>
  Math.hypot(clientX - first.x, clientY - first.y) <= REACH && timeStamp - first.at <= WITHIN_MS;

function isUnforeseen({ target }: MouseEvent, { seen, pressed }: Tap): boolean {
  const control = controlOf(target);
  return control ? seen.get(control) !== lookOf(control, pressed) : !!pressed;
}

function on<Type extends keyof WindowEventMap>(
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
): void {
  addEventListener(type, listener, true);
}

export function guardDoubleTaps(): void {
  let last: Tap | undefined;
  let isSwallowing = false;
  let isMouse = false;
  const press = (event: MouseEvent, isSecond: boolean): void => {
    isSwallowing = isSecond && !!last && isUnforeseen(event, last);
    if (!isSwallowing) last = tapOf(event);
  };
  on('pointerdown', (event) => {
    isMouse = event.pointerType === 'mouse';
    isSwallowing = false;
    if (!isMouse && event.isPrimary) press(event, !!last && follows(event, last));
  });
  // The system counts a mouse's clicks, at the pace that its user has set.
  on('mousedown', (event) => isMouse && press(event, event.detail > 1));
  on('pointerup', ({ timeStamp }) => {
    if (last && !isSwallowing) last.at = timeStamp;
  });
  for (const type of ['pointerdown', 'pointerup', 'mousedown', 'click', 'dblclick'] as const) {
    on(type, (event) => {
      // A click by a key, a script or a screen reader has no count.
      if (!isSwallowing || (type === 'click' && !event.detail)) return;
      if (isMouse && type === 'pointerup') return; // its pointerdown went through
      event.stopImmediatePropagation();
      event.preventDefault();
    });
  }
}
