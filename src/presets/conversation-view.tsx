'use client';
import type { ReactNode } from 'react';
import { ChatBody, ClearButton, ConnectionStatus, useChatSelector } from './confab';
import { ConversationFooter } from './conversation-footer';
import { ConversationMessages } from './conversation-messages';
import { useIsCentered } from './conversation-state';
import type { ConversationViewProps } from './preset-props';
import type { useHistoryView } from './use-history-view';

interface HeaderActionsProps {
  history?: ReturnType<typeof useHistoryView>;
  children?: ReactNode;
}

export function HeaderActions({ history, children }: HeaderActionsProps) {
  return (
    <>
      <ConnectionStatus />
      {children}
      {history?.button}
      <ClearButton onClick={history?.hide} />
    </>
  );
}

interface Surroundings {
  gates: ReactNode;
  /** Shown in the conversation's place. The conversation stays mounted, so its uploads and forms are kept. */
  threadList?: ReactNode;
}

/** The gates, then the messages and the composer: what every preset has under its header. */
export function ConversationView({ gates, threadList, ...view }: ConversationViewProps & Surroundings) {
  const isGated = useChatSelector(({ gate }) => gate !== undefined);
  const isCentered = useIsCentered(view);
  return (
    <>
      {threadList}
      <ChatBody hidden={Boolean(threadList)} centered={isCentered}>
        {isGated ? gates : <ConversationMessages {...view} />}
        <ConversationFooter {...view} />
      </ChatBody>
    </>
  );
}
