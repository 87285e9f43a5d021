import type { ChatHandle } from '../core/chat/types';
import { identityOptions, nameOf, wantsForm } from '../core/gates/user';
import type { ResetCause } from '../core/gates/types';
import { createStore } from '../core/store';
import { openDesk, type Desk } from './user-threads';
import { indexedDbStore } from './stores/indexed-db';
import { memoryStore } from './stores/web-storage';
import type { Threads, ThreadsOptions, ThreadsState } from './types';
import { storedScopes } from './view-state';

const EMPTY: ThreadsState = {
  threads: [],
  query: '',
  isLoading: false,
  isRestoring: false,
  hasMore: false,
  deleted: undefined,
};

/** Gives a chat its history: a list of threads and, with a `storageKey`, memory across page loads. */
export function createThreads<T>(chat: ChatHandle<T>, options: ThreadsOptions = {}): Threads {
  const { storageKey } = options;
  if (storageKey !== undefined && (typeof storageKey !== 'string' || !storageKey)) {
    throw new TypeError('`storageKey` must be a string that is not empty.');
  }
  const defaultStore = storageKey ? indexedDbStore() : memoryStore();
  const state = createStore(EMPTY);
  const firstThreadId = chat.getState().threadId;
  let desk: Desk | undefined;
  let deskOwner: string | undefined;
  /** Between a reset and its end, the chat still shows the person who is leaving. */
  let isResetting = false;

  const signedIn = () => nameOf(identityOptions(chat.getOptions())?.user ?? undefined);

  const scopeOf = (owner: string | { claimed?: string } | undefined) =>
    JSON.stringify([storageKey ?? '', owner ?? null]);

  function deskAt(scope: string): Desk {
    const isLasting = Boolean(storageKey ?? options.threadStore);
    return openDesk({ chat, state, scope, isLasting, store: () => options.threadStore ?? defaultStore });
  }

  function close(how: Parameters<Desk['close']>[0]) {
    const closing = desk;
    desk = undefined;
    closing?.close(how);
    state.set(EMPTY);
  }

  /** Whether the chat holds more than it was given to start with. */
  function hasBegun(): boolean {
    const { messages, threadId } = chat.getState();
    const given = threadId === firstThreadId ? (chat.getOptions().initialMessages?.length ?? 0) : 0;
    return messages.slice(given).some(({ role }) => role === 'user');
  }

  function sync() {
    if (isResetting) return;
    const { gate, identity } = chat.getState();
    if (gate) return desk && close('save');
    // The option has changed, and the state is about to.
    if (signedIn() !== undefined && !identity) return;
    if (desk && signedIn() !== deskOwner) {
      // Someone has signed in. What they wrote just now is theirs; what was here before may not be.
      const handsOver = desk.isUsed();
      close(handsOver ? 'hand-over' : 'save');
      if (!handsOver && hasBegun()) chat.clear();
    }
    if (desk) return desk.note();
    deskOwner = signedIn();
    desk = deskAt(
      scopeOf(wantsForm(identityOptions(chat.getOptions())) ? { claimed: nameOf(identity) } : deskOwner),
    );
    void desk.start(hasBegun());
  }

  /** A form's answers do not outlive the page. Before it is filled in again, any of its users may be the one who is leaving. */
  function eraseClaimed() {
    if (!wantsForm(identityOptions(chat.getOptions()))) return;
    const prefix = scopeOf({ claimed: '' }).slice(0, -'"}]'.length);
    for (const scope of storedScopes()) if (scope.startsWith(prefix)) deskAt(scope).close('erase');
  }

  function onReset(cause: ResetCause) {
    if (cause === 'reset' && !isResetting && !desk) {
      eraseClaimed();
      desk = deskAt(scopeOf(signedIn()));
    }
    isResetting = true;
    close(cause === 'reset' ? 'erase' : 'save');
    queueMicrotask(() => {
      isResetting = false;
      if (isFollowing) sync();
    });
  }

  const layer = chat.addOptions({ onReset });

  const flush = async () => desk?.flush();
  // A hidden page may be discarded with no further word.
  const onHide = () => void flush();
  globalThis.addEventListener?.('pagehide', onHide);
  globalThis.addEventListener?.('visibilitychange', onHide);
  const unsubscribe = chat.subscribe(sync);
  let isFollowing = true;
  sync();

  return {
    getState: state.get,
    subscribe: state.subscribe,
    newThread: () => (desk ? desk.actions.newThread() : chat.clear()),
    openThread: async (id) => desk?.actions.openThread(id),
    renameThread: (id, title) => desk?.actions.renameThread(id, title),
    deleteThread: async (id) => desk?.actions.deleteThread(id),
    undoDelete: async () => desk?.actions.undoDelete(),
    search: async (query) => desk?.actions.search(query),
    loadMore: async () => desk?.actions.loadMore(),
    exportThread: async (id, format, names) => desk?.actions.exportThread(id, format, names),
    flush,
    dispose() {
      isFollowing = false;
      unsubscribe();
      layer.remove();
      globalThis.removeEventListener?.('pagehide', onHide);
      globalThis.removeEventListener?.('visibilitychange', onHide);
      close('save');
    },
  };
}
