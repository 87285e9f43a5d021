import type {
  Connection,
  ConsentRecord,
  Contact,
  Identity,
  MessageChanges,
  PageContext,
  Recipient,
  SendMessage,
  SendOptions,
  SessionNews,
} from '../contract';
import type { DraftFile } from './draft';
import type { Mention, MentionOption, MenuSource } from './mentions';
import type { ChatError } from '../errors';
import type { ConsentOptions, Gate, IdentityOptions, ResetCause } from '../gates/types';
import type { Author, Choice, FilePart, Message, MessageInput, MessageNode } from '../message';
import type { QueueActions, QueueInternals, QueueState, WhileBusy } from './queue-types';
import type { Store } from '../store';
import type { GeneratedComponent, Tool } from '../tools/types';
import type { ModelChoiceOptions } from '../turn/models';
import type { LifecycleControls } from './thread-storage';

/** What a command is run with. */
export interface CommandContext {
  /** The text after the command's name, trimmed. */
  args: string;
  /** The mentions in `args`. */
  mentions: readonly Mention[];
  chat: ChatHandle;
}

/** What the user can run by starting a message with `/`. */
export interface Command {
  /** One word, without the slash. */
  name: string;
  /** Shown beside the name in the menu. */
  description?: string;
  /** Names the text that the command takes, such as "topic". Picking it then waits for that text. */
  argument?: string;
  /** Called in place of sending the text. If it throws or rejects, the text comes back. */
  run: (context: CommandContext) => unknown;
}

export interface ChatOptions<TurnOptions = unknown> extends ModelChoiceOptions {
  /** The backend. */
  sendMessage?: SendMessage<TurnOptions>;
  /** What the conversation starts with. Read once. */
  initialMessages?: readonly MessageInput[];
  /** The first thread's id, where a server or an address names it. A stored thread with this id is opened. Read once. */
  initialThreadId?: string;
  /** Makes the id of each new thread. By default it is a UUID. */
  createThreadId?: () => string;
  /** Fetches the page of messages before `oldest`, oldest first. An empty page means that there are no more. */
  loadEarlier?: (oldest: Message | undefined) => Promise<readonly MessageInput[]>;
  /** What the agent can do in the app. Make each with `defineTool`. */
  tools?: readonly Tool[];
  /** What a reply can place inline. Make each with `defineComponent`. */
  components?: readonly GeneratedComponent[];
  /** What the user can run with `/` in the composer: a list, or a search. */
  commands?: MenuSource<Command>;
  /** What the user can name with `@` in the composer: a list, or a search. A message has them in `metadata.mentions`. */
  mentions?: MenuSource<MentionOption>;
  /** Facts about the page, sent to the backend. */
  context?: PageContext;
  /** Whether `context` goes with every turn, the default, or with a conversation's first message only. */
  contextMode?: 'every-turn' | 'first-message';
  /** Options for each turn that the interface starts. Options given to `send` override them. */
  turnOptions?: Partial<TurnOptions>;
  /** Who the user is writing to, until a server hands a thread over. Default `assistant`. */
  recipient?: Recipient;
  /** What sending does during a reply: `wait`, the default, keeps the draft, `queue` sends it after the reply, and `interrupt` stops the reply. */
  whileBusy?: WhileBusy;
  /** The most characters in one user message. Default 32,000. */
  maxMessageLength?: number;
  /** The most characters in one reply. A longer reply is stopped, and keeps what arrived. Default 1,000,000. */
  maxReplyLength?: number;
  /** The most backend calls that one reply may make in a row without an answer from the user. Default 10. */
  maxRounds?: number;
  /** Asks for consent first. Until it is given, nothing is stored and no backend is called. */
  consent?: ConsentOptions;
  /** Called with the record when consent is given, and with `null` when it is declined or withdrawn. */
  onConsent?: (record: ConsentRecord | null) => void;
  /** Who is chatting. `true` asks for a name and an email address. */
  identity?: boolean | IdentityOptions;
  /** Called when the user's details change, and with `null` when the chat forgets the user. */
  onIdentity?: (identity: Identity | null) => void;
  /** Called just before the chat forgets a user, so that you can clear your own data about them. */
  onReset?: (cause: ResetCause) => void;
  /** Controls whether the panel is open. */
  open?: boolean;
  /** Whether the panel starts open. */
  defaultOpen?: boolean;
  /** Called when the user or an action opens or closes the panel. */
  onOpenChange?: (open: boolean) => void;
  /** Called with a user's message as it is sent, and with a reply once it has ended, however it ended. */
  onMessage?: (message: Message) => void;
  /** Called with each error. Without it, errors are logged to the console. */
  onError?: (error: ChatError) => void;
}

