import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

interface Notice {
  text: string;
  wrong?: boolean;
  undo?(): void;
}

const MOST_NOTICES = 4;
const notices = signal<Notice[]>([]);

/** Says what just happened. It stays until it is dismissed. */
export function tell(notice: Notice): void {
  const others = notices.value.filter(({ text, undo }) => undo || text !== notice.text);
  notices.value = [...others.slice(1 - MOST_NOTICES), notice];
}

function keep(wanted: (notice: Notice) => boolean): void {
  notices.value = notices.value.filter(wanted);
}

/** Before another try at what failed. */
export const forgetFailures = (): void => keep(({ wrong }) => !wrong);

/** A deletion is undone from the list of documents, and waits there meanwhile. */
export function Notices({ onList }: { onList: boolean }): JSX.Element {
  useEffect(() => forgetFailures, []);
  const frame = useRef<HTMLDivElement>(null);
  // The keyboard's focus was on the row that has gone.
  useEffect(() => {
    if (document.activeElement !== document.body) return;
    [...(frame.current?.querySelectorAll<HTMLElement>('.primary') ?? [])].at(-1)?.focus();
  }, [notices.value]);
  return (
    <div ref={frame} class="bench-notices" aria-live="polite">
      {notices.value
        .filter(({ undo }) => onList || !undo)
        .map((notice, index) => {
          const dismiss = (): void => keep((other) => other !== notice);
          const undo = (): void => {
            notice.undo?.();
            dismiss();
          };
          return (
            <div key={index} class="card">
              <p class={notice.wrong ? 'is-wrong' : undefined}>{notice.text}</p>
              {notice.undo && (
                <button type="button" class="primary" onClick={undo}>
                  Undo
                </button>
              )}
              <button type="button" class="quiet" aria-label="Dismiss" onClick={dismiss}>
                ×
              </button>
            </div>
          );
        })}
    </div>
  );
}
