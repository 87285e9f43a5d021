'use client';
import { useRef, useState } from 'react';
import type { Mention } from '../../core/chat/mentions';
import { useOptionalChat, useOptionalChatSelector } from '../../react/provider/chat-context';
import type { DraftProps } from './use-draft';

/**
 * The mentions that were put in the text, kept by the chat if the text is. One whose text is deleted
 * stays here until the message is sent, so that undo, or cut and paste, brings it back.
 */
export function useDraftMentions({ value, defaultValue }: DraftProps) {
  const chat = useOptionalChat();
  const owner = value === undefined && defaultValue === undefined ? chat : undefined;
  const provided = useOptionalChatSelector(({ getState }) => owner && getState().draftMentions);
  const [own, setOwn] = useState<readonly Mention[]>([]);
  const newestOwn = useRef(own);
  return {
    owner,
    rendered: provided ?? own,
    get: () => owner?.getState().draftMentions ?? newestOwn.current,
    set(draftMentions: readonly Mention[]) {
      if (owner) owner.internals.core.store.set({ draftMentions });
      else setOwn((newestOwn.current = draftMentions));
    },
  };
}

export type DraftMentions = ReturnType<typeof useDraftMentions>;
