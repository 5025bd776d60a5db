import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { indices } from '../../src/core/numbers';
import { RandomStream } from '../../src/core/random';
import { differencesAcross, pairedDifferences } from '../../src/experiment/pairs';
import { COURSE_PROTOCOL, jobsOf } from '../../src/experiment/plan';
import { signedRank } from '../../src/experiment/signed-rank';
import { summarise } from '../../src/experiment/summary';
import { check } from '../support/instances';

/** The share of all sign patterns whose signed rank sum is at least as far from 0 as the one seen. */
function enumeratedP(differences) {
  const unequal = differences.filter(Boolean);
  const sizes = unequal.map(Math.abs);
  const ranks = sizes.map(
    (size) =>
      sizes.filter((other) => other < size).length + (sizes.filter((other) => other === size).length + 1) / 2,
  );
  const distance = (signOf) => Math.abs(ranks.reduce((sum, rank, index) => sum + signOf(index) * rank, 0));
  const seen = distance((index) => Math.sign(unequal[index]));
  const patterns = indices(2 ** unequal.length);
  return (
    patterns.filter((bits) => distance((index) => ((bits >> index) & 1 ? 1 : -1)) >= seen).length /
    patterns.length
  );
}

test('p agrees with exact enumeration, ties and zeros included', () => {
  check(
    fc.property(fc.array(fc.integer({ min: -3, max: 6 }), { maxLength: 12, size: 'max' }), (differences) => {
      const { p, wins, ties, losses } = signedRank(differences);
      expect(p).toBeCloseTo(enumeratedP(differences), 12);
      expect([wins, ties, losses]).toEqual(
        [-1, 0, 1].map((sign) => differences.filter((value) => Math.sign(value) === sign).length),
      );
    }),
    400,
  );
});

test.each([
  [[], 'tooFew', 1],
  [[0, 0], 'tooFew', 1],
  [[0, 0, 0, 0, 0, 0], 'allTied', 1],
  [[-1, -2, -3, -4, -5, 0, 0], 'tooFew', 2 / 32],
  [[-1, -2, -3, -4, -5, -6], 'firstBetter', 2 / 64],
  [[1, 1, 1, 1, 1, 1], 'secondBetter', 2 / 64],
  [[-1, 2, 3, 4, 5, 6], 'unclear', 4 / 64],
])('%j is %s', (differences, verdict, p) => {
  expect(signedRank(differences)).toMatchObject({ verdict, p });
});

test('the normal curve takes over smoothly on large samples', () => {
  const differences = indices(200).map((index) => (index % 7 < 3 ? -1 : 1) * (1 + (index % 31)));
  const exact = signedRank(differences).p;
  expect(exact).toBeGreaterThan(0.01);
  expect(signedRank([...differences, 0.5]).p / exact).toBeCloseTo(1, 1);
});

test('a summary', () => {
  expect(summarise([9, 1, 5, 3])).toEqual({
    best: 1,
    lowerQuartile: 2.5,
    median: 4,
    upperQuartile: 6,
    worst: 9,
    mean: 4.5,
    spread: expect.closeTo(Math.sqrt(35 / 3)),
  });
});

test('an algorithm that draws nothing is run once, and never counted as many pairs against another such', () => {
  const design = { arms: COURSE_PROTOCOL, seeds: 8, firstSeed: 5 };
  const results = jobsOf(design, 1).map((job) => ({ ...job, cost: 100 + job.arm }));
  const of = (arm, most) => ({
    results: results.filter((result) => result.arm === arm).slice(0, most),
    isOnce: arm < 2,
  });
  expect(results).toHaveLength(2 + 4 * 8);
  expect(pairedDifferences(of(0), of(1))).toEqual([-1]);
  expect(pairedDifferences(of(2), of(0))).toEqual(Array(8).fill(2));
  expect(pairedDifferences(of(2), of(3, 3))).toHaveLength(3);
});

describe('across 8 instances with 10 seeds', () => {
  /** Each instance favours one algorithm by its own amount, about `lead` on average. */
  function shareOfWinners(differencesOf, lead) {
    const random = new RandomStream(7);
    const noise = () => random.fraction() + random.fraction() + random.fraction() - 1.5;
    const verdicts = indices(1000).map(() => {
      const instances = indices(8).map(() => {
        const [level, favour] = [1000 * (1 + random.below(50)), lead + 0.02 * noise()];
        const costOf = (arm) => Math.round(level * (1 + arm * favour + 0.01 * noise()));
        return [0, 1].map((arm) => ({
          results: indices(10).map((seed) => ({ arm, seed, cost: costOf(arm) })),
          isOnce: false,
        }));
      });
      return signedRank(differencesOf(instances)).verdict;
    });
    return verdicts.filter((verdict) => verdict.endsWith('Better')).length / verdicts.length;
  }

  test('two equal algorithms get a winner about 5% of the time, and far more often if seeds count as pairs', () => {
    expect(shareOfWinners(differencesAcross, 0)).toBeGreaterThan(0.025);
    expect(shareOfWinners(differencesAcross, 0)).toBeLessThan(0.06);
    const bySeed = (instances) => instances.flatMap((pair) => pairedDifferences(...pair));
    expect(shareOfWinners(bySeed, 0)).toBeGreaterThan(0.3);
  });
  test('a true lead is found', () => expect(shareOfWinners(differencesAcross, 0.02)).toBeGreaterThan(0.9));
});
