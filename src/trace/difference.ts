import { isClocked } from '../solvers/settings';
import { isPick, kindOfStep, type Step } from '../solvers/steps';
import { Follower } from './follower';
import type { Frame } from './frame';
import type { Playhead, Timeline } from './playhead';
import { episodeAt, type Episode } from './replay';
import type { Run } from './run';
import { stepSignature } from './slice';
import { givenColumns } from './solver';

// A difference is a step at which two compared runs hold the same columns, and do different things.

/** How many episodes of a run are known to match its partner's, so that no episode is compared twice. */
const matched = new WeakMap<Run, { partner: Run; count: number }>();

const hasSteps = (runs: Timeline) => !runs.some(({ settings }) => isClocked(settings));

function startsAlike(a: Run, b: Run): boolean {
  const [left, right] = [a, b].map(({ instance, settings }) => String(givenColumns(instance, settings)));
  return left === right;
}

/** The first episode that is not the same in both, as far as both are computed. */
export function firstUnlikeEpisode(runs: Timeline): number | undefined {
  const [a, b] = runs;
  const shared = Math.min(a.length, b.length);
  const known = matched.get(a)?.partner === b ? matched.get(a) : undefined;
  if (shared === 0 || !hasSteps(runs)) return undefined;
  if (!known && !startsAlike(a, b)) return 0;
  let count = known?.count ?? 0;
  while (count < shared && a.signatures.data[count] === b.signatures.data[count]) count++;
  matched.set(a, { partner: b, count });
  const hasOneEnded = a.length !== b.length && (a.length < b.length ? a : b).status === 'complete';
  return count < shared || hasOneEnded ? count : undefined;
}

const signatureOf = (step?: Step) => (!step || step.kind === 'finish' ? NaN : stepSignature(step));
const isIdle = (step?: Step) => signatureOf(step) === undefined;

/** Of the steps of two lanes: the idle one that the other lane does not have, or -1. */
const extraStep = ([left, right]: (Step | undefined)[]) =>
  left && right && kindOfStep(left) === kindOfStep(right) ? -1 : [left, right].findIndex(isIdle);

/** The first step that differs, and later picks that differ after the two have come back to the same columns. */
function differencesBetween(left: Episode, right: Episode): number[] {
  if (left.index === 0 && String(left.before) !== String(right.before)) return [0];
  const found: number[] = [];
  const followers = [new Follower(left), new Follower(right)];
  for (let at = [0, 0]; at[0] < left.steps.length || at[1] < right.steps.length;) {
    const pair = [left.steps.at(at[0]), right.steps.at(at[1])];
    const idle = extraStep(pair);
    const step = Math.max(...at);
    at = at.map((index, lane) => index + Number(idle < 0 || lane === idle));
    if (idle >= 0) continue;
    const arePicks = pair.every(isPick);
    const isUnlike = signatureOf(pair[0]) !== signatureOf(pair[1]);
    if (isUnlike && (found.length === 0 || (arePicks && followers[0].holdsSameAs(followers[1]))))
      found.push(step);
    pair.forEach((made, lane) => made && followers[lane].take(made));
  }
  return found;
}

/** Both begin the episode with the same list, so the same random numbers mean the same columns, and yet their steps differ. */
const divergesAgain = ([a, b]: Timeline, episode: number) =>
  episode < Math.min(a.length, b.length) &&
  a.openings.data[episode] === b.openings.data[episode] &&
  a.signatures.data[episode] !== b.signatures.data[episode];

/** The steps of an episode that are differences. Only an episode that has some is replayed. */
export function differencesIn(runs: Timeline, episode: number): number[] {
  const first = firstUnlikeEpisode(runs);
  if (first === undefined || (episode !== first && !divergesAgain(runs, episode))) return [];
  return differencesBetween(episodeAt(runs[0], episode), episodeAt(runs[1], episode));
}

/** The first difference after that playhead, as far as both runs are computed. */
export function nextDifference(runs: Timeline, after: Playhead): Playhead | undefined {
  const first = firstUnlikeEpisode(runs);
  if (first === undefined) return undefined;
  const last = Math.min(...runs.map(({ length }) => length));
  for (let episode = Math.max(first, after.episode); episode <= last; episode++) {
    if (episode > first && !divergesAgain(runs, episode)) continue;
    const step = differencesIn(runs, episode).find((index) => episode > after.episode || index > after.step);
    if (step !== undefined) return { episode, step };
  }
  return undefined;
}

export const firstDifference = (runs: Timeline) => nextDifference(runs, { episode: 0, step: -1 });

/** Whether the runs have done anything different by that playhead. */
export function haveDivergedBy(runs: Timeline, { episode, step }: Playhead): boolean {
  const first = firstUnlikeEpisode(runs);
  if (first === undefined) return !hasSteps(runs);
  return first < episode || (first === episode && differencesIn(runs, episode)[0] <= step);
}

/** The lane that has fallen a step behind the other by showing an idle step, or -1. */
export function laggingLane([left, right]: readonly Frame[]): number {
  const lag = left.past.slice(0, -1).filter(isIdle).length - right.past.slice(0, -1).filter(isIdle).length;
  if (lag !== 0) return Number(lag < 0);
  return extraStep([left.step, right.step]);
}
