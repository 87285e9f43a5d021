import { expect, test } from 'vitest';
import manifest from '../../package.json';
import { chatTag, SCRIPT, visit } from './support';

test('calls that come before the script, the chat and its code all run, in order', async () => {
  const early = `<script>
    window.heard = [];
    (window.Confab ||= []).push((confab) => {
      for (const name of ['ready', 'open', 'close', 'message']) confab.on(name, (detail) => heard.push(detail?.content ?? name));
      confab.setContext({ step: 1 });
      confab.open();
      confab.send('One');
      confab.setContext({ step: 2 });
      confab.send('Two').then(confab.toggle);
      window.wasReady = confab.isReady();
    });
  </script>`;
  const { site, page } = await visit(early + SCRIPT);
  await page.evaluate((tag) => document.body.insertAdjacentHTML('beforeend', tag), chatTag());
  const heard = () => page.evaluate(() => window.heard);
  await expect.poll(heard).toContain('close');
  expect((await heard()).filter((name) => name !== 'ready')).toEqual([
    'open',
    'One',
    'Re One',
    'Two',
    'Re Two',
    'close',
  ]);
  expect((await heard()).filter((name) => name === 'ready')).toHaveLength(1);
  expect(site.turns.map(({ context }) => context.step)).toEqual([1, 2]);
  expect(await page.evaluate(() => [wasReady, Confab.isReady(), Confab.version])).toEqual([
    false,
    true,
    manifest.version,
  ]);
});

test('a closed widget is ready without its code, even for a listener that comes late', async () => {
  const { site, page } = await visit(SCRIPT + chatTag());
  await page.evaluate(
    () => new Promise((resolve) => (Confab.setContext({ a: 1 }), Confab.on('ready', resolve))),
  );
  await page.waitForLoadState('networkidle');
  expect(site.fetched.filter((path) => path.includes('/files/'))).toEqual([]);
});

test('a listener can leave, and one that throws stops no other', async () => {
  const { page, logs } = await visit(SCRIPT + chatTag());
  const heard = await page.evaluate(async () => {
    const heard = [];
    const byOff = () => heard.push('off');
    Confab.on('open', () => heard.push('unsubscribed'))();
    Confab.on('open', byOff);
    Confab.off('open', byOff);
    Confab.on('open', () => {
      throw new Error('Mine');
    });
    await new Promise((resolve) => (Confab.on('open', resolve), Confab.open()));
    return heard;
  });
  expect(heard).toEqual([]);
  await logs(/crash: Mine/);
});

test('suggestions, contact details and a reset reach the chat', async () => {
  const { site, page, button, shows, say } = await visit(SCRIPT + chatTag('data-mode="inline"'));
  await page.evaluate(() => (Confab.setSuggestions(['Tea']), Confab.updateContact({ name: 'Ada' })));
  await button('Tea').click();
  await shows('Tea', 'Re Tea');
  await page.evaluate(async () => {
    await new Promise(
      (resolve) => (Confab.on('message', resolve), Confab.send('hang'), Confab.send('Private')),
    );
    await Confab.reset();
  });
  await shows();
  await say('Next');
  await shows('Next', 'Re Next');
  expect([site.turns[0].identity.name, site.turns.at(-1).identity]).toEqual(['Ada', undefined]);
});

test('init takes a backend, tools, forms and components', async () => {
  const { page, say, button, slot } = await visit(
    `${SCRIPT}<div id="box" style="height:600px"><p>Kept</p></div>`,
  );
  await page.evaluate(() => {
    window.notes = [];
    const schema = { type: 'object', properties: { item: { type: 'string' } }, required: ['item'] };
    const about = (name) => ({ name, description: name, schema });
    Confab.init({
      element: '#box',
      mode: 'inline',
      endpoint: '/api/chat',
      sendInterval: 0,
      tools: [
        { ...about('add'), run: ({ item }) => (notes.push('ran'), `added ${item}`) },
        {
          ...about('pick'),
          render(node, { input, submit }) {
            node.append(
              Object.assign(document.createElement('button'), {
                textContent: `Pick ${input.item}`,
                onclick: () => submit('green'),
              }),
            );
            return () => notes.push('undrawn');
          },
        },
      ],
      components: [
        {
          ...about('card'),
          render: (node, { item }) => void (notes.push('drawn'), (node.textContent = `A card of ${item}`)),
        },
        { ...about('broken'), render: () => undefined.field },
      ],
    });
  });
  await say('component card');
  await page.getByText('A card of tea').waitFor();
  await say('tool add');
  await slot('confirmButton').dblclick();
  await slot('assistantBubble').getByText('Result: "added tea"').waitFor();
  await say('tool pick');
  await button('Pick tea').click();
  await slot('assistantBubble').getByText('Result: "green"').waitFor();
  await say('component broken');
  await slot('component').locator('[data-confab=messageError]').waitFor();
  expect(await page.evaluate(() => notes)).toEqual(['drawn', 'ran', 'undrawn']);
  expect(await page.getByText('Kept').isVisible()).toBe(true);
});

