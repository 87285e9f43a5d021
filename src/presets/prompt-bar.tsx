'use client';
import { forwardRef, memo, useEffect } from 'react';
import {
  BottomBar,
  ChatBody,
  ChatRoot,
  useChatHandle,
  useChatSelector,
  type BottomBarProps,
  type ChatHandle,
} from './confab';
import { ConversationFooter } from './conversation-footer';
import { ConversationMessages } from './conversation-messages';
import { Gates } from './gates';
import { sortPresetProps, type ConversationViewProps, type Preset, type PresetProps } from './preset-props';
import { PresetProvider } from './preset-provider';
import { useHistoryView } from './use-history-view';
import { usePanelHeader } from './use-panel-header';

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
      // Not `findLast`, which an app that copies this file may not have types for.
      let index = messages.length - 1;
      while (index >= 0 && messages[index]?.role !== 'user') index--;
      const question = messages[index];
      if (!question || question.hidden || question.id === opened) return;
      opened = question.id;
      chat.open();
    };
    check();
    return chat.subscribe(check);
  }, [chat]);
}

function Bar({ view, ...bar }: BottomBarProps & { view: ConversationViewProps }) {
  const history = useHistoryView();
  const { headerProps, ownHeader } = usePanelHeader(bar, history);
  const isGated = useChatSelector(({ gate }) => gate !== undefined);
  const threadList = useChatSelector(({ isOpen }) => isOpen) && history.list;
  useOpenOnSend();
  return (
    <BottomBar
      {...bar}
      placeholder={view.placeholder}
      expandable={history.button ? true : undefined}
      {...headerProps}
      bar={
        <ChatBody hidden={Boolean(threadList)}>
          <ConversationFooter {...view} />
        </ChatBody>
      }
    >
      {ownHeader}
      {threadList}
      <ChatBody hidden={Boolean(threadList)}>
        {isGated ? <Gates /> : <ConversationMessages {...view} />}
      </ChatBody>
    </BottomBar>
  );
}

/** One input along the bottom of the window, which grows into the conversation. */
export const PromptBar = memo(
  forwardRef<ChatHandle, PromptBarProps>(function PromptBar(props, ref) {
    const { provider, hasHeader, header, view, rest } = sortPresetProps(props);
    const { width, height, children, ...rootProps } = rest;
    return (
      <PresetProvider name="PromptBar" handleRef={ref} {...provider}>
        <ChatRoot layout="contents" {...rootProps}>
          <Bar {...{ width, height, ...header }} view={{ ...view, centered: false }} header={hasHeader} />
          {children}
        </ChatRoot>
      </PresetProvider>
    );
  }),
) as Preset<BarProps>;
