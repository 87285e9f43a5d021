'use client';
import { forwardRef, useEffect, useState } from 'react';
import { withDefaultContent } from '../../internal/elements/default-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { useIsHydrated } from '../../react/provider/chat-context';
import { useSettings } from '../../react/provider/settings';

const DAY_MS = 86_400_000;

const LOOK =
  'cf:flex cf:items-center cf:gap-3 cf:pt-1 cf:pb-4 cf:text-xs cf:font-medium cf:text-text-muted cf:select-none cf:before:flex-1 cf:before:border-t cf:before:border-border cf:after:flex-1 cf:after:border-t cf:after:border-border';

const startOfDay = (time: number | Date) => new Date(time).setHours(0, 0, 0, 0);

function formatDay(day: number, today: number, locale: string): string {
  // Rounded, since a day on which the clocks change is not 24 hours long.
  const offset = Math.round((day - today) / DAY_MS);
  const year = new Date(day).getFullYear() === new Date(today).getFullYear() ? undefined : 'numeric';
  const text =
    offset === 0 || offset === -1
      ? new Intl.RelativeTimeFormat(locale, { numeric: 'auto' }).format(offset, 'day')
      : new Date(day).toLocaleDateString(locale, { weekday: 'long', month: 'long', day: 'numeric', year });
  return text.charAt(0).toLocaleUpperCase(locale) + text.slice(1);
}

/** The start of the reader's day. It moves on at midnight. */
function useToday(): number {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setTimeout(() => setNow(Date.now()), new Date(now).setHours(24, 0, 0, 0) - Date.now());
    return () => clearTimeout(timer);
  }, [now]);
  return startOfDay(now);
}

export interface DayDividerProps extends PartProps<'div'> {
  /** Any moment of the day: a date, or milliseconds since 1970. */
  date: number | Date;
}

/** A `div` that names a day in the reader's time zone: "Today", "Yesterday" or the date. */
export const DayDivider = forwardRef<HTMLDivElement, DayDividerProps>(function DayDivider(
  { date, ...props },
  ref,
) {
  const { locale = 'en' } = useSettings();
  const today = useToday();
  // A server knows neither the reader's clock nor their time zone.
  const isHydrated = useIsHydrated();
  const day = startOfDay(date);
  if (Number.isNaN(day)) return null;
  return (
    <PartElement ref={ref} as="div" slotName="dayDivider" look={LOOK} data-confab-chrome="" {...props}>
      {withDefaultContent(props, isHydrated && formatDay(day, today, locale))}
    </PartElement>
  );
});
