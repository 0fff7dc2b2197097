// The ways back for a document that was deleted.
import type { JSX } from 'preact';
import { deleted, restore } from '../../features/library/library.ts';
import { PageTitle } from '../../kit/routes/PageTitle.tsx';
import type { Session } from './session.ts';

export function DeletedDocuments(): JSX.Element | null {
  const all = deleted();
  if (!all.length) return null;
  return (
    <details class="deleted-documents">
      <summary>Deleted documents ({all.length})</summary>
      <ul class="bare-list">
        {all.map(({ id, label }) => (
          <li key={id}>
            <span>{label}</span>
            <button type="button" aria-label={`Undo: ${label}`} onClick={() => restore(id)}>
              Undo
            </button>
          </li>
        ))}
      </ul>
    </details>
  );
}

/** `session` is there if this tab has had the document open. */
export function MissingDocument({ id, session }: { id: string; session?: Session }): JSX.Element {
  const ownDocuments = <a href="#/workbench">See your own documents.</a>;
  if (session || deleted().some((each) => each.id === id))
    return (
      <div class="column">
        <PageTitle text="This document has been deleted" />
        <p>
          <button type="button" class="primary" onClick={() => restore(id) || session?.save()}>
            Bring it back
          </button>
        </p>
        <p>{ownDocuments}</p>
      </div>
    );
  return (
    <div class="column">
      <PageTitle text="This document is not here" />
      <p>
        A document is kept in the browser where it was made. If someone sent you this address, ask
        them for the link that <b>Share</b> gives. {ownDocuments}
      </p>
    </div>
  );
}
