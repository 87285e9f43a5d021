'use client';
import type { RefObject } from 'react';
import { useLayoutEffect } from '../hooks/use-layout-effect';
import { makeSheet } from './sheet';

/**
 * Makes the panel modal while `active`. Radix's own modal mode would remount the content whenever
 * the window crosses the breakpoint, and inject a style element.
 */
export function useSheet(ref: RefObject<HTMLElement | null>, active: boolean): void {
  useLayoutEffect(() => (active && ref.current ? makeSheet(ref.current) : undefined), [ref, active]);
}
