'use client';
import { forwardRef, memo, useId, useRef, useState, type ReactNode } from 'react';
import {
  ChatRoot,
  Fab,
  FabTeaser,
  lazyModule,
  useChatHandle,
  useChatSelector,
  useLazyModule,
  type ChatHandle,
  type FabProps,
  type PanelProps,
} from './confab';
import { sortPresetProps, type Preset, type PresetProps } from './preset-props';
import { PresetProvider } from './preset-provider';
import { useTypeAhead } from './use-type-ahead';
import type { WidgetPanelProps } from './widget-panel';

interface WidgetProps
  extends Pick<FabProps, 'position' | 'offset' | 'icon'>, Pick<PanelProps, 'width' | 'height'> {
  /** The shortcut that opens and closes it. Default `mod+k`, which is Cmd+K or Ctrl+K. */
  hotkey?: string | false;
  /** A short message beside the button, until the chat is opened or the user dismisses it. */
  teaser?: ReactNode;
}

export interface ChatWidgetProps<TurnOptions = unknown> extends PresetProps<TurnOptions>, WidgetProps {}

const panelCode = lazyModule('the widget’s panel', 'WidgetPanel', () => import('./widget-panel'));
const gatesCode = lazyModule('the consent and identity forms', 'Gates', () => import('./gates'));

function Widget({ fab, teaser, panel, view }: WidgetPanelProps & { fab: FabProps; teaser: ReactNode }) {
  const chat = useChatHandle();
  const isOpen = useChatSelector((state) => state.isOpen);
  const isGated = useChatSelector((state) => state.gate !== undefined);
  const main = useLazyModule(panelCode, isOpen);
  const gates = useLazyModule(gatesCode, isOpen && isGated);
  const panelId = useId();
  const missing = [main, ...(isGated ? [gates] : [])].filter(({ loaded }) => !loaded);
  const hasFailed = missing.some(({ failed, isRetrying }) => failed && !isRetrying);

  const [wasPressed, setPressed] = useState(false);
  const fabRef = useRef<HTMLButtonElement>(null);
  useTypeAhead(fabRef, wasPressed && isOpen && !main.loaded && !hasFailed && !isGated);

  function onPress() {
    setPressed(true);
    if (hasFailed) missing.forEach(({ retry }) => retry());
  }

  function openFromTeaser() {
    onPress();
    chat.open();
  }

  function preload() {
    // A retry on hover could open the panel just before the press, which would then close it.
    if (isOpen) return;
    // A failure here is met again, and shown, when the user opens the panel.
    for (const code of isGated ? [panelCode, gatesCode] : [panelCode]) code.load().catch(() => {});
  }

  return (
    <>
      <Fab
        ref={fabRef}
        {...fab}
        aria-controls={main.loaded && panelId}
        status={!isOpen || !missing.length ? undefined : hasFailed ? 'failed' : 'loading'}
        onClick={onPress}
        onPointerEnter={preload}
        onFocus={preload}
      />
      {teaser && (
        <FabTeaser
          position={fab.position}
          offset={fab.offset}
          onOpen={openFromTeaser}
          onPointerEnter={preload}
          onFocus={preload}
        >
          {teaser}
        </FabTeaser>
      )}
      {main.loaded && (
        <main.loaded.WidgetPanel
          // It stays shut until it has all that it must show.
          panel={{ ...panel, id: panelId, open: missing.length ? false : undefined }}
          view={view}
          gates={gates.loaded && <gates.loaded.Gates />}
        />
      )}
    </>
  );
}

/** A button in a corner of the window that opens a chat. The panel's code is fetched on hover, focus or open. */
export const ChatWidget = memo(
  forwardRef<ChatHandle, ChatWidgetProps>(function ChatWidget(props, ref) {
    const { provider, hasHeader, header, view, rest } = sortPresetProps(props);
    const { position, offset, icon, teaser, hotkey = 'mod+k', width, height, children, ...rootProps } = rest;
    return (
      <PresetProvider name="ChatWidget" handleRef={ref} {...provider}>
        <ChatRoot layout="contents" {...rootProps}>
          <Widget
            fab={{ position, offset, icon, hotkey }}
            panel={{ position, offset, width, height, header: hasHeader, ...header }}
            {...{ view, teaser }}
          />
          {children}
        </ChatRoot>
      </PresetProvider>
    );
  }),
) as Preset<WidgetProps>;
