import type { AppBridge } from '@modelcontextprotocol/ext-apps/app-bridge';
import { isObject, type JsonObject } from '../../backends/shared/json';
import { windowOf } from '../../internal/focus/ancestors';

type Transport = Parameters<AppBridge['connect']>[0];

const RESERVED = 'ui/notifications/sandbox-';

/**
 * Messages to and from the sandbox page. The SDK's own transport checks no origin, logs every message,
 * and listens on this script's window, which may not be the chat's.
 * `onNotice` gets what the sandbox page itself says, by the rest of the method's name.
 */
export function createSandboxTransport(
  frame: HTMLIFrameElement,
  sandbox: URL,
  onNotice: (name: string, params: JsonObject) => void,
): Transport {
  const page = windowOf(frame);
  /** It comes with the sandbox page's first message, and leads to that page alone, wherever the frame may go. */
  let port: MessagePort | undefined;

  function onMessage({ source, origin, data, ports }: MessageEvent<unknown>) {
    if (!source || source !== frame.contentWindow || !isObject(data) || data.jsonrpc !== '2.0') return;
    const { method, params } = data;
    port ??= ports[0];
    if (origin !== sandbox.origin)
      onNotice('failed', {
        reason: `\`sandboxUrl\` redirects to ${origin}. Give the page's own address, on a second origin.`,
      });
    else if (typeof method === 'string' && method.startsWith(RESERVED))
      onNotice(method.slice(RESERVED.length), isObject(params) ? params : {});
    else transport.onmessage?.(data as Parameters<Transport['send']>[0]);
  }

  const transport: Transport = {
    start: async () => page.addEventListener('message', onMessage),
    async send(message) {
      if (!port)
        throw new Error('the page at `sandboxUrl` is not confab-ui/mcp-apps/sandbox.html. Serve that file.');
      port.postMessage(message);
    },
    async close() {
      page.removeEventListener('message', onMessage);
      port?.close();
      transport.onclose?.();
    },
  };
  return transport;
}
