'use client';
import { cva } from 'class-variance-authority';
import { forwardRef } from 'react';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { useMessageRoot } from './context';

export const stackStyles = cva('cf:flex cf:min-w-0 cf:flex-col', {
  variants: {
    role: { user: 'cf:items-end', assistant: 'cf:items-start', system: 'cf:items-center' },
    spacing: {
      comfortable: 'cf:w-full cf:gap-2',
      compact: 'cf:w-full cf:gap-1.5',
      tight: 'cf:w-full cf:gap-1',
      none: 'cf:flex-1',
    },
  },
});

export type MessageContentProps = PartProps<'div'>;

/** A `div` that stacks its children on the author's side. It goes beside a `MessageAvatar`. */
export const MessageContent = forwardRef<HTMLDivElement, MessageContentProps>(
  function MessageContent(props, ref) {
    const { message, density } = useMessageRoot('<MessageContent>');
    const look = stackStyles({ role: message.role, spacing: density });
    return <PartElement ref={ref} as="div" slotName="messageContent" look={look} {...props} />;
  },
);
