'use client';
import { useInsertionEffect, useRef } from 'react';

/** The newest `value`, for a listener that should not be set up again when it changes. */
export function useLatest<T>(value: T): { readonly current: T } {
  const ref = useRef(value);
  useInsertionEffect(() => {
    ref.current = value;
  });
  return ref;
}
