import type { HttpOptions } from '../../backends/transport/http/options';
import { remote } from '../../backends/adapters/remote';
import type { SendMessage } from '../../core/contract';
import type { EmbedOptions } from '../options/types';

type Config = HttpOptions & { model: string };
type Protocol = NonNullable<EmbedOptions['protocol']>;

const PROTOCOLS: Record<Protocol, () => Promise<(config: Config) => SendMessage>> = {
  confab: async () => remote,
  'ai-sdk': async () => (await import('../../backends/adapters/ai-sdk')).aiSdk,
  'ag-ui': async () => (await import('../../backends/adapters/ag-ui')).agUi,
  openai: async () => (await import('../../backends/adapters/openai')).openai,
  anthropic: async () => (await import('../../backends/adapters/anthropic')).anthropic,
  ollama: async () => (await import('../../backends/adapters/ollama')).ollama,
  text: async () => (await import('../../backends/adapters/text-stream')).textStream,
  json: async () => (await import('./json-backend')).jsonBackend,
  websocket: async () => (await import('../../backends/adapters/web-socket')).webSocket,
};

/** The backend for `endpoint`. Only its own protocol's code is fetched. */
export async function endpointBackend(options: EmbedOptions): Promise<SendMessage> {
  const {
    endpoint = '',
    protocol = 'confab',
    model = '',
    credentials,
    timeout,
    sessionUrl,
    contactUrl,
  } = options;
  if (!model && /openai|anthropic|ollama/.test(protocol))
    throw new TypeError(`protocol ${protocol} needs model, the model's name.`);
  if (protocol === 'websocket' && credentials !== 'include')
    throw new TypeError(
      'A browser always sends cookies with a WebSocket. To accept that, set credentials to include.',
    );
  const http = { headers: options.headers, credentials, timeout };
  const session = sessionUrl
    ? (await import('../../backends/transport/session/tokens')).sessionTokens({
        ...http,
        url: sessionUrl,
        contactUrl,
      })
    : undefined;
  return (await PROTOCOLS[protocol]())({ ...http, url: endpoint, model, session });
}
