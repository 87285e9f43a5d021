// Delays and fails each file that the embed fetches late.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { GRAMMARS } from '../../src/markdown/plugins/highlight/languages';
import { chatIn, SCRIPT, serveEmbedSite, shipped, visit } from './support';

const LOCALES = readdirSync(join(import.meta.dirname, '../../src/i18n/locales')).map((file) =>
  file.replace('.ts', ''),
);

const pressLauncher = ({ page }) => page.getByRole('button', { name: /chat could not be loaded/ }).click();
const tryAgain = ({ button }) => button('Try again').click();
const canTryAgain = ({ page }) => page.locator('button:text-is("Try again"):not([aria-busy])').waitFor();
const sees = ({ slot }, text) => slot('assistantBubble').getByText(text).first().waitFor();
const errorsOn = (page) => page.evaluate(() => window.failures);

async function exportMarkdown({ page, button }) {
  await button('History').click();
  await page.getByRole('button', { name: /^Options for/ }).click();
  await button('Export as Markdown').click();
  await button('Back to the conversation').click();
}

const highlighting = {
  message: 'rich',
  retry: ({ page }) => page.evaluate(() => dispatchEvent(new Event('online'))),
  works: ({ page }) => page.locator('[data-syntax]').first().waitFor(),
};

const quoting = {
  options: { quote: true },
  retry: tryAgain,
  async works({ slot, button }) {
    await slot('quoteButton').waitFor({ state: 'attached' });
    await slot('assistantBubble').getByText('Re hello').click({ clickCount: 3 });
    await button('Quote').waitFor();
  },
};

/** By file: the `options`, `message` or `act` that ask for it, how it is tried again, and what then `works`. */
const FEATURES = {
  de: {
    options: { locale: 'de' },
    retry: ({ page }) => page.evaluate(() => (chat.close(), chat.open())),
    works: ({ button }) => button('Senden').waitFor(),
  },
  dictation: {
    options: { dictation: true },
    retry: tryAgain,
    works: ({ button }) => button('Dictate').waitFor(),
  },
  'message-queue': {
    options: { whileBusy: 'queue' },
    retry: tryAgain,
    // An empty queue draws only its live region.
    works: ({ page }) => page.locator('[data-confab=footer] > [aria-live]').waitFor({ state: 'attached' }),
  },
  quote: quoting,
  'drawn-text': quoting,
  'read-aloud': {
    options: { readAloud: true },
    retry: tryAgain,
    works: ({ button }) => button('Read aloud').waitFor(),
  },
  menus: {
    options: { mentions: [{ id: 'ann', label: 'Ann' }] },
    retry: tryAgain,
    works: ({ slot }) => slot('mentionMenu').waitFor({ state: 'attached' }),
  },
  'model-picker': {
    // The route takes no options, so this asks for the picker only after the turn.
    act: ({ page }) => page.evaluate(() => chat.setOptions({ models: [{ id: 'fast', label: 'Fast' }] })),
    retry: tryAgain,
    works: ({ slot }) => slot('modelSelect').waitFor(),
  },
  steps: {
    options: { steps: true },
    message: 'work',
    retry: tryAgain,
    works: ({ slot }) => slot('stepsToggle').waitFor(),
  },
  plan: { message: 'work', retry: tryAgain, works: ({ page }) => page.getByText('Brew the tea').waitFor() },
  output: {
    message: 'work',
    act: ({ slot }) => slot('toolHeader').click(),
    retry: tryAgain,
    works: ({ slot }) => slot('toolValues').waitFor(),
  },
  card: {
    message: 'cite [1]',
    async works({ slot }) {
      await slot('citation').click();
      await slot('citationCard').waitFor();
    },
  },
  'message-actions': {
    options: { messageActions: true },
    retry: tryAgain,
    works: ({ button }) => button('Regenerate').waitFor(),
  },
  'thread-list': {
    options: { history: true },
    async works({ button, slot }) {
      await button('History').click();
      await slot('threadButton').waitFor();
      await button('Back to the conversation').click();
    },
  },
  'detect-encoding': {
    options: { attachments: true },
    act: ({ page }) =>
      page
        .locator('input[type=file]')
        .setInputFiles({ name: 'a.csv', mimeType: 'text/csv', buffer: Buffer.from('Köln', 'latin1') }),
    retry: ({ button }) => button('Upload a.csv again').click(),
    works: ({ page }) => page.getByText(/was read like this.*Köln/).waitFor(),
  },
  'export-reply': {
    options: { history: true },
    act: exportMarkdown,
    works: (tab) => Promise.all([tab.page.waitForEvent('download'), exportMarkdown(tab)]),
  },
  highlighter: highlighting,
  javascript: highlighting,
  // The JSON Schema validator.
  esm: {
    message: 'component product',
    retry: tryAgain,
    works: (tab) => tab.page.getByText('Buy tea').waitFor(),
  },
};

