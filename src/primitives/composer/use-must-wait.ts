'use client';
import { isQueueFull } from '../../core/chat/message-queue';
import { useOptionalChatSelector } from '../../react/provider/chat-context';

/** Whether `whileBusy` keeps the text in the field for now: during a reply, or while the queue is full. */
export function useMustWait(busy: boolean): boolean {
  const whileBusy = useOptionalChatSelector(({ getOptions }) => getOptions().whileBusy) ?? 'wait';
  const isFull = useOptionalChatSelector(({ getState }) => isQueueFull(getState()));
  return whileBusy === 'wait' ? busy : whileBusy === 'queue' && Boolean(isFull);
}
