import type { Tree } from '../chat/thread-storage';
import type { Message, Receipt } from '../message';
import { mapMessages } from './tree';

/** The ids of the messages that are read, and of those before them on their branches. */
function coveredIds({ messages, alternatives }: Tree, isRead: (id: string) => boolean): Set<string | null> {
  const covered = new Set<string | null>();
  const parents = new Map<string | null, string | null>();
  for (const { message, parentId } of alternatives) {
    parents.set(message.id, parentId);
    if (isRead(message.id)) covered.add(message.id);
  }
  // A Set also visits what is added on the way.
  for (const id of covered) covered.add(parents.get(id) ?? null);
  const last = messages.findLastIndex(({ id }) => isRead(id) || covered.has(id));
  for (const { id } of messages.slice(0, last + 1)) covered.add(id);
  return covered;
}

/** Marks the user's messages. A mark never goes backwards. */
export function withReceipts(tree: Tree, receipts: ReadonlyMap<string, Receipt>): Tree {
  if (!receipts.size) return tree;
  const covered = coveredIds(tree, (id) => receipts.get(id) === 'read');
  return mapMessages(tree, (message): Message => {
    const { id, role, status } = message;
    if (role !== 'user' || status === 'queued' || message.receipt === 'read') return message;
    // One that has not gone is not read just because a later one is.
    const receipt = status === 'complete' && covered.has(id) ? 'read' : receipts.get(id);
    if (!receipt || receipt === message.receipt) return message;
    // The server has it, whatever became of the call that took it there.
    const { error, ...arrived } = message;
    return { ...arrived, status: 'complete', receipt };
  });
}
