'use client';
import { createContext, type ComponentType } from 'react';
import type { Cited } from '../../core/citations/references';
import type { SourcePart } from '../../core/message';
import type { MarkedText } from './insert-tokens';

interface CitationsValue extends Pick<MarkedText, 'marks'> {
  sources: readonly SourcePart[];
  /** Draws one mark. */
  View: ComponentType<Cited>;
}

/** Set around a reply's Markdown. Each marker reads it, so that a source that comes late redraws no block. */
export const CitationsContext = createContext<CitationsValue | undefined>(undefined);
