import type { Remote } from 'comlink';

export interface WorkerHandle<Api> {
  api: Remote<Api>;
  terminate(): void;
}

/** Starts a worker. `onDeath` is called if it ends without being told to. */
export type Spawn<Api> = (
  onDeath: (reason: string) => void,
) => WorkerHandle<Api> | Promise<WorkerHandle<Api>>;

export class WorkerDied extends Error {}

export const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

/** Comlink never settles a call on a dead worker, so every call is raced against its worker's end. */
export class Supervised<Api> {
  alive = true;
  private readonly handle: Promise<WorkerHandle<Api>>;
  private readonly pending = new Set<(error: Error) => void>();

  constructor(spawn: Spawn<Api>) {
    this.handle = new Promise((resolve) => resolve(spawn((reason) => this.terminate(reason))));
    this.handle.catch((error: unknown) => this.terminate(messageOf(error)));
  }

  call<T>(task: (api: Remote<Api>) => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (!this.alive) throw new WorkerDied('terminated');
      this.pending.add(reject);
      this.handle
        .then(({ api }) => task(api))
        .then(resolve, reject)
        .finally(() => this.pending.delete(reject));
    });
  }

  terminate(reason = 'terminated'): void {
    if (!this.alive) return;
    this.alive = false;
    this.handle.then((worker) => worker.terminate()).catch(() => undefined);
    for (const reject of this.pending) reject(new WorkerDied(reason));
  }
}
