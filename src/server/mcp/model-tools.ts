import type { Chunk } from '../../core/chunk';
import type { Declaration } from '../../core/contract';
import type { ProviderData } from '../../core/message';
import { isRecord } from '../../core/message-fields';
import { textOfBlocks, viewUriOf } from '../../core/tools/mcp';
import { toolsVisibleTo, type McpClient } from './client';

/** The server's tools that a model may see, in the form of a backend's `tools` option. */
export async function listMcpTools(
  client: McpClient,
  { signal }: { signal?: AbortSignal } = {},
): Promise<Declaration[]> {
  const tools = await toolsVisibleTo('model', client, signal);
  return tools.map(({ name, title, description, inputSchema }) => ({
    name,
    description: description ?? title ?? name,
    schema: inputSchema ?? { type: 'object' },
  }));
}

/**
 * Runs a model's call on an MCP server, and yields the call, with its view, and then its result.
 * `server` is the name by which `createMcpAppsHandler` finds this client, where there are several.
 */
export async function* callMcpTool(
  client: McpClient,
  call: { id: string; name: string; input?: unknown; providerData?: ProviderData },
  { signal, server }: { signal?: AbortSignal; server?: string } = {},
): AsyncGenerator<Chunk> {
  const { id, name, input = {}, providerData } = call;
  const tool = (await toolsVisibleTo('model', client, signal)).find((each) => each.name === name);
  const resourceUri = tool && viewUriOf(tool);
  const app = resourceUri ? { resourceUri, ...(server && { server }) } : undefined;
  yield { type: 'tool-call', id, name, input, remote: true, providerData, app };

  if (!tool || !isRecord(input)) {
    const error = tool ? 'The input must be a JSON object.' : `There is no tool named "${name}".`;
    yield { type: 'tool-result', id, error };
    return;
  }
  const result = await client.callTool({ name, arguments: input }, { signal });
  const text = textOfBlocks(result.content);
  if (result.isError) yield { type: 'tool-result', id, error: text || 'The call failed.' };
  // The model reads `output` on later turns. The rest of the result is for the view alone.
  else
    yield {
      type: 'tool-result',
      id,
      output: text || result.structuredContent,
      app: app && { ...app, result },
    };
}
