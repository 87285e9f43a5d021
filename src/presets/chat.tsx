'use client';
import { forwardRef, memo } from 'react';
import { ChatHeader, ChatRoot, useRenderer, type ChatHandle } from './confab';
import { ConversationView, HeaderActions } from './conversation-view';
import { Gates } from './gates';
import { sortPresetProps, type Preset, type PresetProps } from './preset-props';
import { PresetProvider } from './preset-provider';
import { useHistoryView } from './use-history-view';

export type ChatProps<TurnOptions = unknown> = PresetProps<TurnOptions>;

function InlineChat({
  hasHeader,
  header,
  view,
}: Pick<ReturnType<typeof sortPresetProps>, 'hasHeader' | 'header' | 'view'>) {
  const history = useHistoryView();
  const Header = useRenderer('header', ChatHeader);
  return (
    <>
      {hasHeader && (
        <Header {...header} actions={<HeaderActions history={history}>{header.actions}</HeaderActions>} />
      )}
      <ConversationView {...view} gates={<Gates />} threadList={history.list} />
    </>
  );
}

/** A whole chat that fills its parent. Give the parent a height. */
export const Chat = memo(
  forwardRef<ChatHandle, ChatProps>(function Chat(props, ref) {
    const { provider, hasHeader, header, view, rest } = sortPresetProps(props);
    return (
      <PresetProvider name="Chat" handleRef={ref} {...provider}>
        <ChatRoot {...rest}>
          <InlineChat {...{ hasHeader, header, view }} />
          {rest.children}
        </ChatRoot>
      </PresetProvider>
    );
  }),
) as Preset;
