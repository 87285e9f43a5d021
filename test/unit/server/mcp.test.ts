import { remote } from 'confab-ui/backends';
import { ChatError, createChat } from 'confab-ui/core';
import { callMcpTool, createHandler, createMcpAppsHandler, listMcpTools } from 'confab-ui/server';
import { describe, expect, test, vi } from 'vitest';
import { ask, serveHandler } from '../../support/http';
import { connectTestServer, VIEW_URI } from '../../support/mcp';

async function serveApps(client, options?) {
  const { url } = await serveHandler(createMcpAppsHandler(client, options));
  return async (body, headers = { 'content-type': 'application/json' }) => {
    const response = await fetch(url, { method: 'POST', headers, body: JSON.stringify(body) });
    return { status: response.status, ...(await response.json()) };
  };
}

const read = (uri) => ({ method: 'resources/read', params: { uri } });
const call = (name, input?) => ({ method: 'tools/call', params: { name, arguments: input } });
const namesOf = (tools) => tools.map(({ name }) => name);

describe('createMcpAppsHandler', () => {
  test('reads views, and lists and calls the tools that are visible to apps', async () => {
    const { client } = await connectTestServer();
    const post = await serveApps(client);
    expect((await post(read(VIEW_URI))).contents[0].text).toBe('<p>Hi');
    expect(namesOf((await post({ method: 'tools/list' })).tools)).toEqual([
      'show',
      'show_old',
      'broken',
      'app_only',
    ]);
    expect((await post(call('app_only', { page: 2 }))).structuredContent).toEqual({ input: { page: 2 } });
  });

  test('takes a view’s domains from the list of resources, unless its content declares its own', async () => {
    const declaring = (domain) => ({ _meta: { ui: { csp: { connectDomains: [domain] } } } });
    for (const [content, expected] of [
      [{}, 'listed.example'],
      [declaring('own.example'), 'own.example'],
    ]) {
      const { client } = await connectTestServer(content, declaring('listed.example'));
      const post = await serveApps(client);
      expect((await post(read(VIEW_URI))).contents).toMatchObject([declaring(expected)]);
    }
  });

  test.each([
    [read('notes://private'), 403, /under ui:/],
    [call('model_only'), 403, /visible to apps/],
    [call('misdeclared'), 403, /visible to apps/],
    [call('unknown'), 403, /visible to apps/],
    [call('app_only', [1]), 400, /`params.arguments` must be an object/],
    [{ method: 'prompts/list' }, 400, /`method` must be one of/],
    [{ method: 'tools/call' }, 400, /`params` must be an object/],
    [call('app_only', { text: 'x'.repeat(1000) }), 413, /maxBodyBytes/],
  ])('refuses request %#', async (body, status, reason) => {
    const { client, ran } = await connectTestServer();
    const post = await serveApps(client, { maxBodyBytes: 500 });
    expect(await post(body)).toMatchObject({ status, error: { message: expect.stringMatching(reason) } });
    expect(ran).toEqual([]);
  });

  test('refuses what a form could send, and an answer that is too large', async () => {
    const { client } = await connectTestServer({ text: 'é'.repeat(300) });
    const post = await serveApps(client, { maxResultBytes: 600 });
    expect((await post(read(VIEW_URI), { 'content-type': 'text/plain' })).status).toBe(415);
    expect((await post(read(VIEW_URI))).error.message).toMatch(/maxResultBytes/);
  });

  test('authorizes first, and finds the client by the user and the server’s name', async () => {
    const { client, ran } = await connectTestServer();
    const find = vi.fn(({ server }) => ({ sales: client })[server]);
    const post = await serveApps(find, {
      authorize(_, { identity }) {
        if (identity?.name === 'Eager') throw new ChatError('Slow down.', { code: 'rate-limited' });
        return identity && { id: 'checked' };
      },
    });
    const statusOf = async (fields) =>
      (await post({ ...call('app_only'), server: 'sales', ...fields })).status;
    expect([await statusOf({}), await statusOf({ identity: { name: 'Eager' } })]).toEqual([401, 429]);
    expect(find).not.toHaveBeenCalled();

    const identity = { id: 'claimed' };
    expect([await statusOf({ identity, server: 'constructor' }), ran]).toEqual([422, []]);
    expect(await statusOf({ identity })).toBe(200);
    expect(find).toHaveBeenLastCalledWith({ server: 'sales', identity: { id: 'checked' } });
  });

  test('keeps the MCP server’s error from the browser', async () => {
    const { client } = await connectTestServer();
    const onError = vi.fn();
    const post = await serveApps(client, { onError });
    expect(await post(read('ui://test/missing'))).toEqual({ status: 500, error: { code: 'server' } });
    expect(onError.mock.calls[0][0].message).toMatch(/ui:\/\/test\/missing/);
  });

  test('says what is wrong with its setup', async () => {
    expect(() => createMcpAppsHandler({})).toThrow(/needs a connected MCP client/);
    expect(() => createMcpAppsHandler(() => undefined, { maxResultBytes: 0 })).toThrow(/1 or more/);
  });
});

describe('a backend', () => {
  test('lists the tools that are visible to the model', async () => {
    const { client } = await connectTestServer();
    const tools = await listMcpTools(client);
    expect(namesOf(tools)).toEqual(['show', 'show_old', 'broken', 'model_only']);
    expect(tools[0].schema).toMatchObject({ type: 'object' });
  });

  test('reads every page of the list, and gives up on one with no end', async () => {
    const paged = (last) => ({
      listTools: async ({ cursor = '' } = {}) => ({
        tools: [{ name: `t${cursor}` }],
        nextCursor: cursor === last ? undefined : 'x',
      }),
    });
    expect(namesOf(await listMcpTools(paged('x')))).toEqual(['t', 'tx']);
    await expect(listMcpTools(paged('never'))).rejects.toThrow(/100 pages/);
  });

  test.each([
    ['show_old', {}, { state: 'done', output: 'show_old 1', app: { resourceUri: VIEW_URI } }, 1],
    ['model_only', {}, { state: 'done', output: 'model_only 1' }, 1],
    ['broken', {}, { state: 'failed', error: 'No data.' }, 1],
    ['app_only', {}, { state: 'failed', error: 'There is no tool named "app_only".' }, 0],
    ['show', '{"city', { state: 'failed', error: 'The input must be a JSON object.' }, 0],
  ])('yields a call of %s with %j', async (name, input, expected, runs) => {
    const { client, ran } = await connectTestServer();
    const {
      message: { parts },
    } = await ask((_, options) => callMcpTool(client, { id: 'c', name, input }, options));
    expect([parts, ran.length]).toMatchObject([[{ ...expected, remote: true }], runs]);
  });

  test('sends the view to the browser, and gets it back with the history', async () => {
    const { client } = await connectTestServer();
    const backend = vi.fn(() =>
      callMcpTool(client, { id: 'c', name: 'show', input: { city: 'Oslo' } }, { server: 'sales' }),
    );
    const { url } = await serveHandler(createHandler(backend));
    const chat = createChat({ sendMessage: remote({ url }) });
    await chat.send('One');
    await chat.send('Two');
    const app = {
      resourceUri: VIEW_URI,
      server: 'sales',
      result: { structuredContent: { input: { city: 'Oslo' } } },
    };
    expect(backend.mock.calls[1][0][1].parts).toMatchObject([{ output: 'show 1', app }]);
  });
});
