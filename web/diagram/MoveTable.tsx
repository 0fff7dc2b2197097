// A diagram's text alternative, and its stand-in when it is too large to draw.
import type { JSX } from 'preact';
import type { TablePanel } from '../../wasm/index.ts';
import { conventions } from '../settings/conventions.ts';
import { TableView } from '../views/TableView.tsx';
import type { Scene } from '../views/view.ts';
import { tableItems } from './move-table.ts';

export function MoveTable({ scene }: { scene: Scene }): JSX.Element {
  const marks = new Map(scene.marks);
  const items = tableItems(scene, marks);
  const accepting = conventions.value.accepting === 'column' ? 'column' : 'star';
  const panel: TablePanel = { ...scene.panel, kind: 'table', accepting };
  return <TableView scene={{ ...scene, panel, items, ever: items, marks }} />;
}
