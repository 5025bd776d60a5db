import { firstIndex } from '../core/numbers';
import { isSameArm } from '../experiment/plan';
import { signedRank } from '../experiment/signed-rank';
import type { Messages } from '../i18n/en';
import { joined, type Sentence } from '../i18n/sentence';
import { isClocked, usesSeed } from '../solvers/settings';
import { isCounted } from '../state/compare/counting';
import type { Trial } from '../state/compare/luck';
import { keysApart } from '../state/lanes';
import { havePartedBy } from '../trace/difference';
import { END, type Timeline } from '../trace/playhead';
import type { Run } from '../trace/run';
import { reachedBy, type CurveAxis } from '../trace/series';
import { wordsOf } from './describe';
import { lanePhrases } from './lane-names';

const namesOf = (text: Messages, runs: Timeline) =>
  lanePhrases(
    text,
    runs.map(({ settings }) => settings),
  );

export const neverPart = (runs: Timeline) =>
  runs.every(({ status }) => status === 'complete') && !havePartedBy(runs, END);

/** When a run found its best cover, by the measure of the chart. */
function arrivalOf(text: Messages, run: Run, axis: CurveAxis): { value: number; said: string } {
  const { verdict } = text.compare;
  if (axis === 'pick') return { value: run.best.cover.length, said: verdict.picks(run.best.cover.length) };
  const value = reachedBy(run, axis, run.bestEpisode);
  if (axis === 'time') return { value, said: text.numbers.seconds(value) };
  return {
    value,
    said: axis === 'work' ? verdict.examined(value) : wordsOf(text, run.settings).episode(value),
  };
}

function sayWhoWasSooner(text: Messages, runs: Timeline, names: Sentence[], axis: CurveAxis): Sentence {
  const { verdict } = text.compare;
  const arrivals = runs.map((run) => arrivalOf(text, run, axis));
  if (arrivals[0].said === arrivals[1].said) return verdict.together(arrivals[0].said);
  const lane = Number(arrivals[1].value < arrivals[0].value);
  const [own, others] = [arrivals[lane].said, arrivals[1 - lane].said];
  return verdict.sooner({ leader: names[lane], other: names[1 - lane], own, others });
}

/** By work or time one run ends before the other, so what counts is how they stood then. */
function sayLevel(text: Messages, runs: Timeline, names: Sentence[], axis: CurveAxis): Sentence {
  if (axis !== 'work' && axis !== 'time') return [];
  const { verdict } = text.compare;
  const budget = Math.min(...runs.map((run) => reachedBy(run, axis, run.length - 1)));
  const costs = runs.flatMap((run) => {
    const best = run.bestAt(firstIndex(run.length, (episode) => reachedBy(run, axis, episode) > budget) - 1);
    return best === undefined
      ? []
      : [{ said: text.numbers.cost(run.instance, best), isFinal: best === run.best.cost }];
  });
  if (costs.length < 2 || costs.every(({ isFinal }) => isFinal)) return [];
  const said = axis === 'time' ? text.numbers.seconds(budget) : verdict.examined(budget);
  return verdict.level(
    said,
    names,
    costs.map((cost) => cost.said),
  );
}

/** How much the two rules of improvement had to choose, where they are all that differs. */
function sayTally({ compare }: Messages, runs: Timeline, name: Sentence): Sentence {
  const [left] = runs;
  const tally = isCounted(left) && left.status === 'complete' ? left.counted?.tally : undefined;
  const isOfRules = String(keysApart(runs.map(({ settings }) => settings))) === 'improvement';
  return tally && tally.picks > 0 && isOfRules
    ? compare.verdict.tally(name, tally, left.settings.tolerance)
    : [];
}

/** Who won, and then who was sooner and what the covers share. Both runs must have a cover. */
export function verdictOf(
  text: Messages,
  runs: Timeline,
  axis: CurveAxis,
): { result: Sentence; detail: Sentence } {
  const { verdict } = text.compare;
  const names = namesOf(text, runs);
  const [left, right] = runs.map(({ best }) => best);
  const costs = runs.map(({ instance, best }) => text.numbers.cost(instance, best.cost));
  const lane = Number(right.cost < left.cost);
  const outcome =
    left.cost === right.cost
      ? verdict[neverPart(runs) ? 'never' : 'tie'](costs[0])
      : verdict.wins({
          leader: names[lane],
          other: names[1 - lane],
          own: costs[lane],
          others: costs[1 - lane],
        });
  const held = new Set(left.cover);
  const shared = right.cover.filter((column) => held.has(column)).length;
  const isSameCover = shared === left.cover.length && shared === right.cover.length;
  const isStopped = runs.some(({ status, settings }) => status === 'stopped' && !isClocked(settings));
  const measure = axis === 'work' && !runs.every(isCounted) ? 'time' : axis;
  return {
    result: joined([isStopped ? verdict.stopped : [], outcome]),
    detail: joined([
      sayWhoWasSooner(text, runs, names, measure),
      sayLevel(text, runs, names, measure),
      isSameCover ? verdict.same(shared) : verdict.shared(shared, left.cover.length, right.cover.length),
      wordsOf(text, runs[0].settings).contrast ? [] : sayTally(text, runs, names[0]),
    ]),
  };
}

/** Why other seeds have nothing to tell, where that is so. */
export function sayWhyNoTrial({ compare }: Messages, runs: Timeline): Sentence | undefined {
  const [left, right] = runs.map(({ settings }) => settings);
  if ([left, right].some(isClocked)) return [];
  if (![left, right].some(usesSeed)) return compare.luck.drawsNothing;
  if (isSameArm(left, right)) return left.seed === right.seed ? [] : compare.luck.onlySeed;
  return undefined;
}

/** The count of wins so far, and at the end whether the result on screen was luck. */
export function sayTrial(text: Messages, runs: Timeline, { differences, isRunning }: Trial): Sentence {
  const { luck } = text.compare;
  const names = namesOf(text, runs);
  const test = signedRank(differences);
  const score = luck.score({ ...test, left: names[0], right: names[1] });
  if (isRunning) return score;
  const chance = text.numbers.chance(test.p);
  if (test.verdict === 'tooFew' || test.verdict === 'allTied') return joined([score, luck[test.verdict]]);
  if (test.verdict === 'unclear') return joined([score, luck.unclear(chance)]);
  const better = Number(test.verdict === 'secondBetter');
  const wonHere = runs[better].best.cost < runs[1 - better].best.cost;
  return joined([score, luck[wonHere ? 'confirmed' : 'overturned'](names[better], chance)]);
}
