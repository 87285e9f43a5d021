import { LLMock } from '@copilotkit/aimock';
import { expect, onTestFinished, test } from 'vitest';
import { CHOICES } from '../../src/embed/options/choices';
import { chatIn, chatTag, SCRIPT, serveEmbedSite, visit } from './support';

/** The embed's files that a site has served, without their folders and hashes. */
const filesFrom = ({ fetched }) =>
  fetched
    .filter((path) => path.startsWith('/confab/'))
    .map((path) => /([\w-]+?)(-\w{8})?\.js$/.exec(path)[1]);

test('two lines hold a conversation, and fetch the chat only when it is wanted', async () => {
  const init = () => {
    window.shifts = 0;
    new PerformanceObserver(() => window.shifts++).observe({ type: 'layout-shift', buffered: true });
  };
  const { site, page, slot, say, shows, hasFocus } = await visit(
    `${SCRIPT}<p>Above</p>${chatTag()}<p>Below</p>`,
    { init },
  );
  await slot('fab').waitFor();
  await page.waitForLoadState('networkidle');
  expect(filesFrom(site)).toEqual(['embed']);
  expect(await page.evaluate(() => window.shifts)).toBe(0);

  await slot('fab').hover();
  await expect.poll(() => filesFrom(site)).toEqual(['embed', 'app']);
  await slot('fab').click();
  await hasFocus('input');
  await say('**Hello** <b>');
  await shows('**Hello** <b>', 'Re Hello <b>');
  expect(await slot('assistantBubble').locator('strong').textContent()).toBe('Hello');
  expect(filesFrom(site)).toEqual(['embed', 'app']);

  await page.keyboard.press('Escape');
  await hasFocus('fab');
});

