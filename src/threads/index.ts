export { branchesOf, editMessage, regenerate, switchBranch } from './branches';
export { createThreads } from './create-threads';
export { indexedDbStore } from './stores/indexed-db';
export { localStorageStore } from './stores/web-storage';
export type { Threads, ThreadsActions, ThreadsOptions, ThreadsState } from './types';
export type {
  StoredMessage,
  StoredThread,
  StoreOptions,
  ThreadChange,
  ThreadStore,
  ThreadSummary,
} from './stores/types';
