import { tickStep } from 'd3';
import type { Points } from '../../core/geography';
import type { Role } from '../../trace/frame';
import { fontOf } from '../canvas';
import { drawHatch, drawTag } from '../marks';
import { boxAround, discStamp, traceLine, type Pen, type Stamp } from '../pen';
import { hasBarred, isBarred, type Picture } from '../picture';
import { drawBar, shadeOf, shareAt, textsFit, VALUE_WIDTH } from '../values';
import type { MapLayout } from './layout';
import { drawDistrict, drawStation, drawStationFrame } from './marks';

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

/** Squares stand for stations, so districts are round unless they are too small for that to be seen. */
function drawDots(pen: Pen, colour: string, side: number, stampAll: (stamp: Stamp) => void): void {
  if (side < FINEST_DOT) pen.squares(colour, side, stampAll);
  else stampAll(discStamp(pen, colour, undefined, side / 2));
}

/** The side of the grid's squares, in the unit of the radii. */
export const squareSide = ({ layout, palette }: Picture<MapLayout>) =>
  tickStep(0, (3 * palette.rem) / layout.scale, 1);

/** The grid. Places that are only dots are drawn with it, and only those that have a role are drawn again. */
export function drawGround(pen: Pen, picture: Picture<MapLayout>): void {
  const { layout, palette } = picture;
  const {
    size: { width, height },
    unit,
  } = layout;
  pen.box({ fill: palette.stripe }, { left: 0, top: 0, width, height });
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

/** A shaded disc behind each district, and an upright bar at the left of each station. */
export function drawValueMarks(pen: Pen, { layout, palette, selection }: Picture<MapLayout>): void {
  const { rowValues, columnValues } = selection.marks ?? {};
  const { unit, pinTexts } = layout;
  if (rowValues)
    eachInSight(layout, layout.districts, (x, y, row) => {
      const share = shareAt(rowValues, row);
      if (share) discStamp(pen, palette.ink, shadeOf(share), Math.max(2, 0.66 * unit))(x, y);
    });
  const [width, height] = [Math.max(1.5, 0.18 * unit), Math.max(6, unit)];
  if (columnValues)
    eachInSight(layout, layout.stations, (x, y, station) => {
      const half = ((pinTexts?.[station].length ?? 0) > 1 ? 0.72 : 0.6) * unit;
      const box = { left: x - half - width, top: y - height / 2, width, height };
      drawBar(pen, palette, box, shareAt(columnValues, station));
    });
}

export function drawValueTexts(pen: Pen, { layout, palette, selection }: Picture<MapLayout>): void {
  const { rowValues, columnValues } = selection.marks ?? {};
  for (const [kind, values] of [
    ['districts', rowValues],
    ['stations', columnValues],
  ] as const) {
    const labels = layout.valueLabels.filter(({ of }) => of === kind);
    const items = labels.map(({ index }) => index);
    if (!values || !textsFit(values, items, fontOf(palette, 0), VALUE_WIDTH * palette.smallest)) continue;
    for (const {
      index,
      extent: [x, y, half],
    } of labels) {
      const text = values.textOf(index);
      // A short text stays next to its place, on whichever side that is.
      const away = x - layout[kind].x[index];
      const side = Math.abs(away) < half ? 0 : Math.sign(away);
      const align = (['right', 'center', 'left'] as const)[side + 1];
      if (text)
        pen.text(text, x - side * half, y + 1, {
          colour: palette.ink,
          weight: 700,
          align,
          halo: palette.stripe,
        });
    }
  }
}

export function drawPlaces(pen: Pen, { layout, palette, selection, rivals }: Picture<MapLayout>): void {
  const { districts, stations, unit, pinTexts } = layout;
  const { timesCovered, roles, changedRows } = selection;
  for (const station of selection.beside?.sole ?? [])
    drawStationFrame(
      pen,
      palette,
      'sole',
      [stations.x[station], stations.y[station]],
      Math.max(7, 1.5 * unit),
    );
  const markSide = Math.max(4, 0.62 * unit);
  selection.marks?.tags?.groups.forEach(({ columns }, group) => {
    const shift = (2 * group - 1) * (0.5 * unit + 0.55 * markSide);
    for (const station of columns)
      drawTag(pen, palette, group, stations.x[station], stations.y[station] + shift, markSide);
  });
  if (unit < FINEST_SHAPE) {
    if (hasBarred(selection))
      pen.rectangles(palette.muted, (add) =>
        eachInSight(
          layout,
          stations,
          (x, y, station) => isBarred(selection, station) && add(x - 2, y - 0.5, 4, 1),
        ),
      );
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
    if (rivals.has(station)) drawStationFrame(pen, palette, 'rival', [x, y], 1.55 * unit);
    if (isBarred(selection, station)) drawHatch(pen, palette, boxAround(x, y, 1.7 * unit));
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
