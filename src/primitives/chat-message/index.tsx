'use client';
import { forwardRef, memo, useContext } from 'react';
import { HostRow } from '../../internal/elements/host-row';
import { MessageContext, useGivenMessage } from '../../react/provider/message-context';
import { useSettings } from '../../react/provider/settings';
import type { BubbleProps } from '../bubble';
import { Layout } from '../bubble/layout';
import { isEmptyMessage } from '../message/blank';
import { MessageChoices, type MessageChoicesProps } from '../message/message-choices';
import { MessageOutcome } from '../message/message-outcome';
import { MessageParts, type MessagePartsProps } from '../message/message-parts';
import { MessageRoot } from '../message/message-root';
import { MessageSources } from '../message/message-sources';
import { MessageText } from '../message/message-text';
import { IntentBadge } from './intent-badge';

export interface ChatMessageProps
  extends
    Omit<BubbleProps, 'renderPart' | 'onSubmit'>,
    MessagePartsProps,
    Pick<MessageChoicesProps, 'onChoose'> {
  /** Whether this is the last message, which alone shows its choices. Without `message` it comes from the row; otherwise the default is true. */
  isLast?: boolean;
}

/** A whole message: a `Bubble` with its reasoning, tool cards, components, sources and choices. */
export const ChatMessage = memo(
  forwardRef<HTMLDivElement, Partial<ChatMessageProps>>(function ChatMessage(allProps, ref) {
    const { steps, reasoning, tools, components, onApprove, onDecline, onSubmit, ...rest } = allProps;
    const { avatar, copyable, actions, onRetry, onChoose, after, children, ...props } = rest;
    const state = useGivenMessage('<ChatMessage>', props.message, props.isLast);
    const isInRow = useContext(MessageContext) !== undefined;
    const hasRowRenderer = useSettings().renderers?.row !== undefined;
    const empty = children == null && isEmptyMessage(state.message, reasoning === 'hidden');

    const row = (
      <MessageRoot ref={ref} {...props}>
        <Layout {...{ avatar, copyable, actions }}>
          {children == null ? (
            <MessageParts {...{ steps, reasoning, tools, components, onApprove, onDecline, onSubmit }} />
          ) : (
            <MessageText>{children}</MessageText>
          )}
          <MessageOutcome {...{ onRetry, empty }} />
          <MessageSources />
          <IntentBadge />
          <MessageChoices onChoose={onChoose} always={props.message && props.isLast === undefined} />
          {after}
        </Layout>
      </MessageRoot>
    );
    // A list has already put `renderers.row` around its rows.
    if (isInRow || !hasRowRenderer) return row;
    return (
      <MessageContext.Provider value={state}>
        <HostRow resetKey={state.message}>{row}</HostRow>
      </MessageContext.Provider>
    );
  }),
);
