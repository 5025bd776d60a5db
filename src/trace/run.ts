import { Growable } from '../core/growable';
import type { Instance } from '../core/instance';
import { firstIndex } from '../core/numbers';
import type { Schedule, State } from '../solvers/method';
import type { Find } from '../solvers/optimum/auto';
import { methodOf, scheduleOf, type Settings } from '../solvers/settings';
import { emptyTally } from '../solvers/steps';
import type { Batch, Checkpoint } from './slice';

/** `stopped` ended early: by hand, at a limit or through a failure. What it has is still valid. */
export type RunStatus = 'running' | 'complete' | 'stopped';

/** The record of a run: a few numbers per episode and checkpoints of the method's state. It only ever grows. */
export class Run {
  readonly schedule: Schedule;
  readonly tried = new Growable(Float64Array);
  readonly current = new Growable(Float64Array);
  /** 1 where the episode changed the method's state. */
  readonly changed = new Growable(Uint8Array);
  /** The episodes that lowered the current cost, and those that set a new best. */
  readonly improvements = new Growable(Int32Array);
  readonly records = new Growable(Int32Array);
  /** Audited runs only: the work done up to each episode's end, and a hash of its steps. */
  readonly work = new Growable(Float64Array);
  readonly signatures = new Growable(Int32Array);
  readonly tally = emptyTally();
  best: State = { cost: Infinity, cover: [] };
  /** Time spent solving, summed over the workers. */
  seconds = 0;
  status: RunStatus = 'running';
  /** For `auto` and `exact`: the lower bound reached, and why HiGHS gave up if it did. */
  proof?: { bound: number; highsFailure?: string };
  /** Whether an open-ended run came to its own end. */
  settled = false;
  private readonly checkpoints: Checkpoint[] = [];

  constructor(
    readonly instance: Instance,
    readonly settings: Settings,
    readonly audited = false,
  ) {
    this.schedule = scheduleOf(settings);
  }

  /** Episodes recorded so far. */
  get length(): number {
    return this.changed.length;
  }

  /** Episodes that the finished run will have, as far as that can be known. */
  get plannedLength(): number {
    if (this.status !== 'running' || this.schedule.isOpenEnded) return this.length;
    return this.schedule.restarts * this.restartLength;
  }

  get restartLength(): number {
    return this.schedule.iterations + 1;
  }

  /** The method's own figures. */
  get summary(): Record<string, number> {
    const record = { episodes: this.length, improvements: this.improvements.length };
    return methodOf(this.settings).summary(record, this.settings);
  }

  locate(episode: number): { restart: number; iteration: number } {
    return { restart: Math.floor(episode / this.restartLength), iteration: episode % this.restartLength };
  }

  append(batch: Batch): void {
    const offset = this.length;
    this.tried.append(batch.tried);
    this.current.append(batch.current);
    this.changed.append(batch.changed);
    for (const point of batch.checkpoints)
      this.checkpoints.push({ ...point, episode: point.episode + offset });
    const costs = this.current.data;
    let lowest = this.best.cost;
    for (let episode = offset; episode < this.length; episode++) {
      if (this.changed.data[episode] === 0) continue;
      if (episode % this.restartLength > 0 && costs[episode] < costs[episode - 1])
        this.improvements.push(episode);
      if (costs[episode] < lowest) this.records.push(episode);
      lowest = Math.min(lowest, costs[episode]);
    }
    if (batch.best.cost < this.best.cost) this.best = batch.best;
    if (batch.audit) {
      const { tally, work, signatures } = batch.audit;
      this.work.append(work.map((done) => done + this.tally.work));
      this.signatures.append(signatures);
      for (const key of ['picks', 'choices', 'differences', 'work'] as const) this.tally[key] += tally[key];
    }
    this.seconds += batch.seconds;
    this.settled = batch.settled;
  }

  appendFind({ cover, cost, finder }: Find): void {
    const costs = Float64Array.of(cost);
    const audit = { tally: emptyTally(), work: Float64Array.of(0), signatures: Int32Array.of(cost) };
    const checkpoints = [{ episode: 0, state: { cover, cost }, finder }];
    const episode = {
      tried: costs,
      current: costs,
      changed: Uint8Array.of(1),
      checkpoints,
      best: { cost, cover },
    };
    this.append({ ...episode, audit: this.audited ? audit : undefined, seconds: 0, settled: false });
  }

  /** No more batches will come. */
  close(): void {
    if (this.status !== 'running') return;
    const planned = this.schedule.restarts * this.restartLength;
    const whole = this.schedule.isOpenEnded ? this.settled : this.length === planned;
    this.status = whole ? 'complete' : 'stopped';
  }

  /** The last checkpoint made by the end of that episode. */
  checkpointAt(episode: number): Checkpoint {
    const { checkpoints } = this;
    return checkpoints[firstIndex(checkpoints.length, (index) => checkpoints[index].episode > episode) - 1];
  }

  /** The lowest cost held by the end of that episode; undefined before the first. */
  bestAt(episode: number): number | undefined {
    const count = countUpTo(this.records, episode);
    return count === 0 ? undefined : this.current.data[this.records.data[count - 1]];
  }
}

/** How many of these ascending episodes are at or before the given one. */
export const countUpTo = (episodes: Growable<Int32Array>, episode: number) =>
  firstIndex(episodes.length, (index) => episodes.data[index] > episode);
