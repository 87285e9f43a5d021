// What a server sends outside a turn: pushes, a session's messages and a resumed reply.
import { manual } from 'confab-ui/testing';
import { describe, expect, test } from 'vitest';
import { nextTask } from '../../support/chat';
import { openSimulatedTab, pushServer, browserForEachTest } from './simulated-tab';

const browser = browserForEachTest();
const unread = (tab) => tab.threads.getState().threads.flatMap(({ title, unread }) => (unread ? title : []));

async function reloaded(tab, ...args) {
  const later = await tab.reload(...args);
  await browser.settle();
  return later;
}

describe('a push', () => {
  test('that came while the tab was closed is asked for with the stored thread’s id, and stored once', async () => {
    const server = pushServer();
    const tab = openSimulatedTab(browser, { server });
    const threadId = await tab.say('Help');
    server.push('Seen');
    await browser.settle();
    server.drop();
    server.push('Missed');

    const second = await reloaded(tab);
    expect(server.hellos().slice(1)).toMatchObject([{ threadId, lastPushId: 'Seen' }]);
    const all = ['Help', 'Re Help', 'Seen', 'Missed'];
    expect([second.contents(), (await reloaded(second, { server: undefined })).contents()]).toEqual([
      all,
      all,
    ]);
  });

  test('for another thread is filed there, and unread until that is opened', async () => {
    const server = pushServer();
    const tab = openSimulatedTab(browser, { server });
    const threadId = await tab.say('One');
    tab.threads.newThread();
    await tab.say('Two');
    tab.onMessage.mockClear();
    server.push('First', { threadId });
    server.push('Second', { threadId });
    await browser.settle();
    expect([tab.contents(), unread(tab), tab.onMessage.mock.calls.length]).toEqual([
      ['Two', 'Re Two'],
      ['One'],
      2,
    ]);

    const later = await reloaded(tab);
    expect(unread(later)).toEqual(['One']);
    void later.threads.openThread(threadId);
    await browser.settle();
    expect([later.contents().slice(2), unread(await reloaded(later))]).toEqual([['First', 'Second'], []]);
  });

  test('that was read, and is sent again after a reload, does not join the open thread', async () => {
    const server = pushServer();
    const tab = openSimulatedTab(browser, { server });
    await tab.say('One');
    server.push('Read');
    await browser.settle();
    tab.threads.newThread();
    const later = await reloaded(tab);
    server.push('Read');
    await browser.settle();
    expect([later.contents(), later.titles(), unread(later)]).toEqual([[], ['One'], []]);
  });

  test('with no thread goes to that of the tab which was used last, whichever hears it first', async () => {
    const server = pushServer();
    const tabs = [openSimulatedTab(browser, { server }), openSimulatedTab(browser, { server })];
    for (const [index, tab] of tabs.entries()) await tab.say(`Tab ${index}`);
    for (const index of [0, 1]) {
      tabs[index].chat.setDraft('Typing');
      server.push(`For ${index}`);
      await browser.settle();
    }
    expect(tabs.map((tab) => tab.contents().slice(2))).toEqual([['For 0'], ['For 1']]);
  });

  test.each([
    { knowsOfReply: true, hearsFirst: true },
    { knowsOfReply: true, hearsFirst: false },
    { knowsOfReply: false, hearsFirst: true },
    { knowsOfReply: false, hearsFirst: false },
  ])('during a reply leaves a second tab on the same branch: %o', async ({ knowsOfReply, hearsFirst }) => {
    const server = pushServer();
    const writer = openSimulatedTab(browser, { server });
    await writer.say('Help');
    const other = openSimulatedTab(browser, { server });
    // The server pushes to the oldest connection first.
    if (hearsFirst) writer.chat.reconnect();
    await browser.settle();
    void writer.chat.send('More');
    await (knowsOfReply ? browser.settle() : nextTask());
    server.push('Pushed');
    await browser.settle();
    writer.backend.calls.at(-1).push('Re More');
    writer.backend.calls.at(-1).end();
    await browser.settle();

    const all = ['Help', 'Re Help', 'More', 'Pushed', 'Re More'];
    expect([writer.contents(), other.contents()]).toEqual([all, all]);
    expect((await reloaded(other)).contents()).toEqual(all);
  });

  test('that follows a deletion comes last once that is undone, and the draft is back too', async () => {
    const server = pushServer();
    const tab = openSimulatedTab(browser, { server });
    const threadId = await tab.say('Help');
    tab.chat.setDraft('A draft');
    for (const step of [
      () => tab.threads.deleteThread(threadId),
      () => server.push('Since', { threadId }),
      tab.threads.undoDelete,
    ]) {
      void step();
      await browser.settle();
    }
    expect([tab.contents(), tab.titles(), tab.chat.getState().draft]).toEqual([
      ['Help', 'Re Help', 'Since'],
      ['Help'],
      'A draft',
    ]);
  });

  test('is stored even if the user has written nothing', async () => {
    const server = pushServer();
    const tab = openSimulatedTab(browser, { server });
    server.push('Welcome');
    await browser.settle();
    expect((await reloaded(tab)).contents()).toEqual(['Welcome']);
  });

  test('is asked for again if the page crashes before it is stored', async () => {
    const server = pushServer();
    const tab = openSimulatedTab(browser, { server });
    await tab.say('Help');
    server.push('Unsaved');
    await nextTask();
    expect((await reloaded(tab, {}, { crashes: true })).contents()).toEqual(['Help', 'Re Help', 'Unsaved']);
  });
});

