import { isWriting } from './is-writing';
import { keptBranches } from './kept-branches';
import { findReplaced } from './replaced-message';
import type { ChatState, ChatStatus } from './types';
import type { SendMessage } from '../contract';
import { isUnsent, keptForRetry, restore, withFeedbackOf } from '../history';
import { createDeliveries, type DeliveriesHost } from '../live/deliveries';
import { createSparedTurns } from '../live/spared-turns';
import type { Message, MessageInput } from '../message';
import { toMessage } from '../to-message';
import type { ToolAnswer } from '../tools/tool-calls';
import { createTurn, type Turn, type TurnHost } from '../turn/turn';
import { createTurnOptions } from '../turn/turn-options';

interface ConversationHost<TurnOptions> extends Omit<DeliveriesHost<TurnOptions>, 'turnOptions'> {
  /** A gate is shut, the thread is not yet known, or the connection that turns travel over is down. */
  isHeld: () => boolean;
}

export function statusOf(reply: Message | undefined): ChatStatus {
  if (reply?.status === 'streaming') return reply.parts.length ? 'streaming' : 'waiting';
  return reply?.status === 'paused' || reply?.status === 'error' ? reply.status : 'idle';
}

/** The answer to the last user message, if there is one. */
export function latestReply(messages: readonly Message[]): Message | undefined {
  const last = messages.findLast(({ role }) => role !== 'system');
  return last?.role === 'assistant' ? last : undefined;
}

/** Whether `retry` is for this message: it is the latest reply, or it failed to reach a person. */
export const isRetryTarget = (messages: readonly Message[], { id, role, status }: Partial<Message>) =>
  id !== undefined && (isUnsent({ role, status }) || latestReply(messages)?.id === id);

const isQueued = ({ status }: Message) => status === 'queued';
const withStatus = ({ error, ...message }: Message, status: Message['status']) => ({ ...message, status });

