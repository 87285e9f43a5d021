// What the lifecycle and src/threads know of each other. None of it is public.
import type { PushedMessage } from '../contract';
import type { Message, MessageNode } from '../message';
import type { Draft } from './draft';
import type { Claim, QueueItem } from './queue-types';

/**
 * - `gated`: the user has yet to consent, or to fill in the form.
 * - `restoring`: the thread that was open last time is being read.
 * - `ready`: the thread that is shown is the one that actions apply to.
 * - `switching`: another thread is being read.
 * - `erasing`: the last user's data is being erased.
 */
export type Phase = 'gated' | 'restoring' | 'ready' | 'switching' | 'erasing';

/** A thread's messages: the branch that is shown, and the rest. */
export interface Tree {
  messages: readonly Message[];
  alternatives: readonly MessageNode[];
}

export interface ThreadContent extends Tree {
  threadId: string;
  queue: readonly QueueItem[];
}

/** Shows a push if `threadId` is the open thread, and says whether it is. */
export type ShowPush = (threadId: string) => boolean;

/** One user's threads. It saves what the chat shows, and leaves it to the lifecycle to show another thread. */
export interface UserStorage {
  /** The thread that was open last time. */
  lastThreadId: string | undefined;
  lastPushId: () => string | undefined;
  /** False once a guest has signed in. */
  isCurrentUser: () => boolean;
  /** Starts to save. `hasBegun` says that the user has already written in the thread that is shown. */
  start: (hasBegun: boolean) => void;
  /** Calls `onRead` with the thread, or with nothing if it cannot be read, unless `signal` aborts first. */
  read: (
    id: string,
    signal: AbortSignal,
    onRead: (thread: ThreadContent | undefined) => void,
  ) => Promise<void>;
  /** Leaves the draft with its thread, and returns that of the thread `id`, or of a new one. */
  switchDraft: (id?: string) => Draft;
  /** Moves the draft to the thread `id`, or to a new one, and returns it joined to any that was there. */
  carryDraft: (id?: string) => Draft;
  /** Puts a push in its thread, once. Resolves to `true` if it went to one that is not open. */
  receive: (message: Message & PushedMessage, show: ShowPush) => Promise<boolean>;
  /** Changes a stored thread's messages. Once it is read, `changeIfOpen` gets the first try, and says if it took it. */
  change: (id: string, change: (tree: Tree) => Tree, changeIfOpen: () => boolean) => Promise<void>;
  /** Where to look for a message whose thread was not named. */
  likelyThreads: (messageId: string) => Promise<readonly string[]>;
  /** Whether a thread that is not open has these messages. */
  holdsElsewhere: (messages: readonly PushedMessage[]) => Promise<boolean>;
  /** Lets only one tab send a message of the queue. */
  claim: Claim;
  close: () => void;
  /** Closes for a guest who has signed in, and returns what is theirs to take along. */
  handOver: () => Draft & { keepsThread: boolean };
}

export interface ThreadStorage {
  /** Opens the threads of whoever is past the gates. */
  open: () => UserStorage;
  /** The user has gone, and their data stays. */
  leave: () => void;
  /** Erases all that the user left on this device. It never rejects. */
  erase: (how: { isWithdrawal: boolean }) => Promise<void>;
}

export interface LifecycleControls {
  phase: () => Phase;
  /** Runs `action` once the open thread is known. Resolves to nothing if the user leaves first. */
  run: <Result>(action: () => Result | Promise<Result>) => Promise<Result | undefined>;
  /** The messages that no thread holds yet. */
  unfiledMessages: () => readonly Message[];
  newThread: () => void;
  openThread: (id: string) => Promise<void>;
  /** Empties the chat, and lets the next storage that opens restore a thread into it. */
  putAway: () => void;
  /** Makes actions wait for storage that is yet to be attached, until the result is called. It notifies nobody. */
  expectStorage: () => () => void;
  /** Returns a function that detaches it. */
  attach: (storage: ThreadStorage) => () => void;
}
