import type { ChatError } from '../core/errors';
import { parseRecord, unreadable } from './stores/records';
import { keyOf } from './stores/key-value';
import { FORMAT_VERSION } from './stores/types';

/** Where the user was. It belongs to the device, whichever store holds the threads. */
export interface View {
  threadId?: string;
  isOpen?: boolean;
  /** By thread id. A thread that is not stored yet goes under the empty string. */
  drafts: Record<string, string>;
}

function isView(record: unknown): record is View {
  const { version, threadId = '', drafts } = Object(record) as Record<string, unknown>;
  if (version !== FORMAT_VERSION || !drafts || typeof drafts !== 'object') return false;
  return [threadId, ...Object.values(drafts)].every((value) => typeof value === 'string');
}

/** The tab's own copy comes first, so a reload returns to this tab's place and not another's. */
const places = () => ('document' in globalThis ? [sessionStorage, localStorage] : []);

/** Every scope that has been used on this device. */
export function storedScopes(): string[] {
  try {
    const keys = places().flatMap((place) => Object.keys(place));
    const quoted = keys.flatMap((key) => /^confab:(".*"):"view":$/s.exec(key)?.[1] ?? []);
    return [...new Set(quoted)].map((scope) => JSON.parse(scope) as string);
  } catch {
    return [];
  }
}

export function eraseView(scope: string): void {
  try {
    for (const place of places()) place.removeItem(keyOf(scope, 'view'));
  } catch {
    // Storage that is blocked holds nothing to erase.
  }
}

/** Written as it changes, and synchronously, so that the last keystroke survives a reload. */
export function openView(scope: string, report: (thrown: ChatError | unknown) => void) {
  const key = keyOf(scope, 'view');
  const writable: Storage[] = [];
  let initial: View | undefined;
  try {
    for (const place of places()) {
      const text = place.getItem(key);
      const record = text === null ? undefined : parseRecord(text);
      if (isView(record)) initial ??= record;
      if (text === null || isView(record)) writable.push(place);
      else report(unreadable('The saved draft and current thread', [record]));
    }
  } catch (thrown) {
    report(thrown);
  }

  return {
    initial,
    save(view: View) {
      try {
        for (const place of writable)
          place.setItem(key, JSON.stringify({ ...view, version: FORMAT_VERSION }));
      } catch (thrown) {
        report(thrown);
      }
    },
  };
}
