import type { Message, MessageNode } from '../message';

/** The message that a turn after `before` takes the place of: an earlier reply, or the question before its edit. */
export function findReplaced(before: readonly Message[], alternatives: readonly MessageNode[]) {
  // What was set aside last comes last.
  const versionAfter = (parent: Message | undefined, role: Message['role']) =>
    alternatives.findLast(
      ({ message, parentId }) => parentId === (parent?.id ?? null) && message.role === role,
    )?.message;
  return versionAfter(before.at(-1), 'assistant') ?? versionAfter(before.at(-2), 'user');
}
