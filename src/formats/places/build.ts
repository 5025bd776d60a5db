import { distanceBetween, districtCountOf, type Geography } from '../../core/geography';
import type { Instance } from '../../core/instance';
import { LIMITS } from '../../core/limits';
import { indices } from '../../core/numbers';
import { instanceOfPlan, type Plan } from '../../core/reach';
import { uncoverableIn } from '../parts/lists';
import { Refusal, type PlainProblem, type Warning } from '../problems';
import { smallestRadius } from './smallest-radius';

const DISTRICTS_SAMPLED = 64;

export const TOO_WIDE: PlainProblem = { code: 'radiusTooLarge', limit: LIMITS.nonzeros };

/** The last step of reading points or distances. */
export function build(plan: Plan, warnings: Warning[]): Instance {
  const instance = instanceOfPlan(plan);
  if (!instance) throw new Refusal(TOO_WIDE);
  const missed = uncoverableIn(instance);
  if (missed)
    throw new Refusal(
      { code: 'unreached', ...missed, smallest: smallestRadius(instance) },
      { instance, warnings },
    );
  return instance;
}

/** Asks for a radius, and suggests one at which each of a sample of districts has two stations to choose from. */
export function radiusRefusal(geography: Geography, stationCount: number): Refusal {
  const isTable = geography.kind === 'table';
  const count = districtCountOf(geography, stationCount);
  function distance(district: number, station: number): number {
    if (isTable) return geography.distances[station * count + district];
    const { kind, districts: from, stations: to } = geography;
    return distanceBetween(kind, from.x[district], from.y[district], to.x[station], to.y[station]);
  }
  const sampled = Math.min(count, DISTRICTS_SAMPLED);
  const needs = indices(sampled).map((share) => {
    let [nearest, second] = [Infinity, Infinity];
    for (let station = 0; station < stationCount; station++) {
      const length = distance(Math.floor((share * count) / sampled), station);
      second = Math.min(second, Math.max(nearest, length));
      nearest = Math.min(nearest, length);
    }
    return [second, nearest, 0].find(Number.isFinite) ?? 0;
  });
  const need = Math.max(...needs) || 1;
  const unit = 10 ** (Math.floor(Math.log10(need)) - 1);
  const suggested = Number((Math.ceil(need / unit - 1e-9) * unit).toPrecision(3));
  return new Refusal({ code: 'needsRadius', suggested, isInKilometres: geography.kind === 'sphere' });
}
