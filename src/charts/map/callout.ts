import { least } from 'd3';
import { clamp } from '../../core/numbers';
import { fontOf, textWidth } from '../canvas';
import { drawCallout } from '../marks';
import { traceLine, type Pen } from '../pen';
import type { Picture } from '../picture';
import { labelSize, overlap, type Extent } from './labels';
import type { MapLayout } from './layout';

const DIRECTIONS = [
  [0, -1],
  [0, 1],
  [1, 0],
  [-1, 0],
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
];
/** How far a callout may move away to avoid hiding something, in multiples of its height. */
const DETOURS = [0, 0.5, 1, 1.5, 2, 2.5, 3];

/** Writes a text near a station, at the spot where it hides the fewest marks and names. */
export function drawStationCallout(
  pen: Pen,
  { layout, palette, selection }: Picture<MapLayout>,
  station: number,
  text: string,
): void {
  const { size, unit, labels, valueLabels, districts, stations } = layout;
  const [x, y] = [stations.x[station], stations.y[station]];
  if (x < 0 || x > size.width || y < 0 || y > size.height) return;
  const fontSize = labelSize(unit, palette);
  const [half, rise] = [
    textWidth(text, fontOf(palette, fontSize, 700)) / 2 + 0.4 * fontSize,
    0.68 * fontSize,
  ];
  const marks = (labels.length === 0 ? [] : [districts, stations]).flatMap((points) =>
    Array.from(points.x, (at, index): Extent => [at, points.y[index], unit / 2, unit / 2]),
  );
  const taken = [...marks, ...[...labels, ...valueLabels].map(({ extent }) => extent)];
  const spots = DETOURS.flatMap((detour) =>
    DIRECTIONS.map(([dx, dy]) => {
      const gap = 0.65 * unit + 2 * rise * detour;
      const across = clamp(x + dx * (gap + half * (dy === 0 ? 1 : 0.6)), half, size.width - half);
      const extent: Extent = [across, clamp(y + dy * (gap + rise), rise, size.height - rise), half, rise];
      return { extent, detour, hidden: taken.filter((other) => overlap(extent, other)).length };
    }),
  );
  // Near an edge, a spot is pushed back into the picture, and can land on the station itself.
  const clear = spots.filter(({ extent }) => !overlap(extent, [x, y, unit / 2, unit / 2]));
  const {
    extent: [across, down],
    detour,
  } = least(clear, (spot) => 4 * spot.hidden + spot.detour) ?? spots[0];
  const colour = palette[selection.roles.get(station) ?? 'ink'];
  const [endX, endY] = [clamp(x, across - half + rise, across + half - rise), down];
  const start = (0.6 * unit) / Math.hypot(endX - x, endY - y);
  if (detour > 0)
    pen.shape({ stroke: colour, width: 1.5, dash: [2, 3] }, (path) =>
      traceLine(path, x + start * (endX - x), y + start * (endY - y), endX, endY),
    );
  const mark = { x: across, y: down, width: 2 * half, height: 2 * rise };
  drawCallout(pen, palette, text, colour, mark, { radius: rise, size: fontSize });
}
