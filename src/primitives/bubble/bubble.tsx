'use client';
import { forwardRef, memo, type ReactNode } from 'react';
import type { MessageInput } from '../../core/message';
import { useGivenMessage } from '../../react/provider/message-context';
import { MessageOutcome, type MessageOutcomeProps } from '../message/message-outcome';
import { MessageRoot, type MessageRootProps } from '../message/message-root';
import { MessageText } from '../message/message-text';
import { PartList } from '../message/part-list';
import type { RenderPart } from '../message/part-view';
import { Layout, type LayoutProps } from './layout';

export interface BubbleProps
  extends Omit<MessageRootProps, 'asChild' | 'message'>, LayoutProps, Pick<MessageOutcomeProps, 'onRetry'> {
  /** `{ role, content }` is enough. In a row of a `MessageList` it may be left out. */
  message: MessageInput;
  /** Draws the parts that are neither text nor a file. */
  renderPart?: RenderPart;
  /** Goes under the content, lined up with it. */
  after?: ReactNode;
}

/** One message: who sent it, what it says and how it ended. Children replace its content. */
export const Bubble = memo(
  forwardRef<HTMLDivElement, Partial<BubbleProps>>(function Bubble(
    { avatar, copyable, actions, onRetry, renderPart, after, children, ...props },
    ref,
  ) {
    const { message } = useGivenMessage('<Bubble>', props.message);
    const isReplaced = children != null;
    return (
      <MessageRoot ref={ref} {...props} message={message}>
        <Layout {...{ avatar, copyable, actions }}>
          {isReplaced ? <MessageText>{children}</MessageText> : <PartList renderPart={renderPart} />}
          <MessageOutcome onRetry={onRetry} empty={isReplaced ? false : undefined} />
          {after}
        </Layout>
      </MessageRoot>
    );
  }),
);
