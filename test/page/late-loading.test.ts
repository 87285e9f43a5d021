// Delays and fails each file that a production build fetches late.
import { describe, expect, test } from 'vitest';
import { findLateFiles } from './late-files';
import { buildSite, serveSite } from './site';

const PAGES = ['widget.html', 'list.html'];
const output = await buildSite('late-site', PAGES);
const visit = serveSite(output);

const slot = ({ page }, name) => page.locator(`[data-confab=${name}]`);
const tryAgain = (tab) => tab.button('Try again').click();
const canTryAgain = ({ page }) => page.locator('button:text-is("Try again"):not([aria-busy])').waitFor();
const pressLauncher = (tab) => tab.button('The chat could not be loaded. Try again.').click();
const sees = ({ page }, text) => page.getByRole('log').getByText(text).first().waitFor();
const errorsOf = ({ notes }) => notes.filter((note) => /^(error|crash)/.test(note));

async function say(tab, text) {
  await slot(tab, 'sendButton').waitFor();
  await tab.say(text);
}

async function exportMarkdown({ page, button }) {
  await button('History').click();
  await page.getByRole('button', { name: /^Options for/ }).click();
  await button('Export as Markdown').click();
  await button('Back to the conversation').click();
}

/** A Markdown extra shows its source, and every block is drawn once another has tried again. */
const markdownExtra = (message, source, selector) => ({
  message,
  meanwhile: (tab) => sees(tab, source),
  retry: (tab) => say(tab, message),
  retrySends: true,
  works: (tab, tries) => expect.poll(() => tab.page.locator(selector).count()).toBe(tries),
});
const highlighting = markdownExtra('code', 'const answer = 42;', 'pre:has([data-syntax])');

/**
 * What each late import is for. `props`, sending `message` or `act` asks for it, `meanwhile` is what shows
 * without it, `retry` is how the user tries again, and `works` waits for the result.
 */
