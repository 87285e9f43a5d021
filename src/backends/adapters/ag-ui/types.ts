import type { JsonObject } from '../../shared/json';

export interface WireMessage {
  id: string;
  role: string;
  content?: unknown;
  toolCalls?: WireCall[];
  toolCallId?: string;
  error?: string;
  activityType?: string;
  encryptedValue?: string;
}

interface WireCall {
  id: string;
  type: 'function';
  function: { name: string; arguments: string };
  encryptedValue?: string;
}

export interface Interrupt {
  id: string;
  reason?: string;
  message?: string;
  toolCallId?: string;
  responseSchema?: { properties?: JsonObject };
  expiresAt?: string;
  metadata?: unknown;
}

export interface AgentEvent {
  type: string;
  messageId?: string;
  role?: string;
  delta?: unknown;
  toolCallId?: string;
  toolCallName?: string;
  parentMessageId?: string;
  content?: unknown;
  subtype?: string;
  entityId?: string;
  encryptedValue?: string;
  snapshot?: unknown;
  messages?: WireMessage[];
  activityType?: string;
  replace?: boolean;
  patch?: unknown;
  name?: string;
  value?: unknown;
  outcome?: { type?: string; interrupts?: Interrupt[]; pendingToolCallIds?: string[] };
  usage?: { inputTokens?: number; outputTokens?: number }[];
}

/** Kept on a reply under `agUi`: the agent's state, and the interrupts that wait for an answer. */
export interface RunData {
  state: unknown;
  interrupts: Interrupt[];
}

/** Kept on a part under `agUi`. */
export interface PartData {
  /** The server's id of the message that holds this part. Servers match their history by it. */
  messageId: string;
  encryptedValue: string;
  /** The part is a placeholder for an interrupt: the server has no such call. */
  standIn: boolean;
}

/** Kept on a tool part under `agUiResult`. `content` is there when the output would not serialise back to it. */
export interface ResultData {
  messageId: string;
  content: unknown;
}
