import { agUi } from '../../backends/adapters/ag-ui';
import { aiSdk } from '../../backends/adapters/ai-sdk';
import { anthropic } from '../../backends/adapters/anthropic';
import { ollama } from '../../backends/adapters/ollama';
import { openai } from '../../backends/adapters/openai';
import { remote } from '../../backends/adapters/remote';
import { textStream } from '../../backends/adapters/text-stream';
import { webSocket } from '../../backends/adapters/web-socket';
import type { HttpOptions } from '../../backends/transport/http/options';
import { sessionTokens } from '../../backends/transport/session/tokens';
import type { SendMessage } from '../../core/contract';
import type { EmbedOptions } from '../options/types';
import { jsonBackend } from './json-backend';

type Protocol = NonNullable<EmbedOptions['protocol']>;
type Adapter = (config: HttpOptions & { model: string }) => SendMessage;

// None loads late: the protocol can change while the chat runs, and the next message must go by the new one.
const ADAPTERS: Record<Protocol, Adapter> = {
  confab: remote,
  'ai-sdk': aiSdk,
  'ag-ui': agUi,
  openai,
  anthropic,
  ollama,
  text: textStream,
  json: jsonBackend,
  websocket: webSocket,
};

export function endpointBackend(options: EmbedOptions): SendMessage {
  const { endpoint = '', protocol = 'confab', model = '', sessionUrl, contactUrl } = options;
  const http = { headers: options.headers, credentials: options.credentials, timeout: options.timeout };
  const session = sessionUrl ? sessionTokens({ ...http, url: sessionUrl, contactUrl }) : undefined;
  return ADAPTERS[protocol]({ ...http, url: endpoint, model, session });
}
