// Paints the picture of a run: time runs down, and each tape has a band of the width.
import type { PictureBand, PictureRow } from '../../../wasm/index.ts';

export interface Palette {
  shades: string[];
  head: string;
}

/** In CSS pixels, so that a run of three moves is not three huge slabs. */
export const LARGEST_CELL = 22;
const GAP_CELLS = 1;

interface Layout {
  /** For each tape, the column of its cell 0. */
  origins: number[];
  columns: number;
}

/** The cells in use only ever grow, so the last row is the widest. */
export function layOut(rows: PictureRow[]): Layout {
  let columns = 0;
  const origins = (rows.at(-1)?.tapes ?? []).map(({ left, width }) => {
    const origin = columns - left;
    columns += width + GAP_CELLS;
    return origin;
  });
  return { origins, columns: Math.max(1, columns - GAP_CELLS) };
}

type Fill = (from: number, to: number, colour: string | undefined) => void;

function paintBand({ left, width, shades }: PictureBand, palette: Palette, fill: Fill): void {
  const cellOf = (sample: number): number => left + (sample * width) / shades.length;
  for (let start = 0, end = 1; start < shades.length; start = end++) {
    while (shades[end] === shades[start]) end++;
    fill(cellOf(start), cellOf(end), palette.shades[Number(shades[start])]);
  }
}

export function paint(canvas: HTMLCanvasElement, rows: PictureRow[], palette: Palette): void {
  const pen = canvas.getContext('2d');
  if (!pen) return;
  const { origins, columns } = layOut(rows);
  const [first, last] = [rows[0]?.move ?? 0, rows.at(-1)?.move ?? 0];
  const cell = canvas.width / columns;
  const lineOf = (move: number): number =>
    Math.round(((move - first) * canvas.height) / (last - first + 1));
  pen.clearRect(0, 0, canvas.width, canvas.height);
  rows.forEach(({ move, tapes }, index) => {
    const top = lineOf(move);
    const height = lineOf(rows[index + 1]?.move ?? last + 1) - top;
    if (height <= 0) return; // a later row has this line
    const gap = height >= 8 && cell >= 8 ? 1 : 0;
    tapes.forEach((band, tape) => {
      const x = (position: number): number => ((origins[tape] ?? 0) + position) * cell;
      paintBand(band, palette, (from, to, colour) => {
        pen.fillStyle = colour ?? palette.head;
        const start = Math.round(x(from));
        pen.fillRect(start, top, Math.round(x(to)) - start, height - gap);
      });
      const [wide, tall] = [Math.max(2, cell * 0.4), height < 6 ? height : height * 0.5];
      pen.fillStyle = palette.head;
      pen.fillRect(x(band.head + 0.5) - wide / 2, top + (height - gap - tall) / 2, wide, tall);
    });
  });
}
