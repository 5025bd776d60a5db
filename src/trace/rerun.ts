import type { Cover } from '../core/cover';
import type { Position, Solver, State } from '../solvers/method';
import type { Member, Step } from '../solvers/steps';
import type { Run } from './run';

/** All that it takes to run one episode again. Plain data, so a worker can do it. */
export interface Script {
  position: Position;
  /** The last checkpoint before the episode; for a construction, the one that it made. */
  state: State;
  /** The iterations between the two that changed the state. */
  lead: number[];
  /** What the record says of the episode. */
  cost: number;
  tried: number;
}

export interface Rerun {
  /** Missing for a construction. */
  before?: Cover;
  steps: Step[];
  /** The population that it began with, where the method has one. */
  members?: readonly Member[];
}

export function scriptOf(run: Run, index: number): Script {
  const position = run.locate(index);
  const { state, episode: from } = run.checkpointAt(position.iteration === 0 ? index : index - 1);
  const lead: number[] = [];
  for (let episode = from + 1; episode < index; episode++)
    if (run.changed.data[episode] === 1) lead.push(run.locate(episode).iteration);
  return { position, state, lead, cost: run.current.data[index], tried: run.tried.data[index] };
}

/** Runs an episode again with an observer attached. What is shown must be what ran, so its costs are checked. */
export function rerun(solver: Solver, { position, state, lead, cost, tried }: Script): Rerun {
  const { restart, iteration } = position;
  const steps: Step[] = [];
  const watchers = { observe: (step: Step) => void steps.push(step) };
  const held = lead.reduce(
    (current, earlier) => solver.iterate(current, { restart, iteration: earlier }, {}).state,
    state,
  );
  const outcome =
    iteration === 0
      ? { state: solver.begin(restart, watchers, held), tried }
      : solver.iterate(held, position, watchers);
  if (outcome.state.cost !== cost || !Object.is(outcome.tried, tried))
    throw new Error(`The replay of iteration ${iteration} departs from its record`);
  return iteration === 0
    ? { steps, members: held.members && [] }
    : { before: held.cover, steps, members: held.members };
}
