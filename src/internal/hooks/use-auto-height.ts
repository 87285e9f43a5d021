'use client';
import type { RefObject } from 'react';
import { useLayoutEffect } from './use-layout-effect';

/** Grows a textarea with its text in browsers that lack `field-sizing`. */
export function useAutoHeight(
  ref: RefObject<HTMLTextAreaElement | null>,
  text: string,
  enabled = true,
): void {
  useLayoutEffect(() => {
    const input = ref.current;
    const box = input?.parentElement;
    if (!enabled || !input || !box || globalThis.CSS?.supports?.('field-sizing', 'content') !== false) return;
    // The box is held still, or measuring would resize the list above it and move its scroll position.
    const { minHeight } = box.style;
    box.style.minHeight = `${box.offsetHeight}px`;
    input.style.height = '';
    if (text) input.style.height = `${input.scrollHeight}px`;
    box.style.minHeight = minHeight;
  }, [ref, text, enabled]);
}
