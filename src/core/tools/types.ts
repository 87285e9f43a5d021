import type { Declaration } from '../contract';

/**
 * - `partial`: still streaming. Any field may be missing or cut short, and none is validated.
 * - `settled`: whole and valid, but the reply has not ended and may yet take the call back.
 * - `final`: the call stands. It goes on to its approval, form or run.
 */
export type InputPhase = 'partial' | 'settled' | 'final';

export type Validation = { value: unknown; problem?: undefined } | { problem: string };

export interface ToolRunOptions {
  /** Aborts when the user stops the reply. */
  signal: AbortSignal;
  callId: string;
  /** The thread of the reply that made the call. A chat always gives it; a caller in a test need not. */
  threadId?: string;
  /** The id of that reply. */
  messageId?: string;
}

export interface ToolFormProps<Input = unknown> {
  input: Input;
  /** Sends `result` to the model and lets the turn go on. */
  submit: (result: unknown) => void;
  cancel: () => void;
}

interface Registered {
  readonly name: string;
  /** @internal What the backend is told. */
  readonly declare: () => Promise<Declaration>;
  /** Checks an input against the schema. It never throws. */
  readonly validate: (input: unknown) => Validation | Promise<Validation>;
}

/** What `defineTool` returns. */
export interface Tool extends Registered {
  readonly title?: string;
  readonly confirm?: boolean;
  readonly summary?: (input: unknown) => string;
  readonly run?: (input: unknown, options: ToolRunOptions) => unknown;
  readonly render?: (props: ToolFormProps) => unknown;
  readonly onInput?: (update: { callId: string; phase: InputPhase; input: unknown }) => void;
}

/** What `defineComponent` returns. */
export interface GeneratedComponent extends Registered {
  readonly render: (props: unknown) => unknown;
}
