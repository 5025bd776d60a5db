import { EARTH_RADIUS_KM, RADIANS, type Town } from './geography';
import { firstIndex, indices } from './numbers';

/** Near 90°, a circle on a sphere can be narrower inside a strip than at the strip's edges. */
const WIDEST_ANGLE = 80 * RADIANS;

/** Half the width of a station's circle at a given y; NaN or negative outside the circle. */
function halfWidthOf({ kind, stations, radii }: Town, station: number): (y: number) => number {
  const [middle, radius] = [stations.y[station], radii[station]];
  if (kind === 'plane') return (y) => Math.sqrt(radius * radius - (y - middle) * (y - middle));
  const [sin, cos] = [Math.sin(middle * RADIANS), Math.cos(middle * RADIANS)];
  const edge = Math.cos(Math.min(WIDEST_ANGLE, radius / EARTH_RADIUS_KM));
  return (y) =>
    Math.acos(Math.max(-1, (edge - sin * Math.sin(y * RADIANS)) / (cos * Math.cos(y * RADIANS)))) / RADIANS;
}

/**
 * A fast test that the matrix would have more than `limit` nonzeros. It sorts districts into horizontal
 * strips, and counts only the part of each strip that is fully inside a circle, so `false` proves nothing.
 */
export function surelyReachesMore(town: Town, limit: number): boolean {
  const { kind, districts, stations, radii } = town;
  const count = districts.x.length;
  if (count * radii.length <= limit) return false;
  const upward = Int32Array.from(indices(count)).toSorted((a, b) => districts.y[a] - districts.y[b]);
  const length = Math.ceil(Math.sqrt(count));
  const strips = indices(Math.ceil(count / length)).map((strip) => {
    const inStrip = upward.subarray(strip * length, (strip + 1) * length);
    const across = Float64Array.from(inStrip, (district) => districts.x[district]).toSorted();
    return { low: districts.y[inStrip[0]], high: districts.y[inStrip[inStrip.length - 1]], across };
  });
  let total = 0;
  for (let station = 0; station < radii.length && total <= limit; station++) {
    const [x, y, halfWidthAt] = [stations.x[station], stations.y[station], halfWidthOf(town, station)];
    const rise = kind === 'plane' ? radii[station] : radii[station] / EARTH_RADIUS_KM / RADIANS;
    const lowest = firstIndex(strips.length, (strip) => strips[strip].low >= y - rise);
    for (let strip = lowest; strip < strips.length && strips[strip].high <= y + rise; strip++) {
      const { low, high, across } = strips[strip];
      const half = 0.999 * Math.min(halfWidthAt(low), halfWidthAt(high));
      if (half >= 0)
        total +=
          firstIndex(across.length, (at) => across[at] > x + half) -
          firstIndex(across.length, (at) => across[at] >= x - half);
    }
  }
  return total > limit;
}
