'use client';
import type { MessageInput } from '../../core/message';
import type { Labels } from '../../i18n/en';
import { useFocusHandoff } from '../../internal/focus/focus';
import { buttonStyles } from '../../internal/elements/button-styles';
import { ErrorText } from '../../internal/elements/error-text';
import { ErrorNote } from '../../internal/elements/part-boundary';
import { useLabels } from '../../react/hooks/use-labels';
import { part, useSlots } from '../../react/styling/use-slots';
import { RetryIcon } from '../../internal/elements/icons';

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

interface OutcomeProps {
  message: MessageInput;
  isEmpty: boolean;
  onRetry?: () => void;
}

/** Says how a message ended, when that is anything but well. */
export function Outcome({ message, isEmpty, onRetry }: OutcomeProps) {
  const { slot } = useSlots();
  const t = useLabels();
  if (message.status === 'error') {
    return (
      <ErrorNote action={onRetry && <RetryButton onRetry={onRetry} />}>
        <ErrorText error={message.error} />
      </ErrorNote>
    );
  }
  const notice = noticeFor(message, isEmpty);
  if (!notice) return null;
  return (
    <div
      {...slot(
        'messageStatus',
        'cf:flex cf:min-h-6 cf:flex-wrap cf:items-center cf:gap-x-2 cf:px-1.5 cf:text-xs cf:text-text-muted',
      )}
    >
      {t(notice)}
      {onRetry && notice !== 'queued' && <RetryButton onRetry={onRetry} />}
    </div>
  );
}
