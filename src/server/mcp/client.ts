import { isVisibleTo, type McpTool } from '../../core/tools/mcp';

/** Ends a list whose cursor never does. */
const MAX_PAGES = 100;

interface Abortable {
  signal?: AbortSignal;
}

/** A connected `Client` from version 2 of `@modelcontextprotocol/client`, or anything with these three methods. */
export interface McpClient {
  listTools(
    params?: { cursor?: string },
    options?: Abortable,
  ): Promise<{ tools: readonly McpTool[]; nextCursor?: string }>;
  callTool(
    params: { name: string; arguments?: Record<string, unknown> },
    options?: Abortable,
  ): Promise<{ content?: unknown; structuredContent?: unknown; isError?: boolean }>;
  readResource(params: { uri: string }, options?: Abortable): Promise<{ contents: readonly unknown[] }>;
}

export const isClient = (client: unknown): client is McpClient =>
  ['listTools', 'callTool', 'readResource'].every((method) => typeof Object(client)[method] === 'function');

export async function toolsVisibleTo(caller: 'model' | 'app', client: McpClient, signal?: AbortSignal) {
  const visible: McpTool[] = [];
  let cursor: string | undefined;
  for (let page = 0; page < MAX_PAGES; page++) {
    const { tools, nextCursor } = await client.listTools(cursor ? { cursor } : undefined, { signal });
    visible.push(...tools.filter((tool) => isVisibleTo(caller, tool)));
    cursor = nextCursor;
    if (!cursor) return visible;
  }
  throw new Error(`The MCP server's list of tools has more than ${MAX_PAGES} pages.`);
}
