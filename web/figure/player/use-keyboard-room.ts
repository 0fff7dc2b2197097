import type { RefObject } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';

/**
 * The height that the on-screen keyboard leaves to a player in which an answer is being typed, if
 * that is less than its own. No CSS unit knows it: the keyboard covers the page without resizing it.
 */
export function useKeyboardRoom(player: RefObject<HTMLElement | null>): number | undefined {
  const [height, setHeight] = useState<number>();
  useEffect(() => {
    const measure = (): void => {
      const room = player.current?.parentElement;
      const left = visualViewport ? visualViewport.height * visualViewport.scale : innerHeight;
      const isTyping = room?.querySelector('.answer input:focus') && left < room.clientHeight;
      setHeight(isTyping ? Math.floor(left) : undefined);
    };
    // Not on a change of focus, which would move Check away between the press and the release.
    visualViewport?.addEventListener('resize', measure);
    return (): void => visualViewport?.removeEventListener('resize', measure);
  }, []);
  useLayoutEffect(() => {
    const element = player.current;
    if (!height || !element) return undefined;
    scrollBy(
      0,
      element.getBoundingClientRect().top + scrollY - (visualViewport?.pageTop ?? scrollY),
    );
    return (): void => element.parentElement?.scrollIntoView({ block: 'nearest' });
  }, [height]);
  return height;
}
