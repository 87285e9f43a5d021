import type { HttpOptions } from '../backends/transport/http/options';
import type { SendOptions } from '../core/contract';
import type { McpTool } from '../core/tools/mcp';

/** One request for an MCP server. `server` is the name in the call's `app`. */
export type McpServerRequest = { server?: string } & (
  | { method: 'resources/read'; params: { uri: string } }
  | { method: 'tools/list'; params?: undefined }
  | { method: 'tools/call'; params: { name: string; arguments: Record<string, unknown> } }
);

export interface McpAppOptions extends Omit<HttpOptions, 'url'> {
  /** Where you serve `confab-ui/mcp-apps/sandbox.html`. It must be on another origin than the page. */
  sandboxUrl: string;
  /** The address of your `createMcpAppsHandler` route. */
  url?: string;
  /** Answers requests for the MCP server, in place of `url`. It returns the MCP result. */
  request?: (request: McpServerRequest, options: SendOptions) => unknown;
  /** Whether the user must approve a tool call that a view makes. Default `true`. */
  confirm?: boolean | ((tool: McpTool, server: string | undefined) => boolean);
  /** The height in pixels past which a view scrolls. Default 600. */
  maxHeight?: number;
  /** Milliseconds that a view has to start, once its HTML has arrived. Default 15,000. */
  startTimeout?: number;
}

export const DEFAULT_MAX_HEIGHT = 600;
export const DEFAULT_START_TIMEOUT = 15_000;

export function checkOptions(user: string, options: McpAppOptions): void {
  const isText = (value: unknown) => typeof value === 'string' && value.trim() !== '';
  if (!isText(options?.sandboxUrl))
    throw new TypeError(
      `${user} needs \`sandboxUrl\`: the address of confab-ui/mcp-apps/sandbox.html, on a second origin.`,
    );
  if (!isText(options.url) && typeof options.request !== 'function')
    throw new TypeError(
      `${user} needs \`url\`, the address of a createMcpAppsHandler() route, or \`request\`.`,
    );
  for (const name of ['maxHeight', 'startTimeout', 'timeout'] as const) {
    if (!((options[name] ?? 1) > 0))
      throw new RangeError(`${user} needs \`${name}\` to be a number above 0.`);
  }
}
