'use client';
import { forwardRef } from 'react';
import { PartElement, type PartProps } from '../../internal/elements/part-element';

export type ChatGreetingProps = PartProps<'div'>;

/** A large welcome, for the `empty` of a list. */
export const ChatGreeting = forwardRef<HTMLDivElement, ChatGreetingProps>(function ChatGreeting(props, ref) {
  return <PartElement ref={ref} as="div" slotName="greeting" dir="auto" look="cf:greeting" {...props} />;
});
