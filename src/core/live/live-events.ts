import type { Tree, UserStorage } from '../chat/thread-storage';
import type { ChatState } from '../chat/types';
import type { LiveEvent, MessageChanges, PushedMessage, Recipient } from '../contract';
import { warn } from '../dev';
import { isSettled } from '../history';
import { findEventFault, knownChanges } from '../live-event';
import type { Receipt } from '../message';
import type { Store } from '../store';
import { withReceipts } from './receipts';
import { holds } from './tree';
import { createTyping } from './typing';
import { combineChanges, withUpdates, type Update } from './updates';

/** Of each kind. A server must not be able to fill the page's memory. */
const MAX_REMEMBERED = 1_000;

interface LiveHost {
  store: Store<ChatState>;
  threads: () => UserStorage | undefined;
  defaultRecipient: () => Recipient;
}

function remember<Value>(map: Map<string, Value>, key: string, value: Value) {
  map.delete(key);
  map.set(key, value);
  if (map.size > MAX_REMEMBERED) map.delete(map.keys().next().value as string);
}

/**
 * Takes in typing, receipts, updates and handovers. It remembers them, and lays them over each new state:
 * a message may come after its mark, and another tab may store an older copy of it.
 * Make it before anything else subscribes to `store`, so that nobody sees a state without them.
 */
export function createLiveEvents({ store, threads, defaultRecipient }: LiveHost) {
  const typing = createTyping(store);
  const receipts = new Map<string, Receipt>();
  const updates = new Map<string, Update>();
  const recipients = new Map<string, Recipient>();
  let revised: Tree | undefined;

  const revise = (tree: Tree) => withReceipts(withUpdates(tree, updates), receipts);
  /** In a chat with no threads, everything is for the open conversation. */
  const threadOf = ({ threadId }: { threadId?: string }) => (threads() && threadId) || store.get().threadId;

  function sync() {
    const { messages, alternatives, threadId } = store.get();
    if (messages !== revised?.messages || alternatives !== revised.alternatives)
      revised = revise({ messages, alternatives });
    store.set({ ...revised, recipient: recipients.get(threadId) ?? defaultRecipient() });
    typing.sync();
  }

  async function reviseStored(messageId: string, threadId: string | undefined) {
    if (holds(store.get(), messageId)) return;
    const ids = threadId ? [threadId] : await threads()?.likelyThreads(messageId);
    for (const id of ids ?? []) changeThread(id, revise);
  }

  function changeThread(threadId: string, change: (tree: Tree) => Tree) {
    function changeIfOpen() {
      const { messages, alternatives, threadId: openId } = store.get();
      if (threadId === openId) store.set(change({ messages, alternatives }));
      return threadId === openId;
    }
    if (!changeIfOpen()) void threads()?.change(threadId, change, changeIfOpen);
  }

  function note(event: LiveEvent) {
    switch (event.type) {
      case 'typing':
        if (event.isTyping !== false) return typing.start(threadOf(event), event.author ?? {});
        return event.author
          ? typing.stop(threadOf(event), event.author.name)
          : typing.stopAll(threadOf(event));
      case 'handover':
        return remember(recipients, threadOf(event), event.recipient);
      case 'receipt':
        if (receipts.get(event.messageId) !== 'read') remember(receipts, event.messageId, event.receipt);
        return;
      case 'update':
        return remember(updates, event.messageId, {
          changes: combineChanges(updates.get(event.messageId)?.changes, knownChanges(event.changes)),
        });
    }
  }

  function apply(event: LiveEvent) {
    note(event);
    revised = undefined;
    sync();
  }

  store.subscribe(sync);

  return {
    /** Changes the messages of a thread, whether it is open or stored. */
    changeThread,

    receive(event: LiveEvent) {
      const fault = findEventFault(event);
      if (fault) return warn(`Skipped an event from the server. ${fault}`);
      apply(event);
      if (event.type === 'receipt' || event.type === 'update')
        void reviseStored(event.messageId, event.threadId);
    },

    /** An update from the page. An earlier one that is stored already is not repeated: another tab may have changed it since. */
    updateLocally(messageId: string, changes: MessageChanges) {
      const isOpenReply = store.get().messages.some((each) => each.id === messageId && !isSettled(each));
      if (!isOpenReply && updates.get(messageId)?.at !== undefined) updates.delete(messageId);
      apply({ type: 'update', messageId, changes });
    },

    /** Whoever wrote this is no longer typing it. */
    onMessage(message: PushedMessage) {
      if (message.role === 'assistant') typing.stop(threadOf(message), message.author?.name);
    },
    /** A push is in its thread. An update to it may have got there first. */
    onFiled({ id, threadId }: PushedMessage & { id: string }) {
      if (updates.has(id) || receipts.has(id)) void reviseStored(id, threadId);
    },
    onDisconnect: () => typing.stopAll(),

    forget() {
      for (const map of [receipts, updates, recipients]) map.clear();
      typing.stopAll();
      sync();
    },
  };
}

export type LiveEvents = ReturnType<typeof createLiveEvents>;
