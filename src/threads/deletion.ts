import type { Store } from '../core/store';
import type { Thread } from './saving/changes';
import type { Reader } from './saving/reader';
import type { ThreadChange } from './stores/types';
import { treeOf } from './tree';
import type { ThreadsState } from './types';

interface Hidden {
  wasOpen: boolean;
  restoreDraft: () => void;
}

interface DeletionHost {
  state: Store<ThreadsState>;
  signal: AbortSignal;
  reader: Reader;
  /** Takes the thread off the screen and the list. */
  hide: (id: string) => Hidden;
  isListed: (id: string) => boolean;
  remove: (id: string) => Promise<boolean>;
  save: (change: ThreadChange) => void;
  /** Opens a thread that has come back, unless the user has started another. */
  reopen: (id: string) => Promise<void>;
}

/** A push can start the thread again before it is brought back. What has come since then goes last. */
function restoring({ thread, messages }: Thread, since: Thread | undefined): ThreadChange {
  if (!since) return { thread, messages, removed: [] };
  const lastId = treeOf({ thread, messages }).messages.at(-1)?.id ?? null;
  const later = since.messages.map((record) => ({ ...record, parentId: record.parentId ?? lastId }));
  return { thread: { ...since.thread, title: thread.title }, messages: [...messages, ...later], removed: [] };
}

/** A thread is deleted from the store at once and kept in memory, so that closing the tab cannot undo it. */
export function createDeletion({ state, signal, reader, ...host }: DeletionHost) {
  let last: (Thread & Hidden) | undefined;

  async function undoDelete() {
    if (!last) return;
    const deleted = last;
    const { id } = deleted.thread;
    last = undefined;
    deleted.restoreDraft();
    state.set({ deleted: undefined });
    if (host.isListed(id)) await reader.read(id, signal, (since) => host.save(restoring(deleted, since)));
    else host.save(restoring(deleted, undefined));
    if (deleted.wasOpen && !signal.aborted) await host.reopen(id);
  }

  async function deleteThread(id: string) {
    const hidden = host.hide(id);
    // Not cancelled when the user leaves: the thread must still go.
    const thread = await reader.read(id, new AbortController().signal, (found) => found);
    last = thread && { ...thread, ...hidden };
    const isGone = await host.remove(id);
    if (signal.aborted) return;
    if (thread && !isGone) return undoDelete();
    state.set({ deleted: thread && { id, title: thread.thread.title, updatedAt: thread.thread.updatedAt } });
  }

  return { deleteThread, undoDelete };
}