const FEATURES = {
  'widget-panel': {
    hidesChat: true,
    // Their files import the panel's, so they have to find the one that a retry has loaded.
    props: { dictation: true, history: true },
    retry: pressLauncher,
    works: (tab) => Promise.all([tab.button('Dictate').waitFor(), slot(tab, 'input').waitFor()]),
  },
  gates: {
    hidesChat: true,
    props: { consent: { version: '1' } },
    retry: pressLauncher,
    async works(tab) {
      await slot(tab, 'consentCheckbox').check();
      await tab.button('Start chat').click();
    },
  },
  'default-row': {
    message: 'first',
    meanwhile: ({ page }) =>
      expect
        .poll(() =>
          page
            .getByRole('log')
            .getByText('You said first')
            .first()
            .evaluate((text) => text.checkVisibility({ opacityProperty: true })),
        )
        .toBe(true),
    retry: tryAgain,
    works: (tab) => slot(tab, 'assistantBubble').first().waitFor(),
  },
  dictation: { props: { dictation: true }, retry: tryAgain, works: (tab) => tab.button('Dictate').waitFor() },
  menus: {
    props: { command: 'find' },
    async meanwhile(tab) {
      await say(tab, '/find tea');
      await expect.poll(() => tab.notes).toContain('ran tea');
    },
    retry: tryAgain,
    works: (tab) => slot(tab, 'commandMenu').waitFor({ state: 'attached' }),
  },
  'model-picker': {
    props: { models: [{ id: 'fast', label: 'Fast' }] },
    retry: tryAgain,
    works: (tab) => slot(tab, 'modelSelect').waitFor(),
  },
  'message-queue': {
    props: { whileBusy: 'queue' },
    retry: tryAgain,
    // An empty queue draws only its live region.
    works: ({ page }) => page.locator('[data-confab=footer] > [aria-live]').waitFor({ state: 'attached' }),
  },
  'message-actions': {
    props: { messageActions: true },
    retry: tryAgain,
    works: (tab) => tab.button('Regenerate').waitFor(),
  },
  quote: {
    props: { quote: true },
    retry: tryAgain,
    works: (tab) => slot(tab, 'quoteButton').first().waitFor({ state: 'attached' }),
  },
  'read-aloud': {
    props: { readAloud: true },
    retry: tryAgain,
    works: (tab) => tab.button('Read aloud').waitFor(),
  },
  card: {
    message: 'cite',
    async works(tab) {
      await slot(tab, 'citation').click();
      await slot(tab, 'citationCard').waitFor();
      await tab.page.keyboard.press('Escape');
    },
  },
  'thread-list': {
    props: { history: true },
    async meanwhile(tab, hasFailed) {
      await tab.button('History').click();
      if (hasFailed) await canTryAgain(tab);
      await tab.button('Back to the conversation').click();
    },
    async works(tab) {
      await tab.button('History').click();
      await slot(tab, 'threadButton').waitFor();
      await tab.button('Back to the conversation').click();
    },
  },
  steps: {
    props: { steps: true, schemas: 'json' },
    message: 'tool',
    async meanwhile(tab, hasFailed) {
      await sees(tab, 'The tool is done.');
      await expect.poll(() => slot(tab, 'toolCard').count()).toBe(hasFailed ? 1 : 0);
    },
    retry: tryAgain,
    works: (tab) => slot(tab, 'stepsToggle').waitFor(),
  },
  plan: { message: 'plan', retry: tryAgain, works: (tab) => sees(tab, 'Brew the tea') },
  output: {
    props: { schemas: 'json' },
    message: 'tool',
    async meanwhile(tab) {
      await sees(tab, 'The tool is done.');
      await slot(tab, 'toolHeader').click();
      await tab.page.getByRole('group', { name: 'Output' }).waitFor();
    },
    retry: tryAgain,
    works: (tab) => slot(tab, 'toolValues').waitFor(),
  },
  'detect-encoding': {
    props: { attachments: true },
    act: ({ page }) =>
      page
        .locator('input[type=file]')
        .setInputFiles({ name: 'a.csv', mimeType: 'text/csv', buffer: Buffer.from('Köln', 'latin1') }),
    async meanwhile(tab, hasFailed) {
      if (hasFailed) await tab.page.getByText(/a\.csv. could not be read/).waitFor();
      expect(await slot(tab, 'sendButton').getAttribute('aria-disabled')).toBe('true');
    },
    holdsReplies: true,
    retry: (tab) => tab.button('Upload a.csv again').click(),
    works: ({ page }) => page.getByText(/was read like this.*Köln/).waitFor(),
  },
  'export-reply': {
    props: { history: true },
    message: 'first',
    async act(tab) {
      await sees(tab, 'You said first');
      await exportMarkdown(tab);
    },
    works: (tab) => Promise.all([tab.page.waitForEvent('download'), exportMarkdown(tab)]),
  },
  highlighter: highlighting,
  'highlight.js': highlighting,
  katex: markdownExtra('formula', 'x^2', '[data-confab=formula]:has(math)'),
  mermaid: markdownExtra('diagram', '"Tea": 1', '[data-confab=diagram]'),
  '@cfworker/json-schema': {
    props: { schemas: 'json' },
    message: 'component',
    meanwhile: async ({ page }) => {
      await page.locator('[data-confab=component][data-state=validating]').waitFor({ state: 'attached' });
      expect(await page.getByText('Buy tea').count()).toBe(0);
    },
    retry: tryAgain,
    works: (tab) => sees(tab, 'Buy tea'),
  },
  '@valibot/to-json-schema': {
    // The backend has to be told of the tools, so the reply waits, or fails.
    holdsReplies: true,
    props: { schemas: 'valibot' },
    message: 'first',
    retry: (tab) => tab.button('Retry').click(),
    works: (tab) => sees(tab, 'You said first'),
  },
};

/** Opens a page whose server delays or fails `file` until `release` is called. */
async function visitWithout(file, fault, props, path = 'widget.html') {
  let release, onAsked;
  let isReleased = false;
  const released = new Promise((resolve) => (release = resolve));
  const asked = new Promise((resolve) => (onAsked = resolve));
  async function intercept({ url }, response) {
    if (isReleased || !url.includes(file)) return false;
    onAsked();
    if (fault === 'delayed') return void (await released);
    return response.writeHead(503).end();
  }
  const tab = await visit({ defaultOpen: true, ...props }, { intercept, path });
  return { ...tab, asked, release: () => ((isReleased = true), release()) };
}

