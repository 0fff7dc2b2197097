import type { JSX } from 'preact';
import type { EditorView } from './editing/props.ts';
import type { Entries } from './editing/unfinished.ts';

interface Props {
  entries: Entries;
  view: EditorView;
  routine: string;
  onGo(view: EditorView, routine: string): void;
}

/** The pressed button is about to go, so the focus needs another place. */
function focusNext({ currentTarget }: Event, selector: string): void {
  const editor = (currentTarget as Element).closest('.machine-editor');
  requestAnimationFrame(() => editor?.querySelector<HTMLElement>(selector)?.focus());
}

/** Says what was typed in another view and is not in the machine, so that it is not thought done. */
export function Reminders({ entries, onGo, ...shown }: Props): JSX.Element {
  return (
    <>
      {entries.pending
        .filter(
          ({ views, routine = shown.routine }) =>
            !views.includes(shown.view) || routine !== shown.routine,
        )
        .map(({ views: [view], routine = shown.routine, name, discard }) => (
          <p key={`${routine} ${name}`} class="stale-note">
            <span>{name} is not in the machine yet.</span>
            <button
              type="button"
              onClick={(event) => {
                focusNext(event, '.in-place textarea, input[aria-invalid=true]');
                onGo(view, routine);
              }}
            >
              Finish it
            </button>
            <button
              type="button"
              class="quiet"
              onClick={(event) => {
                focusNext(event, '.switch [aria-pressed=true]');
                discard();
              }}
            >
              Discard
            </button>
          </p>
        ))}
    </>
  );
}
