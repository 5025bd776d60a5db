import { costOf } from '../../core/cost';
import type { Cover } from '../../core/cover';
import type { Instance } from '../../core/instance';
import { RandomStream } from '../../core/random';
import { greedy } from '../construct/greedy';
import type { Finder } from '../steps';
import { raiseBound, type BoundSearch } from './bound';
import { price } from './lagrangian';
import { lagrangianGreedy, pruned } from './lagrangian-greedy';
import { memeticDiving } from './memetic-diving';
import { RowWeighting } from './row-weighting';
import { coreOf, wholeOf, type Subproblem } from './subproblem';

export interface Find {
  cover: Cover;
  cost: number;
  finder: Finder;
}

type CoverSearch = Generator<Find | undefined, never>;

/** Columns per row. Core size depends on how many columns the rows share, so diving takes the first core that is small enough. */
const DIVING_CORES = [26, 20, 14, 10];
const DIVING_COLUMNS_PER_ROW = 5;
/** No one core size suits all instances, so row weighting takes these in turn. */
const WEIGHTING_CORES = [10, 30, 18, 60, 200];
const FIRST_WEIGHTING_MOVES = 30_000;
const MOVES_PER_YIELD = 200;
/** Diving relies on the relaxation, so it gets most of the time if the gap is below this, and little otherwise. */
const TIGHT_GAP = 0.025;
const FAVOURED_SHARE = 0.85;

/** The strongest heuristic: computes a bound, then alternates two searches on cores chosen by its multipliers. */
export class Auto {
  best: Find;
  search?: BoundSearch;
  private readonly random: RandomStream;
  private searches?: { diving: CoverSearch; weighting: CoverSearch };
  private readonly spent = { diving: 0, weighting: 0 };

  constructor(
    private readonly instance: Instance,
    seed: number,
    worker: number,
  ) {
    this.random = new RandomStream(seed, worker, -2);
    const cover = greedy(instance, { function: 'c/k', ties: 'index', seed, restart: 0 }).columns;
    this.best = this.find(pruned(instance, cover), 'greedy');
  }

  offer(find: Find | undefined): void {
    if (find && find.cost < this.best.cost) this.best = find;
  }

  /** Works for about that long, or until the bound proves the best cover optimal. */
  work(milliseconds: number): void {
    const end = performance.now() + milliseconds;
    for (let now = performance.now(); now < end && this.best.cost > (this.search?.bound ?? 0);) {
      const { search, instance, spent } = this;
      if (!search?.isFinal) {
        this.search = raiseBound(instance, search);
        this.offer(this.find(lagrangianGreedy(instance, this.search.multipliers), 'lagrangian'));
        now = performance.now();
        continue;
      }
      this.searches ??= this.startSearches(search.multipliers);
      const divingShare =
        this.best.cost - search.value < TIGHT_GAP * this.best.cost ? FAVOURED_SHARE : 1 - FAVOURED_SHARE;
      const turn = spent.diving <= spent.weighting ? 'diving' : 'weighting';
      this.offer(this.searches[turn].next().value);
      const before = now;
      now = performance.now();
      spent[turn] += (now - before) / (turn === 'diving' ? divingShare : 1 - divingShare);
    }
  }

  private find(cover: Cover, finder: Finder, core?: Subproblem): Find {
    const whole = core ? cover.map((column) => core.columnIds[column]) : cover;
    return { cover: whole, cost: costOf(this.instance, whole), finder };
  }

  private startSearches(multipliers: Float64Array) {
    const reduced = new Float64Array(this.instance.columnCount);
    price(this.instance, multipliers, reduced);
    const core = (perRow: number) => coreOf(wholeOf(this.instance), reduced, perRow, this.best.cover);
    const cores = DIVING_CORES.map(core);
    const small = cores.find(({ columnCount, rowCount }) => columnCount <= DIVING_COLUMNS_PER_ROW * rowCount);
    return {
      diving: this.diving(small ?? cores[cores.length - 1], multipliers),
      weighting: this.weighting(core, multipliers),
    };
  }

  private *diving(core: Subproblem, multipliers: Float64Array): CoverSearch {
    const covers = memeticDiving(core, multipliers, this.random);
    for (;;) {
      const cover = covers.next().value;
      yield cover && this.find(cover, 'diving', core);
    }
  }

  private *weighting(coreWith: (perRow: number) => Subproblem, multipliers: Float64Array): CoverSearch {
    for (let patience = FIRST_WEIGHTING_MOVES; ; patience *= 1.5) {
      for (const perRow of WEIGHTING_CORES) {
        const core = coreWith(perRow);
        const search = new RowWeighting(core, lagrangianGreedy(core, multipliers), this.random);
        for (let moves = 0; moves < patience; moves += MOVES_PER_YIELD) {
          const cover = search.search(MOVES_PER_YIELD, this.best.cost);
          if (cover) moves = 0;
          yield cover && this.find(pruned(core, cover), 'weighting', core);
        }
      }
    }
  }
}
