import type { SendOptions, SessionNews } from '../../../core/contract';
import { badResponse, loggable } from '../http/errors';
import { fetchText } from '../http/fetch-text';
import { readWhole } from '../http/frames';
import type { HttpRequest } from '../http/options';
import { withPublicMessage } from '../http/server-errors';
import { createIdleTimeout } from '../http/idle-timeout';
import { isObject, parseJson } from '../../shared/json';
import { readMessage } from '../../shared/read-message';
import type { SessionOptions, SessionRequest } from './options';
import type { Grant, HeldGrant } from './types';

const DEFAULT_TIMEOUT = 30_000;
/** Long, since a bot check may ask the user to do something. */
const BOT_CHECK_TIMEOUT = 180_000;

/** One request to a session's own routes. */
export async function fetchSessionRoute(
  config: SessionOptions,
  url: string,
  request: HttpRequest,
  options: SendOptions,
) {
  const { headers, fetch, credentials, timeout = DEFAULT_TIMEOUT } = config;
  try {
    return await readWhole(fetchText({ url, headers, fetch, credentials, timeout }, request, options));
  } catch (error) {
    throw withPublicMessage(error);
  }
}

/** All callers share one request, so a host's function that hangs must time out. */
async function withTimeout<Result>(
  name: string,
  timeout: number,
  options: SendOptions,
  work: (options: SendOptions) => Result | Promise<Result>,
) {
  options.signal.throwIfAborted();
  const idleTimeout = createIdleTimeout(options.signal, timeout, `\`${name}\``);
  try {
    return await idleTimeout.wait(work({ ...options, signal: idleTimeout.signal }));
  } finally {
    idleTimeout.release();
  }
}

async function fetchGrant(
  config: SessionOptions,
  request: SessionRequest,
  options: SendOptions,
): Promise<unknown> {
  const { url = '', create, timeout = DEFAULT_TIMEOUT } = config;
  if (create) return withTimeout('create', timeout, options, (inner) => create(request, inner));
  const body = config.request ? await config.request(request, options) : request;
  const reply = parseJson(
    await fetchSessionRoute(config, url, { body, headers: { accept: 'application/json' } }, options),
  );
  return config.map && isObject(reply) ? config.map(reply) : reply;
}

/** Checked here, because the error from `Headers` would quote the token. */
export const isToken = (token: unknown): token is string =>
  typeof token === 'string' && /^[\x21-\x7e]+$/.test(token);

export const withHeaders = (grant: Grant, { header }: SessionOptions): HeldGrant => ({
  ...grant,
  headers: header ? { [header]: grant.token } : { authorization: `Bearer ${grant.token}` },
});

export async function requestGrant(config: SessionOptions, options: SendOptions, previous?: Grant) {
  const { identity, consent, threadId } = options;
  const botToken =
    config.botCheck && (await withTimeout('botCheck', BOT_CHECK_TIMEOUT, options, config.botCheck));
  const request = { identity, consent, threadId, botToken, refreshToken: previous?.refreshToken };
  const reply = await fetchGrant(config, request, options);
  const grant = isObject(reply) ? reply : { token: reply };
  if (!isToken(grant.token)) {
    const source = config.url ? loggable(config.url) : '`create`';
    throw badResponse(
      `${source} gave no usable token. It must answer { token }, as ASCII text with no spaces.`,
    );
  }
  return withHeaders(
    { ...grant, token: grant.token, refreshToken: text(grant.refreshToken) ?? previous?.refreshToken },
    config,
  );
}

const text = (value: unknown) => (typeof value === 'string' ? value : undefined);

/** A grant's greeting, disclosure and messages. A renewal's messages are ignored, since they are already shown. */
export function sessionNewsOf(grant: Record<string, unknown>, isRenewal: boolean): SessionNews | undefined {
  const greeting = text(grant.greeting);
  const disclosed = isObject(grant.disclosure) ? grant.disclosure : { label: grant.disclosure };
  const [label, notice] = [text(disclosed.label), text(disclosed.notice)];
  const given: unknown[] = !isRenewal && Array.isArray(grant.messages) ? grant.messages : [];
  const messages = given.flatMap((message) => readMessage(message) ?? []);
  const news = {
    ...(greeting && { greeting }),
    ...((label || notice) && { disclosure: { ...(label && { label }), ...(notice && { notice }) } }),
    ...(messages.length > 0 && { messages }),
  };
  return Object.keys(news).length ? news : undefined;
}
