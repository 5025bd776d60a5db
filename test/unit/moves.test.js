import fc from 'fast-check';
import { expect, test } from 'vitest';
import { costOf } from '../../src/core/cost';
import { readColumnList } from '../../src/formats/column-list';
import { generate } from '../../src/samples/generate';
import { SAMPLES } from '../../src/samples/samples';
import { chosenMoves } from '../../src/solvers/search/chosen-move';
import { isSampled, moveGroups, removalAt, tryMoves } from '../../src/solvers/search/neighbourhood';
import { DEFAULT_SETTINGS } from '../../src/solvers/settings';
import { stepsOfMove } from '../../src/trace/hand-run';
import { episodeAt } from '../../src/trace/replay';
import { check, loadInstance, settingsFor, smallInstances } from '../support/instances';
import { naiveModel } from '../support/naive';
import { coursePath, hasShared } from '../support/shared';
import { solve } from '../support/solve';

const town = SAMPLES.stations.instance;
const greedy = (instance) => solve(instance, { algorithm: 'construct' }).best.cover;

function triedFrom(instance, from, { cap = Infinity, rule = DEFAULT_SETTINGS } = {}) {
  const make = chosenMoves(instance, rule);
  return moveGroups(from, cap, 1).map((group) => ({ group, costs: tryMoves(make, group, 0, Infinity) }));
}

const cheaperFrom = (instance, from) =>
  triedFrom(instance, from)
    .map(({ costs }) => `${costs.filter((cost) => cost < costOf(instance, from)).length} of ${costs.length}`)
    .join(', ');

test('the moves from greedy’s cover of the fire stations', () => {
  expect(costOf(town, greedy(town))).toBe(49);
  expect(cheaperFrom(town, greedy(town))).toBe('1 of 6, 5 of 15, 8 of 20, 6 of 15, 2 of 6, 0 of 1');
});

test('the cover at 44 is a local optimum', () => {
  const { columns } = readColumnList(town, 'Cruz, Delta, Eden, Faro, Hera');
  expect(costOf(town, columns)).toBe(44);
  expect(cheaperFrom(town, columns)).toBe('0 of 5, 0 of 10, 0 of 10, 0 of 5, 0 of 1');
});

test.runIf(hasShared)('on Teste_01 no move with D up to 4 is cheaper', () => {
  const instance = loadInstance(coursePath('Teste_01'));
  expect(costOf(instance, greedy(instance))).toBe(61264);
  expect(cheaperFrom(instance, greedy(instance))).toBe(
    '0 of 10, 0 of 45, 0 of 120, 0 of 210, 1 of 252, 4 of 210, 7 of 120, 2 of 45, 1 of 10, 0 of 1',
  );
});

test('a move by hand, with the search’s removal and cap, makes the search’s steps', () => {
  let moves = 0;
  check(
    fc.property(smallInstances, settingsFor('search'), (instance, settings) => {
      const run = solve(instance, settings);
      const make = chosenMoves(instance, run.settings);
      for (let index = 0; index < run.length; index++) {
        const { before, steps } = episodeAt(run, index);
        if (steps[0].kind !== 'draw') continue;
        const removed = steps.filter(({ kind }) => kind === 'remove').map(({ column }) => column);
        const byHand = stepsOfMove(make, { from: before, removed, cap: steps[0].cap });
        expect(byHand.steps.slice(1, -1)).toEqual(steps.slice(1, -1));
        expect(byHand.steps.at(-1).tried).toBe(steps.at(-1).tried);
        moves++;
      }
    }),
  );
  expect(moves).toBeGreaterThan(500);
});

const subsetsOf = (items) => items.reduce((sets, item) => sets.flatMap((set) => [set, [...set, item]]), [[]]);

test('all moves equal the naive model, under any rule and cap', () => {
  const generated = fc
    .nat(999)
    .map((seed) => generate({ kind: 'random', rows: 14, columns: 25, size: 3, seed }));
  check(
    fc.property(
      fc.oneof(smallInstances, generated),
      settingsFor('search'),
      fc.option(fc.nat()),
      (instance, settings, capped) => {
        const rule = { ...DEFAULT_SETTINGS, ...settings };
        const cap = capped === null ? Infinity : instance.costs[capped % instance.columnCount];
        const from = greedy(instance);
        const naive = naiveModel(instance);
        const expected = subsetsOf(from)
          .slice(1)
          .map((removed) => {
            const { cover } = naive.repair(
              from.filter((column) => !removed.includes(column)),
              cap,
              rule,
            );
            return `D ${removed.length}: ${removed.join()} → ${naive.costOf(cover)}`;
          });
        const actual = triedFrom(instance, from, { cap, rule }).flatMap(({ group, costs }) =>
          costs.map((cost, index) => `D ${group.drop}: ${removalAt(group, index).join()} → ${cost}`),
        );
        expect(actual.toSorted()).toEqual(expected.toSorted());
      },
    ),
    120,
  );
});

test.each([12, 13, 14, 40, 700])(
  'the moves from %i columns are all different, and follow the seed',
  (size) => {
    const from = Array.from({ length: size }, (_, position) => 3 * position);
    const removalsWith = (seed) =>
      moveGroups(from, Infinity, seed).map((group) =>
        Array.from({ length: group.count }, (_, index) => removalAt(group, index)),
      );
    const groups = removalsWith(1);
    const all = groups.flat().map(String);
    expect(groups).toHaveLength(12);
    expect([groups[0][0].length, groups[11][0].length]).toEqual([1, size]);
    expect(groups.map((removals) => new Set(removals.map((removed) => new Set(removed).size)).size)).toEqual(
      Array(12).fill(1),
    );
    expect(new Set(all).size).toBe(all.length);
    expect(isSampled(from)).toBe(size > 12);
    expect(Math.max(...groups.map(({ length }) => length))).toBe(size > 12 ? 200 : 924);
    expect(removalsWith(1)).toEqual(groups);
    expect(String(removalsWith(2)) === String(groups)).toBe(size === 12);
  },
);

test('how the work is sliced does not change the costs', () => {
  const { group, costs } = triedFrom(town, greedy(town))[2];
  const make = chosenMoves(town, DEFAULT_SETTINGS);
  expect(costs.map((_, first) => tryMoves(make, group, first, 0))).toEqual(costs.map((cost) => [cost]));
});
