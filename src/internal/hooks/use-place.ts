'use client';
// A composer draws the provider's menus, picker and queue, unless the app has placed its own.
import { createContext, useContext, useSyncExternalStore } from 'react';
import { createStore, type Store } from '../../core/store';
import { useLayoutEffect } from './use-layout-effect';
import { subscribeToNothing } from '../../react/provider/chat-context';

type Name = 'commands' | 'mentions' | 'models' | 'queue';

const countsByScope = new WeakMap<object, Store<Record<Name, number>>>();

function countsOf(scope: object) {
  const counts = countsByScope.get(scope) ?? createStore({ commands: 0, mentions: 0, models: 0, queue: 0 });
  countsByScope.set(scope, counts);
  return counts;
}

/** True around what the default Composer draws by itself. */
export const IsDefaultContext = createContext(false);

/** `scope` stands for the composer of a menu, or the chat of a picker or a queue. */
export function usePlace(scope: object | undefined, name: Name): void {
  const isDefault = useContext(IsDefaultContext);
  useLayoutEffect(() => {
    if (!scope || isDefault) return;
    const counts = countsOf(scope);
    const add = (step: number) => counts.set({ [name]: counts.get()[name] + step });
    add(1);
    return () => add(-1);
  }, [scope, name, isDefault]);
}

export function useIsPlaced(scope: object | undefined, name: Name): boolean {
  const counts = scope && countsOf(scope);
  return useSyncExternalStore(
    counts?.subscribe ?? subscribeToNothing,
    () => Boolean(counts?.get()[name]),
    () => false,
  );
}
