import { openDB, type IDBPDatabase } from 'idb';
import type { ThreadStore } from './types';
import { keyValueStore } from './key-value';

const DATABASE = 'confab';
const RECORDS = 'records';

let opening: Promise<IDBPDatabase> | undefined;

function database(): Promise<IDBPDatabase> {
  const forget = () => void (opening = undefined);
  opening ??= openDB(DATABASE, 1, {
    upgrade: (db) => void db.createObjectStore(RECORDS),
    // Another tab is upgrading or deleting the database, and must not be kept waiting.
    blocking(_from, _to, { target }) {
      (target as IDBDatabase).close();
      forget();
    },
    terminated: forget,
  }).catch((error: unknown) => {
    forget();
    throw error;
  });
  return opening;
}

const startingWith = (prefix: string) => IDBKeyRange.bound(prefix, `${prefix}\uffff`);

/** Keeps threads in IndexedDB. It is the default. */
export const indexedDbStore = (): ThreadStore =>
  keyValueStore({
    values: async (prefix) => (await (await database()).getAll(RECORDS, startingWith(prefix))) as string[],
    async update(key, change, others) {
      const { store, done } = (await database()).transaction(RECORDS, 'readwrite');
      const writing = async () => {
        const changed = change((await store.get(key)) as string | undefined);
        await Promise.all([
          store.put(changed, key),
          ...others.map(([otherKey, text]) =>
            text === undefined ? store.delete(otherKey) : store.put(text, otherKey),
          ),
        ]);
      };
      await Promise.all([writing(), done]);
    },
    delete: async (prefix) => (await database()).delete(RECORDS, startingWith(prefix)),
  });
