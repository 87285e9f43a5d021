'use client';
import { useCallback, useId, useMemo, useState } from 'react';
import { useLayoutEffect } from './use-layout-effect';

export type Register<T> = (key: string, value: T | undefined) => void;

/** For a root: what the parts inside it have registered, in the order that they first did. */
export function useRegistry<T>(): [readonly T[], Register<T>] {
  const [entries, setEntries] = useState<ReadonlyMap<string, T>>(new Map());
  const register = useCallback<Register<T>>((key, value) => {
    setEntries((before) => {
      if (before.get(key) === value) return before;
      const next = new Map(before);
      if (value === undefined) next.delete(key);
      else next.set(key, value);
      return next;
    });
  }, []);
  return [useMemo(() => [...entries.values()], [entries]), register];
}

/** For a part: registers `value` for as long as the part is mounted. */
export function useRegistration<T>(register: Register<T> | undefined, value: T | undefined): void {
  const key = useId();
  useLayoutEffect(() => register?.(key, value), [register, key, value]);
  // Apart from the above, so that an entry keeps its place when its value changes.
  useLayoutEffect(() => () => register?.(key, undefined), [register, key]);
}
