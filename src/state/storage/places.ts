import * as v from 'valibot';
import {
  districtCountOf,
  isOnEarth,
  LARGEST_MEASURE,
  type Geography,
  type Points,
} from '../../core/geography';
import { LIMITS } from '../../core/limits';
import type { Plan } from '../../core/reach';
import { demand } from './fault';
import { copyOfLabels, labels, labelsFit, whole } from './schema';

// An instance with a geography is saved as its plan, and its matrix is recomputed.

const KINDS = ['plane', 'sphere'] as const;
const coordinate = v.pipe(v.number(), v.minValue(-LARGEST_MEASURE), v.maxValue(LARGEST_MEASURE));
const length = v.pipe(coordinate, v.minValue(0));
const points = v.object({ x: v.array(coordinate), y: v.array(coordinate) });

export const savedPlan = v.object({
  geography: v.variant('kind', [
    v.object({ kind: v.picklist(KINDS), districts: points, stations: points, radii: v.array(length) }),
    /** JSON writes Infinity as null. */
    v.object({ kind: v.literal('table'), distances: v.array(v.nullable(length)), radius: length }),
  ]),
  costs: v.pipe(v.array(whole), v.minLength(1), v.maxLength(LIMITS.columns)),
  costDecimals: v.pipe(whole, v.maxValue(15)),
  rowLabels: labels,
  columnLabels: labels,
});

type SavedPlan = v.InferOutput<typeof savedPlan>;

const numbers = v.instance(Float64Array);
const storedPoints = v.object({ x: numbers, y: numbers });

/** For browser storage. Values need no checks, since the hash in the record's key detects damage. */
export const storedGeography = v.variant('kind', [
  v.object({ kind: v.picklist(KINDS), districts: storedPoints, stations: storedPoints, radii: numbers }),
  v.object({ kind: v.literal('table'), distances: numbers, radius: length }),
]);

export function savePlan({ geography, costs, costDecimals, rowLabels, columnLabels }: Plan): SavedPlan {
  const listed = ({ x, y }: Points) => ({ x: [...x], y: [...y] });
  return {
    geography:
      geography.kind === 'table'
        ? { ...geography, distances: [...geography.distances] }
        : {
            kind: geography.kind,
            districts: listed(geography.districts),
            stations: listed(geography.stations),
            radii: [...geography.radii],
          },
    costs: [...costs],
    costDecimals,
    rowLabels: copyOfLabels(rowLabels),
    columnLabels: copyOfLabels(columnLabels),
  };
}

function openGeography(saved: SavedPlan['geography'], stationCount: number): Geography {
  if (saved.kind === 'table')
    return { ...saved, distances: Float64Array.from(saved.distances, (distance) => distance ?? Infinity) };
  const [districts, stations] = [saved.districts, saved.stations].map(({ x, y }) => {
    demand(
      x.length === y.length &&
        (saved.kind === 'plane' || x.every((longitude, index) => isOnEarth(longitude, y[index]))),
    );
    return { x: Float64Array.from(x), y: Float64Array.from(y) };
  });
  demand(stations.x.length === stationCount && saved.radii.length === stationCount);
  return { kind: saved.kind, districts, stations, radii: Float64Array.from(saved.radii) };
}

export function openPlan({ costs, ...saved }: SavedPlan): Plan {
  const geography = openGeography(saved.geography, costs.length);
  const rowCount = districtCountOf(geography, costs.length);
  demand(Number.isInteger(rowCount) && rowCount >= 1 && rowCount <= LIMITS.rows);
  demand(labelsFit(saved.rowLabels, rowCount) && labelsFit(saved.columnLabels, costs.length));
  demand(
    Number.isSafeInteger(costs.reduce((sum, cost) => sum + cost, 0)) &&
      costs.every((cost) => cost * rowCount <= 2 ** 51),
  );
  return { ...saved, geography, costs: Float64Array.from(costs) };
}
