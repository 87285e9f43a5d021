import type { ChatErrorCode } from './errors';

export type Role = 'user' | 'assistant' | 'system';

/**
 * - `queued`: a user message that has not gone yet.
 * - `sending`: a message to a person that is on its way.
 * - `streaming`: a reply that is still coming. It has no parts until the first chunk arrives.
 * - `paused`: a reply that waits for the user to approve a tool or fill in its form.
 * - `stopped`: ended by the user, or by a newer message.
 * - `interrupted`: restored half-way through, with nothing left to finish it.
 */
export type MessageStatus =
  'queued' | 'sending' | 'streaming' | 'paused' | 'complete' | 'stopped' | 'interrupted' | 'error';

/** Opaque values that a backend needs back on later turns, such as signatures. Keyed by backend. */
export type ProviderData = Readonly<Record<string, unknown>>;

interface PartBase {
  /** Which step of the reply made this part, from 0. A new step starts once tool results go to the model. */
  step?: number;
  providerData?: ProviderData;
}

/** A place in a text where a source is cited. */
export interface TextCitation {
  /** The `id`, `url` or `title` of a source in the same message. */
  sourceId: string;
  /** The index in the text at which the mark goes, in UTF-16 code units. */
  offset: number;
  /** The passage that is cited here. By default the source's `excerpt`. */
  excerpt?: string;
}

export interface TextPart extends PartBase {
  type: 'text';
  text: string;
  id?: string;
  citations?: readonly TextCitation[];
}

/** When work began and ended, in milliseconds. Only differences count: the chat's clock stops while a reply waits for the user. */
export interface Timing {
  start: number;
  end: number;
}

export interface ReasoningPart extends PartBase {
  type: 'reasoning';
  text: string;
  id?: string;
  /** Milliseconds spent, set when the reasoning ends. */
  duration?: number;
  timing?: Timing;
}

/** `pending` is a complete call that waits for its reply to end; `awaiting-input` waits on a form. */
export type ToolState =
  | 'streaming-input'
  | 'pending'
  | 'awaiting-approval'
  | 'awaiting-input'
  | 'running'
  | 'done'
  | 'failed'
  | 'declined'
  | 'interrupted';

/** A server's request for approval. `approved` is the user's answer. */
export interface ToolApproval {
  id: string;
  message?: string;
  approved?: boolean;
}

/** The interactive view of a call, which `confab-ui/mcp-apps` shows. */
export interface ToolApp {
  /** The `ui://` resource that holds the view. */
  resourceUri: string;
  /** The MCP server's name, where there are several. */
  server?: string;
  /** The whole MCP result, which no model is shown. Without it, the view gets the call's `output`. */
  result?: unknown;
  /** The calls that the view made as it started. When it is shown again, they are answered from here. */
  startupCalls?: readonly { name: string; input: unknown; result: unknown }[];
}

export interface ToolPart extends PartBase {
  type: 'tool';
  id: string;
  name: string;
  state: ToolState;
  input?: unknown;
  /** The input as it streams in, before it is whole. */
  inputText?: string;
  /** The result or, while the state is `running`, the latest progress. */
  output?: unknown;
  error?: string;
  /** The server or the model's provider runs this call; the browser never does. */
  remote?: boolean;
  /** The work of a sub-agent that this call started. It is not in the message's `content`. */
  parts?: readonly Part[];
  timing?: Timing;
  approval?: ToolApproval;
  app?: ToolApp;
}

export interface ComponentPart extends PartBase {
  type: 'component';
  name: string;
  props?: unknown;
  id?: string;
}

export interface SourcePart extends PartBase {
  type: 'source';
  id?: string;
  url?: string;
  title?: string;
  excerpt?: string;
}

export interface FilePart extends PartBase {
  type: 'file';
  id?: string;
  url?: string;
  name?: string;
  mimeType?: string;
  size?: number;
}

export type Part = TextPart | ReasoningPart | ToolPart | ComponentPart | SourcePart | FilePart;

/** With a label and a value, the user sees the label and the backend gets the value. */
export type Choice = string | { label: string; value: string };

export interface Author {
  name?: string;
  /** An image address. */
  avatar?: string;
  /** A person wrote it, so its text is shown as typed and not as Markdown. */
  human?: boolean;
}

/** `deferred` means that the message was delivered, and any answer will be pushed. An empty reply is then dropped. */
export type FinishReason = 'stop' | 'length' | 'tool-calls' | 'content-filter' | 'deferred' | 'other';

export type Receipt = 'delivered' | 'read';

export interface Usage {
  inputTokens?: number;
  outputTokens?: number;
}

/** What a failed message keeps of its error: plain data that is safe to show and to store. */
export interface MessageError {
  code: ChatErrorCode;
  publicMessage?: string;
  retryAfter?: number;
}

export interface Message {
  id: string;
  role: Role;
  /** The text parts as one string, with a blank line between them. */
  content: string;
  parts: readonly Part[];
  status: MessageStatus;
  /** Milliseconds since 1970. */
  createdAt: number;
  /** When a server last changed it with an `update`. */
  updatedAt?: number;
  choices?: readonly Choice[];
  author?: Author;
  metadata?: Readonly<Record<string, unknown>>;
  /** Shown in place of `content`: the label of the choice that was clicked. */
  label?: string;
  /** The backend sees the message and the user does not. */
  hidden?: boolean;
  /** The user's thumb. */
  feedback?: 'up' | 'down';
  /** Whether a user's message was delivered or read, if the server reports that. */
  receipt?: Receipt;
  /** The language of its text, as a tag such as `fr`, where that differs from the interface's. */
  lang?: string;
  error?: MessageError;
  finishReason?: FinishReason;
  /** Summed over every call that the reply took. */
  usage?: Usage;
  providerData?: ProviderData;
}

/** A message with its place in a thread: `parentId` is the message before it. */
export interface MessageNode {
  message: Message;
  parentId: string | null;
}

/** A message as a caller writes it: `role` and `content` are enough. */
export type MessageInput = Partial<Message> & { role: Role } & (
    { content: string } | { parts: readonly Part[] }
  );
