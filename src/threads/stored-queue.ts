// A thread's queue is stored among its messages, a record for each item. So it is saved, shared between tabs,
// deleted and erased as they are, and an item leaves the queue in the same write that stores it as sent.
import type { QueueItem } from '../core/chat/queue-types';
import type { Tree } from '../core/chat/thread-storage';
import type { MessageNode } from '../core/message';
import { FORMAT_VERSION, type StoredMessage, type ThreadChange } from './stores/types';

const PREFIX = 'confab-queue:';

/** With an id of its own for each revision, a tab that is behind can neither change a sent message nor remove an edit. */
const recordId = ({ id, revision = 0 }: QueueItem) => `${PREFIX}${revision}:${id}`;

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
  const message: QueueItem = { ...item, id: recordId(item), options: storable(item.options) };
  return { version: FORMAT_VERSION, parentId: null, message };
}

function toItem({ message }: MessageNode): QueueItem {
  const { editDraft, ...item } = message as QueueItem;
  return {
    ...item,
    id: item.id.slice(item.id.indexOf(':', PREFIX.length) + 1),
    ...(typeof editDraft === 'string' && { editDraft }),
  };
}

/** What to write, for a store that has the queue `before` to have the queue `after`. */
export const queueChanges = (before: readonly QueueItem[], after: readonly QueueItem[]) => ({
  messages: after.filter((item) => !before.includes(item)).map(toRecord),
  removed: before.map(recordId).filter((id) => !after.some((item) => recordId(item) === id)),
});

/** It is in the thread already. One that was edited while another tab sent it still has something to say. */
function isSent({ id, content, editDraft = content, revision }: QueueItem, { messages, alternatives }: Tree) {
  const sent = [...messages, ...alternatives.map(({ message }) => message)].find((each) => each.id === id);
  return sent !== undefined && (!revision || sent.content === editDraft);
}

/** Lays a change over `queue`. `stored` is what the store then holds, and `shown` what of that still waits. */
export function mergeQueue(
  queue: readonly QueueItem[],
  { messages, removed }: Omit<ThreadChange, 'thread'>,
  tree: Tree,
) {
  const items = new Map(
    [...queue, ...messages.filter(isQueueRecord).map(toItem)].map((item) => [recordId(item), item]),
  );
  for (const id of removed) items.delete(id);
  const stored = [...items.values()].sort((a, b) => a.createdAt - b.createdAt || (a.id < b.id ? -1 : 1));
  const isReplaced = ({ id, revision = 0 }: QueueItem) =>
    stored.some((other) => other.id === id && (other.revision ?? 0) > revision);
  const shown = stored.filter((item) => !isReplaced(item) && !isSent(item, tree));
  const isSame = shown.length === queue.length && shown.every((item, index) => item === queue[index]);
  return { stored, shown: isSame ? queue : shown };
}