test('cookies stay behind unless asked for, and headers go along', async () => {
  const { site, page } = await visit(`<script>document.cookie = 'a=1'</script>${SCRIPT}`);
  await page.evaluate(async () => {
    const chat = Confab.init({ endpoint: '/api/chat', headers: async () => ({ 'x-key': 'k' }) });
    await chat.send('One');
    chat.setOptions({ credentials: 'same-origin' });
    await chat.send('Two');
  });
  expect(site.turns.map(({ headers }) => [headers.cookie, headers['x-key']])).toEqual([
    [undefined, 'k'],
    ['a=1', 'k'],
  ]);
});

test('a session token is fetched, and carries a contact update', async () => {
  const patches = [];
  const files = {
    '/session': () => Response.json({ token: 't1' }),
    '/contact': async (_, request) => (patches.push(await request.json()), Response.json({})),
  };
  const { site, page } = await visit(
    SCRIPT + chatTag('data-session-url="/session" data-contact-url="/contact"'),
    { files },
  );
  expect(await page.evaluate(() => Confab.send('Hi').then(() => Confab.updateContact({ name: 'Ada' })))).toBe(
    true,
  );
  expect([site.turns[0].headers.authorization, patches]).toMatchObject(['Bearer t1', [{ name: 'Ada' }]]);
});

test('by default: 4,096 characters, 500 ms between sends, 30 s of silence and a capped reply', async () => {
  const { page } = await visit(SCRIPT);
  await page.clock.install();
  await page.evaluate(async () => {
    Object.assign(window, { calls: [], codes: [] });
    window.chat = Confab.init({
      async *sendMessage(messages, { signal }) {
        const { content } = messages.at(-1);
        calls.push([content, performance.now()]);
        if (content === 'silent') await new Promise((resolve) => signal.addEventListener('abort', resolve));
        yield content === 'flood' ? 'word '.repeat(20_001) : 'Fine';
      },
    });
    chat.on('error', ({ code }) => codes.push(code));
    for (const text of ['a'.repeat(4097), 'a'.repeat(4096), 'flood']) await chat.send(text);
    chat.send('silent');
  });
  await expect.poll(() => page.evaluate(() => calls.length)).toBe(3);
  const [[, first], [, second]] = await page.evaluate(() => calls);
  expect(second - first).toBeGreaterThan(495);
  await page.clock.fastForward(15_000);
  expect(await page.evaluate(() => codes)).toEqual(['message-too-long', 'reply-too-long']);
  await page.clock.fastForward(15_000);
  await expect.poll(() => page.evaluate(() => codes.at(-1))).toBe('timeout');
});

/** Keeps count of the timers and observers that are live. */
function countLive() {
  window.live = new Set();
  for (const [set, clear] of [
    ['setTimeout', 'clearTimeout'],
    ['setInterval', 'clearInterval'],
  ]) {
    const [start, stop] = [window[set], window[clear]];
    window[set] = (run, time) => {
      const id = start(() => (set === 'setTimeout' && live.delete(id), run()), time);
      // Shorter ones are a framework's own scheduling, and run out by themselves.
      if (time > 250 || set === 'setInterval') live.add(id);
      return id;
    };
    window[clear] = (id) => (live.delete(id), stop(id));
  }
  for (const { prototype } of [MutationObserver, ResizeObserver, IntersectionObserver]) {
    const { observe, disconnect, unobserve } = prototype;
    const counted = (method, change) =>
      function (...args) {
        live[change](this);
        return method.apply(this, args);
      };
    Object.assign(prototype, { observe: counted(observe, 'add'), disconnect: counted(disconnect, 'delete') });
    if (unobserve) prototype.unobserve = counted(unobserve, 'delete');
  }
}

