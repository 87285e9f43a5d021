import type { ChatOptions } from '../../core/chat/types';
import type { EmbedOptions } from '../options/types';
import { endpointBackend } from './backend';
import { failOnSilence, type createThrottle } from './backend-limits';
import { toComponent, toTool } from './dom-parts';

function identityOf({ identity, credentials }: EmbedOptions): ChatOptions['identity'] {
  if (typeof identity !== 'object' || !identity?.verify) return identity;
  return { ...identity, verify: { credentials, ...identity.verify } };
}

/** The conversation's share of the options. */
export function chatOptionsFor(
  options: EmbedOptions,
  throttle: ReturnType<typeof createThrottle>,
): ChatOptions {
  const { sendMessage, timeout, sendInterval, tools = [], components = [] } = options;
  const { consent, context, initialMessages, defaultOpen, maxMessageLength, maxReplyLength } = options;
  const { contextMode, turnOptions, maxRounds, recipient, whileBusy, commands, mentions, models } = options;
  const backend = sendMessage ? failOnSilence(sendMessage, timeout) : endpointBackend(options);
  return {
    ...{ consent, context, initialMessages, defaultOpen, maxMessageLength, maxReplyLength },
    ...{ contextMode, turnOptions, maxRounds, recipient, whileBusy, commands, mentions, models },
    sendMessage: throttle(backend, sendInterval),
    identity: identityOf(options),
    tools: tools.map(toTool),
    components: components.map(toComponent),
  };
}
