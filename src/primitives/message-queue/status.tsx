'use client';
import { cx } from 'class-variance-authority';
import { forwardRef } from 'react';
import { withDefaultContent } from '../../internal/elements/default-content';
import { InterruptedIcon } from '../../internal/elements/icons';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { useLabels } from '../../react/hooks/use-labels';
import { part } from '../../react/styling/use-slots';
import { useQueueRoot } from './context';
import { STATUS_LABELS } from './use-queue';

export type MessageQueueStatusProps = PartProps<'p'>;

/** The line that says what the queue waits for, that it is full, or why it is on hold. */
export const MessageQueueStatus = forwardRef<HTMLParagraphElement, MessageQueueStatusProps>(
  function MessageQueueStatus(props, ref) {
    const { status, hold } = useQueueRoot('<MessageQueueStatus>');
    const t = useLabels();
    return (
      <PartElement
        as="p"
        ref={ref}
        slotName="queueStatus"
        look={cx(
          'cf:flex cf:min-h-7 cf:min-w-0 cf:flex-1 cf:items-center cf:gap-1.5 cf:px-2.5 cf:py-1 cf:text-xs cf:leading-tight',
          hold || status === 'full' ? 'cf:font-medium cf:text-text' : 'cf:text-text-muted',
        )}
        data-state={status}
        {...props}
      >
        {withDefaultContent(
          props,
          <>
            {hold && <InterruptedIcon aria-hidden {...part('cf:size-3.5 cf:shrink-0 cf:text-warning')} />}
            {t(STATUS_LABELS[status])}
          </>,
        )}
      </PartElement>
    );
  },
);
