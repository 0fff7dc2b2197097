import { computed } from '@preact/signals';
import { useMemo } from 'preact/hooks';
import { drafts } from './shelves.ts';

/** Plain data that is kept on the device, and shared with any other tab that shows it. */
export function useDraft<Draft>(id: string): [Draft | undefined, (draft?: Draft) => void] {
  // As text, so that a change to some other draft draws nothing here.
  const text = useMemo(() => computed(() => JSON.stringify(drafts.get(id)?.content)), [id]).value;
  const draft = useMemo(() => (text ? (JSON.parse(text) as Draft) : undefined), [text]);
  return [
    draft,
    (content): void => {
      drafts.set(id, content === undefined ? undefined : { at: Date.now(), content });
    },
  ];
}
