import { openDB, type IDBPDatabase } from 'idb';
import type { ThreadStore } from './types';
import type { Derivation } from './key-values';
import { keyValueStore } from './key-value-store';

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

const valuesIn = async (range: IDBKeyRange) => (await (await database()).getAll(RECORDS, range)) as string[];

async function derive(derivations: readonly Derivation[]) {
  const { store, done } = (await database()).transaction(RECORDS, 'readwrite');
  // The values are still of use if there is no room to keep them.
  const ignore = () => {};
  done.catch(ignore);
  const sources = await Promise.all(
    derivations.map(({ prefixes }) =>
      Promise.all(prefixes.map((prefix) => store.getAll(startingWith(prefix)) as Promise<string[]>)),
    ),
  );
  return derivations.map(({ key, compute }, index) => {
    const text = compute(...(sources[index] ?? []));
    if (text !== undefined) store.put(text, key).catch(ignore);
    return text;
  });
}

/** Keeps threads in IndexedDB. It is the default. */
export const indexedDbStore = (): ThreadStore =>
  keyValueStore({
    values: async (prefix) => valuesIn(startingWith(prefix)),
    cache: { derive, between: (first, last) => valuesIn(IDBKeyRange.bound(first, last)) },
    async update(key, change, others) {
      const { store, done } = (await database()).transaction(RECORDS, 'readwrite');
      const writing = async () => {
        const changed = change((await store.get(key)) as string | undefined);
        await Promise.all([
          changed !== undefined && store.put(changed, key),
          ...others.map(([otherKey, text]) =>
            text === undefined ? store.delete(otherKey) : store.put(text, otherKey),
          ),
        ]);
      };
      await Promise.all([writing(), done]);
    },
    delete: async (prefix) => (await database()).delete(RECORDS, startingWith(prefix)),
  });
