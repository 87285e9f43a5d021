'use client';
import { useContext } from 'react';
import type { ThreadsActions, ThreadsState } from '../../threads/types';
import { ThreadsContext, useOptionalThreadsSelector } from '../provider/threads-context';

/** The provider's threads and their actions, or nothing until the provider has mounted. */
export function useThreads(): (ThreadsState & ThreadsActions) | undefined {
  const attached = useContext(ThreadsContext);
  const state = useOptionalThreadsSelector((all) => all);
  if (!attached) throw new Error('useThreads() needs a <ChatProvider> with `history` or a `storageKey`.');
  return attached.threads && state && { ...attached.threads, ...state };
}
