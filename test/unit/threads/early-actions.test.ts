// Actions that come while a thread is still being read.
import { createChat } from 'confab-ui/core';
import { manual } from 'confab-ui/testing';
import { describe, expect, test, vi } from 'vitest';
import { nextTask } from '../../support/chat';
import { openSimulatedTab, browserForEachTest } from './simulated-tab';

const browser = browserForEachTest();
const sent = (call) => call.messages.map(({ content }) => content);

/** A tab that has just been reloaded, and has yet to get its thread back. */
async function restoring(options?) {
  const first = openSimulatedTab(browser, options);
  const threadId = await first.say('Old');
  return { tab: await first.reload(), threadId };
}

describe('while the last thread is restored', () => {
  test('a message shows as queued, and then continues that thread', async () => {
    const { tab, threadId } = await restoring();
    void tab.chat.send('Early');
    await nextTask();
    expect([tab.transcript(), tab.backend.calls]).toEqual([['user queued: Early'], []]);
    await browser.settle();
    const [call] = tab.backend.calls;
    expect([sent(call), call.options.threadId, tab.titles()]).toEqual([
      ['Old', 'Re Old', 'Early'],
      threadId,
      ['Old'],
    ]);
  });

  test('a waiting message is the draft after a reload', async () => {
    const { tab } = await restoring();
    void tab.chat.send('Early');
    tab.chat.setDraft('More');
    const later = await tab.reload();
    await browser.settle();
    expect([later.contents(), later.chat.getState().draft]).toEqual([['Old', 'Re Old'], 'Early\n\nMore']);
  });

  test('clear starts a new thread at once, and keeps the old one', async () => {
    const { tab } = await restoring();
    tab.chat.clear();
    expect(tab.phase()).toBe('ready');
    await browser.settle();
    expect([tab.contents(), tab.titles()]).toEqual([[], ['Old']]);
  });

  test('actions run in the order that they came in', async () => {
    const { tab, threadId } = await restoring();
    void tab.chat.send('For the old one');
    tab.chat.clear();
    tab.chat.addNote('Note');
    await tab.say('For a new one');
    expect(sent(tab.backend.calls.at(-1))).toEqual(['Note', 'For a new one']);
    void tab.threads.openThread(threadId);
    await browser.settle();
    expect(tab.contents().filter(Boolean)).toEqual(['Old', 'Re Old', 'For the old one']);
  });

  test('setMessages does not overwrite the stored thread', async () => {
    const { tab } = await restoring();
    tab.chat.setMessages([{ role: 'user', content: 'Given' }]);
    await browser.settle();
    expect([tab.contents(), tab.titles().sort()]).toEqual([['Given'], ['Given', 'Old']]);
  });

  test('one failed read is tried again', async () => {
    const { tab } = await restoring();
    await nextTask();
    await browser.fail(browser.requests('read')[0]);
    await browser.settle();
    expect([tab.contents(), tab.onError.mock.calls]).toEqual([['Old', 'Re Old'], []]);
  });

  test('a read that never ends is reported, and the next visit tries the same thread', async () => {
    const { tab } = await restoring();
    await nextTask();
    await browser.tick(Infinity);
    expect([tab.phase(), tab.onError.mock.calls[0][0].message]).toEqual([
      'ready',
      expect.stringContaining('30 seconds'),
    ]);
    const later = await tab.reload();
    await browser.settle();
    expect(later.contents()).toEqual(['Old', 'Re Old']);
  });
});

test('a message sent before the form is filled in continues that visitor’s thread', async () => {
  const visitor = { name: 'Visitor', email: 'visitor@example.com' };
  const first = openSimulatedTab(browser, { identity: true });
  await first.chat.submitIdentity(visitor);
  await first.say('Old');
  const tab = await first.reload();
  void tab.chat.send('Early');
  await tab.chat.submitIdentity(visitor);
  await browser.settle();
  expect([tab.backend.calls.map(sent), tab.chat.getState().draft]).toEqual([
    [['Old', 'Re Old', 'Early']],
    '',
  ]);
});

test('a message that a gate has held is not dropped by a new thread during the restore', async () => {
  const first = openSimulatedTab(browser, { consent: { version: '1' } });
  first.chat.grantConsent();
  await first.say('Old');
  const tab = await first.reload({ consent: { version: '2' } });
  void tab.chat.send('Held');
  tab.chat.grantConsent();
  tab.threads.newThread();
  await browser.settle();
  expect(tab.contents()).toEqual([]);
  void tab.threads.openThread(first.chat.getState().threadId);
  await browser.settle();
  expect(tab.contents().slice(0, 3)).toEqual(['Old', 'Re Old', 'Held']);
});

