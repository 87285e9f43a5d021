import type { ChatHandle } from '../core/chat/types';
import { createStore } from '../core/store';
import { NO_THREADS } from './thread-list';
import { createThreadStorage } from './thread-storage';
import type { Threads, ThreadsOptions } from './types';

const HIDING_EVENTS = ['pagehide', 'visibilitychange'];

/** Gives a chat its history: a list of threads and, with a `storageKey`, memory across page loads. */
export function createThreads<T>(chat: ChatHandle<T>, options: ThreadsOptions = {}): Threads {
  const { storageKey } = options;
  if (storageKey !== undefined && (typeof storageKey !== 'string' || !storageKey)) {
    throw new TypeError('`storageKey` must be a string that is not empty.');
  }
  const { lifecycle } = chat.internals;
  const state = createStore(NO_THREADS);
  const { storage, opened } = createThreadStorage(chat, state, options);
  const onHide = () => opened()?.onHide();
  for (const name of HIDING_EVENTS) globalThis.addEventListener?.(name, onHide);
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
      for (const name of HIDING_EVENTS) globalThis.removeEventListener?.(name, onHide);
      detach();
      storage.leave();
    },
  };
}
