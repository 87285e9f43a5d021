import type { Tree } from '../chat/thread-storage';
import type { Message, MessageNode } from '../message';

function mapChanged<Item>(items: readonly Item[], change: (item: Item) => Item): readonly Item[] {
  const next = items.map(change);
  return next.some((item, index) => item !== items[index]) ? next : items;
}

/** Changes messages in place, on every branch. What `change` leaves alone keeps its identity. */
export const mapMessages = (
  { messages, alternatives }: Tree,
  change: (message: Message) => Message,
): Tree => ({
  messages: mapChanged(messages, change),
  alternatives: mapChanged(alternatives, (node) => {
    const message = change(node.message);
    return message === node.message ? node : { ...node, message };
  }),
});

export const holds = ({ messages, alternatives }: Tree, id: string) =>
  messages.some((message) => message.id === id) || alternatives.some(({ message }) => message.id === id);

export function groupByParent(nodes: readonly MessageNode[]) {
  const children = new Map<string | null, MessageNode[]>();
  for (const node of nodes) children.set(node.parentId, [...(children.get(node.parentId) ?? []), node]);
  return children;
}
