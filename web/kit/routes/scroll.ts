// Where a page opens: at the reader's old place, else at the part that the address names, else at
// the top. Content arrives late and changes height, so a place is an element and not a pixel, and
// it is held in position until the reader acts.
import { useLayoutEffect } from 'preact/hooks';
import { route, visit } from './route.ts';
import { recall, remember } from './tab-state.ts';

/** Names of elements, each with its distance from the window's top. The first one found counts. */
type Place = [name: string, top?: number][];

const LANDMARKS = 'main :is(.block, .card, h2, h3, p, li):not(.block *, .card *)';
const ACTS = ['wheel', 'touchmove', 'pointerup', 'click', 'keydown'];

/** By id, or else by opening words. A card's words change as it is used. */
function landmarks(): Map<string, Element> {
  const named = new Map<string, Element>();
  for (const element of document.querySelectorAll(LANDMARKS)) {
    if (!element.clientHeight || element.closest('details:not([open])')) continue;
    const words = element.matches('.block, .card') ? '' : element.textContent?.slice(0, 24);
    let name = element.id || `${element.tagName} ${words}`;
    while (named.has(name)) name += '+';
    named.set(name, element);
  }
  return named;
}

function placeNow(): Place {
  if (!scrollY) return [];
  return [...landmarks()]
    .filter(([, element]) => element.getBoundingClientRect().bottom > 0)
    .slice(0, 4)
    .map(([name, element]) => [name, element.getBoundingClientRect().top]);
}

const keptPlace = (): Place | undefined => recall(`place/${visit.peek()}`);

/** Empty for the top of the page. */
export function openingPlace(): Place {
  const current = route.peek();
  const linked = current.page === 'lesson' && current.block;
  return keptPlace() ?? (linked ? [[linked]] : []);
}

/** Whether the page has yet to reach its place, so that leaving now must not overwrite it. */
let isOnItsWay = false;

/** For a screen reader, and for the next Tab. */
function readOnFrom(element: HTMLElement): void {
  element.tabIndex = -1;
  element.focus({ preventScroll: true });
  element.addEventListener('blur', () => element.removeAttribute('tabindex'), { once: true });
}

/** Returns the way to let go. */
function hold(place: Place, takesFocus: boolean): () => void {
  const page = document.documentElement;
  let expected = 0;
  const align = (): void => {
    const reachable = Math.max(0, Math.min(expected, page.scrollHeight - innerHeight));
    // Such as by the scroll bar or a screen reader, which send no other sign.
    if (scrollY > expected + 2 || scrollY < reachable - 2) {
      letGo();
      return;
    }
    const named = landmarks();
    for (const [name, top] of place) {
      const element = document.getElementById(name) ?? named.get(name);
      if (!element) continue;
      if (top === undefined) element.scrollIntoView();
      else scrollBy(0, element.getBoundingClientRect().top - top);
      expected = scrollY;
      if (isOnItsWay && takesFocus) readOnFrom(element as HTMLElement);
      isOnItsWay = false;
      break;
    }
  };
  const observer = new ResizeObserver(align);
  const letGo = (): void => {
    observer.disconnect();
    page.style.overflowAnchor = '';
    for (const act of ACTS) removeEventListener(act, letGo, true);
  };
  // The browser's own anchoring would pass for the reader's scrolling.
  page.style.overflowAnchor = 'none';
  for (const act of ACTS) addEventListener(act, letGo, { capture: true, passive: true });
  observer.observe(document.body);
  return letGo;
}

export function useScrollPlace(): void {
  const shown = visit.value;
  useLayoutEffect(() => {
    history.scrollRestoration = 'manual';
    scrollTo(0, 0);
    const place = openingPlace();
    isOnItsWay = place.length > 0;
    const letGo = isOnItsWay ? hold(place, !keptPlace()) : undefined;
    const keep = (): void => {
      if (scrollY || !isOnItsWay) remember(`place/${shown}`, placeNow());
    };
    // At a change of address the old page is still there to be measured, but only until it is drawn.
    const stopWatching = visit.subscribe((next) => next !== shown && keep());
    // A phone may discard a hidden tab with no further event.
    const leavings = ['pagehide', 'visibilitychange'];
    for (const leaving of leavings) addEventListener(leaving, keep);
    return (): void => {
      letGo?.();
      stopWatching();
      for (const leaving of leavings) removeEventListener(leaving, keep);
    };
  }, [shown]);
}
