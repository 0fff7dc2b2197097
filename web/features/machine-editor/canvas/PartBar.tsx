// The bar under the diagram: all that can be done to the selected state or arrow, as buttons.
import type { JSX } from 'preact';
import type { Sketch, SketchRoutine } from '../../../../wasm/index.ts';
import { endsText, ROLE_WORDS } from '../editing/wording.ts';
import { rolesFor } from '../rewriting/changes.ts';
import type { Part } from './picture.ts';
import type { Actions, Choosing } from './use-actions.ts';

function question({ part, end }: Choosing): string {
  if (!end) return `From ${part.name} to which state?`;
  return end === 'to' ? `From ${part.from} to which state?` : `From which state to ${part.to}?`;
}

function advice({ states, moves }: SketchRoutine): string {
  if (!states.length) return 'Add a state to begin.';
  return moves.length
    ? 'Tap a state, an arrow or a label to change it. Once selected, it can be dragged.'
    : 'Select a state, then drag its small arrow to another state or to an empty spot.';
}

interface Props {
  sketch: Sketch;
  routine: SketchRoutine;
  part?: Part;
  /** What to say while a label is open. Nothing is then under its buttons to be pressed by mistake. */
  hint?: string;
  actions: Actions;
}

export function PartBar({ sketch, routine, part, hint, actions }: Props): JSX.Element {
  const button = (
    label: string,
    key: string,
    onClick: () => void,
    pressed?: boolean,
  ): JSX.Element => (
    <button
      key={label}
      type="button"
      aria-pressed={pressed}
      aria-keyshortcuts={key || undefined}
      title={key ? `Key: ${key}` : undefined}
      onClick={onClick}
    >
      {label}
    </button>
  );
  if (actions.choosing) {
    return (
      <div class="part-bar">
        <b>{question(actions.choosing)}</b>
        {button('Cancel', 'Escape', () => actions.choose())}
      </div>
    );
  }
  if (hint !== undefined || !part) return <div class="part-bar">{hint ?? advice(routine)}</div>;
  return (
    <fieldset
      key={part.id}
      class="part-bar"
      aria-label={
        part.type === 'state' ? `Change ${part.name}` : `Change the arrow ${endsText(part)}`
      }
    >
      {part.type === 'state'
        ? [
            button('Arrow', 'A', () => actions.choose({ part })),
            ...rolesFor(sketch, routine).map((role) =>
              button(
                ROLE_WORDS[role].label,
                ROLE_WORDS[role].key,
                () => actions.toggle(part, role),
                part.roles.includes(role),
              ),
            ),
            button('Rename', 'Enter', () => actions.beginTyping(part)),
          ]
        : [
            button('Label', 'Enter', () => actions.beginTyping(part)),
            button('Move tail', '', () => actions.choose({ part, end: 'from' })),
            button('Move head', '', () => actions.choose({ part, end: 'to' })),
          ]}
      {button('Delete', 'Delete', () => actions.remove(part))}
    </fieldset>
  );
}
