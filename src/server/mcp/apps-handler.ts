import type { Identity } from '../../core/contract';
import { guard } from '../../core/dev';
import { ChatError } from '../../core/errors';
import { DEFAULT_MAX_BODY_BYTES } from '../../core/files/limits';
import { isViewUri } from '../../core/tools/mcp';
import type { HandlerOptions } from '../create-handler';
import { errorResponse, isExpected, RequestError } from '../errors';
import { parseClaims } from '../parse-turn';
import { readBody } from '../read-body';
import { oneOf, record, shape, text } from '../shape';
import { logError, toIdentity } from '../validate-options';
import { isClient, readViewResource, toolsVisibleTo, type McpClient } from './client';

/** The page reads no longer answer. */
const DEFAULT_MAX_RESULT_BYTES = 8_000_000;

export interface McpAppsHandlerOptions extends Pick<HandlerOptions, 'onError'> {
  /** Runs first. Return who the user is, or `{}` for a guest. Returning nothing refuses the request. */
  authorize?: HandlerOptions['authorize'];
  /** The most bytes in a request. Default 4,000,000. */
  maxBodyBytes?: number;
  /** The most bytes in a view, or in a tool's result. Default 8,000,000. */
  maxResultBytes?: number;
}

/** Picks the client for a request. `server` comes from the browser, and `identity` from `authorize`. */
export type McpClientFinder = (request: {
  server?: string;
  identity?: Identity;
}) => McpClient | undefined | Promise<McpClient | undefined>;

interface ViewRequest {
  method: 'resources/read' | 'tools/list' | 'tools/call';
  server?: string;
  params?: unknown;
}

const checkRequest = shape(
  { method: oneOf('resources/read', 'tools/list', 'tools/call') },
  { server: text, params: record },
);
const checkRead = shape({ uri: text });
const checkCall = shape({ name: text }, { arguments: record });

async function answer(client: McpClient, { method, params }: ViewRequest, signal: AbortSignal) {
  if (method === 'tools/list') return { tools: await toolsVisibleTo('app', client, signal) };
  if (method === 'resources/read') {
    const { uri } = checkRead(params, 'params') as { uri: string };
    if (!isViewUri(uri)) throw new RequestError('Only a resource under ui:// can be read.', 403);
    return readViewResource(client, uri, signal);
  }
  const call = checkCall(params, 'params') as Parameters<McpClient['callTool']>[0];
  const tools = await toolsVisibleTo('app', client, signal);
  if (!tools.some(({ name }) => name === call.name))
    throw new RequestError('The MCP server has no tool of this name that is visible to apps.', 403);
  return client.callTool(call, { signal });
}

/** Serves views and their tool calls to `confab-ui/mcp-apps` as a fetch handler, so that the MCP client stays here. */
export function createMcpAppsHandler(
  client: McpClient | McpClientFinder,
  config: McpAppsHandlerOptions = {},
): (request: Request) => Promise<Response> {
  const { authorize, onError = logError } = config;
  const { maxBodyBytes = DEFAULT_MAX_BODY_BYTES, maxResultBytes = DEFAULT_MAX_RESULT_BYTES } = config;
  if (typeof client !== 'function' && !isClient(client))
    throw new TypeError(
      'createMcpAppsHandler() needs a connected MCP client, or a function that returns one.',
    );
  if (!(maxBodyBytes >= 1 && maxResultBytes >= 1))
    throw new RangeError('`maxBodyBytes` and `maxResultBytes` must each be 1 or more.');

  async function identify(request: Request, body: unknown) {
    if (!authorize) return undefined;
    const identity = toIdentity(await authorize(request, parseClaims(body)));
    if (identity) return identity;
    throw new ChatError('`authorize` returned nothing. Return {} to let a guest in.', {
      code: 'unauthorized',
    });
  }

  return async (request) => {
    if (typeof request?.headers?.get !== 'function')
      throw new TypeError(
        'This handler takes a fetch Request. On Node or Express, wrap it in getRequestListener from @hono/node-server.',
      );
    try {
      const body = await readBody(request, maxBodyBytes);
      const asked = checkRequest(body, '') as ViewRequest;
      const identity = await identify(request, body);
      const found = typeof client === 'function' ? await client({ server: asked.server, identity }) : client;
      // `clients[server]` finds a function for the name "constructor".
      if (!isClient(found))
        throw new RequestError(
          asked.server === undefined
            ? 'The call names no MCP server. Give `callMcpTool` the option `server`.'
            : `There is no MCP server named ${JSON.stringify(asked.server)}.`,
          422,
        );
      const json = new TextEncoder().encode(JSON.stringify(await answer(found, asked, request.signal)));
      if (json.length > maxResultBytes)
        throw new RequestError(
          `The MCP server's answer is over ${maxResultBytes} bytes. Make it smaller, or raise \`maxResultBytes\`.`,
          502,
        );
      return new Response(json, {
        headers: { 'content-type': 'application/json', 'cache-control': 'no-store' },
      });
    } catch (error) {
      if (!isExpected(error) && !request.signal.aborted) guard('onError', () => onError(error, request));
      return errorResponse(error);
    }
  };
}
