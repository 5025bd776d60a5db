import type { Role } from '../../trace/frame';
import type { Size } from '../canvas';
import { drawGlyph, type GlyphSet, type MethodGlyph } from '../glyphs';
import { drawPlus, drawRing, frameStyle, traceDiamond, type FrameKind } from '../marks';
import type { Palette } from '../palette';
import { boxAround, drawCircle, traceLine, tracePolygon, type Pen, type Style } from '../pen';
import type { Spot } from './projection';

/** A district is a house. One that nothing covers is hollow, and has a ring. */
export function drawDistrict(
  pen: Pen,
  palette: Palette,
  [x, y]: Spot,
  unit: number,
  look: 'ink' | 'added' | 'uncovered',
): void {
  const half = 0.3 * unit;
  const corners = [
    [0, -1.25],
    [1.2, -0.1],
    [0.85, -0.1],
    [0.85, 1],
    [-0.85, 1],
    [-0.85, -0.1],
    [-1.2, -0.1],
  ];
  const house = (style: Style, share = 1) =>
    pen.shape(style, (path) =>
      tracePolygon(
        path,
        corners.map(([dx, dy]) => [x + dx * half * share, y + dy * half * share]),
      ),
    );
  if (look !== 'uncovered') return house({ fill: palette[look] });
  const ring = { fill: palette.panel, stroke: palette.uncovered, width: Math.max(1.25, unit / 11) };
  drawCircle(pen, ring, x, y, 0.46 * unit);
  if (unit >= palette.smallest) house({ fill: palette.uncovered }, 0.72);
}

/** A station has the same shape for each role as a column in the matrix. Without a role, nothing is built there. */
export function drawStation(
  pen: Pen,
  palette: Palette,
  [x, y]: Spot,
  unit: number,
  role: Role | undefined,
  text?: string,
): void {
  const colour = palette[role ?? 'muted'];
  const isFilled = role === 'cover' || role === 'added';
  const style = {
    fill: isFilled ? colour : palette.panel,
    stroke: role ? colour : palette.faint,
    width: Math.max(1, unit / 13),
  };
  const half = unit / 2;
  const width = unit * (text && text.length > 1 ? 1.25 : 1);
  if (role === 'redundant') pen.shape(style, (path) => traceDiamond(path, x, y, 0.7 * width, 1.4 * half));
  else pen.box(style, boxAround(x, y, width, unit), unit / 5);
  const line = { stroke: colour, width: style.width };
  if (role === 'removed')
    pen.shape(line, (path) =>
      traceLine(path, x - 0.65 * width, y + 1.3 * half, x + 0.65 * width, y - 1.3 * half),
    );
  if (text) {
    const lettering = {
      size: Math.max(palette.smallest, 0.64 * unit),
      weight: 700,
      colour: isFilled ? palette.panel : colour,
    };
    pen.text(text, x, y + 1, { ...lettering, halo: role === 'removed' ? palette.panel : undefined });
  }
  if (role !== 'added') return;
  // Where a letter takes the middle, the plus goes in a badge on the corner.
  const [across, down, arm] = text ? [x + width / 2, y - half, 0.15 * unit] : [x, y, 0.26 * unit];
  if (text) drawCircle(pen, { fill: colour, stroke: palette.panel }, across, down, 0.27 * unit);
  drawPlus(pen, palette, across, down, arm, style.width);
}

/** The matrix's frame, with finer lines. */
export function drawStationFrame(
  pen: Pen,
  palette: Palette,
  kind: FrameKind,
  [x, y]: Spot,
  side: number,
): void {
  const finer = kind === 'rival' ? { dash: [4, 3] } : { width: Math.min(2.5, side / 6) };
  pen.box({ ...frameStyle(palette, kind), ...finer }, boxAround(x, y, side), side / 5);
}

export const discStyle = (colour: string, width = 1.25): Style => ({
  fill: colour,
  alpha: 0.11,
  stroke: colour,
  width,
});

export type MapGlyph =
  | Role
  | `${'ink' | 'added' | 'uncovered'} district`
  | `${'faint' | 'uncovered'} dot`
  | `${Role | 'ink'} line`
  | MethodGlyph
  | 'site'
  | 'reach'
  | `${'removed' | 'redundant'} reach`
  | 'rival'
  | 'sole'
  | 'barred'
  | 'risk ring'
  | 'ring';

/** For the lines of a station that has left. */
export const DASH = [3, 3];

function drawMapGlyph(pen: Pen, palette: Palette, glyph: MapGlyph, size: Size): void {
  const at: Spot = [size.width / 2, size.height / 2];
  const [x, y] = at;
  const side = 0.95 * size.width;
  const circle = (style: Style, share: number) => drawCircle(pen, style, x, y, share * side);
  switch (glyph) {
    case 'ink district':
      return drawDistrict(pen, palette, at, 1.3 * side, 'ink');
    case 'added district':
      return drawDistrict(pen, palette, at, 1.3 * side, 'added');
    case 'uncovered district':
      return drawDistrict(pen, palette, at, side, 'uncovered');
    case 'faint dot':
      return circle({ fill: palette.faint }, 0.16);
    case 'uncovered dot':
      return circle({ fill: palette.uncovered }, 0.2);
    case 'cover line':
    case 'added line':
    case 'removed line':
    case 'redundant line':
    case 'ink line': {
      const tone = glyph.split(' ')[0] as Role | 'ink';
      const dash = tone === 'removed' ? DASH : undefined;
      return pen.shape({ stroke: palette[tone], width: 1.5, dash }, (path) =>
        traceLine(path, x - side / 2, y + side / 3, x + side / 2, y - side / 3),
      );
    }
    case 'tag 1':
    case 'tag 2':
    case 'shade':
    case 'bar':
    case 'barred':
    case 'risk ring':
      return drawGlyph(pen, palette, glyph, size);
    case 'reach':
      return circle(discStyle(palette.cover), 0.46);
    case 'removed reach':
    case 'redundant reach':
      return circle(
        { stroke: palette[glyph === 'removed reach' ? 'removed' : 'redundant'], width: 1.5, dash: DASH },
        0.46,
      );
    case 'ring':
      return drawRing(pen, palette, x, y, 0.44 * side);
    case 'rival':
    case 'sole':
      return drawStationFrame(pen, palette, glyph, at, 0.85 * side);
    case 'site':
      return drawStation(pen, palette, at, 0.82 * side, undefined);
    default:
      return drawStation(pen, palette, at, (glyph === 'redundant' ? 0.66 : 0.82) * side, glyph);
  }
}

export const MAP_GLYPHS: GlyphSet<MapGlyph> = {
  sizeAt: (rem) => ({ width: 1.05 * rem, height: 1.05 * rem }),
  draw: drawMapGlyph,
};
