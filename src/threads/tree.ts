import type { ChatState } from '../core/chat/types';
import type { Message, MessageNode } from '../core/message';
import type { StoredThread } from './stores/types';

export type Tree = Pick<ChatState, 'messages' | 'alternatives'>;

/** Every message of a thread, on the shown branch or off it. */
export const nodesOf = ({ messages, alternatives }: Tree): MessageNode[] => [
  ...alternatives,
  ...messages.map((message, index) => ({ message, parentId: messages[index - 1]?.id ?? null })),
];

/** A question and its reply are often made in the same millisecond. */
export const oldestFirst = (a: Message, b: Message) =>
  a.createdAt - b.createdAt ||
  Number(b.role === 'user') - Number(a.role === 'user') ||
  (a.id < b.id ? -1 : 1);

/** Hangs a message whose parent is lost on the one made before it, so that it is still reached. */
function adoptOrphans(nodes: readonly MessageNode[]): readonly MessageNode[] {
  const ids = new Set(nodes.map(({ message }) => message.id));
  const isOrphan = ({ parentId }: MessageNode) => parentId !== null && !ids.has(parentId);
  if (!nodes.some(isOrphan)) return nodes;
  const ordered = nodes.map(({ message }) => message).sort(oldestFirst);
  return nodes.map((node) =>
    isOrphan(node) ? { ...node, parentId: ordered[ordered.indexOf(node.message) - 1]?.id ?? null } : node,
  );
}

/** Shows the branch through `id`. Past it, each fork goes the way that comes last in `given`. */
export function treeThrough(given: readonly MessageNode[], id: string | undefined): Tree {
  const nodes = adoptOrphans(given);
  const byId = new Map(nodes.map((node) => [node.message.id, node]));
  const lastChild = new Map(nodes.map((node) => [node.parentId, node]));

  // Sets, so that a loop in damaged data ends.
  const above = new Set<MessageNode>();
  for (let node = byId.get(id ?? ''); node && !above.has(node); node = byId.get(node.parentId ?? ''))
    above.add(node);
  const path = new Set([...above].reverse());
  let next = lastChild.get(above.size ? (id ?? null) : null);
  for (; next && !path.has(next); next = lastChild.get(next.message.id)) path.add(next);

  return {
    messages: [...path].map(({ message }) => message),
    alternatives: nodes.filter((node) => !path.has(node)),
  };
}

/** A stored thread, on the branch that was last shown. */
export function treeOf({
  thread,
  messages,
}: {
  thread: StoredThread;
  messages: readonly MessageNode[];
}): Tree {
  return treeThrough(
    [...messages].sort((a, b) => oldestFirst(a.message, b.message)),
    thread.headId,
  );
}
