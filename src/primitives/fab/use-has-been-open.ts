'use client';
import { useEffect } from 'react';
import { useOptionalChat, useOptionalChatSelector } from '../../react/provider/chat-context';

const opened = new WeakSet<object>();

/** Whether the provider's chat is open, or has been while anything used this hook. */
export function useHasBeenOpen(): boolean {
  const key = useOptionalChat()?.internals;
  const isOpen = useOptionalChatSelector(({ getState }) => getState().isOpen);
  useEffect(() => {
    if (key && isOpen) opened.add(key);
  }, [key, isOpen]);
  return key !== undefined && (isOpen || opened.has(key));
}
