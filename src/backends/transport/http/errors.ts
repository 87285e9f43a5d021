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

export const NOT_FOUND_ADVICE =
  'Check that this is the whole address of the endpoint, and check any model name.';

const STATUSES: Record<number, [ChatErrorCode, string?]> = {
  401: ['unauthorized', 'Check the key or token.'],
  402: ['quota-exceeded'],
  403: ['unauthorized', 'Check what the key or token may do.'],
  404: ['server', NOT_FOUND_ADVICE],
  408: ['timeout'],
  413: ['message-too-long', 'The request is too large, counting its history and any inline files.'],
  429: ['rate-limited'],
  504: ['timeout'],
};

/** Providers share no status or code for these, so their wording is read too. */
const LIMITS: [ChatErrorCode, RegExp][] = [
  ['quota-exceeded', /insufficient_quota|billing_(error|hard_limit)|credit balance is too low|^402 /i],
  [
    'context-exceeded',
    /(exceed|maximum|than the).{0,30}context.(length|window|size|limit)|context.length.exceeded|(prompt|input) (is )?too long|maximum prompt length|token count.*exceeds|exceeded model token limit|tokens must be reduced/i,
  ],
];

/** Finds the sentence in the shapes that servers give their errors. */
function sentenceIn(failure: unknown): string {
  if (typeof failure === 'string') return failure;
  const outer = Array.isArray(failure) ? (failure[0] as unknown) : failure;
  if (!isObject(outer)) return '';
  const inner = isObject(outer.error) ? outer.error : outer;
  const found = [inner.message, inner.error, inner.detail].find((value) => typeof value === 'string');
  return found ?? JSON.stringify(inner);
}

/** An error's `code` and `type`. */
function kindOf(failure: unknown): string {
  const outer = isObject(failure) ? failure : {};
  const { code, type } = isObject(outer.error) ? outer.error : outer;
  return `${String(code)} ${String(type)}`;
}

/** What a server said of a failure, without any copy of the request. */
export const wordingOf = (failure: unknown) => `${kindOf(failure)} ${excerpt(sentenceIn(failure))}`;

const limitIn = (failure: unknown) => LIMITS.find(([, wording]) => wording.test(wordingOf(failure)))?.[0];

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
  const cause = parseJson(body);
  const limit = limitIn(cause ?? body);
  const [code, fix] = limit ? [limit] : (STATUSES[status] ?? ['server']);
  const said = body.trimStart().startsWith('<') ? '' : excerpt(sentenceIn(cause ?? body).trim());
  const message = [`${loggable(url)} answered ${status}${said ? `: "${said}"` : ''}.`, fix];
  return new ChatError(message.join(' ').trim(), { code, status, retryAfter: secondsToWait(headers), cause });
}

/** The error for a failure that a server reports inside a 200 response. */
export function reportedError(failure: unknown): ChatError {
  const kind = kindOf(failure);
  const limited = /\b429\b|rate.?limit/i.test(kind);
  const refused = /\b40[13]\b|authentication|permission|invalid_api_key/i.test(kind);
  return new ChatError(`The server reported a failure: ${excerpt(sentenceIn(failure)) || 'no cause given'}`, {
    code: limitIn(failure) ?? (limited ? 'rate-limited' : refused ? 'unauthorized' : 'server'),
    status: limited ? 429 : refused ? 401 : undefined,
    cause: failure,
  });
}
