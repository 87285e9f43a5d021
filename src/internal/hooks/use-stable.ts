'use client';
import { useInsertionEffect, useRef } from 'react';

const MAX_DEPTH = 4;

const isPlain = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) ||
  (value != null && Object.getPrototypeOf(value) === Object.prototype && !('$$typeof' in (value as object)));

function isSame(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (depth > MAX_DEPTH || !isPlain(a) || !isPlain(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => key in b && isSame(a[key], b[key], depth + 1))
  );
}

/** Keeps the earlier object for as long as a new one, written inline, says the same. */
export function useStable<T>(value: T): T {
  const ref = useRef(value);
  const stable = isSame(ref.current, value) ? ref.current : value;
  useInsertionEffect(() => {
    ref.current = stable;
  });
  return stable;
}
