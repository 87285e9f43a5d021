import { ChatError, describeThrown } from '../core/errors';
import { isMessage, isNewer, isThread, unreadable } from './stores/records';
import type { StoredMessage, StoredThread, StoreOptions, ThreadChange, ThreadStore } from './stores/types';

export interface Thread {
  thread: StoredThread;
  messages: readonly StoredMessage[];
}

/** What one tab tells the others. */
export type News = { change: ThreadChange } | { removed: string } | { erased: true };

/** `later` on top of `earlier`, as one change. */
function combine(earlier: ThreadChange | undefined, later: ThreadChange): ThreadChange {
  if (!earlier) return later;
  const touched = new Set([...later.removed, ...later.messages.map(({ message }) => message.id)]);
  return {
    thread: { ...earlier.thread, ...later.thread },
    messages: [...earlier.messages.filter(({ message }) => !touched.has(message.id)), ...later.messages],
    removed: [...earlier.removed.filter((id) => !touched.has(id)), ...later.removed],
  };
}

interface ShelfHost {
  store: () => ThreadStore;
  options: StoreOptions;
  /** Other tabs are told of changes, and listened to. */
  isShared: boolean;
  onNews: (news: News) => void;
  onError: (error: ChatError) => void;
}

/** One user's threads in a store. It keeps requests in order, and holds in memory what the store will not take. */
export function openShelf({ store, options, isShared, onNews, onError }: ShelfHost) {
  const unsaved = new Map<string, ThreadChange>();
  const reported = new Set<string>();
  let queue: Promise<unknown> = Promise.resolve();
  const channel =
    isShared && typeof BroadcastChannel !== 'undefined'
      ? new BroadcastChannel(`confab:${options.scope}`)
      : undefined;
  if (channel) channel.onmessage = ({ data }: MessageEvent<string>) => onNews(JSON.parse(data) as News);

  /** Each kind of failure is reported once, not at every save. */
  function report(thrown: unknown) {
    const isOurs = thrown instanceof ChatError && thrown.code === 'storage';
    const message = isOurs
      ? thrown.message
      : `Storage failed, so the chat goes on in memory: ${describeThrown(thrown)}`;
    if (!reported.has(message))
      onError(isOurs ? thrown : new ChatError(message, { code: 'storage', cause: thrown }));
    reported.add(message);
  }

  /** Resolves to nothing when the request fails. */
  function inTurn<Result>(request: () => Promise<Result> | undefined): Promise<Result | undefined> {
    const result = queue.then(request).catch((thrown: unknown) => void report(thrown));
    queue = result;
    return result;
  }

  const tell = (news: News) => channel?.postMessage(JSON.stringify(news));

  /** Changes that pile up behind a slow store go as one. */
  async function writeUnsaved() {
    for (const [id, change] of [...unsaved]) {
      await store().write(change, options);
      if (unsaved.get(id) === change) unsaved.delete(id);
      tell({ change });
    }
  }

  async function readStored(id: string): Promise<Thread | undefined> {
    const found = await store().read(id, options);
    if (!found) return undefined;
    const records = [found.thread, ...found.messages];
    if (!isThread(found.thread) || records.some(isNewer)) throw unreadable(`The thread "${id}"`, records);
    const messages = found.messages.filter(isMessage);
    if (messages.length < found.messages.length) report(unreadable(`A message in the thread "${id}"`, []));
    return { thread: found.thread, messages };
  }

  return {
    report,
    /** Resolves once all that has been asked for is done. */
    settled: () => queue,

    list: (request: { query?: string; cursor?: string }) =>
      inTurn(async () => {
        const { threads, cursor } = await store().list(request, options);
        const faulty = threads.filter((thread) => !isThread(thread));
        if (faulty.length) report(unreadable('A stored thread', faulty));
        return { threads: threads.filter(isThread), cursor };
      }),

    async read(id: string): Promise<Thread | undefined> {
      const held = unsaved.get(id);
      const stored = await inTurn(() => readStored(id));
      return held ? (combine(stored && { ...stored, removed: [] }, held) as Thread) : stored;
    },

    write(change: ThreadChange) {
      unsaved.set(change.thread.id, combine(unsaved.get(change.thread.id), change));
      void inTurn(writeUnsaved);
    },

    /** Resolves to whether the store has let it go. */
    async remove(id: string): Promise<boolean> {
      unsaved.delete(id);
      const done = await inTurn(async () => {
        await store().remove(id, options);
        tell({ removed: id });
        return true;
      });
      return done ?? false;
    },

    erase(tellOthers: boolean) {
      unsaved.clear();
      if (tellOthers) tell({ erased: true });
      void inTurn(() => store().clear?.(options));
    },

    close() {
      if (channel) channel.onmessage = null;
      void queue.then(() => channel?.close());
    },
  };
}

export type Shelf = ReturnType<typeof openShelf>;
