import type { Chunk, ToolChunk } from '../../../core/chunk';
import { isViewUri } from '../../../core/tools/mcp';
import { isObject } from '../../shared/json';

type ResultChunk = Extract<ToolChunk, { type: 'tool-result' }>;

function readActivity(content: unknown) {
  if (!isObject(content) || !isViewUri(content.resourceUri)) return undefined;
  const { resourceUri, result, toolInput = {}, serverId, serverName, serverHash } = content;
  const server = [serverId, serverName, serverHash].find((name) => typeof name === 'string');
  return { input: JSON.stringify(toolInput), app: { resourceUri, result, ...(server && { server }) } };
}

/**
 * Puts the view of each `mcp-apps` activity on its call. The activity names no call, and comes after the
 * call's result, so its call is the latest that ended with the same input, or else the latest that ended.
 */
export async function* attachApps(chunks: AsyncIterable<Chunk>): AsyncGenerator<Chunk> {
  const inputs = new Map<string, unknown>();
  let results: ResultChunk[] = [];
  for await (const chunk of chunks) {
    yield chunk;
    if (typeof chunk === 'string') continue;
    if (chunk.type === 'tool-call') inputs.set(chunk.id, chunk.input);
    if (chunk.type === 'tool-result') results.push(chunk);
    if (chunk.type === 'replace' && !chunk.parentId) results = [];
    const activity = chunk.type === 'metadata' && readActivity(chunk.metadata?.['activity-mcp-apps']);
    if (!activity) continue;
    const result =
      results.findLast(({ id }) => JSON.stringify(inputs.get(id)) === activity.input) ?? results.at(-1);
    if (result) yield { ...result, app: activity.app };
  }
}
