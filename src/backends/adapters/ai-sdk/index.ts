import type { Backend, Declaration, SendOptions } from '../../../core/contract';
import { createUuid } from '../../../core/id';
import { isQuestion } from '../../../core/history';
import type { Message } from '../../../core/message';
import { agentEvents, type AgentOptions } from '../../shared/agent-options';
import { continuedReply, describeTool } from '../../shared/history';
import { checkHttpOptions, extraFields, joinUrl, type HttpRequest } from '../../transport/http/options';
import { delayUnloadError } from '../remote/delay-unload-error';
import type { JsonObject } from '../../shared/json';
import { skipRefusedFiles } from '../../shared/skip-refused-files';
import { toBackend } from '../../shared/to-backend';
import { readUiStream } from './read';
import type { UiEvent } from './types';
import { routeIdOf, toUiMessages } from './write';

/** What `useChat` would post, and the fields that Confab adds. */
interface AiSdkBody {
  id: string;
  trigger: 'submit-message' | 'regenerate-message';
  /** The reply that is continued or written again, or the user's message that an edit replaces. */
  messageId: string | undefined;
  messages: JsonObject[];
  [field: string]: unknown;
}

export interface AiSdkOptions extends AgentOptions {
  /** Reshapes a turn's request, for a route that takes another body. It returns `fetch` options, and a `url` if that changes. */
  request?: (body: AiSdkBody, options: SendOptions) => HttpRequest | Promise<HttpRequest>;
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

function triggerOf(
  messages: readonly Message[],
  replaces?: Message,
): Pick<AiSdkBody, 'trigger' | 'messageId'> {
  const continued = continuedReply(messages);
  if (continued) return { trigger: 'submit-message', messageId: routeIdOf(continued) ?? continued.id };
  if (replaces?.role !== 'assistant') return { trigger: 'submit-message', messageId: replaces?.id };
  // A route knows a reply only by an id that it gave. The SDK also takes the question's.
  const question = messages.findLast(isQuestion);
  return { trigger: 'regenerate-message', messageId: routeIdOf(replaces) ?? question?.id };
}

async function* send(config: AiSdkOptions, messages: readonly Message[], options: SendOptions) {
  const { threadId = createUuid(), context, identity, consent } = options;
  const body = {
    context,
    identity,
    consent,
    tools: byName(options.tools),
    components: byName(options.components),
    ...extraFields(config, options),
    id: threadId,
    ...triggerOf(messages, options.replaces),
    messages: toUiMessages(messages),
  };
  const request = { body, ...(await config.request?.(body, options)) };
  const chunks = readUiStream(
    agentEvents<UiEvent>(config, request, options),
    continuedReply(messages),
    options,
  );
  yield* config.resume ? delayUnloadError(chunks, options.signal) : chunks;
}

/** A backend for a route that answers with the Vercel AI SDK's UI message stream. */
export function aiSdk<TurnOptions = unknown>(config: AiSdkOptions): Backend<TurnOptions> {
  checkHttpOptions('aiSdk', config);
  const backend = toBackend<TurnOptions>(config, (history, options) =>
    skipRefusedFiles(history, (messages) => send(config, messages, options)),
  );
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
