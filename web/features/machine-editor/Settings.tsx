// What belongs to a machine but to none of its states or arrows.

import type { JSX } from 'preact';
import { editingOf } from '../../kit/kinds/kinds.ts';
import { type Subject, settingOf } from './editing/unfinished.ts';
import type { Edited } from './editing/use-machine.ts';
import { Field, Refusals } from './Field.tsx';
import { setAcceptance, setAlphabet, setFirstSetting } from './rewriting/changes.ts';
import type { Meanings } from './rewriting/meanings.ts';

interface Props extends Subject {
  isAlphabetStated: boolean;
}

export function Settings({
  machine,
  sketch,
  entries,
  isAlphabetStated,
}: Props): JSX.Element | null {
  const { setting, mayAcceptByEmptyStack } = editingOf(sketch.kind);
  const isAlphabet = setting === 'alphabet';
  if (isAlphabet && isAlphabetStated) return null;
  const { label, spoken, value } = settingOf(sketch);
  const enter = (text: string, meanings?: Meanings): Promise<Edited> =>
    machine.edit(isAlphabet ? setAlphabet(text) : setFirstSetting(setting.keyword, text), {
      kind: meanings ? undefined : 'typing',
      meanings,
    });
  return (
    <>
      <div class="machine-settings" data-alphabet={isAlphabet || undefined}>
        <span aria-hidden="true">{label}</span>
        <Field
          key={sketch.kind}
          label={spoken}
          value={value}
          place={{ routine: '' }}
          entries={entries}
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
      <Refusals
        sketch={sketch}
        entries={entries}
        refused={entries.cells.filter(({ from }) => from === undefined)}
        onAnswer={(_, text, meanings) => enter(text, meanings)}
      />
    </>
  );
}
