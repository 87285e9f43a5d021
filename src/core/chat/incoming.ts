import type { LiveEvent, PushedMessage, SessionNews } from '../contract';
import { restore } from '../history';
import type { LiveEvents } from '../live/live-events';
import type { Message } from '../message';
import type { Store } from '../store';
import type { Conversation } from './conversation';
import type { Lifecycle } from './lifecycle';
import { mergeResumed } from './resumed-messages';
import type { ChatState } from './types';

interface IncomingHost {
  store: Store<ChatState>;
  conversation: Conversation;
  lifecycle: Lifecycle;
  live: LiveEvents;
  /** A push is new, in whichever thread. */
  onPush: (message: Message) => void;
}

/** Takes in what a server sends outside a turn. */
export function createIncoming({ store, conversation, lifecycle, live, onPush }: IncomingHost) {
  /** The messages that the open thread had when it was read from storage. */
  let storedIds = new Set<string>();

  async function filePush(message: Message) {
    function show(threadId: string): boolean {
      const isOpen = threadId === store.get().threadId;
      if (isOpen) conversation.insert([message], 'end').forEach(onPush);
      return isOpen;
    }
    const threads = lifecycle.threads();
    live.onMessage(message);
    if (!threads) show(store.get().threadId);
    else if (await threads.receive(message, show)) onPush(message);
    live.onFiled(message);
  }

  async function addResumed(messages: readonly Message[]) {
    const { threadId } = store.get();
    const threads = lifecycle.threads();
    const isHere = messages.some(({ id }) => storedIds.has(id));
    if (threads && !isHere && (await threads.holdsElsewhere(messages))) return;
    if (threadId !== store.get().threadId) return;
    conversation.extend(mergeResumed(store.get(), messages, storedIds));
  }

  return {
    noteStoredThread() {
      const { messages, alternatives } = store.get();
      storedIds = new Set([...messages, ...alternatives.map(({ message }) => message)].map(({ id }) => id));
    },

    push(input: PushedMessage) {
      for (const message of restore([input])) void lifecycle.run(() => filePush(message));
    },

    notify(event: LiveEvent) {
      void lifecycle.run(() => {
        live.receive(event);
        // Messages that waited for a reply to end need not wait for a person.
        if (event.type === 'handover') conversation.flush();
      });
    },

    news({
      greeting = store.get().greeting,
      disclosure = store.get().disclosure,
      messages = [],
    }: SessionNews) {
      const resumed = restore(messages);
      if (resumed.length) void lifecycle.run(() => addResumed(resumed));
      store.set({ greeting, disclosure });
    },
  };
}
