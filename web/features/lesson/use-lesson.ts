import { useLayoutEffect, useState } from 'preact/hooks';
import type { Lesson, LessonEntry } from './types.ts';

/** Undefined while it is being fetched. */
export function useLesson(entry: LessonEntry | undefined): Lesson | 'failed' | undefined {
  const [settled, setSettled] = useState<{ entry: LessonEntry; lesson: Lesson | 'failed' }>();
  useLayoutEffect(() => {
    entry?.load().then(
      (lesson) => setSettled({ entry, lesson }),
      () => setSettled({ entry, lesson: 'failed' }),
    );
  }, [entry]);
  return settled?.entry === entry ? settled?.lesson : undefined;
}
