import { execSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { listen } from '../support/http';
import { connectTestServer } from '../support/mcp';
import { sendSandbox, serveMcpSite, viewWith } from './mcp-support';

const { openChat, showView } = serveMcpSite();
const heightOf = (locator) => locator.evaluate((element) => element.offsetHeight);
const focusOf = (page) => page.evaluate(() => document.activeElement.dataset.confab);

describe('the official example', () => {
  const fixture = join(import.meta.dirname, 'mcp-servers');
  beforeAll(() => {
    const lock = readFileSync(join(fixture, 'package-lock.json'), 'utf8');
    const stamp = join(fixture, 'node_modules/.installed');
    if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lock) return;
    execSync('npm ci --prefix . --ignore-scripts --no-audit --no-fund', { cwd: fixture });
    writeFileSync(stamp, lock);
  });

  async function start(name) {
    const program = join(fixture, `node_modules/@modelcontextprotocol/server-${name}/dist/index.js`);
    const client = new Client({ name: 'test', version: '1' });
    // Without --stdio, it listens on every interface.
    await client.connect(new StdioClientTransport({ command: process.execPath, args: [program, '--stdio'] }));
    onTestFinished(() => client.close());
    return openChat(client);
  }

  test('basic-vanillajs shows its result, follows the theme, calls a tool, sends a message, and returns after a reload', async () => {
    const { say, view, button, request, texts, reload, notes, page } = await start('basic-vanillajs');
    const time = () => view.locator('#server-time').textContent();
    await say('get-time');
    await expect.poll(time).toMatch(/^\d{4}-/);
    const first = await time();
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect.poll(() => view.locator('html').getAttribute('data-theme')).toBe('dark');

    await view.getByRole('button', { name: 'Get Server Time' }).click();
    await request.getByRole('group', { name: 'Get Time' }).waitFor();
    expect(await time()).toBe(first);
    await button('Confirm').click();
    await expect.poll(async () => Date.parse(await time())).toBeGreaterThan(Date.parse(first));

    await view.getByRole('button', { name: 'Send Message' }).click();
    await request.getByRole('button', { name: 'Send' }).click();
    await expect
      .poll(() => texts('[data-confab=assistantBubble]'))
      .toContain('You said: This is message text.');

    await reload();
    await expect.poll(time).toBe(first);
    expect(notes).toEqual([]);
  });

  test('budget-allocator draws, and keeps its state in and out of full screen', async () => {
    const { say, view, page, frame, button, notes } = await start('budget-allocator');
    await say('get-budget-data');
    const slider = view.getByRole('slider').first();
    await slider.fill('77');
    await expect.poll(() => heightOf(frame)).toBeGreaterThan(400);

    await button('Full screen').click();
    await expect.poll(() => heightOf(page.getByRole('dialog'))).toBe(page.viewportSize().height);
    await button('Exit full screen').click();
    expect([await slider.inputValue(), notes]).toEqual(['77', []]);
  });
});

