import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { LONGEST_NAME } from '../../features/library/library.ts';
import type { WorkDocument } from '../../kit/document/document.ts';
import { PageTitle } from '../../kit/routes/PageTitle.tsx';
import { DocumentMenu } from './DocumentMenu.tsx';
import type { Session } from './session.ts';

function Arrow(props: { label: string; able: boolean; path: string; go(): void }): JSX.Element {
  const { label, able, path, go } = props;
  return (
    <button type="button" aria-label={label} title={label} aria-disabled={!able} onClick={go}>
      <svg viewBox="0 0 24 24" aria-hidden="true">
        <path d={path} />
      </svg>
    </button>
  );
}

interface Props {
  id: string;
  stored: WorkDocument;
  session: Session;
  /** A short cut to the methods, which may be far below. */
  below: { label: string; go(): void };
  /** Further buttons. */
  children: ComponentChildren;
}

export function DocumentBar({ id, stored, session, below, children }: Props): JSX.Element {
  useLayoutEffect(() => {
    document.title = `${stored.name} · Statewalk`;
  }, [stored.name]);
  return (
    <>
      <div class="unseen">
        <PageTitle text="Workbench" />
      </div>
      <div class="bench-bar">
        <div class="bench-ways">
          <a href="#/workbench">← All documents</a>
          <button type="button" class="quiet" onClick={below.go}>
            {below.label} ↓
          </button>
        </div>
        <input
          type="text"
          class="bench-name"
          aria-label="Name"
          title="Rename"
          placeholder="Untitled"
          maxLength={LONGEST_NAME}
          value={stored.name}
          onInput={(event) => session.rename(event.currentTarget.value)}
          onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
        />
        <div class="bench-tools">
          <div class="switch">
            <Arrow
              label="Undo"
              able={session.canUndo}
              path="M9 14 4 9l5-5M4 9h10a6 6 0 0 1 0 12h-3"
              go={() => session.undo()}
            />
            <Arrow
              label="Redo"
              able={session.canRedo}
              path="m15 14 5-5-5-5m5 5H10a6 6 0 0 0 0 12h3"
              go={() => session.redo()}
            />
          </div>
          <DocumentMenu id={id} stored={stored} text="File" isOpen />
          {children}
        </div>
      </div>
    </>
  );
}
