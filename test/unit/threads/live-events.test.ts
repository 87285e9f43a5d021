// Typing, marks, updates and messages to a person, across threads, tabs and reloads.
import { expect, test } from 'vitest';
import { nextTask } from '../../support/chat';
import { browserForEachTest, openSimulatedTab, pushServer } from './simulated-tab';

const browser = browserForEachTest();
const shown = (tab) =>
  tab.chat.getState().messages.map(({ content, status, receipt }) => `${content} ${receipt ?? status}`);

async function reloaded(tab, changes?) {
  const later = await tab.reload(changes);
  await browser.settle();
  return later;
}

async function open(tab, threadId) {
  void tab.threads.openThread(threadId);
  await browser.settle();
}

test.each([true, false])('events reach a thread that is not open, quietly (named: %s)', async (isNamed) => {
  const server = pushServer();
  const tab = openSimulatedTab(browser, { server });
  const first = await tab.say('One');
  const messageId = tab.chat.getState().messages[0].id;
  server.push('Monday');
  await browser.settle();
  tab.threads.newThread();
  await tab.say('Two');
  const { threads } = tab.threads.getState();
  const threadId = isNamed ? first : undefined;
  server.notify({ type: 'receipt', threadId, messageId, receipt: 'read' });
  server.notify({ type: 'update', threadId, messageId: 'Monday', changes: { content: 'Tuesday' } });
  server.notify({ type: 'update', threadId: 'unknown', messageId: 'unknown', changes: { content: 'No' } });
  await browser.settle();
  expect(tab.threads.getState().threads).toEqual(threads);

  const later = await reloaded(tab, { server: undefined });
  await open(later, first);
  expect(shown(later)).toEqual(['One read', 'Re One complete', 'Tuesday complete']);
});

test('typing and a handover belong to their thread, and an update may overtake its push', async () => {
  const server = pushServer();
  const tab = openSimulatedTab(browser, { server });
  const threadId = await tab.say('One');
  tab.threads.newThread();
  server.notify({ type: 'update', threadId, messageId: 'Monday', changes: { content: 'Tuesday' } });
  await browser.settle();
  server.push('Monday', { threadId });
  server.notify({ type: 'handover', threadId, recipient: 'person' });
  await browser.settle();
  server.notify({ type: 'typing', threadId, author: { name: 'Typist' } });
  await nextTask();
  expect(tab.chat.getState()).toMatchObject({ typing: [], recipient: 'assistant' });
  expect(browser.everythingStored()).toContain('Tuesday');
  // No time passes, or the typing would run out.
  void tab.threads.openThread(threadId);
  await nextTask();
  await Promise.all(browser.requests().map(browser.answer));
  expect(tab.chat.getState()).toMatchObject({ typing: [{ name: 'Typist' }], recipient: 'person' });
  expect(browser.everythingStored()).not.toContain('Typist');
});

test('a tab that has lost its connection follows the other, and undoes nothing', async () => {
  const [server, otherServer] = [pushServer(), pushServer()];
  const tab = openSimulatedTab(browser, { server });
  const threadId = await tab.say('One');
  const other = openSimulatedTab(browser, { server: otherServer });
  await open(other, threadId);
  const [question, reply] = tab.chat.getState().messages;
  function revise(from, receipt, content) {
    from.notify({ type: 'receipt', messageId: question.id, receipt });
    from.notify({ type: 'update', messageId: reply.id, changes: { content } });
  }
  for (const from of [server, otherServer]) revise(from, 'delivered', 'Second');
  await browser.settle();
  revise(server, 'read', 'Third');
  await browser.settle();
  const expected = ['One read', 'Third complete'];
  expect([shown(tab), shown(other), shown(await reloaded(other))]).toEqual([expected, expected, expected]);
});

test('messages to a person go on when their thread is left, and it keeps how each ended', async () => {
  const tab = openSimulatedTab(browser, { recipient: 'person' });
  await browser.settle();
  const { threadId } = tab.chat.getState();
  for (const text of ['Arrives', 'Fails', 'Slow']) void tab.chat.send(text);
  tab.threads.newThread();
  await browser.settle();
  const [arrives, fails] = tab.backend.calls;
  arrives.push('We are closed');
  arrives.end();
  fails.fail(new Error('Down'));
  await browser.settle();
  expect([shown(tab), arrives.options.threadId]).toEqual([[], threadId]);
  await open(tab, threadId);
  expect(shown(tab)).toEqual(['Arrives complete', 'Fails error', 'Slow sending', 'We are closed complete']);

  const later = await reloaded(tab);
  expect([shown(later)[2], later.backend.calls]).toEqual(['Slow interrupted', []]);
  void later.chat.retry();
  await browser.settle();
  expect(later.backend.calls.map(({ messages }) => messages.at(-1).content)).toEqual(['Fails', 'Slow']);
});

test('an export keeps the marks and the language, and a person’s text as typed', async () => {
  const author = { name: 'Ada', human: true };
  const initialMessages = [
    { role: 'user', content: 'Salut', receipt: 'read' },
    { role: 'assistant', content: '2 * 3 * 4', lang: 'fr', author },
  ];
  const tab = openSimulatedTab(browser, { initialMessages });
  const threadId = await tab.say('Merci');
  const exports = Promise.all(
    ['json', 'markdown'].map((format) => tab.threads.exportThread(threadId, format)),
  );
  await browser.settle();
  const [json, markdown] = await exports;
  expect(JSON.parse(json).messages.map(({ message }) => message)).toEqual(
    expect.arrayContaining(initialMessages.map((message) => expect.objectContaining(message))),
  );
  expect(markdown).toContain('2 \\* 3 \\* 4');
});
