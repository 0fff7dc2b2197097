// What is dragged to make or re-attach an arrow, and the arrow while it is being dragged. The bar
// under the diagram does the same without dragging, so a screen reader is spared these.
import type { JSX } from 'preact';
import { type Box, cheapest } from '../../../figure/diagram/crowd.ts';
import {
  angleTo,
  arc,
  distance,
  loop,
  onRim,
  outline,
  pointAt,
  towards,
} from '../../../figure/diagram/curves.ts';
import { ArrowLine } from '../../../figure/diagram/Drawing.tsx';
import type { Point } from '../../../figure/diagram/shape.ts';
import type { Part } from './picture.ts';
import type { Camera } from './use-camera.ts';
import type { GripKind } from './use-gestures.ts';
import type { Scenery } from './use-routed.ts';

const KNOB_ANGLES = [0, 0.8, -0.8, 1.57, -1.57, 2.35, -2.35] as const;

function Handle(props: {
  kind: GripKind;
  id: string;
  at: Point;
  scale: number;
  angle?: number;
}): JSX.Element {
  const { kind, id, at, scale, angle = 0 } = props;
  const transform = `translate(${at.x} ${at.y}) scale(${1 / scale}) rotate(${(angle * 180) / Math.PI})`;
  return (
    <g class="handle" data-grip={kind} data-id={id} transform={transform}>
      <circle class="reach" cx={kind === 'knob' ? 5 : 0} r={kind === 'knob' ? 21 : 16} />
      <circle r={kind === 'knob' ? 11 : 6} />
      {kind === 'knob' && <path d="M-5 0H5M1 -4L5 0L1 4" />}
    </g>
  );
}

export function Handles(props: {
  part: Part;
  scenery: Scenery;
  camera: Camera;
}): JSX.Element | undefined {
  const { part, scenery, camera } = props;
  const scale = camera.transform.k;
  const { nodes, edges } = scenery.routed;
  const [state, arrow] = [nodes[part.index], edges[part.index]];
  if (part.type === 'arrow') {
    if (!arrow) return undefined;
    const middle = pointAt(arrow.curve, 0.5);
    // The label is close by, and must stay within reach too.
    const reach = towards(middle, angleTo(arrow.label, middle), 11 / scale);
    return (
      <>
        <g class="bend-mark" data-grip="arrow" data-id={part.id}>
          <circle class="reach" cx={reach.x} cy={reach.y} r={16 / scale} />
          <circle cx={middle.x} cy={middle.y} r={4.5 / scale} />
        </g>
        <Handle kind="from" id={part.id} at={arrow.curve[0]} scale={scale} />
        <Handle kind="to" id={part.id} at={arrow.curve[3]} scale={scale} />
      </>
    );
  }
  if (!state) return undefined;
  const spot = (angle: number): Point => towards(onRim(state, angle), angle, 16 / scale);
  const others = [...edges, ...(state.entry ? [state.entry] : [])].flatMap(({ curve, label }) => [
    label,
    curve[0],
    curve[3],
    pointAt(curve, 0.5),
  ]);
  const angle = cheapest(KNOB_ANGLES, 0.1, (option) => {
    const at = spot(option);
    const isCutOff = Math.abs(at.x - camera.area.x) + 12 / scale > camera.area.width / 2;
    return others.filter((other) => distance(other, at) < 25 / scale).length + (isCutOff ? 9 : 0);
  });
  return <Handle kind="knob" id={part.id} at={spot(angle)} scale={scale} angle={angle} />;
}

export function LooseArrow({ from, to }: { from: Box; to: Box }): JSX.Element {
  const curve = from === to ? loop(from, -Math.PI / 2) : arc(from, to, 0);
  return (
    <g class="loose" data-mark="made">
      <ArrowLine arrow={{ ...outline(curve), label: from }} />
    </g>
  );
}
