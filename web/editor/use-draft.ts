import { useState } from 'preact/hooks';

const drafts = new Map<string, unknown>();

/** State that outlives its component, so that work survives a look at another example or lesson. */
export function useDraft<Draft>(id: string): [Draft | undefined, (draft?: Draft) => void] {
  const [draft, setDraft] = useState(drafts.get(id) as Draft | undefined);
  return [
    draft,
    (changed): void => {
      drafts.set(id, changed);
      setDraft(changed);
    },
  ];
}
