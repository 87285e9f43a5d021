'use client';
import { forwardRef } from 'react';
import type { ChatHandle } from '../core/chat/types';
import { ChatHeader } from '../primitives/chat-header';
import { ChatRoot } from '../primitives/chat-root';
import { SplitView, SplitViewToggle, type SplitViewProps } from '../primitives/split-view';
import { ThreadList } from '../primitives/thread-list';
import { useChatSelector } from '../react/hooks/use-chat';
import { part } from '../react/styling/use-slots';
import { ConversationView, HeaderActions } from './conversation-view';
import { Gates } from './gates';
import { sortPresetProps, type Preset, type PresetProps } from './preset-props';
import { PresetProvider } from './preset-provider';

type WorkspaceProps = Pick<SplitViewProps, 'defaultCollapsed'>;

export interface ChatWorkspaceProps<TurnOptions = unknown> extends PresetProps<TurnOptions>, WorkspaceProps {}

type Sorted = Pick<ReturnType<typeof sortPresetProps>, 'hasHeader' | 'header' | 'view'>;

const threadList = (closeDrawer: () => void) => <ThreadList onOpen={closeDrawer} onNew={closeDrawer} />;

function Workspace({
  hasHeader,
  header,
  view,
  history,
  defaultCollapsed,
}: Sorted & WorkspaceProps & { history: boolean }) {
  const hasList = useChatSelector(({ gate }) => gate === undefined) && history;
  return (
    <SplitView list={hasList && threadList} defaultCollapsed={defaultCollapsed}>
      {hasHeader ? (
        <ChatHeader {...header} actions={<HeaderActions>{header.actions}</HeaderActions>}>
          <SplitViewToggle />
        </ChatHeader>
      ) : (
        <div {...part('cf:flex cf:px-4 cf:pt-3 cf:empty:hidden')}>
          <SplitViewToggle />
        </div>
      )}
      <ConversationView {...view} messageActions={view.messageActions ?? true} gates={<Gates />} />
    </SplitView>
  );
}

/** The list of threads beside the conversation. It fills its parent, so give the parent a height. */
export const ChatWorkspace = forwardRef<ChatHandle, ChatWorkspaceProps>(function ChatWorkspace(props, ref) {
  const { provider, rest, ...sorted } = sortPresetProps(props);
  const { defaultCollapsed, children, ...rootProps } = rest;
  const history = provider.history ?? true;
  return (
    <PresetProvider name="ChatWorkspace" handleRef={ref} {...provider} history={history}>
      <ChatRoot {...rootProps}>
        <Workspace {...sorted} {...{ history, defaultCollapsed }} />
        {children}
      </ChatRoot>
    </PresetProvider>
  );
}) as Preset<WorkspaceProps>;
