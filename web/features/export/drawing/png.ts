import type { Frame } from './figure.ts';

const SHARP = 3;
/** The largest canvas that phones will make. */
const MOST_PIXELS = 16_000_000;
const LONGEST_SIDE = 8192;

/** The picture's pixels for each of the figure's. */
export const sharpnessOf = ({ width, height }: Frame): number =>
  Math.min(
    SHARP,
    Math.sqrt(MOST_PIXELS / (width * height)),
    LONGEST_SIDE / Math.max(width, height),
  );

export async function toPng(svg: string, frame: Frame): Promise<Blob> {
  const [{ width, height }, scale] = [frame, sharpnessOf(frame)];
  const canvas = document.createElement('canvas');
  canvas.width = Math.ceil(width * scale);
  canvas.height = Math.ceil(height * scale);
  // Safari paints an SVG at its stated size and then stretches it, so that is made the final one.
  const sized = svg.replace(
    / width="\d+" height="\d+"/,
    ` width="${canvas.width}" height="${canvas.height}"`,
  );
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([sized], { type: 'image/svg+xml' }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const pen = canvas.getContext('2d', { alpha: false });
  if (pen) {
    pen.fillStyle = '#fff';
    pen.fillRect(0, 0, canvas.width, canvas.height);
    pen.drawImage(image, 0, 0);
  }
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!pen || !png)
    throw new Error('This browser could not make the picture. Take the SVG instead.');
  return png;
}
