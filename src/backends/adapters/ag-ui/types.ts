import type { Operation } from 'rfc6902';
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
  subagentRunId?: string;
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
  responseSchema?: { type?: unknown; properties?: JsonObject };
  expiresAt?: string;
  metadata?: unknown;
  /** Ours: it came as a `CUSTOM on_interrupt` event, which may have had no id. */
  custom?: { hasId: boolean };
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
  event?: unknown;
  rawEvent?: unknown;
  subagentRunId?: string;
  parentSubagentRunId?: string;
  parentToolCallId?: string;
  description?: string;
  message?: string;
  result?: unknown;
  outcome?: { type?: string; interrupts?: Interrupt[]; pendingToolCallIds?: string[] };
  usage?: { inputTokens?: number; outputTokens?: number }[];
}

/** The agent's state after a reply: whole, or as a patch to the state before that reply. */
export interface StateData {
  state?: unknown;
  statePatch?: Operation[];
  /** A hash for each key of `body.state`, on the first reply that had those values. */
  given?: Record<string, string>;
}

/** Kept on a reply under `agUi`. */
export interface RunData extends StateData {
  /** Those that wait for an answer. */
  interrupts: Interrupt[];
  /** A run that answered them failed as it began, so the server may or may not still wait. */
  hasFailed?: boolean;
}

/** Kept on a part under `agUi`. */
export interface PartData {
  /** The server's id of the message that holds this part. Servers match their history by it. */
  messageId: string;
  encryptedValue: string;
  /** The subagent that made it. */
  subagentRunId: string;
  /** The part is a placeholder for an interrupt or a subagent: the server has no such call. */
  standIn: boolean;
}

/** Kept on a tool part under `agUiResult`. `content` is there when the output would not serialise back to it. */
export interface ResultData {
  messageId: string;
  content: unknown;
}
