import type { ComponentProps, JSX } from 'preact';
import { VERBATIM } from './fields.ts';

type Props = ComponentProps<'input'> & { onText(text: string): void };

/** A field of one line, for notation. */
export function TextInput({ onText, ...rest }: Props): JSX.Element {
  return (
    <input
      type="text"
      onInput={(event) => onText(event.currentTarget.value)}
      {...rest}
      {...VERBATIM}
    />
  );
}
