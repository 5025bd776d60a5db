import { clamp } from '../core/numbers';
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

/** A cleared context in CSS pixels, sharp on any screen. */
export function prepare(canvas: HTMLCanvasElement, { width, height }: Size): Context {
  const ratio = window.devicePixelRatio || 1;
  const [across, down] = [Math.round(width * ratio), Math.round(height * ratio)];
  if (canvas.width !== across || canvas.height !== down)
    Object.assign(canvas, { width: across, height: down });
  const context = contextOf(canvas);
  context.setTransform(ratio, 0, 0, ratio, 0, 0);
  context.clearRect(0, 0, width, height);
  context.textBaseline = 'middle';
  return context;
}

export const fontOf = (palette: Palette, pixels: number, weight = 400) =>
  `${weight} ${Math.round(2 * Math.max(palette.smallest, pixels)) / 2}px ${palette.font}`;

let ruler: Context | undefined;

export function textWidth(text: string, font: string): number {
  ruler ??= contextOf(document.createElement('canvas'));
  ruler.font = font;
  return ruler.measureText(text).width;
}

export function clipped(context: Context, box: Box, draw: () => void): void {
  context.save();
  context.beginPath();
  context.rect(box.left, box.top, box.width, box.height);
  context.clip();
  draw();
  context.restore();
}

export function fillBox(context: Context, colour: string, alpha: number, box: Box): void {
  context.globalAlpha = alpha;
  context.fillStyle = colour;
  context.fillRect(box.left, box.top, box.width, box.height);
  context.globalAlpha = 1;
}

export function write(
  context: Context,
  text: string,
  x: number,
  y: number,
  font: string,
  colour: string,
): void {
  context.font = font;
  context.fillStyle = colour;
  context.fillText(text, x, y);
}

/** A name that is no longer held is struck through, so that it never rests on its colour alone. */
export function strikeThrough(context: Context, text: string, x: number, y: number): void {
  const { width } = context.measureText(text);
  const shift = context.textAlign === 'center' ? width / 2 : context.textAlign === 'right' ? width : 0;
  context.fillRect(x - shift, y - 0.5, width, 1.25);
}

/** In characters. */
export const LONGEST_TAG = 20;

/** A name in a coloured box, kept between 0 and `right`. Returns the stretch that it takes up. */
export function drawTag(
  context: Context,
  palette: Palette,
  text: string,
  colour: string,
  at: { x: number; y: number; right: number },
) {
  const { rem } = palette;
  const font = (context.font = fontOf(palette, 0, 700));
  const half = context.measureText(text).width / 2 + 0.35 * rem;
  const x = clamp(at.x, half, at.right - half);
  context.fillStyle = colour;
  context.strokeStyle = palette.panel;
  context.lineWidth = 3;
  context.beginPath();
  context.roundRect(x - half, at.y - 0.62 * rem, 2 * half, 1.24 * rem, 0.3 * rem);
  context.stroke();
  context.fill();
  context.textAlign = 'center';
  write(context, text, x, at.y + 1, font, palette.panel);
  return [x - half, x + half];
}
