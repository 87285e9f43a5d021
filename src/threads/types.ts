import type { ExportFormat, RoleNames } from './export';
import type { ThreadStore, ThreadSummary } from './stores/types';

export interface ThreadsOptions {
  /** The name under which the browser stores the threads, drafts and panel state. Each user's are stored separately. */
  storageKey?: string;
  /** Where threads are kept. The default is IndexedDB if there is a `storageKey`, and otherwise memory. */
  threadStore?: ThreadStore;
}

export interface ThreadsState {
  /** Newest first. A thread is listed from its first user message, or its first pushed one. */
  threads: readonly ThreadSummary[];
  /** What `threads` has been narrowed by. */
  query: string;
  isLoading: boolean;
  /** The thread that was open last time is still being read. */
  isRestoring: boolean;
  /** `loadMore` has another page. */
  hasMore: boolean;
  /** The thread that `undoDelete` would bring back. */
  deleted: ThreadSummary | undefined;
}

/** None of these rejects for a fault in storage: that goes to the chat's `onError`. */
export interface ThreadsActions {
  newThread: () => void;
  /** Stops a reply that is being written, which stays in its own thread. */
  openThread: (id: string) => Promise<void>;
  renameThread: (id: string, title: string) => void;
  deleteThread: (id: string) => Promise<void>;
  undoDelete: () => Promise<void>;
  /** Narrows `threads` to those whose title or messages have every word. */
  search: (query: string) => Promise<void>;
  loadMore: () => Promise<void>;
  exportThread: (id: string, format: ExportFormat, names?: RoleNames) => Promise<string | undefined>;
}

export interface Threads extends ThreadsActions {
  getState: () => ThreadsState;
  subscribe: (listener: () => void) => () => void;
  /** Saves what is waiting, and resolves once the store has answered. */
  flush: () => Promise<void>;
  /** Saves, and stops following the chat. */
  dispose: () => void;
}
