'use client';
import { useCallback, useSyncExternalStore } from 'react';

/** The main pointer is a finger, so the keyboard is on the screen. */
export const TOUCH = '(pointer: coarse)';

// Test DOMs have no matchMedia.
export const matches = (query: string) => globalThis.matchMedia?.(query).matches ?? false;

export function useMediaQuery(query: string): boolean {
  const subscribe = useCallback(
    (onChange: () => void) => {
      const list = globalThis.matchMedia?.(query);
      list?.addEventListener('change', onChange);
      return () => list?.removeEventListener('change', onChange);
    },
    [query],
  );
  return useSyncExternalStore(
    subscribe,
    () => matches(query),
    () => false,
  );
}
