import { createStore, promisifyRequest } from 'idb-keyval';

export type Records = ReadonlyMap<string, unknown>;

export interface Changes {
  put: Records;
  /** Written only if nothing is stored under their key. */
  ensure: ReadonlyMap<string, () => unknown>;
  remove: readonly string[];
}

/** Records by key, shared by all of the app's tabs. Calls happen in order. */
export interface Storage {
  /** In one transaction, reads everything and removes the keys that `unusedAmong` names. */
  read(unusedAmong: (records: Records) => string[]): Promise<Records>;
  /** Puts and removes in one transaction. What `ensure` finds missing follows in another. */
  write(changes: Changes): Promise<void>;
}

/** Counts again, since a newer record may have been written in the meantime. */
async function putMissing(store: IDBObjectStore, records: Changes['ensure']): Promise<void> {
  const putting = Array.from(records, async ([key, make]) => {
    if ((await promisifyRequest(store.count(key))) === 0) store.put(make(), key);
  });
  await Promise.all(putting);
}

export function browserStorage(): Storage {
  const database = createStore('setcover-lab', 'workspace');

  /** Any error in `act`, synchronous or not, aborts the transaction. */
  async function transact<T>(act: (store: IDBObjectStore) => Promise<T>): Promise<T> {
    return database('readwrite', async (store) => {
      const { transaction } = store;
      const acting = act(store).catch((error: unknown) => {
        if (!transaction.error) transaction.abort();
        throw error;
      });
      const [result] = await Promise.all([acting, promisifyRequest(transaction)]);
      return result;
    });
  }

  return {
    read: (unusedAmong) =>
      transact(async (store) => {
        const [keys, values] = await Promise.all([
          promisifyRequest(store.getAllKeys()),
          promisifyRequest<unknown[]>(store.getAll()),
        ]);
        const records = new Map(keys.map((key, index) => [String(key), values[index]]));
        for (const key of unusedAmong(records)) store.delete(key);
        return records;
      }),
    async write({ put, ensure, remove }) {
      const counts = await transact(async (store) => {
        for (const key of remove) store.delete(key);
        for (const [key, value] of put) store.put(value, key);
        const counting = Array.from(ensure.keys(), (key) => promisifyRequest(store.count(key)));
        // Commit before the counts arrive, so that the write completes even if the page is closed.
        store.transaction.commit();
        return Promise.all(counting);
      });
      if (counts.includes(0)) await transact((store) => putMissing(store, ensure));
    },
  };
}
