import type { Message } from '../message';

/** What sending does during a reply. */
export type WhileBusy = 'wait' | 'queue' | 'interrupt';

/** A message in the queue of `whileBusy="queue"`. It joins `messages`, under the same id, when it is sent. */
export interface QueueItem extends Message {
  /** The turn options that were in force when it was queued. */
  options?: unknown;
  /** The text of an edit that is under way. The message is not sent until the edit ends. */
  editDraft?: string;
}

/** Why the queue waits for the user: how the last reply ended, or `idle` if no reply has ended in this tab. */
export type QueueHold = 'stopped' | 'error' | 'interrupted' | 'idle';

export interface QueueState {
  queue?: readonly QueueItem[];
}

export interface QueueActions {
  resumeQueue?: () => void;
}

/** @internal For a handle whose turns another library runs. */
export interface QueueInternals {
  queue?: unknown;
}
