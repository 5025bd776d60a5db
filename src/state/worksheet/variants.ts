// Chooses exercises that teach. A lecturer may print the key long after the sheets, so these draws must never change.
import { costRange } from '../../core/cost';
import { hasCover, instanceFromLists, type Instance } from '../../core/instance';
import { indices } from '../../core/numbers';
import { RandomStream } from '../../core/random';
import {
  greedyPicks,
  hasDecidingTie,
  makeMove,
  withWorking,
  type Exercise,
  type Given,
  type Move,
} from './exercise';

export interface Variant extends Exercise {
  /** Counted from 1. */
  number: number;
  /** Every column. The first D picks in it are the removal, so it shows neither the picks nor D. */
  removalOrder: number[];
}

/** What fits on a page, and can be worked out by hand. */
export const SMALL = { rows: 12, columns: 12, costDigits: 4 };
/** Those of a generated instance. */
const [ROWS, COLUMNS] = [indices(8), indices(9)];
const [MOST_REMOVALS, MOST_ADDITIONS] = [4, 3];
const TRIES = { perInstance: 8, onGivenInstance: 80 };
const STREAMS = { variant: 0, verdict: 1, redundancy: 2 };
/** One variant in so many has no redundant column. */
const REDUNDANCY_PERIOD = 5;

/** Why an instance cannot be set as an exercise. */
export function obstacleOf(instance: Instance) {
  if (instance.rowCount > SMALL.rows || instance.columnCount > SMALL.columns) return 'size';
  const hasLongCosts = costRange(instance).highest >= 10 ** SMALL.costDigits;
  if (hasLongCosts || instance.costDecimals >= SMALL.costDigits) return 'costs';
  return hasCover(instance) ? undefined : 'noCover';
}

function shuffled(items: readonly number[], random: RandomStream): number[] {
  const left = [...items];
  return items.map(() => left.splice(random.below(left.length), 1)[0]);
}

/** Of each two variants one is kept. Which one is drawn, so a variant's number gives no answer away. */
function goalOf(seed: number, index: number) {
  const kept = new RandomStream(seed, STREAMS.verdict, Math.floor(index / 2)).below(2);
  const period = Math.floor(index / REDUNDANCY_PERIOD);
  // The first two always have a redundant column, so that most do however few are printed.
  const without = new RandomStream(seed, STREAMS.redundancy, period).between(
    period === 0 ? 2 : 0,
    REDUNDANCY_PERIOD - 1,
  );
  return { isKept: index % 2 === kept, hasRedundant: index % REDUNDANCY_PERIOD !== without };
}
type Goal = ReturnType<typeof goalOf>;

/** Small costs, most of them even, make ties likely. One large, costly column gives the cap something to bar. */
function drawInstance(random: RandomStream): Instance | undefined {
  const large = random.below(COLUMNS.length);
  const sizes = COLUMNS.map((column) => (column === large ? 5 : random.between(2, 4)));
  const columns = sizes.map((size) => shuffled(ROWS, random).slice(0, size));
  const masks = columns.map((rows) => rows.reduce((mask, row) => mask | (1 << row), 0));
  if (new Set(masks).size < COLUMNS.length) return undefined;
  const costs = sizes.map((size, column) =>
    column === large
      ? random.between(9, 13)
      : 2 * random.between(size - 1, size) + Number(random.below(6) === 0),
  );
  if (ROWS.some((row) => masks.filter((mask) => mask & (1 << row)).length < 2)) return undefined;
  const instance = instanceFromLists(ROWS.length, columns, costs);
  return [4, 5].includes(greedyPicks(instance).length) ? instance : undefined;
}

/** ρ₁ is from 0.3 to 0.7 in twentieths, and ρ₂ from 1.1 to 1.6 in tenths. */
function drawGiven(instance: Instance, random: RandomStream): Given {
  const most = Math.floor((20 * MOST_REMOVALS) / greedyPicks(instance).length);
  return {
    rho1: random.between(6, Math.min(14, most)) / 20,
    rho2: random.between(11, 16) / 10,
    improvement: random.below(2) === 0 ? 'first' : 'best',
    seed: random.between(1, 9999),
  };
}

/** What a move should have besides its tie, the most important first. */
function meritsOf({ picks, isKept, dropped, added }: Move, goal: Goal): boolean[] {
  return [
    isKept === goal.isKept,
    dropped.length > 0 === goal.hasRedundant,
    added.some((column) => !picks.includes(column)),
    added.length >= 2,
  ];
}

const capBars = ({ instance, repairs: [{ gain, limit }] }: Exercise) =>
  instance.costs.some((cost, column) => cost > limit && gain[column] > 0);

function generatedExercise(goal: Goal, random: RandomStream): Exercise {
  for (;;) {
    const instance = drawInstance(random);
    for (let tries = 0; instance && tries < TRIES.perInstance; tries++) {
      const move = makeMove(instance, drawGiven(instance, random));
      if (move.added.length > MOST_ADDITIONS || !meritsOf(move, goal).every(Boolean)) continue;
      const exercise = withWorking(move);
      if (hasDecidingTie(exercise) && capBars(exercise)) return exercise;
    }
  }
}

/** The instance may not allow all that is wanted, so this is the best of some tries. */
function exerciseOn(instance: Instance, goal: Goal, random: RandomStream): Exercise {
  const attempt = () => {
    const exercise = withWorking(makeMove(instance, drawGiven(instance, random)));
    const merits = [hasDecidingTie(exercise), ...meritsOf(exercise, goal)];
    const faults = merits.reduce((sum, isMet) => 2 * sum + Number(!isMet), 0);
    return { exercise, faults };
  };
  let best = attempt();
  for (let tries = 1; best.faults > 0 && tries < TRIES.onGivenInstance; tries++) {
    const next = attempt();
    if (next.faults < best.faults) best = next;
  }
  return best.exercise;
}

function removalOrderOf({ instance, picks, removed, stayed }: Exercise, random: RandomStream): number[] {
  const queue = [...removed, ...shuffled(stayed, random)];
  let next = 0;
  return shuffled(indices(instance.columnCount), random).map((column) =>
    picks.includes(column) ? queue[next++] : column,
  );
}

/** The variants of a seed by index, each made when it is first asked for. Without an instance, each has its own. */
export function variantsOf(seed: number, instance?: Instance) {
  const made: Variant[] = [];
  function make(index: number): Variant {
    const random = new RandomStream(seed, STREAMS.variant, index);
    const goal = goalOf(seed, index);
    const exercise = instance ? exerciseOn(instance, goal, random) : generatedExercise(goal, random);
    return { ...exercise, number: index + 1, removalOrder: removalOrderOf(exercise, random) };
  }
  return (index: number) => (made[index] ??= make(index));
}

/** What a set of variants on one instance has to offer. */
export function tallyOf(variants: Variant[]) {
  const count = (has: (variant: Variant) => boolean) => variants.filter(has).length;
  return {
    total: variants.length,
    ties: count(hasDecidingTie),
    redundant: count(({ dropped }) => dropped.length > 0),
    kept: count(({ isKept }) => isKept),
    removals: new Set(variants.map(({ stayed }) => stayed.join())).size,
  };
}
