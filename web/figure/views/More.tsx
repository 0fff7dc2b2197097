import type { JSX } from 'preact';
import { numberText } from '../../kit/wording.ts';
import type { Gap } from './abridge.ts';

export function More(props: { gap: Gap; noun: string; onClick(): void }): JSX.Element {
  return (
    <button type="button" class="more" onClick={props.onClick}>
      … {numberText(props.gap.count)} more {props.noun}
    </button>
  );
}
