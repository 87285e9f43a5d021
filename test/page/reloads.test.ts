import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import version1 from '../fixtures/storage-v1.json';
import { serveSite } from './site';

const visit = serveSite();

/** Every stored value, from both kinds of storage. It creates no database. */
const storedText = (page) =>
  page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const texts = [...Object.values(localStorage), ...Object.values(sessionStorage)];
    for (const { name } of await indexedDB.databases()) {
      const db = await done(indexedDB.open(name));
      texts.push(...(await done(db.transaction('records').objectStore('records').getAll())));
      db.close();
    }
    return texts.join('\n');
  });

const isStored = (page, text) => expect.poll(() => storedText(page)).toContain(text);

describe.each(['IndexedDB', 'localStorage'])('in %s', (kind) => {
  const props = { storageKey: 'test', local: kind === 'localStorage', defaultOpen: true };

  test('a reload keeps the conversation, the draft and whether the panel is open', async () => {
    const { page, say, shows, input, button, notes } = await visit({ ...props, defaultOpen: false });
    await button('Open chat').click();
    await say('hello');
    await isStored(page, 'You said hello');
    await input.fill('Half a thought');
    await page.reload();
    await shows('hello', 'You said hello');
    expect([await input.inputValue(), notes]).toEqual(['Half a thought', ['call user']]);
    expect(await page.evaluate(async () => (await indexedDB.databases()).length)).toBe(
      kind === 'IndexedDB' ? 1 : 0,
    );
  });

  test('an approval is still answerable after a reload, once', async () => {
    const { page, say, shows, button, notes } = await visit(props);
    await say('pay');
    await isStored(page, '"status":"paused"');
    await page.reload();
    await button('Confirm').click();
    await isStored(page, 'The tool is done.');
    await page.reload();
    await shows('pay', 'The tool is done.');
    expect([await button('Confirm').count(), notes]).toEqual([0, ['call user', 'ran pay', 'call assistant']]);
  });

  test('a tool that was running comes back interrupted, and Retry does not run it again', async () => {
    const { page, say, shows, button, notes } = await visit(props);
    await say('hang');
    await isStored(page, '"state":"running"');
    await page.reload();
    await page.locator('[data-confab=toolCard][data-state=interrupted]').waitFor();
    await button('Retry').click();
    await shows('hang', 'The tool is interrupted.');
    expect(notes).toEqual(['call user', 'ran hang', 'call assistant']);
  });

  test('a reply that was streaming comes back with its text, interrupted, with Retry', async () => {
    const { page, say, shows, texts } = await visit(props);
    await say('slowly');
    await isStored(page, 'You said slowly');
    await page.reload();
    await shows('slowly', 'You said slowly');
    expect(await texts('[data-confab=messageStatus]')).toEqual(['InterruptedRetry']);
  });

  test('two tabs stay in step, and each reloads to its own draft', async () => {
    const left = await visit(props);
    await left.say('one');
    await isStored(left.page, 'You said one');
    const right = await left.openTab();
    await right.shows('one', 'You said one');
    await right.say('two');
    await left.shows('one', 'You said one', 'two', 'You said two');
    await left.input.fill('Left');
    await right.input.fill('Right');
    await left.page.reload();
    await left.shows('one', 'You said one', 'two', 'You said two');
    expect(await left.input.inputValue()).toBe('Left');
  });

  test('nothing is stored before consent, and nothing after it is withdrawn', async () => {
    const { page, say, button } = await visit({ ...props, consent: { version: '1' } });
    await page.getByRole('checkbox').check();
    expect([await storedText(page), await page.evaluate(() => indexedDB.databases())]).toEqual(['', []]);
    await button('Start chat').click();
    await say('private');
    await isStored(page, 'You said private');
    await page.reload();
    await button('Withdraw consent').click();
    await button('Withdraw').click();
    await expect.poll(() => storedText(page)).toBe('');
  });
});

/** Puts records in IndexedDB as an earlier or later release would have. */
const seed = (page, records, version) =>
  page.evaluate(
    async ([records, version]) => {
      await new Promise((resolve) => (indexedDB.deleteDatabase('confab').onsuccess = resolve));
      const request = indexedDB.open('confab', version);
      request.onupgradeneeded = () => {
        const store = request.result.createObjectStore('records');
        for (const [key, value] of Object.entries(records)) {
          if (key.endsWith('"view":')) sessionStorage[key] = JSON.stringify(value);
          else store.put(JSON.stringify(value), key);
        }
      };
      await new Promise((resolve) => (request.onsuccess = resolve));
      request.result.close();
    },
    [records, version],
  );

describe('IndexedDB that', () => {
  const props = { storageKey: 'test', defaultOpen: true, history: true };

  test('holds version 1 opens whole, and exports', async () => {
    const { page, shows, button, input } = await visit(props);
    await button('History').waitFor();
    await seed(page, version1, 1);
    await page.reload();
    await shows('Team', 'Second try');
    expect(await input.inputValue()).toBe('A draft');

    await button('History').click();
    await button('Options for Renamed').click();
    const [download] = await Promise.all([page.waitForEvent('download'), button('Export as JSON').click()]);
    expect(download.suggestedFilename()).toBe('Renamed.json');
    expect(JSON.parse(readFileSync(await download.path(), 'utf8')).messages).toEqual(
      Object.values(version1).slice(2),
    );
  });

  test('is of a newer version is left alone and reported, and the chat goes on', async () => {
    const { page, say, shows, button, notes } = await visit(props);
    await button('History').waitFor();
    await seed(page, version1, 2);
    await page.reload();
    await say('hello');
    await shows('hello', 'You said hello');
    await expect.poll(() => notes.join()).toContain('error storage');
    expect(await storedText(page)).toMatch(/^(?![^]*You said hello)[^]*Second try/);
  });
});

