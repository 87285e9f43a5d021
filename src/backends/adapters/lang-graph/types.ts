import type { GraphInterrupt } from '../../shared/graph-interrupts';
import type { JsonObject } from '../../shared/json';

/** A LangChain message, or a streamed piece of one. */
export interface GraphMessage {
  type: string;
  id?: string;
  content?: unknown;
  name?: string;
  tool_calls?: { id?: string; name: string; args: unknown }[];
  invalid_tool_calls?: { id?: string }[];
  /** Only a piece has it. */
  tool_call_chunks?: { id?: string; name?: string; args?: string; index?: number }[];
  tool_call_id?: string;
  status?: string;
  additional_kwargs?: JsonObject;
  response_metadata?: JsonObject;
  usage_metadata?: { input_tokens?: number; output_tokens?: number };
}

/** A thread at one checkpoint. */
export interface ThreadState {
  checkpointId: string;
  /** The run that wrote the checkpoint, where the server says. */
  runId?: string;
  messages: GraphMessage[];
  /** The nodes of the next step. There are none once the graph has ended. */
  tasks: { id: string; name: string; interrupts?: GraphInterrupt[]; result?: unknown }[];
}

export interface Pause extends GraphInterrupt {
  /** The graph was told to stop before or after a node, and takes no answer. */
  isBreakpoint?: boolean;
}

/** Kept on a reply under `langGraph`, for its latest run. */
export interface RunData {
  runId: string;
  /** Where the run ended or, until it has, where it began. */
  checkpointId?: string;
  /** How many parts the reply had before the run. */
  firstPart: number;
  /** The ids of the interrupts that this reply has answered. */
  answered: string[];
  /** The run went on from a step that had failed. */
  isRetry?: boolean;
  /** The fingerprint of the messages before the reply. */
  historyHash: string;
  /** What waits for an answer. */
  pauses?: Pause[];
  /** Set when the run left nothing open: the hash of the reply's text, and the id of the thread's last message. */
  end?: { textHash: string; messageId: string };
}

/** Kept on a part under `langGraph`. */
export interface PartData {
  /** The server's id of the message that holds this part. */
  messageId: string;
  /** The part is a placeholder for an interrupt: the server has no such call. */
  standIn: boolean;
}
