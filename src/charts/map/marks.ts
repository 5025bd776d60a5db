import type { Role } from '../../trace/frame';
import { parentCorners } from '../marks';
import type { Palette } from '../palette';
import { traceBox, traceCircle, traceLine, tracePolygon, type Pen, type Style } from './pen';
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
  pen.shape(ring, (path) => traceCircle(path, x, y, 0.46 * unit));
  if (unit >= palette.smallest) house({ fill: palette.uncovered }, 0.72);
}

/** The shapes are the matrix's. Without a role, it is a site where nothing is built. */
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
  pen.shape(style, (path) =>
    role === 'redundant'
      ? tracePolygon(path, [
          [x - 0.7 * width, y],
          [x, y - 1.4 * half],
          [x + 0.7 * width, y],
          [x, y + 1.4 * half],
        ])
      : traceBox(path, x, y, width, unit, unit / 5),
  );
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
    pen.text(text, x, y, { ...lettering, halo: role === 'removed' ? palette.panel : undefined });
  }
  if (role !== 'added') return;
  // Where a letter takes the middle, the plus goes in a badge on the corner.
  const [across, down, arm] = text ? [x + width / 2, y - half, 0.15 * unit] : [x, y, 0.26 * unit];
  if (text)
    pen.shape({ fill: colour, stroke: palette.panel }, (path) =>
      traceCircle(path, across, down, 0.27 * unit),
    );
  pen.shape({ ...line, stroke: palette.panel }, (path) => {
    traceLine(path, across - arm, down, across + arm, down);
    traceLine(path, across, down - arm, across, down + arm);
  });
}

export const drawRival = (pen: Pen, palette: Palette, [x, y]: Spot, side: number) =>
  pen.shape({ stroke: palette.candidate, width: 2, dash: [4, 3] }, (path) =>
    traceBox(path, x, y, side, side, side / 5),
  );

export const drawSole = (pen: Pen, palette: Palette, [x, y]: Spot, side: number) =>
  pen.shape({ stroke: palette.ink, width: Math.min(2.5, side / 6) }, (path) =>
    traceBox(path, x, y, side, side, side / 5),
  );

export const drawParent = (pen: Pen, palette: Palette, parent: number, [x, y]: Spot, side: number) =>
  pen.shape({ fill: palette.ink }, (path) => tracePolygon(path, parentCorners(parent, x, y, side)));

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
  | `parent ${1 | 2}`
  | 'site'
  | 'reach'
  | `${'removed' | 'redundant'} reach`
  | 'rival'
  | 'sole'
  | 'ring';

/** For the lines of a station that has left. */
export const DASH = [3, 3];

/** A mark as a legend shows it. */
export function drawMapGlyph(pen: Pen, palette: Palette, glyph: MapGlyph, at: Spot, side: number): void {
  const [x, y] = at;
  const circle = (style: Style, share: number) =>
    pen.shape(style, (path) => traceCircle(path, x, y, share * side));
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
    case 'parent 1':
    case 'parent 2':
      return drawParent(pen, palette, glyph === 'parent 1' ? 0 : 1, at, 0.72 * side);
    case 'reach':
      return circle(discStyle(palette.cover), 0.46);
    case 'removed reach':
    case 'redundant reach':
      return circle(
        { stroke: palette[glyph === 'removed reach' ? 'removed' : 'redundant'], width: 1.5, dash: DASH },
        0.46,
      );
    case 'ring':
      return circle({ stroke: palette.ink, width: 2 }, 0.44);
    case 'rival':
      return drawRival(pen, palette, at, 0.85 * side);
    case 'sole':
      return drawSole(pen, palette, at, 0.85 * side);
    case 'site':
      return drawStation(pen, palette, at, 0.82 * side, undefined);
    default:
      return drawStation(pen, palette, at, (glyph === 'redundant' ? 0.66 : 0.82) * side, glyph);
  }
}
