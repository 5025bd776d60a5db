import { Growable } from '../core/growable';
import type { Instance } from '../core/instance';
import { firstIndex } from '../core/numbers';
import type { Progress } from '../core/progress';
import type { Outcome, Schedule, State } from '../solvers/method';
import { methodOf, scheduleOf, type Settings } from '../solvers/settings';
import { emptyTally } from '../solvers/steps';
import { Clock } from './clock';
import type { Batch, Checkpoint, EpisodeSteps, Recording } from './slice';

/** `stopped` ended early: by hand, at a limit or through a failure. What it has is still valid. */
export type RunStatus = 'running' | 'complete' | 'stopped';

/** The record of a run: a few numbers per episode and checkpoints of the method's state. It only ever grows. */
export class Run {
  readonly schedule: Schedule;
  /** Whether one more step, after the last episode, shows the best cover. */
  readonly hasClosingStep: boolean = true;
  readonly tried = new Growable(Float64Array);
  readonly current = new Growable(Float64Array);
  /** 1 where the episode changed the method's state. */
  readonly changed = new Growable(Uint8Array);
  /** The episodes that lowered the current cost, and those that set a new best. */
  readonly improvements = new Growable(Int32Array);
  readonly records = new Growable(Int32Array);
  /** The method's own curves, in the order of their names, and the episodes at which they have a value. */
  readonly curves: Growable<Float64Array>[] = [];
  readonly curveEpisodes = new Growable(Int32Array);
  /** Compared runs only: hashes of each episode's steps, and of the cover that it began with. */
  readonly signatures = new Growable(Int32Array);
  readonly openings = new Growable(Int32Array);
  /** Counted runs only: the work done up to each episode's end, and what the picks amounted to. */
  readonly work = new Growable(Float64Array);
  readonly tally = emptyTally();
  /** The same run made once more, to count its work. */
  counted?: Run;
  readonly clock = new Clock();
  best: State = { cost: Infinity, cover: [] };
  /** The state after the last episode. */
  last = this.best;
  /** Time spent solving, summed over the workers. */
  seconds = 0;
  status: RunStatus = 'running';
  /** For `auto` and `exact`: the lower bound reached, and why HiGHS gave up if it did. */
  proof?: { bound: number; highsFailure?: string };
  /** Whether an open-ended run came to its own end. */
  settled = false;
  /** The episodes that were stored with their steps. All others come from the solver, which runs them again. */
  readonly kept = new Map<number, EpisodeSteps>();
  private changes = 0;
  private readonly checkpoints: Checkpoint[] = [];

  constructor(
    readonly instance: Instance,
    readonly settings: Settings,
    readonly recording: Recording = 'plain',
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
    const record = {
      instance: this.instance,
      episodes: this.length,
      improvements: this.improvements.length,
      changes: this.changes,
      last: this.last,
    };
    return methodOf(this.settings).summary(record, this.settings);
  }

  locate(episode: number): { restart: number; iteration: number } {
    return { restart: Math.floor(episode / this.restartLength), iteration: episode % this.restartLength };
  }

  /** The iterations made by the end of that episode, over all restarts. */
  iterationsAt(episode: number): number {
    return episode - this.locate(episode).restart;
  }

  /** The number by which the page calls an iteration, counted through the whole run; 0 for any construction. */
  iterationNumber(episode: number): number {
    return this.locate(episode).iteration === 0 ? 0 : this.iterationsAt(episode);
  }

  /** The episode that found the best cover. */
  get bestEpisode(): number {
    return this.records.data[this.records.length - 1];
  }

  get progress(): Progress {
    const records = Array.from(this.records.view(), (episode) => ({
      iteration: this.iterationsAt(episode),
      seconds: this.clock.secondsAt(episode),
      cost: this.current.data[episode],
    }));
    return { iterations: this.iterationsAt(this.length - 1), records };
  }

  append(batch: Batch): void {
    const offset = this.length;
    if (batch.kept) this.kept.set(offset, batch.kept);
    this.tried.append(batch.tried);
    this.current.append(batch.current);
    this.changed.append(batch.changed);
    for (const point of batch.checkpoints)
      this.checkpoints.push({ ...point, episode: point.episode + offset });
    const costs = this.current.data;
    let lowest = this.best.cost;
    batch.curves.forEach((values, curve) =>
      (this.curves[curve] ??= new Growable(Float64Array)).append(values),
    );
    for (let episode = offset; episode < this.length; episode++) {
      if (this.changed.data[episode] === 0) continue;
      this.changes++;
      if (batch.curves.length > 0) this.curveEpisodes.push(episode);
      if (episode % this.restartLength > 0 && costs[episode] < costs[episode - 1])
        this.improvements.push(episode);
      if (costs[episode] >= lowest) continue;
      lowest = costs[episode];
      this.records.push(episode);
      this.clock.note(episode, this.seconds + (batch.laps.get(episode - offset) ?? batch.seconds));
    }
    if (batch.best.cost < this.best.cost) this.best = batch.best;
    this.last = batch.last;
    if (batch.marks) {
      this.signatures.append(batch.marks.signatures);
      this.openings.append(batch.marks.openings);
    }
    if (batch.count) {
      const { tally, work } = batch.count;
      this.work.append(work.map((done) => done + this.tally.work));
      for (const key of ['picks', 'choices', 'differences', 'work'] as const) this.tally[key] += tally[key];
    }
    this.seconds += batch.seconds;
    this.clock.note(this.length - 1, this.seconds);
    this.settled = batch.settled;
  }

  /** An episode that no solver can run again, such as a cover found by HiGHS or a move made by hand. */
  appendEpisode(kept: EpisodeSteps, { state, tried }: Outcome, seconds = this.seconds): void {
    this.append({
      tried: Float64Array.of(tried),
      current: Float64Array.of(state.cost),
      changed: Uint8Array.of(Number(state !== this.last)),
      checkpoints: [{ episode: 0, state }],
      kept,
      best: state,
      last: state,
      curves: [],
      laps: new Map(),
      seconds: seconds - this.seconds,
      settled: false,
    });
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
