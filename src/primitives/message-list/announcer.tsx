'use client';
import { Fragment, useEffect, useRef, useState } from 'react';
import type { MessageInput } from '../../core/message';
import { ErrorText } from '../../internal/elements/error-text';
import { useLabels } from '../../react/hooks/use-labels';
import { part } from '../../react/styling/use-slots';
import { findNews, statusOf } from './news';
import { spokenText, type Phrase } from './spoken-text';
import { keyAt } from './window';

/** Long enough for a screen reader to queue the text. After it, the copy would only be met a second time. */
const LINGER_MS = 3000;

interface Announcement {
  message: MessageInput;
  /** Left out for a failure that the row does not show. */
  phrases?: Phrase[];
}

const NONE: readonly Announcement[] = [];

function announce(message: MessageInput, row: Element | undefined): Announcement {
  const { status, author, lang } = message;
  if (status === 'error' && !row?.querySelector('[data-confab="messageError"]')) return { message };
  // A stopped reply is one that the user has heard enough of.
  const source = status === 'stopped' ? row?.querySelector('[data-confab="messageStatus"]') : row;
  if (!source) return { message, phrases: [] };
  // A row of the host's own may not mark its text with the language.
  const isUnmarked = statusOf(message) === 'complete' && !source.querySelector('[lang]');
  const name = author?.human && author.name ? [{ text: `${author.name}:` }] : [];
  return { message, phrases: [...name, ...spokenText(source, isUnmarked ? lang : undefined)] };
}

/** Bare text where it can be, so that a user's test can skip it with `ignore: '[aria-live]'`. */
function drawPhrase({ text, lang }: Phrase, place: number) {
  const spaced = place ? ` ${text}` : text;
  return lang ? (
    <span key={place} lang={lang} {...part()}>
      {spaced}
    </span>
  ) : (
    spaced
  );
}

interface AnnouncerProps {
  messages: readonly MessageInput[];
  /** The element of each message that is drawn. */
  elements: WeakMap<MessageInput, Element>;
  typing: boolean;
  /** The turn follows the last reply at once, whose text must stay long enough to be read. */
  isAutomaticTurn: boolean;
}

/** Tells a screen reader when a reply starts and ends, and reads it once. No token is announced. */
export function Announcer({ messages, elements, typing, isAutomaticTurn }: AnnouncerProps) {
  const t = useLabels();
  const [announcements, setAnnouncements] = useState(NONE);
  const seen = useRef(messages);
  const status = statusOf(messages.at(-1));
  const newestKey = keyAt(messages, messages.length - 1);
  const isReply = status !== undefined && status !== 'streaming';

  useEffect(() => {
    const before = seen.current;
    seen.current = messages;
    const news = findNews(before, messages).map((message) => announce(message, elements.get(message)));
    const hasMovedOn = keyAt(before, before.length - 1) !== newestKey || statusOf(before.at(-1)) !== status;
    if (news.length) setAnnouncements((earlier) => [...earlier, ...news]);
    else if (hasMovedOn && !isAutomaticTurn) setAnnouncements(NONE);
  }, [messages, elements, newestKey, status, isAutomaticTurn]);

  useEffect(() => {
    if (!announcements.length) return undefined;
    const timer = setTimeout(() => setAnnouncements(NONE), LINGER_MS);
    return () => clearTimeout(timer);
  }, [announcements]);

  const latest = announcements.at(-1)?.message;
  const hasFinished = isReply && statusOf(latest) === 'complete' && !latest?.author?.human;
  return (
    <div data-confab-chrome="" {...part('cf:sr-only cf:select-none')}>
      <div role="status" {...part()}>
        {typing || status === 'streaming' ? t('typing') : hasFinished && t('replyFinished')}
      </div>
      {/* Each is added beside the others, so that one that follows at once does not cut it short. */}
      <div aria-live="polite" {...part()}>
        {announcements.map(({ message, phrases }, index) => (
          <Fragment key={index}>
            {index > 0 && ' '}
            {phrases?.map(drawPhrase) ?? <ErrorText error={message.error} />}
          </Fragment>
        ))}
      </div>
    </div>
  );
}
