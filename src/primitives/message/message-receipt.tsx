'use client';
import { forwardRef } from 'react';
import { withDefaultContent } from '../../internal/elements/default-content';
import { CheckIcon, ReadIcon } from '../../internal/elements/icons';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { useLabels } from '../../react/hooks/use-labels';
import { part } from '../../react/styling/use-slots';
import { useMessageRoot } from './context';

export interface MessageReceiptProps extends PartProps<'span'> {
  /** Shows it under every message that has a receipt. By default only the newest of each kind shows. */
  always?: boolean;
}

/** Says in a `span` that the message was delivered or read. */
export const MessageReceipt = forwardRef<HTMLSpanElement, MessageReceiptProps>(function MessageReceipt(
  { always, ...props },
  ref,
) {
  const { message, isReceiptImplied } = useMessageRoot('<MessageReceipt>');
  const t = useLabels();
  if (!message.receipt || (isReceiptImplied && !always)) return null;
  const isRead = message.receipt === 'read';
  const Icon = isRead ? ReadIcon : CheckIcon;
  return (
    <PartElement
      ref={ref}
      as="span"
      slotName="receipt"
      look="cf:flex cf:min-h-6 cf:shrink-0 cf:items-center cf:gap-1 cf:px-1.5 cf:text-xs cf:text-text-muted cf:select-none"
      data-state={message.receipt}
      data-standing=""
      data-confab-chrome=""
      {...props}
    >
      {withDefaultContent(
        props,
        <>
          <Icon aria-hidden {...part(`cf:size-3.5 ${isRead ? 'cf:text-primary-text' : ''}`)} />
          {t(isRead ? 'receiptRead' : 'receiptDelivered')}
        </>,
      )}
    </PartElement>
  );
});
