// A thread's queue is stored among its messages, a record for each item. So it is saved, shared between tabs,
// deleted and erased as they are, and an item leaves the queue in the same write that stores it as sent.
import type { QueueItem } from '../core/chat/queue-types';
import type { Tree } from '../core/chat/thread-storage';
import type { MessageNode } from '../core/message';
import { FORMAT_VERSION, type StoredMessage, type ThreadChange } from './stores/types';

/** The record has another id than the message, so a tab that is behind cannot write over one that was sent. */
const PREFIX = 'confab-queue:';

export const isQueueId = (id: string) => id.startsWith(PREFIX);
export const isQueueRecord = ({ message }: MessageNode) => isQueueId(message.id);

export const withoutQueue = <Node extends MessageNode>(records: readonly Node[]) =>
  records.filter((record) => !isQueueRecord(record));

/** Leaves out what JSON would change, such as a Date or a Map. The app's own options fill in for it. */
function keepPlain(this: Record<string, unknown>, key: string) {
  const value = this[key];
  const isInstance =
    typeof value === 'object' &&
    value !== null &&
    ![Object.prototype, Array.prototype, null].includes(Object.getPrototypeOf(value) as object | null);
  return isInstance ? undefined : value;
}

function storable(options: unknown): unknown {
  try {
    return JSON.parse(JSON.stringify(options, keepPlain));
  } catch {
    return undefined;
  }
}

function toRecord(item: QueueItem): StoredMessage {
  const message: QueueItem = { ...item, id: PREFIX + item.id, options: storable(item.options) };
  return { version: FORMAT_VERSION, parentId: null, message };
}

function toItem({ message }: MessageNode): QueueItem {
  const { editDraft, ...item } = message as QueueItem;
  return { ...item, id: item.id.slice(PREFIX.length), ...(typeof editDraft === 'string' && { editDraft }) };
}

/** What to write, for a store that has the queue `before` to have the queue `after`. */
export const queueChanges = (before: readonly QueueItem[], after: readonly QueueItem[]) => ({
  messages: after.filter((item) => !before.includes(item)).map(toRecord),
  removed: before.filter(({ id }) => !after.some((item) => item.id === id)).map(({ id }) => PREFIX + id),
});

/**
 * Lays stored records over `queue`. `stored` is what the store then holds. `shown` leaves out an item that is
 * in the thread already, and keeps one that was edited here while another tab sent it.
 */
export function mergeQueue(
  queue: readonly QueueItem[],
  { messages: records, removed }: Omit<ThreadChange, 'thread'>,
  { messages, alternatives }: Tree,
) {
  const sent = [...messages, ...alternatives.map(({ message }) => message)];
  const items = new Map(
    [...queue, ...records.filter(isQueueRecord).map(toItem)].map((item) => [item.id, item]),
  );
  const all = [...items.values()].sort((a, b) => a.createdAt - b.createdAt || (a.id < b.id ? -1 : 1));
  const stored = all.filter(({ id }) => !removed.includes(PREFIX + id));
  const shown = all.filter(
    (item) =>
      (stored.includes(item) || records.some(({ message }) => message.id === item.id)) &&
      sent.find(({ id }) => id === item.id)?.content !== (item.editDraft ?? item.content),
  );
  const isSame = shown.length === queue.length && shown.every((item, index) => item === queue[index]);
  return { stored, shown: isSame ? queue : shown };
}