describe('the sandbox', () => {
  /** A server that stands for the rest of the network. */
  async function outside() {
    const hits = [];
    const { url } = await listen((request, response) => {
      hits.push(request.url.split('?')[0]);
      response.writeHead(200, { 'access-control-allow-origin': '*', 'content-type': 'text/html' }).end();
    });
    return { url: new URL(url).origin, hits };
  }

  /** Tries each way to the network, and logs once all have ended. */
  const reachFor = (url) => `
    const add = (tag, fields) => new Promise((resolve) => {
      document.body.append(Object.assign(document.createElement(tag), fields, { onload: resolve, onerror: resolve }));
    });
    document.body.appendChild(Object.assign(document.createElement('form'), { action: '${url}/form' })).requestSubmit();
    await Promise.allSettled([
      fetch('${url}/fetch'),
      add('img', { src: '${url}/image' }),
      add('script', { src: '${url}/script' }),
      add('link', { rel: 'stylesheet', href: '${url}/style' }),
      add('iframe', { src: '${url}/frame' }),
    ]);
    log('tried');`;

  test.each([
    ['nothing', () => undefined, []],
    ['connectDomains', (url) => ({ connectDomains: [url] }), ['/fetch']],
    ['resourceDomains', (url) => ({ resourceDomains: [url] }), ['/image', '/script', '/style']],
    ['frameDomains', (url) => ({ frameDomains: [url] }), ['/frame']],
    [
      'what is not an origin',
      (url) => ({
        connectDomains: ['*', 'http:', 'http://*:*', `x ${url}`, 7],
        resourceDomains: [`x; img-src ${url}`],
        frameDomains: url,
      }),
      [],
    ],
  ])('lets a view that declares %s reach only what that covers', async (_, declare, expected) => {
    const { url, hits } = await outside();
    const { noted } = await showView(viewWith(reachFor(url)), {
      content: { _meta: { ui: { csp: declare(url) } } },
    });
    await noted('tried');
    expect(hits.sort()).toEqual(expected);
  });

  test('refuses a form and a base address, even for a domain that may be framed', async () => {
    const { url, hits } = await outside();
    const { noted } = await showView(
      viewWith(`
        const refusal = () => new Promise((resolve) => addEventListener('securitypolicyviolation', resolve));
        document.head.append(Object.assign(document.createElement('base'), { href: '${url}' }));
        log((await refusal()).effectiveDirective);
        document.body.appendChild(Object.assign(document.createElement('form'), { action: '${url}' })).submit();
        log((await refusal()).effectiveDirective);`),
      { content: { _meta: { ui: { csp: { frameDomains: [url] } } } } },
    );
    await noted('base-uri', 'form-action');
    expect(hits).toEqual([]);
  });

  test('stops a view that navigates its own frame, and shows the card', async () => {
    const { url, hits } = await outside();
    const { view, page, noted } = await showView(
      viewWith('', `<button onclick="location = '${url}/away'">Go</button>`),
    );
    await view.getByRole('button').click();
    await noted(expect.stringMatching(/^error .*navigated away/));
    await page.locator('[data-confab=toolCard]').waitFor();
    expect(hits).toEqual([]);
  });

  test('keeps a view from the pages around it, from storage and from the sandbox’s own messages', async () => {
    const { noted } = await showView(
      viewWith(`
        const tries = [() => parent.document, () => top.document, () => localStorage, () => document.cookie, () => (top.location = 'about:blank')];
        log(tries.filter((each) => { try { return each(), true } catch { return false } }).join() || 'apart');
        log('popup ' + open('about:blank'));
        tell('ui/notifications/sandbox-activation', { isActive: true, hasBeenActive: true });
        log((await ask('ui/request-display-mode', { mode: 'fullscreen' })).result.mode);`),
    );
    await noted('apart', 'popup null', 'inline');
  });

  test.each([
    ['/sandbox', /own origin/],
    ['about:blank', /starts with "about:"/],
  ])('at %s is refused by the chat', async (sandboxUrl, reason) => {
    const { noted, frame } = await showView(viewWith("log('ran')"), { sandboxUrl });
    await noted(expect.stringMatching(reason));
    expect(await frame.count()).toBe(0);
  });

  test('on the chat’s own origin is refused by both sides, even after a redirect', async () => {
    const redirect = await listen((_, response) =>
      response.writeHead(302, { location: new URL('/sandbox', tab.page.url()).href }).end(),
    );
    const { client } = await connectTestServer({ text: viewWith("log('ran')") });
    const tab = await openChat(client, {
      sandboxUrl: redirect.url,
      intercept: (request, response) => request.url === '/sandbox' && sendSandbox(response),
    });
    await tab.say('show');
    await tab.noted(expect.stringMatching(/redirects to/));

    const said = await tab.page.evaluate(() => {
      document.body.append(Object.assign(document.createElement('iframe'), { src: '/sandbox' }));
      return new Promise((resolve) => addEventListener('message', ({ data }) => resolve(data.params.reason)));
    });
    expect(said).toMatch(/same origin/);
  });
});

