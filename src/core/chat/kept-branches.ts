import { groupByParent } from '../live/tree';
import type { Message, MessageNode } from '../message';
import type { Tree } from './thread-storage';

/** The branches that last when `next` replaces the shown messages: the other versions of each message that stays. */
export function keptBranches({ messages, alternatives }: Tree, next: readonly Message[]): MessageNode[] {
  const newParents = new Map(next.map(({ id }, index) => [id, next[index - 1]?.id ?? null]));
  const children = groupByParent(alternatives.filter(({ message }) => !newParents.has(message.id)));

  const kept = new Map<MessageNode, string | null>();
  messages.forEach(({ id }, index) => {
    const parentId = newParents.get(id);
    if (parentId === undefined) return;
    for (const version of children.get(messages[index - 1]?.id ?? null) ?? []) kept.set(version, parentId);
  });
  // The loop also visits what it adds, and so reaches the end of each branch.
  for (const [{ message }] of kept)
    for (const child of children.get(message.id) ?? []) kept.set(child, child.parentId);

  return alternatives.flatMap((node) => {
    const parentId = kept.get(node);
    return parentId === undefined ? [] : { ...node, parentId };
  });
}
