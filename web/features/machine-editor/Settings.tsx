// What belongs to a machine but to none of its states or arrows.

import type { JSX } from 'preact';
import type { Sketch } from '../../../wasm/index.ts';
import { editingOf } from '../../kit/kinds/kinds.ts';
import { firstSetting } from '../../kit/kinds/pieces.ts';
import type { Edited, Machine } from './editing/use-machine.ts';
import { Field } from './Field.tsx';
import { setAcceptance, setAlphabet, setFirstSetting } from './rewriting/changes.ts';
import type { Meanings } from './rewriting/meanings.ts';

interface Props {
  machine: Machine;
  sketch: Sketch;
  isAlphabetStated: boolean;
}

export function Settings({ machine, sketch, isAlphabetStated }: Props): JSX.Element | null {
  const { setting, mayAcceptByEmptyStack } = editingOf(sketch.kind);
  const isAlphabet = setting === 'alphabet';
  if (isAlphabet && isAlphabetStated) return null;
  const { label, spoken } = isAlphabet ? { label: 'Alphabet', spoken: 'Alphabet' } : setting;
  const enter = (text: string, meanings?: Meanings): Promise<Edited> =>
    machine.edit(isAlphabet ? setAlphabet(text) : setFirstSetting(setting.keyword, text), {
      kind: 'typing',
      meanings,
    });
  return (
    <div class="machine-settings" data-alphabet={isAlphabet || undefined}>
      <span aria-hidden="true">{label}</span>
      <Field
        key={sketch.kind}
        label={spoken}
        value={isAlphabet ? sketch.symbols.join(', ') : firstSetting(sketch)}
        onEnter={enter}
      />
      {mayAcceptByEmptyStack && <span aria-hidden="true">Accept by</span>}
      {mayAcceptByEmptyStack && (
        <select
          aria-label="Accept by"
          value={sketch.byEmptyStack ? 'empty' : 'final'}
          onChange={(event) =>
            void machine.edit(setAcceptance(event.currentTarget.value === 'empty'))
          }
        >
          <option value="final">final state</option>
          <option value="empty">empty stack</option>
        </select>
      )}
    </div>
  );
}
