import type { Message } from '../message';

/** What sending does during a reply. */
export type WhileBusy = 'wait' | 'queue' | 'interrupt';

/** A message in the queue of `whileBusy="queue"`. It joins `messages`, under the same id, when it is sent. */
export interface QueueItem extends Message {
  /** The turn options that were in force when it was queued. */
  options?: unknown;
  /** The text of an edit that is under way. The message is not sent until the edit ends. */
  editDraft?: string;
  /** @internal Counts the starts and ends of its edits. Each revision is stored as a record of its own. */
  revision?: number;
}

/** Why the queue waits for the user: how the last reply ended, or `idle` if no reply has ended in this tab. */
export type QueueHold = 'stopped' | 'error' | 'interrupted' | 'idle';

export interface QueueState {
  /** What the user sent during a reply with `whileBusy="queue"`, in the order in which it will go. */
  queue: readonly QueueItem[];
  /** Set while the queue has messages and will send none until `resumeQueue` is called or another reply ends. */
  queueHold: QueueHold | undefined;
}

export interface QueueActions {
  /** Lets a queue that is on hold go on. */
  resumeQueue: () => void;
  /** Gives a message in the queue a new text, and ends its edit. A text that `send` would refuse changes nothing. */
  editQueueItem: (id: string, text: string) => void;
  /** Opens the editor of a message in the queue with this text. `undefined` closes it. */
  setQueueItemDraft: (id: string, text: string | undefined) => void;
  /** Takes a message out of the queue without sending it. */
  removeQueueItem: (id: string) => void;
}

/** Asks for the right to send a message. `take` is told whether it was given, and says whether it sent. */
export type Claim = (id: string, take: (isGranted: boolean) => boolean) => void;

/** Starts the queue's turns. */
export interface QueueSender {
  /** Resolves when the reply ends or pauses. */
  send: (message: Message, options: unknown) => Promise<void>;
  claim: Claim;
  /** A turn is running that the state may not show. */
  isRunning?: () => boolean;
}

export interface QueueInternals {
  /** @internal For the message list, and for a handle whose turns another library runs. */
  queue: {
    /** Queues the message if it has to wait, and says whether it had to. */
    add: (message: Message, getOptions: () => unknown) => boolean;
    hold: () => void;
    /** The queue started the running turn by itself, so the user may still be reading the last reply. */
    isAutomaticTurn: () => boolean;
    setSender: (sender: QueueSender) => void;
  };
}
