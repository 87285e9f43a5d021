import { createId } from '../../core/id';
import { isRecord } from '../../core/message-fields';
import { keysUnder, webStorage } from '../device';
import { keyOf } from '../stores/key-values';
import { isMessage, parseRecord } from '../stores/records';
import { FORMAT_VERSION } from '../stores/types';
import type { Change } from './edits';

/** The whole site shares about 5,000,000 characters of localStorage. */
const MAX_LENGTH = 1_000_000;

function isChange(record: unknown): record is Change {
  const { thread, messages, removed, edits = [], continuedIds = [] } = Object(record) as Partial<Change>;
  return (
    typeof thread?.id === 'string' &&
    Array.isArray(removed) &&
    Array.isArray(messages) &&
    messages.every(isMessage) &&
    Array.isArray(continuedIds) &&
    Array.isArray(edits) &&
    edits.every(isRecord)
  );
}

/** Keeps in localStorage the changes that the store has not confirmed as the page goes, for the next visit to store. */
export function createJournal(scope: string, unsaved: () => readonly Change[]) {
  const key = keyOf(scope, 'unsaved', createId());
  let isWritten = false;

  function write() {
    const changes: Change[] = [];
    let length = 0;
    for (const change of unsaved()) {
      const size = JSON.stringify(change).length;
      if (length + size > MAX_LENGTH) continue;
      length += size;
      changes.push(change);
    }
    try {
      if (changes.length) webStorage()?.setItem(key, JSON.stringify({ version: FORMAT_VERSION, changes }));
      else if (isWritten) webStorage()?.removeItem(key);
      isWritten = changes.length > 0;
    } catch {
      // The store is still being tried, and reports its own failures.
    }
  }

  return {
    write,
    /** Drops what has been stored since. An entry that has gone was erased or replayed, and must not come back. */
    update() {
      if (isWritten && keysUnder(key).length) write();
    },
  };
}

/** The entries that earlier visits left. One that cannot be read is left as it is. */
export function readJournals(scope: string) {
  return keysUnder(keyOf(scope, 'unsaved')).flatMap((key) => {
    const text = webStorage()?.getItem(key) ?? '';
    const { version, changes } = Object(parseRecord(text)) as { version?: unknown; changes?: unknown };
    if (version !== FORMAT_VERSION || !Array.isArray(changes) || !changes.every(isChange)) return [];
    // Its tab may still be open, and may have written more.
    const remove = () => webStorage()?.getItem(key) === text && webStorage()?.removeItem(key);
    return { changes, remove };
  });
}
