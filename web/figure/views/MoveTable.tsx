// A diagram's text alternative, and its stand-in when it is too large to draw.
import type { JSX } from 'preact';
import type { TablePanel } from '../../../wasm/index.ts';
import { conventions } from '../../kit/settings/conventions.ts';
import { tableItems } from '../diagram/move-table.ts';
import type { Scene } from '../scene/view.ts';
import { TableView } from './TableView.tsx';

export function MoveTable({ scene }: { scene: Scene }): JSX.Element {
  const marks = new Map(scene.marks);
  const items = tableItems(scene, marks);
  const accepting = conventions.value.accepting === 'column' ? 'column' : 'star';
  const panel: TablePanel = { ...scene.panel, kind: 'table', accepting };
  return <TableView scene={{ ...scene, panel, items, ever: items, marks }} />;
}
