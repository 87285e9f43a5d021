// Every tab hears a push, and two may put it in different places: before a reply and after it, say.
import type { Message, MessageNode } from '../../core/message';
import { nodesOf } from '../tree';

type Nodes = ReadonlyMap<string | null, MessageNode>;

/** Whether the chain from `last` up to the start has all of `wanted` in it, and no loop. */
function passesThrough(nodes: Nodes, last: MessageNode, wanted: readonly MessageNode[]): boolean {
  const seen = new Set<string>();
  for (let node = nodes.get(last.message.id); node; node = nodes.get(node.parentId)) {
    if (seen.has(node.message.id)) return false;
    seen.add(node.message.id);
  }
  return wanted.every(({ message }) => seen.has(message.id));
}

/**
 * Returns a function that finds the moves in another tab's change that would split the shown branch.
 * It gives each moved message with the parent that it has here.
 */
export function createMoveGuard() {
  /** A message is put back only once, so that two tabs cannot undo each other's moves for ever. */
  const putBack = new Set<string>();

  return (shownMessages: readonly Message[], merged: Nodes): MessageNode[] => {
    const shown = nodesOf({ messages: shownMessages, alternatives: [] }).flatMap((node) => {
      const theirs = merged.get(node.message.id);
      return theirs ? { message: theirs.message, parentId: node.parentId } : [];
    });
    const moved = shown.filter(({ message, parentId }) => merged.get(message.id)?.parentId !== parentId);
    // Storing an unfinished reply again could replace text that its own tab has stored since.
    const mayPutBack = moved.every(
      ({ message }) => message.status === 'complete' && !putBack.has(message.id),
    );
    if (!moved.length || !mayPutBack) return [];
    if ([...shown.slice(-1), ...moved].some((last) => passesThrough(merged, last, shown))) return [];
    for (const { message } of moved) putBack.add(message.id);
    return moved;
  };
}
