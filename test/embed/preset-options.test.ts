// The options that are handed on to the presets.
import { describe, expect, test } from 'vitest';
import { chatIn, chatTag, SCRIPT, visit } from './support';

const FRAME = 'data-frame-url="/confab/frame.html"';
const viewport = { width: 1200, height: 800 };
const picture = () =>
  new Response(
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1"/></svg>',
    {
      headers: { 'content-type': 'image/svg+xml' },
    },
  );

/** Opens a page with a chat. What it returns looks inside the frame, if there is one. */
async function visitChat(attributes, html = '', options = {}) {
  const tab = await visit(SCRIPT + chatTag(`data-send-interval="0" ${attributes}`) + html, {
    viewport,
    files: { '/icon.svg': picture },
    ...options,
  });
  const scope = attributes.includes(FRAME) ? tab.page.frameLocator('iframe') : tab.page;
  return { ...tab, ...chatIn(scope), scope };
}
const hasBox = (locator, box) => expect.poll(() => locator.boundingBox()).toMatchObject(box);

test.each([
  ['data-offset="40"', { x: 1104, y: 704 }],
  ['data-offset="2rem calc(10vh + 5px)" data-position="top-left"', { x: 32, y: 85 }],
  [`data-offset='{"y":100}' data-mode="sidebar"`, { x: 1124, y: 644 }],
  [`data-offset="10vw 0" ${FRAME}`, { x: 1024, y: 744 }],
])('the button keeps its place and icon as the chat loads: %s', async (attributes, corner) => {
  const { page, slot, site } = await visitChat(`data-icon="icon.svg" ${attributes}`);
  const launcher = page.locator('[data-confab-launcher]');
  const iconBox = { x: corner.x + 16, y: corner.y + 16, width: 24, height: 24 };
  await hasBox(launcher, { ...corner, width: 56, height: 56 });
  await hasBox(launcher.locator('image'), iconBox);

  await page.evaluate(() => Confab.reset());
  await launcher.waitFor({ state: 'detached' });
  await hasBox(slot('fab'), { ...corner, width: 56, height: 56 });
  await hasBox(slot('fab').locator('image'), iconBox);
  expect(new Set(site.fetched.filter((path) => path.includes('icon.svg')))).toEqual(new Set(['/icon.svg']));
});

test('the loader’s button follows a change of icon and offset', async () => {
  const { page, slot } = await visitChat('');
  await page.evaluate(() => Confab.setOptions({ icon: '/icon.svg', offset: 0 }));
  await hasBox(slot('fab').locator('image'), { x: 1160, y: 760 });
  await page.evaluate(() => Confab.setOptions({ icon: undefined, offset: null }));
  await slot('fab').locator('path').waitFor();
  await hasBox(slot('fab'), { x: 1124, y: 724 });
});

test('a frame leaves the clicks to what its offset makes room for', async () => {
  const bar =
    '<button style="position:fixed;right:0;bottom:0;height:60px" onclick="this.append(1)">Bar</button>';
  const { page, slot } = await visitChat(`data-offset="20 120" data-default-open ${FRAME}`, bar);
  await slot('input').waitFor();
  await page.getByText('Bar').click();
  await slot('fab').click();
  await page.getByText('Bar1').click();
  await page.getByText('Bar11').waitFor();
});

test.each(['', FRAME])('the widget takes a size: %s', async (attributes) => {
  const { slot } = await visitChat(`data-width="50vw" data-height="400" data-default-open ${attributes}`);
  await hasBox(slot('panel'), { x: 580, width: 600, height: 400 });
});

test.each(['', 'data-shadow="false"', FRAME])(
  'an inline chat has its size before it loads: %s',
  async (more) => {
    const { promise, resolve } = deferred();
    const files = { '/confab/files/app-': (code) => promise.then(() => code) };
    const attributes = `data-mode="inline" data-width="500" data-height="25rem" ${more}`;
    const { page, slot } = await visitChat(attributes, '', { files, waitUntil: 'domcontentloaded' });
    await hasBox(page.locator('[data-confab-chat]'), { height: 400 });
    resolve();
    await hasBox(slot('root'), { width: 500, height: 400 });
    await page.evaluate(() => Confab.setOptions({ height: 300 }));
    await hasBox(slot('root'), { height: 300 });
    await hasBox(page.locator('[data-confab-chat]'), { height: 300 });
  },
);

