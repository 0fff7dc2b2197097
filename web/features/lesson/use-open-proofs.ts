import { useLayoutEffect } from 'preact/hooks';
import { recall, remember } from '../../kit/routes/tab-state.ts';
import { conventions } from '../../kit/settings/conventions.ts';
import type { Lesson } from './types.ts';

/** Keeps proofs and answers unfolded through a reload, Back, and a change of notation. */
export function useOpenProofs(lesson: Lesson): void {
  useLayoutEffect(() => {
    const key = `unfolded/${lesson.title}`;
    const folds = [...document.querySelectorAll<HTMLDetailsElement>('.prose details')];
    for (const [index, fold] of folds.entries()) {
      const isOpen = recall<boolean>(`${key}/${index}`);
      if (isOpen) fold.open = true;
      fold.ontoggle = (): void => remember(`${key}/${index}`, fold.open);
    }
  }, [lesson, conventions.value]);
}
