import { distanceBetween, type Place } from '../../core/geography';
import { clamp } from '../../core/numbers';
import { moving, resizing, type Edit } from '../../formats/places/town-edits';
import { placeAt, type MapLayout } from './layout';
import type { Spot } from './projection';

// What a pointer or a key does to a town, in terms of the map as it is laid out.

/** Rounds to a precision of about a pixel or two. */
function rounded(value: number, perPixel: number): number {
  const decimals = -Math.floor(Math.log10(2 * perPixel));
  return decimals < 0
    ? Math.round(value * 10 ** decimals) * 10 ** -decimals
    : Number(value.toFixed(Math.min(12, decimals)));
}

/** The coordinates under a point of the screen, or at the map's edge if the point is beyond it. */
function coordinatesAt({ size, scale, projection, fromScreen }: MapLayout, [x, y]: Spot): Spot {
  const coordinates = projection.restore(
    fromScreen([clamp(x, 8, size.width - 8), clamp(y, 8, size.height - 8)]),
  );
  const perPixel = projection.coordinatesPerUnit / scale;
  return [rounded(coordinates[0], perPixel), rounded(coordinates[1], perPixel)];
}

export const shifting = (layout: MapLayout, place: Place, [dx, dy]: Spot): Edit =>
  moving(place, (x, y) => {
    const flat = layout.projection.flatten({ x: Float64Array.of(x), y: Float64Array.of(y) });
    const [across, down] = layout.toScreen([flat.x[0], flat.y[0]]);
    return coordinatesAt(layout, [across + dx, down + dy]);
  });

export const widening = ({ scale }: MapLayout, station: number, pixels: number): Edit =>
  resizing(station, (radius) => Math.max(0, rounded(radius + pixels / scale, 1 / scale)));

export interface Handle {
  place: Place;
  isEdge: boolean;
  /** The edit that dragging it to that point makes. */
  dragTo: (point: Spot) => Edit;
}

/** What can be dragged at a point: a place, or the edge of the selected station's reach. */
export function handleAt(
  layout: MapLayout,
  start: Spot,
  reach: number,
  selected?: Place,
): Handle | undefined {
  const { town, scale } = layout;
  const place = placeAt(layout, start, reach);
  if (place) {
    const { x, y } = place.of === 'stations' ? layout.centres : layout.districts;
    const dragTo = ([across, down]: Spot) =>
      moving(place, () =>
        coordinatesAt(layout, [x[place.index] + across - start[0], y[place.index] + down - start[1]]),
      );
    return { place, isEdge: false, dragTo };
  }
  if (selected?.of !== 'stations') return undefined;
  const { index } = selected;
  const distanceTo = (point: Spot) =>
    distanceBetween(
      town.kind,
      town.stations.x[index],
      town.stations.y[index],
      ...coordinatesAt(layout, point),
    );
  if (Math.abs(distanceTo(start) - town.radii[index]) * scale > reach) return undefined;
  return {
    place: selected,
    isEdge: true,
    dragTo: (point) => resizing(index, () => rounded(distanceTo(point), 1 / scale)),
  };
}

const TRIES = 60;
const GOLDEN_ANGLE = 2.39996;

/** The nearest point to `about` that no mark takes up, for a new place. */
export function freeSpot(layout: MapLayout, about: Spot): Spot {
  const { width, height } = layout.size;
  const gap = Math.max(8, 1.7 * layout.unit);
  for (let turn = 0; turn < TRIES; turn++) {
    const [distance, angle] = [0.7 * gap * Math.sqrt(turn), turn * GOLDEN_ANGLE];
    const spot: Spot = [
      clamp(about[0] + distance * Math.cos(angle), gap, width - gap),
      clamp(about[1] + distance * Math.sin(angle), gap, height - gap),
    ];
    if (!placeAt(layout, spot, gap)) return coordinatesAt(layout, spot);
  }
  return coordinatesAt(layout, about);
}
