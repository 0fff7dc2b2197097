import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { scaleToFit } from '../diagram/shape.ts';
import { SvgText } from '../scene/RichText.tsx';
import { plainText } from '../scene/typeset.ts';
import { itemProps, itemsOf, type Scene } from '../scene/view.ts';
import { halfWidth, LEVEL, place, RADIUS } from './tree-layout.ts';
import { useSize, wantedRoom } from './use-size.ts';
import { Viewport } from './Viewport.tsx';

const SMALLEST_SCALE = 0.62;

export function TreeView({ scene }: { scene: Scene }): JSX.Element {
  const placed = useMemo(() => place(scene.ever), [scene.ever]);
  const [room, roomRef] = useSize();
  const present = new Map(itemsOf(scene.items, 'branch').map((branch) => [branch.id, branch]));
  const shown = placed.flatMap((at) => {
    const branch = present.get(at.data?.id ?? '');
    return branch ? [{ at, branch }] : [];
  });
  const left = placed.reduce((least, at) => Math.min(least, at.x - halfWidth(at.data)), 0) - 4;
  const width =
    placed.reduce((most, at) => Math.max(most, at.x + halfWidth(at.data)), 0) + 4 - left;
  const top = LEVEL - RADIUS - 4;
  const height = (placed.at(-1)?.y ?? LEVEL) + RADIUS + 4 - top;
  const fit = room ? scaleToFit({ width, height }, room, 1.2) : 1;
  const scale = Math.max(fit, SMALLEST_SCALE);
  const leaves = shown.filter(({ at }) => !at.children).sort((a, b) => a.at.x - b.at.x);

  return (
    <div class="diagram" ref={roomRef} style={wantedRoom({ width, height }, room, SMALLEST_SCALE)}>
      <Viewport scene={scene}>
        <svg
          class="drawing"
          role="img"
          aria-label={`A tree with the leaves ${leaves.map(({ branch }) => plainText(branch.label)).join(' ')}`}
          viewBox={`${left} ${top} ${width} ${height}`}
          width={Math.floor(width * scale)}
          height={Math.floor(height * scale)}
        >
          {shown.map(
            ({ at: { x, y, parent }, branch }) =>
              parent?.data && (
                <g key={branch.id} class="edge">
                  <path class="shaft" d={`M${parent.x} ${parent.y}L${x} ${y}`} />
                </g>
              ),
          )}
          {shown.map(({ at: { x, y, data }, branch }) => (
            <g key={branch.id} class="node branch" {...itemProps(scene, branch.id)}>
              <ellipse class="rim" cx={x} cy={y} rx={halfWidth(data)} ry={RADIUS} />
              <text x={x} y={y + 5}>
                <SvgText rich={branch.label} />
              </text>
            </g>
          ))}
        </svg>
      </Viewport>
    </div>
  );
}
