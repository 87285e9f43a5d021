'use client';
import { forwardRef, memo, useId, type ReactNode } from 'react';
import {
  ChatRoot,
  Dock,
  Fab,
  FabTeaser,
  type ChatHandle,
  type DockOptions,
  type DockProps,
  type FabProps,
} from './confab';
import { ConversationView } from './conversation-view';
import { Gates } from './gates';
import { sortPresetProps, type ConversationViewProps, type Preset, type PresetProps } from './preset-props';
import { PresetProvider } from './preset-provider';
import { useHistoryView } from './use-history-view';
import { usePanelHeader } from './use-panel-header';

interface SidebarProps extends DockOptions, Pick<FabProps, 'offset' | 'icon'> {
  /** The shortcut that opens and closes it. Default `mod+k`, and none when it is always open. */
  hotkey?: string | false;
  /** `false` leaves out the button and its shortcut, for a page that opens the sidebar itself. */
  fab?: boolean;
  /** A short message beside the button, until the chat is opened or the user dismisses it. */
  teaser?: ReactNode;
}

export interface ChatSidebarProps<TurnOptions = unknown> extends PresetProps<TurnOptions>, SidebarProps {}

function Sidebar({ view, ...dock }: DockProps & { view: ConversationViewProps }) {
  const history = useHistoryView();
  const { headerProps, ownHeader } = usePanelHeader(dock, history);
  return (
    <Dock {...dock} {...headerProps}>
      {ownHeader}
      <ChatRoot layout="contents">
        <ConversationView {...view} gates={<Gates />} threadList={history.list} />
      </ChatRoot>
    </Dock>
  );
}

/** A chat docked beside the page, which is its children. */
export const ChatSidebar = memo(
  forwardRef<ChatHandle, ChatSidebarProps>(function ChatSidebar(props, ref) {
    const { provider, hasHeader, header, view, rest } = sortPresetProps(props);
    const {
      offset,
      icon,
      teaser,
      hotkey = !props.alwaysOpen && 'mod+k',
      fab = true,
      children,
      ...dock
    } = rest;
    const ownId = useId();
    const id = dock.id ?? ownId;
    const position = `bottom-${dock.side ?? 'end'}` as const;
    return (
      <PresetProvider
        name="ChatSidebar"
        handleRef={ref}
        {...provider}
        history={provider.history ?? !provider.chat?.isExternal}
      >
        <Sidebar
          {...{ ...dock, ...header, id }}
          header={hasHeader}
          view={{ ...view, messageActions: view.messageActions ?? true }}
          page={children}
          launcher={
            fab && (
              <>
                <Fab {...{ position, offset, icon, hotkey }} aria-controls={id} />
                {teaser && !dock.alwaysOpen && <FabTeaser {...{ position, offset }}>{teaser}</FabTeaser>}
              </>
            )
          }
        />
      </PresetProvider>
    );
  }),
) as Preset<SidebarProps>;
