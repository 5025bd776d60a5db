import { proxy } from 'comlink';
import { checkCover } from '../core/cover';
import type { Instance } from '../core/instance';
import type { Find } from '../solvers/optimum/auto';
import type { MipNews } from '../solvers/optimum/branch-and-cut';
import { messageOf, Supervised } from './handle';
import type { Pool } from './pool';
import type { ProverApi } from './prover-api';

/** The best cover is proven optimal when `bound` reaches its cost. */
export interface OptimumProgress {
  best?: Find;
  bound: number;
  /** Why HiGHS gave up, if it did. */
  highsFailure?: string;
}

export const isProven = ({ best, bound }: OptimumProgress) => best !== undefined && bound >= best.cost;

export interface Optimisation {
  seed: number;
  /** Time limits for the heuristics and for the whole search. After the heuristics, HiGHS continues alone. */
  heuristicSeconds: number;
  totalSeconds: number;
  threads: number;
  start?: Find;
  signal?: AbortSignal;
  onProgress: (progress: OptimumProgress) => void;
}

const SLICE_MILLISECONDS = 25;
/** HiGHS waits this long for a good cover to start from, or it would be left with far more columns. */
const HEAD_START_SECONDS = 0.25;
/** With one thread the heuristics wait while HiGHS has its first try, for this share of their time. */
const LONE_HIGHS_SHARE = 0.3;

/** After this share of the time, HiGHS may lose its thread unless it has closed `PROMISING_SHARE` of the gap. */
const REVIEW_SHARE = 0.25;
/** HiGHS needs this long to load and to solve its first LP. */
const EARLIEST_REVIEW_SECONDS = 2.5;
const PROMISING_SHARE = 0.25;

/** One search: `auto` on all threads but one, and HiGHS on that one. */
class Optimiser {
  readonly progress: OptimumProgress;
  readonly over: Promise<void>;
  private readonly started = performance.now();
  private readonly workers: { terminate(): void }[] = [];
  private readonly ending = new AbortController();
  private multipliers?: Float64Array;
  private improvedAt = 0;
  private proof?: { startCost: number; isRunning: boolean; stop(): void; done: Promise<void> };

  constructor(
    private readonly pool: Pool,
    private readonly instance: Instance,
    private readonly options: Optimisation,
  ) {
    this.progress = { best: options.start, bound: 0 };
    this.over = new Promise((resolve) => this.ending.signal.addEventListener('abort', () => resolve()));
  }

  private get seconds(): number {
    return (performance.now() - this.started) / 1000;
  }

  end(): void {
    this.ending.abort();
    for (const worker of this.workers) worker.terminate();
  }

  async run(): Promise<void> {
    const { threads, heuristicSeconds, totalSeconds } = this.options;
    await Promise.all(Array.from({ length: Math.max(1, threads - 1) }, (_, index) => this.seek(index)));
    if (totalSeconds <= heuristicSeconds || this.ending.signal.aborted) return;
    const isUpToDate = this.proof?.isRunning && this.proof.startCost === this.progress.best?.cost;
    if (!isUpToDate && this.progress.highsFailure === undefined) this.startProof(Infinity);
    await this.proof?.done;
  }

  private take(find: Find | undefined, bound = 0): void {
    const { progress } = this;
    if (this.ending.signal.aborted) return;
    const isBetter = find !== undefined && find.cost < (progress.best?.cost ?? Infinity);
    if (isBetter) [progress.best, this.improvedAt] = [find, this.seconds];
    const raised = Math.min(Math.max(bound, progress.bound), progress.best?.cost ?? Infinity);
    const isNews = isBetter || raised !== progress.bound;
    progress.bound = raised;
    if (isNews) this.options.onProgress({ ...progress });
    if (isProven(progress) || this.seconds >= this.options.totalSeconds) this.end();
  }

