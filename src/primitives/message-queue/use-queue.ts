'use client';
import { useMemo, useRef, useState } from 'react';
import { isQueueFull } from '../../core/chat/message-queue';
import type { QueueHold, QueueItem } from '../../core/chat/queue-types';
import type { Labels } from '../../i18n/en';
import { useOptionalChat, useOptionalChatSelector } from '../../react/provider/chat-context';

export interface MessageQueueSource {
  /** The messages that wait, in order. Under a provider it defaults to the chat's `queue`. */
  items?: readonly QueueItem[];
  /** Why `items` are on hold, if they are. */
  hold?: QueueHold;
  /** Called with the new text of one of `items`. Without it, they cannot be edited. */
  onEdit?: (id: string, text: string) => void;
  /** Called to take one of `items` out. Without it, they cannot be removed. */
  onRemove?: (id: string) => void;
  /** Called when the user resumes `items` that are on hold. */
  onResume?: () => void;
}

type Status = QueueHold | 'full' | 'answer' | 'edit' | 'waiting';

export const STATUS_LABELS: Record<Status, keyof Labels> = {
  waiting: 'queueWaiting',
  answer: 'queueAwaitsAnswer',
  edit: 'queueAwaitsEdit',
  full: 'queueFull',
  stopped: 'queueStopped',
  error: 'queueFailed',
  interrupted: 'queueInterrupted',
  idle: 'queueHeld',
};

const NONE: readonly QueueItem[] = [];

/** The queue that the props give, with its edits kept here. */
function useGivenQueue({ items: given = NONE, hold, onEdit, onRemove, onResume }: MessageQueueSource) {
  const [drafts, setDrafts] = useState<ReadonlyMap<string, string | undefined>>(new Map());
  const setDraft = (id: string, text: string | undefined) => setDrafts((all) => new Map(all).set(id, text));
  const items = useMemo(
    () => given.map((item) => (drafts.has(item.id) ? { ...item, editDraft: drafts.get(item.id) } : item)),
    [given, drafts],
  );
  function edit(id: string, text: string) {
    setDraft(id, undefined);
    onEdit?.(id, text);
  }
  return { items, hold, setDraft, edit: onEdit && edit, remove: onRemove, resume: onResume };
}

/** The props' queue, or else the provider's. */
export function useQueue(source: MessageQueueSource) {
  const provided = useOptionalChat();
  const chat = source.items ? undefined : provided;
  const given = useGivenQueue(source);
  const items = useOptionalChatSelector(({ getState }) => getState().queue) ?? NONE;
  const hold = useOptionalChatSelector(({ getState }) => getState().queueHold);
  const isPaused = useOptionalChatSelector(({ getState }) => getState().status === 'paused');
  /** The message that the user last removed here. */
  const removedId = useRef<string | undefined>(undefined);
  const queue = chat
    ? {
        ...{ items, hold, setDraft: chat.setQueueItemDraft, edit: chat.editQueueItem },
        ...{ remove: chat.removeQueueItem, resume: chat.resumeQueue },
      }
    : given;

  function statusOf(): Status {
    if (queue.hold) return queue.hold;
    if (chat && isQueueFull({ queue: items, queueHold: hold })) return 'full';
    if (chat && isPaused) return 'answer';
    return queue.items[0]?.editDraft === undefined ? 'waiting' : 'edit';
  }

  return { ...queue, chat, removedId, status: statusOf() };
}

export type Queue = ReturnType<typeof useQueue>;
