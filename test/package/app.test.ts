import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../scripts/browser/launch-options.mjs';
import { differences, lookOf } from '../browser/styles/look';
import { buildPage, checkout, installFixture, pinned, run, tarball } from './install';
import { serveModel, serveSite } from './site';

const RICH = 'Use **this** [link](https://example.com):\n\n```js\nconst answer = 42;\n```\n\n- The end.';

let browser, app;
const built = {};

beforeAll(async () => {
  app = await installFixture(
    'app',
    tarball,
    ...pinned('react', 'react-dom', 'vite', '@types/react', '@types/react-dom'),
  );
  const older = await installFixture('app', tarball, 'react@18.3.1', 'react-dom@18.3.1', ...pinned('vite'));
  built.widget = await buildPage(app, 'widget');
  built.list = await buildPage(app, 'list');
  built.react18 = await buildPage(older, 'widget');
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

async function visit(name, { query = {}, isDown = false } = {}) {
  const site = Object.assign(await serveSite(built[name]), { isDown });
  const page = await browser.newPage();
  const crashes = [];
  page.on('pageerror', (error) => crashes.push(error.message));
  onTestFinished(async () => {
    await page.close();
    expect(crashes).toEqual([]);
  });
  page.setDefaultTimeout(20_000);
  // As on a heavy page, the browser has stopped keeping a list of what was fetched.
  await page.addInitScript(() => performance.setResourceTimingBufferSize(0));
  await page.goto(`${site.url}/?${new URLSearchParams(query)}`);
  const slot = (key) => page.locator(`[data-confab=${key}]`);
  await slot('fab').waitFor();
  return { site, page, slot };
}

async function startChat(name) {
  const model = await serveModel();
  const { page, slot } = await visit(name, { query: { endpoint: model.endpoint } });
  await slot('fab').click();
  async function say(text) {
    await slot('input').fill(text);
    await slot('input').press('Enter');
  }
  const reply = async () => (await slot('assistantBubble').allTextContents()).at(-1);
  return { model, page, slot, say, reply };
}

test.each([
  ['19', 'widget'],
  ['18', 'react18'],
])('on React %s it streams a reply, stops one and retries a failed one', async (_, name) => {
  const { model, page, slot, say, reply } = await startChat(name);
  model.mock.onMessage('Hello', { content: 'Hello from the server.' }, { chunkSize: 3 });
  // Far longer than the test waits, so its start can only be seen if it streams.
  model.mock.onMessage('Count', { content: 'one two '.repeat(2000) }, { chunkSize: 4, latency: 50 });
  model.mock.onMessage('Again', { content: 'It worked this time.' });

  await say('Hello');
  await expect.poll(reply).toBe('Hello from the server.');
  await slot('sendButton').waitFor();

  await say('Count');
  await expect.poll(reply).toMatch(/^one two one/);
  expect(model.hangUps).toBe(0);
  await slot('stopButton').click();
  await expect.poll(() => model.hangUps).toBe(1);
  await slot('messageStatus').getByText('Stopped').waitFor();
  expect(await reply()).toMatch(/^one two one/);

  model.mock.nextRequestError(500, { message: 'The model fell over.' });
  await say('Again');
  await slot('messageError').waitFor();
  await page.getByRole('button', { name: 'Retry' }).click();
  await expect.poll(reply).toBe('It worked this time.');
  expect(await slot('messageError').count()).toBe(0);

  const sent = model.mock.getRequests().map(({ body }) => body.messages.at(-1).content);
  expect(sent).toEqual(['Hello', 'Count', 'Again', 'Again']);
});

test('the presets, copied into an app as the manual says, type-check, build and work', async () => {
  const folder = join(app, 'copied/chat');
  cpSync(join(app, 'node_modules/confab-ui/src/presets'), folder, { recursive: true });
  const manual = readFileSync(join(checkout, 'docs/composing.md'), 'utf8');
  writeFileSync(join(folder, 'confab.ts'), /```ts\n(\/\/ src\/chat\/confab\.ts\n[^`]+)```/.exec(manual)[1]);
  expect(await run(app, join(checkout, 'node_modules/.bin/tsc'))).toBe('');
  built.copied = await buildPage(app, 'copied');

  const { model, page, slot, say, reply } = await startChat('copied');
  model.mock.onMessage('Hello', { content: 'Hello from the server.' });
  await say('Hello');
  await expect.poll(reply).toBe('Hello from the server.');
  await slot('regenerateButton').waitFor({ state: 'attached' });
  await page.getByRole('button', { name: 'History' }).click();
  await slot('threadButton').getByText('Hello').waitFor();
});

test('a code block is highlighted, and Vite’s minifier changes no computed style', async () => {
  const { model, page, slot, say, reply } = await startChat('widget');
  model.mock.onMessage('Code', { content: RICH });
  await say('Code');
  await expect.poll(reply).toContain('The end.');
  await slot('sendButton').waitFor();
  const colourOf = (locator) => locator.evaluate((element) => getComputedStyle(element).color);
  expect(await colourOf(page.locator('[data-syntax=keyword]'))).not.toBe(await colourOf(slot('codeBlock')));

  await page.mouse.move(0, 0);
  await slot('scrollbar').waitFor({ state: 'detached' });
  async function looks() {
    const found = [];
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      await page.evaluate(() => document.getAnimations().forEach((animation) => animation.finish()));
      // What is announced empties by itself after a while.
      found.push(
        await page.locator('[data-confab]:not([role=status], [aria-live=polite])').evaluateAll(lookOf),
      );
    }
    return found;
  }
  const minified = await looks();
  expect(await slot('fab').evaluate((fab) => fab.offsetHeight)).toBe(56);

  // The layers and the unlayered rule must have survived too.
  await page.addStyleTag({ path: join(checkout, 'test/browser/styles/hostile.css') });
  const underReset = await looks();

  await page.addStyleTag({ path: join(app, 'node_modules/confab-ui/dist/styles.css') });
  await page.locator('link[rel=stylesheet]').evaluate((link) => link.remove());
  const shipped = await looks();
  shipped.forEach((look, mode) => {
    expect(differences(look, minified[mode])).toEqual([]);
    expect(differences(look, underReset[mode])).toEqual([]);
  });
});

describe('code that is fetched on demand', () => {
  test.each(['hover', 'focus', 'hotkey'])('the panel’s is not fetched until %s', async (action) => {
    const { site, page, slot } = await visit('widget');
    await page.waitForLoadState('networkidle');
    expect(site.onDemand).toEqual([]);

    await (action === 'hotkey' ? page.keyboard.press('ControlOrMeta+k') : slot('fab')[action]());
    await expect.poll(() => site.onDemand).not.toEqual([]);
    if (action === 'hotkey') await slot('input').waitFor();
    else expect(await slot('panel').count()).toBe(0);
  });

  test('the first script holds neither the panel nor the Markdown parser', () => {
    const html = readFileSync(join(built.widget, 'index.html'), 'utf8');
    const code = (isFirst) =>
      readdirSync(join(built.widget, 'assets'))
        .filter((file) => file.endsWith('.js') && html.includes(file) === isFirst)
        .map((file) => readFileSync(join(built.widget, 'assets', file), 'utf8'))
        .join();
    for (const mark of ['stopButton', 'data-radix-scroll-area-viewport', 'atxHeading']) {
      expect([code(true).includes(mark), code(false).includes(mark)], mark).toEqual([false, true]);
    }
  });

  test.each([
    ['alone', 'widget', {}],
    ['sharing a chunk', 'list', { 'no-list': '' }],
    ['sharing a chunk that a list has failed to fetch', 'list', {}],
  ])('when the panel’s fails, %s, the Fab’s retry works once the server is back', async (_, name, query) => {
    const { site, page, slot } = await visit(name, { query, isDown: true });
    await slot('fab').click();
    await slot('fabNotice').waitFor();

    const asked = site.onDemand.length;
    await slot('fab').click();
    await expect.poll(() => site.onDemand.length).toBeGreaterThan(asked);
    await slot('fabNotice').waitFor();

    site.isDown = false;
    await page.getByRole('button', { name: 'The chat could not be loaded. Try again.' }).click();
    await slot('input').fill('Hello');
    await slot('input').press('Enter');
    await slot('userBubble').getByText('Hello').waitFor();
    expect(await slot('fabNotice').count()).toBe(0);
  });

  test('a bare MessageList fetches its rows', async () => {
    const { page } = await visit('list');
    expect(await page.getByRole('log').locator('strong').textContent()).toBe('bold');
  });

  test('a bare MessageList shows plain text when its rows cannot be fetched', async () => {
    const { page } = await visit('list', { isDown: true });
    const text = page.getByRole('log').getByText('Some **bold** text.');
    await expect
      .poll(() => text.evaluate((node) => node.checkVisibility({ opacityProperty: true })))
      .toBe(true);
  });
});
