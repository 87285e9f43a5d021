'use client';
import type { RefObject } from 'react';
import { useLayoutEffect } from '../hooks/use-layout-effect';
import { isCaptured, windowOf } from '../focus/ancestors';

/** `start` and `end` swap sides on a right-to-left page; `left` and `right` do not. */
type Corner = `${'top' | 'bottom'}-${'start' | 'end' | 'left' | 'right'}`;

/** The panel's height. A number means pixels. */
export type Length = number | string;

export interface CornerProps {
  /** The corner of the window. Default `bottom-end`. */
  position?: Corner;
  /** The distance from the window's edges. */
  offset?: Length | { x?: Length; y?: Length };
}

export const cssLength = (length?: Length) => (typeof length === 'number' ? `${length}px` : length);

export function offsetStyle(offset: CornerProps['offset']) {
  const { x, y } = typeof offset === 'object' ? offset : { x: offset, y: offset };
  return { '--_confab-offset-x': cssLength(x), '--_confab-offset-y': cssLength(y) };
}

/**
 * Keeps a fixed element fixed to the window, by lifting it into the top layer when an ancestor has
 * captured it. A portal would cut it off from the host's CSS variables, theme and modal dialogs.
 * It is checked again when `trigger` changes.
 */
export function useFixedToWindow(ref: RefObject<HTMLElement | null>, trigger: unknown): void {
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element?.showPopover) return;
    const lift = () => {
      if (!element.isConnected) return;
      const isLifted = element.matches(':popover-open');
      if (!element.getClientRects().length && isLifted) element.removeAttribute('popover');
      else if (!isLifted && element.getClientRects().length && isCaptured(element)) {
        element.popover = 'manual';
        element.showPopover();
      }
    };
    lift();
    // Fires when a host dialog shows or hides it. Lifted anew each time, it stays above that dialog.
    const observer = new (windowOf(element).ResizeObserver)(lift);
    observer.observe(element);
    return () => observer.disconnect();
  }, [ref, trigger]);
}
