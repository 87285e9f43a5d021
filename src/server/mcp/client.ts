import { isRecord } from '../../core/message-fields';
import { isVisibleTo, type McpTool } from '../../core/tools/mcp';

/** Ends a list whose cursor never does. */
const MAX_PAGES = 100;

interface Abortable {
  signal?: AbortSignal;
}

/** A connected `Client` from version 2 of `@modelcontextprotocol/client`, or anything with these methods. */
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
  listResources?(
    params?: undefined,
    options?: Abortable,
  ): Promise<{ resources: readonly { uri: string; _meta?: unknown }[] }>;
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

const uiOf = (holder: unknown) => (isRecord(holder) && isRecord(holder._meta) ? holder._meta.ui : undefined);

/** Reads a view. A server may declare its domains in its list of resources, and not with its content. */
export async function readViewResource(client: McpClient, uri: string, signal: AbortSignal) {
  const result = await client.readResource({ uri }, { signal });
  if (result.contents.every(uiOf)) return result;
  // A server need not list its views, or have a list at all.
  const listed = await client.listResources?.(undefined, { signal }).catch(() => undefined);
  const ui = uiOf(listed?.resources.find((resource) => resource.uri === uri));
  const withUi = (content: unknown) =>
    ui && isRecord(content) && !uiOf(content)
      ? { ...content, _meta: { ...Object(content._meta), ui } as object }
      : content;
  return { ...result, contents: result.contents.map(withUi) };
}
