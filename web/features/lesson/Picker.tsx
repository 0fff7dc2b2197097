import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { Guard } from '../../kit/controls/Guard.tsx';
import { isSolved } from '../../kit/records/record.ts';
import { drafts } from '../../kit/records/shelves.ts';
import { route, visit } from '../../kit/routes/route.ts';
import { useTabState } from '../../kit/routes/tab-state.ts';
import { withOwnSigns } from '../../kit/settings/conventions.ts';
import { undoably } from '../../kit/storage/bin.ts';

interface Props<Entry> {
  entries: Entry[];
  noun: string;
  narrow?: boolean;
  children(entry: Entry, heading: JSX.Element, next?: () => void): JSX.Element;
}

function Title({ id, title }: { id: string; title: string }): JSX.Element {
  return <>{withOwnSigns(title) + (isSolved(id) ? ' ✓' : '')}</>;
}

function dropDrafts(block: string, title: string): void {
  undoably({ label: `Started “${title}” afresh`, scope: block }, () => {
    for (const [id] of drafts.entries())
      if (id.split('/').includes(block)) drafts.set(id, undefined);
  });
}

/** Shows one of several blocks. The address can name any of them. */
export function Picker<Entry extends { id: string; title: string }>(
  props: Props<Entry>,
): JSX.Element | null {
  const { entries, noun } = props;
  const current = route.value;
  const linked = entries.find(({ id }) => current.page === 'lesson' && id === current.block)?.id;
  const [choice, setChoice] = useTabState(`picked/${entries[0]?.id}`, { id: '', visit: '' });
  // The address chooses, until the reader who followed it chooses otherwise.
  const chosen = linked && choice.visit !== visit.value ? linked : choice.id;
  const index = Math.max(
    entries.findIndex(({ id }) => id === chosen),
    0,
  );
  const choose = (id = ''): void => setChoice({ id, visit: visit.peek() });
  const frame = useRef<HTMLDivElement>(null);
  const wasPicked = useRef(false);

  useEffect(() => {
    if (chosen !== choice.id) choose(chosen);
  }, [chosen]);
  // The menu is drawn anew with each entry, and would lose the keyboard's focus.
  useEffect(() => {
    if (wasPicked.current) frame.current?.querySelector('select')?.focus();
    wasPicked.current = false;
  }, [index]);

  const pick = (picked: number): void => {
    wasPicked.current = true;
    choose(entries[picked]?.id);
  };
  const entry = entries[index];
  if (!entry) return null;
  const heading =
    entries.length === 1 ? (
      <span class="card-title">
        <Title {...entry} />
      </span>
    ) : (
      <label class="card-title picker">
        <span>
          <span class="noun">{noun} </span>
          {index + 1} of {entries.length}
        </span>
        <select value={entry.id} onChange={(event) => pick(event.currentTarget.selectedIndex)}>
          {entries.map(({ id, title }) => (
            <option key={id} value={id}>
              <Title id={id} title={title} />
            </option>
          ))}
        </select>
      </label>
    );
  return (
    <div ref={frame} id={entry.id} class={props.narrow ? 'block column' : 'block wide'}>
      <Guard key={entry.id} onStartAfresh={() => dropDrafts(entry.id, entry.title)}>
        {props.children(entry, heading, entries[index + 1] && (() => pick(index + 1)))}
      </Guard>
    </div>
  );
}
