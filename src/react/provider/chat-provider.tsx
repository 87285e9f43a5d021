'use client';
import { useMemo } from 'react';
import { ChatScope, type ChatProviderProps } from './chat-scope';
import { overrideClasses } from '../styling/merge-classes';
import { SettingsContext, useSettings } from './settings';

/** Gives everything beneath it a conversation, settings, or both. It renders no element. */
export function ChatProvider<TurnOptions = unknown>(props: ChatProviderProps<TurnOptions>) {
  const outer = useSettings();
  // tailwind-merge is a third of a closed widget's size, so only an app with a provider pays for it.
  const settings = useMemo(() => ({ ...outer, override: overrideClasses }), [outer]);
  return (
    <SettingsContext.Provider value={settings}>
      <ChatScope {...props} />
    </SettingsContext.Provider>
  );
}
