import type { ResetCause } from '../gates/types';
import type { Message } from '../message';
import type { Store } from '../store';
import { createActionQueue } from './action-queue';
import type { Conversation } from './conversation';
import { EMPTY_DRAFT, returnToDraft } from './draft';
import { asEdited } from './message-queue';
import type { Phase, ThreadContent, ThreadStorage, UserStorage } from './thread-storage';
import type { ChatState } from './types';

/** A slow erase holds up actions for this long. Writes go on waiting for it. */
const ERASE_WAIT_MS = 5_000;

interface LifecycleHost {
  store: Store<ChatState>;
  conversation: Conversation;
  /** While this thread is shown, it is restored in place of the one that was open last. */
  initialThreadId: string | undefined;
  newThreadId: () => string;
  refreshGates: () => void;
  onPhase: () => void;
  onNewThread: () => void;
  /** A stored thread is now shown. */
  onOpenThread: () => void;
}

/** Decides which thread is open, and when an action may run. docs/architecture.md has the drawing. */
export function createLifecycle({ store, conversation, ...host }: LifecycleHost) {
  let phase: Phase = store.get().gate ? 'gated' : 'ready';
  let storage: ThreadStorage | undefined;
  let threads: UserStorage | undefined;
  /** How many components are about to attach storage, or have. */
  let expecting = 0;
  /** Set once a thread has been opened or started on purpose. A restore must not undo that. */
  let isThreadChosen = false;
  let initialIds = new Set(store.get().messages.map(({ id }) => id));
  /** Cancels what the current phase is waiting for. */
  let step = new AbortController();

  const queue = createActionQueue(
    ({ needsGates }) => phase === 'ready' || (phase === 'gated' && !needsGates),
    store.notify,
  );

  const isUsers = ({ id, role }: Message) => role === 'user' && !initialIds.has(id);
  const isSent = (message: Message) => isUsers(message) && message.status !== 'queued';
  const mayRestore = () => !isThreadChosen && !store.get().messages.some(isSent) && !store.get().queue.length;
  /** What was added while a gate was shut. It moves to the thread that is restored. */
  const heldMessages = () =>
    store
      .get()
      .messages.filter(({ id, status, hidden }) => !initialIds.has(id) && (status === 'queued' || hidden));
  const unfiledMessages = () => [...(phase === 'restoring' ? heldMessages() : []), ...queue.messages()];

  /** Changes the phase without telling anyone, so that the state can be made to match it first. */
  function setPhase(next: Phase): AbortSignal {
    step.abort();
    step = new AbortController();
    phase = next;
    return step.signal;
  }

  function announce() {
    host.onPhase();
    // Storage must see this thread before a waiting action replaces it.
    if (!queue.isEmpty()) store.notify();
    queue.runWaiting();
    conversation.flush();
    store.notify();
  }

  function enter(next: Phase) {
    if (next === phase) return;
    setPhase(next);
    announce();
  }

  function startThread(changes?: Partial<ChatState>) {
    conversation.replace([], { threadId: host.newThreadId(), unread: 0, queue: [], ...changes });
    host.onNewThread();
  }

  function showThread(thread: ThreadContent, held: readonly Message[] = []) {
    isThreadChosen = true;
    conversation.stopWriting();
    conversation.setThread({ ...thread, messages: [...thread.messages, ...held] });
    host.onOpenThread();
  }

  /** What was waiting to be sent goes back to the draft. */
  function cancelWaiting() {
    const unsent = queue.messages();
    queue.cancelAll();
    store.set(returnToDraft(unsent, store.get()));
  }

  /** What waits for a thread that will now not be read must not run in the one that is shown. */
  const abandonSwitch = () => phase === 'switching' && cancelWaiting();

  function closeThreads() {
    abandonSwitch();
    const closing = threads;
    threads = undefined;
    closing?.close();
  }

  function openThreads(opened: UserStorage) {
    const signal = setPhase('restoring');
    threads = opened;
    const wantedId =
      store.get().threadId === host.initialThreadId ? host.initialThreadId : opened.lastThreadId;
    const id = mayRestore() ? wantedId : undefined;
    opened.start(store.get().messages.some(isUsers) || store.get().queue.length > 0);
    store.set(opened.carryDraft(id ?? store.get().threadId));
    if (signal.aborted) return;
    if (id === undefined) return enter('ready');
    announce();
    void opened.read(id, signal, (thread) => {
      if (thread && mayRestore()) showThread(thread, heldMessages());
      if (!signal.aborted) enter('ready');
    });
  }

  function handOver(guest: UserStorage) {
    abandonSwitch();
    setPhase('restoring');
    threads = undefined;
    const { keepsThread, ...draft } = guest.handOver();
    if (keepsThread) return store.set(draft);
    isThreadChosen = false;
    startThread(draft);
  }

  /** Moves to the phase that the gates, the user and the storage call for. */
  function sync() {
    if (phase === 'erasing') return;
    if (store.get().gate) {
      closeThreads();
      return enter('gated');
    }
    if (threads && !threads.isCurrentUser()) handOver(threads);
    if (threads) return;
    if (storage) openThreads(storage.open());
    else enter(expecting && mayRestore() ? 'restoring' : 'ready');
  }

  /** Choosing a thread need not wait for another to be read, unless something is waiting for that one. */
  function chooseThread<Result>(action: () => Result | Promise<Result>) {
    const isReading = phase === 'restoring' || phase === 'switching';
    const isAwaited = !queue.isEmpty() || unfiledMessages().length > 0;
    return isReading && threads && !isAwaited ? Promise.resolve(action()) : queue.add(action);
  }

  function newThread(draft: 'switchDraft' | 'carryDraft') {
    conversation.stopWriting();
    isThreadChosen = true;
    if (threads) {
      conversation.leaveWaiting();
      setPhase('ready');
    }
    // With no threads to keep it in, the queue goes back to the draft.
    startThread(threads?.[draft]() ?? returnToDraft(asEdited(store.get().queue), store.get()));
    announce();
  }

  async function openThread(id: string) {
    const opened = threads;
    const isShown = id === store.get().threadId;
    if (!opened || (isShown && phase === 'ready')) return;
    const signal = setPhase(isShown ? 'ready' : 'switching');
    store.set(opened.switchDraft(id));
    announce();
    if (isShown) return;
    await opened.read(id, signal, (thread) => {
      if (thread) showThread(thread);
      // What was written for that thread must not go to the one that is still shown.
      else if (queue.messages().length) return newThread('carryDraft');
      else store.set(opened.switchDraft(store.get().threadId));
      if (!signal.aborted) enter('ready');
    });
  }

  function finishErasing(erasing: Promise<void>, signal: AbortSignal) {
    const finish = () => {
      clearTimeout(timer);
      // With storage closed, this tab has heard nothing of a withdrawal in another.
      if (!signal.aborted) host.refreshGates();
      if (signal.aborted) return;
      setPhase('gated');
      sync();
      announce();
    };
    const timer = setTimeout(finish, ERASE_WAIT_MS);
    void erasing.then(finish);
  }

  function putAway(changes?: Partial<ChatState>) {
    queue.cancelAll();
    isThreadChosen = false;
    startThread({ ...EMPTY_DRAFT, ...changes });
  }

  return {
    phase: () => phase,
    /** The connection may be open, and a turn may start. */
    isThreadKnown: () => phase === 'ready' || phase === 'switching',
    threads: () => threads,
    sync,
    run: queue.add,
    waitingMessages: queue.messages,
    unfiledMessages,
    cancelWaiting,
    putAway,

    clear: () => void chooseThread(() => newThread('carryDraft')),
    newThread: () => void chooseThread(() => newThread('switchDraft')),
    openThread: (id: string) => chooseThread(() => openThread(id)),

    /** Gives an empty chat what it starts with. A restore may replace it. */
    setInitialMessages(messages: readonly Message[]) {
      initialIds = new Set(messages.map(({ id }) => id));
      conversation.replace(messages);
    },

    /** The user has gone. `notify` runs once their storage is closed. Call `sync` when the next user is known. */
    leave({ cause, isWithdrawal }: { cause: ResetCause; isWithdrawal: boolean }, notify: () => void) {
      const signal = setPhase('erasing');
      closeThreads();
      const erasing = cause === 'reset' ? storage?.erase({ isWithdrawal }) : storage?.leave();
      notify();
      putAway({ greeting: undefined, disclosure: undefined });
      host.onPhase();
      if (erasing) finishErasing(erasing, signal);
      else setPhase('gated');
    },

    expectStorage() {
      expecting++;
      if (phase === 'ready' && !storage && mayRestore()) setPhase('restoring');
      return () => {
        expecting--;
        // React calls this while no subscriber may be told of a change.
        queueMicrotask(sync);
      };
    },

    attach(next: ThreadStorage) {
      closeThreads();
      storage = next;
      sync();
      return () => {
        if (storage !== next) return;
        storage = undefined;
        closeThreads();
        sync();
      };
    },
  };
}

export type Lifecycle = ReturnType<typeof createLifecycle>;
