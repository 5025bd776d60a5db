import { wrap } from 'comlink';
import wasmPath from 'highs/runtime?url';
import { clamp } from '../core/numbers';
import { chunk } from './chunk';
import { allowFileTransfer } from './file-transfer';
import type { Spawn } from './handle';
import { newLockName, STARTED, watchLife } from './life-lock';
import { OBSTACLES } from './obstacles';
import { Pool } from './pool';
import type { ProverApi } from './prover-api';
import type { SolverApi } from './solver-api';
import type { WorkbookApi } from './workbook-api';

// Inlined, because a page opened from a file may not load a worker from another file.
export const loadSolver = chunk(() => import('./solver.worker?worker&inline'));
export const loadProver = chunk(() => import('./prover.worker?worker&inline'));
const loadWorkbookReader = chunk(() => import('./workbook.worker?worker&inline'));

const MOST_WORKERS = 8;
const START_UP_MILLISECONDS = 15_000;

type WorkerKind = new (options: { name: string }) => Worker;

function construct(Kind: WorkerKind, name: string): Worker {
  try {
    return new Kind({ name });
  } catch (error) {
    throw error instanceof DOMException && error.name === 'SecurityError'
      ? new Error(OBSTACLES.workers)
      : error;
  }
}

function spawner<Api>(load: () => Promise<{ default: WorkerKind }>): Spawn<Api> {
  return async (onDeath) => {
    const { default: Kind } = await load();
    const name = newLockName();
    const worker = construct(Kind, name);
    const watching = new AbortController();
    // An error in a worker's code has a message. One without means that the code was not allowed to load.
    worker.addEventListener('error', (event) => onDeath(event.message || OBSTACLES.workers));
    worker.addEventListener('messageerror', () => onDeath('messageerror'));
    const startUp = setTimeout(() => onDeath('no answer'), START_UP_MILLISECONDS);
    worker.addEventListener('message', ({ data }) => data === STARTED && clearTimeout(startUp));
    watchLife(worker, name, () => onDeath('terminated'), watching.signal);
    return {
      api: wrap<Api>(worker),
      terminate() {
        watching.abort();
        worker.terminate();
      },
    };
  };
}

/** The solvers' code is not downloaded before `mayStart` resolves. */
export function browserPool({ mostWorkers = MOST_WORKERS, mayStart = Promise.resolve() }): Pool {
  allowFileTransfer();
  return new Pool(
    spawner<SolverApi>(() => mayStart.then(loadSolver)),
    clamp(navigator.hardwareConcurrency || 2, 1, mostWorkers),
    {
      spawn: spawner<ProverApi>(loadProver),
      wasmUrl: new URL(wasmPath, location.href).href,
    },
    spawner<WorkbookApi>(loadWorkbookReader),
  );
}
