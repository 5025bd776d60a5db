import { costScale } from '../../core/cost';
import type { Cover } from '../../core/cover';
import type { Instance } from '../../core/instance';
import { RandomStream } from '../../core/random';
import { beginWith, greedyBuilder } from '../construct/begin';
import type { Solver, State } from '../method';
import { jacobsBruscoMove } from '../search/search';
import type { SharedSettings } from '../shared-settings';

const START_PER_COLUMN_COST = 0.5;
const FINAL_SHARE = 0.02;

interface Annealing extends State {
  readonly firstTemperature: number;
}

/** One long Jacobs–Brusco run that keeps a result more expensive by δ with probability exp(−δ/T). */
export function annealing(
  instance: Instance,
  settings: SharedSettings & { temperature: number | null },
  given: Cover,
): Solver<Annealing> {
  const construct = beginWith(instance, given, greedyBuilder(instance, settings));
  const move = jacobsBruscoMove(instance, settings);
  return {
    begin(restart, watchers) {
      const { cover, cost } = construct(restart, watchers);
      const { temperature } = settings;
      const firstTemperature =
        temperature === null
          ? (START_PER_COLUMN_COST * cost) / cover.length
          : temperature * costScale(instance);
      return { cover, cost, firstTemperature };
    },
    iterate(held, { restart, iteration }, watchers) {
      const random = new RandomStream(settings.seed, restart, iteration);
      const { cover, cost: tried } = move(held.cover, random, watchers);
      const { firstTemperature } = held;
      const temperature =
        firstTemperature * FINAL_SHARE ** ((iteration - 1) / Math.max(1, settings.iterations - 1));
      const chance = tried <= held.cost ? 1 : Math.exp((held.cost - tried) / temperature);
      const isKept = random.fraction() < chance;
      const gamble = tried >= held.cost && { gamble: { temperature, chance } };
      watchers.observe?.({ kind: 'verdict', outcome: isKept ? 'kept' : 'undone', tried, ...gamble });
      return { state: isKept ? { cover, cost: tried, firstTemperature } : held, tried };
    },
  };
}
