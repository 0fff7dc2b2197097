// What both sides of the game are made of: a turn, and a form to make a move.
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useId, useRef } from 'preact/hooks';
import { SymbolKeys } from '../../../kit/controls/SymbolKeys.tsx';
import { TextInput } from '../../../kit/controls/TextInput.tsx';
import type { Computation } from '../../../kit/engine/engine.ts';
import { useTabState } from '../../../kit/routes/tab-state.ts';
import { Remarks } from '../../editor/Remarks.tsx';

export function Turn(props: { yours?: boolean; children: ComponentChildren }): JSX.Element {
  return (
    <div class={props.yours ? 'pump-turn yours' : 'pump-turn'}>
      <span class="field-label">{props.yours ? 'You' : 'Opponent'}</span>
      <div>{props.children}</div>
    </div>
  );
}

interface ReplyProps {
  /** The move that it answers. The one that the card was opened with is no news. */
  to?: string;
  isIn: boolean;
  class?: string;
  children: ComponentChildren;
}

/** What a move is answered with. It is announced, and comes into sight. */
export function Reply(props: ReplyProps): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const told = useRef(props.to);
  useEffect(() => {
    if (!props.isIn || props.to === told.current) return;
    told.current = props.to;
    frame.current?.scrollIntoView({ block: 'nearest' });
  }, [props.to, props.isIn]);
  return (
    <div ref={frame} class={`pump-reply ${props.class ?? ''}`} aria-live="polite">
      {props.children}
    </div>
  );
}

export function Mark({ right }: { right?: boolean }): JSX.Element {
  return <b class={right ? 'is-right' : 'is-wrong'}>{right ? '✓' : '✗'} </b>;
}

interface Props {
  /** Of the game, under which a move that is half typed is kept. */
  id: string;
  label: string;
  action: string;
  /** The move as last made. */
  made?: string;
  keys: string[];
  /** Of the position after that move. */
  computation: Computation;
  onMove(text: string): void;
}

export function MoveForm(props: Props): JSX.Element {
  const { id, label, action, made, keys, computation, onMove } = props;
  const [text, setText] = useTabState(`move/${id}/${label}`, made ?? '');
  const field = useRef<HTMLInputElement>(null);
  const remarks = useId();
  return (
    <form
      class="pump-form"
      onSubmit={(event) => {
        event.preventDefault();
        if (text.trim()) onMove(text.trim());
        else field.current?.focus();
      }}
    >
      <TextInput
        ref={field}
        aria-label={label}
        aria-invalid={computation.problem !== undefined}
        aria-describedby={remarks}
        value={text}
        onText={setText}
      />
      <button type="submit" class={text.trim() === made ? '' : 'primary'}>
        {action}
      </button>
      <SymbolKeys keys={keys} field={field} />
      <Remarks id={remarks} computation={computation} />
    </form>
  );
}