test.each([
  ['destroy()', '', () => Confab.destroy()],
  ['destroy() with no shadow root', 'data-shadow="false" data-storage-key="k"', () => Confab.destroy()],
  ['removing an ancestor', 'data-mode="sidebar"', () => document.querySelector('section').remove()],
  [
    'removing a framed one',
    'data-frame-url="/confab/frame.html"',
    () => document.querySelector('section').remove(),
  ],
])('%s aborts the request, and leaves no node, listener or timer', async (_, attributes, end) => {
  const { site, page } = await visit(`${SCRIPT}<main></main>`, { init: countLive });
  const client = await page.context().newCDPSession(page);
  async function traces() {
    const listeners = [];
    for (const expression of ['window', 'document', 'visualViewport', 'document.body']) {
      const { result } = await client.send('Runtime.evaluate', { expression });
      const found = await client.send('DOMDebugger.getEventListeners', { objectId: result.objectId });
      listeners.push(...found.listeners.map(({ type }) => `${expression} ${type}`));
    }
    const inPage = await page.evaluate(() => {
      const host = document.querySelector('[data-confab-chat]');
      return {
        live: live.size,
        sheets: document.adoptedStyleSheets.length,
        nodes: document.querySelectorAll(':not(section, section *)').length,
        inHost: [host, host?.shadowRoot].flatMap((root) => [...(root?.childNodes ?? [])]).length,
      };
    });
    return { listeners, ...inPage };
  }
  const before = await traces();

  await page.evaluate(
    (tag) => (document.querySelector('main').innerHTML = `<section>${tag}</section>`),
    chatTag(attributes),
  );
  await page.evaluate(() => {
    window.chat = document.querySelector('[data-confab-chat]').confab;
    chat.open();
    window.sent = Promise.all([chat.send('hang'), chat.send('Never')]);
  });
  await expect.poll(() => site.turns.length).toBe(1);
  expect(await traces()).not.toEqual(before);
  await page.evaluate(end);

  await expect.poll(() => site.turns[0].signal.aborted).toBe(true);
  await expect.poll(traces).toEqual(before);
  expect(await page.evaluate(() => sent.then(() => chat.send('Late')).then(chat.isReady))).toBe(false);
  expect(site.turns).toHaveLength(1);
});

test('a chat that is moved keeps its conversation, and one that is destroyed as it loads never appears', async () => {
  const { site, page, shows, slot } = await visit(`${SCRIPT}${chatTag('data-mode="inline"')}<main></main>`);
  await page.evaluate(async () => {
    await Confab.send('Hi');
    document.querySelector('main').append(document.querySelector('[data-confab-chat]'));
    const other = Confab.init({ endpoint: '/api/chat', mode: 'prompt-bar' });
    const sent = other.send('Never');
    other.destroy();
    await sent;
    await Confab.send('Again');
  });
  await shows('Hi', 'Re Hi', 'Again', 'Re Again');
  expect([await slot('bottomBar').count(), site.turns.length]).toEqual([0, 2]);
});

test('init gives its options to a chat that the element declares', async () => {
  const { site, page, slot } = await visit(SCRIPT + chatTag('id="help"'));
  await page.evaluate(() => Confab.init({ element: '#help', headers: { 'x-key': 'k' } }).send('Hi'));
  expect([await slot('fab').count(), site.turns[0].headers['x-key']]).toEqual([1, 'k']);
});

test('a misspelt option or event is named, and the page’s own attributes are not', async () => {
  const { page, logs } = await visit(SCRIPT + chatTag('data-greting="Hi" data-testid="chat" data-v-1a2b'));
  await page.evaluate(
    () => (Confab.on('mesage', () => {}), Confab.setOptions({ onMessage() {} }), Confab.open()),
  );
  await logs(
    /mesage is not an event. Use ready, /,
    /greting is not an option. Did you mean greeting/,
    /onMessage is not an option/,
  );
});

test('after a reload, reset erases what was stored under the form’s answers', async () => {
  const { page, slot, say, shows } = await visit(
    SCRIPT + chatTag('data-mode="inline" data-identity="email" data-storage-key="k"'),
  );
  const stored = () =>
    page.evaluate(async () => {
      const asked = (request) =>
        new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const database = await asked(indexedDB.open('confab'));
      const records = await asked(database.transaction('records').objectStore('records').getAll());
      database.close();
      return [...records, ...Object.keys(localStorage), ...Object.keys(sessionStorage)].join();
    });
  await page.getByLabel('Email').fill('ada@example.com');
  await slot('submitButton').click();
  await say('Secret');
  await shows('Secret', 'Re Secret');
  await slot('clearButton').waitFor();
  await expect.poll(() => page.evaluate(async () => (await indexedDB.databases()).length)).toBe(1);
  await expect.poll(stored).toContain('Re Secret');
  await page.reload();
  await page.evaluate(() => Confab.reset());
  await expect.poll(stored).not.toMatch(/Secret|ada@/);
});