/** `waiting` lasts until a reply's first chunk. `paused` means that a tool needs the user. */
export type ChatStatus = 'idle' | 'waiting' | 'streaming' | 'paused' | 'error';

export interface ChatState extends QueueState {
  messages: readonly Message[];
  /** The messages of the branches that are not shown: what was edited, regenerated or retried. */
  alternatives: readonly MessageNode[];
  status: ChatStatus;
  /** Why the latest send or reply failed. */
  error: ChatError | undefined;
  threadId: string;
  /** What the user has typed and not yet sent. */
  draft: string;
  /** The text of each edit that is under way, by its message's id. It is not stored. */
  editDrafts: Readonly<Record<string, string>>;
  /** @internal The files that are attached to the draft. */
  draftFiles: readonly DraftFile[];
  /** @internal The mentions that were put in the draft. Some may since have lost their text. */
  draftMentions: readonly Mention[];
  isOpen: boolean;
  /** Replies that have arrived since the panel closed. */
  unread: number;
  /** `loadEarlier` may have more. */
  hasEarlier: boolean;
  /** Set while something is connected to a backend that has `connect`. */
  connection: Connection | undefined;
  /** The people who are typing in this thread. */
  typing: readonly Author[];
  /** Who the next message goes to. For a `person`, no reply is awaited and `status` stays `idle`. */
  recipient: Recipient;
  /** What the user must get past first. A message sent meanwhile waits, with the status `queued`. */
  gate: Gate | undefined;
  consent: ConsentRecord | undefined;
  identity: Identity | undefined;
  /** The server's own, from the session. */
  greeting: SessionNews['greeting'];
  disclosure: SessionNews['disclosure'];
}

/** Text, a choice, or a user message with files or metadata. An `id` is enough for a file that is already uploaded. */
export type SendInput =
  Choice | (Omit<Partial<Message>, 'role' | 'status'> & { files?: readonly Omit<FilePart, 'type'>[] });

export interface GateActions {
  grantConsent: () => void;
  declineConsent: () => void;
  /** Takes consent back, and does all that `reset` does. */
  withdrawConsent: () => void;
  /** Answers the form, by field name. This and the next two reject with a `ChatError`. */
  submitIdentity: (values: Readonly<Record<string, string>>) => Promise<void>;
  verifyCode: (code: string) => Promise<void>;
  resendCode: () => Promise<void>;
  /** Goes back from the code to the form. */
  editIdentity: () => void;
  /** Changes the user's details here and on the server. A failure resolves to `false`, and goes to `onError`. */
  updateContact: (contact: Contact) => Promise<boolean>;
  /** Starts the backend's session without waiting for a first message. It fails as `updateContact` does. */
  startSession: () => Promise<boolean>;
  /** Forgets the person: their messages, draft, details, consent, session and added context. */
  reset: () => void;
}

