import type { ToolApp } from '../../../core/message';
import { isViewUri } from '../../../core/tools/mcp';
import { isObject } from '../../shared/json';

/** The view that the SDK's MCP client names in a call's `toolMetadata`. `clientName` tells its clients apart. */
export function appIn(toolMetadata: unknown): ToolApp | undefined {
  const { app, clientName } = isObject(toolMetadata) ? toolMetadata : ({} as Record<string, unknown>);
  if (!isObject(app) || !isViewUri(app.resourceUri)) return undefined;
  return { resourceUri: app.resourceUri, ...(typeof clientName === 'string' && { server: clientName }) };
}
