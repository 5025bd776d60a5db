const SIGNIFICANCE = 0.05;

/** With fewer unequal pairs, even winning all of them is not significant. */
export const FEWEST_TELLING_PAIRS = Math.ceil(Math.log2(2 / SIGNIFICANCE));

/** Up to this many unequal pairs p is exact; above it, the normal approximation is used. */
const MOST_EXACT_PAIRS = 200;

export interface SignedRank {
  /** Pairs in which the first is cheaper, equal, more expensive. */
  wins: number;
  ties: number;
  losses: number;
  /** Two-sided. */
  p: number;
  verdict: 'tooFew' | 'allTied' | 'unclear' | 'firstBetter' | 'secondBetter';
}

/** Twice the rank of each size in an ascending list, so that tied ranks are integers. */
function doubledRanks(sizes: number[]): number[] {
  const ranks: number[] = [];
  for (let start = 0, end = 0; start < sizes.length; start = end) {
    while (sizes[end] === sizes[start]) end++;
    while (ranks.length < end) ranks.push(start + 1 + end);
  }
  return ranks;
}

/** The chance that ranks given random signs have a positive sum of at most `limit`. */
function exactTail(ranks: number[], limit: number): number {
  const chances = new Float64Array(limit + 1);
  chances[0] = 1;
  for (const rank of ranks) {
    for (let sum = limit; sum >= 0; sum--)
      chances[sum] = (chances[sum] + (sum >= rank ? chances[sum - rank] : 0)) / 2;
  }
  return chances.reduce((total, chance) => total + chance, 0);
}

/** The normal curve's area beyond z ≥ 0, by Simpson's rule. */
function normalTail(z: number): number {
  const [steps, width] = [1000, 0.01];
  let area = 0;
  for (let step = 0; step <= steps; step++) {
    const weight = step === 0 || step === steps ? 1 : 2 + 2 * (step % 2);
    area += weight * Math.exp(-((z + step * width) ** 2) / 2);
  }
  return (area * width) / 3 / Math.sqrt(2 * Math.PI);
}

/** Wilcoxon's signed-rank test on first − second. Zero differences count as ties and are left out of the ranks. */
export function signedRank(differences: readonly number[]): SignedRank {
  const unequal = differences
    .filter((difference) => difference !== 0)
    .toSorted((a, b) => Math.abs(a) - Math.abs(b));
  const ranks = doubledRanks(unequal.map(Math.abs));
  const total = unequal.length * (unequal.length + 1);
  const winning = ranks.reduce((sum, rank, index) => sum + (unequal[index] < 0 ? rank : 0), 0);
  const smaller = Math.min(winning, total - winning);
  const deviation = Math.sqrt(ranks.reduce((sum, rank) => sum + rank * rank, 0)) / 2;
  const tail =
    unequal.length <= MOST_EXACT_PAIRS
      ? exactTail(ranks, smaller)
      : normalTail(Math.max(0, total / 2 - smaller - 1) / deviation);
  const p = Math.min(1, 2 * tail);

  const wins = unequal.filter((difference) => difference < 0).length;
  const counts = { wins, ties: differences.length - unequal.length, losses: unequal.length - wins, p };
  if (unequal.length === 0 && differences.length >= FEWEST_TELLING_PAIRS)
    return { ...counts, verdict: 'allTied' };
  if (unequal.length < FEWEST_TELLING_PAIRS) return { ...counts, verdict: 'tooFew' };
  if (p > SIGNIFICANCE) return { ...counts, verdict: 'unclear' };
  return { ...counts, verdict: winning > smaller ? 'firstBetter' : 'secondBetter' };
}