// These are the files that `npm run size` weighs as the open embed.
test.each(CHOICES.mode)('%s needs no other file for a gate, a session or any protocol', async (mode) => {
  const attributes = `data-mode="${mode}" data-locale="de" data-consent="1" data-default-open`;
  // These addresses answer 404: it is enough that each protocol gets as far as its request.
  const { site, page, slot } = await visit(SCRIPT + chatTag(attributes), { ignore: /404|\/unserved\// });
  await slot('consentCheckbox').check();
  await slot('submitButton').click();
  await slot('input').waitFor();

  async function sendWith(options, address) {
    await page.evaluate((next) => (Confab.setOptions(next), void Confab.send('Hi')), options);
    await expect.poll(() => site.fetched.some((path) => path.startsWith(address))).toBe(true);
    await page.evaluate(() => Confab.stop());
  }
  await page.evaluate(() => Confab.setOptions({ model: 'm', credentials: 'include', sendInterval: 0 }));
  for (const protocol of CHOICES.protocol) {
    const endpoint = `/unserved/${protocol}`;
    await sendWith({ protocol, endpoint }, endpoint);
  }
  await sendWith({ protocol: 'confab', sessionUrl: '/unserved/session' }, '/unserved/session');
  // The sidebar has history and message actions by default, which share an icon.
  const views = mode === 'sidebar' ? ['thread-list', 'message-actions'] : [];
  await expect.poll(() => filesFrom(site).sort()).toEqual(['embed', 'app', 'de', ...views].sort());
});

test.each([
  ['', {}],
  ['data-theme="dark" data-position="top-left"', {}],
  ['data-locale="ar"', { colorScheme: 'dark' }],
  [
    'data-mode="sidebar" data-position="top-start" style="--confab-color-primary:#fc0;--confab-scale:1.25"',
    {},
  ],
])('the button that is drawn first looks like the real one: %s', async (attributes, context) => {
  const { page, slot } = await visit(SCRIPT + chatTag(attributes), context);
  const look = () =>
    slot('fab').evaluate((fab) => {
      const { color, backgroundColor, borderRadius, borderTopWidth, zIndex, boxShadow } =
        getComputedStyle(fab);
      const icon = fab.querySelector('svg');
      return {
        ...{ color, backgroundColor, borderRadius, borderTopWidth, zIndex, label: fab.ariaLabel },
        shadow: boxShadow.replaceAll('rgba(0, 0, 0, 0) 0px 0px 0px 0px, ', ''),
        boxes: [fab, icon].map((element) => element.getBoundingClientRect().toJSON()),
        icon: [Math.round(icon.firstChild.getTotalLength()), getComputedStyle(icon).strokeWidth],
      };
    });
  const first = await look();
  await page.evaluate(() => Confab.reset());
  await page.locator('[data-confab-launcher]').waitFor({ state: 'detached' });
  await expect.poll(look).toEqual(first);
});

test('what is typed while the code loads is the start of the draft', async () => {
  const { promise, resolve } = deferred();
  const files = { '/confab/files/app-': async (code) => (await promise, code) };
  const { page, slot } = await visit(SCRIPT + chatTag(), { files });
  await slot('fab').click();
  await page.keyboard.type('Hi there');
  resolve();
  await expect.poll(() => slot('input').inputValue()).toBe('Hi there');
});

function deferred() {
  let resolve;
  return { promise: new Promise((settle) => (resolve = settle)), resolve };
}

test('it runs from another origin, and from a folder of any name', async () => {
  const cdn = await serveEmbedSite();
  const { slot, say, shows } = await visit(
    `<script src="${cdn.url}/confab/embed.js?v=1"></script>${chatTag()}`,
  );
  await slot('fab').click();
  await say('Hi');
  await shows('Hi', 'Re Hi');
});

test('elements that come later are mounted once, however often the script loads', async () => {
  const { page, slot } = await visit(`${SCRIPT}${SCRIPT}<main></main>`);
  await page.evaluate((tag) => {
    document.querySelector('main').innerHTML =
      `<section>${tag}</section><confab-chat endpoint="/api/chat" mode="inline"></confab-chat>`;
  }, chatTag());
  await slot('input').waitFor();
  expect([await slot('fab').count(), await slot('input').count()]).toEqual([1, 1]);
});

test('the custom element takes bare attributes, and follows them as they change', async () => {
  const { page, slot, button, shows } = await visit(
    `${SCRIPT}<confab-chat endpoint="/api/chat" mode="inline" title="Support" greeting="Welcome" placeholder="Ask" suggestions="Tea, please | Coffee"></confab-chat>`,
  );
  await button('Tea, please').click();
  await shows('Welcome', 'Tea, please', 'Re Tea, please');
  expect(await slot('input').getAttribute('placeholder')).toBe('Ask');
  await page.locator('confab-chat').evaluate((chat) => chat.setAttribute('title', 'Sales'));
  await expect.poll(() => slot('headerTitle').textContent()).toBe('Sales');
  await shows('Welcome', 'Tea, please', 'Re Tea, please');
  expect((await slot('root').boundingBox()).height).toBe(560);
});

test('the prompt bar opens as it sends', async () => {
  const { slot, say, shows } = await visit(SCRIPT + chatTag('data-mode="prompt-bar"'));
  await say('Hi');
  await shows('Hi', 'Re Hi');
  expect(await slot('bottomBar').getAttribute('data-state')).toBe('open');
});

test('the sidebar narrows the page while it is open', async () => {
  const { page, slot, say, shows } = await visit(
    `${SCRIPT}<main>Page</main>${chatTag('data-mode="sidebar"')}`,
  );
  const width = async () => (await page.locator('main').boundingBox()).width;
  const whole = await width();
  await slot('fab').click();
  await say('Hi');
  await shows('Hi', 'Re Hi');
  await expect.poll(width).toBe(whole - 420);
  await slot('closeButton').click();
  await expect.poll(width).toBe(whole);
});

test('it follows the page’s language and mode', async () => {
  const { page, slot, button } = await visit(`${SCRIPT}<main lang="de-AT">${chatTag()}</main>`);
  await button('Chat öffnen').click();
  await expect.poll(() => slot('input').getAttribute('placeholder')).toBe('Nachricht schreiben…');
  await page.evaluate(() => document.documentElement.classList.add('dark'));
  await expect
    .poll(() => slot('panel').evaluate((panel) => getComputedStyle(panel).colorScheme))
    .toBe('dark');
});

test('consent and identity come first, and nothing is stored or sent before them', async () => {
  const { site, page, slot, shows } = await visit(
    SCRIPT +
      chatTag(
        'data-consent="2026-01" data-privacy-url="/privacy" data-identity="name, email" data-storage-key="help"',
      ),
  );
  await page.evaluate(() => {
    window.heard = [];
    for (const name of ['consent', 'identity']) Confab.on(name, (detail) => window.heard.push(detail));
    Confab.open();
    Confab.send('Early');
  });
  await slot('consentCheckbox').check();
  expect(await slot('consentGate').getByRole('link').getAttribute('href')).toMatch(/\/privacy$/);
  expect(await page.evaluate(async () => [localStorage.length, await indexedDB.databases()])).toEqual([
    0,
    [],
  ]);
  await slot('submitButton').click();
  await page.getByLabel('Name').fill('Ada');
  await page.getByLabel('Email').fill('ada@example.com');
  expect(site.turns).toEqual([]);
  await slot('submitButton').click();
  await shows('Early', 'Re Early');
  expect(site.turns[0].consent.version).toBe('2026-01');
  expect(await page.evaluate(() => window.heard)).toMatchObject([{ version: '2026-01' }, { name: 'Ada' }]);
});

test('a stored chat that was left open comes back open, and one that was closed opens on a click', async () => {
  const { page, slot, say, shows } = await visit(SCRIPT + chatTag('data-storage-key="help"'));
  const isStored = (text) =>
    expect.poll(() => page.evaluate(() => Object.values(localStorage).join())).toContain(text);
  await slot('fab').click();
  await say('Hi');
  await shows('Hi', 'Re Hi');
  await isStored('threadId');
  await page.reload();
  await slot('userBubble').waitFor();
  await slot('closeButton').click();
  await isStored('"isOpen":false');
  await page.reload();
  await page.locator('[data-confab-launcher]').click();
  await slot('userBubble').waitFor();
  expect(await slot('panel').getAttribute('data-state')).toBe('open');
});

test.each([
  ['data-mode="popup"', /mode cannot be "popup"\. Use widget, inline, prompt-bar, sidebar/],
  ['data-position="middle"', /position cannot be "middle"\. Use bottom-end, /],
  ['data-theme="blue"', /theme cannot be "blue"\. Use auto, light, dark/],
  ['data-locale="German!"', /locale cannot be "German!"\. Use a language tag/],
  ['data-identity="nme"', /identity cannot be "nme"\. Use true, false, a list of name, email/],
  ['data-default-open data-timeout="5"', /timeout cannot be "5"\. Use 1000 to 300000/],
  ['data-default-open data-suggestions="[1"', /suggestions cannot be "\[1"\. Use One \| Two, or JSON/],
])('%s gives one error, and the chat still works', async (attribute, error) => {
  const { page, slot, logs } = await visit(SCRIPT + chatTag(attribute));
  await logs(error);
  await page.evaluate(() => (Confab.setSuggestions(['A']), Confab.open()));
  await slot('panel').locator('textarea, input').first().waitFor();
});

test.each([
  ['<div data-confab-chat></div>', /endpoint is missing/],
  [
    '<div data-confab-chat data-endpoint="javascript:alert(1)"></div>',
    /endpoint must be an http\(s\) address/,
  ],
  ['<div data-confab-chat data-endpoint="http://a:b@127.0.0.1/"></div>', /endpoint must hold no user name/],
  [chatTag('data-protocol="grpc"'), /protocol cannot be "grpc"\. Use confab, ai-sdk, /],
  [chatTag('data-protocol="openai" data-default-open'), /needs model/],
  [chatTag('data-protocol="websocket" data-default-open'), /set credentials to include/],
])('%s gives one error, and no chat', async (tag, error) => {
  const { page, slot, logs } = await visit(SCRIPT + tag);
  await logs(error);
  await page.getByRole('button', { name: /could not be loaded/ }).waitFor();
  expect(await slot('input').count()).toBe(0);
});

test.each([
  ['openai', '/v1/chat/completions'],
  ['anthropic', '/v1/messages'],
  ['ollama', '/api/chat'],
])('it speaks %s', async (protocol, path) => {
  const mock = new LLMock({ host: '127.0.0.1', port: 0 });
  await mock.start();
  onTestFinished(() => mock.stop());
  mock.onMessage('Hi', { content: 'Hello.' });
  const relay = async (_, request) =>
    fetch(mock.url + new URL(request.url).pathname.slice(6), {
      method: request.method,
      body: request.body && (await request.text()),
    });
  const files = { [`/model${path}`]: relay, '/model/api/tags': relay, '/model/api/version': relay };
  const tag = `<confab-chat mode="inline" protocol="${protocol}" model="gpt-4" endpoint="/model${path}"></confab-chat>`;
  const { say, shows } = await visit(SCRIPT + tag, { files });
  await say('Hi');
  await shows('Hi', 'Hello.');
});

const sse = (...events) => new Response(events.map((event) => `data: ${JSON.stringify(event)}\n\n`).join(''));

test.each([
  ['text', ({ messages }) => new Response(`Re ${messages[0].content}`)],
  ['json', ({ message }) => Response.json({ message: '', reply: `Re ${message}` })],
  [
    'ai-sdk',
    () =>
      sse(
        { type: 'text-start', id: 'a' },
        { type: 'text-delta', id: 'a', delta: 'Re Hi' },
        { type: 'finish' },
      ),
  ],
  [
    'ag-ui',
    () => sse({ type: 'TEXT_MESSAGE_CHUNK', messageId: 'a', delta: 'Re Hi' }, { type: 'RUN_FINISHED' }),
  ],
])('it speaks %s', async (protocol, reply) => {
  const files = { '/own': async (_, request) => reply(await request.json()) };
  const { say, shows } = await visit(
    `${SCRIPT}<confab-chat mode="inline" protocol="${protocol}" endpoint="/own">`,
    { files },
  );
  await say('Hi');
  await shows('Hi', 'Re Hi');
});

test('several chats keep apart, and the global drives the first', async () => {
  const { page } = await visit(
    `${SCRIPT}${chatTag('id="a" data-mode="inline"')}${chatTag('id="b" data-mode="inline"')}`,
  );
  await page.evaluate(() =>
    Promise.all([Confab.send('One'), document.querySelector('#b').confab.send('Two')]),
  );
  await chatIn(page.locator('#a')).shows('One', 'Re One');
  await chatIn(page.locator('#b')).shows('Two', 'Re Two');
});
