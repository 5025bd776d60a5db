import { wrap } from 'comlink';
import wasmPath from 'highs/runtime?url';
import { clamp } from '../core/numbers';
import { allowFileTransfer } from './file-transfer';
import type { Spawn } from './handle';
import { watchLifeLock } from './life-lock';
import { Pool } from './pool';
import type { ProverApi } from './prover-api';
import type { SolverApi } from './solver-api';
import type { WorkbookApi } from './workbook-api';
// Inlined, because a page opened from a file may not load a worker from another file.
import ProverWorker from './prover.worker?worker&inline';
import SolverWorker from './solver.worker?worker&inline';

const MOST_WORKERS = 8;
const START_UP_MILLISECONDS = 15_000;

function spawner<Api>(Kind: new (options: { name: string }) => Worker): Spawn<Api> {
  return (onDeath) => {
    const name = `setcover-lab-${Math.random()}`;
    const worker = new Kind({ name });
    worker.addEventListener('error', (event) => onDeath(event.message || 'error'));
    worker.addEventListener('messageerror', () => onDeath('messageerror'));
    const startUp = setTimeout(() => onDeath('no answer'), START_UP_MILLISECONDS);
    worker.addEventListener('message', () => clearTimeout(startUp), { once: true });
    watchLifeLock(worker, name, () => onDeath('terminated'));
    return { api: wrap<Api>(worker), terminate: () => worker.terminate() };
  };
}

export function browserPool(): Pool {
  allowFileTransfer();
  return new Pool(
    spawner<SolverApi>(SolverWorker),
    clamp(navigator.hardwareConcurrency || 2, 1, MOST_WORKERS),
    {
      spawn: spawner<ProverApi>(ProverWorker),
      wasmUrl: new URL(wasmPath, location.href).href,
    },
    async () => spawner<WorkbookApi>((await import('./workbook.worker?worker&inline')).default),
  );
}
