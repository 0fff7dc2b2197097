import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { restore } from '../../features/library/library.ts';
import { documents } from '../../features/library/shelves.ts';

interface Message {
  text: string;
  wrong?: boolean;
  /** The document that it offers to bring back. */
  deletedId?: string;
}

const MOST_MESSAGES = 4;
const messages = signal<Message[]>([]);

/** Says what just happened. */
export function tell(message: Message): void {
  const others = messages.value.filter(({ text, deletedId }) => deletedId || text !== message.text);
  messages.value = [...others.slice(1 - MOST_MESSAGES), message];
}

function keep(wanted: (message: Message) => boolean): void {
  if (!messages.value.every(wanted)) messages.value = messages.value.filter(wanted);
}

/** All but those that offer an undo. */
export const forgetMessages = (): void => keep(({ deletedId }) => !!deletedId);

/** A deletion is undone from the list of documents, and waits there meanwhile. */
export function Messages({ onList }: { onList: boolean }): JSX.Element {
  // A message would cover the controls, so it goes once the reader has moved on.
  useEffect(() => {
    const moveOn = ({ target }: Event): void => {
      if (!(target as Element).closest('.bench-messages')) forgetMessages();
    };
    addEventListener('pointerdown', moveOn);
    return (): void => {
      removeEventListener('pointerdown', moveOn);
      forgetMessages();
    };
  }, []);
  const frame = useRef<HTMLDivElement>(null);
  // The keyboard's focus was on the row that has gone.
  useEffect(() => {
    if (document.activeElement !== document.body) return;
    [...(frame.current?.querySelectorAll<HTMLElement>('.primary') ?? [])].at(-1)?.focus();
  }, [messages.value]);
  return (
    <div ref={frame} class="bench-messages" aria-live="polite">
      {messages.value
        .filter(({ deletedId }) => !deletedId || (onList && !documents.get(deletedId)))
        .map((message, index) => {
          const dismiss = (): void => keep((other) => other !== message);
          const undo = (): void => {
            restore(message.deletedId ?? '');
            dismiss();
          };
          return (
            <div key={index} class="card notice">
              <p class={message.wrong ? 'is-wrong' : undefined}>{message.text}</p>
              {message.deletedId && (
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
