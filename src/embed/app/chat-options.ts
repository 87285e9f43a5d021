import type { ChatOptions } from '../../core/chat/types';
import type { EmbedOptions } from '../options/types';
import { endpointBackend } from './backend';
import { failOnSilence, type createThrottle } from './backend-limits';

function identityOf({ identity, credentials }: EmbedOptions): ChatOptions['identity'] {
  if (typeof identity !== 'object' || !identity?.verify) return identity;
  return { ...identity, verify: { credentials, ...identity.verify } };
}

/** The conversation's share of the options. */
export async function chatOptionsFor(
  options: EmbedOptions,
  throttle: ReturnType<typeof createThrottle>,
): Promise<ChatOptions> {
  const { sendMessage, timeout, sendInterval, tools = [], components = [] } = options;
  const { consent, context, initialMessages, defaultOpen, maxMessageLength, maxReplyLength } = options;
  const backend = sendMessage ? failOnSilence(sendMessage, timeout) : await endpointBackend(options);
  const parts = tools.length || components.length ? await import('./dom-parts') : undefined;
  return {
    ...{ consent, context, initialMessages, defaultOpen, maxMessageLength, maxReplyLength },
    sendMessage: throttle(backend, sendInterval),
    identity: identityOf(options),
    tools: parts && tools.map(parts.toTool),
    components: parts && components.map(parts.toComponent),
  };
}
