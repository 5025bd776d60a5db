import fc from 'fast-check';
import { expect, test } from 'vitest';
import { indices } from '../../src/core/numbers';
import { sharesByGap, suggestedTarget, suggestedTimes, timeToTarget } from '../../src/experiment/success';
import { Success } from '../../src/report/success';
import { check } from '../support/instances';
import { arm, reportOf } from '../support/report';

// Whole seconds and costs, so that the naive model needs no division and ties are frequent.
const course = fc
  .array(fc.tuple(fc.nat(3), fc.integer({ min: 1, max: 4 })), { maxLength: 5 })
  .map((steps) => {
    let [seconds, cost] = [0, 62];
    return steps.map(([wait, gain]) => ({ seconds: (seconds += wait), cost: (cost -= gain) }));
  });
const runs = fc.array(course, { minLength: 1, maxLength: 12 });
const REFERENCE = 50;

const naiveShare = (all, time, gap) =>
  all.filter((run) =>
    run.some(({ seconds, cost }) => seconds <= time && 100 * cost <= REFERENCE * (100 + gap)),
  ).length / all.length;
const heightAt = (points, place) => points.findLast(({ at }) => at <= place)?.share ?? 0;

test('both plots equal a count of the runs, at every time and GAP', () =>
  check(
    fc.property(runs, (all) => {
      for (const gap of indices(23).map((step) => 2 * step - 20)) {
        const times = indices(17);
        const expected = times.map((time) => naiveShare(all, time, gap));
        const curve = timeToTarget(all, REFERENCE, gap);
        expect(times.map((time) => heightAt(curve, time))).toEqual(expected);
        expect(times.map((time) => heightAt(sharesByGap(all, REFERENCE, time), gap))).toEqual(expected);
      }
    }),
    100,
  ));

test('a run that never reaches the target holds the share down', () => {
  const all = [[{ seconds: 2, cost: 10.1 }], [{ seconds: 1, cost: 12 }], [], [{ seconds: 5, cost: 10 }]];
  expect(timeToTarget(all, 10, 1)).toEqual([
    { at: 2, share: 0.25 },
    { at: 5, share: 0.5 },
  ]);
  expect(suggestedTarget(all.map((each) => ({ course: each, reference: 10 })))).toBe(1);
  expect(suggestedTimes(all)).toEqual([0.5, 5]);
});

test('our own runs are plotted against the instance’s reference', () => {
  const success = new Success(reportOf({ arms: [arm({})], seeds: 4 }, { costOf: ({ seed }) => 36 + seed }));
  const [line] = success.linesOf(0, success.arms, (all, reference) => timeToTarget(all, reference, 3));
  expect(line).toEqual({ arm: 0, runs: 4, points: [{ at: 0.1, share: 0.5 }] });
});
