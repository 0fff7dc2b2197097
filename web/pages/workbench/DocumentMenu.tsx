import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { duplicate, goTo, remove } from '../../features/library/library.ts';
import { desks } from '../../features/library/shelves.ts';
import type { WorkDocument } from '../../kit/document/document.ts';
import { pickFiles, saveFile } from './files.ts';
import { tell } from './Messages.tsx';

export function selectName(): void {
  const field = document.querySelector<HTMLInputElement>('.bench-name');
  field?.focus();
  field?.select();
}

interface Props {
  id: string;
  stored: WorkDocument;
  text: string;
  label?: string;
  /** On the document's own page. */
  isOpen?: boolean;
}

export function DocumentMenu({ id, stored, text, label, isOpen }: Props): JSX.Element {
  const [shown, setShown] = useState(false);
  const frame = useRef<HTMLDivElement>(null);
  const close = (): void => {
    setShown(false);
    frame.current?.querySelector('button')?.focus();
  };
  useEffect(() => {
    if (!shown) return undefined;
    const listening = new AbortController();
    const { signal } = listening;
    const leave = ({ target }: Event): void => {
      if (!frame.current?.contains(target as Node)) setShown(false);
    };
    addEventListener('pointerdown', leave, { signal });
    addEventListener('focusin', leave, { signal });
    addEventListener('keydown', ({ key }) => key === 'Escape' && close(), { signal });
    return (): void => listening.abort();
  }, [shown]);

  const actions: Record<string, () => void> = {
    'Save to a file': () => saveFile(stored),
    ...(isOpen && { 'Open a file…': pickFiles }),
    Rename(): void {
      if (isOpen) {
        selectName();
        return;
      }
      desks.set(id, { ...desks.peek(id), arrival: 'name' });
      goTo(id);
    },
    Duplicate(): void {
      const copy = duplicate(id, stored);
      if (isOpen) goTo(copy);
    },
    Delete(): void {
      remove(id);
      tell({ text: `Deleted “${stored.name}”.`, deletedId: id });
      location.hash = '#/workbench';
    },
  };
  return (
    <div ref={frame} class="document-menu">
      <button
        type="button"
        aria-label={label}
        aria-expanded={shown}
        onClick={() => setShown(!shown)}
      >
        {text}
      </button>
      {shown && (
        <div class="card">
          {Object.entries(actions).map(([name, act]) => (
            <button
              key={name}
              type="button"
              onClick={() => {
                close();
                act();
              }}
            >
              {name}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
