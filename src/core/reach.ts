import KDBush from 'kdbush';
import {
  districtCountOf,
  EARTH_RADIUS_KM,
  RADIANS,
  type DistanceTable,
  type Geography,
  type Points,
  type Town,
} from './geography';
import { Growable } from './growable';
import { createInstance, type Instance } from './instance';
import { LIMITS } from './limits';
import { indices } from './numbers';
import { surelyReachesMore } from './reach-count';

/** An instance without its matrix, which is computed from the geography. */
export interface Plan extends Pick<Instance, 'costs' | 'costDecimals' | 'rowLabels' | 'columnLabels'> {
  readonly geography: Geography;
}

/** Relative tolerance, well above rounding error, so that a point on a circle's edge counts as inside. */
const SLACK = 1e-13;

const withinHalfTurn = (longitude: number) => (longitude > 180 ? longitude - 360 : longitude);

/** Returns a radius search that uses a k-d tree. */
export function finderOf(
  kind: Town['kind'],
  points: Points,
): (x: number, y: number, radius: number) => number[] {
  const index = new KDBush(points.x.length);
  points.x.forEach((x, point) => index.add(kind === 'plane' ? x : withinHalfTurn(x), points.y[point]));
  index.finish();
  if (kind === 'plane')
    return (x, y, radius) => index.within(x, y, radius + SLACK * (Math.abs(x) + Math.abs(y) + radius));

  // Chord length grows with distance on the sphere, and needs no trigonometry per pair.
  const vectorOf = (x: number, y: number) => [
    Math.cos(y * RADIANS) * Math.cos(x * RADIANS),
    Math.cos(y * RADIANS) * Math.sin(x * RADIANS),
    Math.sin(y * RADIANS),
  ];
  const vectors = new Float64Array(3 * points.x.length);
  points.x.forEach((x, point) => vectors.set(vectorOf(x, points.y[point]), 3 * point));
  return (x, y, radius) => {
    const angle = Math.min(Math.PI, radius / EARTH_RADIUS_KM) + SLACK;
    const [south, north] = [y - angle / RADIANS, y + angle / RADIANS];
    const holdsPole = south <= -90 || north >= 90;
    const spread = Math.asin(Math.min(1, Math.sin(angle) / Math.cos(y * RADIANS))) / RADIANS;
    const [west, east] = holdsPole ? [-180, 180] : [withinHalfTurn(x) - spread, withinHalfTurn(x) + spread];
    let boxed = index.range(west, south, east, north);
    // The circle's box may lie across the date line.
    if (!holdsPole && west <= -180) boxed = boxed.concat(index.range(west + 360, south, 180, north));
    if (!holdsPole && east >= 180) boxed = boxed.concat(index.range(-180, south, east - 360, north));
    const [a, b, c] = vectorOf(x, y);
    const longest = (2 * Math.sin(angle / 2) + SLACK) ** 2;
    return boxed.filter(
      (point) =>
        (vectors[3 * point] - a) ** 2 +
          (vectors[3 * point + 1] - b) ** 2 +
          (vectors[3 * point + 2] - c) ** 2 <=
        longest,
    );
  };
}

function reachInTown({ kind, districts, stations, radii }: Town) {
  const find = finderOf(kind, districts);
  return (station: number) => find(stations.x[station], stations.y[station], radii[station]);
}

function reachInTable({ distances, radius }: DistanceTable, districtCount: number) {
  const districts = indices(districtCount);
  return (station: number) =>
    districts.filter((district) => distances[station * districtCount + district] <= radius);
}

/** Undefined where the radii would give more nonzeros than the limit. A district may be left unreached. */
export function instanceOfPlan({
  geography,
  costs,
  costDecimals,
  rowLabels,
  columnLabels,
}: Plan): Instance | undefined {
  const isTable = geography.kind === 'table';
  const rowCount = districtCountOf(geography, costs.length);
  if (!isTable && surelyReachesMore(geography, LIMITS.nonzeros)) return undefined;
  const reachOf = isTable ? reachInTable(geography, rowCount) : reachInTown(geography);
  const columnStart = new Int32Array(costs.length + 1);
  const reached = new Growable(Int32Array);
  for (let station = 0; station < costs.length; station++) {
    const districts = reachOf(station);
    if (reached.length + districts.length > LIMITS.nonzeros) return undefined;
    reached.append(districts);
    columnStart[station + 1] = reached.length;
  }
  const columnRows = reached.view();
  return createInstance({
    rowCount,
    costs,
    costDecimals,
    rowLabels,
    columnLabels,
    geography,
    columnStart,
    columnRows,
  });
}

export const planOf = ({
  geography,
  costs,
  costDecimals,
  rowLabels,
  columnLabels,
}: Instance): Plan | undefined => geography && { geography, costs, costDecimals, rowLabels, columnLabels };
