import { isSameArm } from '../experiment/plan';
import { signedRank } from '../experiment/signed-rank';
import type { Messages } from '../i18n/en';
import { joined, say, type Sentence } from '../i18n/sentence';
import { isClocked, usesSeed } from '../solvers/settings';
import { isCounted } from '../state/compare/counting';
import type { SeedTest } from '../state/compare/seed-test';
import { keysApart } from '../state/lanes';
import { haveDivergedBy } from '../trace/difference';
import { costsAtEqual, effortOf, fairDifference, totalEffort, type Effort } from '../trace/equal-terms';
import { END, type Timeline } from '../trace/playhead';
import { countUpTo, type Run } from '../trace/run';
import { reachedBy, type CurveAxis } from '../trace/series';
import { wordsOf } from './describe';
import { lanePhrases } from './lane-names';

interface Verdict {
  result: Sentence;
  detail: Sentence;
}

const namesOf = (text: Messages, runs: Timeline) =>
  lanePhrases(
    text,
    runs.map(({ settings }) => settings),
  );

export const neverDiverge = (runs: Timeline) =>
  runs.every(({ status }) => status === 'complete') && !haveDivergedBy(runs, END);

/** Whether the runs wait for their work to be counted, without which there is no fair verdict. */
export const awaitsCount = (runs: Timeline) => effortOf(runs) === 'work' && !runs.every(isCounted);

function sayEffort(text: Messages, run: Run, effort: Effort, amount: number): string {
  if (effort === 'time') return text.numbers.seconds(amount);
  return effort === 'work'
    ? text.compare.verdict.examined(amount)
    : wordsOf(text, run.settings).length(amount);
}

/** When a run found its best cover. */
function arrivalOf(text: Messages, run: Run, effort: Effort): { value: number; said: string } {
  const { bestEpisode, settings, improvements } = run;
  const value = reachedBy(run, effort, bestEpisode);
  if (effort !== 'count') return { value, said: sayEffort(text, run, effort, value) };
  const position = {
    iteration: run.iterationNumber(bestEpisode),
    restart: run.locate(bestEpisode).restart + 1,
    improvements: countUpTo(improvements, bestEpisode),
  };
  return { value, said: wordsOf(text, settings).episode(position, settings) };
}

/** Being sooner is a merit only for a lane that improved, and ended no worse than the other. */
function sayWhoWasSooner(text: Messages, runs: Timeline, names: Sentence[], effort: Effort): Sentence {
  const { verdict } = text.compare;
  if (runs.some(({ schedule }) => schedule.iterations === 0)) return [];
  const stuck = names.filter((_, lane) => runs[lane].bestEpisode === 0);
  if (stuck.length > 0) return stuck.length === 1 ? verdict.neverImproved(stuck[0]) : verdict.neitherImproved;
  const arrivals = runs.map((run) => arrivalOf(text, run, effort));
  if (arrivals[0].said === arrivals[1].said) return verdict.together(arrivals[0].said);
  const lane = Number(arrivals[1].value < arrivals[0].value);
  const lead = {
    leader: names[lane],
    other: names[1 - lane],
    leaders: arrivals[lane].said,
    others: arrivals[1 - lane].said,
  };
  return verdict[runs[lane].best.cost > runs[1 - lane].best.cost ? 'stalledSooner' : 'sooner'](lead);
}

/** On a chart by work or time one run ends before the other, so the verdict adds how they stood then. */
function sayLevel(text: Messages, runs: Timeline, names: Sentence[], effort: Effort): Sentence {
  if (effort === 'count') return [];
  const { budget, costs } = costsAtEqual(runs, effort);
  const said = costs.flatMap((cost) =>
    cost === undefined ? [] : [text.numbers.cost(runs[0].instance, cost)],
  );
  if (said.length < 2 || costs.every((cost, lane) => cost === runs[lane].best.cost)) return [];
  return text.compare.verdict.level(sayEffort(text, runs[0], effort, budget), names, said);
}

/** The result at the point where the shorter run ended, and what the longer one made of its extra effort. */
function verdictAtEqual(text: Messages, runs: Timeline, names: Sentence[], effort: Effort): Verdict {
  const { verdict } = text.compare;
  const price = (cost = NaN) => text.numbers.cost(runs[0].instance, cost);
  const { budget, costs } = costsAtEqual(runs, effort);
  const difference = fairDifference(runs);
  const lane = difference === undefined ? 1 - costs.indexOf(undefined) : Number(difference > 0);
  const lead = {
    leader: names[lane],
    other: names[1 - lane],
    leaders: price(costs[lane]),
    others: price(costs[1 - lane]),
  };
  const outcome =
    difference === undefined
      ? verdict.alone(lead)
      : difference === 0
        ? verdict.even(lead.leaders)
        : verdict.wins(lead);
  const longer = Number(totalEffort(runs[1], effort) > budget);
  const total = totalEffort(runs[longer], effort);
  const further = {
    lane: names[longer],
    effort: sayEffort(text, runs[longer], effort, total),
    cost: price(runs[longer].best.cost),
  };
  return {
    result: say`${verdict.atEqual[effort]} ${outcome}`,
    detail: joined([
      verdict.budget(sayEffort(text, runs[0], effort, budget)),
      total > budget ? verdict.further(further) : [],
    ]),
  };
}

