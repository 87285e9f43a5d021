'use client';
import { useChatSelector, useThreadsStatus } from './confab';
import type { ConversationViewProps } from './preset-props';

export const useHasStarted = () =>
  useChatSelector(({ messages }) => messages.some(({ role }) => role === 'user'));

export function useIsCentered({ centered }: ConversationViewProps): boolean {
  const isBlank = useChatSelector(({ messages, gate }) => !gate && messages.every(({ hidden }) => hidden));
  const { isRestoring } = useThreadsStatus();
  return Boolean(centered) && isBlank && !isRestoring;
}

/** With the disclosure turned off, the server can still add its own. */
export const disclosureProps = ({ disclosure }: ConversationViewProps) =>
  disclosure === false ? ({ label: false, notice: false } as const) : disclosure;
