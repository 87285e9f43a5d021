import type { ChatState, ChatStatus } from './types';
import type { SendMessage } from '../contract';
import type { ChatError } from '../errors';
import { keptForRetry, restore } from '../history';
import type { Message, MessageInput } from '../message';
import type { Store } from '../store';
import { toMessage } from '../to-message';
import type { ToolAnswer } from '../tools/tool-calls';
import { createTurn, type Turn, type TurnHost } from '../turn/turn';

interface ConversationHost<TurnOptions> extends Pick<TurnHost<TurnOptions>, 'options' | 'sendOptions'> {
  /** A gate is shut, the thread is not yet known, or the connection that turns travel over is down. */
  isHeld: () => boolean;
  store: Store<ChatState>;
  /** A message is final. */
  onMessage: (message: Message) => void;
  /** A message has something for the user to see. */
  onArrival: (message: Message) => void;
  onError: (error: ChatError) => void;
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

const isQueued = ({ status }: Message) => status === 'queued';

/** Owns the list of messages, and the one turn that may be live in it. */
export function createConversation<TurnOptions>({ store, ...host }: ConversationHost<TurnOptions>) {
  let turn: Turn | undefined;
  let turnOptions: TurnOptions | undefined;
  /** Resolves the `send` of each queued message. */
  const waiting: (() => void)[] = [];
  const messages = () => store.get().messages;
  const isWriting = () => ['waiting', 'streaming'].includes(store.get().status);

  function replaced(reply: Message): readonly Message[] {
    const index = messages().findLastIndex(({ id }) => id === reply.id);
    if (index < 0) return messages();
    const next = [...messages()];
    next[index] = reply;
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

  /** The live turn. A paused reply that was restored gets one when it is first needed. */
  function liveTurn(): Turn | undefined {
    const reply = turn ? undefined : latestReply(messages());
    if (reply?.status === 'paused') turn = createTurn(turnHost, reply, turnOptions);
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
  ): Promise<void> {
    const reply = toMessage({ role: 'assistant', content: '', ...kept, status: 'streaming' });
    const next = createTurn(turnHost, reply, turnOptions);
    turn = next;
    next.start();
    store.set({ messages: [...before, reply], alternatives, status: statusOf(reply), error: undefined });
    return next.endedOrPaused;
  }

  /** Starts one turn for `added` and for every message that was waiting. */
  function dispatch(...added: Message[]): Promise<void> {
    const cutShort = turn?.replyId;
    endTurns('supersede');
    const sent: Message[] = [];
    const before = [...messages(), ...added]
      // A reply that gave way before it had said anything is only clutter.
      .filter(({ id, parts }) => id !== cutShort || parts.length > 0)
      .map((message) => {
        if (!isQueued(message)) return message;
        sent.push({ ...message, status: 'complete' });
        return sent.at(-1) as Message;
      });
    const endedOrPaused = begin(before);
    void endedOrPaused.then(releaseWaiting());
    sent.forEach(host.onMessage);
    return endedOrPaused;
  }

  /** Takes the senders that are waiting, and returns the way to let them go on. */
  function releaseWaiting() {
    const senders = waiting.splice(0);
    return () => senders.forEach((resolve) => resolve());
  }

  /** Sends what was held back, once nothing holds it and no reply is being written. */
  function flush() {
    if (waiting.length && !host.isHeld() && !isWriting()) void dispatch();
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

    send(message: Message, options?: TurnOptions): Promise<void> {
      const queued: Message = { ...message, status: 'queued' };
      turnOptions = options;
      if (!host.isHeld()) return dispatch(queued);
      return new Promise((resolve) => {
        waiting.push(resolve);
        store.set({ messages: [...messages(), queued] });
      });
    },

    retry(): Promise<void> {
      if (messages().some(isQueued)) return new Promise((resolve) => (waiting.push(resolve), flush()));
      if (liveTurn() || store.get().gate || !messages().some(({ role }) => role === 'user'))
        return Promise.resolve();
      const reply = latestReply(messages());
      const kept = reply && keptForRetry(reply);
      const carried = kept?.parts.length
        ? { ...kept, metadata: reply?.metadata, providerData: reply?.providerData }
        : undefined;
      const before = messages().filter((message) => message !== reply);
      const replacedReply = reply?.parts.length
        ? [{ message: reply, parentId: before.at(-1)?.id ?? null }]
        : [];
      return begin(before, carried, [...store.get().alternatives, ...replacedReply]);
    },

    /** Writes `old` again in its place, from what `backend` yields. */
    rewrite(old: Message, backend: SendMessage): Promise<void> {
      if (turn) return Promise.resolve();
      const { id, createdAt } = old;
      const reply = toMessage({ id, createdAt, role: 'assistant', content: '', status: 'streaming' });
      const next = createTurn(turnHost, reply, turnOptions, backend);
      turn = next;
      next.start();
      store.set({ messages: replaced(reply), status: statusOf(reply), error: undefined });
      return next.endedOrPaused;
    },

    stop: () => liveTurn()?.stop(),
    /** Unlike `stop`, it lets a reply that waits for the user go on waiting in its thread. */
    stopWriting: () => void (isWriting() && endTurns('stop')),
    writingId: () => (isWriting() ? turn?.replyId : undefined),

    answer: (callId: string, answer: ToolAnswer) =>
      void (store.get().gate || liveTurn()?.answer(callId, answer)),

    /** Stops the reply, and gives up on sending what waits. */
    abandon() {
      releaseWaiting()();
      turn?.stop();
    },

    replace(inputs: readonly MessageInput[], changes?: Partial<ChatState>) {
      const next = restore(inputs);
      releaseWaiting()();
      if (turn) endTurns('stop');
      turnOptions = undefined;
      store.set({
        messages: next,
        alternatives: [],
        status: statusOf(latestReply(next)),
        error: undefined,
        ...changes,
      });
    },

    setThread(thread: Pick<ChatState, 'messages'> & Partial<Pick<ChatState, 'alternatives' | 'threadId'>>) {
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

export type Conversation = Omit<ReturnType<typeof createConversation>, 'send'>;
