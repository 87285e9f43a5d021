'use client';
import { forwardRef, type ReactElement } from 'react';
import { MessageListJump } from './message-list-jump';
import { MessageListRoot, type MessageListRootProps } from './message-list-root';
import { MessageListRows } from './message-list-rows';
import { MessageListScrollbar } from './message-list-scrollbar';
import { MessageListViewport } from './message-list-viewport';
import type { RowsProps } from './rows';

export interface MessageListProps
  extends Omit<MessageListRootProps, 'children' | 'asChild'>, Omit<RowsProps, 'children'> {
  /** Draws one message: a function, or an element that calls `useMessage()`. Without it, `ChatMessage` is fetched and used. */
  children?: RowsProps['children'] | ReactElement;
}

/** The scrolling conversation. It follows a reply until the reader moves up, and draws only part of a long thread at a time. */
export const MessageList = forwardRef<HTMLDivElement, MessageListProps>(function MessageList(
  { messages, children, typing, empty, before, hasEarlier, onLoadEarlier, 'aria-label': label, ...props },
  ref,
) {
  return (
    <MessageListRoot ref={ref} {...props}>
      <MessageListViewport aria-label={label}>
        <MessageListRows {...{ messages, typing, empty, before, hasEarlier, onLoadEarlier }}>
          {children}
        </MessageListRows>
      </MessageListViewport>
      <MessageListScrollbar />
      <MessageListJump />
    </MessageListRoot>
  );
});