describe('a view', () => {
  test('gets the input, the whole result and the tokens, and hears when they change', async () => {
    const { noted, page } = await showView(
      viewWith(`
        log(JSON.stringify([input, result.structuredContent]));
        const report = () => log(context.theme + ' ' + context.styles.variables['--color-text-danger']);
        document.body.style.color = context.styles.variables['--color-text-primary'];
        log(Object.keys(context.styles.variables).length);
        addEventListener('message', ({ data }) => data.params?.styles && report());`),
    );
    const first = ['[{"city":"Oslo"},{"input":{"city":"Oslo"}}]', 76];
    await noted(...first);
    await page.addStyleTag({ content: 'body { --confab-color-danger: rgb(1, 2, 3) }' });
    await noted(...first, 'light rgb(1, 2, 3)');
    await page.evaluate(() => document.documentElement.classList.add('dark'));
    await noted(...first, 'light rgb(1, 2, 3)', 'dark rgb(1, 2, 3)');
  });

  test('sizes itself, up to maxHeight', async () => {
    const resize = (height) => `tell('ui/notifications/size-changed', { height: ${height} })`;
    const { frame, view } = await showView(
      viewWith(resize(90), `<button onclick="${resize(1e9)}">Grow</button>`),
      { maxHeight: 300 },
    );
    await expect.poll(() => heightOf(frame)).toBe(90);
    await view.getByRole('button').click();
    await expect.poll(() => heightOf(frame)).toBe(300);
  });

  test('goes full screen over a widget on a press, keeps the focus, and leaves on Esc without reloading', async () => {
    const expand =
      "ask('ui/request-display-mode', { mode: 'fullscreen' }).then(({ result }) => log(result.mode))";
    const { page, view, noted, frame, input } = await showView(
      viewWith("log('started')", `<button onclick="${expand}">Expand</button>`),
      { widget: true },
    );
    const dialog = page.getByRole('dialog', { name: 'Show' });
    await noted('started');
    await page.getByText('There.', { exact: true }).first().waitFor();
    const before = await frame.boundingBox();
    await view.getByRole('button').click();
    await noted('started', 'fullscreen');
    expect(await dialog.boundingBox()).toEqual({ x: 0, y: 0, ...page.viewportSize() });

    for (const [key, slot] of [
      ['Tab', 'appFullScreenButton'],
      ['Shift+Tab', 'appFrame'],
    ]) {
      await page.keyboard.press(key);
      await expect.poll(() => focusOf(page)).toBe(slot);
    }
    await page.keyboard.press('Escape');
    await dialog.waitFor({ state: 'detached' });
    await expect.poll(async () => (await frame.boundingBox()).width).toBe(before.width);

    await page.getByRole('button', { name: 'Full screen' }).press('Enter');
    await dialog.waitFor();
    await page.keyboard.press('Escape');
    await dialog.waitFor({ state: 'detached' });
    expect([await focusOf(page), await input.isVisible()]).toEqual(['appFullScreenButton', true]);
    await noted('started', 'fullscreen');
  });

  test('that is inline only has no full-screen button', async () => {
    const content = {
      blob: Buffer.from(viewWith("log('café')")).toString('base64'),
      _meta: { ui: { availableDisplayModes: ['inline'] } },
    };
    const { noted, page, button } = await showView(undefined, { content });
    await noted('café');
    await page.locator('[data-confab=appFrame][data-state=ready]').waitFor();
    expect(await button('Full screen').count()).toBe(0);
  });

  test('calls only tools that are visible to apps, each after Confirm', async () => {
    const { noted, button, request, ran, page } = await showView(
      viewWith(`
        await callTool('model_only');
        log((await ask('resources/read', { uri: 'notes://private' })).error.message);
        await callTool('app_only', { amount: 5 });
        await callTool('app_only', { amount: 6 });`),
    );
    const refusals = [
      expect.stringMatching(/no tool named "model_only"/),
      expect.stringMatching(/under ui:/),
    ];
    await request.getByText('5').waitFor();
    await button('Cancel').click();
    await request.getByText('6').waitFor();
    expect(ran).toEqual(['show']);
    await button('Confirm').press('Enter');
    await noted(...refusals, expect.stringMatching(/did not approve/), 'app_only 2');
    expect([ran, await focusOf(page)]).toEqual([['show', 'app_only'], 'appPanel']);
  });

  test('hears of progress while its call waits for the user, so that it does not time out', async () => {
    const { client } = await connectTestServer({
      text: viewWith(`
        addEventListener('message', ({ data }) => data.method === 'notifications/progress' && log(data.params.progressToken));
        ask('tools/call', { name: 'app_only', _meta: { progressToken: 'mine' } });`),
    });
    const { page, say, button, noted } = await openChat(client);
    await page.clock.install();
    await say('show');
    await button('Confirm').waitFor();
    await page.clock.fastForward(30_000);
    await noted('mine');
  });

  test('opens only web links, after a press, whether it asks or has an anchor', async () => {
    const opened = [];
    const site = await listen(
      (request, response) => (opened.push([request.url, request.headers.referer]), response.end()),
    );
    const url = new URL('/page', site.url).href;
    const { noted, button, request, view, page } = await showView(
      viewWith(
        `for (const url of ['javascript:void 0', 'data:text/html,', 'mailto:a@example.com', '/chat', 'http://a@127.0.0.1/', '${url}'])
          log((await ask('ui/open-link', { url })).result.isError);`,
        `<a href="#end">Down</a> <a href="${url}?anchor">Out</a>`,
      ),
    );
    await request.getByText(url).waitFor();
    await button('Cancel').click();
    await noted(...Array(6).fill(true));

    await view.getByText('Down').click();
    await view.getByText('Out').click();
    const [popup] = await Promise.all([page.context().waitForEvent('page'), button('Open link').click()]);
    await popup.waitForLoadState();
    expect([opened.filter(([path]) => path !== '/favicon.ico'), await popup.evaluate(() => opener)]).toEqual([
      [['/page?anchor', undefined]],
      null,
    ]);
    await noted(...Array(6).fill(true));
  });

  test('that is tall has its question scrolled into sight', async () => {
    const { view, button, page } = await showView(
      viewWith(
        "tell('ui/notifications/size-changed', { height: 600 })",
        `<button onclick="callTool('app_only', {})">Run</button>`,
      ),
      { widget: true },
    );
    await expect.poll(() => heightOf(page.locator('[data-confab=appFrame]'))).toBe(600);
    await page.getByRole('log').press('Home');
    await view.getByRole('button').click();
    const bottomOf = (locator) => locator.evaluate((element) => element.getBoundingClientRect().bottom);
    const edge = await bottomOf(page.getByRole('log'));
    await expect.poll(() => bottomOf(button('Confirm'))).toBeLessThan(edge);
  });

  test('keeps the focus when its message is sent from full screen', async () => {
    const send = "ask('ui/message', { role: 'user', content: [{ type: 'text', text: 'More please' }] })";
    const { view, button, request, page } = await showView(
      viewWith('', `<button onclick="${send}">Ask</button>`),
    );
    await button('Full screen').click();
    await view.getByRole('button').click();
    await request.getByRole('button', { name: 'Send' }).click();
    await page.getByRole('log').getByText('You said: More please').first().waitFor();
    expect(await focusOf(page)).toBe('appFullScreenButton');
  });

  test('sends only text, after a press, and leaves the draft', async () => {
    const { noted, request, input, shows } = await showView(
      viewWith(`
        const send = async (...content) => log((await ask('ui/message', { role: 'user', content })).result.isError);
        await send({ type: 'text', text: 'Look' }, { type: 'image', data: '', mimeType: 'image/png' });
        await send({ type: 'text', text: 'x'.repeat(40000) });
        await send({ type: 'text', text: 'Tell me <b>more</b>' });`),
    );
    await request.getByText('Tell me <b>more</b>').waitFor();
    await shows('show', 'There.');
    await input.fill('My draft');
    await request.getByRole('button', { name: 'Send' }).click();
    await noted(true, true, false);
    await shows('show', 'There.', 'Tell me <b>more</b>', expect.stringMatching(/^You said/));
    expect(await input.inputValue()).toBe('My draft');
  });

  test.each([
    ['never initialises', '<script>throw 1</script>', { startTimeout: 300 }, /after 300 ms/],
    ['is of another type', 'Hi', { content: { mimeType: 'text/plain' } }, /no content of the type/],
    ['cannot be fetched', 'Hi', { url: '/missing' }, /answered 404.*route of createMcpAppsHandler/],
  ])('that %s gives way to the card, and can be tried again', async (_, html, props, reason) => {
    const { notes, page, button } = await showView(html, props);
    const errors = () => notes.filter((note) => note.startsWith('error'));
    await page.locator('[data-confab=toolCard]').waitFor();
    await button('Try again').click();
    await expect.poll(errors).toEqual(Array(2).fill(expect.stringMatching(reason)));
  });
});

