'use client';
import { useContext, useState } from 'react';
import type { ThreadsActions, ThreadsState } from '../../threads/types';
import { ThreadsContext, useHasUnreadThread, useOptionalThreadsSelector } from '../provider/threads-context';

/** The provider's threads and their actions, or nothing until the provider has mounted. */
export function useThreads(): (ThreadsState & ThreadsActions) | undefined {
  const attached = useContext(ThreadsContext);
  const state = useOptionalThreadsSelector((all) => all);
  if (!attached) throw new Error('useThreads() needs a <ChatProvider> with `history` or a `storageKey`.');
  return attached.threads && state && { ...attached.threads, ...state };
}

/** What a layout needs to know of the threads. It also works under a provider that has none. */
export function useThreadsStatus(): {
  /** Last time's conversation may be about to appear, so hold back any empty state. */
  isRestoring: boolean;
  /** There is a list to show: `history` is on, or a message has come for another thread. */
  hasHistory: boolean;
} {
  const { hasHistory, isLoading, isLasting } = useContext(ThreadsContext) ?? {};
  const isRestoring = useOptionalThreadsSelector((state) => state.isRestoring);
  const hasUnread = useHasUnreadThread();
  // Without the list an unread thread could not be reached, nor could the user get back from it.
  const [hasHadUnread, setHadUnread] = useState(false);
  if (hasUnread && !hasHadUnread) setHadUnread(true);
  return {
    isRestoring: Boolean((isLoading && isLasting) || isRestoring),
    hasHistory: !isLoading && (hasHistory ?? hasHadUnread),
  };
}
