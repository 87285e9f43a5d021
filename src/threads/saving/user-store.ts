import { openChannel, type TabNews } from '../incoming/other-tabs';
import { combine } from './changes';
import type { Change } from './edits';
import { createJournal } from './journal';
import { createReader } from './reader';
import type { ScopedStore } from './scoped-store';
import { createStoreQueue } from './store-queue';

interface UserStoreHost {
  store: ScopedStore;
  /** Missing if nothing outlives the page, and so no other tab is told. */
  tabId: string | undefined;
  after?: Promise<unknown>;
  onNews: (news: TabNews) => void;
}

/** Joins the writes, the reads, the journal and the other tabs of one user. */
export function openUserStore({ store, tabId, after, onNews }: UserStoreHost) {
  const queue = createStoreQueue({ store, after, onWritten });
  const reader = createReader(store, queue.unsaved);
  const journal = tabId ? createJournal(store.scope, queue.allUnsaved) : undefined;
  const channel = tabId ? openChannel(store.scope, tabId, hear) : undefined;
  /** The threads that this tab has changed. */
  const changedIds = new Set<string>();

  function onWritten(change: Change) {
    journal?.update();
    channel?.tell({ change });
  }

  /** This tab's unsaved edits will be stored after `change`, so they stay on top of it. */
  function withOwnEdits(change: Change): Change {
    const { id } = change.thread;
    const ids = new Set(change.messages.map(({ message }) => message.id));
    for (const edit of change.edits ?? []) ids.add(edit.id);
    const edits = queue.unsaved(id)?.edits?.filter((edit) => ids.has(edit.id));
    return edits ? combine(change, { thread: { id }, messages: [], removed: [], edits }) : change;
  }

  function hear(told: TabNews) {
    const news = 'change' in told ? { ...told, change: withOwnEdits(told.change) } : told;
    if ('change' in news) reader.noteChange(news.change);
    if ('removed' in news) reader.noteRemoval(news.removed);
    onNews(news);
  }

  async function remove(id: string, { tellOthers = true } = {}): Promise<boolean> {
    reader.noteRemoval(id);
    const removing = queue.remove(id);
    journal?.update();
    const isRemoved = await removing;
    if (isRemoved && tellOthers) channel?.tell({ removed: id });
    return isRemoved;
  }

  return {
    reader,
    remove,
    isUnsaved: (id: string) => Boolean(queue.unsaved(id)),
    whenSaved: queue.whenSaved,
    flush: queue.flush,
    writeJournal: () => journal?.write(),

    write(change: Change) {
      changedIds.add(change.thread.id);
      reader.noteChange(change);
      queue.write(change);
    },

    /** Asks whether another tab is writing in the thread. One that is answers with `share`. */
    seekWriter: (id: string) =>
      channel?.tell({ change: { thread: { id }, messages: [], removed: [] }, seeksWriter: true }),
    /** Tells the other tabs, and stores nothing. */
    share: (change: Change) => channel?.tell({ change }),

    /** Tries once more to store what is unsaved. The journal keeps it in case that fails. */
    close() {
      journal?.write();
      queue.close();
    },
    /** Stops hearing other tabs, once they have been told of the last write. */
    disconnect: () => void queue.flush().then(channel?.close),
    discard: queue.discard,

    /** Another tab has erased the scope. A write from this one may have landed after that. */
    async undoOwnWrites() {
      if (store.canErase()) await Promise.all([...changedIds].map((id) => remove(id, { tellOthers: false })));
    },
  };
}
