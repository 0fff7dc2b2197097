// What is already drawn, as boxes, so that the next thing can be put where there is room.
import type { Point, Size } from './shape.ts';

/** By its centre. */
export type Box = Point & Size;

const CELL = 64;

interface Entry extends Box {
  weight: number;
  owner?: number;
  /** The last question that counted it, since it may lie in several cells. */
  asked?: number;
}

function forCells(box: Box, visit: (cell: number) => void): void {
  const [right, bottom] = [(box.x + box.width / 2) / CELL, (box.y + box.height / 2) / CELL];
  for (let x = Math.floor((box.x - box.width / 2) / CELL); x <= right; x++) {
    for (let y = Math.floor((box.y - box.height / 2) / CELL); y <= bottom; y++) visit(x * 4099 + y);
  }
}

export const grown = ({ x, y, width, height }: Box, by: number): Box => ({
  x,
  y,
  width: width + by,
  height: height + by,
});

export const overlap = (a: Box, b: Box): boolean =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2;

/** Whether `box` reaches into the ellipse that fills `state`. */
export function overlapsRound(state: Box, box: Box): boolean {
  const across = Math.max(0, Math.abs(box.x - state.x) - box.width / 2) / state.width;
  const down = Math.max(0, Math.abs(box.y - state.y) - box.height / 2) / state.height;
  return across * across + down * down < 0.25;
}

export class Crowd {
  readonly #cells = new Map<number, Entry[]>();
  readonly #meets: typeof overlap;
  #questions = 0;

  constructor(meets = overlap) {
    this.#meets = meets;
  }

  add({ x, y, width, height }: Box, weight: number, owner?: number): void {
    const entry = { x, y, width, height, weight, owner, asked: 0 };
    forCells(entry, (cell) => {
      const entries = this.#cells.get(cell);
      if (entries) entries.push(entry);
      else this.#cells.set(cell, [entry]);
    });
  }

  /** The weight of all that the box would cover, but for what belongs to the two owners. */
  cost(box: Box, owner = -1, otherOwner = -1): number {
    const question = ++this.#questions;
    let sum = 0;
    forCells(box, (cell) => {
      for (const entry of this.#cells.get(cell) ?? []) {
        if (entry.asked === question || entry.owner === owner || entry.owner === otherOwner)
          continue;
        entry.asked = question;
        if (this.#meets(entry, box)) sum += entry.weight;
      }
    });
    return sum;
  }
}

/** The first of the cheapest. Each place down the list costs `step` more. */
export function cheapest<Option>(
  options: readonly [Option, ...Option[]],
  step: number,
  cost: (option: Option) => number,
): Option {
  let [best, least] = [options[0], Infinity];
  for (const [index, option] of options.entries()) {
    if (index * step >= least) break;
    const total = index * step + cost(option);
    if (total < least) [best, least] = [option, total];
  }
  return best;
}

export function boundsOf(boxes: Box[]): Box {
  let [left, top, right, bottom] = boxes.length
    ? [Infinity, Infinity, -Infinity, -Infinity]
    : [0, 0, 0, 0];
  for (const { x, y, width, height } of boxes) {
    [left, right] = [Math.min(left, x - width / 2), Math.max(right, x + width / 2)];
    [top, bottom] = [Math.min(top, y - height / 2), Math.max(bottom, y + height / 2)];
  }
  return {
    x: (left + right) / 2,
    y: (top + bottom) / 2,
    width: right - left,
    height: bottom - top,
  };
}
