'use client';
import { useEffect, useRef, useState } from 'react';
import type { QueueItem } from '../../core/chat/queue-types';
import type { Labels } from '../../i18n/en';
import { useLabels } from '../../react/hooks/use-labels';
import { useOptionalChatSelector } from '../../react/provider/chat-context';
import { part } from '../../react/styling/use-slots';
import { excerptOf, textOf } from './describe-item';
import { STATUS_LABELS, type Queue } from './use-queue';

/** Then the text goes, so that someone who reads through the page does not meet it. */
const SPOKEN_MS = 3_000;

/** Tells a screen reader what joins and leaves the queue, and why it waits. */
export function Announcer({ queue: { items, status, chat, removedId } }: { queue: Queue }) {
  const t = useLabels();
  const threadId = useOptionalChatSelector(({ getState }) => getState().threadId);
  const seen = useRef({ items, status, threadId });
  const [spoken, setSpoken] = useState<{ text: string; key: number }>();

  useEffect(() => {
    const before = seen.current;
    seen.current = { items, status, threadId };
    const about = (key: keyof Labels, item: QueueItem) => t(key, { text: excerptOf(textOf(item, t)) });
    // Only the chat's own messages keep the id that they had in the queue.
    const wasSent = ({ id }: QueueItem) =>
      id !== removedId.current &&
      (!chat || chat.isExternal || chat.getState().messages.some((message) => message.id === id));
    const gone = before.items.filter(({ id }) => !items.some((item) => item.id === id));
    const added = items.filter(
      ({ id, content }) => !before.items.some((item) => item.id === id && item.content === content),
    );
    const isSameThread = threadId === before.threadId;
    const isNews = (status !== before.status || !isSameThread) && status !== 'waiting' && status !== 'edit';
    const lines = [
      ...(isSameThread ? gone : []).map((item) => about(wasSent(item) ? 'queueSent' : 'queueRemoved', item)),
      ...(isSameThread ? added : []).map((item) => about('queueAdded', item)),
      ...(isNews && items.length ? [t(STATUS_LABELS[status])] : []),
    ];
    if (lines.length) setSpoken((last) => ({ text: lines.join('\n'), key: (last?.key ?? 0) + 1 }));
    else if (!isSameThread) setSpoken(undefined);
  }, [items, status, threadId, chat, removedId, t]);

  useEffect(() => {
    const timer = spoken && setTimeout(() => setSpoken(undefined), SPOKEN_MS);
    return () => clearTimeout(timer);
  }, [spoken]);

  return (
    <span aria-live="polite" {...part('cf:sr-only cf:inset-s-0')}>
      {/* A new element each time, so that the same words are spoken again. */}
      {spoken && (
        <span key={spoken.key} {...part()}>
          {spoken.text}
        </span>
      )}
    </span>
  );
}
