import type { SendOptions } from '../../../core/contract';
import { isObject, type JsonObject } from '../../shared/json';
import type { SessionTokens } from '../session/types';

/** What every HTTP backend accepts. */
export interface HttpOptions {
  /** The whole address of the endpoint. */
  url: string;
  /** Added to each request. A function is called anew each time. */
  headers?: HeadersInit | ((options: SendOptions) => HeadersInit | Promise<HeadersInit>);
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
  credentials?: RequestCredentials;
  /** Milliseconds of silence before giving up, 120,000 by default. `Infinity` waits for ever. */
  timeout?: number;
  /** Sends a token with each request, and renews it on a 401. Make it with `sessionTokens()`. */
  session?: SessionTokens;
}

export interface EndpointOptions extends HttpOptions {
  /** More fields for the JSON body. A turn's own options win over them. */
  body?: Readonly<JsonObject>;
}

/** One request. It is a POST unless it says otherwise, and a body that is an object goes as JSON. */
export interface HttpRequest extends Omit<RequestInit, 'body' | 'signal'> {
  url?: string;
  body?: unknown;
}

export function requireText(backend: string, name: string, value: unknown, meaning: string): void {
  if (typeof value !== 'string' || !value.trim()) {
    throw new TypeError(`${backend}() needs \`${name}\`: ${meaning}.`);
  }
}

export function checkHttpOptions(backend: string, http: HttpOptions): void {
  requireText(backend, 'url', http?.url, 'the whole address of the endpoint, as a string');
  if (http.timeout !== undefined && !(http.timeout > 0)) {
    throw new TypeError(`${backend}() needs \`timeout\` in milliseconds above 0, or Infinity for none.`);
  }
  if (http.session !== undefined && typeof http.session?.for !== 'function') {
    throw new TypeError(`${backend}() needs \`session\` from sessionTokens(), as in sessionTokens({ url }).`);
  }
}

/** The address of `names` below `url`, with its query kept. */
export const joinUrl = (url: string, ...names: string[]) =>
  url.replace(/\/?(?=[?#]|$)/, () => `/${names.map(encodeURIComponent).join('/')}`);

/** The caller's own fields for a request's body. */
export function extraFields({ body }: EndpointOptions, { options }: SendOptions): JsonObject {
  if (options != null && !isObject(options)) {
    throw new TypeError("A turn's options must be an object here: they become fields of the request's body.");
  }
  return { ...body, ...options };
}
