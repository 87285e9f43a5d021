'use client';
import { forwardRef } from 'react';
import { isSettled } from '../../core/history';
import { withDefaultContent } from '../../internal/elements/default-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { useIsHydrated } from '../../react/provider/chat-context';
import { useSettings } from '../../react/provider/settings';
import { useMessageRoot } from './context';

// Making a formatter costs far more than using one.
const formats = new Map<string, Intl.DateTimeFormat>();

function formatTime(date: Date, locale: string | undefined, isDayShown = false): string {
  const today = new Date();
  const isTimeEnough = isDayShown || date.toDateString() === today.toDateString();
  const year = date.getFullYear() === today.getFullYear() ? undefined : 'numeric';
  const key = `${locale} ${isTimeEnough} ${year}`;
  let format = formats.get(key);
  if (!format) {
    const day = isTimeEnough ? undefined : ({ year, month: 'short', day: 'numeric' } as const);
    formats.set(
      key,
      (format = new Intl.DateTimeFormat(locale, { ...day, hour: 'numeric', minute: '2-digit' })),
    );
  }
  return format.format(date);
}

// In a footer it takes the footer's type, which a host may have changed.
const LOOK =
  'cf:px-1.5 cf:whitespace-nowrap cf:tabular-nums cf:not-in-data-[confab=messageFooter]:text-xs cf:not-in-data-[confab=messageFooter]:text-text-muted';

export interface MessageTimeProps extends PartProps<'time'> {
  /** Shows it from the start of a reply. By default it appears once the reply has ended. */
  always?: boolean;
}

/** When the message was written, in a `time`. */
export const MessageTime = forwardRef<HTMLTimeElement, MessageTimeProps>(function MessageTime(
  { always, ...props },
  ref,
) {
  const { message } = useMessageRoot('<MessageTime>');
  const { locale, dayDividers } = useSettings();
  const isHydrated = useIsHydrated();
  const date = new Date(message.createdAt ?? NaN);
  if (!(always || isSettled(message)) || Number.isNaN(date.getTime())) return null;
  return (
    <PartElement
      ref={ref}
      as="time"
      slotName="time"
      dir="auto"
      look={LOOK}
      data-confab-chrome=""
      // A server knows neither the reader's clock nor their time zone.
      dateTime={isHydrated ? date.toISOString() : undefined}
      {...props}
    >
      {withDefaultContent(props, isHydrated && formatTime(date, locale, dayDividers))}
    </PartElement>
  );
});
