'use client';
import { forwardRef } from 'react';
import { isRetryTarget } from '../../core/chat/conversation';
import type { ChatErrorCode } from '../../core/errors';
import type { MessageInput } from '../../core/message';
import type { Labels } from '../../i18n/en';
import { useFocusHandoff } from '../../internal/focus/focus';
import { errorNoteStyles } from '../../internal/elements/bubble-styles';
import { buttonStyles } from '../../internal/elements/button-styles';
import { ErrorText } from '../../internal/elements/error-text';
import { withDefaultContent } from '../../internal/elements/default-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { useOptionalChat, useOptionalChatSelector } from '../../react/provider/chat-context';
import { useLabels } from '../../react/hooks/use-labels';
import { part, useSlots } from '../../react/styling/use-slots';
import { ErrorIcon, RetryIcon } from '../../internal/elements/icons';
import { isEmptyMessage } from './blank';
import { useMessageRoot } from './context';

const NOTICE_LOOK =
  'cf:flex cf:min-h-6 cf:flex-wrap cf:items-center cf:gap-x-2 cf:px-1.5 cf:group-data-[reply-style=document]/message:px-0 cf:text-xs cf:text-text-muted';

/** The same request would fail in the same way. */
const NOT_RETRYABLE: (ChatErrorCode | undefined)[] = [
  'quota-exceeded',
  'context-exceeded',
  'message-too-long',
];

function RetryButton({ onRetry }: { onRetry: () => void }) {
  const { slot } = useSlots();
  return (
    <button
      ref={useFocusHandoff()}
      type="button"
      onClick={() => onRetry()}
      {...slot('retryButton', buttonStyles({ size: 'sm' }))}
    >
      <RetryIcon aria-hidden {...part('cf:size-3')} />
      {useLabels()('retry')}
    </button>
  );
}

function noticeFor(
  { role, status = 'complete', finishReason }: MessageInput,
  isEmpty: boolean,
): keyof Labels | undefined {
  if (status === 'queued' || status === 'stopped' || status === 'interrupted') return status;
  if (status !== 'complete' || role !== 'assistant') return undefined;
  if (finishReason === 'length') return 'finishLength';
  if (finishReason === 'content-filter') return 'finishContentFilter';
  return isEmpty ? 'emptyReply' : undefined;
}

export interface MessageOutcomeProps extends PartProps<'div'> {
  /** Adds Retry to a reply that failed, stopped or came back empty. Under a provider, the latest reply has Retry already. */
  onRetry?: () => void;
  /** Whether to say that a finished reply is empty. By default, when it has nothing to show. */
  empty?: boolean;
}

/** A `div` that says when a message failed, stopped or was cut short, and offers Retry where it can help. */
export const MessageOutcome = forwardRef<HTMLDivElement, MessageOutcomeProps>(function MessageOutcome(
  { onRetry, empty, ...props },
  ref,
) {
  const { message } = useMessageRoot('<MessageOutcome>');
  const t = useLabels();
  const chat = useOptionalChat();
  const canRetry = useOptionalChatSelector(({ getState }) => isRetryTarget(getState().messages, message));
  const retry = onRetry ?? (canRetry ? chat?.retry : undefined);
  const canHelp = message.status !== 'queued' && !NOT_RETRYABLE.includes(message.error?.code);
  const button = retry && canHelp && <RetryButton onRetry={retry} />;

  if (message.status === 'error') {
    const look = `${errorNoteStyles} ${button ? 'cf:pe-2' : 'cf:pe-3'}`;
    return (
      <PartElement ref={ref} as="div" slotName="messageError" look={look} {...props}>
        {withDefaultContent(
          props,
          <>
            <ErrorIcon aria-hidden {...part('cf:size-4')} />
            <span {...part('cf:min-w-0 cf:flex-1 cf:wrap-anywhere')}>
              <ErrorText error={message.error} />
            </span>
            {button}
          </>,
        )}
      </PartElement>
    );
  }
  const notice = noticeFor(message, empty ?? isEmptyMessage(message));
  if (!notice) return null;
  return (
    <PartElement ref={ref} as="div" slotName="messageStatus" look={NOTICE_LOOK} {...props}>
      {withDefaultContent(
        props,
        <>
          {t(notice)}
          {button}
        </>,
      )}
    </PartElement>
  );
});
