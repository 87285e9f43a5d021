'use client';
import { useContext, type Context } from 'react';

/** The context of a part's root. `user` is the part or hook that asks, and `root` says where it belongs. */
export function useRootContext<T>(context: Context<T | undefined>, user: string, root: string): T {
  const value = useContext(context);
  if (value === undefined) throw new Error(`${user} is outside its root. Put it inside ${root}.`);
  return value;
}

/** Runs the caller's handler first, which cancels ours with `preventDefault()`. */
export function composeHandlers<E extends { defaultPrevented: boolean }>(
  theirs: ((event: E) => void) | undefined,
  ours: (event: E) => void,
) {
  return (event: E) => {
    theirs?.(event);
    if (!event.defaultPrevented) ours(event);
  };
}
