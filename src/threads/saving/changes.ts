import type { Message } from '../../core/message';
import { isQueueId, isQueueRecord, withoutQueue } from '../stored-queue';
import type { StoredMessage, StoredThread, ThreadChange } from '../stores/types';

export interface Thread {
  thread: StoredThread;
  messages: readonly StoredMessage[];
}

/** `later` on top of `earlier`, as one change. */
export function combine(earlier: ThreadChange | undefined, later: ThreadChange): ThreadChange {
  if (!earlier) return later;
  const touched = new Set([...later.removed, ...later.messages.map(({ message }) => message.id)]);
  return {
    thread: { ...earlier.thread, ...later.thread },
    messages: [...earlier.messages.filter(({ message }) => !touched.has(message.id)), ...later.messages],
    removed: [...earlier.removed.filter((id) => !touched.has(id)), ...later.removed],
  };
}

const startsThread = ({ messages }: ThreadChange) =>
  withoutQueue(messages).some(({ parentId }) => parentId === null);

/** The thread as it is once `change` is stored. */
export function applyChange(
  stored: Thread | undefined,
  change: ThreadChange | undefined,
): Thread | undefined {
  if (!change) return stored;
  if (!stored && !startsThread(change)) return undefined;
  return combine(stored && { ...stored, removed: [] }, change) as Thread;
}

const STAGES: readonly Message['status'][] = ['queued', 'sending', 'streaming', 'paused'];
const stageOf = ({ status }: Message) => (STAGES.includes(status) ? STAGES.indexOf(status) : STAGES.length);

const isFurtherOn = (message: Message, stored: Message | undefined) =>
  !stored ||
  message.content.length > stored.content.length ||
  (message.content === stored.content && stageOf(message) > stageOf(stored));

const isEditedLater = ({ updatedAt = 0 }: Message, stored: Message | undefined) =>
  !stored || updatedAt > (stored.updatedAt ?? 0);

/** What is left to store of a change from an earlier visit. It never undoes what has happened to the thread since. */
export function stillMissing(stored: Thread | undefined, change: ThreadChange): ThreadChange | undefined {
  if (!stored) return startsThread(change) ? change : undefined;
  if ((change.thread.updatedAt ?? Infinity) >= stored.thread.updatedAt) return change;
  const byId = new Map(stored.messages.map(({ message }) => [message.id, message]));
  const messages = change.messages.filter((record) =>
    (isQueueRecord(record) ? isEditedLater : isFurtherOn)(record.message, byId.get(record.message.id)),
  );
  const removed = change.removed.filter(isQueueId);
  return messages.length || removed.length
    ? { thread: { id: change.thread.id }, messages, removed }
    : undefined;
}
