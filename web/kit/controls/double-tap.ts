// The second tap of a double tap must not press what the first one put under the finger.

const CONTROLS = 'button, a[href], summary, [role=button]';
/** Reading what has appeared and choosing it takes longer than this. */
const WITHIN_MS = 450;
/** How far the second press may stray from the first, in pixels. */
const REACH = { touch: 32, mouse: 4 };

interface Tap {
  x: number;
  y: number;
  reach: number;
  at: number;
  wasOnControl: boolean;
  /** The controls that were in sight around it, with their labels. */
  seen: Map<Element, string>;
}

const labelOf = (control: Element): string =>
  control.getAttribute('aria-label') ?? control.textContent;

const controlOf = (target: EventTarget | null): Element | null =>
  target instanceof Element ? target.closest(CONTROLS) : null;

function tapOf({ clientX: x, clientY: y, pointerType, target }: PointerEvent): Tap {
  const reach = pointerType === 'mouse' ? REACH.mouse : REACH.touch;
  const steps = [-reach, 0, reach];
  const around = steps.flatMap((dx) =>
    steps.map((dy) => document.elementFromPoint(x + dx, y + dy)),
  );
  const controls = [target, ...around].flatMap((each) => controlOf(each) ?? []);
  const seen = new Map(controls.map((control) => [control, labelOf(control)]));
  return { x, y, reach, at: 0, wasOnControl: !!controlOf(target), seen };
}

function isStray({ clientX, clientY, timeStamp, target }: PointerEvent, first: Tap): boolean {
  const isNear = Math.hypot(clientX - first.x, clientY - first.y) <= first.reach;
  if (!isNear || timeStamp - first.at > WITHIN_MS) return false;
  const control = controlOf(target);
  return control ? first.seen.get(control) !== labelOf(control) : first.wasOnControl;
}

export function guardDoubleTaps(): void {
  let last: Tap | undefined;
  let isSwallowing = false;
  const swallow = (event: UIEvent): void => {
    if (!isSwallowing) return;
    event.stopImmediatePropagation();
    event.preventDefault();
  };
  const on = <Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
  ): void => addEventListener(type, listener, { capture: true, passive: false });

  on('pointerdown', (event) => {
    isSwallowing = event.isPrimary && !!last && isStray(event, last);
    if (!isSwallowing) last = tapOf(event);
  });
  on('pointerup', ({ timeStamp }) => {
    if (last && !isSwallowing) last.at = timeStamp;
  });
  // Only a pointer's own click is swallowed, not one by a key, a script or a screen reader.
  on('click', ({ detail }) => {
    isSwallowing &&= detail > 0;
  });
  for (const type of ['pointerdown', 'pointerup', 'mousedown', 'click', 'dblclick'] as const)
    on(type, swallow);
}
