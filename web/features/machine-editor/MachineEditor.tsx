import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { BUILDS, editingOf, kindOf } from '../../kit/kinds/kinds.ts';
import { capitalised } from '../../kit/wording.ts';
import { keysFor } from '../editor/keys.ts';
import { ModelBox } from '../editor/ModelBox.tsx';
import { Reading } from '../editor/Reading.tsx';
import { useBox } from '../editor/use-box.ts';
import { DiagramEditor } from './canvas/DiagramEditor.tsx';
import type { EditorView, MachineEditorProps } from './editing/props.ts';
import { useUnfinished } from './editing/unfinished.ts';
import { useHeldPress } from './editing/use-held-press.ts';
import { useMachine } from './editing/use-machine.ts';
import { Reminders } from './Reminders.tsx';
import { routineIn } from './rewriting/rewrite.ts';
import { Settings } from './Settings.tsx';
import { TableEditor } from './TableEditor.tsx';
import './machine-editor.css';
import './canvas/canvas.css';

const VIEWS: EditorView[] = ['diagram', 'table', 'text'];

/** Redrawing more states at every key would slow the typing, for a picture too small to read. */
const MOST_PREVIEWED = 64;

const forbidsEmptyMoves = (build = ''): boolean =>
  !!BUILDS.get(build.toLowerCase())?.forbidsEmptyMoves;

/** The engine's advice is about lines of text, which the other views do not show. */
const NO_START = { message: 'There is no start state yet. Mark one with Start.' };

/** One document, as text, table or diagram. It brings its own switch between them, and its reading. */
export function MachineEditor(props: MachineEditorProps): JSX.Element {
  const { value, alphabet, build, onChange, onViewChange } = props;
  const machine = useMachine(props);
  const { sketch, kind, isStale } = machine;
  const entries = useUnfinished(props, sketch);
  const [routineName, setRoutineName] = useState('');
  const routine = routineIn(sketch, routineName) ?? sketch?.routines[0];
  const buildsText = kindOf(build).shownAs !== 'diagram';
  const isWritten = kind ? !sketch : buildsText;
  // With no diagram to show, as for a text that has never been readable, the text is all there is.
  const isTextOnly = isWritten || (!!isStale && !sketch);
  const view = isTextOnly ? 'text' : props.view;
  const isUnstarted = view !== 'text' && !isStale && routine?.start.length === 0;
  const isQuiet = props.isUntouched || (isUnstarted && !routine.states.length);
  const box = useBox(value.text, props.role ?? { op: 'parse', options: { alphabet } }, isQuiet);
  const isNarrow = sketch && !editingOf(sketch.kind).hasLines;
  const allowsEmptyMoves = ![build, sketch?.claim].some(forbidsEmptyMoves);
  const shared = sketch && routine && { machine, sketch, routine, entries, allowsEmptyMoves };
  // The diagram's and the table's own edits queue up, and an open form holds presses itself.
  useHeldPress({
    holds: (target) =>
      !!machine.underWay &&
      !(entries.form && view === 'diagram') &&
      !target.closest('.diagram-editor, .table-side'),
    finish: () => Promise.resolve(machine.underWay).then(() => true),
  });
  const picture =
    shared &&
    (view !== 'diagram' && routine.states.length > MOST_PREVIEWED ? (
      <p class="field-label">
        This machine is too large for a small picture. See it under Diagram.
      </p>
    ) : (
      <DiagramEditor
        key={routine.name}
        {...shared}
        isActive={view === 'diagram' && !isStale}
        highlight={props.highlight}
      />
    ));
  const setText = (text: string, isFix?: boolean): void =>
    onChange(
      { text, positions: machine.positions, curves: machine.curves },
      isFix ? undefined : 'typing',
    );

  return (
    <div
      class="machine-editor"
      data-view={view}
      data-narrow={isNarrow || undefined}
      aria-busy={machine.isBusy}
    >
      {isWritten && buildsText ? (
        props.tools
      ) : (
        <div class="editor-head">
          <fieldset class="switch" aria-label="View">
            {VIEWS.map((name) => (
              <button
                key={name}
                type="button"
                aria-pressed={name === view}
                aria-disabled={isTextOnly && name !== 'text'}
                onClick={() => isTextOnly || onViewChange(name)}
              >
                {capitalised(name)}
              </button>
            ))}
          </fieldset>
          {props.tools}
          {sketch && sketch.routines.length > 1 && (
            <select
              aria-label="Part of the machine"
              value={routine?.name}
              onChange={(event) => setRoutineName(event.currentTarget.value)}
            >
              {sketch.routines.map(({ name }) => (
                <option key={name} value={name}>
                  {name ? `sub ${name}` : 'Main machine'}
                </option>
              ))}
            </select>
          )}
        </div>
      )}
      {isStale && view !== 'text' && (
        <p class="stale-note">
          <span>
            The text has a mistake, so this is its last good version and cannot be edited.
          </span>
          <button type="button" onClick={() => onViewChange('text')}>
            Mend the text
          </button>
        </p>
      )}
      {routine && !isStale && (
        <Reminders
          entries={entries}
          view={view}
          routine={routine.name}
          onGo={(wanted, name) => {
            setRoutineName(name);
            onViewChange(wanted);
          }}
        />
      )}
      {view === 'text' ? (
        <ModelBox
          box={box}
          label={props.label ?? 'Text'}
          keys={[
            ...new Set([...(props.keys ?? []), ...keysFor(props.keys ? build : (kind ?? build))]),
          ]}
          placeholder={props.placeholder}
          figure={picture}
          keepsRoom
          startsOpen={props.showsPicture || !buildsText || undefined}
          onChange={(text, isFix) => {
            if (props.view !== 'text') onViewChange('text');
            setText(text, isFix);
          }}
        />
      ) : (
        <>
          <div class="editor-views">
            {view === 'table' && shared && (
              <fieldset class="table-side" disabled={isStale} aria-label="Table">
                <TableEditor
                  key={`${kind} ${routine.name}`}
                  {...shared}
                  isAlphabetStated={!!alphabet}
                />
              </fieldset>
            )}
            {picture ?? <div class="canvas" />}
          </div>
          {shared && !isStale && <Settings {...shared} isAlphabetStated={!!alphabet} />}
          {sketch?.isRewritten && !isStale && (
            <p class="field-label">
              An edit here rewrites your text in plain notation. Undo brings it back.
            </p>
          )}
          <Reading
            box={isUnstarted && box.error ? { ...box, error: NO_START } : box}
            placeless={!isStale}
            onFix={(text) => setText(text, true)}
          />
        </>
      )}
    </div>
  );
}
