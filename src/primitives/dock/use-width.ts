'use client';
import { useCallback, useState, useSyncExternalStore, type RefObject } from 'react';
import { useOwnerWindow } from '../../internal/hooks/use-owner-window';

/** The share of the window that a dock may take, short of being maximised. */
const MAX_SHARE = 0.7;

export interface WidthProps {
  /** Controls the width, in pixels. */
  width?: number;
  /** The starting width in pixels. Default 420. */
  defaultWidth?: number;
  /** The least width in pixels. Default 320. */
  minWidth?: number;
  /** The greatest width in pixels. Default 800. It never takes more than 70% of the window. */
  maxWidth?: number;
  /** Called as the user resizes it. */
  onWidthChange?: (width: number) => void;
}

/** The width within its limits. What was asked for is remembered, and comes back when the window has room. */
export function useWidth(
  dock: RefObject<Element | null>,
  { width, defaultWidth = 420, minWidth = 320, maxWidth = 800, onWidthChange }: WidthProps,
) {
  for (const [name, value] of Object.entries({ width: width ?? 0, defaultWidth, minWidth, maxWidth })) {
    if (typeof value !== 'number' || !(value >= 0))
      throw new TypeError(`\`${name}\` must be a number of pixels, such as 420, but it is "${value}".`);
  }
  const [own, setOwn] = useState(defaultWidth);
  const owner = useOwnerWindow(dock);
  const onWindowResize = useCallback(
    (listener: () => void) => {
      owner.addEventListener('resize', listener);
      return () => owner.removeEventListener('resize', listener);
    },
    [owner],
  );
  const max = useSyncExternalStore(
    onWindowResize,
    () => Math.min(maxWidth, Math.floor(owner.innerWidth * MAX_SHARE)),
    () => maxWidth,
  );
  const min = Math.min(minWidth, max);
  const clamp = (value: number) => Math.round(Math.max(min, Math.min(max, value)));
  const now = clamp(width ?? own);

  function set(wanted: number) {
    const next = clamp(wanted);
    if (next === now) return;
    setOwn(next);
    onWidthChange?.(next);
  }
  return { now, min, max, set, reset: () => set(defaultWidth) };
}
