// The app's state without a browser: a pool on this thread, storage in memory, and a tab's history as a list.
import { createRequire } from 'node:module';
import { vi } from 'vitest';
import { onThisThread } from '../../src/cli/threads';
import { createLab } from '../../src/state/lab';
import { Pool } from '../../src/workers/pool';
import { proverApi } from '../../src/workers/prover-api';
import { createSolverApi } from '../../src/workers/solver-api';
import { workbookApi } from '../../src/workers/workbook-api';

/** `refuses` picks the keys that there is no room for. */
export function memoryStorage(initial = {}) {
  const records = new Map(Object.entries(initial));
  return {
    records,
    refuses: () => false,
    async read(unusedAmong) {
      const found = structuredClone(records);
      for (const key of unusedAmong(found)) records.delete(key);
      return found;
    },
    async write({ put, ensure, remove }) {
      const missing = [...ensure].filter(([key]) => !records.has(key)).map(([key, make]) => [key, make()]);
      const written = [...put, ...missing];
      if (written.some(([key]) => this.refuses(key))) throw new Error('QuotaExceededError');
      for (const key of remove) records.delete(key);
      for (const [key, value] of written) records.set(key, structuredClone(value));
    },
  };
}

function memoryAddress(hash, page) {
  const visits = [{ hash }];
  let position = 0;
  let onArrival;
  const push = (visit) => visits.splice(++position, Infinity, structuredClone(visit));
  return {
    page,
    read: () => visits[position],
    replace: (visit) => (visits[position] = structuredClone(visit)),
    push,
    listen: (listener) => (onArrival = listener),
    enter(typed) {
      push({ hash: typed });
      onArrival();
    },
    go(by) {
      position += by;
      onArrival();
    },
  };
}

/** A pool whose workers can all be made to die. */
function mortalPool() {
  const deaths = [];
  const watched = (create) => (die) => {
    deaths.push(die);
    return onThisThread(create)(die);
  };
  const wasmUrl = createRequire(`${process.cwd()}/`).resolve('highs/runtime');
  const pool = new Pool(
    watched(createSolverApi),
    2,
    { spawn: watched(() => proverApi), wasmUrl },
    watched(() => workbookApi),
  );
  return { pool, kill: () => deaths.splice(0).forEach((die) => die('killed')) };
}

export const until = (condition) => vi.waitUntil(condition, { interval: 2, timeout: 30_000 });

/** One tab of a browser. */
export async function openTab({ storage = memoryStorage(), hash = '', page = 'https://lab.example/' } = {}) {
  const address = memoryAddress(hash, page);
  const items = new Map();
  const session = {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
  let mortal;
  let isOpen;
  async function start() {
    mortal = mortalPool();
    const own = (isOpen = {});
    // A page that was left does nothing more, whatever its promises still deliver.
    const whileOpen = (method) => (value) => (isOpen === own ? method(value) : new Promise(() => {}));
    tab.lab = await createLab({
      pool: mortal.pool,
      storage: { read: storage.read, write: whileOpen((changes) => storage.write(changes)) },
      address: { ...address, replace: whileOpen(address.replace) },
      session: () => session,
    });
    await Promise.resolve();
  }
  const tab = {
    storage,
    address,
    session,
    get work() {
      return tab.lab.work;
    },
    get stage() {
      return tab.work.stageInView();
    },
    get scene() {
      return tab.stage.useStore.getState();
    },
    get names() {
      return tab.work.useStore.getState().entries.flatMap(({ origin }) => origin.name ?? []);
    },
    get experiments() {
      return tab.work.experiments.useStore.getState().experiments;
    },
    get notices() {
      return tab.lab.notices.useStore.getState().notices;
    },
    killWorkers: () => mortal.kill(),
    load: (...files) =>
      tab.lab.loading.openFiles(files.map(({ name, content }) => new File([content], name))),
    /** Waits for the run on screen, and for files and experiments under way. */
    settled: () =>
      until(() => {
        const { runs = [], goal } = tab.stage.players[tab.scene.tab]?.useStore.getState() ?? {};
        return (
          runs.every(({ status, length }) => status !== 'running' && (!goal || length === 0)) &&
          tab.lab.loading.useStore.getState().loads.length === 0 &&
          tab.work.experiments.useStore.getState().running === undefined
        );
      }),
    async close() {
      await Promise.resolve();
      isOpen = undefined;
      tab.stage.close();
      mortal.kill();
    },
    async reload() {
      await tab.close();
      await start();
    },
  };
  await start();
  return tab;
}
