import type { Chunk } from './chunk';
import type { FileNote } from './files/file-note';
import type { Author, FilePart, Message, MessageInput, Receipt } from './message';

export type JsonSchema = Readonly<Record<string, unknown>>;

/** What a backend is told about a tool or a component. */
export interface Declaration {
  name: string;
  description: string;
  /** Things a user might say when they want it. */
  examples?: readonly string[];
  schema: JsonSchema;
}

/** What the page tells the backend about itself. */
export type PageContext = Readonly<Record<string, unknown>>;

export interface Contact {
  name?: string;
  email?: string;
  phone?: string;
  company?: string;
  attributes?: Readonly<Record<string, unknown>>;
}

/** Who the user says they are. All of it is a claim, but for `verified`. */
export interface Identity extends Contact {
  id?: string;
  /** What a server has vouched for, with the proof that it gave. A server must check the proof again. */
  verified?: { email?: string; proof: string };
}

export interface ConsentRecord {
  /** The version of the policy that the user agreed to. */
  version: string;
  /** Milliseconds since 1970. */
  grantedAt: number;
}

/** What a server may say as a session starts. */
export interface SessionNews {
  /** Shown in place of the host's greeting. */
  greeting?: string;
  /** Shown in place of the label before the first message, and of the notice under the input. */
  disclosure?: { label?: string; notice?: string };
  /** A conversation to resume. Messages that the chat already has are skipped. */
  messages?: readonly PushedMessage[];
}

/**
 * One person's time in one chat. A backend keeps what it holds for them, such as a token, in a
 * WeakMap under this object. That way nothing passes to the next person, and nothing is lost when
 * the backend is made anew on each render.
 */
export interface Session {
  /** Aborts on a reset, on a change of user and when consent is withdrawn. */
  readonly signal: AbortSignal;
  readonly report: (news: SessionNews) => void;
}

export interface SendOptions<TurnOptions = unknown> {
  /** Aborts when the user stops the reply or the chat goes away. */
  signal: AbortSignal;
  session?: Session;
  threadId?: string;
  /** For `connect`: the id of the last pushed message that is stored. Ask the server for those after it. */
  lastPushId?: string;
  context?: PageContext;
  identity?: Identity;
  consent?: ConsentRecord;
  tools?: readonly Declaration[];
  components?: readonly Declaration[];
  /** Asks a model for JSON of this shape, where its protocol has a way to. */
  responseSchema?: JsonSchema;
  /** @internal On a turn's first call: the reply that is being written again, or the question before its edit. */
  replaces?: Message;
  /** The second argument of `send`, over the chat's `turnOptions`. */
  options?: TurnOptions;
}

export type ConnectionState = 'connecting' | 'connected' | 'disconnected' | 'error' | 'gave-up';

export interface Connection {
  state: ConnectionState;
  /** How to fix it, in words for the user. */
  hint?: string;
}

/** A message from outside a turn. With `threadId`, a chat that has threads puts it in that one. */
export type PushedMessage = MessageInput & { threadId?: string };

/** Who the user is writing to. A person answers in their own time, so the chat waits for no reply. */
export type Recipient = 'assistant' | 'person';

/** Each replaces the message's field of that name. New `content` alone keeps the parts that are not text. */
export type MessageChanges = Partial<
  Pick<Message, 'content' | 'parts' | 'choices' | 'author' | 'lang' | 'metadata' | 'hidden'>
>;

/** What a server says of a conversation, other than a new message. With no `threadId`, it is for the open one. */
export type LiveEvent = { threadId?: string } &
  /** It lasts 10 seconds unless it is sent again. `isTyping: false` ends it sooner. */
  (
    | { type: 'typing'; author?: Author; isTyping?: boolean }
    /** Marks one of the user's messages. `read` covers the earlier ones too. */
    | { type: 'receipt'; messageId: string; receipt: Receipt }
    | { type: 'update'; messageId: string; changes: MessageChanges }
    | { type: 'handover'; recipient: Recipient }
  );

export type ConnectionEvent =
  ({ type: 'status' } & Connection) | { type: 'message'; message: PushedMessage } | LiveEvent;

interface BackendExtras<TurnOptions> {
  /** Reports the connection's state, and what the server sends outside a turn, until `signal` aborts. */
  connect?: (options: SendOptions<TurnOptions>) => AsyncIterable<ConnectionEvent>;
  /** Turns travel over `connect`'s connection. The chat opens it to send, and holds messages while it is down. */
  live?: boolean;
  /** Replays, from its start, the reply to `messages` that a reload cut short. It yields nothing if there is none. */
  resume?: (messages: readonly Message[], options: SendOptions<TurnOptions>) => AsyncIterable<Chunk>;
  /** Called each time that the user changes their draft while connected. It is never given the text. */
  onTyping?: (options: SendOptions<TurnOptions>) => void;
  /** @internal Says, as a file is attached, if the model will not get all of it. */
  checkFile?: (file: FilePart) => Promise<FileNote | undefined>;
  /** Starts the session ahead of the first message. */
  startSession?: (options: SendOptions<TurnOptions>) => Promise<void>;
  /** Sends changed details to the server, once there is a session. It fails by rejecting. */
  updateContact?: (contact: Contact, options: SendOptions<TurnOptions>) => Promise<void>;
}

/**
 * The one contract. It fails by throwing. When `messages` ends in an assistant message, that
 * message's tool calls have been answered and the chunks extend it.
 */
export type SendMessage<TurnOptions = unknown> = ((
  messages: readonly Message[],
  options: SendOptions<TurnOptions>,
) => AsyncIterable<Chunk>) &
  BackendExtras<TurnOptions>;

/** A `SendMessage` that can also be called by hand with bare `{ role, content }` messages. */
export type Backend<TurnOptions = unknown> = ((
  messages: readonly MessageInput[],
  options: SendOptions<TurnOptions>,
) => AsyncIterable<Chunk>) &
  BackendExtras<TurnOptions>;