const isStored = ({ page }, text) =>
  expect
    .poll(() =>
      page.evaluate(async () => {
        const done = (request) =>
          new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
        const texts = [];
        for (const { name } of await indexedDB.databases()) {
          const db = await done(indexedDB.open(name));
          for (const store of db.objectStoreNames)
            texts.push(await done(db.transaction(store).objectStore(store).getAll()));
          db.close();
        }
        return JSON.stringify(texts);
      }),
    )
    .toContain(text);

const widgetFiles = findLateFiles(output, 'widget.html').filter(({ target }) => target !== 'default-row');
// The presets draw their own rows, so the default one needs a page of primitives.
const rowFiles = findLateFiles(output, 'list.html').filter(
  ({ file, target }) => target === 'default-row' && !widgetFiles.some((late) => late.file === file),
);
const CASES = [
  ...widgetFiles.map((late) => ({ ...late, path: 'widget.html' })),
  ...rowFiles.map((late) => ({ ...late, path: 'list.html' })),
];

test('the build imports late just what these tests cover', () => {
  const targets = PAGES.flatMap((page) => findLateFiles(output, page)).map(({ target }) => target);
  expect([...new Set(targets)].sort()).toEqual(Object.keys(FEATURES).sort());
});

describe.each(['delayed', 'failed'])('when it is %s', (fault) => {
  test.each(CASES)('$name, for $target, leaves the chat usable and loses nothing', async (late) => {
    const feature = FEATURES[late.target];
    const hasFailed = fault === 'failed';
    const errors = hasFailed ? [expect.stringMatching(/^error Could not load .+\. Check the network/)] : [];
    const tab = await visitWithout(late.file, fault, feature.props, late.path);
    async function chat() {
      await say(tab, 'hello');
      await sees(tab, 'You said hello');
    }

    if (feature.message) await say(tab, feature.message);
    await feature.act?.(tab);
    await tab.asked;
    await expect.poll(() => errorsOf(tab)).toEqual(errors);
    await feature.meanwhile?.(tab, hasFailed);
    const canChat = !feature.hidesChat && !feature.holdsReplies;
    if (canChat) await chat();
    if (feature.hidesChat)
      await tab.page.locator(`[data-state=${hasFailed ? 'failed' : 'loading'}]`).waitFor();
    else await tab.input.fill('Half a thought');

    // A new message may have started a try of its own, which the release would let through.
    if (hasFailed && feature.retry === tryAgain) await canTryAgain(tab);
    tab.release();
    const sendsAgain = hasFailed && feature.retrySends;
    if (!feature.hidesChat) expect(await tab.input.inputValue()).toBe('Half a thought');
    if (hasFailed) await feature.retry?.(tab);
    await feature.works(tab, sendsAgain ? 2 : 1);
    if (!feature.hidesChat && !sendsAgain) expect(await tab.input.inputValue()).toBe('Half a thought');
    expect(await tab.button('Try again').count()).toBe(0);
    if (!canChat) await chat();

    await isStored(tab, 'You said hello');
    await tab.input.fill('Another thought');
    await tab.page.reload();
    await sees(tab, 'You said hello');
    const sent = [feature.message, 'hello', sendsAgain && feature.message].filter(Boolean);
    await expect.poll(() => tab.texts('[data-confab=userBubble]')).toEqual(sent);
    await expect.poll(() => tab.input.inputValue()).toBe('Another thought');
    expect(errorsOf(tab)).toEqual(errors);
  });
});

const fileFor = (target) => CASES.find((late) => late.target === target).file;

