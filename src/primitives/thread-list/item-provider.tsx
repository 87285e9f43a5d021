'use client';
import { useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { ItemContext, useList, type ThreadListItemState } from './context';

interface ItemProviderProps extends Pick<ThreadListItemState, 'thread' | 'isMenuOpen' | 'setMenuOpen'> {
  children: ReactNode;
}

/** Holds one row's state. It lies outside the row, so that the component that draws the row can read it. */
export function ItemProvider({ thread, isMenuOpen, setMenuOpen, children }: ItemProviderProps) {
  const { list, focusList } = useList('<ThreadListItems>');
  const { onOpen, onRename, onDelete, onExport } = list;
  const [isRenaming, setRenaming] = useState(false);
  const menuButton = useRef<HTMLButtonElement>(null);
  const openButton = useRef<HTMLButtonElement>(null);
  const title = list.titleOf(thread);
  const focusRow = () => (menuButton.current ?? openButton.current)?.focus();

  function fold() {
    if (!isMenuOpen) return;
    focusRow();
    setMenuOpen(false);
  }

  function foldOnEscape(event: KeyboardEvent) {
    if (event.key !== 'Escape' || !isMenuOpen) return;
    event.preventDefault();
    fold();
  }

  function endRenaming(next: string | undefined, byKey: boolean) {
    if (next?.trim() && next !== title) onRename?.(thread.id, next.trim());
    if (!byKey) return setRenaming(false);
    flushSync(() => setRenaming(false));
    focusRow();
  }

  const state: ThreadListItemState = {
    thread,
    title,
    isCurrent: thread.id === list.currentId,
    isMenuOpen,
    setMenuOpen,
    open: () => onOpen?.(thread.id),
    startRenaming: onRename && (() => (fold(), setRenaming(true))),
    remove: onDelete && (() => (fold(), focusList(), onDelete(thread.id))),
    exportAs: onExport && ((format) => (fold(), onExport(thread.id, format))),
  };
  return (
    <ItemContext.Provider value={{ state, isRenaming, endRenaming, menuButton, openButton, foldOnEscape }}>
      {children}
    </ItemContext.Provider>
  );
}
