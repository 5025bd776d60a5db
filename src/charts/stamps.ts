import type { Context, Size } from './canvas';
import type { Position, Stamp } from './pen';

const sheets = new Map<string, ImageBitmap>();
const MOST_SHEETS = 64;
const LONGEST_STRIP = 8;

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

function sheetOf(key: string, size: Size, draw: (sheet: Context) => void): ImageBitmap {
  if (sheets.size === MOST_SHEETS) sheets.clear();
  const sheet = sheets.get(key) ?? bitmapOf(size, draw);
  sheets.set(key, sheet);
  return sheet;
}

/** Copying a mark that was drawn once is several times faster than drawing it, and there may be thousands in a frame. */
export function stampOf(
  context: Context,
  look: string,
  side: number,
  draw: (sheet: Context, middle: number) => void,
): Stamp {
  const ratio = window.devicePixelRatio || 1;
  const pixels = Math.ceil(side * ratio) + 2;
  const size = pixels / ratio;
  const sheet = sheetOf(`${look} ${side} ${ratio}`, { width: size, height: size }, (blank) =>
    draw(blank, size / 2),
  );
  const corner = (middle: number) => Math.round(middle * ratio - pixels / 2) / ratio;
  return (x, y) => context.drawImage(sheet, corner(x), corner(y), size, size);
}

/** Stamps marks that stand `pitch` apart in lines. Neighbours are copied together, which is faster again. */
export function stampInLines(
  context: Context,
  look: string,
  { side, pitch }: { side: number; pitch: number },
  draw: (sheet: Context, x: number, y: number) => void,
  spots: readonly Position[],
): void {
  if (spots.length === 0) return;
  const ratio = window.devicePixelRatio || 1;
  const pixels = Math.ceil(side * ratio);
  const widthOf = (count: number) => Math.round((count - 1) * pitch * ratio) + pixels;
  const size = { width: widthOf(LONGEST_STRIP) / ratio, height: pixels / ratio };
  const sheet = sheetOf(`${look} ${side} ${pitch} ${ratio}`, size, (blank) => {
    for (let count = 1; count <= LONGEST_STRIP; count++)
      draw(blank, (widthOf(count) - pixels / 2) / ratio, size.height / 2);
  });
  const corner = (middle: number) => Math.round(middle * ratio - pixels / 2) / ratio;
  for (let first = 0, count; first < spots.length; first += count) {
    const { x, y } = spots[first];
    for (count = 1; count < LONGEST_STRIP; count++) {
      const next = spots.at(first + count);
      if (next?.y !== y || Math.abs(next.x - x - count * pitch) > 0.01) break;
    }
    const width = widthOf(count);
    context.drawImage(sheet, 0, 0, width, pixels, corner(x), corner(y), width / ratio, size.height);
  }
}

/** A plain square on whole pixels, which is the quickest mark of all. It takes the context's fill. */
export function squareStamp(context: Context, side: number): Stamp {
  const ratio = window.devicePixelRatio || 1;
  const size = Math.max(1, Math.round(side * ratio)) / ratio;
  const corner = (middle: number) => Math.round((middle - size / 2) * ratio) / ratio;
  return (x, y) => context.fillRect(corner(x), corner(y), size, size);
}
