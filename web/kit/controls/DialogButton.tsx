import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import './dialog.css';

interface Props {
  label: string;
  title: string;
  /** Shown, and so fetched, only while the dialog is open. */
  children: ComponentChildren;
}

export function DialogButton({ label, title, children }: Props): JSX.Element {
  const [open, setOpen] = useState(false);
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    if (open) dialog.current?.showModal();
  }, [open]);
  return (
    <>
      <button type="button" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {label}
      </button>
      {open && (
        <dialog
          ref={dialog}
          class="card send-dialog"
          aria-labelledby={titleId}
          onClose={() => setOpen(false)}
          // The page's own shortcuts, such as undo and opening what is pasted, must not act behind it.
          onKeyDown={(event) => event.stopPropagation()}
          onPaste={(event) => event.stopPropagation()}
        >
          <div class="card-head">
            <h2 id={titleId} class="card-title">
              {title}
            </h2>
            <button type="button" class="quiet" onClick={() => dialog.current?.close()}>
              Close
            </button>
          </div>
          <div class="send-body">{children}</div>
        </dialog>
      )}
    </>
  );
}
