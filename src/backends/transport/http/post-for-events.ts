import type { SendOptions } from '../../../core/contract';
import { fetchText } from './fetch-text';
import { jsonEvents, sseFrames } from './frames';
import type { HttpOptions } from './options';

/** Posts JSON and reads server-sent events that each hold a JSON object. */
export function postForEvents<Event>(
  http: HttpOptions,
  body: object,
  options: SendOptions,
  headers?: Record<string, string>,
): AsyncGenerator<Event> {
  const request = { body, headers: { accept: 'text/event-stream', ...headers } };
  return jsonEvents<Event>(sseFrames(fetchText(http, request, options)));
}
