import { ceilProduct, costScale } from '../../core/cost';
import type { Cover } from '../../core/cover';
import type { Instance } from '../../core/instance';
import type { RandomStream } from '../../core/random';
import type { Coverage } from '../parts/coverage';
import type { SharedSettings } from '../shared-settings';
import type { DrawStep, Observer } from '../steps';

/** ρ is drawn in thousandths, so the figures that the class sees are the ones that were used. */
const RHO_STEPS = 1000;

/** D = ⌈ρ₁ × the size of the cover⌉, and E = ⌈ρ₂ × its highest cost⌉. */
export function drawLimits(
  instance: Instance,
  settings: SharedSettings,
  cover: Cover,
  random: RandomStream,
): DrawStep {
  const draw = (low: number, high: number) =>
    random.between(Math.round(low * RHO_STEPS), Math.round(high * RHO_STEPS));
  const rho1 = draw(settings.rho1Min, settings.rho1Max);
  const rho2 = draw(settings.rho2Min, settings.rho2Max);
  let highestCost = 0;
  for (let position = 0; position < cover.length; position++)
    highestCost = Math.max(highestCost, instance.costs[cover[position]]);
  const scale = costScale(instance);
  return {
    kind: 'draw',
    rho1: settings.drop === null ? rho1 / RHO_STEPS : null,
    rho2: rho2 / RHO_STEPS,
    removals: Math.min(settings.drop ?? ceilProduct(rho1, cover.length, RHO_STEPS), cover.length),
    highestCost,
    cap: ceilProduct(rho2, highestCost, RHO_STEPS * scale) * scale,
  };
}

/** Reuses its arrays, since it runs millions of times. */
export function randomRemoval(instance: Instance, coverage: Coverage) {
  const removed = new Uint8Array(instance.columnCount);
  const urn = new Int32Array(instance.columnCount);

  /** Draws without replacement, filling each gap in the urn with its last column. Returns those that stay. */
  return (cover: Cover, removals: number, random: RandomStream, observe?: Observer): number[] => {
    const size = cover.length;
    for (let position = 0; position < size; position++) urn[position] = cover[position];
    for (let left = size; left > size - removals; left--) {
      const position = random.below(left);
      const column = urn[position];
      urn[position] = urn[left - 1];
      removed[column] = 1;
      coverage.remove(column);
      observe?.({ kind: 'remove', column });
    }
    let staying = 0;
    for (let position = 0; position < size; position++) {
      const column = cover[position];
      urn[staying] = column;
      staying += 1 - removed[column];
      removed[column] = 0;
    }
    const result: number[] = [];
    for (let position = 0; position < staying; position++) result.push(urn[position]);
    return result;
  };
}
