import type { Tree, UserStorage } from '../../core/chat/thread-storage';
import { toEdit, type Change } from '../saving/edits';
import { delay, type Reader } from '../saving/reader';
import { FORMAT_VERSION } from '../stores/types';
import { nodesOf, treeOf } from '../tree';

const RETRY_MS = 5_000;

type TreeChange = (tree: Tree) => Tree;

/** Changes messages in threads that are not open. That neither moves a thread up the list nor marks it unread. */
export function changeClosedThreads(
  reader: Reader,
  signal: AbortSignal,
  save: (change: Change) => void,
): UserStorage['change'] {
  /** The changes that wait for each thread to be read, so that many cost one read. */
  const waiting = new Map<string, Map<TreeChange, () => boolean>>();

  function saveDifference(id: string, before: Tree, after: Tree) {
    const known = new Map(nodesOf(before).map((node) => [node.message.id, node]));
    const added = nodesOf(after).filter(({ message }) => !known.has(message.id));
    const messages = added.map((node) => ({ version: FORMAT_VERSION, ...node }));
    const edits = nodesOf(after).flatMap((node) => {
      const old = known.get(node.message.id);
      return old && old.message !== node.message ? toEdit(old, node) : [];
    });
    if (messages.length || edits.length) save({ thread: { id }, messages, removed: [], edits });
  }

  /** Resolves to whether there is no more to try. */
  const tryChanges = (id: string) =>
    reader.read(id, signal, (stored, failure) => {
      if (failure === 'failed' && !stored) return false;
      const changes = [...(waiting.get(id) ?? [])];
      waiting.delete(id);
      const left = changes.filter(([, changeIfOpen]) => !changeIfOpen());
      const before = stored && treeOf(stored);
      if (before)
        saveDifference(
          id,
          before,
          left.reduce((tree, [change]) => change(tree), before),
        );
      return true;
    });

  return async (id, change, changeIfOpen) => {
    const earlier = waiting.get(id);
    waiting.set(id, (earlier ?? new Map<TreeChange, () => boolean>()).set(change, changeIfOpen));
    if (earlier) return;
    while (!signal.aborted && !(await tryChanges(id))) await delay(RETRY_MS, signal);
  };
}
