'use client';
import { createContext, useContext, useEffect, useMemo, useRef, useState, useSyncExternalStore } from 'react';
import type { ChatHandle } from '../../core/chat/types';
import { createThreads } from '../../threads/create-threads';
import type { Threads, ThreadsOptions, ThreadsState } from '../../threads/types';
import { subscribeToNothing } from './chat-context';
import { useLatest } from '../../internal/hooks/use-latest';

export interface ThreadsProps extends ThreadsOptions {
  /** Keeps a list of threads, and in a preset shows it. Without a `storageKey` it lasts as long as the page. */
  history?: boolean;
}

export const THREADS_PROPS = ['storageKey', 'threadStore', 'history'] satisfies (keyof ThreadsProps)[];

interface AttachedThreads {
  chat: unknown;
  /** Missing until its code has loaded. */
  threads?: Threads;
  isLoading: boolean;
  hasHistory: boolean;
  /** There may be a conversation from last time. */
  isLasting: boolean;
}

export const ThreadsContext = createContext<AttachedThreads | undefined>(undefined);

/** Gives `chat` its threads when the props ask for them, unless a provider above already has. */
export function useAttachedThreads<T>(
  chat: ChatHandle<T> | undefined,
  { storageKey, threadStore, history }: ThreadsProps,
) {
  const above = useContext(ThreadsContext);
  const outer = above?.chat === chat ? above : undefined;
  const hasStore = Boolean(threadStore);
  const isLasting = Boolean(storageKey) || hasStore;
  const wanted = Boolean(chat && !outer && (isLasting || history));
  const [threads, setThreads] = useState<Threads>();
  const latestStore = useLatest(threadStore);

  // Runs once the old key has been saved and before the new one is read, so that nothing crosses over.
  const lastKey = useRef(storageKey);
  useEffect(() => {
    if (lastKey.current && lastKey.current !== storageKey && !outer) {
      chat?.clear();
      chat?.setDraft('');
    }
    lastKey.current = storageKey;
  }, [chat, outer, storageKey]);

  useEffect(() => {
    if (!wanted || !chat) return;
    const options = {
      storageKey,
      get threadStore() {
        return latestStore.current;
      },
    };
    const created = createThreads(chat, options);
    setThreads(created);
    return () => {
      created.dispose();
      setThreads(undefined);
    };
  }, [wanted, chat, storageKey, hasStore, latestStore]);

  return useMemo((): AttachedThreads | undefined => {
    if (outer) return history === undefined ? outer : { ...outer, hasHistory: history };
    return wanted
      ? { chat, threads, isLoading: !threads, hasHistory: Boolean(history), isLasting }
      : undefined;
  }, [outer, wanted, chat, threads, history, isLasting]);
}

/** Follows one value of the provider's threads. */
export function useOptionalThreadsSelector<T>(read: (state: ThreadsState) => T): T | undefined {
  const threads = useContext(ThreadsContext)?.threads;
  const snapshot = () => threads && read(threads.getState());
  return useSyncExternalStore(threads?.subscribe ?? subscribeToNothing, snapshot, snapshot);
}

/** Whether last time's conversation may be about to appear, so that no empty state flashes before it. */
export function useIsRestoring(): boolean {
  const isRestoring = useOptionalThreadsSelector((state) => state.isRestoring);
  const attached = useContext(ThreadsContext);
  return Boolean((attached?.isLoading && attached.isLasting) || isRestoring);
}