/** The files without which there is no chat, and whether the page or the frame asks for each. */
const MAIN_FILES = [
  { file: 'files/app-', isFramed: false, server: 'page' },
  { file: 'files/frame-', isFramed: true, server: 'page' },
  { file: 'files/app-', isFramed: true, server: 'frame' },
  { file: 'frame.js', isFramed: true, server: 'frame' },
];

/** Has `site` delay or fail `file` until `release` is called. */
function withhold(site, file, fault) {
  const path = `/confab/${file}`;
  let resume, onAsked;
  const resumed = new Promise((resolve) => (resume = resolve));
  const asked = new Promise((resolve) => (onAsked = resolve));
  site.files[path] = (code) => {
    onAsked();
    return fault === 'delayed' ? resumed.then(() => code) : new Response(null, { status: 503 });
  };
  return { asked, release: () => (delete site.files[path], resume()) };
}

const visitHost = () => visit(SCRIPT, { ignore: /status of 503/ });

const init = (page, options, message?) =>
  page.evaluate(
    ([given, text]) => {
      window.failures = [];
      window.chat = Confab.init({
        endpoint: '/api/chat',
        storageKey: 'test',
        sendInterval: 0,
        ...given,
        ...(!given.frameUrl && {
          components: [
            {
              name: 'product',
              description: '',
              schema: { type: 'object' },
              render: (node, { item }) => void (node.textContent = `Buy ${item}`),
            },
          ],
        }),
      });
      chat.on('error', ({ message }) => failures.push(message));
      chat.open();
      if (text) void chat.send(text);
    },
    [options, message],
  );

/** Waits for a second tab to show the messages `texts`, which it has only from storage. */
async function isStored({ page }, options, texts) {
  const other = await page.context().newPage();
  await other.goto(page.url());
  await init(other, options);
  const { slot } = chatIn(options.frameUrl ? other.frameLocator('iframe') : other);
  await expect.poll(() => slot('userBubble').allTextContents()).toEqual(texts);
}

test('these tests cover every file, with one locale and one grammar for all', () => {
  const names = readdirSync(join(shipped, 'files')).flatMap(
    (file) => /^(.+)-\w{8}\.js$/.exec(file)?.[1] ?? [],
  );
  // `dist` is the converter for Valibot schemas, which test/unit/page covers.
  const covered = new Set([
    'app',
    'frame',
    'dist',
    ...Object.keys(FEATURES),
    ...LOCALES,
    ...Object.keys(GRAMMARS),
  ]);
  // These are in math-and-diagrams.test.ts.
  const others = names.filter((name) => !/^mermaid|katex$/.test(name));
  expect(others.sort()).toEqual([...covered].sort());
});

describe.each(['delayed', 'failed'])('when it is %s', (fault) => {
  const hasFailed = fault === 'failed';

  test.each(Object.keys(FEATURES))('%s leaves the chat usable and loses nothing', async (name) => {
    const { options = {}, message, act, retry, works } = FEATURES[name];
    const tab = await visitHost();
    const { asked, release } = withhold(tab.site, `files/${name}-`, fault);
    await init(tab.page, options);
    if (message) await tab.say(message);
    if (!act) await asked;
    await tab.say('hello');
    await sees(tab, 'Re hello');
    await act?.(tab);
    await asked;
    await tab.slot('input').fill('Half a thought');
    const errors = hasFailed ? [expect.stringMatching(`Could not load .*/files/${name}-`)] : [];
    await expect.poll(() => errorsOn(tab.page)).toEqual(errors);

    // A new message may have started a try of its own, which the release would let through.
    if (hasFailed && retry === tryAgain) await canTryAgain(tab);
    release();
    if (hasFailed) await retry?.(tab);
    await works(tab);
    expect(await tab.slot('input').inputValue()).toBe('Half a thought');
    expect(await errorsOn(tab.page)).toEqual(errors);
    await isStored(tab, options, [message ?? [], 'hello'].flat());
  });

  test.each(MAIN_FILES)(
    '$file on the $server’s server keeps what was sent',
    async ({ file, isFramed, server }) => {
      const host = await visitHost();
      const provider = await serveEmbedSite({
        '/confab/frame.html': (page) => page.replace('content=""', `content="${host.site.url}"`),
      });
      const options = isFramed ? { frameUrl: `${provider.url}/confab/frame.html` } : {};
      const { asked, release } = withhold(server === 'page' ? host.site : provider, file, fault);
      await init(host.page, options, 'Kept');
      await asked;
      const errors = hasFailed ? [expect.stringMatching(/Could not load|did not answer/)] : [];
      await expect.poll(() => errorsOn(host.page)).toEqual(errors);

      release();
      if (hasFailed) await pressLauncher(host);
      const { say, shows } = chatIn(isFramed ? host.page.frameLocator('iframe') : host.page);
      await shows('Kept', 'Re Kept');
      await say('hello');
      await shows('Kept', 'Re Kept', 'hello', 'Re hello');
      expect(await errorsOn(host.page)).toEqual(errors);
      await isStored(host, options, ['Kept', 'hello']);
    },
  );
});
