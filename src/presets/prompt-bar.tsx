'use client';
import { forwardRef, useEffect } from 'react';
import type { ChatHandle } from '../core/chat/types';
import { BottomBar, type BottomBarProps } from '../primitives/bottom-bar';
import { ChatRoot } from '../primitives/chat-root';
import { useChatHandle, useChatSelector } from '../react/hooks/use-chat';
import { part } from '../react/styling/use-slots';
import { ConversationFooter } from './conversation-footer';
import { ConversationMessages } from './conversation-messages';
import { HeaderActions } from './conversation-view';
import { Gates } from './gates';
import { sortPresetProps, type ConversationViewProps, type Preset, type PresetProps } from './preset-props';
import { PresetProvider } from './preset-provider';
import { useHistoryView } from './use-history-view';

type BarProps = Pick<BottomBarProps, 'width' | 'height'>;

export interface PromptBarProps<TurnOptions = unknown> extends PresetProps<TurnOptions>, BarProps {}

/** Opens once for each question, so that a user who hides a running reply is left alone. */
function useOpenOnSend() {
  const chat = useChatHandle();
  useEffect(() => {
    let opened: string | undefined;
    const check = () => {
      const { status, messages } = chat.getState();
      if (status !== 'waiting' && status !== 'streaming') return;
      const question = messages.findLast(({ role }) => role === 'user');
      if (!question || question.hidden || question.id === opened) return;
      opened = question.id;
      chat.open();
    };
    check();
    return chat.subscribe(check);
  }, [chat]);
}

function Bar({ view, actions, ...bar }: BottomBarProps & { view: ConversationViewProps }) {
  const history = useHistoryView();
  const isGated = useChatSelector(({ gate }) => gate !== undefined);
  const threadList = useChatSelector(({ isOpen }) => isOpen) && history.list;
  const behindList = { hidden: Boolean(threadList), ...part('cf:contents') };
  useOpenOnSend();
  return (
    <BottomBar
      {...bar}
      placeholder={view.placeholder}
      expandable={history.button ? true : undefined}
      actions={<HeaderActions history={history}>{actions}</HeaderActions>}
      bar={
        <div {...behindList}>
          <ConversationFooter {...view} />
        </div>
      }
    >
      {threadList}
      <div {...behindList}>{isGated ? <Gates /> : <ConversationMessages {...view} />}</div>
    </BottomBar>
  );
}

/** One input along the bottom of the window, which grows into the conversation. */
export const PromptBar = forwardRef<ChatHandle, PromptBarProps>(function PromptBar(props, ref) {
  const { provider, hasHeader, header, view, rest } = sortPresetProps(props);
  const { width, height, children, ...rootProps } = rest;
  return (
    <PresetProvider name="PromptBar" handleRef={ref} {...provider}>
      <ChatRoot layout="contents" {...rootProps}>
        <Bar {...{ width, height, view, ...header }} header={hasHeader} />
        {children}
      </ChatRoot>
    </PresetProvider>
  );
}) as Preset<BarProps>;
