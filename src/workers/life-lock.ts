import { expose } from 'comlink';
import { COMPANION_STARTED, startCompanion, watchCompanion } from './companion';

/**
 * A browser reports a worker's uncaught errors, but not its being killed. So each worker holds a
 * lock named after it for as long as it lives, and the page learns of its end by being granted that lock.
 * A worker that can have no lock starts a companion instead.
 */
const LOCK_HELD = 'life-lock-held';

/** The name to give a new worker: none where the page has no Web Locks. */
export const newLockName = () => (navigator.locks ? `setcover-lab-${Math.random()}` : '');

async function showLife(): Promise<void> {
  const forever = () => new Promise<never>(() => self.postMessage(LOCK_HELD));
  if (self.name && navigator.locks) navigator.locks.request(self.name, forever).catch(startCompanion);
  else await startCompanion();
  self.postMessage('started');
}

/** In the worker. Calls wait for the companion, which could not start while one of them keeps the worker busy. */
export function exposeWatched(api: object): void {
  const watched = showLife();
  expose(api, {
    postMessage: (message, transfer) => self.postMessage(message, { transfer }),
    addEventListener: (type, listener: EventListener) =>
      self.addEventListener(type, (event) => void watched.then(() => listener(event))),
    // A worker is ended, never released.
    removeEventListener() {},
  });
}

/** In the page, until `signal` aborts. */
export function watchLife(worker: Worker, name: string, onEnd: () => void, signal: AbortSignal): void {
  const hear = ({ data, ports }: MessageEvent) => {
    if (data === LOCK_HELD) navigator.locks.request(name, onEnd).catch(() => undefined);
    if (data === COMPANION_STARTED) watchCompanion(ports[0], onEnd, signal);
  };
  worker.addEventListener('message', hear, { signal });
}
