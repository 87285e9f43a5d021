import { ChatError, describeThrown } from '../../core/errors';
import { keysUnder, readItem, removeDeviceRecords, removeUnder, writeItem } from '../device';
import { keyOf } from '../stores/key-values';
import type { StoreOptions, ThreadStore } from '../stores/types';
import { withLock } from './lock';

const ERASING = keyOf('erasing');

/** The scopes whose erase was interrupted, or is under way. */
export const scopesBeingErased = () =>
  keysUnder(ERASING).map((key) => JSON.parse(key.slice(ERASING.length, -1)) as string);

type Change = (to: ThreadStore, options: StoreOptions) => Promise<void>;

interface StoreHost {
  store: () => ThreadStore;
  /** Whether anything outlives the page. */
  isLasting: boolean;
  onError: (error: ChatError) => void;
}

/** Returns a way to reach one scope of a store. Changes go one at a time, and nothing passes an unfinished erase. */
export function createScopedStores({ store, isLasting, onError }: StoreHost) {
  /** The erases that localStorage could not take a note of. They are tried for as long as the page lasts. */
  const unmarked = new Set<string>();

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

    const isMarked = () => isLasting && readItem(marker) !== undefined;
    const isErasing = () => unmarked.has(scope) || isMarked();

    async function clearIfErasing() {
      if (!isErasing()) return;
      await store().clear?.(options);
      unmarked.delete(scope);
      if (isMarked()) removeUnder(marker);
    }

    const finishErase = () =>
      locked(clearIfErasing).catch((thrown: unknown) =>
        report(thrown, 'The stored threads could not be erased. It will be tried again on the next visit'),
      );

    return {
      scope,
      report,
      finishErase,
      isLocal: () => Boolean(store().isLocal),
      canErase: () => Boolean(store().clear),

      /** Reads never take the lock, so no write waits for one. */
      async read<Result>(request: (from: ThreadStore, options: StoreOptions) => Promise<Result>) {
        if (isErasing()) await locked(clearIfErasing);
        return request(store(), options);
      },

      change: (request: Change) =>
        locked(async () => {
          if (isErasing()) await clearIfErasing();
          await request(store(), options);
        }),

      /** For the last writes of a user who has gone. An erase that has been asked for since covers them too. */
      changeUnlessErasing: (request: Change) =>
        locked(async () => (isErasing() ? undefined : request(store(), options))),

      /** The marker is written first, so that the next visit can finish the erase if this one does not. */
      erase(): Promise<void> {
        if (isLasting) removeDeviceRecords(scope);
        if (store().clear && !(isLasting && writeItem(marker, '1'))) unmarked.add(scope);
        return finishErase();
      },
    };
  };
}

export type ScopedStore = ReturnType<ReturnType<typeof createScopedStores>>;
