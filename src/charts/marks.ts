import { easeCubicOut } from 'd3';
import type { Role } from '../trace/frame';
import type { Box, Context } from './canvas';
import type { Palette } from './palette';

export interface Mark {
  x: number;
  y: number;
  width: number;
  height: number;
}

const SMALLEST_SHAPE = 6;

/** How strongly each kind of area is coloured, in the pictures and in their legend. */
export const TINTS = {
  box: 0.13,
  uncovered: 0.13,
  justUncovered: 0.3,
  justCovered: 0.2,
  lit: 0.1,
  thinColumn: 0.22,
};

function stroke(context: Context, colour: string, width: number, ...lines: number[][]): void {
  context.strokeStyle = colour;
  context.lineWidth = width;
  for (const [x1, y1, x2, y2] of lines) {
    context.moveTo(x1, y1);
    context.lineTo(x2, y2);
  }
  context.stroke();
}

function drawPlus(context: Context, palette: Palette, x: number, y: number, radius: number): void {
  const arm = radius / 2;
  context.beginPath();
  stroke(
    context,
    palette.panel,
    Math.max(1.25, radius / 5),
    [x - arm, y, x + arm, y],
    [x, y - arm, x, y + arm],
  );
}

export function drawDot(context: Context, x: number, y: number, radius: number): void {
  context.moveTo(x + radius, y);
  context.arc(x, y, radius, 0, 2 * Math.PI);
}

/** A column's mark is never round. Each role has a shape as well as a colour, for as long as the cell is large enough to show one. */
export function drawMark(context: Context, palette: Palette, role: Role, mark: Mark): void {
  const { x, y, width, height } = mark;
  const [dx, dy] = [width / 2, height / 2];
  const colour = palette[role];
  context.fillStyle = colour;
  if (Math.min(width, height) < SMALLEST_SHAPE) {
    context.fillRect(x - dx, y - dy, width, height);
    return;
  }
  const radius = Math.min(dx, dy);
  const weight = Math.max(1.25, radius / 5);
  context.beginPath();
  if (role === 'redundant') {
    context.moveTo(x - dx, y);
    for (const [across, down] of [
      [0, -dy],
      [dx, 0],
      [0, dy],
    ])
      context.lineTo(x + across, y + down);
    context.closePath();
    return stroke(context, colour, weight, [x - dx / 3, y, x + dx / 3, y]);
  }
  const inset = role === 'removed' ? weight / 2 : 0;
  context.roundRect(x - dx + inset, y - dy + inset, width - 2 * inset, height - 2 * inset, radius / 3);
  if (role === 'removed')
    return stroke(context, colour, weight, [
      x - dx + weight,
      y + dy - weight,
      x + dx - weight,
      y - dy + weight,
    ]);
  context.fill();
  if (role === 'added') drawPlus(context, palette, x, y, radius);
}

export type RowLook = 'cover' | 'added' | 'uncovered';

/** A row is round: filled while it is covered, and a ring while it is not. `isNumbered` keeps its middle free. */
export function drawRow(
  context: Context,
  palette: Palette,
  look: RowLook,
  x: number,
  y: number,
  radius: number,
  isNumbered = false,
): void {
  context.beginPath();
  if (look === 'uncovered') {
    const weight = Math.max(1, radius / (isNumbered ? 6 : 2.6));
    drawDot(context, x, y, Math.max(0.5, radius - weight / 2));
    return stroke(context, palette.uncovered, weight);
  }
  drawDot(context, x, y, radius);
  context.fillStyle = palette[look];
  context.fill();
  if (look === 'added' && !isNumbered && radius > 4) drawPlus(context, palette, x, y, radius);
}

/** Around the row that was drawn at random. */
export function drawRowRing(context: Context, palette: Palette, x: number, y: number, radius: number): void {
  context.beginPath();
  drawDot(context, x, y, radius);
  stroke(context, palette.ink, 2);
}

/** A mark on its way to its role: one that joins drops in, and one that leaves floats off its outline. */
export function drawChange(
  context: Context,
  palette: Palette,
  role: Role,
  mark: Mark,
  progress: number,
): void {
  if (progress >= 1) return drawMark(context, palette, role, mark);
  const done = easeCubicOut(progress);
  const joins = role === 'added' || role === 'cover';
  if (!joins) drawMark(context, palette, role, mark);
  context.globalAlpha = joins ? done : 1 - progress;
  drawMark(context, palette, joins ? role : 'cover', {
    ...mark,
    y: mark.y - 1.2 * mark.height * (joins ? 1 - done : done),
  });
  context.globalAlpha = 1;
}

/** Around a column that was a candidate for the step's pick, and was not taken. */
export function drawRivalFrame(context: Context, palette: Palette, { left, top, width, height }: Box): void {
  context.setLineDash([5, 4]);
  context.beginPath();
  context.roundRect(left + 1, top + 1, width - 2, height - 2, 4);
  stroke(context, palette.candidate, 2);
  context.setLineDash([]);
}

/** Around a column that only this lane holds. */
export function drawSoleFrame(context: Context, palette: Palette, { left, top, width, height }: Box): void {
  context.beginPath();
  context.roundRect(left + 1, top + 1, width - 2, height - 2, 4);
  stroke(context, palette.ink, 2);
}

/** The first parent's mark points up, and the second's down. */
export const parentCorners = (parent: number, x: number, y: number, side: number): [number, number][] =>
  [
    [0, -0.45],
    [0.5, 0.45],
    [-0.5, 0.45],
  ].map(([across, down]) => [x + across * side, y + (parent === 0 ? down : -down) * side]);

export function drawParent(
  context: Context,
  palette: Palette,
  parent: number,
  x: number,
  y: number,
  side: number,
): void {
  context.beginPath();
  for (const [across, down] of parentCorners(parent, x, y, side)) context.lineTo(across, down);
  context.fillStyle = palette.ink;
  context.fill();
}

/** The marks of those parents that hold the column, side by side around a point. */
export function drawParentsOf(
  context: Context,
  palette: Palette,
  holds: boolean[],
  x: number,
  y: number,
  side: number,
): void {
  holds.forEach(
    (isHeld, parent) =>
      isHeld && drawParent(context, palette, parent, x + (parent - 0.5) * 0.8 * side, y, side),
  );
}
