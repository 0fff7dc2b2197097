// Which panels a solution shows, and in what form.
import type { Item, PanelInfo, Request, Success } from '../../../../wasm/index.ts';
import { tableItems } from '../../../figure/diagram/move-table.ts';
import { justBefore, Timeline } from '../../../figure/scene/timeline.ts';
import { plainText, richWidth } from '../../../figure/scene/typeset.ts';
import type { Placement } from '../../../kit/document/document.ts';
import { counted } from '../../../kit/wording.ts';
import { draw, type LayOut, routineOf } from '../drawing/draw.ts';
import { graphOf } from '../drawing/figure.ts';
import { exhibitsOf, shortened, tableExhibit } from './exhibits.ts';
import { type Phase, struckIn } from './phases.ts';
import type { Block, Exhibit } from './types.ts';

export interface Tools {
  /** Throws if the engine refuses. */
  call(request: Request): Promise<Success>;
  layOut: LayOut;
}

/** More than this cannot be read at the width of a page. */
const MOST_DRAWN = { diagram: 32, tree: 250 };
const WIDEST_LABEL = 900;

interface View {
  panel: PanelInfo;
  items: Item[];
  /** What a diagram is laid out for. */
  basis?: Item[];
  placement?: Placement;
  gone?: Item[];
}

export async function exhibit(tools: Tools, view: View): Promise<Exhibit[]> {
  const { panel, items, basis, placement, gone = [] } = view;
  const { kind, title } = panel;
  if (kind !== 'diagram' && kind !== 'tree') {
    const all = [...items, ...gone].sort((a, b) => a.order - b.order);
    return exhibitsOf(panel, all, new Set(gone.map(({ id }) => id)));
  }
  const size = graphOf(items).nodes.length;
  if (!size) return [];
  const figure =
    size <= MOST_DRAWN[kind] && items.every(({ label }) => richWidth(label) <= WIDEST_LABEL)
      ? await draw(items, tools.layOut, { basis, placement, routine: routineOf(panel) })
      : undefined;
  if (kind === 'tree') {
    const remark = `The tree has ${counted(size, 'node')}, too many to draw.`;
    return [
      figure ? { form: 'picture', title, figure } : { form: 'lines', title, lines: [], remark },
    ];
  }
  const marks = new Map();
  const moves = tableItems({ panel, items, ever: items, marks, picks: marks }, marks);
  const table = tableExhibit({ ...panel, kind: 'table', accepting: 'star' }, moves);
  if (figure) return [{ form: 'picture', title, figure, table }];
  const remark = `The diagram is too large to draw, so it is a table. ${table.remark ?? ''}`.trim();
  return [{ ...table, remark }];
}

/** The same for two exhibits that show the same thing, whatever their titles and layouts. */
function contentOf(shown: Exhibit): string {
  if (shown.form !== 'picture')
    return JSON.stringify(shown.form === 'grid' ? shown.rows : shown.lines);
  const { nodes, edges } = shown.figure;
  const names = new Map(nodes.map(({ id, label }) => [id, plainText(label)]));
  return JSON.stringify([
    nodes.map(({ id, start, accept }) => [names.get(id), !!start, !!accept]),
    edges
      .map(({ from, to, lines }) => [names.get(from), names.get(to), lines.map(plainText)].join())
      .sort(),
  ]);
}

/** Shows the panels that a phase changed, but never the same thing twice in a row. */
export class Gallery {
  readonly #tools: Tools;
  readonly #panels: PanelInfo[];
  readonly #timeline: Timeline;
  readonly #given: Set<string>;
  readonly #shown = new Map<string, Exhibit>();

  constructor(tools: Tools, { panels = [], steps = [] }: Success, problem: Block[]) {
    this.#tools = tools;
    this.#panels = panels.filter(({ kind }) => kind !== 'forks' && kind !== 'spacetime');
    this.#timeline = new Timeline(steps);
    this.#given = new Set(problem.flatMap((block) => ('title' in block ? [contentOf(block)] : [])));
  }

  #view(panel: PanelInfo, phase: Phase): View {
    const items = this.#timeline.at(panel.id, justBefore(phase.first + phase.steps.length));
    if (panel.kind === 'diagram' && !panel.redrawn)
      return { panel, items, basis: this.#timeline.ever(panel.id) };
    const isBlank =
      panel.kind === 'table' && !phase.first && !items.some(({ type }) => type === 'cell');
    if (panel.kind !== 'grammar') return { panel, items: isBlank ? [] : items };
    const before = this.#timeline.at(panel.id, justBefore(phase.first));
    const gone = struckIn(phase, panel.id, before, items);
    // A grammar that is yet to be written has nothing to show.
    const isBare = ![...items, ...gone].some(({ type }) => type === 'body');
    return { panel, items: isBare ? [] : items, gone };
  }

  /** Undefined if it is nothing new. A list that has only grown gives its new lines. */
  #news(place: string, panel: PanelInfo, now: Exhibit): Exhibit | undefined {
    const last = this.#shown.get(place);
    this.#shown.set(place, now);
    if (panel.kind === 'tape')
      return JSON.stringify(last) === JSON.stringify(now) ? undefined : now;
    if (last ? contentOf(last) === contentOf(now) : this.#given.has(contentOf(now)))
      return undefined;
    if (panel.kind === 'grammar' || last?.form !== 'lines' || now.form !== 'lines') return now;
    const kept = last.lines.length;
    if (kept < 4 || contentOf({ ...now, lines: now.lines.slice(0, kept) }) !== contentOf(last))
      return now;
    return { ...now, title: [...now.title, ', continued'], lines: now.lines.slice(kept) };
  }

  /** `since` has the phases whose changes are yet to be shown, this one included. */
  async after(phase: Phase, since: Phase[]): Promise<Exhibit[]> {
    const changed = new Set(
      since.flatMap(({ steps }) =>
        steps.flatMap(({ changes }) => changes.map(({ panel }) => panel)),
      ),
    );
    const exhibits: Exhibit[] = [];
    for (const panel of this.#panels.filter(({ id }) => changed.has(id))) {
      for (const [index, now] of (await exhibit(this.#tools, this.#view(panel, phase))).entries()) {
        const news = this.#news(`${panel.id} ${index}`, panel, now);
        if (news) exhibits.push(shortened(news));
      }
    }
    return exhibits;
  }
}
