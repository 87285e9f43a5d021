'use client';
import { useState } from 'react';
import { useOptionalChat, useOptionalChatSelector } from '../../react/provider/chat-context';

export interface DraftProps {
  /** Controls the text. Under a provider it is the chat's `draft`. */
  value?: string;
  /** The text to start with. The composer then keeps its text itself, and not in the chat's draft. */
  defaultValue?: string;
  /** Called with the text as it changes. */
  onValueChange?: (value: string) => void;
}

/** The text, from the prop, the provider or local state, in that order. */
export function useDraft({
  value,
  defaultValue,
  onValueChange,
}: DraftProps): [string, (text: string) => void] {
  const chat = useOptionalChat();
  const usesProvider = value === undefined && defaultValue === undefined;
  const provided = useOptionalChatSelector(({ getState }) => (usesProvider ? getState().draft : undefined));
  const [own, setOwn] = useState(defaultValue ?? '');
  const setText = (text: string) => {
    if (usesProvider && chat) chat.setDraft(text);
    else setOwn(text);
    onValueChange?.(text);
  };
  return [value ?? provided ?? own, setText];
}
