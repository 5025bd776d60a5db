import { createStore, promisifyRequest } from 'idb-keyval';

export type Records = ReadonlyMap<string, unknown>;

export interface Changes {
  put: Records;
  /** Written only if nothing is stored under their key. */
  ensure: ReadonlyMap<string, () => unknown>;
  remove: readonly string[];
}

/** Records by key, shared by all of the app's tabs. Each call is one transaction, and they happen in order. */
export interface Storage {
  /** Reads everything, and removes the keys that `unusedAmong` names. */
  read(unusedAmong: (records: Records) => string[]): Promise<Records>;
  write(changes: Changes): Promise<void>;
}

export function browserStorage(): Storage {
  const database = createStore('setcover-lab', 'workspace');

  /** What `act` throws, at once or in a later request's turn, undoes the whole transaction. */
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
    write: ({ put, ensure, remove }) =>
      transact(async (store) => {
        for (const key of remove) store.delete(key);
        for (const [key, value] of put) store.put(value, key);
        const ensuring = Array.from(ensure, async ([key, make]) => {
          if ((await promisifyRequest(store.count(key))) === 0) store.put(make(), key);
        });
        if (ensuring.length > 0) await Promise.all(ensuring);
        // From here on the browser finishes the write even if the page is closed.
        store.transaction.commit();
      }),
  };
}
