'use client';
import { useCallback, useEffect, useState } from 'react';
import { retryImport, watchFailedScripts } from './retry-import';

export interface LazyModule<Module> {
  loaded?: Module;
  load: () => Promise<Module>;
}

/** Code that is fetched once, when first wanted. After a failure, `load` tries again. */
export function lazyModule<Module>(importModule: () => Promise<Module>): LazyModule<Module> {
  let pending: Promise<Module> | undefined;
  let hasFailed = false;
  const attempt = () => {
    watchFailedScripts();
    return hasFailed ? importModule().catch(retryImport<Module>) : importModule();
  };
  const lazy: LazyModule<Module> = {
    load: () =>
      (pending ??= attempt().then(
        (loaded) => (lazy.loaded = loaded),
        (failure: unknown) => {
          hasFailed = true;
          pending = undefined;
          throw failure;
        },
      )),
  };
  return lazy;
}

/** Loads `lazy` whenever `wanted` turns true. Unlike Suspense, it lets a server render and a failure be retried. */
export function useLazy<Module>(lazy: LazyModule<Module>, wanted: boolean) {
  const [state, setState] = useState<{ loaded?: Module; failed?: boolean }>({});
  const load = useCallback(() => {
    setState((now) => (now.loaded ? now : { loaded: lazy.loaded }));
    lazy.load().then(
      (loaded) => setState((now) => (now.loaded ? now : { loaded })),
      (failure: unknown) => {
        console.error('[confab] Part of the chat could not be loaded:', failure);
        setState({ failed: true });
      },
    );
  }, [lazy]);
  useEffect(() => {
    if (wanted) load();
  }, [wanted, load]);
  return { ...state, retry: load };
}
