import type { UserStorage } from '../core/chat/thread-storage';
import type { ChatHandle } from '../core/chat/types';
import type { PushedMessage } from '../core/contract';
import { holds } from '../core/live/tree';
import type { Store } from '../core/store';
import { followCurrentThread, interrupted } from './current-thread';
import { createDeletion } from './deletion';
import { createDrafts, NEW_THREAD } from './drafts';
import { exportThread, replyExportCode } from './export';
import { changeClosedThreads } from './incoming/closed-threads';
import { adoptEarlyEdits } from './incoming/early-edits';
import type { TabNews } from './incoming/other-tabs';
import { createPushes } from './incoming/pushes';
import { pageMemoryOf } from './page-memory';
import { createClaims } from './queue-claims';
import type { Change } from './saving/edits';
import { copyView, moveThreads, replayJournals } from './saving/recover';
import type { ScopedStore } from './saving/scoped-store';
import { openUserStore } from './saving/user-store';
import { restoreModel } from './stored-model';
import { withoutQueue } from './stored-queue';
import { createThreadList } from './thread-list';
import type { ThreadsActions, ThreadsState } from './types';
import { openView } from './view-state';

const MAX_TITLE_LENGTH = 200;
/** How many threads are read in search of a message, when the server has not named its thread. */
const MAX_SEARCHED = 10;

interface UserThreadsHost<T> {
  chat: ChatHandle<T>;
  state: Store<ThreadsState>;
  store: ScopedStore;
  /** The scope that the same person used on a first visit. */
  firstVisit: ScopedStore | undefined;
  /** Missing if nothing outlives the page. */
  tabId: string | undefined;
  /** The removal of a guest's thread, which this user has taken along. */
  handingOver: Promise<unknown> | undefined;
  onErased: () => void;
}

