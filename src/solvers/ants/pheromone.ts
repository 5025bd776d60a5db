import type { Cover } from '../../core/cover';
import { clamp } from '../../core/numbers';

export const [LEAST_PHEROMONE, MOST_PHEROMONE] = [0.005, 1];

/** Only columns of a best cover ever gain, so all the others share one level, and a checkpoint stays small. */
export interface Pheromone {
  readonly columns: readonly number[];
  readonly levels: readonly number[];
  readonly others: number;
}

export const FRESH_PHEROMONE: Pheromone = { columns: [], levels: [], others: MOST_PHEROMONE };

/** Multiplies each level by 1 − e, and adds e on the best cover. */
export function deposited(
  { columns, levels, others }: Pheromone,
  best: Cover,
  evaporation: number,
): Pheromone {
  const next = (level: number, gain = 0) =>
    clamp(level * (1 - evaporation) + gain, LEAST_PHEROMONE, MOST_PHEROMONE);
  const before = new Map(columns.map((column, index) => [column, levels[index]]));
  const after = new Map(columns.map((column, index) => [column, next(levels[index])]));
  for (const column of best) after.set(column, next(before.get(column) ?? others, evaporation));
  const apart = [...after].filter(([, level]) => level !== next(others));
  return {
    columns: apart.map(([column]) => column),
    levels: apart.map(([, level]) => level),
    others: next(others),
  };
}

/** Writes every column's level into `all`. */
export function spread({ columns, levels, others }: Pheromone, all: Float64Array): Float64Array {
  all.fill(others);
  columns.forEach((column, index) => (all[column] = levels[index]));
  return all;
}
