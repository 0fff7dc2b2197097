import type { JSX } from 'preact';
import { useId, useMemo, useRef, useState } from 'preact/hooks';
import type { Mention } from '../../../wasm/index.ts';
import { SymbolKeys } from '../../kit/controls/SymbolKeys.tsx';
import { editingOf } from '../../kit/kinds/kinds.ts';
import { CALLS } from '../../kit/kinds/pieces.ts';
import { conventions, withOwnSigns } from '../../kit/settings/conventions.ts';
import { type Place, placeName, type Subject } from './editing/unfinished.ts';
import type { Edited, EditOptions } from './editing/use-machine.ts';
import { ROLE_WORDS } from './editing/wording.ts';
import { Field, Refusals } from './Field.tsx';
import { NewColumn } from './NewColumn.tsx';
import * as changes from './rewriting/changes.ts';
import { cellText, type Row, rowsOf } from './rewriting/grid.ts';
import type { Meanings } from './rewriting/meanings.ts';
import { routineIn } from './rewriting/rewrite.ts';

const MOST_NAME_KEYS = 12;

/** Drawn again only when its content changes, which keeps typing in a long table quick. */
const Kept = (props: { content: unknown; draw(): JSX.Element }): JSX.Element =>
  useMemo(props.draw, [JSON.stringify(props.content)]);

interface Props extends Subject {
  isAlphabetStated: boolean;
}

export function TableEditor({ machine, sketch, routine, entries, ...props }: Props): JSX.Element {
  const startGroup = useId();
  const lastField = useRef<HTMLInputElement | null>(null);
  const [refusal, setRefusal] = useState<string>();
  // A column stays, and stays in its place, even while its last cell is being retyped.
  const shown = useRef<string[]>([]);
  const { emptyWord } = conventions.value;
  const { table, setting } = editingOf(sketch.kind);
  const refused = entries.cells.filter(
    (cell) => cell.routine === routine.name && cell.from !== undefined,
  );
  const used = routine.moves.map(({ left }) => left);
  const added = (entries.columns ?? []).filter((left) => !used.includes(left));
  const readable = props.allowsEmptyMoves ? [...sketch.symbols, emptyWord] : sketch.symbols;
  const needed = [
    ...table.columns(used, readable, sketch),
    ...added,
    ...refused.flatMap(({ left }) => left ?? []),
  ];
  const columns = [...new Set([...shown.current, ...needed])].sort(
    (one, other) => Number(one === emptyWord) - Number(other === emptyWord),
  );
  shown.current = columns;
  const roles = changes.rolesFor(sketch, routine);
  const rows = rowsOf(routine);

  function edit(change: changes.Edit, options?: EditOptions): Promise<Edited> {
    setRefusal(undefined);
    return machine.edit(changes.within(routine.name, change), options);
  }
  const press = async (change: changes.Edit): Promise<void> =>
    setRefusal((await edit(change)).error);
  // By place, since the name may have changed again by the time that this edit has its turn.
  async function rename(name: string, text: string): Promise<Edited> {
    const index = routine.states.findIndex((state) => state.name === name);
    let before: Mention | undefined;
    const edited = await edit(
      (now, ...rest) => {
        before = structuredClone(now.states[index]);
        return changes.renameState(before?.name ?? name, text)(now, ...rest);
      },
      { kind: 'typing' },
    );
    const after = routineIn(edited.sketch, routine.name)?.states[index];
    if (before && after) entries.followRename(routine.name, before, after);
    return edited;
  }

  async function answer(place: Place, text: string, meanings?: Meanings): Promise<Edited> {
    const from = rows.find((one) => one.from.text === place.from)?.from;
    if (!from || place.left === undefined) return { sketch };
    const edited = await edit(changes.setCell(from, place.left, text), { meanings });
    // A heading that has been split leaves no column behind.
    if (!edited.error) {
      entries.refuse(place);
      shown.current = shown.current.filter((left) => left !== place.left);
      entries.setColumns(added.filter((left) => left !== place.left));
    }
    return edited;
  }

  const cell = ({ from, isPart, cells }: Row, left: string): JSX.Element => (
    <Field
      label={placeName(sketch, { from: isPart ? from.text : from.name, left })}
      value={cellText(cells.get(left))}
      place={{ routine: routine.name, from: from.text, left }}
      entries={entries}
      onEnter={(text) => edit(changes.setCell(from, left, text), { kind: 'typing' })}
    />
  );

  const row = ({ from, isPart, cells }: Row, index: number): JSX.Element => (
    <tr>
      {roles.map((role) => (
        <td key={role}>
          {!isPart && (
            <input
              type={role === 'start' ? 'radio' : 'checkbox'}
              name={role === 'start' ? startGroup : undefined}
              aria-label={`${from.name} ${ROLE_WORDS[role].phrase}`}
              checked={changes.hasRole(routine, role, from.name)}
              onChange={(event) =>
                press(changes.setRole(from.name, role, event.currentTarget.checked))
              }
            />
          )}
        </td>
      ))}
      <th scope="row">
        {isPart ? (
          from.text
        ) : (
          <Field
            label={`Name of state ${index + 1}`}
            value={from.name}
            place={{ routine: routine.name, from: from.text }}
            entries={entries}
            onEnter={(text) => rename(from.name, text)}
          />
        )}
      </th>
      {columns.map((left) => (
        <td key={left}>{cell({ from, isPart, cells }, left)}</td>
      ))}
      <td>
        {!isPart && (
          <button
            type="button"
            class="quiet"
            aria-label={`Delete ${from.name}`}
            onClick={() => press(changes.deleteState(from.name))}
          >
            ×
          </button>
        )}
      </td>
    </tr>
  );

  return (
    <div class="grid-editor">
      <div
        class="grid-scroll"
        onFocusIn={({ target }) => {
          if (target instanceof HTMLInputElement && target.type === 'text')
            lastField.current = target;
        }}
      >
        <table>
          <thead>
            <tr>
              {roles.map((role) => (
                <th key={role} scope="col">
                  {ROLE_WORDS[role].label}
                </th>
              ))}
              <th scope="col" class="names">
                State
              </th>
              {columns.map((left) => (
                <th key={left} scope="col" class={left === CALLS ? undefined : 'symbol'}>
                  {left || 'Calls'}
                </th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {rows.map((one, index) => (
              <Kept
                key={index}
                content={[
                  one.from,
                  roles,
                  roles.map((role) => changes.hasRole(routine, role, one.from.name)),
                  columns,
                  refused.filter(({ from }) => from === one.from.text),
                  columns.map((left) => cellText(one.cells.get(left))),
                ]}
                draw={() => row(one, index)}
              />
            ))}
          </tbody>
        </table>
      </div>
      <p class="remarks is-wrong" role="alert">
        {refusal}
      </p>
      <Refusals sketch={sketch} entries={entries} refused={refused} onAnswer={answer} />
      <SymbolKeys
        keys={[
          ...new Set([
            ...routine.states.slice(0, MOST_NAME_KEYS).map(({ text }) => text),
            ...table.keys(sketch, conventions.value),
          ]),
        ]}
        field={lastField}
      />
      <div class="grid-tools">
        <button type="button" onClick={() => press(changes.addState())}>
          Add state
        </button>
        {(setting !== 'alphabet' || !props.isAlphabetStated) && (
          <NewColumn sketch={sketch} onAdd={(left) => entries.setColumns([...added, left])} />
        )}
      </div>
      <div class="remarks">{withOwnSigns(table.help(sketch))}</div>
    </div>
  );
}
