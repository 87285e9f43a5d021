import { readItem, removeUnder, writeItem } from '../device';
import { keyOf } from '../stores/key-values';
import { parseRecord } from '../stores/records';
import { FORMAT_VERSION } from '../stores/types';

const MAX_ENTRIES = 1_000;

interface Log {
  /** Oldest first. */
  pushes: [id: string, threadId: string][];
  /** This push, and all before it, are in the store. */
  lastId?: string;
}

function isLog(record: unknown): record is Log {
  const { version, pushes } = Object(record) as Record<string, unknown>;
  return version === FORMAT_VERSION && Array.isArray(pushes) && pushes.every(Array.isArray);
}

/** Remembers where each recent push went, for every tab and the next visit. With no `scope`, it is kept in memory. */
export function openPushLog(scope: string | undefined) {
  const key = keyOf(scope ?? '', 'pushes');
  /** The log, while localStorage will not take it. */
  let unsaved: Log | undefined;

  /** Under the log's key, so that it is erased with it. */
  const activeKey = keyOf(scope ?? '', 'pushes', 'active');

  function read(): Log {
    const record = scope && parseRecord(readItem(key) ?? '');
    return unsaved ?? (isLog(record) ? record : { pushes: [] });
  }

  // If this fails, the next visit asks for these pushes again, and finds them in their threads.
  function write(log: Log) {
    unsaved = scope && writeItem(key, JSON.stringify({ ...log, version: FORMAT_VERSION })) ? undefined : log;
  }

  const indexOf = ({ pushes }: Log, id: string | undefined) => pushes.findIndex(([each]) => each === id);

  return {
    lastId: () => read().lastId,
    threadOf: (id: string) => read().pushes.find(([each]) => each === id)?.[1],

    /** The open thread of the tab that was used last. Every tab gets a push at once, and must pick the same one. */
    activeThreadId: () => scope && readItem(activeKey),
    setActiveThread: (id: string) => void (scope && !writeItem(activeKey, id) && removeUnder(activeKey)),
    clearActiveThread: (id: string) => void (scope && readItem(activeKey) === id && removeUnder(activeKey)),

    /** Returns the thread that a push belongs in, which is `threadId` if it is new. Nothing, if it is already stored. */
    claim(id: string, threadId: string): string | undefined {
      const log = read();
      const index = indexOf(log, id);
      if (index >= 0) return index > indexOf(log, log.lastId) ? log.pushes[index]?.[1] : undefined;
      write({ ...log, pushes: [...log.pushes.slice(1 - MAX_ENTRIES), [id, threadId]] });
      return threadId;
    },

    markStored(id: string) {
      const log = read();
      if (indexOf(log, id) > indexOf(log, log.lastId)) write({ ...log, lastId: id });
    },
  };
}
