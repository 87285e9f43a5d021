'use client';
import { createContext, type MutableRefObject } from 'react';
import type { QueueItem } from '../../core/chat/queue-types';
import { useRootContext } from '../../internal/hooks/parts';
import type { Queue } from './use-queue';

export interface MessageQueueItemState {
  /** The row's message. Its `editDraft` is set while it is being edited. */
  item: QueueItem;
  /** Its text, or the names of its files if it has none. */
  text: string;
  /** Turns the row into a field for its text. Missing if the queue cannot edit. */
  startEditing?: () => void;
  /** Takes the message out of the queue. Missing if the queue cannot remove. */
  remove?: () => void;
}

interface ItemContextValue {
  state: MessageQueueItemState;
  /** The edit began in this row. One that came with the thread, or from another tab, takes no focus. */
  wantsFocus: MutableRefObject<boolean>;
  editButton: MutableRefObject<HTMLButtonElement | null>;
}

export const QueueContext = createContext<Queue | undefined>(undefined);

export const ItemContext = createContext<ItemContextValue | undefined>(undefined);

export const useQueueRoot = (user: string) => useRootContext(QueueContext, user, '<MessageQueueRoot>');

export const useItem = (user: string) => useRootContext(ItemContext, user, '<MessageQueueItems>');

/** The message of the row that it is called in, and what can be done with it. */
export const useMessageQueueItem = (): MessageQueueItemState => useItem('useMessageQueueItem()').state;
