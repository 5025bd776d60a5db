import type { Remote } from 'comlink';
import { perInstance, type Instance } from '../core/instance';
import { Supervised, type Spawn } from './handle';
import type { ProverApi } from './prover-api';
import type { SolverApi } from './solver-api';
import type { WorkbookApi } from './workbook-api';

type Task<T> = (api: Remote<SolverApi>) => Promise<T>;

interface Member {
  worker: Supervised<SolverApi>;
  busy: boolean;
  /** The instances it holds, oldest first. */
  holds: number[];
}

const INSTANCES_HELD = 3;
/** How long a cancelled call may go on before its worker is replaced. */
const GRACE_MILLISECONDS = 100;

let instancesSeen = 0;
const idOf = perInstance(() => ++instancesSeen);

/** Shares a few workers among all callers, one short call at a time, first come first served. */
export class Pool {
  private members: Member[] = [];
  private readonly waiting: (() => boolean)[] = [];

  constructor(
    readonly spawn: Spawn<SolverApi>,
    readonly size: number,
    /** How to start HiGHS, which never runs on a shared worker. */
    readonly prover: { spawn: Spawn<ProverApi>; wasmUrl: string },
    readonly workbookReader?: Spawn<WorkbookApi>,
  ) {}

  async warmUp(count = this.size): Promise<void> {
    await Promise.all(Array.from({ length: count }, () => this.call((api) => api.ready())));
  }

  /** Rejects at once when `signal` aborts, whatever the worker is doing. */
  call<T>(task: Task<T>, signal?: AbortSignal): Promise<T> {
    return this.enqueue((member) => member.worker.call(task), signal);
  }

  /** Like `call`, on a worker that holds the instance under the id given to the task. */
  callOn<T>(
    instance: Instance,
    task: (api: Remote<SolverApi>, id: number) => Promise<T>,
    signal?: AbortSignal,
  ) {
    const id = idOf(instance);
    return this.enqueue(async ({ worker, holds }) => {
      if (!holds.includes(id)) {
        const release = holds.length === INSTANCES_HELD ? holds.shift() : undefined;
        await worker.call((api) => api.hold(id, instance, release));
        holds.push(id);
      }
      return worker.call((api) => task(api, id));
    }, signal);
  }

  close(): void {
    for (const { worker } of this.members) worker.terminate();
  }

  private enqueue<T>(work: (member: Member) => Promise<T>, signal?: AbortSignal): Promise<T> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      let member: Member | undefined;
      let grace: ReturnType<typeof setTimeout> | undefined;
      const abort = () => {
        reject(signal?.reason);
        if (member) grace = setTimeout(() => member?.worker.terminate(), GRACE_MILLISECONDS);
      };
      signal?.addEventListener('abort', abort, { once: true });
      const tryStart = () => {
        if (signal?.aborted) return true;
        const taken = (member = this.idleMember());
        if (!taken) return false;
        taken.busy = true;
        work(taken)
          .finally(() => {
            clearTimeout(grace);
            signal?.removeEventListener('abort', abort);
            taken.busy = false;
            this.dispatch();
          })
          .then(resolve, reject);
        return true;
      };
      this.waiting.push(tryStart);
      this.dispatch();
    });
  }

  private dispatch(): void {
    while (this.waiting.length > 0 && this.waiting[0]()) this.waiting.shift();
  }

  private idleMember(): Member | undefined {
    this.members = this.members.filter(({ worker }) => worker.alive);
    const idle = this.members.find(({ busy }) => !busy);
    if (idle || this.members.length === this.size) return idle;
    this.members.push({ worker: new Supervised(this.spawn), busy: false, holds: [] });
    return this.members.at(-1);
  }
}