/** Owns the list of messages, and the one turn that may be live in it. */
export function createConversation<TurnOptions>({ store, ...host }: ConversationHost<TurnOptions>) {
  let turn: Turn<TurnOptions> | undefined;
  const turnOptions = createTurnOptions(() => host.options().turnOptions);
  const deliveries = createDeliveries({ ...host, store, turnOptions: turnOptions.resolve }, flush);
  /** The ids of the messages that are queued again after a failure. `onMessage` has heard of them. */
  const retried = new Set<string>();
  const begunIds = new Set<string>();
  /** Resolves the `send` of each queued message. */
  const waiting: (() => void)[] = [];
  const messages = () => store.get().messages;
  const isForPerson = () => store.get().recipient === 'person';

  function replaced(reply: Message): readonly Message[] {
    const index = messages().findLastIndex(({ id }) => id === reply.id);
    const shown = messages()[index];
    if (!shown) return messages();
    const next = [...messages()];
    next[index] = withFeedbackOf(shown, reply);
    return next;
  }

  const turnHost: TurnHost<TurnOptions> = {
    options: host.options,
    sendOptions: host.sendOptions,
    onError: host.onError,
    messages,
    publish: (reply) =>
      store.set({
        messages: replaced(reply),
        ...(turn?.replyId === reply.id && { status: statusOf(reply) }),
      }),
    paused(reply) {
      host.onArrival(reply);
      queueMicrotask(flush);
    },
    ended(reply, error) {
      if (turn?.replyId === reply.id) turn = undefined;
      spared.noteEnd(store.get().threadId, reply);
      const isDeferred = reply.finishReason === 'deferred' && !reply.parts.length && !error;
      const next = isDeferred ? messages().filter(({ id }) => id !== reply.id) : replaced(reply);
      store.set({ messages: next, ...(!turn && { status: statusOf(reply), error }) });
      queueMicrotask(flush);
      if (isDeferred) return;
      if (reply.status !== 'stopped') host.onArrival(reply);
      if (error) host.onError(error);
      host.onMessage(reply);
    },
  };

  const spared = createSparedTurns(turnHost);

  /** A turn for `reply`, with the options of the last question in `before`. */
  function turnFor(reply: Message, before: readonly Message[], replay?: SendMessage) {
    const question = before.findLast(({ role, status }) => role === 'user' && status !== 'queued');
    return createTurn(turnHost, reply, () => turnOptions.resolve(question?.id), replay);
  }

  /** The live turn. A paused reply that was restored gets one when it is first needed. */
  function liveTurn() {
    const reply = turn ? undefined : latestReply(messages());
    if (reply?.status === 'paused' && !deliveries.ids().includes(reply.id)) turn = turnFor(reply, messages());
    return turn;
  }

  /** A callback may send as the turn ends, so this goes on until none is left. */
  function endTurns(how: 'stop' | 'supersede') {
    for (let tries = 0; liveTurn() && tries < 3; tries++) turn?.[how]();
  }

  function begin(
    before: readonly Message[],
    kept?: Partial<Message>,
    alternatives = store.get().alternatives,
    replaces = findReplaced(before, alternatives),
  ): Promise<void> {
    const reply = toMessage({ role: 'assistant', content: '', ...kept, status: 'streaming' });
    const next = turnFor(reply, before);
    begunIds.add(reply.id);
    turn = next;
    next.start(replaces);
    store.set({ messages: [...before, reply], alternatives, status: statusOf(reply), error: undefined });
    return next.endedOrPaused;
  }

  /** Starts one turn for `added` and for every message that was waiting. */
  function dispatch(...added: Message[]): Promise<void> {
    const cutShort = turn?.replyId;
    if (turn && spared.take(turn, store.get().threadId)) turn = undefined;
    endTurns('supersede');
    deliveries.stopReplies();
    const sent: Message[] = [];
    const before = [...messages(), ...added]
      // A reply that gave way before it had said anything is only clutter.
      .filter(({ id, parts }) => id !== cutShort || parts.length > 0)
      .map((message) => {
        // The turn carries the whole history, and so what failed to reach a person too.
        if (isUnsent(message)) return withStatus(message, 'complete');
        if (!isQueued(message)) return message;
        sent.push({ ...message, status: 'complete' });
        return sent.at(-1) as Message;
      });
    const endedOrPaused = begin(before);
    void endedOrPaused.then(releaseWaiting());
    announce(sent);
    return endedOrPaused;
  }

  /** Sends `added`, after every message that was waiting, to a person. Those that there is no room for wait on. */
  function deliver(...added: Message[]) {
    if (!isWriting(store.get())) endTurns('supersede');
    const all = [...messages(), ...added];
    const queued = all.filter(isQueued);
    const going = new Set(queued.slice(0, deliveries.room()));
    const next = all.map((message) => (going.has(message) ? withStatus(message, 'sending') : message));
    const sent = next.filter((message, index) => message !== all[index]);
    const ended = Promise.all(sent.map(({ id }) => deliveries.start(id, next)));
    if (sent.length === queued.length) void ended.then(releaseWaiting());
    store.set({
      messages: next,
      ...(!turn && { status: 'idle' }),
      ...(added.length > 0 && { error: undefined }),
    });
    announce(sent);
  }

  function announce(sent: readonly Message[]) {
    for (const message of sent) if (!retried.delete(message.id)) host.onMessage(message);
  }

  /** Takes the senders that are waiting, and returns the way to let them go on. */
  function releaseWaiting() {
    const senders = waiting.splice(0);
    return () => senders.forEach((resolve) => resolve());
  }

  /** Sends what was held back, once nothing holds it. For the assistant, a reply that is being written does. */
  function flush() {
    if (!waiting.length || host.isHeld()) return;
    if (isForPerson()) deliver();
    else if (!isWriting(store.get())) void dispatch();
  }

  const sendQueued = () => new Promise<void>((resolve) => (waiting.push(resolve), flush()));

  function send(message: Message, options?: TurnOptions): Promise<void> {
    const queued: Message = { ...message, status: 'queued' };
    turnOptions.remember(message.id, options);
    if (!host.isHeld() && !isForPerson()) return dispatch(queued);
    return new Promise((resolve) => {
      waiting.push(resolve);
      if (host.isHeld()) store.set({ messages: [...messages(), queued] });
      else deliver(queued);
    });
  }

  function queueUnsent() {
    for (const { id } of messages().filter(isUnsent)) retried.add(id);
    const next = messages().map((message) => (isUnsent(message) ? withStatus(message, 'queued') : message));
    store.set({ messages: next, ...(store.get().status !== 'error' && { error: undefined }) });
  }

  function stop() {
    spared.discardAll();
    deliveries.stopReplies();
    liveTurn()?.stop();
  }

  /** Shows `next`, which adds to the shown messages. Other versions of the first message stay beside it. */
  function extend(next: readonly Message[]) {
    const [first] = messages();
    const parentId = next[next.findIndex(({ id }) => id === first?.id) - 1]?.id;
    const { alternatives } = store.get();
    store.set({
      messages: next,
      alternatives: parentId
        ? alternatives.map((node) => (node.parentId === null ? { ...node, parentId } : node))
        : alternatives,
    });
  }

  return {
    flush,
    sendQueued,
    sentWith: turnOptions.given,
    markSending: deliveries.markRunning,

    send,

    /** Remembers `given`, and returns the options that a turn for the message `id` would have now. */
    optionsFor(id: string, given?: TurnOptions) {
      turnOptions.remember(id, given);
      return turnOptions.resolve(id);
    },

    /** `options` are for this turn alone: a retry takes the defaults of its own time, as for any message. */
    async sendFromQueue(message: Message, options?: TurnOptions) {
      const given = turnOptions.given(message.id);
      await send(message, options);
      if (options) turnOptions.remember(message.id, given ?? ({} as TurnOptions));
    },

    retry(): Promise<void> {
      if (messages().some(isUnsent)) queueUnsent();
      if (messages().some(isQueued)) return sendQueued();
      if (liveTurn() || store.get().gate || !messages().some(({ role }) => role === 'user'))
        return Promise.resolve();
      const reply = latestReply(messages());
      const isBroken = ['error', 'stopped', 'interrupted'].includes(reply?.status ?? '');
      // A person is not asked for their answer again.
      if (isForPerson() && !isBroken) return Promise.resolve();
      deliveries.stopReplies();
      const kept = reply && keptForRetry(reply);
      const carried = kept?.parts.length
        ? { ...kept, metadata: reply?.metadata, providerData: reply?.providerData }
        : undefined;
      const before = messages().filter((message) => message !== reply);
      const replacedReply = reply?.parts.length
        ? [{ message: reply, parentId: before.at(-1)?.id ?? null }]
        : [];
      return begin(before, carried, [...store.get().alternatives, ...replacedReply], reply);
    },

    /** Writes `old` again in its place, from what `backend` yields. */
    rewrite(old: Message, backend: SendMessage): Promise<void> {
      if (turn) return Promise.resolve();
      const { id, createdAt } = old;
      const reply = toMessage({ id, createdAt, role: 'assistant', content: '', status: 'streaming' });
      const next = turnFor(reply, messages(), backend);
      turn = next;
      next.keepTimesOf(old);
      next.start();
      store.set({ messages: replaced(reply), status: statusOf(reply), error: undefined });
      return next.endedOrPaused;
    },

    stop,
    /** Unlike `stop`, it also ends the calls that are taking a message to a person. */
    interrupt() {
      deliveries.stopAll();
      stop();
    },
    /** The user has gone. */
    forget() {
      spared.discardAll();
      deliveries.discard();
      turnOptions.clear();
    },
    /** Unlike `stop`, it lets a reply that waits for the user go on waiting in its thread. */
    stopWriting() {
      deliveries.stopReplies();
      if (isWriting(store.get())) endTurns('stop');
    },
    /** Lets go of a reply that waits for the user, so that emptying the chat does not decline its calls. */
    leaveWaiting() {
      turn?.discard();
      turn = undefined;
    },
    hasBegun: (id: string) => begunIds.has(id),
    writingIds: () => [...(turn && isWriting(store.get()) ? [turn.replyId] : []), ...deliveries.ids()],

    answer(callId: string, answer: ToolAnswer) {
      if (store.get().gate) return;
      deliveries.answer(callId, answer);
      liveTurn()?.answer(callId, answer);
    },

    /** Stops the reply, and gives up on sending what waits. */
    abandon() {
      releaseWaiting()();
      spared.discardAll();
      deliveries.stopAll();
      turn?.stop();
    },

    replace(inputs: readonly MessageInput[], changes?: Partial<ChatState>) {
      const next = restore(inputs);
      releaseWaiting()();
      if (turn) endTurns('stop');
      deliveries.stopReplies();
      store.set({
        messages: next,
        alternatives: keptBranches(store.get(), next),
        status: statusOf(latestReply(next)),
        error: undefined,
        ...changes,
      });
    },

    setThread(
      thread: Pick<ChatState, 'messages'> & Partial<Pick<ChatState, 'alternatives' | 'threadId' | 'queue'>>,
    ) {
      const live = messages().findLast(({ id }) => id === turn?.replyId);
      if (live && thread.messages.includes(live)) return store.set(thread);
      turn?.discard();
      turn = undefined;
      if (!thread.messages.some(isQueued)) releaseWaiting()();
      const reply = latestReply(thread.messages);
      // With no turn here, a reply that is streaming is being written somewhere else.
      const status = reply?.status === 'streaming' ? 'idle' : statusOf(reply);
      store.set({ ...thread, status, ...(status !== 'error' && { error: undefined }) });
    },

    extend,

    /** Adds messages from outside a turn, but for those that are here already. Returns the new ones. */
    insert(inputs: readonly MessageInput[], where: 'start' | 'end'): Message[] {
      const offBranch = store.get().alternatives.map(({ message }) => message);
      const known = new Set([...messages(), ...offBranch].map(({ id }) => id));
      const added = restore(inputs).filter(({ id }) => !known.has(id));
      // A reply that is being written stays last, where the reader and Retry look for it.
      const writing = messages().findLastIndex(
        ({ id, status }) => id === turn?.replyId && status === 'streaming',
      );
      const at = where === 'start' ? 0 : writing < 0 ? messages().length : writing;
      if (added.length) extend([...messages().slice(0, at), ...added, ...messages().slice(at)]);
      return added;
    },
  };
}

export type Conversation = Omit<
  ReturnType<typeof createConversation>,
  'send' | 'sendFromQueue' | 'optionsFor'
>;
