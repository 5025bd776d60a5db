import { largestSize, type Instance } from '../../core/instance';
import { RandomStream } from '../../core/random';
import { GrowingCover } from '../parts/growing-cover';
import { spread, type Pheromone } from './pheromone';

/** The weights τ × (k/c)^β by which an ant draws. The powers are worked out once, since it draws millions of times. */
export class Weights {
  readonly levels: Float64Array;
  private readonly ofCost: Float64Array;
  private readonly ofGain: Float64Array;
  private readonly sums: Float64Array;
  private pheromone?: Pheromone;

  constructor(
    private readonly instance: Instance,
    beta: number,
  ) {
    this.levels = new Float64Array(instance.columnCount);
    this.sums = new Float64Array(instance.columnCount);
    this.ofCost = instance.costs.map((cost) => cost ** -beta);
    this.ofGain = new Float64Array(largestSize(instance) + 1).map((_, gain) => gain ** beta);
  }

  use(pheromone: Pheromone): void {
    if (pheromone !== this.pheromone) spread((this.pheromone = pheromone), this.levels);
  }

  /** For a column that is not free. */
  of(column: number, gain: number): number {
    return this.levels[column] * this.ofCost[column] * this.ofGain[gain];
  }

  /** One of the row's columns, in proportion to its weight. The first free column is taken at once. */
  draw(row: number, cover: GrowingCover, random: RandomStream): number {
    const { costs, rowStart, rowColumns } = this.instance;
    const { sums } = this;
    const [first, end] = [rowStart[row], rowStart[row + 1]];
    let total = 0;
    for (let p = first; p < end; p++) {
      const column = rowColumns[p];
      if (costs[column] === 0) return column;
      sums[p - first] = total += this.of(column, cover.gainOf(column));
    }
    const drawn = random.fraction() * total;
    let p = first;
    while (p < end - 1 && sums[p - first] <= drawn) p++;
    return rowColumns[p];
  }
}
