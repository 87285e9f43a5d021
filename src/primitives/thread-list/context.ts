'use client';
import { createContext, type KeyboardEvent, type RefObject } from 'react';
import type { ExportFormat } from '../../threads/export';
import type { ThreadSummary } from '../../threads/stores/types';
import { useRootContext } from '../../internal/hooks/parts';
import type { useThreadList } from './use-thread-list';

export interface ThreadListItemState {
  /** The row's thread. */
  thread: ThreadSummary;
  /** Its title, or the words for a thread that has none. */
  title: string;
  /** It is the thread that is shown. */
  isCurrent: boolean;
  /** Whether its menu is unfolded. One row's is at a time. */
  isMenuOpen: boolean;
  /** Folds or unfolds it. */
  setMenuOpen: (open: boolean) => void;
  /** Shows the thread. */
  open: () => void;
  /** Turns the row into a field for its title. Each of these three is missing if the list cannot do it. */
  startRenaming?: () => void;
  /** Deletes the thread, and offers Undo. */
  remove?: () => void;
  /** Exports the thread. */
  exportAs?: (format: ExportFormat) => void;
}

interface ListContextValue {
  list: ReturnType<typeof useThreadList>;
  scroller: RefObject<HTMLDivElement | null>;
  /** Call it before removing the button that has the focus. */
  focusList: () => void;
  setHasUndo: (hasUndo: boolean) => void;
}

interface ItemContextValue {
  state: ThreadListItemState;
  isRenaming: boolean;
  endRenaming: (title: string | undefined, byKey: boolean) => void;
  menuButton: RefObject<HTMLButtonElement | null>;
  openButton: RefObject<HTMLButtonElement | null>;
  foldOnEscape: (event: KeyboardEvent) => void;
}

export const ListContext = createContext<ListContextValue | undefined>(undefined);

export const ItemContext = createContext<ItemContextValue | undefined>(undefined);

export const useList = (user: string) => useRootContext(ListContext, user, '<ThreadListRoot>');

export const useItem = (user: string) => useRootContext(ItemContext, user, '<ThreadListItems>');

/** The thread of the row that it is called in, and what can be done with it. */
export const useThreadListItem = (): ThreadListItemState => useItem('useThreadListItem()').state;
