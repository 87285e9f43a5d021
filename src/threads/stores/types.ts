import type { SendOptions } from '../../core/contract';
import type { Message } from '../../core/message';

/** The version of everything that is stored. Each record carries it. */
export const FORMAT_VERSION = 1;

export interface ThreadSummary {
  id: string;
  title: string;
  /** Milliseconds since 1970, of the last change to its messages. */
  updatedAt: number;
  /** A message was pushed to it while it was not open. */
  unread?: boolean;
}

export interface StoredThread extends ThreadSummary {
  version: number;
  /** The last message of the branch that is shown. */
  headId?: string;
}

/** Each message names the one before it. Two with one parent are branches, so writers never collide. */
export interface StoredMessage {
  version: number;
  parentId: string | null;
  message: Message;
}

export interface ThreadChange {
  /** Merged into the thread's record, which is made if there is none. */
  thread: Partial<StoredThread> & { id: string };
  /** Each is added, or replaces the one with its id. */
  messages: readonly StoredMessage[];
  /** The ids of messages to delete. */
  removed: readonly string[];
}

export interface StoreOptions extends SendOptions {
  /** Names the `storageKey` and the user. A server must go by its own session, not by this. */
  scope: string;
}

/** Where threads are kept. Each method fails by rejecting. */
export interface ThreadStore {
  /** Newest first. A `cursor` in the result means that there is another page. */
  list: (
    request: { query?: string; cursor?: string },
    options: StoreOptions,
  ) => Promise<{ threads: readonly StoredThread[]; cursor?: string }>;
  read: (
    id: string,
    options: StoreOptions,
  ) => Promise<{ thread: StoredThread; messages: readonly StoredMessage[] } | undefined>;
  write: (change: ThreadChange, options: StoreOptions) => Promise<void>;
  remove: (id: string, options: StoreOptions) => Promise<void>;
  /** Erases the scope, on a reset or when consent is withdrawn. A store on a server may leave it out. */
  clear?: (options: StoreOptions) => Promise<void>;
  /** It is on this device and goes by `scope` alone, so any scope can be erased or moved without its user. */
  isLocal?: boolean;
}
