import { inFileUnits } from '../core/cost';
import { columnsOf, sizeOf, type Instance } from '../core/instance';
import { labelOf } from '../core/labels';
import type { Messages } from '../i18n/en';
import type { PickFacts } from '../i18n/method-words';
import { say, type Sentence } from '../i18n/sentence';
import { isProvable } from '../solvers/optimum/exact';
import { hasScore } from '../solvers/parts/reasons';
import { methodOf } from '../solvers/settings';
import { removalsOf, type VerdictStep } from '../solvers/steps';
import type { Frame } from '../trace/frame';
import type { Ranking } from '../trace/ranking';
import type { Run } from '../trace/run';
import { wordsOf } from './describe';

/** "column 27", or just the name where the file gives one. */
export function columnName(text: Messages, { columnLabels }: Instance, column: number): string {
  const label = labelOf(columnLabels, column);
  return /^\d+$/.test(label) ? text.narration.column(label) : label;
}

export function rowName(text: Messages, { rowLabels }: Instance, row: number): string {
  const label = labelOf(rowLabels, row);
  return /^\d+$/.test(label) ? text.narration.row(label) : label;
}

const MOST_LISTED = 5;
const LONGEST_LIST = 40;

/** A few names, and an ellipsis where there are more. */
export function shortList(names: readonly string[]): string {
  const kept = names
    .slice(0, MOST_LISTED)
    .filter((_, index) => names.slice(0, index + 1).join(', ').length <= LONGEST_LIST);
  return [...kept, ...(kept.length < names.length ? ['…'] : [])].join(', ');
}

function narrateVerdict(text: Messages, frame: Frame, step: VerdictStep): Sentence {
  const { narration, numbers } = text;
  const { instance, episode, toBeat = 0 } = frame;
  if (step.outcome === 'stuck') return narration.stuck;
  const facts = {
    tried: numbers.cost(instance, step.tried),
    held: numbers.cost(instance, toBeat),
    by: numbers.cost(instance, Math.abs(step.tried - toBeat)),
  };
  if (step.gamble) {
    if (step.tried === toBeat) return narration.keptEqual(facts);
    const temperature = numbers.significant(inFileUnits(instance, step.gamble.temperature), 3);
    const chance = numbers.percent(100 * step.gamble.chance);
    return narration.gamble({ ...facts, temperature, chance, kept: step.outcome === 'kept' });
  }
  if (step.outcome === 'offered')
    return text.handsOn.move.verdict[
      step.tried < toBeat ? 'cheaper' : step.tried === toBeat ? 'equal' : 'worse'
    ](facts);
  if (step.outcome === 'leads') return narration.leads(facts);
  if (step.outcome === 'undone')
    return narration[step.tried < toBeat ? 'outdone' : step.staysInView ? 'passedOver' : 'undone'](facts);
  return narration.kept({
    ...facts,
    // A verdict in the middle of an episode is not its result.
    isRecord:
      step === episode.steps.at(-1) && step.tried < (episode.run.bestAt(episode.index - 1) ?? Infinity),
  });
}

/** Why more time would not bring a proof, if it would not. */
export function proofObstacle(
  { optimum }: Messages,
  instance: Instance,
  cost: number,
  proof: NonNullable<Run['proof']>,
): string | undefined {
  if (proof.bound >= cost) return undefined;
  if (proof.highsFailure !== undefined) return optimum.highsFailed(proof.highsFailure);
  return isProvable(instance, cost) ? undefined : optimum.tooFine;
}

/** What is known of the optimum, given the best cost and the lower bound. */
export function narrateProof(
  text: Messages,
  instance: Instance,
  cost: number,
  proof: NonNullable<Run['proof']>,
): Sentence {
  const { optimum, numbers } = text;
  const figures = { cost: numbers.cost(instance, cost), bound: numbers.cost(instance, proof.bound) };
  if (proof.bound >= cost) return optimum.proven(figures);
  const obstacle = proofObstacle(text, instance, cost, proof);
  return obstacle ? say`${optimum.between(figures)} ${obstacle}` : optimum.between(figures);
}

function narrateFinish(text: Messages, frame: Frame): Sentence {
  const { episode, instance, cover, cost } = frame;
  const { narration } = text;
  const { run, restart } = episode;
  const result = { columns: cover.length, cost: text.numbers.cost(instance, cost) };
  if (run.proof) return narrateProof(text, instance, cost, run.proof);
  if (run.status === 'stopped') return narration.stopped(result);
  return wordsOf(text, run.settings).finish({
    ...result,
    frame,
    iteration: run.iterationNumber(run.bestEpisode),
    settings: run.settings,
    restart: run.schedule.restarts > 1 ? restart + 1 : undefined,
    figures: run.summary,
  });
}

