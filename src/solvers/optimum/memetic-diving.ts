import { costOf } from '../../core/cost';
import type { Cover } from '../../core/cover';
import { rowsOf, type Instance } from '../../core/instance';
import type { RandomStream } from '../../core/random';
import { dive } from './dive';
import { costStep, price } from './lagrangian';
import { pruned } from './lagrangian-greedy';
import { partitionCrossover } from './partition-crossover';
import { relatedColumns } from './related-removal';
import { restrict, wholeOf } from './subproblem';

const POPULATION = 6;
/** The share of new covers built from scratch. */
const FRESH_SHARE = 0.2;
/** The chance of inheriting a column that both parents have. */
const INHERITED_SHARE = 0.8;
const FAILURES_PER_COVER = 4;
const FREED_SHARES = [0.2, 0.8];

/**
 * Breeds covers by diving. A new one keeps most of what two good ones share, is completed by a
 * dive, and is then improved by freeing related columns and diving again. Yields between dive levels.
 */
export function* memeticDiving(
  core: Instance,
  multipliers: Float64Array,
  random: RandomStream,
): Generator<Cover | undefined, never> {
  const reduced = new Float64Array(core.columnCount);
  const bound = price(core, multipliers, reduced);

  function* completed(kept: Cover, limit: number) {
    const covered = new Uint8Array(core.rowCount);
    for (const column of kept) for (const row of rowsOf(core, column)) covered[row] = 1;
    const part = restrict(wholeOf(core), (column) => reduced[column] <= limit - bound + 1e-6, covered);
    const found = yield* dive(part, multipliers, limit - costOf(core, kept), costStep(core), random);
    return found && pruned(core, [...kept, ...found]);
  }

  function* improved(start: Cover) {
    let cover = start;
    for (let failures = 0; failures < FAILURES_PER_COVER;) {
      yield cover;
      const cost = costOf(core, cover);
      const share = FREED_SHARES[0] * (FREED_SHARES[1] / FREED_SHARES[0]) ** random.fraction();
      const freed = relatedColumns(
        core,
        cover,
        Math.min(cover.length, Math.max(4, share * cover.length)),
        reduced,
        random,
      );
      const found = yield* completed(
        cover.filter((column) => !freed.has(column)),
        cost,
      );
      cover = found ?? cover;
      failures = costOf(core, cover) < cost ? 0 : failures + 1;
    }
    return cover;
  }

  const population: Cover[] = [];
  for (;;) {
    const isBred = population.length === POPULATION && random.fraction() >= FRESH_SHARE;
    const [mother, father] = [0, 1].map(() => (isBred ? population[random.below(POPULATION)] : []));
    const fathers = new Set(father);
    const child = yield* completed(
      mother.filter((column) => fathers.has(column) && random.fraction() < INHERITED_SHARE),
      Infinity,
    );
    yield;
    if (!child) continue;
    const cover = yield* improved(child);
    for (const other of population) yield pruned(core, partitionCrossover(core, other, cover));
    const isNew = population.every((other) => costOf(core, other) !== costOf(core, cover));
    if (isNew || population.length < POPULATION) population.push(cover);
    population.sort((a, b) => costOf(core, a) - costOf(core, b)).splice(POPULATION);
  }
}
