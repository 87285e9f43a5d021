import type { ShowPush } from '../../core/chat/thread-storage';
import type { ChatState } from '../../core/chat/types';
import type { PushedMessage } from '../../core/contract';
import type { Message } from '../../core/message';
import { titleOf } from '../saving/change-tracker';
import type { Thread } from '../saving/changes';
import { delay, type Reader } from '../saving/reader';
import { FORMAT_VERSION, type ThreadChange } from '../stores/types';
import { treeOf } from '../tree';
import { openPushLog } from './push-log';

const RETRY_MS = 5_000;

interface PushesHost {
  /** Missing if nothing outlives the page. */
  scope: string | undefined;
  signal: AbortSignal;
  reader: Reader;
  openThreadId: () => string;
  /** Stores the open thread, even if the user has not written in it. */
  saveOpenThread: () => void;
  save: (change: ThreadChange) => void;
  whenSaved: (id: string) => Promise<void>;
}

function appended(id: string, stored: Thread | undefined, message: Message): ThreadChange {
  const parentId = (stored && treeOf(stored).messages.at(-1)?.id) ?? null;
  const title = stored ? undefined : { title: titleOf(message) };
  return {
    thread: {
      version: FORMAT_VERSION,
      id,
      ...title,
      headId: message.id,
      updatedAt: Date.now(),
      unread: !message.hidden,
    },
    messages: [{ version: FORMAT_VERSION, parentId, message }],
    removed: [],
  };
}

/** Puts each pushed message in its thread, once. */
export function createPushes({ scope, signal, reader, ...host }: PushesHost) {
  const log = openPushLog(scope);
  /** The last push on its way to each thread. The next waits for it, to keep their order. */
  const filing = new Map<string, Promise<unknown>>();
  let lastUse: string | undefined;
  let logging: Promise<unknown> = Promise.resolve();

  function showIn(threadId: string, show: ShowPush): boolean {
    const isShown = show(threadId);
    if (isShown) host.saveOpenThread();
    return isShown;
  }

  /** Resolves to whether it was added to a thread that is not open. */
  async function file(message: Message, threadId: string, show: ShowPush): Promise<boolean> {
    while (!signal.aborted && !showIn(threadId, show)) {
      const isAdded = await reader.read(threadId, signal, (stored, failure) => {
        // A thread that cannot be written to must not cost the user the message.
        if (showIn(failure === 'damaged' ? host.openThreadId() : threadId, show)) return false;
        if (failure && !stored) return undefined;
        if (stored?.messages.some((record) => record.message.id === message.id)) return false;
        host.save(appended(threadId, stored, message));
        return true;
      });
      if (isAdded !== undefined) return isAdded;
      await delay(RETRY_MS, signal);
    }
    return false;
  }

  return {
    lastId: log.lastId,
    threadOf: log.threadOf,

    /** Call it with each state. A tab that connects, changes thread or is typed in is the one in use. */
    noteUse({ connection, threadId, draft }: ChatState, { hasFocus = false } = {}) {
      const current = connection && `${threadId} ${draft}`;
      if (current && (hasFocus || current !== lastUse)) log.setActiveThread(threadId);
      lastUse = current;
    },
    leave: () => log.clearActiveThread(host.openThreadId()),

    async receive(message: Message & PushedMessage, show: ShowPush): Promise<boolean> {
      const named = typeof message.threadId === 'string' && message.threadId;
      const threadId = log.claim(message.id, named || log.activeThreadId() || host.openThreadId());
      if (threadId === undefined) return false;
      const earlier = filing.get(threadId);
      const filed = earlier
        ? earlier.then(() => file(message, threadId, show))
        : file(message, threadId, show);
      filing.set(threadId, filed);
      // The server is told of a push only once it is stored, so one that is lost with the page comes again.
      logging = Promise.all([logging, filed])
        .then(() => host.whenSaved(threadId))
        .then(() => signal.aborted || log.markStored(message.id));
      const isAdded = await filed;
      if (filing.get(threadId) === filed) filing.delete(threadId);
      return isAdded;
    },
  };
}
