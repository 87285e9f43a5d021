'use client';
import { forwardRef } from 'react';
import { withDefaultContent } from '../../internal/elements/default-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { useIsHydrated } from '../../react/provider/chat-context';
import { useSettings } from '../../react/provider/settings';
import { isSettled, useMessageRoot } from './context';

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

export type MessageTimeProps = PartProps<'time'>;

/** When the message was written, in a `time`. It appears once the message has ended. */
export const MessageTime = forwardRef<HTMLTimeElement, MessageTimeProps>(function MessageTime(props, ref) {
  const { message } = useMessageRoot('<MessageTime>');
  const { locale, dayDividers } = useSettings();
  const isHydrated = useIsHydrated();
  const date = new Date(message.createdAt ?? NaN);
  if (!isSettled(message) || Number.isNaN(date.getTime())) return null;
  return (
    <PartElement
      ref={ref}
      as="time"
      slotName="time"
      dir="auto"
      look="cf:px-1.5 cf:whitespace-nowrap cf:tabular-nums"
      data-confab-chrome=""
      // A server knows neither the reader's clock nor their time zone.
      dateTime={isHydrated ? date.toISOString() : undefined}
      {...props}
    >
      {withDefaultContent(props, isHydrated && formatTime(date, locale, dayDividers))}
    </PartElement>
  );
});
