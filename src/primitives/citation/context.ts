'use client';
import { createContext, type RefObject } from 'react';
import type { SourcePart } from '../../core/message';
import { useRootContext } from '../../internal/hooks/parts';

export type CitedSource = Pick<SourcePart, 'url' | 'title' | 'excerpt'>;

export interface CitationState {
  source: CitedSource;
  /** The source's place in the list under the reply, from 1. */
  number: number;
  /** The source's title, or else its site, or else the word for a source. */
  title: string;
  /** The host of the source's address. */
  site?: string;
  /** Whether the card is shown. */
  open: boolean;
  /** Hides the card. */
  close: () => void;
}

/** What opened the card, which decides what closes it. */
export type Cause = 'hover' | 'focus' | 'press';

interface CitationValue extends CitationState {
  cause?: Cause;
  setCause: (cause: Cause | undefined) => void;
  cardId: string;
  root: RefObject<HTMLElement | null>;
}

export const CitationContext = createContext<CitationValue | undefined>(undefined);

export const useCitationRoot = (user: string) => useRootContext(CitationContext, user, 'a <CitationRoot>');

/** The source of the `CitationRoot` above, and whether its card is open. */
export function useCitation(): CitationState {
  const { source, number, title, site, open, close } = useCitationRoot('useCitation()');
  return { source, number, title, site, open, close };
}