test('with all storage blocked, the chat goes on and the host is told', async () => {
  function blockStorage() {
    for (const name of ['localStorage', 'sessionStorage', 'indexedDB']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Access is denied.', 'SecurityError');
        },
      });
    }
  }
  const { say, shows, notes } = await visit(
    { storageKey: 'test', defaultOpen: true },
    { initScript: blockStorage },
  );
  await say('hello');
  await shows('hello', 'You said hello');
  await expect
    .poll(() => notes.filter((note) => note !== 'call user'))
    .toEqual([expect.stringMatching(/^error storage: .*Access is denied/)]);
});

test('what is typed while the panel’s code is on its way is kept', async () => {
  let arrive;
  const arrived = new Promise((resolve) => (arrive = resolve));
  const intercept = async ({ url }) => void (url.includes('widget-panel') && (await arrived));
  const { page, input, button } = await visit({}, { intercept });
  await button('Open chat').waitFor();
  await page.keyboard.press('Control+k');
  await page.keyboard.type('where iz');
  await page.keyboard.press('Backspace');
  arrive();
  await page.locator('textarea:focus').waitFor();
  await page.keyboard.type('s it');
  expect(await input.inputValue()).toBe('where is it');
});

describe('uploads', () => {
  const file = (name, mimeType = 'text/plain') => ({ name, mimeType, buffer: Buffer.from('content') });

  async function uploading(answer) {
    const received = [];
    async function intercept(request, response) {
      if (request.url !== '/upload') return false;
      const body = Buffer.concat(await request.toArray());
      const { name, type } = (await new Response(body, { headers: request.headers }).formData()).get('file');
      received.push({ name, type, response });
      const status = answer(name, received.filter((each) => each.name === name).length);
      if (status) response.writeHead(status).end(JSON.stringify({ id: `id-${received.length}`, name }));
      return true;
    }
    const tab = await visit({ defaultOpen: true, attachments: { upload: '/upload' } }, { intercept });
    return {
      ...tab,
      received,
      pick: (...files) => tab.page.locator('input[type=file]').setInputFiles(files),
    };
  }

  test('one that fails loses neither the text nor the other files, and can be retried', async () => {
    const { page, pick, say, shows, input, button, received } = await uploading((name, tries) =>
      name === 'bad.txt' && tries === 1 ? 500 : 200,
    );
    await pick(file('見積書.PDF', 'application/octet-stream'));
    await page.locator('[data-confab=attachment][data-state=ready]').waitFor();
    await pick(file('bad.txt'));
    await page.getByRole('alert').filter({ hasText: 'bad.txt' }).waitFor();
    await say('look');
    expect([await input.inputValue(), received[0].type]).toEqual(['look', 'application/pdf']);

    await button('Upload bad.txt again').click();
    await page.locator('[data-confab=sendButton]:not([aria-disabled])').click();
    await shows('look', 'You said look [id-1 見積書.PDF] [id-3 bad.txt]');
    expect(await page.locator('[data-confab=attachment]').count()).toBe(0);
  });

  test('one shows its progress, holds the message back, and is cut off when cancelled', async () => {
    const { page, pick, say, shows, button, received } = await uploading(() => undefined);
    await pick(file('slow.txt'));
    await page.locator('[role=progressbar][aria-valuenow="100"]').waitFor();
    await say('wait');
    await shows();
    await button('Cancel the upload of slow.txt').click();
    await expect.poll(() => received[0]?.response.destroyed).toBe(true);
    await button('Send').click();
    await shows('wait', 'You said wait');
  });
});

test('a search in IndexedDB finds threads with and without an index, and no word outlives its message', async () => {
  const { page, shows, say, button, texts } = await visit({
    storageKey: 'test',
    defaultOpen: true,
    history: true,
  });
  await button('History').waitFor();
  await seed(page, version1, 1);
  await page.reload();
  await shows('Team', 'Second try');
  await button('New conversation').click();
  await say('Quokka');
  await shows('Quokka', 'You said Quokka');
  await button('History').click();
  for (const [query, title] of [
    ['SECOND', 'Renamed'],
    ['said uokk', 'Quokka'],
  ]) {
    await page.getByRole('searchbox').fill(query);
    await expect.poll(() => texts('[data-confab=threadButton]')).toEqual([title]);
  }

  const everything = () =>
    page.evaluate(async () => {
      const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const database = await done(indexedDB.open('confab'));
      return String(await done(database.transaction('records').objectStore('records').getAll()));
    });
  expect(await everything()).toContain('quokka');
  await button('Options for Quokka').click();
  await button('Delete').click();
  await expect.poll(everything).not.toMatch(/quokka/i);
});
