import type { JSX } from 'preact';
import type { PanelInfo } from '../../../wasm/index.ts';
import type { Scene } from '../scene/view.ts';
import { DiagramView } from './DiagramView.tsx';
import { ForksView } from './ForksView.tsx';
import { GrammarView } from './GrammarView.tsx';
import { LinesView } from './LinesView.tsx';
import { PartitionView } from './PartitionView.tsx';
import { SpacetimeView } from './SpacetimeView.tsx';
import { StackView } from './StackView.tsx';
import { TableView } from './TableView.tsx';
import { TapeView } from './TapeView.tsx';
import { TreeView } from './TreeView.tsx';
import { WordView } from './WordView.tsx';
import './views.css';

const VIEWS: Record<PanelInfo['kind'], (props: { scene: Scene }) => JSX.Element> = {
  diagram: DiagramView,
  table: TableView,
  lines: LinesView,
  grammar: GrammarView,
  partition: PartitionView,
  tree: TreeView,
  word: WordView,
  stack: StackView,
  forks: ForksView,
  tape: TapeView,
  spacetime: SpacetimeView,
};

export function PanelView({ scene }: { scene: Scene }): JSX.Element {
  const View = VIEWS[scene.panel.kind];
  return <View key={scene.panel.id} scene={scene} />;
}
