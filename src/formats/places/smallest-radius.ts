import { commonRadius, distanceBetween, type DistanceTable, type Town } from '../../core/geography';
import { perInstance, uncoverableRows } from '../../core/instance';
import { finderOf } from '../../core/reach';

/** The search gives up after this many distances, so that a refusal stays quick. */
const MOST_DISTANCES = 20_000_000;

function neededInTable({ distances }: DistanceTable, districts: number[], rowCount: number): number {
  return districts.reduce((needed, district) => {
    let nearest = Infinity;
    for (let at = district; at < distances.length; at += rowCount) nearest = Math.min(nearest, distances[at]);
    return Math.max(needed, nearest);
  }, 0);
}

function neededInTown({ kind, districts: from, stations: to }: Town, districts: number[]): number {
  const find = finderOf(kind, to);
  let [needed, work] = [0, 0];
  for (const district of districts) {
    const [x, y] = [from.x[district], from.y[district]];
    // Small circles come first, since a large one may hold very many stations.
    const isServed = [64, 8, 1].some((part) => {
      const { length } = find(x, y, needed / part);
      work += length;
      return length > 0;
    });
    if (work > MOST_DISTANCES) return Infinity;
    if (isServed) continue;
    work += to.x.length;
    needed = to.x.reduce(
      (least, other, at) => Math.min(least, distanceBetween(kind, x, y, other, to.y[at])),
      Infinity,
    );
  }
  // Rounded up, to two decimals or four digits.
  const scale = 10 ** Math.min(12, Math.max(2, 3 - Math.floor(Math.log10(needed))));
  return Math.ceil(needed * scale * (1 - 1e-14)) / scale;
}

/** For stations of one radius that leave a district out: the smallest radius that reaches all, if any does. */
export const smallestRadius = perInstance((instance): number | undefined => {
  const { geography, rowCount } = instance;
  const districts = uncoverableRows(instance);
  if (!geography || districts.length === 0 || commonRadius(geography) === undefined) return undefined;
  const needed =
    geography.kind === 'table'
      ? neededInTable(geography, districts, rowCount)
      : neededInTown(geography, districts);
  return Number.isFinite(needed) ? needed : undefined;
});
