import type { Chunk } from '../../../core/chunk';
import type { Backend, SendOptions } from '../../../core/contract';
import { warn } from '../../../core/dev';
import type { Message } from '../../../core/message';
import { badResponse, cutOff, excerpt, reportedError } from '../../transport/http/errors';
import { fetchText } from '../../transport/http/fetch-text';
import {
  isDone,
  lineFrames,
  parseFrame,
  readWhole,
  sseFrames,
  type Frame,
} from '../../transport/http/frames';
import { checkHttpOptions, type HttpOptions, type HttpRequest } from '../../transport/http/options';
import { parseJson, type JsonObject } from '../../shared/json';
import { toBackend } from '../../shared/to-backend';

interface EventInfo<State> {
  /** The name of a server-sent event, if it has one. */
  event?: string;
  /** The data as it came, before any parsing. */
  text: string;
  /** Yours to keep things in. Each response starts with an empty one. */
  state: Partial<State>;
}

export interface BuilderOptions<Data, TurnOptions = unknown, State = JsonObject> extends HttpOptions {
  /** Describes the request. Its `url`, if it has one, replaces the backend's. */
  request: (
    messages: readonly Message[],
    options: SendOptions<TurnOptions>,
  ) => HttpRequest | Promise<HttpRequest>;
  /** Turns what the server sent into chunks. Return nothing to skip it; throw to fail the reply. */
  map: (data: Data, info: EventInfo<State>) => Chunk | Iterable<Chunk> | null | undefined | void;
}

export interface StreamBuilderOptions<Data, TurnOptions = unknown, State = JsonObject> extends BuilderOptions<
  Data,
  TurnOptions,
  State
> {
  /** Recognises the last event. A stream that ends before it then fails as cut off. */
  isLast?: (data: Data, info: EventInfo<State>) => boolean;
}

interface Format {
  name: string;
  accept: string;
  frames: (pieces: AsyncIterable<string>) => AsyncIterable<Frame>;
  parse: (frame: Frame) => unknown;
}

function build<Data, TurnOptions, State>(
  format: Format,
  config: StreamBuilderOptions<Data, TurnOptions, State>,
): Backend<TurnOptions> {
  checkHttpOptions(format.name, config);
  for (const name of ['request', 'map'] as const) {
    if (typeof config[name] !== 'function')
      throw new TypeError(`${format.name}() needs \`${name}\`, a function.`);
  }
  return toBackend(config, async function* (messages, options) {
    const request = await config.request(messages, options);
    const headers = new Headers(request.headers);
    if (!headers.has('accept')) headers.set('accept', format.accept);
    const state: Partial<State> = {};
    let last: Frame | undefined;
    let hasMapped = false;
    let hasEnded = false;
    for await (const frame of format.frames(fetchText(config, { ...request, headers }, options))) {
      hasEnded = isDone(frame);
      if (hasEnded) break;
      const data = format.parse(frame) as Data;
      const info = { event: frame.event, text: frame.data, state };
      const mapped = config.map(data, info);
      if (mapped instanceof Promise)
        throw new TypeError(`The \`map\` of ${format.name}() must not be async.`);
      if (mapped === data && /number|boolean/.test(typeof data))
        throw new TypeError(
          `The event "${frame.data}" was read as JSON. For plain text, use map: (_, { text }) => text.`,
        );
      // A `map` that passes every event through has not handled the failure.
      if (frame.event === 'error' && (!mapped || mapped === frame.data)) throw reportedError(data);
      if (mapped) yield* typeof mapped === 'object' && Symbol.iterator in mapped ? mapped : [mapped];
      hasMapped ||= Boolean(mapped);
      last = frame;
      hasEnded = Boolean(config.isLast?.(data, info));
      if (hasEnded) break;
    }
    // A single answer may rightly be empty.
    if (last && !hasMapped && format.frames !== wholeBody)
      warn(
        `The \`map\` of ${format.name}() returned nothing for any event. The last was: ${excerpt(last.data)}`,
      );
    if (config.isLast && !hasEnded)
      throw cutOff(last && `The stream ended with "${excerpt(last.data)}", which \`isLast\` does not accept`);
  });
}

function jsonOrText(frame: Frame): unknown {
  if (frame.unterminated && /^\s*\{/.test(frame.data)) return parseFrame(frame);
  const value = parseJson(frame.data);
  return value === undefined ? frame.data : value;
}

async function* wholeBody(pieces: AsyncIterable<string>): AsyncGenerator<Frame> {
  const data = await readWhole(pieces);
  if (/^\s*</.test(data))
    throw badResponse('Expected JSON, but got markup. Check the address and any proxy.');
  yield { data, unterminated: true };
}

/** Builds a backend for server-sent events. `map` gets each event's JSON, or its text if it is not JSON. */
export function sse<Data = unknown, TurnOptions = unknown, State = JsonObject>(
  config: StreamBuilderOptions<Data, TurnOptions, State>,
): Backend<TurnOptions> {
  return build({ name: 'sse', accept: 'text/event-stream', frames: sseFrames, parse: jsonOrText }, config);
}

/** Builds a backend for a stream with one JSON value on each line. */
export function ndjson<Data = unknown, TurnOptions = unknown, State = JsonObject>(
  config: StreamBuilderOptions<Data, TurnOptions, State>,
): Backend<TurnOptions> {
  return build(
    { name: 'ndjson', accept: 'application/x-ndjson', frames: lineFrames, parse: parseFrame },
    config,
  );
}

/** Builds a backend that answers all at once. `map` gets the body's JSON, or its text if it is not JSON. */
export function json<Data = unknown, TurnOptions = unknown>(
  config: BuilderOptions<Data, TurnOptions>,
): Backend<TurnOptions> {
  return build({ name: 'json', accept: 'application/json', frames: wholeBody, parse: jsonOrText }, config);
}
