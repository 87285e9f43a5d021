'use client';
import { useId, useRef, type Ref } from 'react';
import { useLayoutEffect } from './use-layout-effect';
import { useMergedRef } from './use-merged-ref';

export type ReportId = (id: string | undefined) => void;

/**
 * Gives a part an id, and reports it while the part is mounted, so that ARIA never points at a part that was
 * left out. The id is read from the element, since the caller may give it another.
 */
export function useReportedId<T extends HTMLElement>(report: ReportId, forwardedRef: Ref<T>) {
  const id = useId();
  const element = useRef<T>(null);
  useLayoutEffect(() => report(element.current?.id || id));
  useLayoutEffect(() => () => report(undefined), [report]);
  return { id, ref: useMergedRef(element, forwardedRef) };
}
