import { costRange, costScale } from '../../core/cost';
import { largestSize, perInstance, sizeOf, type Instance } from '../../core/instance';
import { combine, RandomStream } from '../../core/random';
import type { PartialCover } from '../parts/partial-cover';
import type { ScoreFunction, Scoring } from '../parts/reasons';
import { SCORE_FUNCTIONS, type SharedSettings } from '../shared-settings';

/** How one construction scores its columns, and settles ties. */
export interface ConstructionRule extends Pick<SharedSettings, 'function' | 'ties' | 'seed'> {
  restart: number;
}

/** Infinite scores are stored as multiples of this, above every finite one and cheapest first. */
export const INFINITE_SCORE = 2 ** 53;

/** The power of k against c, for the scores whose order is that of a plain ratio. */
const RATIO_POWERS: Partial<Record<ScoreFunction, number>> = {
  c: 0,
  'c/k': 1,
  'c/size': 1,
  'c/k2': 2,
  'sqrtc/k2': 4,
};

/** Writes each k as base^exponent with the smallest base, so that 1/log 3 and 2/log 9 come out equal. */
function logarithms(largest: number) {
  const exponent = new Float64Array(largest + 1);
  const log2Base = new Float64Array(largest + 1);
  for (let base = 2; base <= largest; base++) {
    if (exponent[base] > 0) continue;
    for (let k = base, power = 1; k <= largest; k *= base, power++) {
      exponent[k] = power;
      log2Base[k] = Math.log2(base);
    }
  }
  return { exponent, log2Base };
}

/** The construction scores in the file's units. Each rounds its rational part once, so true ties stay ties. */
export class Scores {
  private readonly scale: number;
  private readonly exponent: Float64Array;
  private readonly log2Base: Float64Array;

  constructor(private readonly instance: Instance) {
    this.scale = costScale(instance);
    ({ exponent: this.exponent, log2Base: this.log2Base } = logarithms(largestSize(instance)));
  }

  of(rule: ScoreFunction, column: number, k: number): number {
    const { scale, instance } = this;
    const cost = instance.costs[column];
    if (rule === 'c/k') return cost / (scale * k);
    if (rule === 'sqrtc/k2') return Math.sqrt(cost / (scale * k * k * k * k));
    if (rule === 'c/k2') return cost / (scale * k * k);
    if (rule === 'c') return cost / scale;
    if (rule === 'coverage') return -k;
    if (rule === 'c/size') return cost / (scale * sizeOf(instance, column));
    if (rule === 'random-row') return 0;
    if (k === 1) return (cost + 1) * INFINITE_SCORE;
    const factor = rule === 'c/log2k' ? 1 : k;
    const inLog2 = cost / (scale * factor * this.exponent[k]) / this.log2Base[k];
    return rule === 'c/klnk' ? inLog2 / Math.LN2 : inLog2;
  }

  /** None of the seven functions gives a lower score. */
  floor(cost: number, k: number): number {
    const c = cost / this.scale;
    return (Math.min(c, Math.sqrt(c)) / (k * k)) * (1 - 1e-12);
  }

  /** Whether doubles could confuse two different scores of this rule on this instance. */
  needsExactOrder(rule: ScoreFunction): boolean {
    const power = RATIO_POWERS[rule];
    if (power === undefined) return false;
    const largest = this.exponent.length - 1;
    return Math.max(costRange(this.instance).highest, this.scale) * largest ** power > 2 ** 48;
  }

  compare(rule: ScoreFunction, columnA: number, gainA: number, columnB: number, gainB: number): number {
    const { instance } = this;
    const a = this.of(rule, columnA, gainA);
    const b = this.of(rule, columnB, gainB);
    const power = RATIO_POWERS[rule];
    if (power === undefined || Math.abs(a - b) > 1e-13 * Math.abs(a)) return Math.sign(a - b);
    const [costA, costB] = [instance.costs[columnA], instance.costs[columnB]];
    const kA = rule === 'c/size' ? sizeOf(instance, columnA) : gainA;
    const kB = rule === 'c/size' ? sizeOf(instance, columnB) : gainB;
    if (costA === costB && kA === kB) return 0;
    const cross = (cost: number, k: number) => BigInt(cost) * BigInt(k) ** BigInt(power);
    return Math.sign(Number(cross(costA, kB) - cross(costB, kA)));
  }
}

export const scoresOf = perInstance((instance) => new Scores(instance));

/** A hash rather than a stream, so that columns which cannot win need not be drawn for. */
export const drawnFunction = (key: number, round: number, column: number): ScoreFunction =>
  SCORE_FUNCTIONS[(combine(combine(key, round), column) >>> 0) % SCORE_FUNCTIONS.length];

/** Which function scores a column in a round. */
export function functionPicker(rule: ConstructionRule): (round: number, column: number) => ScoreFunction {
  const { function: chosen } = rule;
  if (chosen !== 'random') return () => chosen;
  const key = new RandomStream(rule.seed, rule.restart, -1).bits();
  return (round, column) => drawnFunction(key, round, column);
}

export function scoringBy(
  instance: Instance,
  functionOf: (column: number) => ScoreFunction,
  gainOf: (column: number) => number,
): Scoring {
  const scores = scoresOf(instance);
  const scoreOf = (column: number) => scores.of(functionOf(column), column, gainOf(column));
  function compare(a: number, b: number): number {
    const rule = functionOf(a);
    return rule === functionOf(b)
      ? scores.compare(rule, a, gainOf(a), b, gainOf(b))
      : scoreOf(a) - scoreOf(b);
  }
  return { functionOf, scoreOf, compare };
}

export const costPerNewRow = ({ instance, gain }: PartialCover) =>
  scoringBy(
    instance,
    () => 'c/k',
    (column) => gain[column],
  );

/** The scores of a construction's next round. */
export function scoringNow({ instance, columns, gain }: PartialCover, rule: ConstructionRule): Scoring {
  const functionIn = functionPicker(rule);
  const round = columns.length;
  return scoringBy(
    instance,
    (column) => functionIn(round, column),
    (column) => gain[column],
  );
}