/** How often the two rules of improvement had a choice, where they are all that differs. */
function sayTally({ compare }: Messages, runs: Timeline, name: Sentence): Sentence {
  const [left] = runs;
  const tally = isCounted(left) && left.status === 'complete' ? left.counted?.tally : undefined;
  const isOfRules = String(keysApart(runs.map(({ settings }) => settings))) === 'improvement';
  return tally && tally.picks > 0 && isOfRules
    ? compare.verdict.tally(name, tally, left.settings.tolerance)
    : [];
}

/** Who won, and then who was sooner and what the covers share. Both runs must have a cover. */
export function verdictOf(text: Messages, runs: Timeline, axis: CurveAxis): Verdict {
  const { verdict } = text.compare;
  if (awaitsCount(runs)) return { result: verdict.awaitsCount, detail: [] };
  const names = namesOf(text, runs);
  const isStopped = runs.some(({ status, settings }) => status === 'stopped' && !isClocked(settings));
  const effort = effortOf(runs);
  const { result, detail } = effort
    ? verdictAtEqual(text, runs, names, effort)
    : verdictAtEnd(text, runs, names, axis);
  return { result: joined([isStopped ? verdict.stopped : [], result]), detail };
}

function verdictAtEnd(text: Messages, runs: Timeline, names: Sentence[], axis: CurveAxis): Verdict {
  const { verdict } = text.compare;
  const [left, right] = runs.map(({ best }) => best);
  const costs = runs.map(({ instance, best }) => text.numbers.cost(instance, best.cost));
  const lane = Number(right.cost < left.cost);
  const lead = { leader: names[lane], other: names[1 - lane], leaders: costs[lane], others: costs[1 - lane] };
  const held = new Set(left.cover);
  const shared = right.cover.filter((column) => held.has(column)).length;
  const isSameCover = shared === left.cover.length && shared === right.cover.length;
  const effort =
    axis === 'work' && runs.every(isCounted) ? 'work' : axis === 'work' || axis === 'time' ? 'time' : 'count';
  return {
    result:
      left.cost === right.cost ? verdict[neverDiverge(runs) ? 'never' : 'tie'](costs[0]) : verdict.wins(lead),
    detail: joined([
      sayWhoWasSooner(text, runs, names, effort),
      sayLevel(text, runs, names, effort),
      isSameCover ? verdict.same(shared) : verdict.shared(shared, left.cover.length, right.cover.length),
      wordsOf(text, runs[0].settings).contrast ? [] : sayTally(text, runs, names[0]),
    ]),
  };
}

/** Why other seeds would give the same result, where that is so. */
export function sayWhyNoSeedTest({ compare }: Messages, runs: Timeline): Sentence | undefined {
  const [left, right] = runs.map(({ settings }) => settings);
  if ([left, right].some(isClocked) || awaitsCount(runs) || fairDifference(runs) === undefined) return [];
  if (![left, right].some(usesSeed)) return compare.seedTest.notRandom;
  if (isSameArm(left, right)) return left.seed === right.seed ? [] : compare.seedTest.onlySeed;
  return undefined;
}

/** The count of wins so far, and at the end whether the result on screen was luck. */
export function saySeedTest(text: Messages, runs: Timeline, { differences, isRunning }: SeedTest): Sentence {
  const { seedTest } = text.compare;
  const names = namesOf(text, runs);
  const test = signedRank(differences);
  const score = seedTest.score({
    ...test,
    left: names[0],
    right: names[1],
    isByWork: effortOf(runs) === 'work',
  });
  if (isRunning) return score;
  const chance = text.numbers.chance(test.p);
  if (test.verdict === 'tooFew' || test.verdict === 'allTied') return joined([score, seedTest[test.verdict]]);
  if (test.verdict === 'unclear') return joined([score, seedTest.unclear(chance)]);
  const better = Number(test.verdict === 'secondBetter');
  const wonHere = Math.sign(fairDifference(runs) ?? 0) === (better === 0 ? -1 : 1);
  const hasFewerWins = (test.wins - test.losses) * (better === 0 ? 1 : -1) <= 0;
  return joined([
    score,
    hasFewerWins ? seedTest.bySize(names[better]) : [],
    seedTest[wonHere ? 'confirmed' : 'overturned'](names[better], chance),
  ]);
}
