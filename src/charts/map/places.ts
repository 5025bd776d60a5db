import { tickStep } from 'd3';
import type { Points } from '../../core/geography';
import type { Role } from '../../trace/frame';
import type { Picture } from '../picture';
import type { Stamp } from '../stamps';
import type { MapLayout } from './layout';
import { drawDistrict, drawParent, drawRival, drawSole, drawStation } from './marks';
import { traceBox, traceLine, type Pen } from './pen';

/** In pixels: under these, a station is a plain square and a district a dot, and a dot's shape cannot be seen. */
const FINEST_SHAPE = 9;
const FINEST_DOT = 3;

function eachInSight(
  { size, unit }: MapLayout,
  { x, y }: Points,
  visit: (x: number, y: number, index: number) => void,
): void {
  for (let index = 0; index < x.length; index++)
    if (x[index] > -unit && x[index] < size.width + unit && y[index] > -unit && y[index] < size.height + unit)
      visit(x[index], y[index], index);
}

/** Squares are for stations, so districts are round for as long as that shows. */
function drawDots(pen: Pen, colour: string, side: number, stampAll: (stamp: Stamp) => void): void {
  if (side < FINEST_DOT) pen.squares(colour, side, stampAll);
  else stampAll((x, y) => pen.spot(colour, 1, x, y, side / 2));
}

/** Of the ground's squares, in the unit of the radii. */
export const squareSide = ({ layout, palette }: Picture<MapLayout>) =>
  tickStep(0, (3 * palette.rem) / layout.scale, 1);

/** Squared paper. Where places are mere dots they are part of it, and only those that have a role are drawn again. */
export function drawGround(pen: Pen, picture: Picture<MapLayout>): void {
  const { layout, palette } = picture;
  const {
    size: { width, height },
    unit,
  } = layout;
  pen.shape({ fill: palette.stripe }, (path) => traceBox(path, width / 2, height / 2, width, height, 0));
  const pitch = squareSide(picture) * layout.scale;
  const origin = layout.toScreen([0, 0]).map((at) => ((at % pitch) + pitch) % pitch);
  pen.shape({ stroke: palette.panel, width: 2 }, (path) => {
    for (let x = origin[0]; x < width; x += pitch) traceLine(path, Math.round(x), 0, Math.round(x), height);
    for (let y = origin[1]; y < height; y += pitch) traceLine(path, 0, Math.round(y), width, Math.round(y));
  });
  if (unit >= FINEST_SHAPE) return;
  if (unit > FINEST_SHAPE / 2)
    pen.squares(palette.line, 0.8 * unit, (stamp) => eachInSight(layout, layout.stations, stamp));
  drawDots(pen, palette.faint, 0.4 * unit, (stamp) => eachInSight(layout, layout.districts, stamp));
}

export function drawPlaces(pen: Pen, { layout, palette, selection, rivals }: Picture<MapLayout>): void {
  const { districts, stations, unit, pinTexts } = layout;
  const { timesCovered, roles, changedRows } = selection;
  for (const station of selection.beside?.sole ?? [])
    drawSole(pen, palette, [stations.x[station], stations.y[station]], Math.max(7, 1.5 * unit));
  const markSide = Math.max(4, 0.62 * unit);
  selection.parents?.forEach((held, parent) => {
    const shift = (2 * parent - 1) * (0.5 * unit + 0.55 * markSide);
    for (const station of held)
      drawParent(pen, palette, parent, [stations.x[station], stations.y[station] + shift], markSide);
  });
  if (unit < FINEST_SHAPE) {
    drawDots(pen, palette.uncovered, Math.max(2, 0.55 * unit), (stamp) =>
      eachInSight(layout, districts, (x, y, row) => timesCovered[row] === 0 && stamp(x, y)),
    );
    for (const role of new Set<Role>(roles.values()))
      pen.squares(palette[role], Math.max(3, unit), (stamp) =>
        roles.forEach(
          (stationRole, station) => stationRole === role && stamp(stations.x[station], stations.y[station]),
        ),
      );
    return;
  }
  const changed = new Set(changedRows);
  eachInSight(layout, stations, (x, y, station) => {
    if (rivals.has(station)) drawRival(pen, palette, [x, y], 1.55 * unit);
    drawStation(pen, palette, [x, y], unit, roles.get(station), pinTexts?.[station]);
  });
  eachInSight(layout, districts, (x, y, row) =>
    drawDistrict(
      pen,
      palette,
      [x, y],
      unit,
      timesCovered[row] === 0 ? 'uncovered' : changed.has(row) ? 'added' : 'ink',
    ),
  );
}
