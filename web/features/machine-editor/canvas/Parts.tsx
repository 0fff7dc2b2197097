// The states and arrows of the lessons' diagrams, made into things to focus, tap and drag.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Item } from '../../../../wasm/index.ts';
import { Edge, Node } from '../../../figure/diagram/Drawing.tsx';
import type { Routed } from '../../../figure/diagram/route.ts';
import type { Mark, Marking } from '../../../figure/scene/view.ts';
import { ROLE_WORDS } from '../editing/wording.ts';
import { type ArrowPart, type Part, type StatePart, spokenName } from './picture.ts';
import type { Scenery } from './use-routed.ts';

const marking = (items: Item[], mark?: Mark): Marking => ({
  marks: new Map(mark && items.map(({ id }) => [id, mark])),
  picks: new Map(),
});

interface Look {
  mark?: Mark;
  /** Absent in a diagram that cannot be edited. */
  tabIndex?: number;
}

function asControl(part: Part, tabindex?: number): Record<string, unknown> {
  const grip = { 'data-grip': part.type, 'data-id': part.id };
  return tabindex === undefined
    ? {}
    : { ...grip, tabindex, role: 'button', 'aria-label': spokenName(part) };
}

function State(props: Look & { part: StatePart; place: Routed['nodes'][number] }): JSX.Element {
  const { part, place, mark, tabIndex } = props;
  const { x, y, width, height } = place;
  const ending = part.roles.find((role) => role === 'reject' || role === 'exits');
  // The same element again is skipped by Preact, which keeps a large diagram quick.
  return useMemo(
    () => (
      <g {...asControl(part, tabIndex)}>
        <ellipse class="reach" cx={x} cy={y} rx={width / 2 + 5} ry={height / 2 + 5} />
        <Node node={part.item} size={place} place={place} scene={marking([part.item], mark)} />
        {ending && (
          <text class="ending" x={x} y={y + height / 2 + 13}>
            {ROLE_WORDS[ending].adjective}
          </text>
        )}
      </g>
    ),
    [spokenName(part), x, y, place.entry?.path, mark, tabIndex],
  );
}

function Arrow(props: Look & { part: ArrowPart; scenery: Scenery }): JSX.Element | undefined {
  const { part, scenery, mark, tabIndex } = props;
  const arrow = scenery.routed.edges[part.index];
  const size = scenery.picture.shape.edges[part.index];
  return useMemo(() => {
    if (!arrow || !size) return undefined;
    const [width, height] = [Math.max(size.width + 8, 30), size.height + 8];
    return (
      <g {...asControl(part, tabIndex)}>
        <path class="reach" d={arrow.path} />
        <rect
          class="reach"
          data-grip="label"
          data-id={part.id}
          x={arrow.label.x - width / 2}
          y={arrow.label.y - height / 2}
          width={width}
          height={height}
          rx={6}
        />
        <Edge arrow={arrow} labels={part.items} scene={marking(part.items, mark)} />
      </g>
    );
  }, [spokenName(part), arrow?.path, arrow?.label.x, arrow?.label.y, mark, tabIndex]);
}

interface Props {
  scenery: Scenery;
  isActive: boolean;
  /** Ids of parts. */
  selected?: string;
  pointedAt?: string;
}

export function Parts({ scenery, isActive, selected, pointedAt }: Props): JSX.Element {
  const look = (id: string): Look => ({
    mark: id === pointedAt ? 'read' : id === selected ? 'made' : undefined,
    tabIndex: isActive ? -Number(id !== selected) : undefined,
  });
  return useMemo(
    () => (
      <>
        {scenery.picture.arrows.map((part) => (
          <Arrow key={part.id} part={part} scenery={scenery} {...look(part.id)} />
        ))}
        {scenery.picture.states.map((part) => {
          const place = scenery.routed.nodes[part.index];
          return place && <State key={part.id} part={part} place={place} {...look(part.id)} />;
        })}
      </>
    ),
    [scenery, isActive, selected, pointedAt],
  );
}
