import type { ChatHandle } from '../core/chat/types';
import { createStore } from '../core/store';
import { NO_THREADS } from './thread-list';
import { createThreadStorage } from './thread-storage';
import type { Threads, ThreadsOptions } from './types';

/** Gives a chat its history: a list of threads and, with a `storageKey`, memory across page loads. */
export function createThreads<T>(chat: ChatHandle<T>, options: ThreadsOptions = {}): Threads {
  const { storageKey } = options;
  if (storageKey !== undefined && (typeof storageKey !== 'string' || !storageKey)) {
    throw new TypeError('`storageKey` must be a string that is not empty.');
  }
  const { lifecycle } = chat.internals;
  const state = createStore(NO_THREADS);
  const { storage, opened } = createThreadStorage(chat, state, options);
  const listeners = Object.entries({
    // A hidden page may be discarded with no further word.
    visibilitychange: () => opened()?.saveNow(),
    pagehide: () => opened()?.onPageHide(),
    focus: () => opened()?.onFocus(),
  });
  for (const [name, listener] of listeners) globalThis.addEventListener?.(name, listener);
  const detach = lifecycle.attach(storage);
  const actions = () => opened()?.actions;

  return {
    getState: state.get,
    subscribe: state.subscribe,
    newThread: lifecycle.newThread,
    openThread: lifecycle.openThread,
    renameThread: (id, title) => actions()?.renameThread(id, title),
    deleteThread: (id) => lifecycle.run(() => actions()?.deleteThread(id)),
    undoDelete: () => lifecycle.run(() => actions()?.undoDelete()),
    search: async (query) => actions()?.search(query),
    loadMore: async () => actions()?.loadMore(),
    exportThread: async (id, format, names) => actions()?.exportThread(id, format, names),
    flush: async () => opened()?.flush(),
    dispose() {
      for (const [name, listener] of listeners) globalThis.removeEventListener?.(name, listener);
      detach();
      storage.leave();
    },
  };
}
