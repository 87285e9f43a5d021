'use client';
import { forwardRef, useId } from 'react';
import type { ChatHandle } from '../core/chat/types';
import { ChatRoot } from '../primitives/chat-root';
import { Dock, type DockOptions, type DockProps } from '../primitives/dock';
import { Fab, type FabProps } from '../primitives/fab';
import { ConversationView, HeaderActions } from './conversation-view';
import { Gates } from './gates';
import { sortPresetProps, type ConversationViewProps, type Preset, type PresetProps } from './preset-props';
import { PresetProvider } from './preset-provider';
import { useHistoryView } from './use-history-view';

interface SidebarProps extends DockOptions, Pick<FabProps, 'offset' | 'icon'> {
  /** The shortcut that opens and closes it. Default `mod+k`, and none when it is always open. */
  hotkey?: string | false;
  /** `false` leaves out the button and its shortcut, for a page that opens the sidebar itself. */
  fab?: boolean;
}

export interface ChatSidebarProps<TurnOptions = unknown> extends PresetProps<TurnOptions>, SidebarProps {}

function Sidebar({ view, actions, ...dock }: DockProps & { view: ConversationViewProps }) {
  const history = useHistoryView();
  return (
    <Dock {...dock} actions={<HeaderActions history={history}>{actions}</HeaderActions>}>
      <ChatRoot layout="contents">
        <ConversationView {...view} gates={<Gates />} threadList={history.list} />
      </ChatRoot>
    </Dock>
  );
}

/** A chat docked beside the page, which is its children. */
export const ChatSidebar = forwardRef<ChatHandle, ChatSidebarProps>(function ChatSidebar(props, ref) {
  const { provider, hasHeader, header, view, rest } = sortPresetProps(props);
  const { offset, icon, hotkey = !props.alwaysOpen && 'mod+k', fab = true, children, ...dock } = rest;
  const ownId = useId();
  const id = dock.id ?? ownId;
  return (
    <PresetProvider name="ChatSidebar" handleRef={ref} {...provider} history={provider.history ?? true}>
      <Sidebar
        {...{ ...dock, ...header, id }}
        header={hasHeader}
        view={{ ...view, messageActions: view.messageActions ?? true }}
        page={children}
        launcher={
          fab && (
            <Fab {...{ offset, icon, hotkey }} position={`bottom-${dock.side ?? 'end'}`} aria-controls={id} />
          )
        }
      />
    </PresetProvider>
  );
}) as Preset<SidebarProps>;
