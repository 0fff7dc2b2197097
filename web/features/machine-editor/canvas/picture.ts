// The main machine or a subroutine, as the things that a diagram draws and a student can select.
import type { EdgeItem, NodeItem, Rich, Sketch, SketchRoutine } from '../../../../wasm/index.ts';
import { groupEdges, pairKey, type Shape, shapeOf } from '../../../figure/diagram/shape.ts';
import { plainText } from '../../../figure/scene/typeset.ts';
import { endsText, ROLE_WORDS } from '../editing/wording.ts';
import { type Ends, hasRole, type Role, rolesFor } from '../rewriting/changes.ts';
import { keyOf } from '../rewriting/rewrite.ts';

export interface StatePart {
  type: 'state';
  id: string;
  /** Its place in the shape. */
  index: number;
  name: string;
  roles: Role[];
  item: NodeItem;
}

export interface ArrowPart extends Ends {
  type: 'arrow';
  id: string;
  index: number;
  items: EdgeItem[];
}

export type Part = StatePart | ArrowPart;

export interface Picture {
  shape: Shape;
  /** In `Positions`, for each of the shape's nodes. */
  keys: string[];
  states: StatePart[];
  arrows: ArrowPart[];
  /** By id, in reading order: each state, then the arrows that leave it. */
  parts: Map<string, Part>;
}

export const stateId = (name: string): string => JSON.stringify(name);
export const arrowId = ({ from, to }: Ends): string =>
  pairKey({ from: stateId(from), to: stateId(to) });

/** `awaited` is an arrow that is drawn although it has no label yet. */
export function pictureOf(sketch: Sketch, routine: SketchRoutine, awaited?: Ends): Picture {
  const shown = rolesFor(sketch, routine);
  const panel = 'editor';
  const states = routine.states.map(({ name }, index): StatePart => {
    const [id, roles] = [stateId(name), shown.filter((role) => hasRole(routine, role, name))];
    const marks = { start: roles.includes('start'), accept: roles.includes('accept') };
    const label: Rich = [['name', name]];
    const item: NodeItem = { type: 'node', panel, id, order: index, label, ...marks };
    return { type: 'state', id, index, name, roles, item };
  });
  const edge = (from: string, to: string, label: Rich, order: number): EdgeItem => {
    const ends = { from: stateId(from), to: stateId(to) };
    return { type: 'edge', panel, id: `${order}`, order, label, ...ends };
  };
  const edges = routine.moves.map(({ from, to, label }, at) => edge(from.name, to.name, label, at));
  if (awaited && !edges.some((other) => pairKey(other) === arrowId(awaited)))
    edges.push(edge(awaited.from, awaited.to, ['?'], edges.length));

  const shape = shapeOf([...states.map(({ item }) => item), ...edges]);
  const groups = groupEdges(edges);
  const arrows = shape.edges.map((pair, index): ArrowPart => {
    const [id, from, to] = [pairKey(pair), JSON.parse(pair.from), JSON.parse(pair.to)];
    return { type: 'arrow', id, index, from, to, items: groups.get(id) ?? [] };
  });
  const parts = states.flatMap((state) => [
    state,
    ...arrows.filter(({ from }) => from === state.name),
  ]);
  return {
    shape,
    keys: states.map(({ name }) => keyOf(routine, name)),
    states,
    arrows,
    parts: new Map(parts.map((part) => [part.id, part])),
  };
}

/** For a screen reader. */
export function spokenName(part: Part): string {
  if (part.type === 'state')
    return [`State ${part.name}`, ...part.roles.map((role) => ROLE_WORDS[role].adjective)].join(
      ', ',
    );
  return `Arrow ${endsText(part)} on ${part.items.map(({ label }) => plainText(label)).join(' or ')}`;
}
