import { least, sum } from 'd3';
import type { Place, Points, Town } from '../../core/geography';
import type { Instance } from '../../core/instance';
import { clamp, indices } from '../../core/numbers';
import type { Size } from '../canvas';
import type { Palette } from '../palette';
import { placeLabels, pinTextsOf, type Labels, type Placed, type Valued } from './labels';
import { type Projection, type Spot } from './projection';

/** How far the user has zoomed in, and how far the middle has moved, in pixels. */
export interface MapView {
  zoom: number;
  x: number;
  y: number;
}

export const WHOLE_MAP: MapView = { zoom: 1, x: 0, y: 0 };

/** All positions are in pixels. Nothing here depends on the step, so nothing moves as the run goes on. */
export interface MapLayout extends Placed, Labels {
  projection: Projection;
  /** Pixels to one unit of the radii. */
  scale: number;
  toScreen: (spot: Spot) => Spot;
  fromScreen: (spot: Spot) => Spot;
  /** The middles of the stations' discs. */
  centres: Points;
}

export interface MapRoom {
  instance: Instance;
  town: Town;
  /** The town whose frame is kept, for as long as all places fit in it. */
  anchor: Town;
  /** That of the anchor. */
  projection: Projection;
  size: Size;
  palette: Palette;
  view: MapView;
  valued: Valued;
}

const FEW_PLACES = 10;
/** With more districts there are no names at the edge to leave room for. */
const MOST_WITH_MARGIN = 40;
const MOST_KEPT_APART = 400;
const DEEPEST_ZOOM = 400;

function frameOf(town: Town, projection: Projection, { width, height }: Size, rem: number) {
  const [districts, stations] = [town.districts, town.stations].map(projection.flatten);
  // With few places there is room to show their whole reach.
  const share = Number(districts.x.length + stations.x.length <= FEW_PLACES);
  const [across, up] = (['x', 'y'] as const).map((axis) => {
    let [low, high] = [Infinity, -Infinity];
    const include = (at: number, reach = 0) =>
      ([low, high] = [Math.min(low, at - reach), Math.max(high, at + reach)]);
    districts[axis].forEach((at) => include(at));
    const span = high - low || Infinity;
    stations[axis].forEach((at, station) => include(at, share * Math.min(town.radii[station], span)));
    return { middle: (low + high) / 2, span: high - low };
  });
  const margin = (share || districts.x.length > MOST_WITH_MARGIN ? 1.5 : 3.2) * rem;
  const scale = Math.min(Math.max(1, width - margin) / across.span, Math.max(1, height - margin) / up.span);
  return { x: across.middle, y: up.middle, scale: Number.isFinite(scale) ? scale : 1 };
}

const isWithin = ({ width, height }: Size, x: number, y: number, margin = 0) =>
  x >= -margin && x <= width + margin && y >= -margin && y <= height + margin;

const visibleOf = (points: Points, size: Size, margin = 0) =>
  indices(points.x.length).filter((index) => isWithin(size, points.x[index], points.y[index], margin));

const CORNERS = [
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
];

/** Moves the mark of each station that is also a district to that district's freest corner. */
function besideDistricts(centres: Points, districts: Points, size: Size, unit: number): Points {
  const spotsOf = (points: Points) =>
    visibleOf(points, size).map((index): Spot => [points.x[index], points.y[index]]);
  const taken = spotsOf(districts);
  if (taken.length > MOST_KEPT_APART) return centres;
  const homes = new Set(taken.map(String));
  const moved = { x: centres.x.slice(), y: centres.y.slice() };
  const crowding = ([x, y]: Spot) =>
    isWithin(size, x, y, -0.65 * unit)
      ? sum(taken, (other) => Math.max(0, 1.3 * unit - Math.hypot(other[0] - x, other[1] - y)))
      : 99 * unit;
  for (const station of visibleOf(centres, size)) {
    const [x, y] = [centres.x[station], centres.y[station]];
    if (!homes.has(String([x, y]))) continue;
    const corners = CORNERS.map(([dx, dy]): Spot => [x + 0.9 * dx * unit, y + 0.6 * dy * unit]);
    const spot = least(corners, (corner) => Math.round(crowding(corner))) ?? corners[0];
    [moved.x[station], moved.y[station]] = spot;
    taken.push(spot);
  }
  return moved;
}

