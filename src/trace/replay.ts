import type { Cover } from '../core/cover';
import type { Solver, State } from '../solvers/method';
import type { Step } from '../solvers/steps';
import type { Run } from './run';
import { createSolver, givenColumns } from './solver';

/** One episode with all its steps. After the last recorded one comes a closing one, which shows the best cover. */
export interface Episode {
  run: Run;
  index: number;
  restart: number;
  iteration: number;
  before: Cover;
  steps: Step[];
}

interface Replayer {
  solver?: Solver;
  recent: Episode[];
}

const EPISODES_REMEMBERED = 4;
const replayers = new WeakMap<Run, Replayer>();

/** From the last checkpoint, runs again just the episodes that changed the state. */
function stateBefore(run: Run, solver: Solver, index: number): State {
  const checkpoint = run.checkpointAt(index - 1);
  let { state } = checkpoint;
  for (let episode = checkpoint.episode + 1; episode < index; episode++)
    if (run.changed.data[episode] === 1) ({ state } = solver.iterate(state, run.locate(episode), {}));
  return state;
}

/** What is shown must be what ran. */
function checkAgainstRecord(run: Run, index: number, state: State, tried: number): void {
  if (state.cost !== run.current.data[index] || !Object.is(tried, run.tried.data[index]))
    throw new Error(`The replay of episode ${index} departs from its record`);
}

function replay(run: Run, replayer: Replayer, index: number): Episode {
  if (index === run.length) {
    const place = run.locate(run.records.data[run.records.length - 1]);
    return { run, index, ...place, before: run.best.cover, steps: [{ kind: 'finish' }] };
  }
  const position = run.locate(index);
  const { state: recorded, finder } = run.checkpointAt(index);
  if (finder) return { run, index, ...position, before: recorded.cover, steps: [{ kind: 'found', finder }] };
  const solver = (replayer.solver ??= createSolver(run.instance, run.settings));
  const steps: Step[] = [];
  const watchers = { observe: (step: Step) => void steps.push(step) };
  if (position.iteration === 0) {
    const state = solver.begin(position.restart, watchers, recorded);
    checkAgainstRecord(run, index, state, state.cost);
    return {
      run,
      index,
      ...position,
      before: index === 0 ? givenColumns(run.instance, run.settings) : [],
      steps,
    };
  }
  const before = stateBefore(run, solver, index);
  const { state, tried } = solver.iterate(before, position, watchers);
  checkAgainstRecord(run, index, state, tried);
  return { run, index, ...position, before: before.cover, steps };
}

/** How many episodes can be shown. */
export const shownLength = (run: Run) => run.length + Number(run.status !== 'running' && run.length > 0);

/** Runs an episode again with an observer attached. `index` must be below `shownLength`. */
export function episodeAt(run: Run, index: number): Episode {
  const replayer = replayers.get(run) ?? { recent: [] };
  replayers.set(run, replayer);
  const episode = replayer.recent.find((known) => known.index === index) ?? replay(run, replayer, index);
  replayer.recent = [episode, ...replayer.recent.filter((known) => known !== episode)].slice(
    0,
    EPISODES_REMEMBERED,
  );
  return episode;
}
