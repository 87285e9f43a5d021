import type { ChatHandle, ChatOptions, ChatState } from './types';
import { createConnection } from './connection';
import type { PageContext, SendOptions } from '../contract';
import { createConversation, latestReply, statusOf } from './conversation';
import { toChatError, type ChatError } from '../errors';
import { createGateActions } from '../gates/actions';
import { createPerson, type PersonState } from '../gates/user';
import { restore } from '../history';
import { createId } from '../id';
import type { Message } from '../message';
import { createOptions } from './options';
import { createPaging } from './paging';
import { createStore } from '../store';
import { createRepeatGuard, findTooLong, toUserMessage } from '../user-message';
import { createVisibility } from './visibility';

/** Makes a conversation. It needs neither React nor a DOM, and calls no backend until it is used. */
export function createChat<TurnOptions = unknown>(
  initial: ChatOptions<TurnOptions> = {},
): ChatHandle<TurnOptions> {
  const onceATick = createRepeatGuard();
  let addedContext: PageContext | undefined;
  let reportedIdentity: ChatState['identity'];

  const options = createOptions(initial, () => {
    person.sync();
    visibility.sync();
    store.notify();
  });
  const backend = () => options.get().sendMessage;

  const person = createPerson({
    options: options.get,
    publish: publishPerson,
    wipe(cause) {
      options.emit('onReset', cause);
      addedContext = undefined;
      clear({ draft: '', greeting: undefined, disclosure: undefined });
      connection.release();
    },
    renewed() {
      if (backend()?.live) conversation.stop();
      connection.restart();
    },
    onNews({ greeting = store.get().greeting, disclosure = store.get().disclosure, messages = [] }) {
      conversation.insert(messages, 'start');
      store.set({ greeting, disclosure });
    },
    onError,
  });

  const initialMessages = restore(initial.initialMessages ?? []);
  const store = createStore<ChatState>({
    ...person.initial,
    messages: initialMessages,
    alternatives: [],
    status: statusOf(latestReply(initialMessages)),
    error: undefined,
    threadId: createId(),
    draft: '',
    isOpen: initial.open ?? initial.defaultOpen ?? false,
    unread: 0,
    hasEarlier: Boolean(initial.loadEarlier) && !person.initial.gate,
    connection: undefined,
    greeting: undefined,
    disclosure: undefined,
  });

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
      Boolean(store.get().gate || (backend()?.live && store.get().connection?.state !== 'connected')),
    onArrival: visibility.count,
    onMessage,
    onError,
  });

  const paging = createPaging({
    store,
    loader: () => options.get().loadEarlier,
    prepend: (page) => conversation.insert(page, 'start'),
    onError,
  });

  const connection = createConnection({
    isAllowed: () => !store.get().gate,
    open: (signal) => backend()?.connect?.(sendOptions(signal)),
    state: () => store.get().connection?.state,
    setStatus(next) {
      store.set({ connection: next });
      conversation.flush();
    },
    receive(input) {
      for (const message of conversation.insert([input], 'end')) {
        visibility.count(message);
        onMessage(message);
      }
    },
    fail: (thrown) => onError(toChatError(thrown)),
  });
  const keepConnection = () => backend()?.live && connection.keep();

  function onError(error: ChatError) {
    if (error.code === 'invalid-identity') person.doubt();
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
    if (next.gate && !wasGated) conversation.stop();
    if (next.gate !== wasGated) connection.restart();
    conversation.flush();
    if (next.identity !== reportedIdentity)
      options.emit('onIdentity', (reportedIdentity = next.identity) ?? null);
  }

  function clear(also?: Partial<ChatState>) {
    onceATick.reset();
    conversation.replace([], { threadId: createId(), unread: 0, ...also });
    paging.setReachedStart(true);
  }

  /** Wraps an action that may reach the backend, so that it meets the gates as they stand now. */
  const gated =
    <Args extends unknown[], Result>(action: (...args: Args) => Result) =>
    (...args: Args) => {
      person.sync();
      keepConnection();
      return action(...args);
    };

  return {
    getState: store.get,
    subscribe: store.subscribe,
    getOptions: options.get,
    setOptions: options.set,
    addOptions: options.add,
    getSendOptions: sendOptions,
    reportError: onError,
    setThread(thread) {
      onceATick.reset();
      conversation.setThread(thread);
    },
    connect: connection.hold,
    reconnect: connection.restart,
    dispose() {
      conversation.abandon();
      connection.release();
    },

    send: gated((input, turnOptions) => {
      const message = toUserMessage(input);
      if (!message) return Promise.resolve();
      const error = findTooLong(message, options.get().maxMessageLength);
      if (!error) return onceATick.run(message, () => conversation.send(message, turnOptions));
      store.set({ error, draft: store.get().draft || message.content });
      onError(error);
      return Promise.resolve();
    }),
    stop() {
      onceATick.reset();
      conversation.stop();
    },
    retry: gated(conversation.retry),
    clear: () => clear(),
    setMessages(messages) {
      onceATick.reset();
      conversation.replace(messages);
      paging.setReachedStart(false);
    },
    loadEarlier: paging.load,
    setDraft: (draft) => store.set({ draft }),

    setContext: (next) => void (addedContext = next),
    mergeContext: (more) => void (addedContext = { ...addedContext, ...more }),
    addNote: (content) => void conversation.insert([{ role: 'system', content, hidden: true }], 'end'),

    approveTool: gated((callId) => conversation.answer(callId, { type: 'approve' })),
    declineTool: gated((callId) => conversation.answer(callId, { type: 'decline' })),
    submitTool: gated((callId, output) => conversation.answer(callId, { type: 'submit', output })),

    ...visibility.actions,
    ...createGateActions({
      store,
      person,
      options: options.get,
      sendOptions,
      keepConnection,
      onConsent: (record) => options.emit('onConsent', record),
      onError,
    }),
  };
}
