import type { ChatHandle, ChatOptions, ChatState, SendInput } from './types';
import { createConnection } from './connection';
import type { PageContext, SendOptions } from '../contract';
import { createConversation, latestReply, statusOf } from './conversation';
import { guard } from '../dev';
import { toChatError, type ChatError } from '../errors';
import { createGateActions } from '../gates/actions';
import { createPerson, type PersonState } from '../gates/user';
import { restore } from '../history';
import { createLiveEvents } from '../live/live-events';
import type { Message } from '../message';
import { createIncoming } from './incoming';
import { checkUpdate, warnOfStaleParts, withEditDraft } from './message-changes';
import { createMessageQueue } from './message-queue';
import { createLifecycle, type Lifecycle } from './lifecycle';
import { EMPTY_DRAFT } from './draft';
import { mentionsOf } from './mentions';
import { createOptions } from './options';
import { createPaging } from './paging';
import { resumeReply } from './resume-reply';
import { newThreadId } from './thread-id';
import { withWaitingMessages } from './waiting-messages';
import { createStore } from '../store';
import type { ToolAnswer } from '../tools/tool-calls';
import { createRepeatGuard, findTooLong, toUserMessage } from '../user-message';
import { createVisibility } from './visibility';

/** Makes a conversation. It needs neither React nor a DOM, and calls no backend until it is used. */
export function createChat<TurnOptions = unknown>(
  initial: ChatOptions<TurnOptions> = {},
): ChatHandle<TurnOptions> {
  const repeatGuard = createRepeatGuard();
  let addedContext: PageContext | undefined;
  let resuming: AbortController | undefined;
  let reportedIdentity: ChatState['identity'];

  const options = createOptions(initial, () => {
    person.sync();
    visibility.sync();
    store.notify();
  });
  const backend = () => options.get().sendMessage;
  const defaultRecipient = () => options.get().recipient ?? 'assistant';

  const person = createPerson({
    options: options.get,
    publish: publishPerson,
    onLeave(cause, isWithdrawal) {
      conversation.forget();
      lifecycle.leave({ cause, isWithdrawal }, () => options.emit('onReset', cause));
      addedContext = undefined;
      store.set({ editDrafts: {} });
      live.forget();
      connection.release();
    },
    onSignIn() {
      if (backend()?.live) conversation.interrupt();
      connection.restart();
    },
    onNews: (news) => incoming.news(news),
    onError,
  });

  const initialMessages = restore(initial.initialMessages ?? []);
  const store = createStore<ChatState>({
    ...person.initial,
    messages: initialMessages,
    alternatives: [],
    status: statusOf(latestReply(initialMessages)),
    error: undefined,
    threadId: initial.initialThreadId ?? newThreadId(initial.createThreadId),
    ...EMPTY_DRAFT,
    editDrafts: {},
    queue: [],
    queueHold: undefined,
    isOpen: initial.open ?? initial.defaultOpen ?? false,
    unread: 0,
    typing: [],
    recipient: defaultRecipient(),
    hasEarlier: Boolean(initial.loadEarlier) && !person.initial.gate,
    connection: undefined,
    greeting: undefined,
    disclosure: undefined,
  });

  const live = createLiveEvents({ store, threads: () => lifecycle.threads(), defaultRecipient });
  const onMessage = (message: Message) => options.emit('onMessage', message);
  const visibility = createVisibility(
    store,
    () => options.get().open,
    (open) => options.emit('onOpenChange', open),
  );

  const conversation = createConversation({
    store,
    options: options.get,
    sendOptions,
    isHeld: () =>
      !lifecycle.isThreadKnown() || Boolean(backend()?.live && store.get().connection?.state !== 'connected'),
    changeThread: live.changeThread,
    onArrival(message) {
      live.onMessage(message);
      visibility.count(message);
    },
    onMessage,
    onError,
  });

  const paging = createPaging({
    store,
    loader: () => options.get().loadEarlier,
    prepend: (page) => conversation.insert(page, 'start'),
    onError,
  });

  const lifecycle: Lifecycle = createLifecycle({
    store,
    conversation,
    initialThreadId: initial.initialThreadId,
    newThreadId: () => newThreadId(options.get().createThreadId, store.get().threadId),
    refreshGates: person.refresh,
    onPhase: () => connection.update(),
    onNewThread() {
      repeatGuard.reset();
      paging.restart({ reachedStart: true });
    },
    onOpenThread() {
      incoming.noteStoredThread();
      conversation.markSending();
      paging.restart({ reachedStart: false });
      if (!store.get().messages.some(({ status }) => status === 'queued'))
        return void resumeReply(
          { store, conversation, options: options.get, sendOptions },
          (resuming = new AbortController()),
        );
      keepConnection();
      void conversation.sendQueued();
    },
  });

  const queue = createMessageQueue(
    { store, options: options.get, isReady: () => lifecycle.phase() === 'ready', prepare, onError },
    {
      send: (message, turnOptions) => conversation.sendFromQueue(message, turnOptions as TurnOptions),
      claim(id, take) {
        const threads = lifecycle.threads();
        if (threads) threads.claim(id, take);
        else queueMicrotask(() => take(true));
      },
    },
  );

  const incoming = createIncoming({
    store,
    conversation,
    lifecycle,
    live,
    onPush(message) {
      visibility.count(message);
      onMessage(message);
    },
  });

  const connection = createConnection({
    isAllowed: lifecycle.isThreadKnown,
    open: (signal) =>
      backend()?.connect?.({ ...sendOptions(signal), lastPushId: lifecycle.threads()?.lastPushId() }),
    state: () => store.get().connection?.state,
    setStatus(next) {
      store.set({ connection: next });
      if (next?.state !== 'connected') live.onDisconnect();
      conversation.flush();
    },
    receive: incoming.push,
    notify: incoming.notify,
    fail: (thrown) => onError(toChatError(thrown)),
  });
  const keepConnection = () => backend()?.live && connection.keep();

  function onError(error: ChatError) {
    if (error.code === 'invalid-identity') person.dropProof();
    if (options.get().onError) options.emit('onError', error);
    else console.error('[confab]', error);
  }

  function sendOptions(signal: AbortSignal): SendOptions<TurnOptions> {
    const { threadId, identity, consent } = store.get();
    const context = { ...options.get().context, ...addedContext };
    return {
      signal,
      session: person.session(),
      threadId,
      identity,
      consent,
      context: Object.keys(context).length ? context : undefined,
    };
  }

  function publishPerson(next: PersonState) {
    const wasGated = store.get().gate;
    store.set(next);
    paging.sync();
    if (next.gate && !wasGated) conversation.interrupt();
    lifecycle.sync();
    if (next.identity !== reportedIdentity)
      options.emit('onIdentity', (reportedIdentity = next.identity) ?? null);
  }

  /** Before an action that may reach the backend, so that it meets the gates as they stand now. */
  function prepare() {
    person.refresh();
    keepConnection();
  }

  function send(input: SendInput, start: (message: Message) => Promise<void>): Promise<void> {
    prepare();
    const message = toUserMessage(input);
    if (!message) return Promise.resolve();
    const error = findTooLong(message, options.get().maxMessageLength);
    if (!error) return repeatGuard.run(message, () => start(message));
    store.set({
      error,
      ...(!store.get().draft && { draft: message.content, draftMentions: mentionsOf(message) }),
    });
    onError(error);
    return Promise.resolve();
  }

  function sendOrQueue(message: Message, given: TurnOptions | undefined) {
    if (queue.internals.add(message, () => conversation.optionsFor(message.id, given))) return undefined;
    return conversation.send(message, given);
  }

  function stop() {
    conversation.stop();
    queue.internals.hold();
  }

  function answer(callId: string, given: ToolAnswer) {
    prepare();
    void lifecycle.run(() => conversation.answer(callId, given));
  }

  function setDraft(draft: string) {
    const { draft: before, connection: status } = store.get();
    store.set({ draft });
    if (draft && draft !== before && status?.state === 'connected')
      guard('onTyping', () => backend()?.onTyping?.(sendOptions(person.requestSignal())));
  }

  function setMessages(messages: readonly Message[]) {
    conversation.replace(messages);
    paging.restart({ reachedStart: false });
  }

  const getState = withWaitingMessages(store.get, lifecycle);

  return {
    getState,
    subscribe: store.subscribe,
    getOptions: options.get,
    setOptions: options.set,
    addOptions: options.add,
    getSendOptions: sendOptions,
    reportError: onError,
    internals: {
      lifecycle,
      queue: queue.internals,
      thread: {
        getState: store.get,
        writingIds: conversation.writingIds,
        hasBegun: conversation.hasBegun,
        sentWith: conversation.sentWith,
        send: (input, turnOptions) => send(input, (message) => conversation.send(message, turnOptions)),
        retry() {
          prepare();
          return conversation.retry();
        },
        stop,
        show(tree) {
          repeatGuard.reset();
          conversation.setThread(tree);
        },
      },
      core: { store, checkAndSend: send, onMessage, countUnread: visibility.count },
      setInitialMessages: (messages) => lifecycle.setInitialMessages(restore(messages)),
      setDraftFiles: (draftFiles) => store.set({ draftFiles }),
    },
    connect: connection.hold,
    reconnect: connection.restart,
    dispose() {
      lifecycle.cancelWaiting();
      conversation.abandon();
      queue.internals.hold();
      resuming?.abort();
      connection.release();
    },

    send: (input, turnOptions) =>
      send(input, (message) => lifecycle.run(() => sendOrQueue(message, turnOptions), { message })),
    stop() {
      repeatGuard.reset();
      stop();
      // It also stops the turn that a waiting action is going to start.
      if (lifecycle.waitingMessages().length) void lifecycle.run(stop);
    },
    retry() {
      prepare();
      return lifecycle.run(conversation.retry);
    },
    clear() {
      repeatGuard.reset();
      lifecycle.clear();
    },
    setMessages(inputs) {
      const messages = restore(inputs);
      warnOfStaleParts(store.get().messages, inputs);
      repeatGuard.reset();
      // If this waited for a restore, it would overwrite a thread that the caller has never seen.
      if (lifecycle.phase() === 'restoring') setMessages(messages);
      else void lifecycle.run(() => setMessages(messages));
    },
    updateMessage(id, changes) {
      checkUpdate(getState(), id, changes);
      live.updateLocally(id, changes);
    },
    loadEarlier: () => lifecycle.run(paging.load),
    setDraft,
    setEditDraft: (id, text) => store.set({ editDrafts: withEditDraft(store.get().editDrafts, id, text) }),

    setContext: (next) => void (addedContext = next),
    mergeContext: (more) => void (addedContext = { ...addedContext, ...more }),
    addNote: (content) =>
      void lifecycle.run(() => conversation.insert([{ role: 'system', content, hidden: true }], 'end')),

    approveTool: (callId) => answer(callId, { type: 'approve' }),
    declineTool: (callId) => answer(callId, { type: 'decline' }),
    submitTool: (callId, output) => answer(callId, { type: 'submit', output }),

    ...queue.actions,
    ...visibility.actions,
    ...createGateActions({
      store,
      person,
      options: options.get,
      sendOptions,
      keepConnection,
      whenReady: (action) => lifecycle.run(action, { needsGates: true }),
      onConsent: (record) => options.emit('onConsent', record),
      onError,
    }),
  };
}
