import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Sketch } from '../../../wasm/index.ts';
import { VERBATIM } from '../../kit/controls/fields.ts';
import { Choices } from './editing/Choices.tsx';
import { type Entries, isAt, type Place, placeName } from './editing/unfinished.ts';
import type { Edited } from './editing/use-machine.ts';
import type { Meanings } from './rewriting/meanings.ts';

interface Props {
  label: string;
  /** As the machine has it. */
  value: string;
  place: Place;
  entries: Entries;
  onEnter(text: string): Promise<Edited>;
}

/** Edits the machine as it is typed in. What is refused stays, marked; `Refusals` gives the reason. */
export function Field({ label, value, place, entries, onEnter }: Props): JSX.Element {
  const refused = entries.cells.find((cell) => isAt(cell, place));
  // A state's name is its place, and changes with each key.
  const here = useRef(place);
  here.current = place;
  // What is taken shows as it was typed, not as the engine spells it, until the field is left.
  const [typed, setTyped] = useState<{ text: string; isTaken?: boolean }>();
  const input = useRef<HTMLInputElement>(null);
  const newest = useRef('');
  const enter = async (text: string): Promise<void> => {
    newest.current = text;
    setTyped({ text });
    const { error, choices } = await onEnter(text);
    if (newest.current !== text) return;
    entries.refuse(here.current, error ? { text, error, choices } : undefined);
    const stays = !error && document.activeElement === input.current;
    setTyped(stays ? { text, isTaken: true } : undefined);
  };
  const giveUp = (): void => {
    setTyped(undefined);
    entries.refuse(place);
  };
  // Undo changes the machine under a field that has the focus.
  const seen = useRef(value);
  if (seen.current !== value && typed?.isTaken) setTyped(undefined);
  seen.current = value;

  const shown = typed?.text ?? refused?.text ?? value;
  return (
    <input
      ref={input}
      type="text"
      size={Math.max(3, shown.length)}
      aria-label={label}
      aria-invalid={!!refused}
      title={refused?.error}
      value={shown}
      onInput={(event) => void enter(event.currentTarget.value)}
      // It may have been refused for want of a state that has since been added.
      onFocus={() => refused && void enter(shown)}
      onBlur={() => typed?.isTaken && setTyped(undefined)}
      onKeyDown={({ key }) => key === 'Escape' && giveUp()}
      {...VERBATIM}
    />
  );
}

interface RefusalsProps {
  sketch: Sketch;
  entries: Entries;
  refused: Entries['cells'];
  onAnswer(place: Place, text: string, meanings?: Meanings): Promise<Edited>;
}

/** Why fields were refused, and what each may have meant. */
export function Refusals({ sketch, entries, refused, onAnswer }: RefusalsProps): JSX.Element {
  async function answer(place: Place, text: string, meanings?: Meanings): Promise<void> {
    const { error, choices } = await onAnswer(place, text, meanings);
    entries.refuse(place, error ? { text, error, choices } : undefined);
  }
  return (
    <div class="remarks is-wrong" role="alert">
      {refused.map((one) => (
        <p key={placeName(sketch, one)}>
          <b>{placeName(sketch, one)}:</b> {one.error}
          <Choices
            choices={one.choices}
            onChoose={({ meanings }) => answer(one, one.text, meanings)}
          />
        </p>
      ))}
    </div>
  );
}
