import { ChatError } from '../../../core/errors';
import { guessAdapter } from '../../shared/guess-adapter';
import { isObject, parseJson } from '../../shared/json';
import { badResponse, cutOff, excerpt } from '../../transport/http/errors';
import type { Frame } from '../../transport/http/frames';
import { fromServerError, withPublicMessage } from '../../transport/http/server-errors';

const notAChunk = (data: string, fix: string) =>
  badResponse(`remote() expected a chunk, but got: ${excerpt(data)}\n${fix}`);

function notJson({ data, unterminated }: Frame): ChatError {
  // Events with no blank line between them arrive as one, a line each.
  if (parseJson(data.split('\n', 1)[0] ?? '') !== undefined)
    return notAChunk(data, 'End each event with a blank line: "\\n\\n".');
  if (unterminated && /^\s*[[{"]/.test(data)) return cutOff('The stream ended in the middle of an event');
  return notAChunk(
    data,
    'Write each chunk as JSON on one line, with text in quotes and no NaN: data: "Hello". For events of plain text, use sse().',
  );
}

/** Takes the failure itself, or one inside `error`, as an object or a sentence. */
function toError(given: unknown): ChatError {
  const failure = (isObject(given) && given.error) || given;
  if (typeof failure !== 'string' || !failure) return fromServerError(failure);
  return fromServerError({ ...(isObject(given) && given), message: failure });
}

/** What an event holds: a chunk, or nothing. It throws for a failure, and for another protocol's event. */
export function readEvent(frame: Frame): unknown {
  const { event, data } = frame;
  const value = parseJson(data);
  if (event === 'error') throw toError(value ?? data);
  if (event === 'ping' || !data.trim()) return undefined;
  if (value === undefined) throw notJson(frame);
  // The digits as they were written: parsing would round a long number.
  if (typeof value === 'number') return data.trim();
  if (!isObject(value)) return value;
  if (value.type === 'error' || (!value.type && value.error)) throw toError(value);

  // An unknown type is skipped later, unless that would drop the text of a protocol that has an adapter.
  const adapter = guessAdapter(value);
  if (adapter && adapter !== 'remote' && (!value.type || value.delta))
    throw notAChunk(data, `Use ${adapter}() for this endpoint.`);
  if (!value.type)
    throw notAChunk(data, 'Send a string, or an object with a `type`. For events of your own, use sse().');
  return value;
}

/** Adds what a refusal's body says. FastAPI puts it in `detail`, where the wire format has `error`. */
export function withRefusal(thrown: unknown): unknown {
  if (!(thrown instanceof ChatError && thrown.status && isObject(thrown.cause))) return thrown;
  const { error, detail } = thrown.cause;
  return !error && isObject(detail)
    ? fromServerError(detail.error ?? detail, thrown)
    : withPublicMessage(thrown);
}
