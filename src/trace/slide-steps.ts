// Which steps get a slide.

import { indices } from '../core/numbers';
import { kindOfStep, type Step } from '../solvers/steps';
import { differencesIn, firstDifference, nextDifference } from './difference';
import type { Playhead, Timeline } from './playhead';
import { episodeAt, shownLength } from './replay';
import { Run } from './run';

/** An episode with more steps is shown by phase. */
const MOST_STEPS = 30;
const MOST_DIFFERENCES = 5;

export interface SlideSteps {
  playheads: Playhead[];
  /** Some steps were left out. */
  isByPhase: boolean;
}

/** A drawn row belongs with its pick. */
const phaseOf = (step?: Step) => step && (step.kind === 'row' ? 'pick' : kindOfStep(step));

/** The first and the last step of each phase, and the last step of all. */
function turningPoints(steps: readonly Step[]): number[] {
  const isAtEdge = (at: number) =>
    phaseOf(steps[at - 1]) !== phaseOf(steps[at]) || phaseOf(steps[at + 1]) !== phaseOf(steps[at]);
  return indices(steps.length).filter(
    (at) => isAtEdge(at) || (steps[at - 1].kind === 'row' && isAtEdge(at - 1)),
  );
}

function stepsOfEpisode(runs: Timeline, episode: number, wanted: number[] = []): SlideSteps {
  const lists = runs.filter((run) => episode < shownLength(run)).map((run) => episodeAt(run, episode).steps);
  const count = Math.max(1, ...lists.map(({ length }) => length));
  const isByPhase = count > MOST_STEPS;
  const steps = isByPhase
    ? [...new Set([...lists.flatMap(turningPoints), ...wanted])].toSorted((a, b) => a - b)
    : indices(count);
  return { playheads: steps.map((step) => ({ episode, step })), isByPhase };
}

/** The episode at the playhead. After the last one: the episode that found the best cover, and then the result. */
export function stepsAround(run: Run, playhead: Playhead): SlideSteps {
  if (playhead.episode < run.length) return stepsOfEpisode([run], playhead.episode);
  const { playheads, isByPhase } = stepsOfEpisode([run], run.bestEpisode);
  return { playheads: [...playheads, playhead], isByPhase };
}

/** The episode of the next difference, counting one in the playhead's episode; else of the first. Undefined if the runs have none. */
export function stepsOfDifference(runs: Timeline, { episode }: Playhead): SlideSteps | undefined {
  const found = nextDifference(runs, { episode, step: -1 }) ?? firstDifference(runs);
  if (!found) return undefined;
  const differences = differencesIn(runs, found.episode).slice(0, MOST_DIFFERENCES);
  return stepsOfEpisode(
    runs,
    found.episode,
    differences.flatMap((step) => [Math.max(0, step - 1), step]),
  );
}
