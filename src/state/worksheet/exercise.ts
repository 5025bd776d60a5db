// One exercise: greedy's cover and the search's first iteration, with the working that its key shows.
import { costOf } from '../../core/cost';
import { rowsOnlyOf, timesCoveredBy, type Cover } from '../../core/cover';
import { perInstance, type Instance } from '../../core/instance';
import { indices } from '../../core/numbers';
import { constructionRule } from '../../solvers/construct/begin';
import { greedy, greedyReasons } from '../../solvers/construct/greedy';
import { PartialCover } from '../../solvers/parts/partial-cover';
import { repairChoice } from '../../solvers/search/repair';
import { searchIteration } from '../../solvers/search/search';
import { DEFAULT_SETTINGS, type Settings } from '../../solvers/settings';
import type { Step } from '../../solvers/steps';

export const QUESTIONS = ['greedy', 'limits', 'removal', 'repair', 'tie', 'redundancy', 'verdict'] as const;
export type Question = (typeof QUESTIONS)[number];

/** What an exercise gives besides its instance. `seed` is the run's, and decides the removal. */
export interface Given extends Pick<Settings, 'improvement' | 'seed'> {
  rho1: number;
  rho2: number;
}

/** The choice of one column. */
export interface Round {
  /** k for each column. */
  gain: Int32Array;
  /** Columns that cost more are barred. */
  limit: number;
  tied: number[];
  column: number;
}

const GREEDY_RULE = constructionRule(DEFAULT_SETTINGS, 0);

/** The run that makes the exercise's steps. */
export const settingsFor = ({ rho1, rho2, improvement, seed }: Given): Settings => ({
  ...DEFAULT_SETTINGS,
  improvement,
  seed,
  iterations: 1,
  rho1Min: rho1,
  rho1Max: rho1,
  rho2Min: rho2,
  rho2Max: rho2,
});

export const greedyPicks = perInstance((instance): Cover => greedy(instance, GREEDY_RULE).columns);

export function greedyRounds(instance: Instance): Round[] {
  return greedyPicks(instance).map((column, round, picks) => {
    const partial = new PartialCover(instance, picks.slice(0, round));
    return { gain: partial.gain, limit: Infinity, tied: greedyReasons(partial, GREEDY_RULE).tied, column };
  });
}

/** The steps alone, which is enough to reject most exercises. */
export function makeMove(instance: Instance, given: Given) {
  const settings = settingsFor(given);
  const picks = greedyPicks(instance);
  const held = { cover: picks, cost: costOf(instance, picks) };
  const steps: Step[] = [];
  const observe = (step: Step) => void steps.push(step);
  const iterate = searchIteration(instance, settings);
  const { state, tried } = iterate(held, { restart: 0, iteration: 1 }, { observe });
  const [draw] = steps;
  if (draw.kind !== 'draw') throw new Error('An iteration begins with its draw');
  const [removed, added, dropped]: number[][] = [[], [], []];
  for (const step of steps) {
    if (step.kind === 'remove') removed.push(step.column);
    if (step.kind === 'add') added.push(step.column);
    if (step.kind === 'prune') dropped.push(step.column);
  }
  const stayed = picks.filter((column) => !removed.includes(column));
  const result = [...stayed, ...added].filter((column) => !dropped.includes(column));
  const verdict = { heldCost: held.cost, cost: tried, isKept: state !== held };
  return { instance, given, picks, draw, removed, stayed, added, dropped, result, ...verdict };
}

export type Move = ReturnType<typeof makeMove>;

export function withWorking(move: Move) {
  const { instance, given, draw, stayed, added } = move;
  const rule = settingsFor(given);
  const repairs = added.map((column, round) => {
    const partial = new PartialCover(instance, [...stayed, ...added.slice(0, round)]);
    return { ...repairChoice(partial, rule, draw.cap, new Set()), gain: partial.gain, column, round };
  });
  return { ...move, repairs, tie: repairs.find(({ tied }) => tied.length > 1) };
}

export type Exercise = ReturnType<typeof withWorking>;

export const hasDecidingTie = ({ tie }: Exercise) => tie !== undefined && tie.first !== tie.best;

export function openedRows({ instance, stayed }: Exercise): number[] {
  const times = timesCoveredBy(instance, stayed);
  return indices(instance.rowCount).filter((row) => times[row] === 0);
}

/** The columns in the order in which they are checked. One that stays has a row that only it covers by then. */
export function redundancyChecks({ instance, stayed, added, dropped }: Exercise) {
  return [...stayed, ...added].toReversed().map((column, position, order) => {
    const left = order.filter((other, at) => at >= position || !dropped.includes(other));
    const own = rowsOnlyOf({ instance, timesCovered: timesCoveredBy(instance, left) }, column);
    return { column, neededFor: own.at(0) };
  });
}