test('without the validator a tool call fails and never runs, and the next call works', async () => {
  const tab = await visitWithout(fileFor('@cfworker/json-schema'), 'failed', { schemas: 'json' });
  await say(tab, 'tool');
  await sees(tab, 'The tool is failed.');
  await isStored(tab, 'Could not load the JSON Schema validator');
  expect(tab.notes).not.toContain('ran order');
  expect(errorsOf(tab)).toEqual([expect.stringContaining('the JSON Schema validator')]);

  tab.release();
  await say(tab, 'tool');
  await sees(tab, 'The tool is done.');
  expect(tab.notes.filter((note) => note === 'ran order')).toHaveLength(1);
});

test('a tool call waits for a slow validator', async () => {
  const tab = await visitWithout(fileFor('@cfworker/json-schema'), 'delayed', { schemas: 'json' });
  await say(tab, 'tool');
  await tab.asked;
  await slot(tab, 'toolCard').waitFor();
  expect(tab.notes).toEqual([]);
  tab.release();
  await sees(tab, 'The tool is done.');
  expect(tab.notes).toEqual(['ran order']);
});

test('a form that comes back after a reload without the validator can be tried again', async () => {
  const file = fileFor('@cfworker/json-schema');
  let isDown = false;
  const intercept = ({ url }, response) => isDown && url.includes(file) && response.writeHead(503).end();
  const tab = await visit({ defaultOpen: true, schemas: 'json' }, { intercept, path: 'widget.html' });
  await say(tab, 'form');
  await isStored(tab, 'awaiting-input');
  isDown = true;
  await tab.page.reload();
  await expect.poll(() => errorsOf(tab)).toEqual([expect.stringContaining('the JSON Schema validator')]);
  isDown = false;
  await tryAgain(tab);
  await sees(tab, 'How much tea?');
});

test('a notice is busy during a try that a new message starts, and can be pressed once that fails', async () => {
  const file = fileFor('steps');
  const refuse = (response) => response.writeHead(503).end();
  let answer = refuse;
  const intercept = ({ url }, response) => url.includes(file) && answer(response);
  const props = { defaultOpen: true, ...FEATURES.steps.props };
  const tab = await visit(props, { intercept, path: 'widget.html' });
  await say(tab, 'tool');
  await FEATURES.steps.meanwhile(tab, true);
  await canTryAgain(tab);

  const held = [];
  answer = (response) => held.push(response);
  await say(tab, 'hello');
  await sees(tab, 'You said hello');
  await expect.poll(() => held.length).toBe(1);
  expect(await tab.button('Try again').getAttribute('aria-busy')).toBe('true');

  answer = refuse;
  held.forEach(refuse);
  await canTryAgain(tab);
  answer = () => false;
  await tryAgain(tab);
  await FEATURES.steps.works(tab);
});

test('a file that Mermaid imports by itself is reported, and the diagram shows its source', async () => {
  const tab = await visitWithout('pieDiagram', 'failed');
  await say(tab, 'diagram');
  await expect
    .poll(() => errorsOf(tab))
    .toEqual([expect.stringContaining('Could not load a part of Mermaid')]);
  await sees(tab, '"Tea": 1');
});

test('views that failed offline load when the browser is back online', async () => {
  const tab = await visit({ defaultOpen: true }, { path: 'widget.html' });
  await tab.input.waitFor();
  await tab.page.context().setOffline(true);
  await say(tab, 'code');
  await say(tab, 'formula');
  await expect.poll(() => errorsOf(tab)).toHaveLength(2);
  await tab.page.context().setOffline(false);
  await FEATURES.highlighter.works(tab, 1);
  await FEATURES.katex.works(tab, 1);
});

test('hovering over a launcher that has failed does not retry, so the press that follows opens the panel', async () => {
  const tab = await visitWithout(fileFor('widget-panel'), 'failed');
  await slot(tab, 'fabNotice').waitFor();
  tab.release();
  const asked = [];
  tab.page.on('request', (request) => asked.push(request.url()));
  await slot(tab, 'fab').hover();
  await slot(tab, 'fab').focus();
  // A retry would have asked for its file before this request is answered.
  await tab.page.evaluate(() => fetch(location.href).then((response) => response.text()));
  expect(asked).toEqual([tab.page.url()]);
  await pressLauncher(tab);
  await tab.input.fill('Hello');
});
