import { ChatError, type ChatErrorCode } from '../core/errors';
import type { MessageError } from '../core/message';

/** An invalid request. The message is written by this package, so it is safe to send. */
export class RequestError extends Error {
  readonly status: number;

  constructor(message: string, status = 400) {
    super(message);
    this.status = status;
  }
}

const STATUSES: Partial<Record<ChatErrorCode, number>> = {
  unauthorized: 401,
  'quota-exceeded': 402,
  'invalid-identity': 403,
  'message-too-long': 413,
  'rate-limited': 429,
};

/** The fields of an error that a browser may see. */
export function toPublicError(thrown: unknown): MessageError {
  if (!(thrown instanceof ChatError)) return { code: 'server' };
  const { code, publicMessage, retryAfter } = thrown;
  return { code: code === 'unknown' ? 'server' : code, publicMessage, retryAfter };
}

/** The same for a backend's error. A failed connection or a bad key there is a server error, not the user's. */
export function toPublicBackendError(thrown: unknown): MessageError {
  const error = toPublicError(thrown);
  return error.code === 'offline' || error.code === 'unauthorized' ? { ...error, code: 'server' } : error;
}

export const describeRequestError = ({ status, message }: RequestError) => ({
  code: status === 413 ? 'message-too-long' : 'server',
  message,
});

/** Whether the error is a deliberate refusal, which is not logged. */
export const isExpected = (thrown: unknown) =>
  thrown instanceof RequestError || (thrown instanceof ChatError && thrown.code in STATUSES);

export function errorResponse(thrown: unknown): Response {
  if (thrown instanceof RequestError) {
    const { status } = thrown;
    const error = describeRequestError(thrown);
    return Response.json({ error }, { status, headers: status === 405 ? { allow: 'POST' } : {} });
  }
  const error = toPublicError(thrown);
  const headers = new Headers();
  if (error.retryAfter !== undefined) headers.set('retry-after', String(Math.ceil(error.retryAfter)));
  return Response.json({ error }, { status: STATUSES[error.code] ?? 500, headers });
}
