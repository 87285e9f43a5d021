'use client';
import { useCallback, useEffect, useState, useSyncExternalStore } from 'react';
import { subscribeToNothing, useOptionalChat } from '../../react/provider/chat-context';
import { useLatest } from '../hooks/use-latest';
import type { LazyModule, LoadError } from './lazy-module';
import { reportLoadError } from './report-load-error';

export interface LazyState<Module> {
  loaded?: Module;
  /** It is wanted, and a try has failed. This stays true during the next try. */
  failed: boolean;
  /** That next try is running, whichever view started it. */
  isRetrying: boolean;
  retry: () => void;
}

/**
 * Loads `lazy` whenever `wanted` turns true, and after a failure when the browser is back online.
 * Unlike Suspense, it lets a server render and a failure be retried.
 */
export function useLazy<Module>(lazy: LazyModule<Module> | undefined, wanted = true): LazyState<Module> {
  const chat = useLatest(useOptionalChat());
  const [failedModule, setFailedModule] = useState<LazyModule<Module>>();
  const subscribe = lazy?.subscribe ?? subscribeToNothing;
  // A module that was only preloaded, or loaded for another chat, is not drawn before it is wanted.
  const [wasWanted, setWasWanted] = useState(wanted);
  if (wanted && !wasWanted) setWasWanted(true);
  const loaded = useSyncExternalStore(
    subscribe,
    () => (wasWanted ? lazy?.loaded : undefined),
    () => undefined,
  );

  const load = useCallback(() => {
    if (!lazy || lazy.loaded) return;
    lazy.load().catch((error: LoadError) => {
      setFailedModule(lazy);
      reportLoadError(chat.current, error);
    });
  }, [lazy, chat]);

  useEffect(() => {
    if (wanted) load();
  }, [wanted, load]);

  const failed = wanted && !loaded && lazy !== undefined && failedModule === lazy;
  const isRetrying = useSyncExternalStore(
    subscribe,
    () => failed && lazy.isLoading,
    () => false,
  );
  useEffect(() => {
    if (!failed) return undefined;
    window.addEventListener('online', load);
    return () => window.removeEventListener('online', load);
  }, [failed, load]);

  return { loaded, failed, isRetrying, retry: load };
}
