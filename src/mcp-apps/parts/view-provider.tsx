'use client';
import { useReducer, useState, type ReactNode } from 'react';
import type { ToolPart } from '../../core/message';
import { DEFAULT_MAX_MESSAGE_LENGTH } from '../../core/user-message';
import { focusedElement, windowOf } from '../../internal/focus/ancestors';
import { focusContainer } from '../../internal/focus/focus';
import { humanize } from '../../primitives/tool-card/states';
import { useOptionalChat } from '../../react/provider/chat-context';
import { useSettings } from '../../react/provider/settings';
import { DEFAULT_MAX_HEIGHT, type McpAppOptions } from '../options';
import { McpAppContext, type McpAppState } from './context';
import { useFullScreen } from './use-full-screen';
import { useView } from './use-view';

/** Until the view says how tall it is. */
const FIRST_HEIGHT = 160;

type Frame = HTMLIFrameElement | null;

interface ViewProviderProps {
  call: ToolPart;
  options: McpAppOptions;
  onFailed: () => void;
  onReloaded: () => void;
  children?: ReactNode;
}

/** Holds the state of one running view, for the parts inside it. */
export function ViewProvider({ call, options, onFailed, onReloaded, children }: ViewProviderProps) {
  const chat = useOptionalChat();
  const { locale } = useSettings();
  // React also clears a ref while it hides the element, and the view must run on through that.
  const [frame, setFrame] = useReducer((held: Frame, given: Frame) => given ?? held, null);
  const [panel, setPanel] = useState<HTMLElement | null>(null);
  const [exitButton, setExitButton] = useState<HTMLElement | null>(null);
  const [isFullScreen, setFullScreen] = useFullScreen(panel, exitButton);
  const offersFullScreen = Boolean(panel && exitButton);
  const maxMessageLength = chat && (chat.getOptions().maxMessageLength ?? DEFAULT_MAX_MESSAGE_LENGTH);
  const { ready, height, request } = useView(
    frame,
    { call, options, locale, isFullScreen, offersFullScreen, maxMessageLength },
    { setFullScreen, onFailed, onReloaded },
  );

  function answer(isAllowed: boolean) {
    if (!request || !frame) return;
    // The button that was pressed is about to go.
    const box = panel ?? frame.parentElement;
    if (box?.contains(focusedElement(box))) focusContainer(box);
    request.answer(isAllowed);
    if (isAllowed && request.type === 'link')
      windowOf(frame).open(request.url, '_blank', 'noopener,noreferrer');
    if (isAllowed && request.type === 'message') {
      // The panel loses the focus as it leaves the top layer.
      if (isFullScreen) exitButton?.focus({ preventScroll: true });
      setFullScreen(false);
      void chat?.send({ content: request.text });
    }
  }

  const state: McpAppState = {
    call,
    title: humanize(call.name),
    isReady: Boolean(ready),
    canGoFullScreen: Boolean(ready?.supportsFullScreen),
    isFullScreen,
    setFullScreen,
    request,
    approve: () => answer(true),
    decline: () => answer(false),
  };
  const shownHeight = Math.min(height ?? FIRST_HEIGHT, options.maxHeight ?? DEFAULT_MAX_HEIGHT);
  return (
    <McpAppContext.Provider value={{ state, height: shownHeight, setFrame, setPanel, setExitButton }}>
      {children}
    </McpAppContext.Provider>
  );
}