describe('a view that is shown again', () => {
  const startsWithCall = viewWith(
    `await callTool('app_only', { page: 1 });
    log(result.content[0].text);`,
    `<button onclick="callTool('app_only', { page: 1 })">Refresh</button>`,
  );

  test('is answered from the record after a remount and a reload, until the user acts in it', async () => {
    const { noted, notes, ran, reload, page, frame, view } = await showView(startsWithCall, {
      confirm: false,
    });
    const sameAsAtFirst = async () => (await noted('app_only 2', 'show 1'), (notes.length = 0));
    await sameAsAtFirst();
    await expect.poll(() => page.evaluate(() => window.chat.getState().status)).toBe('idle');

    // More messages than the list draws at a time.
    await page.evaluate(() => {
      const more = Array.from({ length: 250 }, (_, index) => ({ role: 'user', content: `Filler ${index}` }));
      window.kept = window.chat.getState().messages;
      window.chat.setMessages([...window.kept, ...more]);
    });
    await frame.waitFor({ state: 'detached' });
    await page.evaluate(() => window.chat.setMessages(window.kept));
    await sameAsAtFirst();

    await reload();
    await sameAsAtFirst();
    expect(ran).toEqual(['show', 'app_only']);

    await view.getByRole('button').click();
    await noted('app_only 3');
  });

  test('needs Confirm for a call that has no record, whatever `confirm` says', async () => {
    const { noted, ran, reload, button, notes } = await showView(
      viewWith(`
        await callTool('app_only', { nonce: Math.random() });`),
      { confirm: false },
    );
    await noted('app_only 2');
    await reload();
    await button('Confirm').waitFor();
    expect(ran).toEqual(['show', 'app_only']);
    await button('Confirm').click();
    await noted(notes[0], 'app_only 3');
  });

  test('does not ask again to open a link', async () => {
    const { noted, request, reload } = await showView(
      viewWith("log((await ask('ui/open-link', { url: 'http://127.0.0.1/' })).result.isError)"),
    );
    await request.waitFor();
    await reload();
    await noted(true);
    expect(await request.count()).toBe(0);
  });
});

test('a call that failed shows its card', async () => {
  const { client } = await connectTestServer();
  const { say, page, frame } = await openChat(client);
  await say('broken');
  await page.locator('[data-confab=toolCard][data-state=failed]').waitFor();
  expect(await frame.count()).toBe(0);
});
