import { clamp } from '../core/numbers';
import { textWidth, type Box } from './canvas';
import type { Palette } from './palette';
import type { Pen } from './pen';
import type { Values } from './picture';

// In every picture a row's value is a shade and a column's value is a bar. The text is added where it fits.

/** In font sizes: the room kept for a value's text, about five digits. It is fixed, so that nothing moves between steps. */
export const VALUE_WIDTH = 3;

const SHADES = 8;
/** Text must stay readable on it. */
const DARKEST = 0.36;

/** Undefined where there is nothing to show. */
export const shareAt = (values: Values, index: number) =>
  values.textOf(index) === undefined ? undefined : clamp(values.shareOf(index) || 0, 0, 1);

/** The opacity of the ink. There are few shades, so that each can be a stamp. */
export const shadeOf = (share: number) => (DARKEST * Math.ceil(share * SHADES)) / SHADES;

export function drawShade(pen: Pen, palette: Palette, box: Box, share: number | undefined): void {
  if (share) pen.box({ fill: palette.ink, alpha: shadeOf(share) }, box);
}

/** Fills from the left, or from the bottom if the box is upright. */
export function drawBar(pen: Pen, palette: Palette, box: Box, share: number | undefined): void {
  if (share === undefined) return;
  const { top, width, height } = box;
  const filled =
    width > height ? { width: share * width } : { top: top + (1 - share) * height, height: share * height };
  pen.box({ fill: palette.line }, box);
  pen.box({ fill: palette.ink }, { ...box, ...filled });
}

/** A picture writes all its values or none, so that a missing text never reads as a missing value. */
export const textsFit = (values: Values, items: readonly number[], font: string, width: number) =>
  items.every((item) => textWidth(values.textOf(item) ?? '', font) <= width);

/** A callout's text, with the column's value if it has one. */
export function withValue(text: string, values: Values | undefined, column: number): string {
  const value = values?.textOf(column);
  return values && value !== undefined ? `${text} · ${values.title} ${value}` : text;
}
