'use client';
import { forwardRef, memo } from 'react';
import {
  ChatHeader,
  ChatRoot,
  SplitView,
  SplitViewToggle,
  ThreadList,
  useChatSelector,
  useRenderer,
  type ChatHandle,
  type SplitViewProps,
} from './confab';
import { ConversationView, HeaderActions } from './conversation-view';
import { Gates } from './gates';
import { sortPresetProps, type Preset, type PresetProps } from './preset-props';
import { PresetProvider } from './preset-provider';

type WorkspaceProps = Pick<SplitViewProps, 'defaultCollapsed'>;

export interface ChatWorkspaceProps<TurnOptions = unknown> extends PresetProps<TurnOptions>, WorkspaceProps {}

type Sorted = Pick<ReturnType<typeof sortPresetProps>, 'hasHeader' | 'header' | 'view'>;

const threadList = (closeDrawer: () => void) => <ThreadList onOpen={closeDrawer} onNew={closeDrawer} />;

function WorkspaceHeader({ actions: extra, ...header }: Sorted['header']) {
  const OwnHeader = useRenderer('header');
  const actions = <HeaderActions>{extra}</HeaderActions>;
  if (OwnHeader)
    return (
      <OwnHeader
        {...header}
        actions={
          <>
            <SplitViewToggle />
            {actions}
          </>
        }
      />
    );
  return (
    <ChatHeader {...header} actions={actions}>
      <SplitViewToggle />
    </ChatHeader>
  );
}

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
      {hasHeader ? <WorkspaceHeader {...header} /> : <SplitViewToggle style={{ margin: '12px 12px 0' }} />}
      <ConversationView {...view} messageActions={view.messageActions ?? true} gates={<Gates />} />
    </SplitView>
  );
}

/** The list of threads beside the conversation. It fills its parent, so give the parent a height. */
export const ChatWorkspace = memo(
  forwardRef<ChatHandle, ChatWorkspaceProps>(function ChatWorkspace(props, ref) {
    const { provider, rest, ...sorted } = sortPresetProps(props);
    const { defaultCollapsed, children, ...rootProps } = rest;
    const history = provider.history ?? !provider.chat?.isExternal;
    return (
      <PresetProvider name="ChatWorkspace" handleRef={ref} {...provider} history={history}>
        <ChatRoot {...rootProps}>
          <Workspace {...sorted} {...{ history, defaultCollapsed }} />
          {children}
        </ChatRoot>
      </PresetProvider>
    );
  }),
) as Preset<WorkspaceProps>;
