import { easeCubicOut } from 'd3';
import { clamp } from '../core/numbers';
import type { Role } from '../trace/frame';
import { fontOf, textWidth, type Box, type Size } from './canvas';
import type { Palette } from './palette';
import {
  boxAround,
  drawCircle,
  inset,
  traceLine,
  tracePolygon,
  type Path,
  type Pen,
  type Position,
  type Style,
} from './pen';

export type Mark = Position & Size;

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

/** The sign of a column that was just added. */
export const drawPlus = (pen: Pen, palette: Palette, x: number, y: number, arm: number, width: number) =>
  pen.shape({ stroke: palette.panel, width }, (path) => {
    traceLine(path, x - arm, y, x + arm, y);
    traceLine(path, x, y - arm, x, y + arm);
  });

/** The shape of a redundant column. */
export const traceDiamond = (path: Path, x: number, y: number, dx: number, dy: number) =>
  tracePolygon(path, [
    [x - dx, y],
    [x, y - dy],
    [x + dx, y],
    [x, y + dy],
  ]);

const lineWidthAt = (radius: number) => Math.max(1.25, radius / 5);

/** A column's mark is never round. Each role has a shape as well as a colour, if the cell is large enough to show one. */
export function drawMark(pen: Pen, palette: Palette, role: Role, { x, y, width, height }: Mark): void {
  const [dx, dy] = [width / 2, height / 2];
  const box = boxAround(x, y, width, height);
  if (Math.min(width, height) < SMALLEST_SHAPE) return pen.box({ fill: palette[role] }, box);
  const radius = Math.min(dx, dy);
  const weight = lineWidthAt(radius);
  const line: Style = { stroke: palette[role], width: weight, join: 'miter' };
  if (role === 'redundant')
    return pen.shape(line, (path) => {
      traceDiamond(path, x, y, dx, dy);
      traceLine(path, x - dx / 3, y, x + dx / 3, y);
    });
  if (role === 'removed') {
    pen.box(line, inset(box, weight / 2), radius / 3);
    return pen.shape(line, (path) =>
      traceLine(path, x - dx + weight, y + dy - weight, x + dx - weight, y - dy + weight),
    );
  }
  pen.box({ fill: palette[role] }, box, radius / 3);
  if (role === 'added') drawPlus(pen, palette, x, y, radius / 2, weight);
}

export type RowLook = 'cover' | 'added' | 'uncovered';

/** A row is round: filled while it is covered, and a ring while it is not. `hasText` keeps its middle free. */
export function drawRow(
  pen: Pen,
  palette: Palette,
  look: RowLook,
  x: number,
  y: number,
  radius: number,
  hasText = false,
): void {
  if (look === 'uncovered') {
    const width = Math.max(1, radius / (hasText ? 6 : 2.6));
    return drawCircle(pen, { stroke: palette.uncovered, width }, x, y, Math.max(0.5, radius - width / 2));
  }
  drawCircle(pen, { fill: palette[look] }, x, y, radius);
  if (look === 'added' && !hasText && radius > 4)
    drawPlus(pen, palette, x, y, radius / 2, lineWidthAt(radius));
}

/** Around a row or a place that is pointed out. */
export const drawRing = (pen: Pen, palette: Palette, x: number, y: number, radius: number) =>
  drawCircle(pen, { stroke: palette.ink, width: 2 }, x, y, radius);

/** The outline of a row that would be uncovered. */
export const riskStyle = (palette: Palette): Style => ({ stroke: palette.uncovered, width: 2, dash: [4, 2] });

const HATCH_PITCH = 6;

/** Over a column that the cap bars. */
export function drawHatch(pen: Pen, palette: Palette, box: Box): void {
  const { left, top, width, height } = box;
  if (width < HATCH_PITCH) return pen.box({ fill: palette.faint, alpha: 0.35 }, box);
  pen.group({ clip: box }, () =>
    pen.shape({ stroke: palette.faint, width: 1.25 }, (path) => {
      for (let y = top - width; y < top + height; y += HATCH_PITCH)
        traceLine(path, left, y, left + width, y + width);
    }),
  );
}

/** Animates a mark: it drops in when its column joins the cover, and floats away when the column leaves. */
export function drawChange(pen: Pen, palette: Palette, role: Role, mark: Mark, progress: number): void {
  if (progress >= 1) return drawMark(pen, palette, role, mark);
  const done = easeCubicOut(progress);
  const joins = role === 'added' || role === 'cover';
  if (!joins) drawMark(pen, palette, role, mark);
  const y = mark.y - 1.2 * mark.height * (joins ? 1 - done : done);
  pen.group({ opacity: joins ? done : 1 - progress }, () =>
    drawMark(pen, palette, joins ? role : 'cover', { ...mark, y }),
  );
}

/** `rival` is a candidate that this step did not pick, and `sole` a column that only this lane holds. */
export type FrameKind = 'rival' | 'sole';

export const frameStyle = (palette: Palette, kind: FrameKind): Style =>
  kind === 'rival'
    ? { stroke: palette.candidate, width: 2, dash: [5, 4] }
    : { stroke: palette.ink, width: 2 };

export const drawFrame = (pen: Pen, palette: Palette, kind: FrameKind, box: Box) =>
  pen.box(frameStyle(palette, kind), inset(box, 1), 4);

/** The tag of the first group points up, and that of the second down. */
export function drawTag(pen: Pen, palette: Palette, group: number, x: number, y: number, side: number): void {
  const rise = (group === 0 ? 0.45 : -0.45) * side;
  pen.shape({ fill: palette.ink }, (path) =>
    tracePolygon(path, [
      [x, y - rise],
      [x + side / 2, y + rise],
      [x - side / 2, y + rise],
    ]),
  );
}

/** In characters. */
export const LONGEST_CALLOUT = 20;

/** A column's name on a box of its colour. */
export function drawCallout(
  pen: Pen,
  palette: Palette,
  text: string,
  fill: string,
  { x, y, width, height }: Mark,
  { radius, size }: { radius: number; size?: number },
): void {
  pen.box({ fill }, boxAround(x, y, width, height), radius);
  pen.text(text, x, y + 1, { size, weight: 700, colour: palette.panel });
}

/** A callout with a clear border, kept between 0 and `right`. Returns its left and right edges. */
export function drawCalloutWithin(
  pen: Pen,
  palette: Palette,
  text: string,
  fill: string,
  { x, y, right }: Position & { right: number },
) {
  const { rem } = palette;
  const half = textWidth(text, fontOf(palette, 0, 700)) / 2 + 0.35 * rem;
  const mark = { x: clamp(x, half, right - half), y, width: 2 * half, height: 1.24 * rem };
  pen.box({ stroke: palette.panel, width: 3 }, boxAround(mark.x, y, mark.width, mark.height), 0.3 * rem);
  drawCallout(pen, palette, text, fill, mark, { radius: 0.3 * rem });
  return [mark.x - half, mark.x + half];
}
