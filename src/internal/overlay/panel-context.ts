'use client';
import { createContext } from 'react';
import type { Register } from '../hooks/use-registry';

/** What a `PanelRoot`, `Dock` or `BottomBar` shares with the parts inside it. */
export interface PanelLink {
  open: boolean;
  modal: boolean;
  /** Missing while it cannot be closed. */
  close: (() => void) | undefined;
  /** Closing leaves a bar in view. */
  collapses?: boolean;
  /** Missing while it cannot be maximised. */
  maximize?: { isMaximized: boolean; toggle: () => void };
  /** Takes the id of a `PanelTitle`. */
  registerTitle: Register<string>;
  /** Takes the id of a `ChatHeader`'s title. */
  registerHeader: Register<string>;
  registerClose: Register<true>;
}

export const PanelContext = createContext<PanelLink | undefined>(undefined);