describe('messages that a session resumes', () => {
  async function resumeInto(tab, history) {
    const [question] = history;
    const messages = [
      { id: question.id, role: 'user', content: 'Old' },
      { id: 'from the server', role: 'assistant', content: 'Re Old' },
      { id: 'since', role: 'assistant', content: 'Since', author: { name: 'Desk' } },
    ];
    const { session } = tab.chat.getSendOptions(new AbortController().signal);
    tab.page.run(() => session.report({ messages }));
    await browser.settle();
  }

  test('show once beside the stored ones, with what is new after them', async () => {
    const tab = openSimulatedTab(browser);
    await tab.say('Old');
    const later = await tab.reload();
    await resumeInto(later, tab.chat.getState().messages);
    await resumeInto(later, tab.chat.getState().messages);
    expect((await reloaded(later)).contents()).toEqual(['Old', 'Re Old', 'Since']);
  });

  test('are not copied into a new thread', async () => {
    const tab = openSimulatedTab(browser);
    await tab.say('Old');
    const { messages } = tab.chat.getState();
    tab.threads.newThread();
    const later = await reloaded(tab);
    await later.say('New');
    await resumeInto(later, messages);
    expect(later.contents()).toEqual(['New', 'Re New']);
  });

  test('come back on a device that has none stored', async () => {
    const tab = openSimulatedTab(browser);
    await resumeInto(tab, [{ id: 'question' }]);
    expect(tab.contents()).toEqual(['Old', 'Re Old', 'Since']);
  });
});

test('resuming a reply leaves an agent’s messages before and after it where they are', async () => {
  const [server, resume] = [pushServer(), manual()];
  const tab = openSimulatedTab(browser, { server, extras: { resume } });
  void tab.chat.send('Help');
  await browser.settle();
  tab.backend.calls[0].push('Half');
  server.push('Before');
  await browser.settle();
  server.drop();
  server.push('After');

  const later = await reloaded(tab);
  resume.calls[0].push('Half and whole');
  resume.calls[0].end();
  await browser.settle();
  expect([later.contents(), later.chat.getState().alternatives, later.status()]).toEqual([
    ['Help', 'Before', 'Half and whole', 'After'],
    [],
    'idle',
  ]);
});

test('a reply is not resumed in a chat that is disposed before the replay begins', async () => {
  const resume = manual();
  const tab = openSimulatedTab(browser, { extras: { resume } });
  void tab.chat.send('Help');
  await browser.settle();
  const later = await reloaded(tab);
  later.chat.dispose();
  resume.calls[0].push('Late');
  await browser.settle();
  expect([later.last().status, resume.calls[0].options.signal.aborted]).toEqual(['interrupted', true]);
});
