import { INFINITE_SCORE } from '../solvers/construct/scores';
import { PartialCover } from '../solvers/parts/partial-cover';
import type { Reasons, ScoreFunction } from '../solvers/parts/reasons';
import { moveOf } from '../solvers/steps';
import { frameAt } from './frame';
import type { Episode } from './replay';
import { steppedEngineOf } from './solver';

export interface Contender {
  column: number;
  gain: number;
  rule: ScoreFunction;
  /** In the file's units. */
  score: number;
  /** `capped` is shut out by E, `banned` by a descent that took it out; `outscored` is eligible, but no candidate. */
  status: 'candidate' | 'outscored' | 'capped' | 'banned';
  /** Shares the lowest score with another eligible column. */
  tied: boolean;
}

/** The top of the field for one pick, and the method's reasons for it. */
export interface Ranking extends Pick<Reasons, 'candidates' | 'settledBy' | 'repair' | 'detail'> {
  stepIndex: number;
  chosen: number;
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

/** Like `rankingAt`, with one more column that has to be listed. */
export function rankingWith(episode: Episode, stepIndex: number, rival?: number): Ranking | undefined {
  const { run, restart, iteration, steps } = episode;
  const move = steps[stepIndex] && moveOf(steps[stepIndex]);
  if (!move || move.by < 0) return undefined;
  const partial = new PartialCover(run.instance, frameAt(episode, stepIndex - 1).cover);
  const pick = { partial, restart, iteration, steps: steps.slice(0, stepIndex) };
  const { scoring, helping, barOf, tied, ...told } = steppedEngineOf(run.settings).reasons(
    pick,
    run.settings,
  );
  const order = (a: number, b: number) => scoring.compare(a, b) || a - b;
  const capped = helping.filter((column) => barOf(column) === 'capped');

  const isRival = rival !== undefined && partial.gain[rival] > 0;
  const named = [
    move.column,
    tied[0],
    ...(told.repair ? [told.repair.first, told.repair.best] : []),
    ...(isRival ? [rival] : []),
  ];
  const shown = new Set([...named, ...lowest(capped, 1, order), ...lowest(helping, CONTENDERS, order)]);
  const contenders = [...shown].toSorted(order).map((column): Contender => ({
    column,
    gain: partial.gain[column],
    rule: scoring.functionOf(column),
    score: scoring.scoreOf(column) >= INFINITE_SCORE ? Infinity : scoring.scoreOf(column),
    status: barOf(column) ?? (told.candidates.includes(column) ? 'candidate' : 'outscored'),
    tied: tied.length > 1 && tied.includes(column),
  }));
  return {
    ...told,
    stepIndex,
    chosen: move.column,
    rival: isRival ? rival : undefined,
    contenders,
    tieCount: tied.length,
    cappedCount: capped.length,
  };
}

const rankings = new WeakMap<Episode, (Ranking | undefined)[]>();

/** The field as it stood just before that step, or undefined if the step adds no column. */
export function rankingAt(episode: Episode, stepIndex: number): Ranking | undefined {
  const known = rankings.get(episode) ?? [];
  rankings.set(episode, known);
  return (known[stepIndex] ??= rankingWith(episode, stepIndex));
}

/** At most `count` contenders, dropping first those that the story does not need. */
export function leadingContenders(ranking: Ranking, count: number): Contender[] {
  const { contenders, chosen, rival, repair } = ranking;
  const shutOut = contenders.find(({ status }) => status === 'capped');
  const leader = contenders.find(({ status }) => status === 'candidate');
  const needed = [
    chosen,
    rival,
    repair?.first,
    repair?.best,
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
