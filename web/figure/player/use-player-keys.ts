import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Playback } from './use-playback.ts';

function isInMidScreen(element: Element): boolean {
  const { top, bottom } = element.getBoundingClientRect();
  return top < innerHeight / 2 && bottom > innerHeight / 2;
}

function keepsKey(target: Element, key: string): boolean {
  if (target.matches('input[type=range]')) return key !== ' ';
  if (target.matches('input, textarea, select')) return true;
  if (key === ' ') return target.matches('button, summary, a');
  return target.matches('.viewport') && target.scrollWidth > target.clientWidth;
}

/**
 * The keys drive the player that has the focus. With the focus in none, the left and right arrows
 * drive the one in mid-screen; Space, Home and End are then left to scroll the page.
 */
export function usePlayerKeys(player: RefObject<HTMLElement | null>, playback: Playback): void {
  useLayoutEffect(() => {
    const { index, goTo, toggle } = playback;
    const actions: Record<string, () => void> = {
      ArrowLeft: () => goTo(index - 1),
      ArrowRight: () => goTo(index + 1),
      Home: () => goTo(-Infinity),
      End: () => goTo(Infinity),
      ' ': toggle,
    };
    const onKey = (event: KeyboardEvent): void => {
      const [action, target] = [actions[event.key], event.target as Element];
      const card = player.current?.closest('.walkthrough');
      if (!action || !card || event.altKey || event.ctrlKey || event.metaKey) return;
      const focused = target.closest('.walkthrough');
      const mine = focused
        ? focused === card
        : event.key.startsWith('Arrow') && isInMidScreen(card);
      if (!mine || keepsKey(target, event.key)) return;
      event.preventDefault();
      action();
    };
    document.addEventListener('keydown', onKey);
    return (): void => document.removeEventListener('keydown', onKey);
  }, [player, playback]);
}
