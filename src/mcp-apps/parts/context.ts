'use client';
import { createContext } from 'react';
import type { ToolPart } from '../../core/message';
import { useRootContext } from '../../internal/hooks/parts';
import type { McpAppRequestDetails } from '../host/pending-requests';

export interface McpAppState {
  /** The call that the view is for. */
  call: ToolPart;
  /** The tool's name in words. */
  title: string;
  /** The view has started. */
  isReady: boolean;
  /** The view has started, and does not rule out full screen. */
  canGoFullScreen: boolean;
  /** Whether the view covers the window. */
  isFullScreen: boolean;
  /** Enters or leaves full screen. */
  setFullScreen: (isFullScreen: boolean) => void;
  /** What the view is waiting for the user to allow. Use its `id` as the `key` of what shows it. */
  request?: McpAppRequestDetails & { id: number };
  /** Allows the request: runs the tool, opens the link or sends the message. */
  approve: () => void;
  /** Refuses the request. */
  decline: () => void;
}

interface McpAppContextValue {
  state: McpAppState;
  height: number;
  setFrame: (frame: HTMLIFrameElement | null) => void;
  setPanel: (panel: HTMLElement | null) => void;
  setExitButton: (button: HTMLElement | null) => void;
}

export const McpAppContext = createContext<McpAppContextValue | undefined>(undefined);

export const useMcpAppRoot = (user: string) => useRootContext(McpAppContext, user, '<McpAppRoot>');

/** The view of the `McpAppRoot` around it, and the ways to answer its requests. */
export const useMcpApp = (): McpAppState => useMcpAppRoot('useMcpApp()').state;
