import { geoAzimuthalEquidistant, geoCentroid, geoCircle } from 'd3';
import { EARTH_RADIUS_KM, pointsOf, RADIANS, type Points, type Town } from '../../core/geography';
import { indices } from '../../core/numbers';
import { FLAT, type Projection, type Spot } from './projection';

/** Within this many kilometres of the middle, a circle is off by less than 1 in 300. */
const NEAR = 900;
const POINTS_FOR_MIDDLE = 500;

function aroundMiddle({ districts }: Town): Projection {
  const count = Math.min(POINTS_FOR_MIDDLE, districts.x.length);
  const coordinates = indices(count)
    .map((share) => Math.floor((share * districts.x.length) / count))
    .map((index) => [districts.x[index], districts.y[index]]);
  const [longitude, latitude] = geoCentroid({ type: 'MultiPoint', coordinates });
  const project = geoAzimuthalEquidistant()
    .rotate([-longitude || 0, -latitude || 0])
    .scale(EARTH_RADIUS_KM)
    .translate([0, 0])
    .reflectY(true);
  const flat = (x: number, y: number): Spot => {
    const [across = 0, up = 0] = project([x, y]) ?? [];
    // The point opposite the middle has no single position on the map.
    return Number.isFinite(across + up) ? [across, up] : [Math.PI * EARTH_RADIUS_KM, 0];
  };
  const known = new WeakMap<Points, Points>();
  return {
    flatten(points) {
      let flattened = known.get(points);
      if (flattened) return flattened;
      const spots = Array.from(points.x, (x, index) => flat(x, points.y[index]));
      known.set(points, (flattened = pointsOf(spots)));
      return flattened;
    },
    restore: ([x, y]) => project.invert?.([x, y]) ?? [0, 0],
    outline(x, y, radius) {
      if (Math.hypot(...flat(x, y)) + radius < NEAR) return undefined;
      const degrees = Math.min(179, radius / EARTH_RADIUS_KM / RADIANS);
      return geoCircle()
        .center([x, y])
        .radius(degrees)
        .precision(8)()
        .coordinates[0].map(([east, north]) => flat(east, north));
    },
    coordinatesPerUnit: 1 / (EARTH_RADIUS_KM * RADIANS),
  };
}

const projections = new WeakMap<Town, Projection>();

export function projectionOf(town: Town): Projection {
  const projection = projections.get(town) ?? (town.kind === 'plane' ? FLAT : aroundMiddle(town));
  projections.set(town, projection);
  return projection;
}
