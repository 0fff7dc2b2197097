// What a panel holds at some moment, as grids and lines. Anything too large is cut, and says so.
import type { Item, PanelInfo, Rich, Span, TablePanel, TapePanel } from '../../../../wasm/index.ts';
import { listed } from '../../../figure/diagram/move-table.ts';
import { blocksOf, linesOf } from '../../../figure/scene/grouping.ts';
import { bodyText, type Marked, plainText, unstruck } from '../../../figure/scene/typeset.ts';
import { itemsOf } from '../../../figure/scene/view.ts';
import { counted } from '../../../kit/wording.ts';
import type { Exhibit, Grid, Line } from './types.ts';

const MOST_ROWS = 150;
const MOST_COLUMNS = 30;
const MOST_BODIES = 60;
const LONGEST_ENTRY = 2000;
/** Squares shown on either side of a head. The engine keeps 24 up to date. */
const TAPE_REACH = 14;

const leftOut = (count: number, room: number, noun: string): string[] =>
  count > room ? [`Only the first ${room} of ${counted(count, noun)} are shown.`] : [];

export function tableExhibit(panel: TablePanel, items: Item[]): Exhibit & Grid {
  const { title, corner = [], accepting, triangle } = panel;
  const [allRows, allColumns] = [itemsOf(items, 'row'), itemsOf(items, 'column')];
  const columns = allColumns.slice(0, MOST_COLUMNS);
  const cells = new Map(
    itemsOf(items, 'cell').map(({ row, order, label }) => [`${row} ${order}`, label]),
  );
  const headings = [corner, ...columns.map(({ label }) => label)];
  if (accepting === 'column') headings.push(['accepts']);
  const body = allRows.slice(0, MOST_ROWS).map(({ order, label, start, accept }) => {
    const marks = `${accepting && start ? '→' : ''}${accepting === 'star' && accept ? '∗' : ''}`;
    const row: Rich[] = [marks ? [`${marks} `, ...label] : label];
    for (const column of columns) {
      if (!triangle || column.order < order) row.push(cells.get(`${order} ${column.order}`) ?? []);
    }
    if (accepting === 'column') row.push(accept === undefined ? [] : [accept ? '1' : '0']);
    return row;
  });
  const remarks = [
    ...leftOut(allRows.length, MOST_ROWS, 'row'),
    ...leftOut(allColumns.length, MOST_COLUMNS, 'column'),
  ];
  return {
    form: 'grid',
    title,
    style: triangle ? 'triangle' : 'table',
    rows: !body.length ? [] : triangle ? [...body, headings] : [headings, ...body],
    remark: remarks.join(' ') || undefined,
  };
}

function tapeExhibits({ title, oneWay }: TapePanel, items: Item[]): Exhibit[] {
  const [now] = itemsOf(items, 'moment');
  return (now?.heads ?? []).map((head, number, heads) => {
    const near = itemsOf(items, 'square').filter(
      ({ tape, order }) => tape === number && Math.abs(order - head) <= TAPE_REACH,
    );
    const used = [head, ...near.filter(({ shade }) => shade).map(({ order }) => order)];
    const [first, last] = [Math.min(...used) - 1, Math.max(...used) + 1];
    const squares = near.filter(({ order }) => order >= first && order <= last);
    const ends = (mark: Rich, cells: Rich[]): Rich[] => [
      oneWay && squares[0]?.order === 0 ? [] : mark,
      ...cells,
      mark,
    ];
    const tracks = (squares[0]?.tracks ?? []).map((_, track) =>
      ends(
        ['…'],
        squares.map(({ tracks: symbols }): Rich => [['symbol', symbols[track] ?? '']]),
      ),
    );
    const pointer = ends(
      [],
      squares.map(({ order }) => (order === head ? ['↑'] : [])),
    );
    const name = heads.length > 1 ? [`Tape ${number + 1}`] : title;
    const when = [
      ` around the head, after ${counted(now?.order ?? 0, 'move')}, in state `,
      ...(now?.state ?? []),
    ];
    return { form: 'grid', style: 'tape', title: [...name, ...when], rows: [...tracks, pointer] };
  });
}

