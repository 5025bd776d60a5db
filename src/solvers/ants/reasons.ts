import { amongColumnsOf, lowestOf, type PickToMake, type Reasons, type Scoring } from '../parts/reasons';
import type { Colony } from './ants';
import { FRESH_PHEROMONE } from './pheromone';
import { Weights } from './weights';

/**
 * The rule: each column of the drawn row has a chance in proportion to its weight, unless one is free.
 * Its figures are k, τ, that chance, and 1 if it is taken for being free.
 */
export function drawReasons({ partial, state }: PickToMake, row: number, beta: number): Reasons<undefined> {
  const { instance, gain } = partial;
  const { helping, barOf } = amongColumnsOf(partial, row);
  const weights = new Weights(instance, beta);
  weights.use((state as Colony | undefined)?.pheromone ?? FRESH_PHEROMONE);
  const free = helping.find((column) => instance.costs[column] === 0);
  const weightOf = (column: number) =>
    free === undefined ? weights.of(column, gain[column]) : Number(column === free);
  const chances = new Map(helping.map((column) => [column, weightOf(column)]));
  const total = [...chances.values()].reduce((sum, weight) => sum + weight);
  const chanceOf = (column: number) => (chances.get(column) ?? 0) / total;
  const scoring: Scoring = {
    functionOf: () => 'c/k',
    scoreOf: (column) => -chanceOf(column),
    compare: (a, b) => chanceOf(b) - chanceOf(a),
  };
  return {
    scoring,
    helping,
    barOf,
    tied: lowestOf(helping, scoring),
    candidates: free === undefined ? helping : [free],
    settledBy: 'weights',
    figuresOf: (column) => [gain[column], weights.levels[column], chanceOf(column), Number(column === free)],
    detail: undefined,
  };
}
