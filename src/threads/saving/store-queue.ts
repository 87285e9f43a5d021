import { isMessage } from '../stores/records';
import type { StoreOptions, ThreadStore } from '../stores/types';
import { combine, withBranches, withoutEdits } from './changes';
import { continuedReplies } from './continued-replies';
import type { Change } from './edits';
import type { ScopedStore } from './scoped-store';

const FIRST_RETRY_MS = 500;
const LONGEST_RETRY_MS = 30_000;
const MAX_RETRIES = 10;

interface QueueHost {
  store: ScopedStore;
  /** No write starts before this resolves. */
  after?: Promise<unknown>;
  onWritten: (change: Change) => void;
}

/** Writes changes in order. Those that pile up behind a slow store go as one, and those that fail are tried again. */
export function createStoreQueue({ store, after, onWritten }: QueueHost) {
  const waiting = new Map<string, Change>();
  let writing: Change | undefined;
  let last: Promise<unknown> = after ?? Promise.resolve();
  /** Callers of `whenSaved`, by thread id. */
  const listeners = new Set<{ id: string; resolve: () => void }>();
  let retries = 0;
  let retryTimer: ReturnType<typeof setTimeout> | undefined;
  let isClosed = false;

  /** All of a thread's changes that the store has not confirmed. */
  function unsaved(id: string): Change | undefined {
    const [first, next] = [writing?.thread.id === id ? writing : undefined, waiting.get(id)];
    return next ? combine(first, next) : first;
  }

  function tellListeners() {
    for (const listener of listeners) {
      if (unsaved(listener.id)) continue;
      listeners.delete(listener);
      listener.resolve();
    }
  }

  function retryLater() {
    if (isClosed || retryTimer || retries >= MAX_RETRIES) return;
    retryTimer = setTimeout(writeWaiting, Math.min(FIRST_RETRY_MS * 2 ** retries++, LONGEST_RETRY_MS));
  }

  function failed(thrown: unknown) {
    store.report(thrown);
    retryLater();
  }

  /** The thread's stored messages. If they cannot be read, what needs them waits and the rest of `writing` goes. */
  async function readStored(id: string, from: ThreadStore, options: StoreOptions) {
    try {
      return (await from.read(id, options))?.messages.filter(isMessage) ?? [];
    } catch (thrown) {
      if (!writing) return [];
      const { edits, continuedIds, ...rest } = writing;
      const held = { thread: { id }, messages: continuedReplies(writing), removed: [], edits, continuedIds };
      const next = waiting.get(id);
      waiting.set(id, next ? combine(held, next) : held);
      writing = { ...rest, messages: rest.messages.filter((record) => !held.messages.includes(record)) };
      failed(thrown);
      return [];
    }
  }

  /** Call it with the lock. The change is taken only then, as its thread may have been deleted meanwhile. */
  async function writeThread(id: string, to: ThreadStore, options: StoreOptions) {
    writing = waiting.get(id);
    waiting.delete(id);
    try {
      const stored = writing?.edits?.length || writing?.continuedIds ? await readStored(id, to, options) : [];
      const change = writing && withBranches(writing, stored);
      if (change) await to.write(withoutEdits(change, stored), options);
      const written = writing && change;
      writing = undefined;
      if (written) onWritten(written);
    } catch (thrown) {
      const change = unsaved(id);
      writing = undefined;
      if (change) waiting.set(id, change);
      failed(thrown);
    }
    tellListeners();
  }

  let isScheduled = false;
  function writeWaiting() {
    clearTimeout(retryTimer);
    retryTimer = undefined;
    if (isScheduled) return;
    isScheduled = true;
    last = last.then(async () => {
      isScheduled = false;
      for (const id of [...waiting.keys()])
        await store
          .change(async (to, options) => (isClosed ? undefined : writeThread(id, to, options)))
          .catch(failed);
    });
  }

  function drop(id: string) {
    waiting.delete(id);
    if (writing?.thread.id === id) writing = undefined;
  }

  const unsavedIds = () => [...new Set([...(writing ? [writing.thread.id] : []), ...waiting.keys()])];

  return {
    unsaved,
    allUnsaved: () => unsavedIds().flatMap((id) => unsaved(id) ?? []),

    write(change: Change) {
      waiting.set(change.thread.id, combine(waiting.get(change.thread.id), change));
      retries = 0;
      writeWaiting();
    },

    /** Resolves to whether the store has let the thread go. */
    remove(id: string): Promise<boolean> {
      drop(id);
      const isRemoved = last
        .then(() => store.change((to, options) => to.remove(id, options)))
        .then(
          () => true,
          (thrown: unknown) => (store.report(thrown), false),
        );
      last = isRemoved.then(tellListeners);
      return isRemoved;
    },

    /** Resolves once the store holds every change to the thread, which may be never. */
    whenSaved: (id: string) =>
      new Promise<void>((resolve) => (unsaved(id) ? listeners.add({ id, resolve }) : resolve())),

    /** Tries what is unsaved now, and resolves once the store has answered. */
    async flush() {
      writeWaiting();
      await last;
    },

    /** Tries what is unsaved once more. It asks for the lock at once, so no later erase or write can get ahead. */
    close() {
      isClosed = true;
      clearTimeout(retryTimer);
      async function writeAll(to: ThreadStore, options: StoreOptions) {
        for (const id of [...waiting.keys()]) await writeThread(id, to, options);
      }
      const closing = after
        ? after.then(() => store.changeUnlessErasing(writeAll))
        : store.changeUnlessErasing(writeAll);
      last = Promise.all([last, closing]);
    },
    discard: () => unsavedIds().forEach(drop),
  };
}
