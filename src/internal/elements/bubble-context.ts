'use client';
import { createContext, type ReactNode } from 'react';
import type { MessageInput } from '../../core/message';

/** What a `Bubble` lends to its `actions`. An editor takes the place of its content. */
export const BubbleContext = createContext<
  { message: MessageInput; setEditor: (editor: ReactNode) => void } | undefined
>(undefined);
