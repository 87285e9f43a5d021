import type { Backend, Declaration } from '../../../core/contract';
import { createId } from '../../../core/id';
import { agentEvents, type AgentOptions } from '../../shared/agent-options';
import { continuedReply, describeTool } from '../../shared/history';
import { checkHttpOptions, extraFields, joinUrl } from '../../transport/http/options';
import { delayUnloadError } from '../remote/delay-unload-error';
import { toBackend } from '../../shared/to-backend';
import { readUiStream } from './read';
import type { UiEvent } from './types';
import { serverIdOf, toUiMessages } from './write';

export interface AiSdkOptions extends AgentOptions {
  /** Carries on a reply after a reload, from `GET {url}/{threadId}/stream`. */
  resume?: boolean;
}

async function* startingWith<Item>(first: Item, rest: AsyncIterable<Item>) {
  yield first;
  yield* rest;
}

const byName = (list?: readonly Declaration[]) =>
  list &&
  Object.fromEntries(
    list.map((item) => [item.name, { description: describeTool(item), inputSchema: item.schema }]),
  );

/** A backend for a route that answers with the Vercel AI SDK's UI message stream. */
export function aiSdk<TurnOptions = unknown>(config: AiSdkOptions): Backend<TurnOptions> {
  checkHttpOptions('aiSdk', config);
  const backend = toBackend<TurnOptions>(config, (messages, options) => {
    const { threadId = createId(), context, identity, consent } = options;
    const reply = continuedReply(messages);
    const body = {
      context,
      identity,
      consent,
      tools: byName(options.tools),
      components: byName(options.components),
      ...extraFields(config, options),
      id: threadId,
      trigger: 'submit-message',
      messageId: reply && serverIdOf(reply),
      messages: toUiMessages(messages),
    };
    const chunks = readUiStream(agentEvents<UiEvent>(config, { body }, options), reply, options);
    return config.resume ? delayUnloadError(chunks, options.signal) : chunks;
  });
  if (!config.resume) return backend;

  const resume = toBackend<TurnOptions>({ url: config.url }, async function* (_, options) {
    if (!options.threadId) return;
    const request = { url: joinUrl(config.url, options.threadId, 'stream'), method: 'GET' };
    const events = agentEvents<UiEvent>(config, request, options);
    // A 204 has no events, and says that nothing is running.
    const first = await events.next();
    if (first.done) return;
    try {
      yield* delayUnloadError(
        readUiStream(startingWith(first.value, events), undefined, options),
        options.signal,
      );
    } finally {
      await events.return(undefined);
    }
  });
  return Object.assign(backend, { resume });
}
