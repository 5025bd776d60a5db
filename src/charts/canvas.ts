import type { Palette } from './palette';

export interface Size {
  width: number;
  height: number;
}

export interface Box extends Size {
  left: number;
  top: number;
}

export type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

export function contextOf(canvas: HTMLCanvasElement): Context {
  const context = canvas.getContext('2d');
  if (!context) throw new Error('No canvas is available');
  return context;
}

/** Never under the palette's smallest size. */
export const fontSizeOf = (palette: Palette, pixels: number) =>
  Math.round(2 * Math.max(palette.smallest, pixels)) / 2;

export const fontOf = (palette: Palette, pixels: number, weight = 400) =>
  `${weight} ${fontSizeOf(palette, pixels)}px ${palette.font}`;

let ruler: Context | undefined;

export function textWidth(text: string, font: string): number {
  ruler ??= contextOf(document.createElement('canvas'));
  ruler.font = font;
  return ruler.measureText(text).width;
}
