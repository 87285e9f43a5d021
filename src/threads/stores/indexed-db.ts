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

/** A transaction that reads holds up those that write, so a scan takes this many records in each. */
const SCAN_BATCH = 1_000;

async function scan(prefix: string, visit: (key: string, text: string) => void, signal: AbortSignal) {
  const db = await database();
  async function readBatch(after: string) {
    const range = IDBKeyRange.bound(after, `${prefix}\uffff`, true);
    const { store } = db.transaction(RECORDS);
    return Promise.all([store.getAllKeys(range, SCAN_BATCH), store.getAll(range, SCAN_BATCH)]) as Promise<
      [string[], string[]]
    >;
  }

  let next: ReturnType<typeof readBatch> | undefined = readBatch(prefix);
  while (next) {
    const [keys, texts]: [string[], string[]] = await next;
    signal.throwIfAborted();
    // The database reads the next batch while this one is searched.
    next = keys.length === SCAN_BATCH ? readBatch(keys[SCAN_BATCH - 1] ?? '') : undefined;
    keys.forEach((key, index) => visit(key, texts[index] ?? ''));
  }
}

/** Keeps threads in IndexedDB. It is the default. */
export const indexedDbStore = (): ThreadStore =>
  keyValueStore({
    values: async (prefix) => (await (await database()).getAll(RECORDS, startingWith(prefix))) as string[],
    scan,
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
