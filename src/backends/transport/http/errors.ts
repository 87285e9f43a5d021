import { ChatError, type ChatErrorCode } from '../../../core/errors';
import { isObject, parseJson } from '../../shared/json';

export const excerpt = (text: string) => (text.length > 300 ? `${text.slice(0, 300)}…` : text);

/** An address fit for a log: a query or a password may hold a key. */
export const loggable = (url: string) => url.replace(/[?#].*/, '').replace(/\/\/[^/]*@/, '//');

export const cutOff = (why = 'The stream ended before the reply did', cause?: unknown) =>
  new ChatError(`${why}. Check the server's log, and the time limit of any proxy in between.`, {
    code: 'cut-off',
    cause,
  });

export const badResponse = (message: string) => new ChatError(message, { code: 'bad-response' });

const STATUSES: Record<number, [ChatErrorCode, string?]> = {
  401: ['unauthorized', 'Check the key or token.'],
  403: ['unauthorized', 'Check what the key or token may do.'],
  404: ['server', 'Check that this is the whole address of the endpoint, and check any model name.'],
  408: ['timeout'],
  413: ['message-too-long', 'The request is too large, counting its history and any inline files.'],
  429: ['rate-limited'],
  504: ['timeout'],
};

/** Finds the sentence in the shapes that servers give their errors. */
function sentenceIn(failure: unknown): string {
  if (typeof failure === 'string') return failure;
  const outer = Array.isArray(failure) ? (failure[0] as unknown) : failure;
  if (!isObject(outer)) return '';
  const inner = isObject(outer.error) ? outer.error : outer;
  const found = [inner.message, inner.error, inner.detail].find((value) => typeof value === 'string');
  return found ?? JSON.stringify(inner);
}

function secondsToWait(headers: Headers): number | undefined {
  const value = headers.get('retry-after')?.trim() ?? '';
  if (/^\d+(\.\d+)?$/.test(value)) return Math.ceil(Number(value));
  if (!/[a-z]/i.test(value)) return undefined;
  // The server's own clock, where we may read it: the user's can be hours out.
  const wait = Date.parse(value) - (Date.parse(headers.get('date') ?? '') || Date.now());
  return Number.isNaN(wait) ? undefined : Math.max(0, Math.ceil(wait / 1000));
}

/** The error for a response that is not 2xx. Its `cause` is the body, if that is JSON. */
export function statusError(url: string, { status, headers }: Response, body: string): ChatError {
  const [code, fix] = STATUSES[status] ?? ['server'];
  const cause = parseJson(body);
  const said = body.trimStart().startsWith('<') ? '' : excerpt(sentenceIn(cause ?? body).trim());
  const message = [`${loggable(url)} answered ${status}${said ? `: "${said}"` : ''}.`, fix];
  return new ChatError(message.join(' ').trim(), { code, status, retryAfter: secondsToWait(headers), cause });
}

/** The error for a failure that a server reports inside a 200 response. */
export function reportedError(failure: unknown): ChatError {
  const { code, type } = isObject(failure) ? failure : ({} as Record<string, unknown>);
  const kind = `${String(code)} ${String(type)}`;
  const limited = /\b429\b|rate.?limit/i.test(kind);
  const refused = /\b40[13]\b|authentication|permission|invalid_api_key/i.test(kind);
  return new ChatError(`The server reported a failure: ${excerpt(sentenceIn(failure)) || 'no cause given'}`, {
    code: limited ? 'rate-limited' : refused ? 'unauthorized' : 'server',
    status: limited ? 429 : refused ? 401 : undefined,
    cause: failure,
  });
}
