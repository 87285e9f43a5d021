import type { ThreadContent, Tree } from '../core/chat/thread-storage';
import type { ChatInternals } from '../core/chat/types';
import { isInFlight, restore } from '../core/history';
import type { MessageNode } from '../core/message';
import { createMoveGuard } from './incoming/moved-pushes';
import { createChangeTracker } from './saving/change-tracker';
import { withoutEdits, type Thread } from './saving/changes';
import type { Change } from './saving/edits';
import { isQueueId, mergeQueue, withoutQueue } from './stored-queue';
import { isMessage } from './stores/records';
import { FORMAT_VERSION } from './stores/types';
import { nodesOf, treeOf, treeThrough } from './tree';

/** After this long with no word, the tab that was writing a reply is asked whether it still is. */
const SILENT_MS = 25_000;
/** Without an answer by then, it is taken to have gone. */
const ANSWER_MS = 5_000;

interface CurrentThreadHost {
  save: (change: Change) => void;
  seekWriter: (threadId: string) => void;
  share: (change: Change) => void;
}

/** Nothing here is writing these, so whatever was in flight is interrupted. */
export const interrupted = ({ message, parentId }: MessageNode): MessageNode => ({
  parentId,
  message: restore([message])[0] ?? message,
});

/** Keeps the open thread and its stored copy in step, in both directions. */
export function followCurrentThread<T>(
  open: ChatInternals<T>['thread'],
  { save, seekWriter, share }: CurrentThreadHost,
) {
  const tracker = createChangeTracker(open.getState(), open.writingIds, save);
  let watchdog: ReturnType<typeof setTimeout> | undefined;
  /** Messages that another tab wrote while this one was writing. Their updates must not take the reader away. */
  const concurrent = new Set<string | undefined>();
  const findSplittingMoves = createMoveGuard();

  /** Shows what came from the store, without it being written back. */
  function show(tree: Tree, change: Omit<Change, 'thread'> = { messages: [], removed: [] }) {
    const { threadId, queue } = open.getState();
    const { stored, shown } = mergeQueue(queue, change, tree);
    const content = { ...tree, threadId, queue: shown };
    tracker.markSaved({ ...content, queue: stored });
    open.show(content);
  }

  function saveParents(nodes: readonly MessageNode[]) {
    const { threadId, messages } = open.getState();
    save({
      thread: { version: FORMAT_VERSION, id: threadId, headId: messages.at(-1)?.id },
      messages: [],
      removed: [],
      edits: nodes.map(({ message, parentId }) => ({ id: message.id, fields: {}, parentId })),
    });
  }

  const isWrittenElsewhere = ({ message }: MessageNode) =>
    isInFlight(message) && !open.writingIds().includes(message.id);

  function interruptOthers() {
    const nodes = nodesOf(open.getState()).map((node) =>
      isWrittenElsewhere(node) ? interrupted(node) : node,
    );
    tracker.flush();
    show(treeThrough(nodes, open.getState().messages.at(-1)?.id));
  }

  function checkOnWriter() {
    seekWriter(open.getState().threadId);
    watchdog = setTimeout(interruptOthers, ANSWER_MS);
  }

  return {
    tracker,

    /** Shows the other tabs what this one is still writing, however long it has been silent. */
    shareWriting(id: string) {
      const ids = open.getState().threadId === id ? open.writingIds() : [];
      const messages = nodesOf(open.getState())
        .filter(({ message }) => ids.includes(message.id))
        .map((node) => ({ version: FORMAT_VERSION, ...node }));
      if (messages.length) share({ thread: { id }, messages, removed: [] });
    },

    /** What to show for a thread that has just been read. */
    toContent({ thread, messages }: Thread): ThreadContent {
      clearTimeout(watchdog);
      if (messages.some(({ message }) => isInFlight(message))) seekWriter(thread.id);
      const content = { threadId: thread.id, ...treeOf({ thread, messages: messages.map(interrupted) }) };
      const { stored, shown } = mergeQueue([], { messages, removed: [] }, content);
      tracker.markSaved({ ...content, queue: stored });
      return { ...content, queue: shown };
    },

    /** Takes in another tab's change. Where both have added messages, they become branches. */
    merge(given: Change) {
      const { threadId, messages, alternatives } = open.getState();
      if (given.thread.id !== threadId) return;
      const change = withoutEdits(given, nodesOf({ messages, alternatives }));
      const { thread, removed } = change;
      if (!change.messages.every(isMessage)) return;
      tracker.flush();
      const records = withoutQueue(change.messages);
      if (!records.length && !thread.headId && removed.every(isQueueId))
        return show({ messages, alternatives }, change);
      const nodes = new Map(nodesOf(open.getState()).map((node) => [node.message.id, node]));
      const ownIds = new Set(open.writingIds().filter((id) => nodes.has(id)));
      for (const id of removed) if (!ownIds.has(id)) nodes.delete(id);
      for (const { message, parentId } of records)
        if (!ownIds.has(message.id)) nodes.set(message.id, { message, parentId });
      const putBack = findSplittingMoves(messages, nodes);
      for (const node of putBack) nodes.set(node.message.id, node);

      if (ownIds.size) for (const { message } of records) concurrent.add(message.id);
      const staysPut = ownIds.size > 0 || (records.length > 0 && concurrent.has(thread.headId));
      show(treeThrough([...nodes.values()], (!staysPut && thread.headId) || messages.at(-1)?.id), change);
      if (putBack.length) saveParents(putBack);
      clearTimeout(watchdog);
      if ([...nodes.values()].some(isWrittenElsewhere)) watchdog = setTimeout(checkOnWriter, SILENT_MS);
    },

    stop() {
      tracker.flush();
      clearTimeout(watchdog);
    },
  };
}
