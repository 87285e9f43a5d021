// The queue of `whileBusy="queue"`. A message with the status `queued` is another thing: that one is already
// in the conversation, and waits for a gate, a connection or its thread.
import { ChatError } from '../errors';
import type { Message } from '../message';
import type { Store } from '../store';
import { findTooLong, toUserMessage } from '../user-message';
import { returnToDraft } from './draft';
import { isWriting } from './is-writing';
import { mentionsIn, mentionsOf } from './mentions';
import type { QueueActions, QueueHold, QueueInternals, QueueItem, QueueSender } from './queue-types';
import type { ChatOptions, ChatState } from './types';

const MAX_QUEUE_LENGTH = 20;

interface QueueHost {
  store: Store<ChatState>;
  options: () => Pick<ChatOptions, 'whileBusy' | 'maxMessageLength'>;
  /** The gates are passed, and the thread that is shown is not being left. */
  isReady: () => boolean;
  /** Reads the gates again. */
  prepare: () => void;
  onError: (error: ChatError) => void;
}

/** The status of the last question, or of a reply to it that is not complete. */
const outcomeOf = ({ messages }: ChatState) =>
  messages.findLast(({ role, status }) => role === 'user' || status !== 'complete')?.status ?? 'complete';

/** A reply is being written, here or in another tab, or it waits for the user. */
const isBusy = (state: ChatState) =>
  isWriting(state) || state.status === 'paused' || outcomeOf(state) === 'streaming';

export const isQueueFull = ({ queue, queueHold }: Pick<ChatState, 'queue' | 'queueHold'>) =>
  queue.length >= MAX_QUEUE_LENGTH && !queueHold;

/** The queue's messages with their edits, for the draft. */
export const asEdited = (queue: readonly QueueItem[]): Message[] =>
  queue.map((item) => ({ ...item, content: item.editDraft ?? item.content }));

function revised(item: QueueItem, changes: Partial<QueueItem>): QueueItem {
  const isTyping = item.editDraft !== undefined && changes.editDraft !== undefined;
  return { ...item, ...changes, updatedAt: Date.now(), revision: (item.revision ?? 0) + (isTyping ? 0 : 1) };
}

/** Sends one message each time that a reply of this tab's completes. Any other ending puts the queue on hold. */
export function createMessageQueue({ store, ...host }: QueueHost, sender: QueueSender) {
  /** The first item goes as soon as nothing blocks it. */
  let mayGo = false;
  /** A reply's end set `mayGo`, and not the user. */
  let isAutomatic = false;
  let seen = store.get();
  /** The item that is being claimed or answered. */
  let current: QueueItem | undefined;

  const isBlocked = (state: ChatState) =>
    isBusy(state) || outcomeOf(state) === 'queued' || sender.isRunning?.();

  function holdOf(state: ChatState): QueueHold | undefined {
    if (!state.queue.length || mayGo || isBlocked(state)) return undefined;
    const outcome = outcomeOf(state);
    return outcome === 'stopped' || outcome === 'error' || outcome === 'interrupted' ? outcome : 'idle';
  }

  function nextItem() {
    const [item] = store.get().queue;
    return item && mayGo && item.editDraft === undefined && host.isReady() && !isBlocked(store.get())
      ? item
      : undefined;
  }

  function setMayGo(value: boolean) {
    [mayGo, isAutomatic] = [value, false];
    sync();
  }

  const remove = (id: string) => store.set({ queue: store.get().queue.filter((item) => item.id !== id) });
  const change = (id: string, changes: Partial<QueueItem>) =>
    store.set({ queue: store.get().queue.map((item) => (item.id === id ? revised(item, changes) : item)) });

  function send(item: QueueItem) {
    const { options, editDraft, updatedAt, revision, ...message } = item;
    // An edit can cross with another tab's send of the same message. It then goes as a second one.
    const id = store.get().messages.some(({ id }) => id === item.id) ? `${item.id}-edited` : item.id;
    current = item;
    sender.claim(id, (isGranted) => {
      host.prepare();
      if (current !== item) return false;
      mayGo &&= isGranted;
      const goes = nextItem() === item;
      if (goes) remove(item.id);
      const sent = goes && sender.send({ ...message, id, createdAt: Date.now() }, options);
      void Promise.resolve(sent).then(() => {
        if (current === item) current = undefined;
        sync();
      });
      return goes;
    });
  }

  function sync() {
    const [before, state] = [seen, store.get()];
    const outcome = outcomeOf(state);
    const isGood = ['complete', 'queued', 'sending'].includes(outcome);
    seen = state;
    if (state.threadId !== before.threadId) [mayGo, current] = [false, undefined];
    else if (isWriting(before) && !isWriting(state)) [mayGo, isAutomatic] = [isGood, true];
    else if (!isGood && outcome !== outcomeOf(before)) mayGo = false;
    store.set({ queueHold: holdOf(state) });
    const item = nextItem();
    if (item && !current) send(item);
  }

  store.subscribe(sync);

  const actions: QueueActions = {
    resumeQueue: () => setMayGo(true),
    removeQueueItem: remove,
    setQueueItemDraft: (id, editDraft) => change(id, { editDraft }),
    editQueueItem(id, content) {
      const item = store.get().queue.find((each) => each.id === id);
      const edited =
        item && toUserMessage({ content, files: item.parts.filter((part) => part.type === 'file') });
      if (!edited) return;
      const error = findTooLong(edited, host.options().maxMessageLength);
      if (error) return host.onError(error);
      const mentions = mentionsOf(item);
      const metadata = mentions.length
        ? { ...item.metadata, mentions: mentionsIn(content, mentions) }
        : item.metadata;
      change(id, { content, parts: edited.parts, metadata, label: undefined, editDraft: undefined });
    },
  };

  const internals: QueueInternals['queue'] = {
    hold: () => setMayGo(false),
    isAutomaticTurn: () => isAutomatic && current !== undefined,
    setSender: (next) => void (sender = next),
    add(message, getOptions) {
      const state = store.get();
      const { queue, queueHold, gate, recipient } = state;
      const isBehindReply = recipient !== 'person' && (isBusy(state) || sender.isRunning?.());
      const isBehindOthers = queue.length > 0 && !queueHold;
      if (host.options().whileBusy !== 'queue' || gate || !(isBehindReply || isBehindOthers)) return false;
      if (isQueueFull(state)) {
        store.set(returnToDraft([message], state));
        const reason = `The queue has its limit of ${MAX_QUEUE_LENGTH} messages, so this one went back to the draft.`;
        host.onError(new ChatError(reason, { code: 'queue-full' }));
      } else {
        // Stored items are put in order by their time.
        const createdAt = Math.max(Date.now(), (queue.at(-1)?.createdAt ?? 0) + 1);
        store.set({ queue: [...queue, { ...message, createdAt, options: getOptions() }] });
      }
      return true;
    },
  };

  return { actions, internals };
}
