import { Client } from '@modelcontextprotocol/client';
import { InMemoryTransport, McpServer } from '@modelcontextprotocol/server';
import { onTestFinished } from 'vitest';
import { z } from 'zod';

export const VIEW_URI = 'ui://test/view';
const VIEW_TYPE = 'text/html;profile=mcp-app';

/** A real MCP server with one view, and a client of it. `ran` lists the tools that were called. */
export async function connectTestServer(content = {}, listing = {}) {
  const server = new McpServer({ name: 'test', version: '1' });
  const ran = [];

  function addTool(name, _meta, result?) {
    server.registerTool(name, { _meta, inputSchema: z.looseObject({}) }, (input) => {
      ran.push(name);
      return (
        result ?? { content: [{ type: 'text', text: `${name} ${ran.length}` }], structuredContent: { input } }
      );
    });
  }
  addTool('show', { ui: { resourceUri: VIEW_URI } });
  addTool('show_old', { 'ui/resourceUri': VIEW_URI });
  addTool(
    'broken',
    { ui: { resourceUri: VIEW_URI } },
    { isError: true, content: [{ type: 'text', text: 'No data.' }] },
  );
  addTool('app_only', { ui: { visibility: ['app'] } });
  addTool('model_only', { ui: { visibility: ['model'] } });
  addTool('misdeclared', { ui: { visibility: 'app' } });

  server.registerResource('view', VIEW_URI, listing, () => ({
    contents: [
      { uri: VIEW_URI, mimeType: VIEW_TYPE, ...('blob' in content || { text: '<p>Hi' }), ...content },
    ],
  }));
  server.registerResource('notes', 'notes://private', {}, ({ href }) => ({
    contents: [{ uri: href, text: 'Private' }],
  }));

  const client = new Client({ name: 'test', version: '1' });
  const [near, far] = InMemoryTransport.createLinkedPair();
  await Promise.all([server.connect(far), client.connect(near)]);
  onTestFinished(() => client.close());
  return { client, ran };
}