export interface ChatActions<TurnOptions = unknown> extends GateActions, QueueActions {
  /** Stops any running reply, then starts a turn. Resolves when the reply ends or pauses, even in failure. With `whileBusy="queue"`, a message sent during a reply is queued instead, and this resolves at once. */
  send: (input: SendInput, options?: TurnOptions) => Promise<void>;
  stop: () => void;
  /** Sends again what failed to reach a person, or else asks for the latest reply again. No tool runs twice. */
  retry: () => Promise<void>;
  /** Stops any reply and starts an empty conversation with a new `threadId`. */
  clear: () => void;
  /** Stops any reply and replaces the conversation. A message that stays keeps its other versions. */
  setMessages: (messages: readonly MessageInput[]) => void;
  /** Changes one message of the open thread in place, on any branch. Nothing is sent, and a reply goes on. */
  updateMessage: (id: string, changes: MessageChanges) => void;
  loadEarlier: () => Promise<void>;
  setDraft: (draft: string) => void;
  /** Opens the editor of a user's message with this text. `undefined` closes it. */
  setEditDraft: (id: string, text: string | undefined) => void;
  open: () => void;
  close: () => void;
  toggle: () => void;
  /** Replaces the context set by earlier calls. It lies over the `context` option. */
  setContext: (context: PageContext) => void;
  mergeContext: (context: PageContext) => void;
  /** Adds a message that the backend sees from the next turn on, and the user never does. */
  addNote: (content: string) => void;
  approveTool: (callId: string) => void;
  declineTool: (callId: string) => void;
  /** Answers a tool's form. */
  submitTool: (callId: string, output: unknown) => void;
  /** Drops the connection and makes it again, at once. */
  reconnect: () => void;
}

export interface OptionsLayer<TurnOptions = unknown> {
  update: (options: ChatOptions<TurnOptions>) => void;
  remove: () => void;
}

/** @internal What src/threads and src/react need beyond the public handle. */
export interface ChatInternals<TurnOptions = unknown> extends QueueInternals {
  lifecycle: LifecycleControls;
  /** The open thread, without the messages that wait for another. Its actions never wait. */
  thread: Pick<ChatActions<TurnOptions>, 'send' | 'retry' | 'stop'> & {
    getState: () => ChatState;
    /** Shows these messages exactly as they are. A reply that is being written goes on if it is among them. */
    show: (tree: Pick<ChatState, 'messages'> & Partial<Pick<ChatState, 'alternatives'>>) => void;
    /** The ids of the replies that this chat is writing, and of the messages that it is sending. */
    writingIds: () => string[];
    /** Whether this chat began the reply, and not another tab or an earlier visit. */
    hasBegun: (id: string) => boolean;
    /** What `send` was given with a message. */
    sentWith: (id: string) => TurnOptions | undefined;
  };
  /** For a handle that shows another library's messages in this chat. */
  core: {
    store: Store<ChatState>;
    /** Calls `start` with the message for `input`, unless that is empty, too long or sent twice. */
    checkAndSend: (input: SendInput, start: (message: Message) => Promise<void>) => Promise<void>;
    onMessage: (message: Message) => void;
    countUnread: (message: Message) => void;
  };
  /** Set on such a handle. The library replaces messages in its own way, and keeps no branches. */
  external?: {
    edit: (id: string, input: SendInput, options?: TurnOptions) => Promise<void>;
    regenerate: (id: string) => Promise<void>;
  };
  setInitialMessages: ChatActions['setMessages'];
  setDraftFiles: (files: readonly DraftFile[]) => void;
}

/** A conversation: an external store with actions. It is also what a preset's `ref` holds. */
export interface ChatHandle<TurnOptions = unknown> extends ChatActions<TurnOptions> {
  /** Another library holds the messages, as with `useAiSdkChat`. Such a chat has no threads or branches. */
  readonly isExternal?: boolean;
  getState: () => ChatState;
  /** Calls `listener` after each change of state or options; while a reply streams, at most once a frame. */
  subscribe: (listener: () => void) => () => void;
  /** The options in force. */
  getOptions: () => ChatOptions<TurnOptions>;
  /** Changes the options that `createChat` was given. The running reply goes on. */
  setOptions: (options: ChatOptions<TurnOptions>) => void;
  /** @internal Lays options over the chat's own. Tools, components, context and callbacks add up; the rest replace. */
  addOptions: (options: ChatOptions<TurnOptions>) => OptionsLayer<TurnOptions>;
  /** @internal */
  internals: ChatInternals<TurnOptions>;
  /** What a backend would be given now, for other requests on the user's behalf. */
  getSendOptions: (signal: AbortSignal) => SendOptions<TurnOptions>;
  /** @internal Hands an error to `onError`. */
  reportError: (error: ChatError) => void;
  /** Listens to the backend's `connect`, if it has one, until every caller has let go. */
  connect: () => () => void;
  /** Stops the reply, and closes the connection that sending opened. */
  dispose: () => void;
}
