'use client';
import { createContext } from 'react';
import { useRootContext } from '../../internal/hooks/parts';
import type { ReportId } from '../../internal/hooks/use-reported-id';

/** A command or a mention, as a menu shows it. */
export interface ComposerMenuEntry {
  /** A mention's `id`, or a command's `name`. */
  id: string;
  /** A mention's `label`, or a command's name after a slash. */
  label: string;
  description?: string;
  /** A command's `argument`. */
  argument?: string;
  /** A mention's `data`. */
  data?: unknown;
}

/** What `useComposerMenu()` returns. */
export interface ComposerMenuState {
  isOpen: boolean;
  /** What the user has typed after the `/` or the `@`. */
  query: string;
  /** While a search is `loading`, `entries` holds those of its last answer that still match. */
  status: 'ready' | 'loading' | 'failed';
  /** In the order that the arrow keys follow. */
  entries: readonly ComposerMenuEntry[];
  /** The entry that Enter picks. */
  active: ComposerMenuEntry | undefined;
  pick: (entry: ComposerMenuEntry) => void;
  /** Searches again. */
  retry: () => void;
}

/** What only our own parts need. */
export interface MenuWiring {
  name: string;
  reportListId: ReportId;
  optionId: (entry: ComposerMenuEntry) => string;
  activate: (entry: ComposerMenuEntry) => void;
}

export const MenuContext = createContext<{ state: ComposerMenuState; wiring: MenuWiring } | undefined>(
  undefined,
);

export const useMenuContext = (user: string) =>
  useRootContext(MenuContext, user, '<CommandMenu> or <MentionMenu>');

/** The state and actions of the `CommandMenu` or `MentionMenu` around it. */
export const useComposerMenu = (): ComposerMenuState => useMenuContext('useComposerMenu()').state;
