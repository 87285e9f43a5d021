import { describe, expect, test } from 'vitest';
import { nextTask } from '../../support/chat';
import { openSimulatedTab, browserForEachTest } from './simulated-tab';

const browser = browserForEachTest();

async function reloaded(tab, how?) {
  const later = await tab.reload({}, how);
  await browser.settle();
  return later;
}

test('a save does not wait for a search, and a stale search is cancelled', async () => {
  const tab = openSimulatedTab(browser);
  await tab.say('One');
  for (const query of ['o', 'on', 'one']) void tab.threads.search(query);
  void tab.chat.send('Two');
  await nextTask();
  expect(browser.requests('list').map(({ args }) => args[1].signal.aborted)).toEqual([true, true, false]);
  await browser.answer(browser.requests('write')[0]);
  expect((await reloaded(tab, { crashes: true })).contents()).toContain('Two');
});

test('a failed write is tried again with no further change, and reported once', async () => {
  const tab = openSimulatedTab(browser);
  await tab.say('One');
  tab.chat.addNote('Note');
  await nextTask();
  for (let tries = 0; tries < 3; tries++) {
    await browser.fail(browser.requests('write')[0]);
    await browser.tick();
  }
  await browser.settle();
  expect([tab.onError.mock.calls.length, (await reloaded(tab, { crashes: true })).contents().at(-1)]).toEqual(
    [1, 'Note'],
  );
});

test('a list that fails at first is asked for again', async () => {
  const first = openSimulatedTab(browser);
  await first.say('One');
  const tab = await first.reload();
  await nextTask();
  await browser.fail(browser.requests('list')[0]);
  await browser.settle();
  expect(tab.titles()).toEqual(['One']);
});

describe('what the store had not confirmed when the page closed', () => {
  const journals = () => Object.keys(browser.local).filter((key) => key.includes('"unsaved"'));

  async function closedTooSoon() {
    const tab = openSimulatedTab(browser);
    const threadId = await tab.say('One');
    const other = openSimulatedTab(browser);
    await browser.settle();
    void tab.chat.send('Unsaved');
    await nextTask();
    await tab.page.close();
    expect(journals()).toHaveLength(1);
    return { other, threadId };
  }

  test('is stored on the next visit, beside what another tab has added since', async () => {
    const { other } = await closedTooSoon();
    await other.say('Since');
    const { messages, alternatives } = (await reloaded(other)).chat.getState();
    const contents = [...messages, ...alternatives.map(({ message }) => message)].map(
      ({ content }) => content,
    );
    expect([contents, journals()]).toEqual([expect.arrayContaining(['Unsaved', 'Since', 'Re Since']), []]);
  });

  test('does not bring back a thread that has been deleted since', async () => {
    const { other, threadId } = await closedTooSoon();
    void other.threads.deleteThread(threadId);
    await browser.settle();
    expect([(await reloaded(other)).titles(), journals()]).toEqual([[], []]);
  });
});

test('the draft of a closed tab stays with its thread when another tab types', async () => {
  const [closing, other] = [openSimulatedTab(browser), openSimulatedTab(browser)];
  const threadId = await closing.say('One');
  await other.say('Two');
  closing.chat.setDraft('For one');
  await closing.page.close();
  other.chat.setDraft('For two');
  const fresh = openSimulatedTab(browser);
  expect(fresh.chat.getState().draft).toBe('For two');
  void fresh.threads.openThread(threadId);
  await browser.settle();
  expect(fresh.chat.getState().draft).toBe('For one');
});

test('a push and a reply that two tabs have stored as each other’s parent open in the order they were made', async () => {
  const record = (id, parentId, createdAt) => ({
    version: 1,
    parentId,
    message: {
      id,
      role: parentId ? 'assistant' : 'user',
      content: id,
      parts: [],
      status: 'complete',
      createdAt,
    },
  });
  const read = async (id) => ({
    thread: { version: 1, id, title: '', updatedAt: 1, headId: 'push' },
    messages: [record('push', 'reply', 3), record('reply', 'push', 2), record('question', null, 1)],
  });
  const tab = openSimulatedTab(browser, { threadStore: { ...browser.store, read } });
  await tab.threads.openThread('any');
  expect(tab.contents()).toEqual(['question', 'reply', 'push']);
});
