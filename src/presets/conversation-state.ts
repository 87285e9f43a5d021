'use client';
import { useChatSelector } from '../react/hooks/use-chat';
import type { ConversationViewProps } from './preset-props';

export const useHasStarted = () =>
  useChatSelector(({ messages }) => messages.some(({ role }) => role === 'user'));

/** With the disclosure turned off, the server can still add its own. */
export const disclosureProps = ({ disclosure }: ConversationViewProps) =>
  disclosure === false ? ({ label: false, notice: false } as const) : disclosure;
