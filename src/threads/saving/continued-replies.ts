// Two devices can show the same paused reply. If the user answers it on both, each goes on under the same id.
import { isOver, isTool } from '../../core/history';
import { createId } from '../../core/id';
import type { Message } from '../../core/message';
import { isRecord } from '../../core/message-fields';
import { allParts } from '../../core/nested-parts';
import type { StoredMessage } from '../stores/types';
import type { Change } from './edits';

/** A database may give an object's keys back in another order. */
const sortKeys = (_: string, value: unknown) =>
  isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;

const resultsOf = ({ parts }: Message) =>
  allParts(parts)
    .filter(isTool)
    .filter((call) => isOver(call) && call.state !== 'interrupted')
    .map(({ id, state, output }) => JSON.stringify([id, state, output], sortKeys));

/** Whether `reply` has all the text and results of `other`, as it has of its own earlier saves. */
function includes(reply: Message, other: Message): boolean {
  const results = new Set(resultsOf(reply));
  return reply.content.startsWith(other.content) && resultsOf(other).every((each) => results.has(each));
}

export const continuedReplies = ({ messages, continuedIds }: Change) =>
  messages.filter(({ message }) => continuedIds?.includes(message.id));

/** The records that give a new id to each `stored` reply that `change` would write over, and move what follows it. */
export function branchesFor(change: Change, stored: readonly StoredMessage[]): StoredMessage[] {
  const newIds = new Map<string | null, string>();
  for (const { message: reply } of continuedReplies(change)) {
    const other = stored.find(({ message }) => message.id === reply.id);
    if (other && !includes(reply, other.message)) newIds.set(reply.id, createId());
  }
  return stored
    .filter(({ message, parentId }) => newIds.has(message.id) || newIds.has(parentId))
    .map(({ message, parentId, ...record }) => ({
      ...record,
      message: { ...message, id: newIds.get(message.id) ?? message.id },
      parentId: newIds.get(parentId) ?? parentId,
    }));
}
