import { ChatError, type ChatErrorCode } from '../../../core/errors';
import { isObject, type JsonObject } from '../../shared/json';

const CODES: readonly unknown[] = [
  'offline',
  'timeout',
  'unauthorized',
  'rate-limited',
  'quota-exceeded',
  'context-exceeded',
  'cut-off',
  'server',
  'bad-response',
  'message-too-long',
  'reply-too-long',
  'too-many-rounds',
  'invalid-identity',
  'unknown',
] satisfies ChatErrorCode[];

const MEANINGS = new Map<unknown, string>([
  ['rate-limited', 'A rate limit on the server, or at its model, refused the request.'],
  ['quota-exceeded', 'A quota on the server, or at its model, is used up.'],
  ['context-exceeded', 'The request has more tokens than the model takes.'],
  ['unauthorized', 'The server refused the token or session.'],
  ['invalid-identity', 'The server refused the proof of identity.'],
  ['message-too-long', 'The request was too large for the server or its model. Inline files count.'],
  ['timeout', "The server's backend took too long."],
]);

/** A server's account of a failure, as an error. `known` is what HTTP has already said of it. */
export function fromServerError(failure: unknown, known?: ChatError): ChatError {
  const { code, message, publicMessage, retryAfter }: JsonObject = isObject(failure) ? failure : {};
  const said =
    typeof message === 'string'
      ? message
      : (MEANINGS.get(code) ?? "The server failed. The cause is in the server's log.");
  return new ChatError(known?.message ?? said, {
    code: CODES.includes(code) ? (code as ChatErrorCode) : (known?.code ?? 'server'),
    publicMessage: typeof publicMessage === 'string' ? publicMessage : undefined,
    retryAfter: typeof retryAfter === 'number' ? retryAfter : known?.retryAfter,
    status: known?.status,
  });
}

/** Adds what the body of an HTTP error says, if it is `{ error: { code, publicMessage, retryAfter } }`. */
export function withPublicMessage(thrown: unknown): unknown {
  const body = thrown instanceof ChatError && thrown.status ? thrown.cause : undefined;
  return isObject(body) ? fromServerError(body.error, thrown as ChatError) : thrown;
}
