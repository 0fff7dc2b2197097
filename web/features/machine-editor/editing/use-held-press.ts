// An edit reaches the document only after the engine has answered. A press that comes before then,
// on Check, say, is held back and made again afterwards, so that it acts on the edited document.
import { useLayoutEffect, useRef } from 'preact/hooks';

/** After this, another press goes ahead instead: it may be meant to stop what keeps the engine busy. */
const PATIENCE_MS = 1500;
const FIELDS = 'textarea, select, input:not([type=checkbox], [type=radio], [type=file])';

/** Once what has changed is drawn, and its effects have run. */
export async function afterDrawing(): Promise<void> {
  for (let frames = 0; frames < 2; frames++)
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

interface Holding {
  holds(target: Element): boolean;
  /** Whether the press is still to be made. */
  finish(target: Element): Promise<boolean>;
}

export function useHeldPress(holding: Holding): void {
  const latest = useRef(holding);
  latest.current = holding;
  useLayoutEffect(() => {
    let held: MouseEvent | undefined;
    let replay: MouseEvent | undefined;
    // The focus stays for now. A closing keyboard would move the button from under the finger.
    const onMouseDown = (event: MouseEvent): void => {
      const target = event.target as Element;
      if (!target.matches(FIELDS) && latest.current.holds(target)) event.preventDefault();
    };
    const onClick = async (event: MouseEvent): Promise<void> => {
      const target = event.target as Element;
      if (event === replay || target.matches(FIELDS)) return;
      if (held && event.timeStamp - held.timeStamp > PATIENCE_MS) {
        held = undefined;
        return;
      }
      if (!held && !latest.current.holds(target)) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      if (held) return;
      held = event;
      const goesAhead = await latest.current.finish(target);
      await afterDrawing();
      if (held !== event) return;
      held = undefined;
      if (!goesAhead) return;
      replay = new MouseEvent('click', event);
      target.closest<HTMLElement>('button, a, summary, input')?.focus({ preventScroll: true });
      if (target.isConnected) target.dispatchEvent(replay);
    };
    const controller = new AbortController();
    const options = { capture: true, signal: controller.signal };
    document.addEventListener('mousedown', onMouseDown, options);
    document.addEventListener('click', onClick, options);
    return (): void => controller.abort();
  }, []);
}
