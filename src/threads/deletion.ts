import type { Store } from '../core/store';
import type { Thread } from './saving/changes';
import type { Reader } from './saving/reader';
import type { ThreadChange } from './stores/types';
import type { ThreadsState } from './types';

interface DeletionHost {
  state: Store<ThreadsState>;
  signal: AbortSignal;
  reader: Reader;
  /** Takes the thread off the screen and the list. Returns whether it was open. */
  hide: (id: string) => boolean;
  remove: (id: string) => Promise<boolean>;
  save: (change: ThreadChange) => void;
  /** Opens a thread that has come back, unless the user has started another. */
  reopen: (id: string) => Promise<void>;
}

/** A thread is deleted from the store at once and kept in memory, so that closing the tab cannot undo it. */
export function createDeletion({ state, signal, reader, ...host }: DeletionHost) {
  let last: (Thread & { wasOpen: boolean }) | undefined;

  async function undoDelete() {
    if (!last) return;
    const { thread, messages, wasOpen } = last;
    last = undefined;
    host.save({ thread, messages, removed: [] });
    state.set({ deleted: undefined });
    if (wasOpen) await host.reopen(thread.id);
  }

  async function deleteThread(id: string) {
    const wasOpen = host.hide(id);
    // Not cancelled when the user leaves: the thread must still go.
    const thread = await reader.read(id, new AbortController().signal, (found) => found);
    last = thread && { ...thread, wasOpen };
    const isGone = await host.remove(id);
    if (signal.aborted) return;
    if (thread && !isGone) return undoDelete();
    state.set({ deleted: thread && { id, title: thread.thread.title, updatedAt: thread.thread.updatedAt } });
  }

  return { deleteThread, undoDelete };
}
