import type { ChatHandle } from '../core/chat/types';
import { restore } from '../core/history';
import type { MessageNode } from '../core/message';
import { isMessage } from './stores/records';
import { createRecorder } from './change-tracker';
import type { Thread } from './store-queue';
import { nodesOf, oldestFirst, treeThrough, type Tree } from './tree';
import type { ThreadChange } from './stores/types';

/** After this long with no word, the tab that was writing a reply is taken to have gone. */
const ABANDONED_MS = 30_000;

/** Nothing here is writing these, so whatever was in flight is interrupted. */
const atRest = ({ message, parentId }: MessageNode): MessageNode => ({
  parentId,
  message: restore([message])[0] ?? message,
});

/** Keeps the thread on screen and its stored copy in step, in both directions. */
export function followCurrentThread<T>(chat: ChatHandle<T>, save: (change: ThreadChange) => void) {
  const recorder = createRecorder(chat.getState(), save);
  let isLoading = false;
  let watchdog: ReturnType<typeof setTimeout> | undefined;
  /** Messages that another tab wrote while this one was writing. Their updates must not take the reader away. */
  const rivals = new Set<string | undefined>();
  const isWriting = () => ['waiting', 'streaming'].includes(chat.getState().status);

  /** Shows what came from the store, without it being written back. */
  function show(tree: Tree & { threadId?: string }) {
    isLoading = true;
    chat.setThread(tree);
    isLoading = false;
    recorder.adopt(chat.getState());
  }

  function interruptOthers() {
    const { messages } = chat.getState();
    const own = isWriting() ? messages.at(-1) : undefined;
    const nodes = nodesOf(chat.getState()).map((node) =>
      node.message.status === 'streaming' && node.message !== own ? atRest(node) : node,
    );
    recorder.flush();
    show(treeThrough(nodes, messages.at(-1)?.id));
  }

  return {
    flush: recorder.flush,
    catchUp: recorder.catchUp,
    isSaved: recorder.isSaved,
    note: () => void (isLoading || recorder.note(chat.getState())),

    open({ thread, messages }: Thread) {
      if (isWriting()) chat.stop();
      clearTimeout(watchdog);
      const nodes = messages.map(atRest).sort((a, b) => oldestFirst(a.message, b.message));
      show({ threadId: thread.id, ...treeThrough(nodes, thread.headId) });
    },

    /** Takes in another tab's change. Where both have added messages, they become branches. */
    merge({ thread, messages: records, removed }: ThreadChange) {
      const { threadId, messages } = chat.getState();
      if (thread.id !== threadId || !records.every(isMessage)) return;
      recorder.flush();
      const ownId = isWriting() ? messages.at(-1)?.id : undefined;
      const nodes = new Map(nodesOf(chat.getState()).map((node) => [node.message.id, node]));
      for (const id of removed) if (id !== ownId) nodes.delete(id);
      for (const { message, parentId } of records)
        if (message.id !== ownId) nodes.set(message.id, { message, parentId });

      if (ownId) for (const { message } of records) rivals.add(message.id);
      const staysPut = ownId || (records.length > 0 && rivals.has(thread.headId));
      show(treeThrough([...nodes.values()], (!staysPut && thread.headId) || messages.at(-1)?.id));
      clearTimeout(watchdog);
      if (records.some(({ message }) => message.status === 'streaming'))
        watchdog = setTimeout(interruptOthers, ABANDONED_MS);
    },

    stop() {
      recorder.cancel();
      clearTimeout(watchdog);
    },
  };
}
