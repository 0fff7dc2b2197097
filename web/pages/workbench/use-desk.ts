import { type Desk, desks } from '../../features/library/shelves.ts';
import { useTabState } from '../../kit/routes/tab-state.ts';

/** It names every field, so that spreading it over a desk leaves nothing of another tab's. */
const ownPart = ({ view, unfinished, task, other }: Desk): Desk => ({
  view,
  unfinished,
  task,
  other,
});

/** Stepping through an operation must not put back options that another tab has typed over. */
function withNewerOptions({ task }: Desk, own: Desk, stored: Desk): Desk {
  if (!task || task.options !== own.task?.options || task.op !== stored.task?.op) return {};
  return { task: { ...task, options: stored.task.options } };
}

/**
 * What is typed beside a document shows in every tab. The view and the open operation are each
 * tab's own, and the last to change one says how it opens next time. A tab writes only what it changes.
 */
export function useDesk(id: string): [Desk, (changes: Desk | ((desk: Desk) => Desk)) => void] {
  const shared = desks.get(id) ?? {};
  const [own, setOwn] = useTabState(`desk/${id}`, ownPart(shared));
  return [
    { ...shared, ...ownPart(own) },
    (change): void =>
      setOwn((last) => {
        const stored = desks.peek(id) ?? {};
        const changes =
          typeof change === 'function' ? change({ ...stored, ...ownPart(last) }) : change;
        desks.set(id, { ...stored, ...changes, ...withNewerOptions(changes, last, stored) });
        return ownPart({ ...last, ...changes });
      }),
  ];
}
