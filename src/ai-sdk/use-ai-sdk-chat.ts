'use client';
import type { UIMessage } from 'ai';
import { useState } from 'react';
import type { ChatHandle } from '../core/chat/types';
import { useLatest } from '../internal/hooks/use-latest';
import { useLayoutEffect } from '../internal/hooks/use-layout-effect';
import { createHandle } from './create-handle';
import { checkSdkChat, type SdkChat } from './sdk-chat';

export interface AiSdkChatOptions {
  /** Called for a new conversation, in place of emptying this one. Give `useChat` a new `id` in it. */
  onClear?: () => void;
}

/** Shows the AI SDK's `useChat` in any preset or primitive: pass the result as `chat`. The SDK keeps the messages. */
export function useAiSdkChat<
  UiMessage extends UIMessage,
  TurnOptions extends object = Record<string, unknown>,
>(sdkChat: SdkChat<UiMessage>, { onClear }: AiSdkChatOptions = {}): ChatHandle<TurnOptions> {
  // The app's own message type only narrows what its route sends.
  const sdk = sdkChat as unknown as SdkChat;
  checkSdkChat(sdk);
  const latestOnClear = useLatest(onClear);
  const [{ handle, update }] = useState(() => createHandle<TurnOptions>(sdk, () => latestOnClear.current));
  useLayoutEffect(() => update(sdk));
  return handle;
}
