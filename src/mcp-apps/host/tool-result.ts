import { isObject, type JsonObject } from '../../backends/shared/json';
import type { ToolPart } from '../../core/message';

const isMcpResult = (value: unknown): value is JsonObject =>
  isObject(value) &&
  Array.isArray(value.content) &&
  value.content.every((block: unknown) => isObject(block) && typeof block.type === 'string');

export const isErrorResult = ({ app, output }: Pick<ToolPart, 'app' | 'output'>) =>
  [app?.result ?? output].some((result) => isMcpResult(result) && result.isError === true);

/** A finished call's result as a view expects it. An output that is not an MCP result is wrapped in one. */
export function toMcpResult({ app, output }: Pick<ToolPart, 'app' | 'output'>): JsonObject {
  const result = app?.result ?? output;
  if (isMcpResult(result)) return result;
  if (isObject(result) && 'structuredContent' in result) return { ...result, content: [] };
  const text = typeof result === 'string' ? result : JSON.stringify(result);
  return {
    content: text ? [{ type: 'text', text }] : [],
    ...(isObject(result) && { structuredContent: result }),
  };
}
