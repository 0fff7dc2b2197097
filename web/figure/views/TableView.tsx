import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { CellItem, Item, Rich, RowItem, TablePanel } from '../../../wasm/index.ts';
import { RichText } from '../scene/RichText.tsx';
import { richWidth } from '../scene/typeset.ts';
import { itemProps, itemsOf, type Scene } from '../scene/view.ts';
import { abridge, Gap } from './abridge.ts';
import { More } from './More.tsx';
import { Viewport } from './Viewport.tsx';
import './table.css';

const ROW_LABELS = -1;
/** A long table shows its beginning and what the step marks, and more on request. */
const ROWS_AT_ONCE = 48;
const placeOf = ({ row, order }: Pick<CellItem, 'row' | 'order'>): string => `${row} ${order}`;

/** What the finished table needs: each column's widest entry, and the id of each cell to come. */
function survey(ever: Item[]): { widest: Map<number, Rich>; cellIds: Map<string, string> } {
  const widest = new Map<number, Rich>();
  const widths = new Map<number, number>();
  const cellIds = new Map<string, string>();
  for (const item of ever) {
    if (item.type !== 'cell' && item.type !== 'row') continue;
    if (item.type === 'cell') cellIds.set(placeOf(item), item.id);
    const column = item.type === 'row' ? ROW_LABELS : item.order;
    const width = richWidth(item.label);
    if (width <= (widths.get(column) ?? 0)) continue;
    widths.set(column, width);
    widest.set(column, item.label);
  }
  return { widest, cellIds };
}

function StateMarks({ row, starred }: { row?: RowItem; starred: boolean }): JSX.Element {
  return (
    <span class="state-marks">
      {row?.start && (
        <span role="img" aria-label="start">
          →
        </span>
      )}
      {starred && row?.accept && (
        <span role="img" aria-label="accepting">
          ∗
        </span>
      )}
    </span>
  );
}

export function TableView({ scene }: { scene: Scene }): JSX.Element {
  const { corner = [], accepting, triangle } = scene.panel as TablePanel;
  const { widest, cellIds } = useMemo(() => survey(scene.ever), [scene.ever]);
  const columns = itemsOf(scene.items, 'column');
  const cells = new Map(itemsOf(scene.items, 'cell').map((cell) => [placeOf(cell), cell]));

  // It takes up the width of text that is yet to come, so that columns never jump.
  const strut = (column: number): JSX.Element => (
    <span class="strut" aria-hidden="true">
      {accepting && column === ROW_LABELS && <StateMarks starred />}
      <RichText rich={widest.get(column) ?? []} />
    </span>
  );
  const headings = (
    <tr>
      <td class="corner">
        <RichText rich={corner} />
        {strut(ROW_LABELS)}
      </td>
      {columns.map(({ id, order, label }) => (
        <th key={id} scope="col" {...itemProps(scene, id)}>
          <RichText rich={label} />
          {strut(order)}
        </th>
      ))}
      {accepting === 'column' && (
        <th scope="col" class="accepts">
          accepts
        </th>
      )}
    </tr>
  );

  const [room, setRoom] = useState(ROWS_AT_ONCE);
  const isMarked = ({ id, order: row }: RowItem): boolean =>
    scene.marks.has(id) ||
    columns.some(({ order }) => scene.marks.has(cellIds.get(placeOf({ row, order })) ?? ''));
  const gapRow = (gap: Gap): JSX.Element => (
    <tr key={gap.from}>
      <td colSpan={columns.length + 1}>
        <More gap={gap} noun={gap.count > 1 ? 'rows' : 'row'} onClick={() => setRoom(room * 4)} />
      </td>
    </tr>
  );

  const fullRow = (row: RowItem): JSX.Element => (
    <tr key={row.id}>
      <th scope="row" {...itemProps(scene, row.id)}>
        {accepting && <StateMarks row={row} starred={accepting === 'star'} />}
        <RichText rich={row.label} />
        {!row.label.length && <span class="unseen">continued</span>}
      </th>
      {columns.map(({ order }) => {
        if (triangle && order >= row.order) return null;
        const place = placeOf({ row: row.order, order });
        const id = cellIds.get(place);
        return (
          <td key={order} {...(id && itemProps(scene, id))}>
            <RichText rich={cells.get(place)?.label ?? []} />
          </td>
        );
      })}
      {accepting === 'column' && <td>{row.accept === undefined ? '' : Number(row.accept)}</td>}
    </tr>
  );
  const body = abridge(itemsOf(scene.items, 'row'), room, isMarked).map((entry) =>
    entry instanceof Gap ? gapRow(entry) : fullRow(entry),
  );

  return (
    <Viewport scene={scene}>
      <table class={triangle ? 'sheet triangle' : 'sheet'}>
        {!triangle && <thead>{headings}</thead>}
        <tbody>{body}</tbody>
        {triangle && <tfoot>{headings}</tfoot>}
      </table>
    </Viewport>
  );
}
