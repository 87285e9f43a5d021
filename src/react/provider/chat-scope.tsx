'use client';
import { useEffect, useMemo, type ReactNode } from 'react';
import type { ChatHandle } from '../../core/chat/types';
import { isDevelopment } from '../../core/dev';
import { ChatContext } from './chat-context';
import { mergeSettings, SETTINGS_PROPS, SettingsContext, useSettings, type SettingsProps } from './settings';
import { CONVERSATION_PROPS, useConversation, type ConversationProps } from './use-conversation';
import { THREADS_PROPS, ThreadsContext, useAttachedThreads, type ThreadsProps } from './threads-context';
import { useStable } from '../../internal/hooks/use-stable';

export interface ChatProviderProps<TurnOptions = unknown>
  extends ConversationProps<TurnOptions>, ThreadsProps, SettingsProps {
  children?: ReactNode;
}

/** Parts `props` into those named in `names` and the rest. */
export function split(props: object, names: readonly string[]): [object, object] {
  const entries = Object.entries(props);
  return [
    Object.fromEntries(entries.filter(([name]) => names.includes(name))),
    Object.fromEntries(entries.filter(([name]) => !names.includes(name))),
  ];
}

/** Parts a preset's props into the provider's and its own. */
export function splitProviderProps<Props extends ChatProviderProps>(props: Props) {
  return split(props, [...CONVERSATION_PROPS, ...THREADS_PROPS, ...SETTINGS_PROPS]) as [
    ChatProviderProps,
    Omit<Props, keyof ConversationProps | keyof ThreadsProps | keyof SettingsProps>,
  ];
}

/** Lays `settings` over those from above. */
export function SettingsScope({ children, ...settings }: SettingsProps & { children?: ReactNode }) {
  const outer = useSettings();
  const inner = useStable(settings);
  const merged = useMemo(() => mergeSettings(outer, inner), [outer, inner]);
  useEffect(() => {
    if (isDevelopment()) import('./diagnose').then(({ diagnose }) => diagnose(inner), console.error);
  }, [inner]);
  return <SettingsContext.Provider value={merged}>{children}</SettingsContext.Provider>;
}

/** All that `ChatProvider` does but for resolving class conflicts, which a preset on its own has none of. */
export function ChatScope<TurnOptions>({ children, ...props }: ChatProviderProps<TurnOptions>) {
  const [settings, conversation] = split(props, SETTINGS_PROPS);
  const chat = useConversation<TurnOptions>(conversation);
  const threads = useAttachedThreads(chat, props);
  return (
    <ChatContext.Provider value={chat as ChatHandle | undefined}>
      <ThreadsContext.Provider value={threads}>
        <SettingsScope {...settings}>{children}</SettingsScope>
      </ThreadsContext.Provider>
    </ChatContext.Provider>
  );
}
