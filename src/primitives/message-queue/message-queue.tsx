'use client';
import { forwardRef } from 'react';
import { MessageQueueItems } from './items';
import { MessageQueueResume } from './resume';
import { MessageQueueRoot, type MessageQueueRootProps } from './root';
import { MessageQueueStatus } from './status';

export type MessageQueueProps = Omit<MessageQueueRootProps, 'asChild' | 'children'>;

/** The messages that wait for a reply to end, to edit or remove. A composer draws one by default, and yours replaces it. */
export const MessageQueue = forwardRef<HTMLDivElement, MessageQueueProps>(function MessageQueue(props, ref) {
  return (
    <MessageQueueRoot ref={ref} {...props}>
      <MessageQueueStatus />
      <MessageQueueResume />
      <MessageQueueItems />
    </MessageQueueRoot>
  );
});
