'use client';
import { useState } from 'react';

/** Also ends a cycle. */
const MAX_DEPTH = 6;

/** An array or a plain object. React's elements and components are plain too, but are compared by identity. */
const isData = (value: unknown): value is Record<PropertyKey, unknown> =>
  Array.isArray(value) ||
  (value != null && Object.getPrototypeOf(value) === Object.prototype && !('$$typeof' in (value as object)));

/** Compares arrays and plain objects by content, and anything else by identity. */
export function isEqual(a: unknown, b: unknown, depth = MAX_DEPTH): boolean {
  if (Object.is(a, b)) return true;
  if (!depth || !isData(a) || !isData(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  // These include symbols, and an array's length.
  const keys = Reflect.ownKeys(a);
  return (
    keys.length === Reflect.ownKeys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && isEqual(a[key], b[key], depth - 1))
  );
}

/** Returns the earlier value for as long as the new one is equal to it, as inline props mostly are. */
export function useStable<T>(value: T): T {
  // Only a cache: a render that is thrown away leaves a value that is still right for its content.
  const [cache] = useState({ value });
  if (!isEqual(cache.value, value)) cache.value = value;
  return cache.value;
}
