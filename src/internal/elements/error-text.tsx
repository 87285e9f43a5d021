'use client';
import type { ChatErrorCode } from '../../core/errors';
import type { MessageError } from '../../core/message';
import type { Labels } from '../../i18n/en';
import { useSettings } from '../../react/provider/settings';
import { useLabels } from '../../react/hooks/use-labels';

const ERROR_LABELS: Partial<Record<ChatErrorCode, keyof Labels>> = {
  offline: 'errorOffline',
  timeout: 'errorTimeout',
  unauthorized: 'errorUnauthorized',
  'rate-limited': 'errorRateLimited',
  'quota-exceeded': 'errorQuotaExceeded',
  'context-exceeded': 'errorContextExceeded',
  'cut-off': 'errorCutOff',
  'message-too-long': 'errorTooLarge',
  'reply-too-long': 'errorReplyTooLong',
  'wrong-code': 'errorWrongCode',
  'expired-code': 'errorExpiredCode',
  'too-many-rounds': 'errorTooManyRounds',
};

function relativeTime(seconds: number, locale: string): string {
  const [size, unit] =
    seconds >= 7200
      ? ([3600, 'hour'] as const)
      : seconds >= 120
        ? ([60, 'minute'] as const)
        : ([1, 'second'] as const);
  return new Intl.RelativeTimeFormat(locale).format(Math.ceil(seconds / size), unit);
}

/** A failure in words for the user. */
export function ErrorText({ error }: { error?: MessageError }) {
  const t = useLabels();
  const { locale = 'en' } = useSettings();
  if (error?.publicMessage) return error.publicMessage;
  if (error?.code === 'rate-limited' && error.retryAfter && Number.isFinite(error.retryAfter)) {
    return t('errorRateLimitedUntil', { when: relativeTime(error.retryAfter, locale) });
  }
  return t(ERROR_LABELS[error?.code ?? 'unknown'] ?? 'errorUnknown');
}
