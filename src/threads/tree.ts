import type { Tree } from '../core/chat/thread-storage';
import { groupByParent } from '../core/live/tree';
import type { Message, MessageNode } from '../core/message';
import { withoutQueue } from './stored-queue';
import type { StoredThread } from './stores/types';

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

/** The top of the chain that `node` is in: a message whose parent is lost or, in a loop, the oldest one. */
function topOf(node: MessageNode, byId: ReadonlyMap<string | null, MessageNode>): MessageNode {
  const chain = new Set([node]);
  for (let top = node; ; chain.add(top)) {
    const parent = byId.get(top.parentId);
    if (!parent) return top;
    if (chain.has(parent)) {
      const loop = [...chain].slice([...chain].indexOf(parent));
      return loop.reduce((a, b) => (oldestFirst(a.message, b.message) < 0 ? a : b));
    }
    top = parent;
  }
}

/**
 * Hangs each chain that does not lead to the start on the last message made before it, so that it is still
 * reached. A damaged record can cause that, and so can two tabs that order a push and a reply differently.
 */
function connectAll(given: readonly MessageNode[]): MessageNode[] {
  const byId = new Map<string | null, MessageNode>(given.map((node) => [node.message.id, node]));
  const nodes = [...byId.values()];
  const children = groupByParent(nodes);
  const connected = new Set<MessageNode>();
  const newParents = new Map<MessageNode, string | null>();

  function connect(tops: readonly MessageNode[]) {
    const found = new Set(tops);
    for (const node of found) {
      connected.add(node);
      for (const child of children.get(node.message.id) ?? []) found.add(child);
    }
  }

  connect(children.get(null) ?? []);
  const loose = nodes
    .filter((node) => !connected.has(node))
    .sort((a, b) => oldestFirst(a.message, b.message));
  for (const node of loose) {
    if (connected.has(node)) continue;
    const top = topOf(node, byId);
    const older = [...connected]
      .map(({ message }) => message)
      .filter((each) => oldestFirst(each, top.message) < 0);
    newParents.set(top, older.sort(oldestFirst).at(-1)?.id ?? null);
    connect([top]);
  }
  return nodes.map((node) =>
    newParents.has(node) ? { ...node, parentId: newParents.get(node) ?? null } : node,
  );
}

/** Shows the branch through `id`. Past it, each fork goes the way that comes last in `given`. */
export function treeThrough(given: readonly MessageNode[], id: string | undefined): Tree {
  const nodes = connectAll(given);
  const byId = new Map<string | null, MessageNode>(nodes.map((node) => [node.message.id, node]));
  const lastChild = new Map(nodes.map((node) => [node.parentId, node]));

  const above = new Set<MessageNode>();
  for (let node = byId.get(id ?? null); node; node = byId.get(node.parentId)) above.add(node);
  const path = new Set([...above].reverse());
  let next = lastChild.get(above.size ? (id ?? null) : null);
  for (; next; next = lastChild.get(next.message.id)) path.add(next);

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
    withoutQueue(messages).sort((a, b) => oldestFirst(a.message, b.message)),
    thread.headId,
  );
}
