import { sizeOf } from '../core/instance';
import type { Messages } from '../i18n/en';
import type { Sentence } from '../i18n/sentence';
import type { Frame } from '../trace/frame';
import type { Ranking } from '../trace/ranking';
import { pickTableOf, wordsOf } from './describe';
import { columnName, pickFacts } from './narrate';

/** Why a lane's rule took the column that it did. */
function reasonFor(text: Messages, { instance, episode }: Frame, ranking: Ranking): string {
  const { reasons } = text.compare.divergence;
  const { gain, score, candidates, rule, figures } = pickFacts(text, instance, ranking);
  const table = pickTableOf(text, episode.run.settings, ranking);
  if (table) return reasons.merit(table.merit(figures, instance));
  if (rule === 'random-row') return reasons.drawn(candidates);
  if (candidates === 1) return score ? reasons.lowest(score) : reasons.gain(gain);
  const runnerUp = columnName(text, instance, ranking.repair?.runnerUp ?? ranking.chosen);
  const best = {
    gain: reasons.gain(gain),
    size: reasons.size(gain, runnerUp, sizeOf(instance, ranking.chosen)),
    index: reasons.index(gain, runnerUp),
  };
  const settled = {
    first: reasons.earliest,
    best: best[ranking.repair?.bestBy ?? 'gain'],
    index: reasons.earliest,
    ranked: reasons.ranked,
    random: reasons.drawn(candidates),
    weights: reasons.drawn(candidates),
  }[ranking.settledBy];
  return ranking.repair || ranking.tieCount !== candidates
    ? settled
    : reasons.tie(score ? reasons.lowest(score) : reasons.gain(gain), settled);
}

export const sayPick = (text: Messages, lane: Sentence, frame: Frame, ranking: Ranking) =>
  text.compare.divergence.takes(
    lane,
    pickFacts(text, frame.instance, ranking).name,
    reasonFor(text, frame, ranking),
  );

/** What the two rules chose from. */
export function sayCandidates(
  { compare, numbers }: Messages,
  { episode }: Frame,
  [left, right]: Ranking[],
): string {
  const { candidates, tieCount, repair } = left;
  const { tolerance } = episode.run.settings;
  if (String(candidates) !== String(right.candidates)) return compare.divergence.ownLists;
  if (candidates.length === tieCount) return compare.divergence.tied(tieCount);
  return compare.divergence.within(
    candidates.length,
    repair && tolerance !== 'all' ? numbers.exactPercent(tolerance) : undefined,
  );
}

/** A difference that is no choice between two columns. */
export function sayOtherDivergence(text: Messages, frames: Frame[], names: Sentence[]): Sentence {
  const { divergence } = text.compare;
  const ended = frames.findIndex(({ step }) => step.kind === 'finish');
  if (ended >= 0) return divergence.ended(names[ended]);
  if (frames.every(({ step }) => step.kind === 'remove')) return divergence.drawn;
  const areVerdicts = frames.every(({ step }) => step.kind === 'verdict');
  return (areVerdicts && wordsOf(text, frames[0].episode.run.settings).contrast) || divergence.otherwise;
}
