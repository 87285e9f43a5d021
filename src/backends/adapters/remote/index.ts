import type { Chunk } from '../../../core/chunk';
import type { Backend, SendOptions } from '../../../core/contract';
import { warn } from '../../../core/dev';
import { describeThrown } from '../../../core/errors';
import { createId } from '../../../core/id';
import { cutOff } from '../../transport/http/errors';
import { fetchText } from '../../transport/http/fetch-text';
import { isDone, readWhole, sseFrames } from '../../transport/http/frames';
import { checkHttpOptions, type HttpOptions } from '../../transport/http/options';
import { delayUnloadError } from './delay-unload-error';
import { readEvent, withRefusal } from './read';
import { isObject } from '../../shared/json';
import { toBackend } from '../../shared/to-backend';

export interface RemoteOptions extends HttpOptions {
  /** Carries on a reply after a reload. The handler needs `replies`. */
  resume?: boolean;
}

const NO_EVENTS =
  'Write each chunk as `data: <JSON>` and a blank line. For plain text use textStream(), and for JSON use json() or ndjson().';

async function* read(http: HttpOptions, body: object, options: SendOptions, onReply?: (id: string) => void) {
  const request = { body, headers: { accept: 'text/event-stream' } };
  try {
    for await (const frame of sseFrames(fetchText(http, request, options), NO_EVENTS)) {
      if (isDone(frame)) return;
      const event = readEvent(frame);
      if (isObject(event) && event.type === 'resumed') onReply?.(String(event.replyId));
      else yield event as Chunk;
    }
  } catch (error) {
    throw withRefusal(error);
  }
  throw cutOff('The stream ended before `data: [DONE]`, which must close every reply, without quotes');
}

/** Reads a resumable reply. Closing the connection does not stop it, so an abort sends a stop request. */
async function* readResumable(http: HttpOptions, body: object, options: SendOptions, replyId?: string) {
  let headers: HeadersInit | undefined;
  let isOver = false;
  const recordHeaders: HttpOptions['fetch'] = (url, init) => {
    headers = init.headers;
    return (http.fetch ?? fetch)(url, init);
  };

  function stop() {
    if (isOver || !headers || !replyId) return;
    isOver = true;
    const { threadId, identity, consent } = options;
    const request = { body: { stop: replyId, threadId, identity, consent }, keepalive: true };
    const post = (to: HttpOptions) =>
      readWhole(fetchText(to, request, { ...options, signal: new AbortController().signal }));
    // Tries the turn's own headers first, since new ones are not available after a sign-out.
    post({ ...http, headers, session: undefined })
      .catch(() => post(http))
      .catch((error: unknown) => warn(`The server was not told to stop the reply. ${describeThrown(error)}`));
  }

  options.signal.addEventListener('abort', stop);
  try {
    const chunks = read({ ...http, fetch: recordHeaders }, body, options, (id) => (replyId = id));
    yield* delayUnloadError(chunks, options.signal);
    isOver = true;
  } catch (error) {
    // A broken connection may be a reload, which must leave the reply running.
    isOver = true;
    throw error;
  } finally {
    options.signal.removeEventListener('abort', stop);
    stop();
  }
}

/** A backend for a route made with `createHandler`, or for any server that speaks the same wire format. */
export function remote<TurnOptions = unknown>(config: RemoteOptions): Backend<TurnOptions> {
  checkHttpOptions('remote', config);
  const backend = toBackend<TurnOptions>(config, (messages, options) => {
    const { signal, session, replaces, ...fields } = options;
    if (!config.resume) return read(config, { ...fields, messages }, options);
    const replyId = createId();
    return readResumable(config, { ...fields, messages, replyId }, options, replyId);
  });
  if (!config.resume) return backend;

  const resume = toBackend<TurnOptions>({ url: config.url }, (messages, options) => {
    const { threadId, identity, consent } = options;
    const resume = messages.findLast(({ hidden, role }) => !hidden && role !== 'system')?.id ?? '';
    return readResumable(config, { resume, threadId, identity, consent }, options);
  });
  return Object.assign(backend, { resume });
}