function deferred() {
  let resolve;
  return { promise: new Promise((settle) => (resolve = settle)), resolve };
}

test('a sidebar takes a width, which the user and the page can both change', async () => {
  const { page, slot, button } = await visitChat('data-mode="sidebar" data-width="50vw" data-default-open');
  await hasBox(slot('dock'), { width: 600 });
  await page.getByRole('separator').press('Home');
  await hasBox(slot('dock'), { width: 320 });
  await button('Maximise').waitFor();
  await page.evaluate(() =>
    Confab.setOptions({ width: 300, sidebarMode: 'overlay', resizable: false, maximizable: false }),
  );
  await hasBox(slot('dock'), { width: 300 });
  expect(await slot('dock').getAttribute('data-shape')).toBe('overlay');
  expect(await page.getByRole('separator').or(button('Maximise')).count()).toBe(0);
});

test('a prompt bar takes a size', async () => {
  const { slot, say } = await visitChat('data-mode="prompt-bar" data-width="500" data-height="300"');
  await say('long');
  await hasBox(slot('bottomBar'), { width: 500, height: 300 });
});

describe.each([
  'data-mode="widget"',
  'data-mode="sidebar"',
  'data-mode="prompt-bar"',
  `data-mode="inline" ${FRAME}`,
])('with %s', (mode) => {
  test('the look of messages, feedback, notes and turn options all apply', async () => {
    const { site, page, scope, slot, say, shows } = await visitChat(
      `${mode} data-default-open data-header="false" data-density="compact" data-reasoning="open" data-feedback
      data-show-actions="always" data-authors='{"assistant":{"name":"Ada"}}' data-turn-options='{"model":"deep"}'`,
    );
    await page.evaluate(() => {
      window.rated = [];
      Confab.on('feedback', ({ feedback, message }) => rated.push([feedback, message.content]));
      Confab.addNote('The cart is empty.');
    });
    await say('think');
    await scope.getByText('Let me see.').waitFor();
    await shows('think', 'Re think');
    await scope.getByText('Ada', { exact: true }).waitFor();
    expect(await scope.locator('[data-density=compact]').count()).toBeGreaterThan(1);
    expect(await slot('header').count()).toBe(0);
    expect(site.turns).toMatchObject([
      { options: { model: 'deep' }, messages: [{ content: 'The cart is empty.' }, { content: 'think' }] },
    ]);

    await slot('feedbackButton').first().click();
    await slot('feedbackButton').first().click();
    await expect
      .poll(() => page.evaluate(() => rated))
      .toEqual([
        ['up', 'Re think'],
        [null, 'Re think'],
      ]);
  });
});

test.each([
  ['', true],
  ['data-composer-layout="inline"', false],
])('with models the composer is stacked, unless the page says otherwise: %s', async (more, isStacked) => {
  const { slot } = await visitChat(`data-mode="inline" data-models='[{"id":"a","label":"Fast"}]' ${more}`);
  await slot('modelSelect').waitFor();
  const [input, send] = [await slot('input').boundingBox(), await slot('sendButton').boundingBox()];
  expect(send.y >= input.y + input.height).toBe(isStacked);
});

test.each(['', FRAME])('a chat can start in the middle, with a stacked composer: %s', async (more) => {
  const { slot, say, shows } = await visitChat(
    `data-mode="inline" data-centered data-composer-layout="stacked" data-greeting="Hello" ${more}`,
  );
  const [input, send] = [await slot('input').boundingBox(), await slot('sendButton').boundingBox()];
  expect(input.y).toBeLessThan(380);
  expect(send.y).toBeGreaterThanOrEqual(input.y + input.height);
  await say('Hi');
  await shows('Hi', 'Re Hi');
  await expect.poll(async () => (await slot('input').boundingBox()).y).toBeGreaterThan(420);
});

