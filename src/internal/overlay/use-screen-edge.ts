'use client';
import type { RefObject } from 'react';
import { useLayoutEffect } from '../hooks/use-layout-effect';
import { useFixedToWindow } from './corner';
import { useSheet } from './use-sheet';
import { followKeyboard } from './sheet';

/** For what is fixed to an edge of the window: it clears an on-screen keyboard, whether or not it is modal. */
export function useScreenEdge(ref: RefObject<HTMLElement | null>, open: boolean, modal: boolean): void {
  useFixedToWindow(ref, open);
  useSheet(ref, modal);
  useLayoutEffect(() => (ref.current && !modal ? followKeyboard(ref.current) : undefined), [ref, modal]);
}
