import type { Message, MessageNode } from '../../core/message';
import { isQueueId, isQueueRecord, withoutQueue } from '../stored-queue';
import { FORMAT_VERSION, type StoredMessage, type StoredThread, type ThreadChange } from '../stores/types';
import { branchesFor } from './continued-replies';
import { applyEdits, replaces, type Change } from './edits';

export interface Thread {
  thread: StoredThread;
  messages: readonly StoredMessage[];
}

/** `later` on top of `earlier`, as one change. */
export function combine(earlier: Change | undefined, later: Change): Change {
  if (!earlier) return later;
  const edited = applyEdits(earlier.messages, later.edits);
  const messages = [...edited.messages, ...later.messages];
  const removed = [...edited.removed, ...later.removed];
  const touched = new Set([...removed, ...messages.map(({ message }) => message.id)]);
  const kept = (earlier.edits ?? []).filter(
    (edit) => !touched.has(edit.id) && !edited.left.some((next) => replaces(next, edit)),
  );
  const edits = [...kept, ...edited.left];
  const continuedIds = [...new Set([earlier, later].flatMap((change) => change.continuedIds ?? []))];
  return {
    thread: { ...earlier.thread, ...later.thread },
    messages: [...earlier.messages.filter(({ message }) => !touched.has(message.id)), ...messages],
    removed: [...earlier.removed.filter((id) => !touched.has(id)), ...removed],
    ...(edits.length > 0 && { edits }),
    ...(continuedIds.length > 0 && { continuedIds }),
  };
}

/** `change` with whole messages in place of its edits, which are applied to `nodes`. */
export function withoutEdits({ edits, ...change }: Change, nodes: readonly MessageNode[]): ThreadChange {
  if (!edits?.length) return change;
  const { messages, removed } = applyEdits(nodes, edits);
  return {
    thread: change.thread,
    messages: [...messages.map((node) => ({ version: FORMAT_VERSION, ...node })), ...change.messages],
    removed: [...removed, ...change.removed],
  };
}

/** `change` with a branch for each of the `stored` replies that it would write over. */
export function withBranches(change: Change, stored: readonly StoredMessage[]): Change {
  const { continuedIds, ...rest } = change;
  const messages = branchesFor(change, stored);
  return messages.length ? combine({ thread: change.thread, messages, removed: [] }, rest) : rest;
}

const startsThread = ({ messages }: Change) =>
  withoutQueue(messages).some(({ parentId }) => parentId === null);

/** The thread as it is once `change` is stored. */
export function applyChange(stored: Thread | undefined, change: Change | undefined): Thread | undefined {
  if (!change) return stored;
  if (!stored && !startsThread(change)) return undefined;
  const { thread, messages } = combine(stored && { ...stored, removed: [] }, change);
  return { thread: thread as StoredThread, messages };
}

const STAGES: readonly Message['status'][] = ['queued', 'sending', 'streaming', 'paused'];
const stageOf = ({ status }: Message) => (STAGES.includes(status) ? STAGES.indexOf(status) : STAGES.length);

const isFurtherOn = (message: Message, stored: Message | undefined) =>
  !stored ||
  message.content.length > stored.content.length ||
  (message.content === stored.content && stageOf(message) > stageOf(stored));

const isEditedLater = ({ updatedAt = 0 }: Message, stored: Message | undefined) =>
  !stored || updatedAt > (stored.updatedAt ?? 0);

const isFirstFeedback = ({ feedback }: Message, stored: Message | undefined) => feedback && !stored?.feedback;

/** What is left to store of a change from an earlier visit. It never undoes what has happened to the thread since. */
export function stillMissing(stored: Thread | undefined, change: Change): Change | undefined {
  if (!stored) return startsThread(change) ? change : undefined;
  if ((change.thread.updatedAt ?? Infinity) >= stored.thread.updatedAt) return change;
  const byId = new Map(stored.messages.map(({ message }) => [message.id, message]));
  const { continuedIds } = change;
  const messages = change.messages.filter(
    (record) =>
      continuedIds?.includes(record.message.id) ||
      (isQueueRecord(record) ? isEditedLater : isFurtherOn)(record.message, byId.get(record.message.id)),
  );
  const removed = change.removed.filter(isQueueId);
  const edits = (change.edits ?? []).filter((edit) =>
    applyEdits(stored.messages, [edit]).messages.some(({ message }) =>
      [isFurtherOn, isEditedLater, isFirstFeedback].some((isNew) => isNew(message, byId.get(edit.id))),
    ),
  );
  return messages.length || removed.length || edits.length
    ? { thread: { id: change.thread.id }, messages, removed, edits, continuedIds }
    : undefined;
}
