'use client';
import { useRef, useState, type Ref } from 'react';
import { useLayoutEffect } from './use-layout-effect';
import { useMergedRef } from './use-merged-ref';

/** Names a control with `label`, unless the design has given it a `<label>`. */
export function useFallbackLabel(label: string, forwardedRef: Ref<HTMLInputElement>) {
  const control = useRef<HTMLInputElement>(null);
  const [isUnnamed, setUnnamed] = useState(true);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- A label may come or go with any render.
  useLayoutEffect(() => setUnnamed(control.current?.labels?.length === 0));
  return { ref: useMergedRef(control, forwardedRef), 'aria-label': isUnnamed ? label : undefined };
}
