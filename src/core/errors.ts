export type ChatErrorCode =
  /** The server could not be reached. */
  | 'offline'
  /** The server was silent for too long. */
  | 'timeout'
  | 'unauthorized'
  | 'rate-limited'
  /** The stream ended before the reply did. */
  | 'cut-off'
  /** The server refused the request or reported a failure. */
  | 'server'
  /** The server sent something that is not its protocol. */
  | 'bad-response'
  /** The account's credit or allowance is used up. */
  | 'quota-exceeded'
  /** The request has more tokens than the model takes. */
  | 'context-exceeded'
  | 'message-too-long'
  /** `whileBusy="queue"` has no room for another message. */
  | 'queue-full'
  | 'reply-too-long'
  | 'too-many-rounds'
  | 'invalid-identity'
  | 'wrong-code'
  | 'expired-code'
  /** The browser's storage is full or blocked. The chat goes on without it. */
  | 'storage'
  | 'unknown';

export interface ChatErrorOptions {
  code?: ChatErrorCode;
  /** Shown to the user in place of the stock sentence for `code`. */
  publicMessage?: string;
  /** The HTTP status. */
  status?: number;
  /** Seconds to wait before trying again. */
  retryAfter?: number;
  cause?: unknown;
}

/** A failure whose `message` is for the developer. The user sees `publicMessage`, or a sentence for `code`. */
export class ChatError extends Error {
  override readonly name = 'ChatError';
  readonly code: ChatErrorCode;
  readonly publicMessage?: string;
  readonly status?: number;
  readonly retryAfter?: number;

  constructor(
    message: string,
    { code = 'unknown', publicMessage, status, retryAfter, cause }: ChatErrorOptions = {},
  ) {
    super(message, cause === undefined ? undefined : { cause });
    this.code = code;
    this.publicMessage = publicMessage;
    this.status = status;
    this.retryAfter = retryAfter;
  }
}

export function describeThrown(thrown: unknown): string {
  if (typeof thrown === 'string') return thrown;
  const message = (thrown as { message?: unknown } | null | undefined)?.message;
  return typeof message === 'string' ? message : 'Something other than an Error was thrown.';
}

export function toChatError(thrown: unknown): ChatError {
  return thrown instanceof ChatError ? thrown : new ChatError(describeThrown(thrown), { cause: thrown });
}
