import { expose } from 'comlink';
import { COMPANION_PORT, startCompanion, watchCompanion } from './companion';

/**
 * Browsers report a worker's uncaught errors, but not that it was killed. So each worker holds a lock with
 * its name, and the page knows that it has died when it is granted that lock. A worker that cannot get a lock
 * starts a companion instead.
 */
const LOCK_HELD = 'life-lock-held';

/** A worker's last message before it takes calls. */
export const STARTED = 'started';

/** The name to give a new worker: none where the page has no Web Locks. */
export const newLockName = () => (navigator.locks ? `setcover-lab-${Math.random()}` : '');

async function showLife(): Promise<void> {
  const forever = () => new Promise<never>(() => self.postMessage(LOCK_HELD));
  if (self.name && navigator.locks) navigator.locks.request(self.name, forever).catch(startCompanion);
  else await startCompanion();
  self.postMessage(STARTED);
}

/** In the worker. Calls wait for the companion to start, which it cannot do while the worker is busy. */
export function exposeWatched(api: object): void {
  const watched = showLife();
  expose(api, {
    postMessage: (message, transfer) => self.postMessage(message, { transfer }),
    addEventListener: (type, listener: EventListener) =>
      self.addEventListener(type, (event) => void watched.then(() => listener(event))),
    // Not needed: workers are terminated, never released.
    removeEventListener() {},
  });
}

/** In the page, until `signal` aborts. */
export function watchLife(worker: Worker, name: string, onEnd: () => void, signal: AbortSignal): void {
  const hear = ({ data, ports }: MessageEvent) => {
    if (data === LOCK_HELD) navigator.locks.request(name, onEnd).catch(() => undefined);
    if (data === COMPANION_PORT) watchCompanion(ports[0], onEnd, signal);
  };
  worker.addEventListener('message', hear, { signal });
}