export function pickFacts(text: Messages, instance: Instance, ranking: Ranking): PickFacts<unknown> {
  const { chosen, candidates, tieCount, detail } = ranking;
  const { rule, score, gain, figures = [] } = ranking.contenders.filter(({ column }) => column === chosen)[0];
  return {
    instance,
    figures,
    row: ranking.row === undefined ? '' : rowName(text, instance, ranking.row),
    name: columnName(text, instance, chosen),
    cost: text.numbers.cost(instance, instance.costs[chosen]),
    gain,
    size: sizeOf(instance, chosen),
    rule,
    score: hasScore(rule)
      ? `${text.settings.names.functions[rule]} = ${text.numbers.score(score)}`
      : undefined,
    rate: rule === 'c/k' ? text.numbers.score(score) : undefined,
    tied: tieCount,
    candidates: candidates.length,
    position: candidates.indexOf(chosen) + 1,
    detail,
  };
}

/** One sentence on what the frame's step just did. `ranking` is that of the step, if it added a column. */
export function narrate(text: Messages, frame: Frame, ranking?: Ranking): Sentence {
  const { narration, numbers } = text;
  const { step, opening, instance, episode, uncovered } = frame;
  const { settings } = episode.run;
  const price = (cost: number) => numbers.cost(instance, cost);
  const about = (column: number) => ({
    name: columnName(text, instance, column),
    cost: price(instance.costs[column]),
  });
  const ending = uncovered > 0 ? '' : say` ${narration.allCovered(price(frame.cost))}`;
  const chosen = ranking?.contenders.find(({ column }) => column === ranking.chosen);

  if (episode.isAwaited) return narration.computing;
  switch (step.kind) {
    case 'start': {
      if (frame.cover.length > 0)
        return narration.given({ columns: frame.cover.length, cost: price(frame.cost), rows: uncovered });
      const rule = methodOf(settings).buildsWith(settings, episode.restart);
      const score = text.settings.names.functions[rule];
      return wordsOf(text, settings).start({
        restart: episode.restart + 1,
        rows: uncovered,
        rule,
        score,
        ties: settings.ties,
      });
    }
    case 'pick':
      return say`${ranking ? wordsOf(text, settings).picked(pickFacts(text, instance, ranking)) : ''}${ending}`;
    case 'draw': {
      const cap = numbers.whole(inFileUnits(instance, step.cap));
      return narration.drew({
        toBeat: price(frame.cost),
        removals: step.removals,
        columns: frame.cover.length,
        cap,
      });
    }
    case 'choose':
      return text.handsOn.move.invite(price(frame.cost));
    case 'neighbour':
      return step.isMove ? narration.move(step) : narration.neighbour({ ...step, toBeat: price(frame.cost) });
    case 'remove':
      return narration.removed({
        ...about(step.column),
        number: frame.removed.length,
        removals: removalsOf(opening) ?? 0,
        lost: frame.changedRows.length,
        uncovered,
      });
    case 'add': {
      const added = narration.added({
        ...about(step.column),
        gain: step.gain,
        ratio: numbers.score(chosen?.score ?? 0),
        isBack: frame.removed.includes(step.column),
        candidates: ranking?.candidates.length ?? 1,
        isTie: ranking?.candidates.length === ranking?.tieCount,
        rule: ranking?.settledBy === 'best' ? 'best' : 'first',
        capIgnored: step.capIgnored,
      });
      return say`${added}${ending}`;
    }
    case 'prune':
      return narration.dropped({ ...about(step.column), rows: sizeOf(instance, step.column) });
    case 'verdict':
      return narrateVerdict(text, frame, step);
    case 'row':
      return (wordsOf(text, settings).rowTaken ?? narration.drewRow)({
        name: rowName(text, instance, step.row),
        uncovered,
        columns: columnsOf(instance, step.row).length,
      });
    case 'event':
      return wordsOf(text, settings).event(frame);
    case 'found':
      return text.optimum.found({
        finder: step.finder,
        columns: frame.cover.length,
        cost: price(frame.cost),
      });
    case 'finish':
      return narrateFinish(text, frame);
  }
}
