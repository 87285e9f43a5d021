import type { SendOptions } from '../../../core/contract';
import { ChatError, describeThrown } from '../../../core/errors';
import type { HeldGrant } from '../session/types';
import { badResponse, cutOff, loggable, statusError } from './errors';
import type { HttpOptions, HttpRequest } from './options';
import { createIdleTimeout, type IdleTimeout } from './idle-timeout';

const DEFAULT_TIMEOUT = 120_000;
const MAX_ERROR_LENGTH = 16_000;
const PAGE_STARTS = ['<!doctype html', '<html'];

const isRawBody = (body: unknown): body is BodyInit | undefined =>
  body === undefined ||
  typeof body === 'string' ||
  [FormData, URLSearchParams, Blob].some((type) => body instanceof type);

async function open(
  http: HttpOptions,
  request: HttpRequest,
  options: SendOptions,
  idleTimeout: IdleTimeout,
  grant?: HeldGrant,
) {
  const { url = http.url, body, ...init } = request;
  const headers = new Headers(init.headers);
  if (!isRawBody(body) && !headers.has('content-type')) headers.set('content-type', 'application/json');
  const added = await idleTimeout.wait(
    typeof http.headers === 'function' ? http.headers(options) : http.headers,
  );
  for (const more of [grant?.headers, added])
    new Headers(more).forEach((value, name) => headers.set(name, value));
  const whole: RequestInit = {
    method: 'POST',
    ...(http.credentials && { credentials: http.credentials }),
    ...init,
    headers,
    body: isRawBody(body) ? body : JSON.stringify(body),
    signal: idleTimeout.signal,
  };
  try {
    return await idleTimeout.wait((http.fetch ?? fetch)(url, whole));
  } catch (cause) {
    if (idleTimeout.signal.aborted || cause instanceof ChatError) throw cause;
    const why = describeThrown(cause).replace(url, loggable(url));
    throw new ChatError(
      `Could not reach ${loggable(url)} (${why}). Check the address, the network and the server's CORS headers. Check its log too: a 500 often lacks those headers.`,
      { code: 'offline', cause },
    );
  }
}

async function* decode(response: Response, idleTimeout: IdleTimeout): AsyncGenerator<string> {
  const reader = response.body?.getReader();
  if (!reader) return;
  // The decoder drops a byte-order mark, and holds half a character until the rest comes.
  const decoder = new TextDecoder();
  try {
    for (;;) {
      const { done, value } = await idleTimeout.wait(reader.read());
      const text = decoder.decode(value, { stream: !done });
      if (text) yield text;
      if (done) return;
    }
  } catch (cause) {
    throw idleTimeout.signal.aborted ? cause : cutOff('The connection broke in mid-reply', cause);
  } finally {
    reader.cancel().catch(() => {});
  }
}

async function readErrorBody(pieces: AsyncIterable<string>): Promise<string> {
  let body = '';
  try {
    for await (const piece of pieces) if ((body += piece).length > MAX_ERROR_LENGTH) break;
  } catch {
    // The status says enough.
  }
  return body;
}

const webPage = (url: string) =>
  badResponse(
    `${loggable(url)} sent a web page, not a reply. Check the address, and any login or proxy in front of it. A real reply must not have the type text/html.`,
  );

/** Holds the first characters back until they show that this is not a mislabelled web page. */
async function* refusePage(pieces: AsyncIterable<string>, url: string): AsyncGenerator<string> {
  let head: string | undefined = '';
  for await (const piece of pieces) {
    if (head === undefined) {
      yield piece;
      continue;
    }
    head += piece;
    const start = head.trimStart().slice(0, 20).toLowerCase();
    if (PAGE_STARTS.some((page) => start.startsWith(page))) throw webPage(url);
    if (head.length < 1024 && PAGE_STARTS.some((page) => page.startsWith(start))) continue;
    yield head;
    head = undefined;
  }
  if (head) yield head;
}

/** Makes one request and yields its body as text. Leaving the loop closes the connection. */
export async function* fetchText(
  http: HttpOptions,
  request: HttpRequest,
  options: SendOptions,
  onResponse?: (response: Response) => void,
): AsyncGenerator<string> {
  options.signal.throwIfAborted();
  const url = request.url ?? http.url;
  const idleTimeout = createIdleTimeout(options.signal, http.timeout ?? DEFAULT_TIMEOUT, loggable(url));

  async function ask(grant?: HeldGrant) {
    const response = await open(http, request, options, idleTimeout, grant);
    if (response.ok) return response;
    const body = await readErrorBody(decode(response, idleTimeout));
    options.signal.throwIfAborted();
    throw statusError(url, response, body);
  }

  try {
    const response = await (http.session?.for(http.url).withToken(options, ask) ?? ask());
    if (/^\s*(text\/html|application\/xhtml)/i.test(response.headers.get('content-type') ?? '')) {
      throw webPage(url);
    }
    onResponse?.(response);
    yield* refusePage(decode(response, idleTimeout), url);
  } finally {
    idleTimeout.release();
  }
}