test('the settings for a list of messages apply', async () => {
  const day = 86_400_000;
  const messages = [0, day, day + 1].map((age) => ({
    role: 'assistant',
    content: 'Hello',
    createdAt: Date.UTC(2024, 0, 1, 12) + age,
  }));
  const { page, slot, say } = await visitChat(
    `data-mode="inline" data-initial-messages='${JSON.stringify(messages)}' data-day-dividers data-group-messages
    data-authors='{"assistant":{"name":"Ada"}}' data-reply-style="document" data-scroll="turn"`,
  );
  await expect.poll(() => slot('dayDivider').count()).toBe(2);
  // The third name is left for screen readers.
  const areShown = await slot('author').evaluateAll((names) =>
    names.map(({ offsetWidth }) => offsetWidth > 1),
  );
  expect(areShown).toEqual([true, true, false]);
  const background = await slot('assistantBubble')
    .first()
    .evaluate((each) => getComputedStyle(each).backgroundColor);
  expect(background).toBe('rgba(0, 0, 0, 0)');
  await say('long');
  await page.getByText('A paragraph.').nth(79).waitFor();
  await expect
    .poll(async () => (await slot('userBubble').boundingBox()).y)
    .toSatisfy((y) => y > 60 && y < 160);
});

test.each([
  ['data-privacy-url="/privacy"', 'input'],
  ['data-privacy-url="/privacy" data-disclosure="false"', 'input'],
  [`data-disclosure='{"privacyUrl":"/privacy"}' ${FRAME}`, 'input'],
  ['data-privacy-url="/privacy" data-consent="1"', 'consentCheckbox'],
])('%s links to the policy once, beside the %s', async (attributes, control) => {
  const { scope, slot } = await visitChat(`data-mode="inline" ${attributes}`);
  await slot(control).waitFor();
  expect(await scope.getByRole('link').getAttribute('href')).toBe('/privacy');
});

test('a note does not fetch the chat, and keeps its place among the messages', async () => {
  const { site, page, logs } = await visitChat('');
  await page.evaluate(() => void Confab.addNote('First'));
  await page.locator('[data-confab-launcher]').waitFor();
  expect(site.fetched.join()).not.toContain('/files/');
  await page.evaluate(
    () => (Confab.send('A'), Confab.addNote('Second'), Confab.addNote({}), Confab.send('B')),
  );
  expect(site.turns[1].messages.map(({ content }) => content)).toEqual(['First', 'A', 'Re A', 'Second', 'B']);
  await logs(/addNote takes text/);
});

test('messages to a person go in order, and none waits for an answer', async () => {
  const { site, page, slot } = await visitChat('data-mode="inline" data-recipient="person"');
  await page.evaluate(() => {
    Confab.setOptions({ sendInterval: 50 });
    for (const text of ['hang 1', 'hang 2', 'hang 3']) void Confab.send(text);
  });
  const asked = () =>
    site.turns.map(({ messages }) => messages.findLast(({ role }) => role === 'user').content);
  await expect.poll(asked).toEqual(['hang 1', 'hang 2', 'hang 3']);
  expect(site.turns.filter(({ signal }) => signal.aborted)).toEqual([]);
  expect(await slot('stopButton').count()).toBe(0);
});

test('every wrong value is named as the page loads, and the chat still works', async () => {
  const { slot, say, shows, logs } = await visitChat(
    `data-density="dense" data-scroll="up" data-width="wide" data-height="-4" data-offset="1 2 3"
    data-icon="<svg/>" data-authors='{"assistant":"Ada"}' data-turn-options="[]" data-header="no" data-math="1"`,
  );
  await logs(
    /density cannot be "dense"\. Use comfortable, compact, tight/,
    /scroll cannot be "up"\. Use follow, turn, off/,
    /width cannot be "wide"\. Use pixels, or a CSS length/,
    /height cannot be "-4"/,
    /offset cannot be "1 2 3"\. Use one length, or x and y/,
    /icon cannot be "<svg\/>"\. Use an image's address/,
    /authors cannot be .* Use {"assistant":{"name"/,
    /turn-options cannot be "\[\]"\. Use a JSON object/,
    /header cannot be "no"\. Use true, false/,
    /math cannot be "1"/,
  );
  await slot('fab').click();
  await say('Hi');
  await shows('Hi', 'Re Hi');
});
