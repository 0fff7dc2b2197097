// Where the student stopped reading.

import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { LAST_PLACE, places } from '../../kit/records/shelves.ts';
import { withOwnSigns } from '../../kit/settings/conventions.ts';
import { lessonNamed } from '../lesson/lessons.ts';
import { lessonHolding } from '../lesson/moved-blocks.ts';

const SETTLE_MS = 300;

export function useKeptPlace(lesson: string | undefined): void {
  useEffect(() => {
    if (!lesson) return undefined;
    const keep = (): void => {
      const block = [...document.querySelectorAll('.block')].findLast(
        (each) => each.getBoundingClientRect().top < innerHeight / 2,
      );
      places.set(LAST_PLACE, { at: Date.now(), lesson, block: block?.id });
    };
    let timer = setTimeout(keep, SETTLE_MS);
    const keepSoon = (): void => {
      clearTimeout(timer);
      timer = setTimeout(keep, SETTLE_MS);
    };
    addEventListener('scroll', keepSoon, { passive: true });
    return (): void => {
      clearTimeout(timer);
      removeEventListener('scroll', keepSoon);
    };
  }, [lesson]);
}

export function CarryOn(): JSX.Element | null {
  const place = places.get(LAST_PLACE);
  const lesson = lessonNamed(lessonHolding(place?.block) ?? place?.lesson);
  if (!place || !lesson) return null;
  return (
    <p>
      Carry on where you stopped:{' '}
      <a href={`#/lesson/${lesson.id}${place.block ? `/${place.block}` : ''}`}>
        {withOwnSigns(lesson.title)}
      </a>
    </p>
  );
}
