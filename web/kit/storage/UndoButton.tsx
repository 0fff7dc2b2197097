import type { JSX } from 'preact';
import { bin, undo } from './bin.ts';

/** Offers the last deed of a scope back; and after that, any later work that undoing it replaced. */
export function UndoButton({ scope, onDone }: { scope: string; onDone?(): void }): JSX.Element {
  const own = bin.entries().filter(([, entry]) => entry.scope === scope);
  return (
    <>
      {['Undo', 'Redo'].map((word, index) => {
        const [id, entry] = own.findLast(([, { isRedo }]) => !!isRedo === index > 0) ?? [];
        return (
          id && (
            <button
              key={id}
              type="button"
              class="quiet"
              title={`${word}: ${entry?.label}`}
              onClick={() => {
                undo(id);
                onDone?.();
              }}
            >
              {word}
            </button>
          )
        );
      })}
    </>
  );
}