function grammarLines(items: Item[], gone: ReadonlySet<string>): Line[] {
  const shown = ({ id, label }: Item, text: Marked = label): Marked =>
    gone.has(id) ? [{ struck: label }] : text;
  return linesOf(items).map(({ head, bodies }) => {
    const text = bodies
      .slice(0, MOST_BODIES)
      .flatMap((body, index) => [...(index ? [' | '] : []), ...shown(body, bodyText(body))]);
    if (bodies.length > MOST_BODIES) text.push(` | … and ${bodies.length - MOST_BODIES} more`);
    return {
      lead: [...shown(head), ' →'],
      text,
      note: bodies.length || head.note.length ? head.note : ['no rules'],
    };
  });
}

function partitionLines(items: Item[]): Line[] {
  return itemsOf(items, 'round').map(({ order, label, note }) => ({
    lead: label,
    text: blocksOf(items, order).flatMap((block, index) => [
      index ? ' {' : '{',
      ...listed(block.map((member) => member.label)),
      '}',
    ]),
    note,
  }));
}

const inRow = (items: Item[]): Rich =>
  items.flatMap(({ label }, index) => (index ? [' ', ...label] : label));

function linesIn({ kind }: PanelInfo, items: Item[], gone: ReadonlySet<string>): Line[] {
  if (kind === 'grammar') return grammarLines(items, gone);
  if (kind === 'partition') return partitionLines(items);
  if (kind === 'word') return items.length ? [{ lead: [], text: inRow(items), note: [] }] : [];
  if (kind === 'stack') {
    const cells = itemsOf(items, 'stacked').sort((a, b) => b.height - a.height);
    return [{ lead: [], text: inRow(cells), note: [cells.length ? 'top first' : 'empty'] }];
  }
  return itemsOf(items, 'line').map(({ lead, label, note }) => ({ lead, text: label, note }));
}

/** Of any panel but a diagram or a tree. The items whose ids are in `gone` are struck out. */
export function exhibitsOf(panel: PanelInfo, items: Item[], gone: ReadonlySet<string>): Exhibit[] {
  if (panel.kind === 'tape') return tapeExhibits(panel, items);
  if (panel.kind === 'table') return [tableExhibit(panel, items)].filter(({ rows }) => rows.length);
  const lines = linesIn(panel, items, gone);
  return lines.length ? [{ form: 'lines', title: panel.title, lines }] : [];
}

/** For last, since a list that only grew is first cut down to its new lines. */
export function shortened(exhibit: Exhibit): Exhibit {
  if (exhibit.form === 'picture') return exhibit;
  const remarks = new Set(exhibit.remark ? [exhibit.remark] : []);
  const clip = <Part extends Marked[number]>(text: Part[]): (Part | Span)[] => {
    let room = LONGEST_ENTRY;
    const over = text.findIndex((part) => {
      room -= plainText(unstruck([part])).length;
      return room < 0;
    });
    const last = text[over];
    if (!last) return text;
    remarks.add(`Entries are cut off after ${counted(LONGEST_ENTRY, 'character')}.`);
    const rest: Span[] = Array.isArray(last) ? [[last[0], last[1].slice(0, room)]] : [];
    return [...text.slice(0, over), ...rest, ' … (cut off)'];
  };
  const cut =
    exhibit.form === 'grid'
      ? { ...exhibit, rows: exhibit.rows.map((row) => row.map(clip)) }
      : {
          ...exhibit,
          lines: exhibit.lines
            .slice(0, MOST_ROWS)
            .map((line) => ({ ...line, text: clip(line.text) })),
        };
  const fewer = exhibit.form === 'lines' ? leftOut(exhibit.lines.length, MOST_ROWS, 'line') : [];
  return { ...cut, remark: [...fewer, ...remarks].join(' ') || undefined };
}
