import type { ChatHandle } from '../core/chat/types';
import type { Store } from '../core/store';
import { followCurrentThread } from './current-thread';
import { exportThread } from './export';
import { createListing } from './thread-list';
import { resumeReply } from './resume';
import { openShelf, type News, type Thread } from './store-queue';
import type { ThreadsActions, ThreadsState } from './types';
import type { ThreadChange, ThreadStore } from './stores/types';
import { eraseView, openView, type View } from './view-state';

const MAX_TITLE_LENGTH = 200;

interface DeskHost<T> {
  chat: ChatHandle<T>;
  state: Store<ThreadsState>;
  store: () => ThreadStore;
  scope: string;
  /** Whether anything outlives the page. */
  isLasting: boolean;
}

/** One user's threads, from the moment that they are past the gates until they go. */
export function openDesk<T>({ chat, state, store, scope, isLasting }: DeskHost<T>) {
  const controller = new AbortController();
  const { signal } = controller;
  // Taken now, so that a save that is still under way never goes out as the next user.
  const options = { ...chat.getSendOptions(new AbortController().signal), scope };
  const shelf = openShelf({ store, options, isShared: isLasting, onNews, onError: chat.reportError });
  const listing = createListing(state, shelf, signal);
  const current = followCurrentThread(chat, save);
  const saved = isLasting ? openView(scope, shelf.report) : undefined;
  let view: View = saved?.initial ?? { drafts: {} };
  let trash: (Thread & { wasCurrent: boolean }) | undefined;
  /** The user has sent something here. */
  let isUsed = false;
  let isErasedElsewhere = false;
  /** The latest request to open a thread. An earlier one that answers later is dropped. */
  let opening: object | undefined;

  function save(change: ThreadChange) {
    isUsed = true;
    shelf.write(change);
    listing.apply(change.thread);
  }

  const draftKey = () => (current.isSaved() ? chat.getState().threadId : '');

  function noteView() {
    const { draft, isOpen } = chat.getState();
    const key = draftKey();
    if (key === (view.threadId ?? '') && isOpen === view.isOpen && draft === (view.drafts[key] ?? '')) return;
    // A new thread that has just been stored takes its draft along.
    const drafts = { ...view.drafts, ...(!view.threadId && !opening && { '': '' }), [key]: draft };
    view = {
      threadId: key || undefined,
      isOpen,
      drafts: Object.fromEntries(Object.entries(drafts).filter(([, text]) => text)),
    };
    saved?.save(view);
  }

  /** Runs `change`, which shows another thread, and brings out the draft that was left there. */
  function withDraft(change: () => void) {
    // What was typed while the last thread was still being read stays.
    const typed = state.get().isRestoring && chat.getState().draft;
    const { drafts } = view;
    opening = {};
    change();
    chat.setDraft(typed || (drafts[draftKey()] ?? ''));
    noteView();
    opening = undefined;
  }

  async function open(id: string, isStillWanted = () => true) {
    const request = (opening = {});
    const thread = await shelf.read(id);
    if (signal.aborted || opening !== request) return;
    opening = undefined;
    if (!thread || !isStillWanted()) return;
    withDraft(() => current.open(thread));
    void (chat.getState().messages.at(-1)?.status === 'queued' ? chat.retry() : resumeReply(chat, signal));
  }

  /** Saves a thread that began before this desk opened. If it was stored and renamed, it keeps its name. */
  async function catchUp() {
    const earlier = shelf.read(chat.getState().threadId);
    current.catchUp();
    const { id, title } = (await earlier)?.thread ?? {};
    if (id && title && !signal.aborted) actions.renameThread(id, title);
  }

  function forget(id: string) {
    if (chat.getState().threadId === id) withDraft(chat.clear);
    listing.remove(id);
    view = { ...view, drafts: Object.fromEntries(Object.entries(view.drafts).filter(([key]) => key !== id)) };
    saved?.save(view);
  }

  function onNews(news: News) {
    if ('erased' in news) {
      isErasedElsewhere = true;
      chat.reset();
    } else if ('removed' in news) {
      // Stopping a reply here may save it again, so the store is asked once more.
      const wasWriting = chat.getState().threadId === news.removed && chat.getState().status !== 'idle';
      forget(news.removed);
      if (wasWriting) void shelf.remove(news.removed);
    } else {
      listing.apply(news.change.thread);
      current.merge(news.change);
    }
  }

  const actions: ThreadsActions = {
    newThread: () => withDraft(chat.clear),
    async openThread(id) {
      if (id === chat.getState().threadId) opening = undefined;
      else await open(id);
    },
    renameThread(id, given) {
      const title = given.replace(/\s+/g, ' ').trim().slice(0, MAX_TITLE_LENGTH);
      if (title && state.get().threads.some((thread) => thread.id === id))
        save({ thread: { id, title }, messages: [], removed: [] });
    },
    async deleteThread(id) {
      const wasCurrent = chat.getState().threadId === id;
      forget(id);
      // Deleted at once and kept in memory, so that closing the tab cannot undo it.
      const thread = await shelf.read(id);
      trash = thread && { ...thread, wasCurrent };
      const isGone = await shelf.remove(id);
      if (signal.aborted) return;
      if (thread && !isGone) await actions.undoDelete();
      else
        state.set({
          deleted: thread && { id, title: thread.thread.title, updatedAt: thread.thread.updatedAt },
        });
    },
    async undoDelete() {
      if (!trash) return;
      const { thread, messages, wasCurrent } = trash;
      trash = undefined;
      save({ thread, messages, removed: [] });
      state.set({ deleted: undefined });
      if (wasCurrent && !current.isSaved()) await open(thread.id);
    },
    search: listing.search,
    loadMore: async () => void (state.get().hasMore && (await listing.loadMore())),
    async exportThread(id, format, names) {
      current.flush();
      const thread = await shelf.read(id);
      return thread && exportThread(thread, format, names);
    },
  };

  return {
    actions,
    isUsed: () => isUsed,

    /** Returns to where the user was, unless they have already begun something else. */
    async start(hasBegun: boolean) {
      const { threadId, isOpen, drafts } = view;
      const listed = listing.loadMore();
      state.set({ isRestoring: Boolean(threadId) && !hasBegun });
      if (hasBegun) void catchUp();
      else if (isOpen) chat.open();
      // A panel that is open for no such reason was opened by the user, just now.
      else if (isOpen === false && (chat.getOptions().defaultOpen || chat.getOptions().open)) chat.close();
      if (!hasBegun && threadId) {
        await open(threadId, () => !isUsed);
        if (!signal.aborted) state.set({ isRestoring: false });
      }
      // The draft of a new thread, or of one that has gone.
      if (!signal.aborted && !isUsed && !chat.getState().draft && !current.isSaved())
        chat.setDraft(drafts[threadId ?? ''] ?? '');
      await listed;
    },

    note() {
      current.note();
      if (!state.get().isRestoring) noteView();
    },

    async flush() {
      current.flush();
      await shelf.settled();
    },

    /** `hand-over` also takes the current thread out, for the user who has just signed in. */
    close(how: 'save' | 'erase' | 'hand-over') {
      if (how === 'save') current.flush();
      if (how === 'hand-over') void shelf.remove(chat.getState().threadId);
      if (how === 'erase') shelf.erase(!isErasedElsewhere);
      if (how !== 'save' && isLasting) eraseView(scope);
      controller.abort();
      current.stop();
      shelf.close();
    },
  };
}

export type Desk = ReturnType<typeof openDesk>;