export function mapLayout({
  instance,
  town,
  anchor,
  projection,
  size,
  palette,
  view,
  valued,
}: MapRoom): MapLayout {
  const { rem } = palette;
  const flat = [town.districts, town.stations].map(projection.flatten);
  const kept = frameOf(anchor, projection, size, rem);
  const fits = ({ x, y }: Points) =>
    x.every((placeX, index) =>
      isWithin(
        size,
        size.width / 2 + (placeX - kept.x) * kept.scale,
        size.height / 2 - (y[index] - kept.y) * kept.scale,
        1,
      ),
    );
  const frame = anchor === town || flat.every(fits) ? kept : frameOf(town, projection, size, rem);
  const scale = frame.scale * view.zoom;
  const [middleX, middleY] = [size.width / 2 + view.x, size.height / 2 + view.y];
  const across = (x: number) => middleX + (x - frame.x) * scale;
  const down = (y: number) => middleY - (y - frame.y) * scale;
  const [districts, centres] = flat.map(({ x, y }) => ({ x: x.map(across), y: y.map(down) }));

  const count = anchor.districts.x.length + anchor.stations.x.length;
  const side = Math.min(size.width, 2 * size.height);
  const spacing = view.zoom * Math.sqrt((side * Math.min(size.height, side)) / count);
  const unit = clamp(0.36 * spacing, 2.5, clamp(size.height / 17, 1.3 * palette.smallest, 2 * rem));
  const stations = unit < palette.smallest ? centres : besideDistricts(centres, districts, size, unit);
  const pinTexts = unit >= 1.15 * palette.smallest ? pinTextsOf(instance) : undefined;
  const placed = { size, town, districts, stations, unit, pinTexts };
  return {
    ...placed,
    projection,
    scale,
    centres,
    toScreen: ([x, y]) => [across(x), down(y)],
    fromScreen: ([x, y]) => [frame.x + (x - middleX) / scale, frame.y - (y - middleY) / scale],
    ...placeLabels(instance, placed, palette, valued),
  };
}

function keptInSight({ zoom, x, y }: MapView, { width, height }: Size): MapView {
  const spare = (zoom - 1) / 2;
  return { zoom, x: clamp(x, -spare * width, spare * width), y: clamp(y, -spare * height, spare * height) };
}

export const panned = (view: MapView, size: Size, dx: number, dy: number) =>
  keptInSight({ ...view, x: view.x + dx, y: view.y + dy }, size);

/** What is at `about` stays where it is. */
export function zoomed(
  view: MapView,
  size: Size,
  factor: number,
  about: Spot = [size.width / 2, size.height / 2],
): MapView {
  const zoom = clamp(view.zoom * factor, 1, DEEPEST_ZOOM);
  const shift = (offset: number, fixed: number) => fixed + ((offset - fixed) * zoom) / view.zoom;
  return keptInSight(
    { zoom, x: shift(view.x, about[0] - size.width / 2), y: shift(view.y, about[1] - size.height / 2) },
    size,
  );
}

/** The nearest place, if it is within `reach` pixels or under the pointer. */
export function placeAt(layout: MapLayout, [x, y]: Spot, reach: number): Place | undefined {
  let nearest: Place | undefined;
  let shortest = Math.max(reach, 0.75 * layout.unit);
  for (const of of ['stations', 'districts'] as const) {
    layout[of].x.forEach((placeX, index) => {
      const distance = Math.hypot(placeX - x, layout[of].y[index] - y);
      if (distance < shortest) [shortest, nearest] = [distance, { of, index }];
    });
  }
  return nearest;
}

export const spotOf = (layout: MapLayout, { of, index }: Place): Spot => [
  layout[of].x[index],
  layout[of].y[index],
];
