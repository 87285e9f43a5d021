// What both the page and the server read from an MCP tool's definition.
import { isRecord } from '../message-fields';

/** A tool, as an MCP server lists it. */
export interface McpTool {
  name: string;
  title?: string;
  description?: string;
  inputSchema?: Readonly<Record<string, unknown>>;
  /** What the server says of the tool. Nothing checks that it is true. */
  annotations?: { title?: string; readOnlyHint?: boolean; destructiveHint?: boolean };
  _meta?: Readonly<Record<string, unknown>>;
}

export const isViewUri = (uri: unknown): uri is string => typeof uri === 'string' && uri.startsWith('ui://');

const uiOf = ({ _meta }: McpTool) => (isRecord(_meta?.ui) ? _meta.ui : {});

/** A tool that does not say is visible to both. One that says it wrongly is visible to neither. */
export function isVisibleTo(caller: 'model' | 'app', tool: McpTool): boolean {
  const { visibility } = uiOf(tool);
  return visibility == null || (Array.isArray(visibility) && visibility.includes(caller));
}

export const viewUriOf = (tool: McpTool) =>
  [uiOf(tool).resourceUri, tool._meta?.['ui/resourceUri']].find(isViewUri);

/** The text blocks of an MCP result or message, as one string. */
export const textOfBlocks = (content: unknown) =>
  (Array.isArray(content) ? (content as unknown[]) : [])
    .flatMap((block) =>
      isRecord(block) && block.type === 'text' && typeof block.text === 'string' ? block.text : [],
    )
    .join('\n\n');
