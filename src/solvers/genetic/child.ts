import { RandomStream } from '../../core/random';
import type { Watchers } from '../method';
import { GrowingCover } from '../parts/growing-cover';
import { drawFrom } from '../parts/urn';

/** A child being built. */
export class Child extends GrowingCover {
  /** While a row is uncovered: draw one, and add its column of lowest c/k. */
  complete(random: RandomStream, watchers: Watchers): void {
    this.completeAtRandom(random, this.cheapestFor, watchers);
  }

  /** In random order, drops each column whose rows are all covered twice or more. */
  dropRedundant(random: RandomStream, { observe }: Watchers): void {
    const { columnStart, columnRows } = this.instance;
    const { timesCovered, held } = this;
    for (const urn = [...this.columns]; urn.length > 0;) {
      const column = drawFrom(urn, random);
      const end = columnStart[column + 1];
      let p = columnStart[column];
      while (p < end && timesCovered[columnRows[p]] > 1) p++;
      if (p < end) continue;
      this.count(column, -1);
      observe?.({ kind: 'prune', column });
    }
    this.columns = this.columns.filter((column) => held[column] === 1);
  }
}
