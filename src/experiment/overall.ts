import { mean } from 'd3';
import { gap } from '../core/cost';
import { indices } from '../core/numbers';

/** One algorithm on one instance. */
export interface Standing {
  cost: number;
  seconds: number;
}

export interface Row {
  /** One for each algorithm. */
  standings: Standing[];
  reference?: number;
}

/** For each algorithm, over the instances that have a reference above 0. */
export const meanGaps = (rows: readonly Row[], arms: number) =>
  indices(arms).map((arm) => mean(rows, ({ standings, reference }) => gap(standings[arm].cost, reference)));

/** NaN where an instance has no time. */
export const totalSeconds = (rows: readonly Row[], arms: number) =>
  indices(arms).map((arm) => rows.reduce((total, { standings }) => total + standings[arm].seconds, 0));

/** A tie counts for each algorithm in it. */
export const timesBest = (rows: readonly Row[], arms: number) =>
  indices(arms).map(
    (arm) =>
      rows.filter(({ standings }) => standings.every(({ cost }) => standings[arm].cost <= cost)).length,
  );
