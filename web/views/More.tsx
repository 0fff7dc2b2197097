import type { JSX } from 'preact';
import type { Gap } from './abridge.ts';

export function More(props: { gap: Gap; noun: string; onClick(): void }): JSX.Element {
  return (
    <button type="button" class="more" onClick={props.onClick}>
      … {props.gap.count.toLocaleString('en-GB')} more {props.noun}
    </button>
  );
}
