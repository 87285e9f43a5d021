import { ChatError } from '../core/errors';
import type { StoreOptions, ThreadStore } from '../threads/stores/types';
import { badResponse, loggable } from './transport/http/errors';
import { fetchText } from './transport/http/fetch-text';
import { readWhole } from './transport/http/frames';
import { checkHttpOptions, joinUrl, type HttpOptions, type HttpRequest } from './transport/http/options';
import { withPublicMessage } from './transport/http/server-errors';
import { isObject, parseJson } from './shared/json';

const DEFAULT_TIMEOUT = 30_000;
/** A browser lets 64 KiB of requests outlive the page, and a character may take three bytes. */
const MAX_KEEPALIVE_LENGTH = 16_000;

type Answer<Method extends 'list' | 'read'> = Awaited<ReturnType<ThreadStore[Method]>>;

/** Keeps threads on your server. Whose they are is for the server to tell from the request's session. */
export function httpThreadStore(config: HttpOptions): ThreadStore {
  checkHttpOptions('httpThreadStore', config);
  const http = { ...config, timeout: config.timeout ?? DEFAULT_TIMEOUT };

  const call = (request: HttpRequest, options: StoreOptions) =>
    readWhole(fetchText(http, request, options)).catch((error: unknown) => {
      throw withPublicMessage(error);
    });

  async function get(url: string, list: string, options: StoreOptions): Promise<unknown> {
    const request = { url, method: 'GET', headers: { accept: 'application/json' } };
    const answer = parseJson(await call(request, options));
    if (isObject(answer) && Array.isArray(answer[list])) return answer;
    throw badResponse(`${loggable(url)} must answer with JSON that has \`${list}\`, an array.`);
  }

  function unlessMissing(error: unknown): undefined {
    if (!(error instanceof ChatError && error.status === 404)) throw error;
  }

  return {
    async list({ query, cursor }, options) {
      const search = String(new URLSearchParams({ ...(query && { query }), ...(cursor && { cursor }) }));
      const url = search ? `${http.url}${http.url.includes('?') ? '&' : '?'}${search}` : http.url;
      const page = (await get(url, 'threads', options)) as Answer<'list'>;
      return { threads: page.threads, cursor: page.cursor ?? undefined };
    },
    read: async (id, options) =>
      (await get(joinUrl(http.url, id), 'messages', options).catch(unlessMissing)) as Answer<'read'>,
    async write(change, options) {
      const body = JSON.stringify(change);
      const headers = { 'content-type': 'application/json' };
      const keepalive = body.length <= MAX_KEEPALIVE_LENGTH;
      await call(
        { url: joinUrl(http.url, change.thread.id), method: 'PATCH', headers, body, keepalive },
        options,
      );
    },
    async remove(id, options) {
      await call({ url: joinUrl(http.url, id), method: 'DELETE', keepalive: true }, options).catch(
        unlessMissing,
      );
    },
  };
}
