import type { Cover } from '../core/cover';
import type { Instance } from '../core/instance';
import { INFINITE_SCORE } from '../solvers/construct/scores';
import type { Position, State } from '../solvers/method';
import { PartialCover } from '../solvers/parts/partial-cover';
import { drawnRowOf, type Reasons, type ScoreFunction } from '../solvers/parts/reasons';
import type { Settings } from '../solvers/settings';
import { isPick, type Step } from '../solvers/steps';
import { frameAt } from './frame';
import { isHeavy, type Episode } from './replay';
import { steppedEngineOf } from './solver';

export interface Contender {
  column: number;
  gain: number;
  rule: ScoreFunction;
  /** In the file's units. */
  score: number;
  /** `capped` is shut out by E, `banned` by a descent that took it out, `elsewhere` by the row drawn; `outscored` is eligible, but no candidate. */
  status: 'candidate' | 'outscored' | 'capped' | 'banned' | 'elsewhere';
  /** For the method's own table. */
  figures?: number[];
  /** Has the lowest score of the eligible columns. */
  isLowest: boolean;
  /** Shares that score with another. */
  tied: boolean;
  /** Is eligible, and scores exactly what the column taken does. */
  tiesWithChosen: boolean;
}

/** The best-scoring columns of one pick, and the method's reasons for it. */
export interface Ranking extends Pick<
  Reasons,
  'candidates' | 'settledBy' | 'repair' | 'otherwise' | 'detail'
> {
  stepIndex: number;
  chosen: number;
  /** The row that it was chosen for, if any. */
  row?: number;
  /** The column that another run takes here. */
  rival?: number;
  /** The best few by score, and always the columns named here. */
  contenders: Contender[];
  tieCount: number;
  cappedCount: number;
}

const CONTENDERS = 8;

/** The few lowest of many, without sorting them all. */
export function lowest(columns: number[], count: number, order: (a: number, b: number) => number): number[] {
  const kept: number[] = [];
  for (const column of columns) {
    if (kept.length === count && order(column, kept[count - 1]) >= 0) continue;
    kept.push(column);
    kept.sort(order);
    if (kept.length > count) kept.pop();
  }
  return kept;
}

/** A pick that was made, as plain data. */
export interface PickMade extends Position {
  chosen: number;
  /** The cover just before it, and the episode's steps until then. */
  cover: Cover;
  steps: Step[];
  state?: State;
}

/** Undefined if that step adds no column. */
export function pickAt(episode: Episode, stepIndex: number): PickMade | undefined {
  const { restart, iteration, steps, state } = episode;
  const step = steps.at(stepIndex);
  if (!isPick(step)) return undefined;
  const { cover } = frameAt(episode, stepIndex - 1);
  return { restart, iteration, chosen: step.column, cover, state, steps: steps.slice(0, stepIndex) };
}

/** Asks the method's own rule. `rival` is one more column that has to be listed. */
export function rank(instance: Instance, settings: Settings, pick: PickMade, rival?: number): Ranking {
  const { chosen } = pick;
  const partial = new PartialCover(instance, pick.cover);
  const { scoring, helping, barOf, tied, figuresOf, ...told } = steppedEngineOf(settings).reasons(
    { ...pick, partial },
    settings,
  );
  const order = (a: number, b: number) => scoring.compare(a, b) || a - b;
  const capped = helping.filter((column) => barOf(column) === 'capped');

  const isRival = rival !== undefined && partial.gain[rival] > 0;
  const named = [
    chosen,
    tied[0],
    ...(told.otherwise ? [told.otherwise.column] : []),
    ...(told.repair ? [told.repair.first, told.repair.best, told.repair.runnerUp ?? chosen] : []),
    ...(isRival ? [rival] : []),
  ];
  const shown = new Set([...named, ...lowest(capped, 1, order), ...lowest(helping, CONTENDERS, order)]);
  const contenders = [...shown].toSorted(order).map((column): Contender => ({
    column,
    gain: partial.gain[column],
    rule: scoring.functionOf(column),
    score: scoring.scoreOf(column) >= INFINITE_SCORE ? Infinity : scoring.scoreOf(column),
    status: barOf(column) ?? (told.candidates.includes(column) ? 'candidate' : 'outscored'),
    figures: figuresOf?.(column),
    isLowest: tied.includes(column),
    tied: tied.length > 1 && tied.includes(column),
    tiesWithChosen: !barOf(column) && scoring.compare(column, chosen) === 0,
  }));
  return {
    ...told,
    stepIndex: pick.steps.length,
    row: drawnRowOf(pick),
    chosen,
    rival: isRival ? rival : undefined,
    contenders,
    tieCount: tied.length,
    cappedCount: capped.length,
  };
}

export function rankingWith(episode: Episode, stepIndex: number, rival?: number): Ranking | undefined {
  const pick = pickAt(episode, stepIndex);
  return pick && rank(episode.run.instance, episode.run.settings, pick, rival);
}

const rankings = new WeakMap<Episode, (Ranking | undefined)[]>();

function knownRankings(episode: Episode): (Ranking | undefined)[] {
  const known = rankings.get(episode) ?? [];
  rankings.set(episode, known);
  return known;
}

/** The ranking just before that step, or undefined if the step adds no column. */
export const rankingAt = (episode: Episode, stepIndex: number) =>
  (knownRankings(episode)[stepIndex] ??= rankingWith(episode, stepIndex));

export const adoptRanking = (episode: Episode, ranking: Ranking) =>
  void (knownRankings(episode)[ranking.stepIndex] = ranking);

/** Whether `rankingAt` would be quick. */
export function isRankingAtHand(episode: Episode, stepIndex: number): boolean {
  return (
    !isHeavy(episode.run) ||
    !isPick(episode.steps[stepIndex]) ||
    knownRankings(episode)[stepIndex] !== undefined
  );
}

/** At most `count` contenders, dropping first those that the explanation does not name. */
export function leadingContenders(ranking: Ranking, count: number): Contender[] {
  const { contenders, chosen, rival, repair, otherwise } = ranking;
  const shutOut = contenders.find(({ status }) => status === 'capped');
  const leader = contenders.find(({ status }) => status === 'candidate');
  const needed = [
    chosen,
    rival,
    repair?.first,
    repair?.best,
    // A column that would have won but for the cap.
    contenders[0] === shutOut ? shutOut.column : undefined,
    repair?.runnerUp,
    otherwise?.column,
    leader?.column,
    contenders[0].column,
    contenders[1]?.column,
    shutOut?.column,
  ];
  const byNeed = new Set([
    ...needed.filter((column) => column !== undefined),
    ...contenders.map(({ column }) => column),
  ]);
  const kept = new Set([...byNeed].slice(0, count));
  return contenders.filter(({ column }) => kept.has(column));
}

/** Nobody can foresee a random choice, only the likeliest, and an exact tie is as good as the pick. `ranking` lists the guess if it covers a new row. */
export function isRightGuess({ contenders, settledBy }: Ranking, column: number): boolean {
  const guessed = contenders.find((contender) => contender.column === column);
  return (
    guessed !== undefined &&
    (guessed.tiesWithChosen ||
      (settledBy === 'weights' && guessed.isLowest) ||
      (settledBy === 'random' && guessed.status === 'candidate'))
  );
}
