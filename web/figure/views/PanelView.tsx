import type { JSX } from 'preact';
import type { PanelInfo } from '../../../wasm/index.ts';
import { lazy } from '../../kit/controls/lazy.tsx';
import type { Scene } from '../scene/view.ts';
import { DiagramView } from './DiagramView.tsx';
import { ForksView } from './ForksView.tsx';
import { GrammarView } from './GrammarView.tsx';
import { LinesView } from './LinesView.tsx';
import { PartitionView } from './PartitionView.tsx';
import { StackView } from './StackView.tsx';
import { TableView } from './TableView.tsx';
import { TapeView } from './TapeView.tsx';
import { WordView } from './WordView.tsx';
import './views.css';

const VIEWS: Record<PanelInfo['kind'], (props: { scene: Scene }) => JSX.Element | null> = {
  diagram: DiagramView,
  table: TableView,
  lines: LinesView,
  grammar: GrammarView,
  partition: PartitionView,
  tree: lazy(async () => (await import('./TreeView.tsx')).TreeView),
  word: WordView,
  stack: StackView,
  forks: ForksView,
  tape: TapeView,
  spacetime: lazy(async () => (await import('./SpacetimeView.tsx')).SpacetimeView),
};

export function PanelView({ scene }: { scene: Scene }): JSX.Element {
  const View = VIEWS[scene.panel.kind];
  return <View key={scene.panel.id} scene={scene} />;
}
