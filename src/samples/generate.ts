import { Growable } from '../core/growable';
import { createInstance, type Instance } from '../core/instance';
import { LIMITS } from '../core/limits';
import { choice, number, type ValuesOf } from '../core/options';
import { RandomStream } from '../core/random';
import { districtsPerStation, generateTown } from './town';

export const RECIPE = {
  kind: choice(['random', 'schedule', 'town']),
  rows: number(50, 1, LIMITS.rows),
  columns: number(300, 1, LIMITS.columns),
  size: number(5, 1, 1000),
  seed: number(1, 0, 2 ** 32 - 1),
};

export type Recipe = ValuesOf<typeof RECIPE>;

/** Leaves a margin, since columns vary in size and some get extra rows. */
export function isWithinLimits(recipe: Recipe): boolean {
  const { kind, rows, columns, size } = recipe;
  const nonzeros =
    kind === 'town'
      ? 1.2 * columns * districtsPerStation(recipe) + 4 * rows
      : 1.01 * columns * Math.min(size, rows) + rows;
  return nonzeros <= LIMITS.nonzeros;
}

/** Only the form refuses `sizeOverRows` and `tooFewColumns`, since existing links may contain such recipes. */
export function faultIn(recipe: Recipe): 'tooLarge' | 'sizeOverRows' | 'tooFewColumns' | undefined {
  const { kind, rows, columns, size } = recipe;
  if (size > rows) return 'sizeOverRows';
  if (kind !== 'town' && columns * size < rows) return 'tooFewColumns';
  return isWithinLimits(recipe) ? undefined : 'tooLarge';
}

interface Family {
  costDecimals: number;
  drawRows(recipe: Recipe, size: number, random: RandomStream, rows: Set<number>): void;
  drawCost(share: number, random: RandomStream): number;
}

/** `share` is a column's size over the usual one: cost grows with it, but slowly, as in the course's files. */
const FAMILIES: Record<Exclude<Recipe['kind'], 'town'>, Family> = {
  random: {
    costDecimals: 2,
    drawRows(recipe, size, random, rows) {
      while (rows.size < size) rows.add(random.below(recipe.rows));
    },
    drawCost: (share, random) => Math.round(4800 + 1000 * share) + random.between(0, 1400),
  },
  // Rows are pieces of bus work in time order; a driver's duty is two or three consecutive stretches.
  schedule: {
    costDecimals: 0,
    drawRows(recipe, size, random, rows) {
      const spells = random.between(2, 3);
      const anchor = random.below(recipe.rows);
      const reach = Math.min(recipe.rows, 30 * recipe.size);
      for (let spell = 1; spell <= spells; spell++) {
        let row = anchor + (spell === 1 ? 0 : random.below(reach));
        while (rows.size < Math.ceil((size * spell) / spells)) rows.add(row++ % recipe.rows);
      }
    },
    drawCost: (share, random) => Math.round(280 + 160 * share) + random.between(0, 80),
  },
};

/** The same recipe always gives the same instance, since links carry the recipe alone. */
export function generate(recipe: Recipe): Instance {
  if (recipe.kind === 'town') return generateTown(recipe);
  const family = FAMILIES[recipe.kind];
  const random = new RandomStream(recipe.seed, -1);
  const spread = Math.floor(recipe.size * 0.4);
  const costs = new Float64Array(recipe.columns);
  const columnStart = new Int32Array(recipe.columns + 1);
  const columnRows = new Growable(Int32Array);
  const covered = new Uint8Array(recipe.rows);
  const drawn = new Growable(Int32Array);
  const drawnEnd = new Int32Array(recipe.columns + 1);
  for (let column = 0; column < recipe.columns; column++) {
    const rows = new Set<number>();
    const size = Math.min(recipe.rows, random.between(recipe.size - spread, recipe.size + spread));
    family.drawRows(recipe, size, random, rows);
    for (const row of rows) {
      drawn.push(row);
      covered[row] = 1;
    }
    drawnEnd[column + 1] = drawn.length;
  }
  // Rows left uncovered are distributed among the columns, so a cover always exists.
  for (let column = 0, row = 0; column < recipe.columns; column++) {
    columnRows.append(drawn.data.subarray(drawnEnd[column], drawnEnd[column + 1]));
    for (; row * recipe.columns < (column + 1) * recipe.rows; row++) if (!covered[row]) columnRows.push(row);
    columnStart[column + 1] = columnRows.length;
    costs[column] = family.drawCost((columnStart[column + 1] - columnStart[column]) / recipe.size, random);
  }
  return createInstance({
    rowCount: recipe.rows,
    costs,
    costDecimals: family.costDecimals,
    columnStart,
    columnRows: columnRows.view(),
    rowLabels: { first: 1 },
    columnLabels: { first: 1 },
  });
}
