import type { Tree } from '../chat/thread-storage';
import type { ChatState } from '../chat/types';
import type { ChatError } from '../errors';
import { isUnsent, withFeedbackOf } from '../history';
import type { Message } from '../message';
import type { Store } from '../store';
import { toMessage } from '../to-message';
import type { ToolAnswer } from '../tools/tool-calls';
import { createTurn, type Turn, type TurnHost } from '../turn/turn';
import { holds, mapMessages } from './tree';

/** A socket handler runs 8 turns at once for one person, who may have another tab. */
const MAX_AT_ONCE = 6;

export interface DeliveriesHost<TurnOptions> extends Pick<TurnHost<TurnOptions>, 'options' | 'sendOptions'> {
  store: Store<ChatState>;
  turnOptions: (messageId: string) => TurnOptions | undefined;
  changeThread: (threadId: string, change: (tree: Tree) => Tree) => void;
  /** A message is final. */
  onMessage: (message: Message) => void;
  /** A message has something for the user to see. */
  onArrival: (message: Message) => void;
  onError: (error: ChatError) => void;
}

const hasContent = ({ parts, choices }: Message) => parts.length > 0 || Boolean(choices?.length);

const withStatus = (tree: Tree, id: string, changes: Pick<Message, 'status' | 'error'>) =>
  mapMessages(tree, (message) =>
    message.id !== id || message.receipt || message.status === changes.status
      ? message
      : { ...message, ...changes },
  );

const withReply = (tree: Tree, reply: Message): Tree =>
  holds(tree, reply.id)
    ? mapMessages(tree, (message) => (message.id === reply.id ? withFeedbackOf(message, reply) : message))
    : { ...tree, messages: [...tree.messages, reply] };

/** Sends messages to a person. Each has a turn of its own, beside the others, that shows no reply until it has one. */
export function createDeliveries<TurnOptions>(
  { store, ...host }: DeliveriesHost<TurnOptions>,
  onRoom: () => void,
) {
  /** By the id of the message. */
  const running = new Map<string, Turn<TurnOptions>>();
  /** The turns whose replies are in the open thread. */
  const replying = new Set<Turn<TurnOptions>>();

  function start(id: string, messages: readonly Message[]): Promise<void> {
    const { threadId } = store.get();
    const isOpen = () => threadId === store.get().threadId;
    const history = messages
      .slice(0, messages.findLastIndex((message) => message.id === id) + 1)
      .filter((message) => !isUnsent(message));
    let createdAt: number | undefined;

    function show(given: Message): Message {
      const reply = { ...given, createdAt: (createdAt ??= Date.now()) };
      host.changeThread(threadId, (tree) => withReply(withStatus(tree, id, { status: 'complete' }), reply));
      return reply;
    }

    function ended(reply: Message, error?: ChatError) {
      running.delete(id);
      const wasShown = replying.delete(turn);
      if (wasShown || hasContent(reply)) {
        const shown = show(reply);
        if (reply.status !== 'stopped') host.onArrival(shown);
        host.onMessage(shown);
      } else {
        const status = reply.status === 'stopped' ? 'interrupted' : reply.status;
        host.changeThread(threadId, (tree) =>
          withStatus(tree, id, { status, ...(error && { error: reply.error }) }),
        );
      }
      if (error && isOpen()) store.set({ error });
      if (error) host.onError(error);
      queueMicrotask(onRoom);
    }

    const turn = createTurn(
      {
        options: host.options,
        onError: host.onError,
        messages: () => history,
        sendOptions: (signal) => ({ ...host.sendOptions(signal), threadId }),
        publish(reply) {
          if (!isOpen() || !(replying.has(turn) || hasContent(reply))) return;
          replying.add(turn);
          show(reply);
        },
        // Nobody can answer a tool in a thread that is not open.
        paused: (reply) => (isOpen() ? host.onArrival(reply) : turn.stop()),
        ended,
      },
      toMessage({ role: 'assistant', content: '', status: 'streaming' }),
      () => host.turnOptions(id),
    );
    running.set(id, turn);
    turn.start();
    return turn.endedOrPaused;
  }

  return {
    /** Sends the message `id` of `messages`. The backend is called later, in the order of these calls. */
    start,
    room: () => MAX_AT_ONCE - running.size,
    /** The messages on their way, and the replies that are being written to them. */
    ids: () => [...running].flatMap(([id, turn]) => (replying.has(turn) ? turn.replyId : id)),
    answer: (callId: string, answer: ToolAnswer) => replying.forEach((turn) => turn.answer(callId, answer)),
    /** A message that is still on its way goes on. */
    stopReplies: () => replying.forEach((turn) => turn.stop()),
    /** What has not arrived is marked `interrupted`. */
    stopAll: () => running.forEach((turn) => turn.stop()),
    /** Their user has gone, so nothing more is shown or reported. */
    discard() {
      running.forEach((turn) => turn.discard());
      running.clear();
      replying.clear();
    },
    /** A thread that is read from storage has its messages `interrupted`, even those that are still going. */
    markRunning() {
      const { messages, alternatives } = store.get();
      store.set(
        mapMessages({ messages, alternatives }, (message) =>
          running.has(message.id) && isUnsent(message) ? { ...message, status: 'sending' } : message,
        ),
      );
    },
  };
}
