import type { JSX } from 'preact';
import { useId, useMemo, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../../wasm/background.ts';
import type { Mention, Sketch } from '../../../wasm/index.ts';
import { VERBATIM } from '../../kit/controls/fields.ts';
import { SymbolKeys } from '../../kit/controls/SymbolKeys.tsx';
import { editingOf } from '../../kit/kinds/kinds.ts';
import { CALLS } from '../../kit/kinds/pieces.ts';
import { conventions } from '../../kit/settings/conventions.ts';
import type { EditKind } from './editing/props.ts';
import { cellName, isAt, type Subject } from './editing/unfinished.ts';
import { ask, type Edited } from './editing/use-machine.ts';
import { ROLE_WORDS } from './editing/wording.ts';
import { Field } from './Field.tsx';
import * as changes from './rewriting/changes.ts';
import { cellText, type Row, readHeading, rowsOf } from './rewriting/grid.ts';
import { routineIn } from './rewriting/rewrite.ts';

const MOST_NAME_KEYS = 12;

function NewColumn(props: { sketch: Sketch; onAdd(left: string): void }): JSX.Element {
  const [text, setText] = useState('');
  const [error, setError] = useState('');
  const { heading } = editingOf(props.sketch.kind).table;
  async function add(event: Event): Promise<void> {
    event.preventDefault();
    try {
      if (!text.trim()) throw new Error(`Type its heading first: ${heading}.`);
      props.onAdd(await readHeading(ask, props.sketch, text));
      setText('');
      setError('');
    } catch (cause) {
      setError(messageOf(cause));
    }
  }
  return (
    <form class="new-column" onSubmit={add}>
      <input
        type="text"
        aria-label="Heading of a new column"
        aria-invalid={!!error}
        placeholder={heading}
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
        {...VERBATIM}
      />
      <button type="submit">Add column</button>
      <span class="is-wrong" role="alert">
        {error}
      </span>
    </form>
  );
}

/** Drawn again only when its content changes, which keeps typing in a long table quick. */
const Kept = (props: { content: unknown; draw(): JSX.Element }): JSX.Element =>
  useMemo(props.draw, [JSON.stringify(props.content)]);

interface Props extends Subject {
  offersEmptyMoves: boolean;
  isAlphabetStated: boolean;
}

export function TableEditor({ machine, sketch, routine, entries, ...props }: Props): JSX.Element {
  const startGroup = useId();
  const lastField = useRef<HTMLInputElement | null>(null);
  const [added, setAdded] = useState<string[]>([]);
  const [refusal, setRefusal] = useState<string>();
  // A refused name belongs to its row, so the fields start afresh when the rows move up.
  const [deletions, setDeletions] = useState(0);
  // A column stays, and stays in its place, even while its last cell is being retyped.
  const shown = useRef<string[]>([]);
  const { emptyWord } = conventions.value;
  const { table, setting } = editingOf(sketch.kind);
  const refused = entries.cells.filter((cell) => cell.routine === routine.name);
  const used = routine.moves.map(({ left }) => left);
  const readable = props.offersEmptyMoves ? [...sketch.symbols, emptyWord] : sketch.symbols;
  const needed = [
    ...table.columns(used, readable, sketch),
    ...added,
    ...refused.map(({ left }) => left),
  ];
  const columns = [...new Set([...shown.current, ...needed])].sort(
    (one, other) => Number(one === emptyWord) - Number(other === emptyWord),
  );
  shown.current = columns;
  const roles = changes.rolesFor(sketch, routine);
  const rows = rowsOf(routine);

  async function edit(change: changes.Edit, kind?: EditKind): Promise<Edited> {
    const edited = await machine.edit(changes.within(routine.name, change), { kind });
    setRefusal(edited.error);
    return edited;
  }
  // By place, since the name may have changed again by the time that this edit has its turn.
  async function rename(name: string, text: string): Promise<Edited> {
    const index = routine.states.findIndex((state) => state.name === name);
    let before: Mention | undefined;
    const edited = await edit((now, ...rest) => {
      before = structuredClone(now.states[index]);
      return changes.renameState(before?.name ?? name, text)(now, ...rest);
    }, 'typing');
    const after = routineIn(edited.sketch, routine.name)?.states[index];
    if (before && after) entries.followRename(routine.name, before, after);
    return edited;
  }

  function cell({ from, isPart, cells }: Row, left: string): JSX.Element {
    const place = { routine: routine.name, from: from.text, left };
    return (
      <Field
        label={cellName(isPart ? from.text : from.name, left)}
        value={cellText(cells.get(left))}
        kept={[refused.find((one) => isAt(one, place)), (why) => entries.refuse(place, why)]}
        onEnter={(text) => {
          setRefusal(undefined);
          const change = changes.within(routine.name, changes.setCell(from, left, text));
          return machine.edit(change, { kind: 'typing' });
        }}
      />
    );
  }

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
                void edit(changes.setRole(from.name, role, event.currentTarget.checked))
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
            onClick={() =>
              void edit(changes.deleteState(from.name)).then(() => setDeletions(deletions + 1))
            }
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
                key={`${deletions} ${index}`}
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
        <button type="button" onClick={() => void edit(changes.addState())}>
          Add state
        </button>
        {(setting !== 'alphabet' || !props.isAlphabetStated) && (
          <NewColumn sketch={sketch} onAdd={(left) => setAdded([...added, left])} />
        )}
      </div>
      <div class="remarks">
        {table.help}
        <div class="is-wrong" role="alert">
          {refusal && <p>{refusal}</p>}
          {refused.map(({ from, left, error }) => (
            <p key={cellName(from, left)}>
              <b>{cellName(from, left)}:</b> {error}
            </p>
          ))}
        </div>
      </div>
    </div>
  );
}
