'use client';
import { createContext, useContext, useSyncExternalStore } from 'react';
import type { ChatHandle, ChatState } from '../../core/chat/types';

export const ChatContext = createContext<ChatHandle | undefined>(undefined);

/** The provider's chat, if there is one. A primitive must also work without. */
export const useOptionalChat = () => useContext(ChatContext);

/** To the chat's `onError` or, with no provider, to the console. */
export const useReportError = () =>
  useOptionalChat()?.reportError ?? ((error: Error) => console.error('[confab]', error));

export const subscribeToNothing = () => () => {};

const serverStates = new WeakMap<ChatState, ChatState>();

/** The state as a server has it. It cannot see remembered consent, and hydration must agree with it. */
export function serverState<T>(chat: ChatHandle<T>): ChatState {
  const state = chat.getState();
  if (!state.consent || 'granted' in (chat.getOptions().consent ?? {})) return state;
  if (!serverStates.has(state))
    serverStates.set(state, { ...state, gate: 'consent', consent: undefined, hasEarlier: false });
  return serverStates.get(state) ?? state;
}

/** Follows one value of the provider's chat. `read` must return the same value until that changes. */
export function useOptionalChatSelector<T>(read: (chat: ChatHandle) => T): T | undefined {
  const chat = useOptionalChat();
  const snapshot = () => chat && read(chat);
  return useSyncExternalStore(
    chat?.subscribe ?? subscribeToNothing,
    snapshot,
    () => chat && read({ ...chat, getState: () => serverState(chat) }),
  );
}

/** False on a server and during hydration. */
export const useIsHydrated = () =>
  useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  );

export function missingChat(user: string): Error {
  return new Error(
    `${user} has no conversation. Pass it \`sendMessage\`, or put it under a <ChatProvider> that has \`sendMessage\` or \`chat\`.`,
  );
}