  /** In `auto`: the heuristics are still finding better covers, while HiGHS has barely moved the bound. */
  private isHighsOutpaced(lagrangianBound: number): boolean {
    const { heuristicSeconds, totalSeconds, threads } = this.options;
    const { best, bound } = this.progress;
    if (!this.proof?.isRunning || !best || threads === 1 || totalSeconds > heuristicSeconds) return false;
    const isDue =
      this.seconds > Math.max(EARLIEST_REVIEW_SECONDS, REVIEW_SHARE * totalSeconds) &&
      this.improvedAt > this.seconds / 2;
    return (
      isDue &&
      best.finder !== 'highs' &&
      bound - lagrangianBound < PROMISING_SHARE * (best.cost - lagrangianBound)
    );
  }

  private async seek(index: number): Promise<void> {
    const { seed, heuristicSeconds, threads } = this.options;
    const worker = new Supervised(this.pool.spawn);
    this.workers.push(worker);
    this.take(await worker.call((api) => api.beginAuto(this.instance, seed, index)));
    // Runs at least once, since HiGHS needs multipliers.
    do {
      const news = await worker.call((api) => api.continueAuto(this.progress.best, SLICE_MILLISECONDS));
      this.multipliers = news.multipliers ?? this.multipliers;
      this.take(news.best, news.bound);
      if (news.isBoundFinal && this.isHighsOutpaced(news.bound ?? 0)) {
        this.proof?.stop();
        // This extra worker is optional, so its failure is ignored.
        void this.seek(threads).catch(() => undefined);
      }
      if (this.proof || !news.isBoundFinal || this.seconds < HEAD_START_SECONDS || this.ending.signal.aborted)
        continue;
      const done = this.startProof(threads > 1 ? Infinity : LONE_HIGHS_SHARE * heuristicSeconds);
      if (threads === 1) await done;
    } while (this.seconds < heuristicSeconds);
    worker.terminate();
  }

  /** If HiGHS fails, the search continues without it. */
  private startProof(seconds: number): Promise<void> {
    this.proof?.stop();
    const { best } = this.progress;
    const { instance, multipliers = new Float64Array(instance.rowCount) } = this;
    const { spawn, wasmUrl } = this.pool.prover;
    const hear = ({ cover, bound }: MipNews) => {
      const check = cover && checkCover(instance, cover);
      if (check?.feasible === false) fail('infeasible solution');
      else if (proof.isRunning)
        this.take(cover && check && { cover, cost: check.cost, finder: 'highs' }, bound);
    };
    const fail = (reason: string) => {
      if (!proof.isRunning) return;
      proof.stop();
      this.progress.highsFailure = reason;
      this.options.onProgress({ ...this.progress });
    };
    let worker: Supervised<ProverApi> | undefined;
    const proof = {
      startCost: best?.cost ?? Infinity,
      isRunning: true,
      done: Promise.resolve(),
      stop() {
        proof.isRunning = false;
        worker?.terminate();
      },
    };
    const attempt = async () => {
      const request = { start: best?.cover ?? [], multipliers, seconds, seed: this.options.seed };
      worker = new Supervised(spawn);
      await worker.call((api) => api.prove(wasmUrl, instance, request, proxy(hear)));
    };
    this.workers.push({ terminate: proof.stop });
    proof.done = attempt().then(proof.stop, (error: unknown) => fail(messageOf(error)));
    this.proof = proof;
    return proof.done;
  }
}

/** Ends at the time limit, on `signal`, or at once when the best cover is proven optimal. */
export async function optimise(
  pool: Pool,
  instance: Instance,
  options: Optimisation,
): Promise<OptimumProgress> {
  const optimiser = new Optimiser(pool, instance, options);
  const { signal, totalSeconds } = options;
  const end = () => optimiser.end();
  // The time limit does not end a search that has no cover yet.
  const timer =
    totalSeconds < Infinity
      ? setTimeout(() => optimiser.progress.best && end(), 1000 * totalSeconds)
      : undefined;
  signal?.addEventListener('abort', end);
  try {
    if (!signal?.aborted) await Promise.race([optimiser.over, optimiser.run()]);
    return optimiser.progress;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', end);
    end();
  }
}
