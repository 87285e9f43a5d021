import type { Frame } from '../frame';

/** Every key includes `person`, so no one else can read or stop the reply. */
export interface ReplyKey {
  person: string;
  id: string;
}

export interface NewReply extends ReplyKey {
  /** The message that it answers, if it can be resumed by that. */
  messageId?: string;
}

export type Frames = Iterable<Frame> | AsyncIterable<Frame>;

export interface ClaimOptions {
  /** Milliseconds for which the finished reply is kept. */
  keepFor: number;
  /** How many replies the person may have running. */
  maxRunning: number;
  /** Aborts when the reply is stopped here. The broker aborts it for a stop from another process. */
  stop: AbortController;
}

export interface Writer {
  write: (frame: Frame) => void;
  /** Follows the last frame. Given the whole reply, it keeps it. It settles once that is stored. */
  end: (frames?: Frame[]) => Promise<void>;
}

export type PushListener = (person: string, frame: object) => void;

/** What a handler needs beyond its own running replies and sockets. It is memory or Redis. */
export interface Broker {
  /** Gives a writer to the first caller for a reply. Any other gets the frames to answer with. */
  claim: (reply: NewReply, options: ClaimOptions) => Promise<Writer | Frames>;
  /** The frames of a reply that is not running in this handler, from the first. */
  read: (reply: ReplyKey) => Promise<Frames>;
  /** Stops a reply that is running in another process. */
  stop: (reply: ReplyKey) => Promise<void>;
  /** The same, and the reply is empty from now on, since a stop can arrive before its turn. */
  cancel: (reply: ReplyKey, keepFor: number) => Promise<void>;
  /** Records which reply answers a message, and returns the id of the one that did before. */
  setAnswer: (reply: Required<NewReply>, keepFor: number) => Promise<string | undefined>;
  getAnswer: (person: string, messageId: string, signal: AbortSignal) => Promise<string | undefined>;
  /** Listeners in this process get the frame at once. */
  publish: PushListener;
  subscribe: (listener: PushListener) => void;
}
