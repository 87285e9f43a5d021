// The sandbox rests on how a browser passes a policy, an origin and a press between frames.
import { extname } from 'node:path';
import { getRequestListener } from '@hono/node-server';
import { callMcpTool, createHandler, createMcpAppsHandler } from 'confab-ui/server';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { sendSandbox, viewWith } from '../page/mcp-support';
import { buildSite } from '../page/site';
import { listen } from '../support/http';
import { connectTestServer } from '../support/mcp';
import { ENGINES } from './drivers';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

let files;
beforeAll(async () => void (files = await buildSite('mcp-site')));

/** The first press asks for full screen, and the second tries to leave the page. */
const viewFor = (outside) =>
  viewWith(`
    const expand = async () => log((await ask('ui/request-display-mode', { mode: 'fullscreen' })).result.mode);
    log(await fetch('${outside}').then(() => 'fetched', () => 'offline'));
    try { log(parent.document.title) } catch { log('apart') }
    await expand();
    const leave = () => (log('leaving'), (location = '${outside}'));
    let presses = 0;
    addEventListener('pointerup', () => [expand, leave, () => log('still here')][presses++]());`);

test.each(['Firefox', 'WebKit'])(
  'in %s, a view runs apart, with no network, and knows a press',
  async (name) => {
    const hits = [];
    const outside = await listen((request, response) => (hits.push(request.url), response.end()));
    const sandbox = await listen((_, response) => sendSandbox(response));
    const { client } = await connectTestServer({ text: viewFor(outside.url) });
    const routes = {
      '/chat': createHandler(() => callMcpTool(client, { id: 'call', name: 'show' })),
      '/mcp': createMcpAppsHandler(client),
    };
    const site = await listen((request, response) => {
      const path = request.url.split('?')[0];
      if (routes[path])
        return getRequestListener(routes[path], { overrideGlobalObjects: false })(request, response);
      const file = files.find(({ fileName }) => `/${fileName}` === path);
      response
        .writeHead(file ? 200 : 404, { 'content-type': TYPES[extname(path)] ?? 'text/plain' })
        .end(file?.code ?? file?.source);
    });
    const browser = await ENGINES[name]();
    onTestFinished(browser.close);
    const noted = (...notes) =>
      expect.poll(() => browser.evaluate('window.notes'), { timeout: 30_000 }).toEqual(notes);
    const pressView = async () =>
      browser.click(
        await browser.evaluate(
          `((box) => ({ x: box.x + box.width / 2, y: box.y + box.height / 2 }))(document.querySelector('iframe').getBoundingClientRect())`,
        ),
      );

    await browser.goto(
      `${site.url}/index.html?props=${encodeURIComponent(JSON.stringify({ sandboxUrl: sandbox.url }))}`,
    );
    await expect.poll(() => browser.evaluate('Boolean(window.chat)')).toBe(true);
    await browser.evaluate("void window.chat.send('show')");
    const atStart = ['offline', 'apart', 'inline'];
    await noted(...atStart);

    await pressView();
    await noted(...atStart, 'fullscreen');
    await expect
      .poll(() => browser.evaluate("document.querySelector(':popover-open')?.offsetHeight === innerHeight"))
      .toBe(true);

    await pressView();
    const afterLeaving = [...atStart, 'fullscreen', 'leaving'];
    // WebKit, like Chromium, puts an error page in the view's place. Firefox leaves the view as it is.
    if (name === 'WebKit') await noted(...afterLeaving, expect.stringMatching(/navigated away/));
    else {
      await noted(...afterLeaving);
      await pressView();
      await noted(...afterLeaving, 'still here');
    }
    expect(hits).toEqual([]);
  },
);