describe('while another thread is read', () => {
  async function switching() {
    const tab = openSimulatedTab(browser);
    const first = await tab.say('One');
    tab.threads.newThread();
    const second = await tab.say('Two');
    void tab.threads.openThread(first);
    return { tab, first, second };
  }

  test('a message and a draft go to that thread', async () => {
    const { tab } = await switching();
    void tab.chat.send('For one');
    tab.chat.setDraft('Also for one');
    await browser.settle();
    expect([sent(tab.backend.calls.at(-1)), tab.chat.getState().draft]).toEqual([
      ['One', 'Re One', 'For one'],
      'Also for one',
    ]);
  });

  test('a message is not shown under those of the thread that is being left', async () => {
    const { tab } = await switching();
    expect(tab.contents()).toEqual(['Two', 'Re Two']);
    void tab.chat.send('For one');
    expect(tab.transcript()).toEqual(['user queued: For one']);
  });

  test('if storage is detached first, a message goes back to the draft', async () => {
    const { tab } = await switching();
    void tab.chat.send('For one');
    tab.threads.dispose();
    await browser.settle();
    expect([tab.contents(), tab.chat.getState().draft]).toEqual([['Two', 'Re Two'], 'For one']);
  });

  test('if it cannot be read, a message starts a new thread and does not join the one that is shown', async () => {
    const { tab } = await switching();
    void tab.chat.send('For one');
    await nextTask();
    await browser.tick(Infinity);
    expect(sent(tab.backend.calls.at(-1))).toEqual(['For one']);
  });
});

describe('paging belongs to its thread', () => {
  test('a page that arrives after setMessages is dropped, and the new conversation asks for its own', async () => {
    const pages = [];
    const chat = createChat({ loadEarlier: () => new Promise((resolve) => pages.push(resolve)) });
    const loading = [chat.loadEarlier()];
    chat.setMessages([{ role: 'user', content: 'New' }]);
    loading.push(chat.loadEarlier());
    ['Stale', 'Earlier'].forEach((content, index) => pages[index]([{ role: 'user', content }]));
    await Promise.all(loading);
    expect(chat.getState().messages.map(({ content }) => content)).toEqual(['Earlier', 'New']);
  });

  test('a thread that is opened after a new one may have earlier messages', async () => {
    const tab = openSimulatedTab(browser, { loadEarlier: async () => [] });
    const threadId = await tab.say('One');
    tab.threads.newThread();
    expect(tab.chat.getState().hasEarlier).toBe(false);
    void tab.threads.openThread(threadId);
    await browser.settle();
    expect(tab.chat.getState().hasEarlier).toBe(true);
  });
});

describe('calls to the backend', () => {
  test.each([
    ['a new chat', async (options) => openSimulatedTab(browser, options)],
    ['a restoring one', async (options) => (await restoring()).tab.reload(options)],
  ])('startSession and then dispose opens no connection in %s', async (_, open) => {
    const connect = vi.fn(async function* () {});
    const tab = await open({ extras: { live: true, connect } });
    void tab.chat.startSession();
    tab.chat.dispose();
    await browser.settle();
    expect(connect).not.toHaveBeenCalled();
  });

  test.each([[undefined], [{ version: '1' }]])(
    'updateContact and then send go in order, with consent %j',
    async (consent) => {
      const order = [];
      const backend = manual();
      const sendMessage = Object.assign((...args) => (order.push('send'), backend(...args)), {
        updateContact: async () => void order.push('contact'),
      });
      const { chat } = openSimulatedTab(browser, { sendMessage, consent });
      void chat.updateContact({ name: 'New' });
      void chat.send('Hi');
      chat.grantConsent();
      await browser.settle();
      expect(order).toEqual(['contact', 'send']);
    },
  );
});

test('a tab that opened on another tab’s thread returns to it after a reload, though that tab has moved on', async () => {
  const first = openSimulatedTab(browser);
  await first.say('Old');
  const second = openSimulatedTab(browser);
  await browser.settle();
  first.threads.newThread();
  const reloaded = await second.reload();
  await browser.settle();
  expect(reloaded.contents()).toEqual(['Old', 'Re Old']);
});
