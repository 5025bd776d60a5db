import { instanceFromLists } from '../../src/core/instance';
import { indices } from '../../src/core/numbers';
import { RandomStream } from '../../src/core/random';

/** Each draws the rows of one column. */
const MATRICES = {
  sparse: (random, rows) => indices(random.between(2, 6)).map(() => random.below(rows)),
  dense: (random, rows) => indices(random.between(5, 11)).map(() => random.below(rows)),
  triples: (random, rows) => indices(3).map(() => random.below(rows)),
  banded: (random, rows) => {
    const first = random.below(rows);
    return indices(random.between(3, 7)).map(() => (first + random.below(12)) % rows);
  },
};

/** Each gives a column's cost in large units, of which many covers then have the same number. */
const PRICES = {
  equal: () => 1,
  tiers: (random) => random.between(2, 4),
  bySize: (random, size) => size + 1,
  // A few columns are far cheaper or more expensive than the others.
  mixed: (random) => [0, 1000, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1][random.below(12)],
};

/** An instance whose best covers cost very roughly `magnitude`, and differ by a few units. */
export function nearTie(seed, magnitude) {
  const random = new RandomStream(seed, Math.round(Math.log2(magnitude)));
  const oneOf = (table) => Object.values(table)[random.below(Object.keys(table).length)];
  const [drawRows, price] = [oneOf(MATRICES), oneOf(PRICES)];
  const rowCount = random.between(24, 40);
  const lists = indices(random.between(50, 90)).map(() => [...new Set(drawRows(random, rowCount))]);
  for (const row of indices(rowCount))
    if (!lists.some((list) => list.includes(row))) lists[random.below(lists.length)].push(row);
  const prices = lists.map((list) => price(random, list.length));
  const meanSize = lists.flat().length / lists.length;
  const medianPrice = prices.toSorted((a, b) => a - b)[prices.length >> 1];
  const unit = Math.ceil(((0.5 + random.fraction()) * magnitude * meanSize) / (1.3 * rowCount * medianPrice));
  const spread = [2, 4, 4, 12][random.below(4)];
  const costs = prices.map((units) => units * unit + random.below(spread));
  return instanceFromLists(rowCount, lists, costs);
}

/** The optimum by branch and bound in whole numbers below 2⁵³, sharing no code with the solvers. */
export function exactOptimum(lists, costs, rowCount) {
  const columnsOf = indices(rowCount).map((row) =>
    indices(lists.length).filter((column) => lists[column].includes(row)),
  );
  const times = new Int32Array(rowCount);
  const isBarred = new Uint8Array(lists.length);
  let best = Infinity;

  function branch(spent) {
    const shares = new Float64Array(lists.length);
    lists.forEach((rows, column) => {
      let gain = 0;
      for (const row of rows) if (times[row] === 0) gain++;
      if (gain > 0) shares[column] = (costs[column] - (costs[column] % gain)) / gain;
    });
    // Each open row costs at least the lowest share of a column's cost that can fall to it.
    let bound = spent;
    let scarcest;
    let fewest = Infinity;
    for (let row = 0; row < rowCount; row++) {
      if (times[row] > 0) continue;
      let lowest = Infinity;
      let count = 0;
      for (const column of columnsOf[row]) {
        if (isBarred[column]) continue;
        lowest = Math.min(lowest, shares[column]);
        count++;
      }
      bound += lowest;
      if (count < fewest) [scarcest, fewest] = [row, count];
    }
    if (bound >= best) return;
    if (scarcest === undefined) {
      best = spent;
      return;
    }
    const choices = columnsOf[scarcest].filter((column) => !isBarred[column]);
    for (const column of choices.sort((a, b) => shares[a] - shares[b])) {
      for (const row of lists[column]) times[row]++;
      branch(spent + costs[column]);
      for (const row of lists[column]) times[row]--;
      isBarred[column] = 1;
    }
    for (const column of choices) isBarred[column] = 0;
  }
  branch(0);
  return best;
}

/** The same matrix with its costs moved to about `magnitude` a cover, keeping their differences. */
export function repriced(instance, seed, magnitude) {
  const lowest = Math.min(...instance.costs);
  const base = Math.round(((0.5 + new RandomStream(seed).fraction()) * magnitude) / 9);
  return { ...instance, costs: instance.costs.map((cost) => cost - lowest + base) };
}

/** HiGHS without its heuristics, which hide wrong pruning by coming on the optimum first. */
export const withoutHeuristics = (highs) => ({
  ...highs,
  withModel: (data, use) =>
    highs.withModel(data, (model) => {
      model.options.set({
        mip_heuristic_effort: 0,
        mip_heuristic_run_feasibility_jump: false,
        mip_heuristic_run_rens: false,
        mip_heuristic_run_rins: false,
        mip_heuristic_run_root_reduced_cost: false,
      });
      return use(model);
    }),
});
