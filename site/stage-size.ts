import type { PanelInfo, Success } from '../wasm/index.ts';
import { placesFor } from '../web/figure/player/places.ts';

/** The items that take up height, and how many of them the low stage has room for. */
const ROOM: Partial<Record<PanelInfo['kind'], [type: string, count: number]>> = {
  diagram: ['node', 9],
  table: ['row', 9],
  lines: ['line', 14],
  grammar: ['body', 24],
  partition: ['round', 6],
  tree: ['branch', 20],
};

/** Decided at build time, so that the figure has its height before it has its content. */
export function needsTallStage({ panels = [], steps = [] }: Success): boolean {
  if (panels.some(({ kind }) => kind === 'stack' || kind === 'tape')) return true;
  const changes = steps.flatMap((step) => step.changes);
  const places = placesFor(panels, false);
  return places.some(({ panels: [first] }) => {
    const [type, count] = (first && ROOM[first.kind]) ?? ['', 0];
    const items = changes.filter((item) => item.panel === first?.id && item.type === type);
    // Three places side by side are narrow, which leaves room for about half as much.
    return new Set(items.map(({ id }) => id)).size > (places.length > 2 ? count / 2 : count);
  });
}
