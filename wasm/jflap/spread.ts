// Keeps a drawing's shape, with room for states that are drawn larger here than in JFLAP.
import type { Positions } from '../protocol/file-types.ts';
import type { Point } from './saved.ts';

export interface Placed {
  name: string;
  at?: Point | undefined;
  /** Not in the author's drawing, so it gives way rather than stretching it. */
  isAdded?: boolean;
}

interface Disc {
  at: Point;
  radius: number;
}

const MOST_PLACED = 500;
const MOST_STRETCH = 2;

const radiusFor = (name: string): number => Math.min(80, Math.max(28, 12 + 4.5 * name.length));

/** Over 1 if the two overlap. */
const crowding = (a: Disc, b: Disc): number =>
  (a.radius + b.radius) / Math.hypot(a.at[0] - b.at[0], a.at[1] - b.at[1]);

function freeSpot({ at: [x, y], radius }: Disc, taken: Disc[]): Point {
  for (let turn = 0; ; turn++) {
    const reach = 24 * Math.sqrt(turn);
    // The golden angle spirals outwards evenly.
    const at: Point = [
      Math.round(x + reach * Math.sin(turn * 2.4)),
      Math.round(y - reach * Math.cos(turn * 2.4)),
    ];
    if (taken.every((other) => crowding({ at, radius: radius - 1 }, other) <= 1)) return at;
    turn += taken.length >> 4;
  }
}

export function spread(placed: Placed[]): Positions | undefined {
  const discs = placed.flatMap(({ name, at, isAdded }) =>
    at ? [{ name, at, isAdded, radius: radiusFor(name) }] : [],
  );
  if (!discs.length || discs.length > MOST_PLACED) return undefined;
  const own = discs.filter(({ isAdded }) => !isAdded);
  let stretch = 1;
  for (const [index, disc] of own.entries()) {
    for (const other of own.slice(0, index)) {
      // States on top of each other are parted one by one instead.
      if (crowding(disc, other) <= MOST_STRETCH) stretch = Math.max(stretch, crowding(disc, other));
    }
  }
  const taken: Disc[] = [];
  for (const disc of [...own, ...discs.filter(({ isAdded }) => isAdded)]) {
    disc.at = freeSpot({ ...disc, at: [disc.at[0] * stretch, disc.at[1] * stretch] }, taken);
    taken.push(disc);
  }
  return Object.fromEntries(discs.map(({ name, at }) => [name, at]));
}
