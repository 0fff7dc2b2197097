// What belongs to a machine but to none of its states or arrows.
import type { JSX } from 'preact';
import type { Sketch } from '../../../wasm/index.ts';
import { firstSetting, setAcceptance, setAlphabet, setFirstSetting } from './changes.ts';
import { Field } from './Field.tsx';
import type { Machine } from './use-machine.ts';

interface Props {
  machine: Machine;
  sketch: Sketch;
  isAlphabetStated: boolean;
}

export function Settings({ machine, sketch, isAlphabetStated }: Props): JSX.Element | null {
  const { kind } = sketch;
  if (kind === 'fa' && isAlphabetStated) return null;
  const label = { fa: 'Alphabet', pda: 'Stack', tm: 'Blank' }[kind];
  return (
    <div class="machine-settings">
      <span aria-hidden="true">{label}</span>
      <Field
        key={kind}
        label={kind === 'pda' ? 'The stack starts with' : label}
        value={kind === 'fa' ? sketch.symbols.join(', ') : firstSetting(sketch)}
        onEnter={(text) =>
          machine.edit((kind === 'fa' ? setAlphabet : setFirstSetting)(text), { kind: 'typing' })
        }
      />
      {kind === 'pda' && <span aria-hidden="true">Accept by</span>}
      {kind === 'pda' && (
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
