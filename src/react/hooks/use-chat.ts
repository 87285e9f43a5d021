'use client';
import { useMemo, useSyncExternalStore } from 'react';
import type { ChatActions, ChatHandle, ChatState } from '../../core/chat/types';
import type { ThreadsOptions } from '../../threads/types';
import { missingChat, serverState, useOptionalChat } from '../provider/chat-context';
import { useAttachedThreads } from '../provider/threads-context';
import { useConversation, type ConversationProps } from '../provider/use-conversation';

/**
 * A conversation's state and actions. With `sendMessage` it starts its own; without, it uses the
 * provider's. It renders again on every change, each token included.
 */
export function useChat<TurnOptions = unknown>(
  options: ConversationProps<TurnOptions> & ThreadsOptions = {},
): ChatState & ChatActions<TurnOptions> {
  const chat = useConversation(options);
  useAttachedThreads(chat, options);
  if (!chat) throw missingChat('useChat()');
  const state = useSyncExternalStore(chat.subscribe, chat.getState, () => serverState(chat));
  return useMemo(() => ({ ...chat, ...state }), [chat, state]);
}

/** The provider's conversation, for its actions. It never causes a render. `caller` is named in the error when there is none. */
export function useChatHandle<TurnOptions = unknown>(caller?: string): ChatHandle<TurnOptions> {
  const chat = useOptionalChat();
  if (!chat && caller) throw missingChat(caller);
  if (!chat)
    throw new Error('This hook must be used under a <ChatProvider> that has `sendMessage` or `chat`.');
  return chat as ChatHandle<TurnOptions>;
}

/** One slice of the provider's state. It renders again only when the slice changes. */
export function useChatSelector<Slice>(select: (state: ChatState) => Slice): Slice {
  const chat = useChatHandle();
  const sliceOf = useMemo(() => {
    // Cached by state, so that a selector that builds an object does not loop.
    let last: { state: ChatState; slice: Slice } | undefined;
    return (state: ChatState) => {
      if (last?.state !== state) last = { state, slice: select(state) };
      return last.slice;
    };
  }, [select]);
  return useSyncExternalStore(
    chat.subscribe,
    () => sliceOf(chat.getState()),
    () => sliceOf(serverState(chat)),
  );
}
