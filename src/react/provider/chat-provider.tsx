'use client';
import type { ReactNode } from 'react';
import type { ChatHandle } from '../../core/chat/types';
import { ChatContext } from './chat-context';
import { SETTINGS_PROPS, type SettingsProps } from './settings';
import { SettingsScope } from './settings-scope';
import { THREADS_PROPS, ThreadsContext, useAttachedThreads, type ThreadsProps } from './threads-context';
import { CONVERSATION_PROPS, useConversation, type ConversationProps } from './use-conversation';

export interface ChatProviderProps<TurnOptions = unknown>
  extends ConversationProps<TurnOptions>, ThreadsProps, SettingsProps {
  children?: ReactNode;
}

/** Splits `props` into those named in `names` and the rest. */
function split(props: object, names: readonly string[]): [object, object] {
  const entries = Object.entries(props);
  return [
    Object.fromEntries(entries.filter(([name]) => names.includes(name))),
    Object.fromEntries(entries.filter(([name]) => !names.includes(name))),
  ];
}

/** Splits a preset's props into the provider's and its own. */
export function splitProviderProps<Props extends ChatProviderProps>(props: Props) {
  return split(props, [...CONVERSATION_PROPS, ...THREADS_PROPS, ...SETTINGS_PROPS]) as [
    ChatProviderProps,
    Omit<Props, keyof ConversationProps | keyof ThreadsProps | keyof SettingsProps>,
  ];
}

/** Gives everything beneath it a conversation, settings, or both. It renders no element. */
export function ChatProvider<TurnOptions = unknown>(props: ChatProviderProps<TurnOptions>) {
  const { children, ...options } = props;
  const [settings, conversation] = split(options, SETTINGS_PROPS);
  const chat = useConversation<TurnOptions>(conversation);
  const threads = useAttachedThreads(chat, options);
  return (
    <ChatContext.Provider value={chat as ChatHandle | undefined}>
      <ThreadsContext.Provider value={threads}>
        <SettingsScope {...settings}>{children}</SettingsScope>
      </ThreadsContext.Provider>
    </ChatContext.Provider>
  );
}