/** One user's threads, from the moment that they are past the gates until they go. */
export function openUserThreads<T>({
  chat,
  state,
  store,
  firstVisit,
  tabId,
  handingOver,
  onErased,
}: UserThreadsHost<T>) {
  const { lifecycle, thread: open } = chat.internals;
  const controller = new AbortController();
  const { signal } = controller;
  const deviceScope = tabId && store.scope;
  const memory = pageMemoryOf(chat.internals, store.scope);
  const stored = openUserStore({ store, tabId, after: handingOver, onNews });
  const { reader, whenSaved } = stored;
  const list = createThreadList(state, reader, signal);
  const current = followCurrentThread(open, { ...stored, save: saveOpenThread });
  const { tracker } = current;
  const view = openView(deviceScope, store.report);
  const drafts = createDrafts({ internals: chat.internals, view, files: memory.files });
  const openThreadId = () => open.getState().threadId;
  const pushes = createPushes({
    scope: deviceScope,
    signal,
    reader,
    openThreadId,
    save,
    whenSaved,
    saveOpenThread: keepOpenThread,
  });
  /** The threads in which something was said in this visit. */
  const usedIds = new Set<string>();
  let recovered: Promise<unknown> | undefined;
  let listed: Promise<unknown> | undefined;
  if (firstVisit) copyView(firstVisit, view);

  function save(change: Change) {
    stored.write(change);
    list.apply(change.thread);
  }

  function saveOpenThread(change: Change) {
    const { id, title } = change.thread;
    usedIds.add(id);
    // A thread that is stored again, as after signing in, keeps the name that it had.
    save(
      title === undefined
        ? change
        : { ...change, thread: { ...change.thread, title: memory.titles.get(id) ?? title } },
    );
  }

  const markRead = (id: string) => save({ thread: { id, unread: false }, messages: [], removed: [] });
  /** A thread that the host names comes back under that name, so it has its own draft before it is stored. */
  const isUnnamed = (id: string) =>
    id === openThreadId() && !tracker.isSaved() && id !== chat.getOptions().initialThreadId;
  const draftKey = (id?: string) => (!id || isUnnamed(id) ? NEW_THREAD : id);

  function note() {
    const phase = lifecycle.phase();
    if (signal.aborted) return;
    if (phase !== 'restoring') tracker.note(open.getState());
    if (phase === 'ready' && tracker.isSaved() && drafts.key() !== openThreadId())
      drafts.rename(openThreadId());
    drafts.note();
    pushes.noteUse(open.getState());
    state.set({ isRestoring: phase === 'restoring' });
  }

  function keepOpenThread() {
    tracker.keep();
    note();
  }

  function hide(id: string) {
    const wasOpen = openThreadId() === id;
    if (wasOpen) lifecycle.newThread();
    list.remove(id);
    return { wasOpen, restoreDraft: drafts.remove(id) };
  }

  function followRemoval(id: string) {
    hide(id);
    // Stopping a reply here saves its thread again.
    if (stored.isUnsaved(id)) void stored.remove(id, { tellOthers: false });
  }

  function onNews(news: TabNews) {
    if ('erased' in news) return onErased();
    if (signal.aborted) return;
    if ('removed' in news) return void lifecycle.run(() => followRemoval(news.removed));
    const { id, unread } = news.change.thread;
    if (news.seeksWriter) return current.shareWriting(id);
    list.apply(news.change.thread);
    current.merge(adoptEarlyEdits(chat, news.change, tracker.hasWritten));
    if (unread && id === openThreadId()) markRead(id);
  }

  async function recover() {
    const target = { reader, save, whenSaved, signal };
    await replayJournals(store.scope, target);
    if (firstVisit) await Promise.resolve(handingOver).then(() => moveThreads(firstVisit, target));
  }

  /** A page that sent a message of the queue and then closed may have told no other tab. If so, this shows it. */
  async function isStillWaiting(id: string) {
    await replayJournals(store.scope, { reader, save, whenSaved, signal });
    const isWaiting = await reader.read(openThreadId(), signal, (found, failure) => {
      if (!found?.messages.some(({ message }) => message.id === id)) return !failure;
      const messages = found.messages.map((record) => ({ ...record, ...interrupted(record) }));
      if (!holds(open.getState(), id)) current.merge({ thread: found.thread, messages, removed: [] });
      return false;
    });
    return isWaiting === true;
  }

  function restorePanel() {
    const { isOpen } = view.place();
    const { defaultOpen, open: isControlledOpen } = chat.getOptions();
    if (isOpen) chat.open();
    // A panel that is open for no such reason was opened by the user, just now.
    else if (isOpen === false && (defaultOpen || isControlledOpen)) chat.close();
  }

  function saveNow() {
    tracker.flush();
    stored.writeJournal();
  }

  function stop() {
    pushes.leave();
    current.stop();
    controller.abort();
    const title = list.titleOf(openThreadId());
    if (title) memory.titles.set(openThreadId(), title);
  }

  const storage = {
    lastThreadId: view.place().threadId,
    lastPushId: pushes.lastId,
    receive: pushes.receive,
    claim: createClaims({
      scope: deviceScope,
      signal,
      isStillWaiting,
      whenSaved: () => whenSaved(openThreadId()),
    }),
    change: changeClosedThreads(reader, signal, save),
    async likelyThreads(messageId) {
      await listed;
      const id = pushes.threadOf(messageId);
      return id ? [id] : list.newestIdsBut(openThreadId()).slice(0, MAX_SEARCHED);
    },
    switchDraft: (id) => drafts.switchTo(draftKey(id)),
    carryDraft: (id) => drafts.carryTo(draftKey(id)),

    start(hasBegun) {
      for (const listener of [restoreModel(chat, view), note])
        signal.addEventListener('abort', chat.subscribe(listener));
      recovered = recover();
      listed = list.start();
      if (hasBegun || memory.titles.has(openThreadId())) tracker.markChanged();
      else restorePanel();
    },

    async read(id, wanted, onRead) {
      await recovered;
      await reader.read(id, wanted, (thread) => {
        if (thread?.thread.unread) markRead(id);
        onRead(thread && current.toContent(thread));
      });
    },

    async holdsElsewhere(messages: readonly PushedMessage[]) {
      await listed;
      const otherId = messages[0]?.threadId ?? list.newestIdsBut(openThreadId())[0];
      if (!otherId || otherId === openThreadId()) return false;
      const ids = new Set(messages.map(({ id }) => id));
      const other = await reader.read(otherId, signal, (thread) => thread);
      return Boolean(other?.messages.some(({ message }) => ids.has(message.id)));
    },

    close() {
      stop();
      drafts.putAway();
      stored.close();
    },
  } satisfies Partial<UserStorage>;

  const actions = {
    ...createDeletion({
      ...{ state, signal, reader, hide },
      isListed: (id) => list.titleOf(id) !== undefined,
      save(change) {
        save(change);
        current.merge(change);
      },
      remove: stored.remove,
      reopen: async (id) => void (tracker.isSaved() || (await lifecycle.openThread(id))),
    }),
    renameThread(id, given) {
      const title = given.replace(/\s+/g, ' ').trim().slice(0, MAX_TITLE_LENGTH);
      if (title && list.titleOf(id) !== undefined) save({ thread: { id, title }, messages: [], removed: [] });
    },
    search: list.search,
    loadMore: async () => void (state.get().hasMore && (await list.loadMore())),
    async exportThread(id, format, names) {
      tracker.flush();
      const [thread] = await Promise.all([
        reader.read(id, signal, (thread) => thread),
        format === 'markdown' && replyExportCode.load().catch(chat.reportError),
      ]);
      if (!thread || signal.aborted) return undefined;
      return exportThread({ ...thread, messages: withoutQueue(thread.messages) }, format, names);
    },
  } satisfies Partial<ThreadsActions>;

  return {
    scope: store.scope,
    storage,
    actions,
    stored,

    saveNow,
    onFocus: () => pushes.noteUse(open.getState(), { hasFocus: true }),
    onPageHide() {
      saveNow();
      pushes.leave();
    },

    async flush() {
      if (!signal.aborted) tracker.flush();
      await recovered;
      await stored.flush();
    },

    /** What the guest wrote just now is theirs. What was here before may not be. */
    handOver() {
      stop();
      const id = openThreadId();
      const isUsed = usedIds.has(id);
      const draft = drafts.takeOut(isUsed);
      const removal = isUsed ? stored.remove(id, { tellOthers: false }) : undefined;
      stored.close();
      return { removal, taken: { ...draft, keepsThread: isUsed || !tracker.isSaved() } };
    },
  };
}

export type UserThreads = ReturnType<typeof openUserThreads>;
