import { checkAddresses } from './addresses';
import { CHOICES } from './choices';
import { describeWrongValue } from './parse-options';
import type { EmbedOptions } from './types';

function checkBackend({ endpoint, sendMessage, protocol = 'confab', model, credentials }: EmbedOptions) {
  if (!CHOICES.protocol.includes(protocol))
    return describeWrongValue('protocol', protocol, CHOICES.protocol.join(', '));
  if (sendMessage) return;
  if (!endpoint)
    return 'endpoint is missing. Set data-endpoint to the address that takes messages, or give sendMessage.';
  if (!model && ['openai', 'anthropic', 'ollama'].includes(protocol))
    return `protocol ${protocol} needs model, the model's name.`;
  if (protocol === 'websocket' && credentials !== 'include')
    return 'A browser always sends cookies with a WebSocket. To accept that, set credentials to include.';
}

function checkAddress(address: string) {
  const url = URL.canParse(address, document.baseURI) && new URL(address, document.baseURI);
  if (!url || !/^https?:/.test(url.protocol)) return 'must be an http(s) address or a path';
  if (url.username || url.password) return 'must hold no user name or password; use headers';
}

/** Takes parsed options, and says why no chat can run on them, if that is so. */
export const validateOptions = (options: EmbedOptions): string | undefined =>
  checkBackend(options) ?? checkAddresses(options, checkAddress);
