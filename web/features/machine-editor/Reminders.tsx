import type { JSX } from 'preact';
import type { EditorView } from './editing/props.ts';
import { cellName, type Entries, formName } from './editing/unfinished.ts';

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
  const { form, cells } = entries;
  const all = [
    ...(form ? [form] : []).map((open) => ({
      ...open,
      view: 'diagram' as const,
      place: formName(open),
      discard: (): void => entries.changeForm(open.routine, () => undefined),
    })),
    ...cells.map((cell) => ({
      ...cell,
      view: 'table' as const,
      place: cellName(cell.from, cell.left),
      discard: (): void => entries.refuse(cell),
    })),
  ];
  return (
    <>
      {all
        .filter(({ view, routine }) => view !== shown.view || routine !== shown.routine)
        .map(({ view, routine, place, text, discard }) => (
          <p key={`${routine} ${place}`} class="stale-note">
            <span>
              {place}: {text ? <code>{text}</code> : 'what you began'} is not in the machine yet.
            </span>
            <button
              type="button"
              onClick={(event) => {
                focusNext(event, '.in-place textarea, td [aria-invalid=true]');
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
