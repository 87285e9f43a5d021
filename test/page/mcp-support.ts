import { readFileSync } from 'node:fs';
import { getRequestListener } from '@hono/node-server';
import { callMcpTool, createHandler, createMcpAppsHandler } from 'confab-ui/server';
import { expect } from 'vitest';
import { listen } from '../support/http';
import { connectTestServer } from '../support/mcp';
import { buildSite, serveSite } from './site';

const SANDBOX = readFileSync(new URL('../../src/mcp-apps/sandbox.html', import.meta.url));

export const sendSandbox = (response) =>
  response.writeHead(200, { 'content-type': 'text/html' }).end(SANDBOX);

/** The least that a view needs: `ask`, `tell`, `log`, and `started`, which resolves to the call's result. */
const VIEW_CLIENT = `
  const waiting = new Map();
  let lastId = 0;
  const tell = (method, params) => parent.postMessage({ jsonrpc: '2.0', method, params }, '*');
  const log = (data) => tell('notifications/message', { level: 'info', logger: 'test', data });
  const ask = (method, params) => new Promise((resolve) => {
    waiting.set(++lastId, resolve);
    parent.postMessage({ jsonrpc: '2.0', id: lastId, method, params }, '*');
  });
  const callTool = async (name, input) => {
    const { result, error } = await ask('tools/call', { name, arguments: input });
    log(error?.message ?? result.content[0].text);
  };
  const context = {};
  let input;
  const started = new Promise((resolve) => addEventListener('message', ({ data }) => {
    if (data.method === 'ui/notifications/tool-input') input = data.params.arguments;
    if (data.method === 'ui/notifications/tool-result') resolve(data.params);
    if (data.method === 'ui/notifications/host-context-changed') Object.assign(context, data.params);
    if (!data.method) waiting.get(data.id)?.(data);
  }));
  ask('ui/initialize', { appInfo: { name: 'test', version: '1' }, appCapabilities: {}, protocolVersion: '2026-01-26' })
    .then(({ result }) => (Object.assign(context, result.hostContext), tell('ui/notifications/initialized')));`;

/** A view that runs `script` once it has the call's `result`. */
export const viewWith = (script, body = '') =>
  `<!doctype html><body>${body}<script>${VIEW_CLIENT}; started.then(async (result) => { ${script} })</script>`;

export function serveMcpSite() {
  const visit = serveSite(buildSite('mcp-site'));

  /** A chat whose backend calls the tool that the user names, with the sandbox page on a second origin. */
  async function openChat(client, { intercept, ...props } = {}) {
    const sandbox = await listen((_, response) => sendSandbox(response));
    async function* backend(messages, options) {
      const name = messages.at(-1).content;
      if (name.includes(' ')) return yield `You said: ${name}`;
      yield* callMcpTool(
        client,
        { id: 'call', name, input: name === 'show' ? { city: 'Oslo' } : {} },
        options,
      );
      yield 'There.';
    }
    const routes = {
      '/chat': getRequestListener(createHandler(backend), { overrideGlobalObjects: false }),
      '/mcp': getRequestListener(createMcpAppsHandler(client, { onError() {} }), {
        overrideGlobalObjects: false,
      }),
    };
    const tab = await visit(
      { sandboxUrl: sandbox.url, ...props },
      {
        intercept: async (request, response) =>
          routes[request.url]?.(request, response).then(() => true) ?? intercept?.(request, response),
      },
    );
    const { page } = tab;
    return {
      ...tab,
      frame: page.locator('[data-confab=appFrame]'),
      view: page.frameLocator('[data-confab=appFrame]').frameLocator('iframe'),
      request: page.locator('[data-confab=appRequest]'),
      noted: (...notes) => expect.poll(() => tab.notes).toEqual(notes),
      /** Reloads once the reply is complete and stored. */
      async reload() {
        await page.getByText('There.', { exact: true }).first().waitFor();
        await expect.poll(() => page.evaluate(() => window.chat.getState().status)).toBe('idle');
        await page.reload();
      },
    };
  }

  /** Shows one view of our own. `content` adds to its resource. */
  async function showView(html, { content, ...props } = {}) {
    const { client, ran } = await connectTestServer({ ...(html && { text: html }), ...content });
    const tab = await openChat(client, props);
    await tab.say('show');
    return { ...tab, ran };
  }

  return { openChat, showView };
}
