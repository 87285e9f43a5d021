'use client';
import { forwardRef } from 'react';
import { PartElement, type PartProps } from '../../internal/elements/part-element';

export interface ChatBodyProps extends PartProps<'div'> {
  /** Draws the list and the footer together in the middle. Turn it off at the first message. */
  centered?: boolean;
}

/** Holds a `MessageList` and a `ChatFooter`, to hide or centre them without unmounting them. It has no box until it is centred. */
export const ChatBody = forwardRef<HTMLDivElement, ChatBodyProps>(function ChatBody(
  { centered, ...props },
  ref,
) {
  return (
    <PartElement
      ref={ref}
      as="div"
      slotName="body"
      layout={centered ? 'cf:centered-start' : 'cf:contents'}
      data-centered={centered ? '' : undefined}
      {...props}
    />
  );
});
