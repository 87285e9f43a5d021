import type { JsonObject } from '../../backends/shared/json';
import type { ToolPart } from '../../core/message';
import type { McpAppOptions, McpServerRequest } from '../options';
import type { PendingRequest } from './pending-requests';
import type { ViewRecord } from './view-record';

/** What a view's component knows now. */
export interface HostState {
  call: ToolPart;
  options: McpAppOptions;
  locale?: string;
  isFullScreen: boolean;
  /** The arrangement has a panel to show full screen, and a button to leave it. */
  offersFullScreen: boolean;
  /** Missing where there is no chat to send a message to. */
  maxMessageLength?: number;
}

/** What a running view needs from its component. */
export interface ViewHost {
  frame: HTMLIFrameElement;
  /** Aborts when the view goes. */
  signal: AbortSignal;
  record: ViewRecord;
  state: () => HostState;
  askServer: (request: McpServerRequest, signal: AbortSignal) => Promise<JsonObject>;
  setFullScreen: (isFullScreen: boolean) => void;
  onReady: (view: { supportsFullScreen: boolean }) => void;
  onHeight: (height: number) => void;
  onRequest: (request: PendingRequest | undefined) => void;
  onRecorded: () => void;
  /** The browser has loaded the frame anew, as it does when an element is moved. */
  onReloaded: () => void;
  /** A request failed, and the view goes on. */
  onError: (error: unknown) => void;
  onFailed: (error: unknown) => void;
}

/** Whether the user has pressed anything in the view: just now, and ever. The sandbox page reports both. */
export interface Activation {
  isActive: boolean;
  hasBeenActive: boolean;
}
