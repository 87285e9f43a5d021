'use client';
import { createContext, type RefObject } from 'react';
import { useRootContext } from '../../internal/hooks/parts';
import type { ScrollMode } from '../../react/provider/settings';
import type { Follower, ListPosition } from './follower';
import type { WindowControls } from './window';

/** When `MessageListScrollbar` is drawn. `none` means that the part is left out. */
export type Scrollbar = 'none' | 'auto' | 'always';

interface List {
  mode: ScrollMode;
  follower: Follower;
  controls: RefObject<WindowControls | null>;
  viewport: HTMLElement | null;
  setViewport: (element: HTMLElement | null) => void;
  setContent: (element: HTMLElement | null) => void;
  /** There is no `MessageListScrollbar`. False until the parts have mounted. */
  needsNativeBar: boolean;
  setScrollbar: (scrollbar: Scrollbar) => void;
}

const ROOT = '<MessageListRoot>';

export const ListContext = createContext<List | undefined>(undefined);
/** Apart from the rest, so that the rows do not render when the reader moves. */
export const PositionContext = createContext<ListPosition | undefined>(undefined);

export const useListContext = (user: string) => useRootContext(ListContext, user, ROOT);
export const useListPosition = (user: string) => useRootContext(PositionContext, user, ROOT);
