'use client';
import { useRef } from 'react';
import type { ChatHandle, ChatOptions } from '../../core/chat/types';
import { createChat } from '../../core/chat/create-chat';
import { useOptionalChat } from './chat-context';
import { useLatest } from '../../internal/hooks/use-latest';
import { useLastingEffect, useLastingLayoutEffect } from '../../internal/hooks/use-lasting-effect';
import { useOptionsLayer } from './use-options-layer';

export interface ConversationProps<TurnOptions = unknown> extends ChatOptions<TurnOptions> {
  /** A conversation from `createChat`, in place of `sendMessage`. It outlives the component. */
  chat?: ChatHandle<TurnOptions>;
}

const COMPOSER_OPTIONS = {
  commands: undefined,
  mentions: undefined,
  models: undefined,
  model: undefined,
  defaultModel: undefined,
  onModelChange: undefined,
};

// Typed as a record, so that a new option cannot be forgotten here. The user's pick is no prop, and must outlive a render.
const OPTIONS: Record<Exclude<keyof ChatOptions, 'pickedModel'>, undefined> = {
  ...COMPOSER_OPTIONS,
  sendMessage: undefined,
  initialMessages: undefined,
  initialThreadId: undefined,
  createThreadId: undefined,
  loadEarlier: undefined,
  tools: undefined,
  components: undefined,
  context: undefined,
  contextMode: undefined,
  turnOptions: undefined,
  recipient: undefined,
  whileBusy: undefined,
  maxMessageLength: undefined,
  maxReplyLength: undefined,
  maxRounds: undefined,
  consent: undefined,
  onConsent: undefined,
  identity: undefined,
  onIdentity: undefined,
  onReset: undefined,
  open: undefined,
  defaultOpen: undefined,
  onOpenChange: undefined,
  onMessage: undefined,
  onError: undefined,
};

export const CONVERSATION_PROPS = ['chat', ...Object.keys(OPTIONS)];

/** Ends the chat's work when the component goes for good. React StrictMode mounts it again in the same tick. */
function useDisposeOnUnmount(chat: Pick<ChatHandle, 'dispose'> | undefined) {
  const mounted = useRef(false);
  useLastingEffect(() => {
    mounted.current = Boolean(chat);
    return () => {
      mounted.current = false;
      queueMicrotask(() => mounted.current || chat?.dispose());
    };
  }, [chat]);
}

/** `sendMessage` starts a conversation. Without it, the props join `chat` or the nearest provider's. */
export function useConversation<T>({ chat, ...given }: ConversationProps<T>): ChatHandle<T> | undefined {
  if (chat && !chat.internals) {
    throw new TypeError(
      "`chat` takes a handle from createChat(). For the AI SDK's useChat(), pass useAiSdkChat(useChat()) from confab-ui/ai-sdk.",
    );
  }
  const options: ChatOptions<T> = { ...OPTIONS, ...given };
  const provided = useOptionalChat() as ChatHandle<T> | undefined;
  const created = useRef<ChatHandle<T> | undefined>(undefined);
  if (!chat && options.sendMessage) created.current ??= createChat(options);
  const own = chat ? undefined : created.current;
  const joined = own ? undefined : (chat ?? provided);

  useLastingLayoutEffect(() => own?.setOptions(options));
  useDisposeOnUnmount(own);
  // They may say who the user is, and a user who goes takes the conversation along.
  useOptionsLayer(joined, options, { keepWhileHidden: true });

  const latest = useLatest(options);
  useLastingLayoutEffect(() => {
    const { initialMessages, defaultOpen } = latest.current;
    if (initialMessages && joined?.internals.thread.getState().messages.length === 0)
      joined.internals.setInitialMessages(initialMessages);
    if (defaultOpen) joined?.open();
  }, [joined, latest]);

  return own ?? joined;
}
