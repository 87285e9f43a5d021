import type { SendOptions } from '../../core/contract';
import { guard } from '../../core/dev';
import { fetchText } from '../transport/http/fetch-text';
import { jsonEvents, sseFrames } from '../transport/http/frames';
import type { EndpointOptions, HttpRequest } from '../transport/http/options';

/** What the backends for agent frameworks accept. */
export interface AgentOptions extends EndpointOptions {
  /** Sees each event as it came, including those that have no place in a message. */
  onEvent?: (event: { type: string; [field: string]: unknown }) => void;
}

export async function* agentEvents<Event extends { type: string }>(
  config: AgentOptions,
  request: HttpRequest,
  options: SendOptions,
): AsyncGenerator<Event> {
  const headers = new Headers(request.headers);
  if (!headers.has('accept')) headers.set('accept', 'text/event-stream');
  const pieces = fetchText(config, { ...request, headers }, options);
  for await (const event of jsonEvents<Event>(sseFrames(pieces))) {
    if (typeof event.type !== 'string') continue;
    if (event.type !== '[DONE]') guard('onEvent', () => config.onEvent?.(event));
    yield event;
  }
}

/** Servers send much data that is not meant to be shown, so only a registered name becomes a component. */
export const hasComponent = ({ components }: SendOptions, name: string) =>
  Boolean(components?.some((component) => component.name === name));
