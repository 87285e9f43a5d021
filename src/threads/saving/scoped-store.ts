import { ChatError, describeThrown } from '../../core/errors';
import { createId } from '../../core/id';
import { keysUnder, readItem, removeDeviceRecords, removeUnder, writeItem } from '../device';
import { keyOf } from '../stores/key-values';
import type { StoreOptions, ThreadStore } from '../stores/types';
import { withLock } from './lock';

const ERASING = keyOf('erasing');

/** The scopes whose erase was interrupted, or is under way. */
export const scopesBeingErased = () =>
  keysUnder(ERASING).map((key) => JSON.parse(key.slice(ERASING.length, -1)) as string);

type Change = (to: ThreadStore, options: StoreOptions) => Promise<void>;

/** A store on a server is erased only if it says how. */
const canErase = (store: ThreadStore) => Boolean(store.clear ?? store.isLocal);

async function clear(store: ThreadStore, options: StoreOptions) {
  if (store.clear || !store.isLocal) return store.clear?.(options);
  const ids: string[] = [];
  let cursor: string | undefined;
  do {
    const page = await store.list({ cursor }, options);
    ids.push(...page.threads.map(({ id }) => id));
    cursor = page.cursor;
  } while (cursor);
  for (const id of ids) await store.remove(id, options);
}

interface StoreHost {
  store: () => ThreadStore;
  /** Whether anything outlives the page. */
  isLasting: boolean;
  onError: (error: ChatError) => void;
}

/** Returns a way to reach one scope of a store. Changes go one at a time, and nothing passes an unfinished erase. */
export function createScopedStores({ store, isLasting, onError }: StoreHost) {
  /** The ids of the erases that localStorage could not note, by scope. They are tried for as long as the page lasts. */
  const unmarked = new Map<string, string>();

  return (options: StoreOptions) => {
    const { scope } = options;
    const marker = keyOf('erasing', scope);
    const reported = new Set<string>();
    const locked = <Result>(work: () => Promise<Result>) =>
      isLasting ? withLock(keyOf(scope), work) : work();

    /** Each kind of failure is reported once, not at every save. */
    function report(thrown: unknown, what = 'Storage failed, so the chat goes on in memory') {
      const isOurs = thrown instanceof ChatError && thrown.code === 'storage';
      const message = isOurs ? thrown.message : `${what}: ${describeThrown(thrown)}`;
      if (!reported.has(message))
        onError(isOurs ? thrown : new ChatError(message, { code: 'storage', cause: thrown }));
      reported.add(message);
    }

    /** The id of the latest erase, while it is unfinished. */
    const pendingErase = () => unmarked.get(scope) ?? (isLasting ? readItem(marker) : undefined);

    /**
     * Takes the lock, and first finishes the erase that is pending now. One that is asked for later is left
     * to its own turn, since writes that it must erase may be waiting in between.
     */
    function afterErase(work?: () => Promise<void>): Promise<void> {
      const id = pendingErase();
      const isPending = () => id !== undefined && pendingErase() === id;
      return locked(async () => {
        if (isPending()) await clear(store(), options);
        if (isPending()) {
          unmarked.delete(scope);
          if (isLasting) removeUnder(marker);
        }
        await work?.();
      });
    }

    const finishErase = () =>
      afterErase().catch((thrown: unknown) =>
        report(thrown, 'The stored threads could not be erased. It will be tried again on the next visit'),
      );

    return {
      scope,
      report,
      finishErase,
      isLocal: () => Boolean(store().isLocal),
      canErase: () => canErase(store()),

      /** Reads never take the lock, so no write waits for one. */
      async read<Result>(request: (from: ThreadStore, options: StoreOptions) => Promise<Result>) {
        if (pendingErase()) await afterErase();
        return request(store(), options);
      },

      change: (request: Change) => afterErase(() => request(store(), options)),

      /** For the last writes of a user who has gone. An erase that has been asked for since covers them too. */
      changeUnlessErasing: (request: Change) =>
        locked(async () => (pendingErase() ? undefined : request(store(), options))),

      /** The marker is written first, so that the next visit can finish the erase if this one does not. */
      erase(): Promise<void> {
        if (isLasting) removeDeviceRecords(scope);
        const id = createId();
        unmarked.delete(scope);
        if (canErase(store()) && !(isLasting && writeItem(marker, id))) unmarked.set(scope, id);
        return finishErase();
      },
    };
  };
}

export type ScopedStore = ReturnType<ReturnType<typeof createScopedStores>>;
