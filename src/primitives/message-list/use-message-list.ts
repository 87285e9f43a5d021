'use client';
import { useMemo } from 'react';
import { useListContext, useListPosition } from './list-context';

export interface MessageListHandle {
  /** The list keeps to its end as a reply grows. Only with `scroll="follow"`. */
  isFollowing: boolean;
  /** There is nothing more below, or the list is on its way there. */
  isAtEnd: boolean;
  /** Goes to the latest message. */
  scrollToEnd: () => void;
  /** Goes to the first message that is loaded. */
  scrollToStart: () => void;
  /** Brings a message to the top, drawing it first if need be. It returns false if the list has no such message. */
  scrollToMessage: (id: string) => boolean;
}

/** Where the list is, and ways to scroll it. Call it anywhere inside `MessageListRoot`, or in a row of `MessageList`. */
export function useMessageList(): MessageListHandle {
  const { controls } = useListContext('useMessageList');
  const position = useListPosition('useMessageList');
  const actions = useMemo(
    () => ({
      scrollToEnd: () => controls.current?.jumpToEnd(),
      scrollToStart: () => controls.current?.jumpToStart(),
      scrollToMessage: (id: string) => controls.current?.jumpToMessage(id) ?? false,
    }),
    [controls],
  );
  return useMemo(() => ({ ...position, ...actions }), [position, actions]);
}
