import type { Position, Solver, State } from '../solvers/method';
import type { Step } from '../solvers/steps';
import type { Run } from './run';
import type { Checkpoint, EpisodeSteps } from './slice';

/** All that it takes to run one episode again. Plain data, so a worker can do it. */
export interface Script {
  position: Position;
  /** The last checkpoint before an iteration. */
  state?: State;
  /** The iterations between the two that changed the state. */
  lead: number[];
  /** What the record says of the episode. */
  cost: number;
  tried: number;
}

export function scriptOf(run: Run, index: number): Script {
  const position = run.locate(index);
  const { state, episode: from = index }: Partial<Checkpoint> =
    position.iteration === 0 ? {} : run.checkpointAt(index - 1);
  const lead: number[] = [];
  for (let episode = from + 1; episode < index; episode++)
    if (run.changed.data[episode] === 1) lead.push(run.locate(episode).iteration);
  return { position, state, lead, cost: run.current.data[index], tried: run.tried.data[index] };
}

/** Runs an episode again with an observer attached. What is shown must be what ran, so its costs are checked. */
export function rerun(solver: Solver, { position, state, lead, cost, tried }: Script): EpisodeSteps {
  const { restart, iteration } = position;
  const steps: Step[] = [];
  const watchers = { observe: (step: Step) => void steps.push(step) };
  const held =
    state &&
    lead.reduce(
      (current, earlier) => solver.iterate(current, { restart, iteration: earlier }, {}).state,
      state,
    );
  const outcome = held
    ? solver.iterate(held, position, watchers)
    : { state: solver.begin(restart, watchers), tried };
  if (outcome.state.cost !== cost || !Object.is(outcome.tried, tried))
    throw new Error(`The replay of iteration ${iteration} differs from its record`);
  return { state: held, steps };
}
