'use client';
import { cva } from 'class-variance-authority';
import type { ReactNode } from 'react';
import { useIsHydrated } from '../../react/provider/chat-context';
import { useSettings } from '../../react/provider/settings';
import { CopyButton } from '../../internal/elements/copy-button';
import { useLabels } from '../../react/hooks/use-labels';
import { useSlots } from '../../react/styling/use-slots';

const footerStyles = cva('cf:flex cf:items-center cf:gap-0.5 cf:text-xs cf:text-text-muted cf:select-none', {
  variants: {
    floating: {
      // With a mouse it shows on hover; a finger has no hover, so there it always shows.
      // So it does when it holds something to read: a count of versions, or a chosen thumb.
      false:
        'cf:min-h-6 cf:transition-opacity cf:hoverable:not-focus-within:not-has-data-standing:group-[:not(:hover)]/message:opacity-0 cf:touch:min-h-8',
      true: 'cf:pointer-events-none cf:absolute cf:inset-e-2 cf:-top-4 cf:z-1 cf:rounded-control cf:border cf:border-border cf:bg-surface-raised cf:opacity-0 cf:shadow-raised cf:group-[:hover]/message:pointer-events-auto cf:group-[:hover]/message:opacity-100 cf:focus-within:opacity-100',
    },
    isUser: { true: 'cf:flex-row-reverse' },
  },
});

// Making a formatter costs far more than using one.
const formats = new Map<string, Intl.DateTimeFormat>();

function formatTime(date: Date, locale: string | undefined): string {
  const today = new Date();
  const isToday = date.toDateString() === today.toDateString();
  const year = date.getFullYear() === today.getFullYear() ? undefined : 'numeric';
  const key = `${locale} ${isToday} ${year}`;
  let format = formats.get(key);
  if (!format) {
    const day = isToday ? undefined : ({ year, month: 'short', day: 'numeric' } as const);
    formats.set(
      key,
      (format = new Intl.DateTimeFormat(locale, { ...day, hour: 'numeric', minute: '2-digit' })),
    );
  }
  return format.format(date);
}

function Time({ at }: { at: number }) {
  const { slot } = useSlots();
  const { locale } = useSettings();
  const date = new Date(at);
  // A server knows neither the reader's clock nor their time zone.
  if (!useIsHydrated() || Number.isNaN(date.getTime())) return null;
  return (
    <time dateTime={date.toISOString()} {...slot('time', 'cf:px-1.5 cf:whitespace-nowrap cf:tabular-nums')}>
      {formatTime(date, locale)}
    </time>
  );
}

interface FooterProps {
  createdAt?: number;
  copyText?: string;
  floating: boolean;
  isUser: boolean;
  hidden: boolean;
  actions?: ReactNode;
}

export function Footer({ createdAt, copyText, floating, isUser, hidden, actions }: FooterProps) {
  const { slot } = useSlots();
  const t = useLabels();
  if (floating && createdAt === undefined && !copyText && !actions) return null;
  return (
    <div hidden={hidden} data-confab-chrome="" {...slot('messageFooter', footerStyles({ floating, isUser }))}>
      {copyText && <CopyButton label={t('copy')} getText={() => copyText} />}
      {actions}
      {createdAt !== undefined && <Time at={createdAt} />}
    </div>
  );
}
