'use client';
import { useEffect, useRef, useState } from 'react';
import type { MessageInput } from '../../core/message';
import { ErrorText } from '../../internal/elements/error-text';
import { useLabels } from '../../react/hooks/use-labels';
import { useLatest } from '../../internal/hooks/use-latest';
import { part } from '../../react/styling/use-slots';
import { spokenText } from './spoken-text';

/** Long enough for a screen reader to queue the text. After it, the copy would only be met a second time. */
const LINGER_MS = 3000;

interface AnnouncerProps {
  /** The newest message, and its key. */
  message: MessageInput | undefined;
  messageKey: string | number | undefined;
  /** The first message's key, once there are several. It tells a new message from a new thread, which is no news. */
  thread: unknown;
  typing: boolean;
  findRow: () => Element | undefined;
}

/** Tells a screen reader when a reply starts and ends, and reads it once. No token is announced. */
export function Announcer({ message, messageKey, thread, typing, findRow }: AnnouncerProps) {
  const t = useLabels();
  const status = message?.role === 'assistant' ? (message.status ?? 'complete') : undefined;
  const isWriting = typing || status === 'streaming';
  const [ending, setEnding] = useState<{ finished: boolean; text: string; isErrorUnsaid?: boolean }>();
  const latestFindRow = useLatest(findRow);
  const seen = useRef({ messageKey, status, thread });

  useEffect(() => {
    const before = seen.current;
    seen.current = { messageKey, status, thread };
    const isSame = before.messageKey === messageKey;
    const isNews = isSame
      ? before.status !== status
      : before.thread === thread || before.messageKey === thread;
    if (!status || status === 'streaming' || !isNews) return setEnding(undefined);
    const row = latestFindRow.current();
    // A stopped reply is one that the user has heard enough of.
    const source = status === 'stopped' ? row?.querySelector('[data-confab="messageStatus"]') : row;
    // A row of the host's own may not show the failure.
    const isErrorUnsaid = status === 'error' && !row?.querySelector('[data-confab="messageError"]');
    setEnding({ finished: status === 'complete', text: source ? spokenText(source) : '', isErrorUnsaid });
    const timer = setTimeout(() => setEnding(undefined), LINGER_MS);
    return () => clearTimeout(timer);
  }, [messageKey, status, thread, latestFindRow]);

  return (
    <div data-confab-chrome="" {...part('cf:sr-only cf:select-none')}>
      <div role="status" {...part()}>
        {isWriting ? t('typing') : ending?.finished && t('replyFinished')}
      </div>
      <div aria-live="polite" aria-atomic {...part()}>
        {ending?.isErrorUnsaid ? <ErrorText error={message?.error} /> : ending?.text}
      </div>
    </div>
  );
}
