import type { Context, Size } from './canvas';

/** Places a mark by its middle. */
export type Stamp = (x: number, y: number) => void;

const sheets = new Map<string, ImageBitmap>();
const MOST_SHEETS = 64;

/** A picture made once, to be copied often. `size` is in CSS pixels. */
export function bitmapOf({ width, height }: Size, draw: (context: Context) => void): ImageBitmap {
  const ratio = window.devicePixelRatio || 1;
  const canvas = new OffscreenCanvas(Math.round(width * ratio), Math.round(height * ratio));
  const context = canvas.getContext('2d');
  if (!context) throw new Error('No canvas is available');
  context.scale(ratio, ratio);
  draw(context);
  return canvas.transferToImageBitmap();
}

/**
 * Copying a mark that was drawn once is several times faster than drawing it, and there may be thousands in a frame.
 * `look` must name all that `draw` depends on, but for the side.
 */
export function stampOf(
  context: Context,
  look: string,
  side: number,
  draw: (sheet: Context, middle: number) => void,
): Stamp {
  const ratio = window.devicePixelRatio || 1;
  const pixels = Math.ceil(side * ratio) + 2;
  const size = pixels / ratio;
  const key = `${look} ${side} ${ratio}`;
  if (sheets.size === MOST_SHEETS) sheets.clear();
  const sheet = sheets.get(key) ?? bitmapOf({ width: size, height: size }, (own) => draw(own, size / 2));
  sheets.set(key, sheet);
  const corner = (middle: number) => Math.round(middle * ratio - pixels / 2) / ratio;
  return (x, y) => context.drawImage(sheet, corner(x), corner(y), size, size);
}

/** A plain square on whole pixels, which is the quickest mark of all. It takes the context's fill. */
export function squareStamp(context: Context, side: number): Stamp {
  const ratio = window.devicePixelRatio || 1;
  const size = Math.max(1, Math.round(side * ratio)) / ratio;
  const corner = (middle: number) => Math.round((middle - size / 2) * ratio) / ratio;
  return (x, y) => context.fillRect(corner(x), corner(y), size, size);
}
