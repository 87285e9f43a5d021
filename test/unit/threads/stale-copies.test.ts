// One tab changes its copy of a message, before it has heard what another tab has stored since.
import { describe, expect, test } from 'vitest';
import { nextTask } from '../../support/chat';
import { browserForEachTest, openSimulatedTab, pushServer } from './simulated-tab';

const browser = browserForEachTest();
const replyOf = (tab) => tab.chat.getState().messages.findLast(({ role }) => role === 'assistant');

async function openTab(options?) {
  const tab = openSimulatedTab(browser, options);
  await browser.settle();
  return tab;
}

/** Storage answers, but no tab hears of another. */
async function store() {
  await nextTask();
  while (browser.requests().length) await browser.answer(browser.requests()[0]);
}

async function write(tab, ...chunks) {
  tab.backend.calls.at(-1).push(...chunks);
  tab.backend.calls.at(-1).end();
  await nextTask();
  await browser.tick(20);
}

/** As `MessageFeedback` does. */
function rate(tab, feedback = 'up') {
  const { messages, alternatives } = tab.chat.getState();
  const rated = messages.map((each) =>
    each === replyOf(tab) ? { ...each, feedback: feedback ?? undefined } : each,
  );
  tab.page.run(() => tab.chat.internals.thread.show({ messages: rated, alternatives }));
}

/** The second tab has yet to hear from the writer, so its copy is empty and `interrupted`. Only it hears the server. */
async function openDuringReply() {
  const server = pushServer();
  const writer = await openTab();
  void writer.chat.send('Question');
  await browser.settle();
  const other = openSimulatedTab(browser, { server });
  await store();
  expect(replyOf(other).status).toBe('interrupted');
  const { threadId } = writer.chat.getState();
  const messageId = replyOf(other).id;
  const update = (changes) => server.notify({ type: 'update', threadId, messageId, changes });
  return { writer, other, update };
}

const SEEN = { metadata: { seen: true } };
const FINISHED = { content: 'Answer', status: 'complete' };

describe.each([
  ['an update', SEEN, ({ update }) => update(SEEN)],
  ['updateMessage', SEEN, ({ other }) => other.chat.updateMessage(replyOf(other).id, SEEN)],
  ['feedback', { feedback: 'up' }, ({ other }) => rate(other)],
  ['new text', { content: 'Changed' }, ({ update }) => update({ content: 'Changed' })],
])('%s for a reply that another tab has finished', (_, change, act) => {
  const expected = { ...FINISHED, ...change };

  test('joins the finished reply, in both tabs and in storage', async () => {
    const world = await openDuringReply();
    await write(world.writer, 'Answer');
    act(world);
    await browser.deliver();
    await browser.answer(browser.requests()[0]);
    await browser.deliver();
    await browser.settle();
    const tabs = [world.writer, world.other, await openTab()];
    expect(tabs.map(replyOf)).toMatchObject([expected, expected, expected]);
  });

  test.each(['stored', 'in the journal'])(
    'keeps the reply if both close, with the change %s',
    async (where) => {
      const world = await openDuringReply();
      await write(world.writer, 'Answer');
      await store();
      await world.writer.page.close();
      act(world);
      await (where === 'stored' ? store() : nextTask());
      await world.other.page.close();
      expect(replyOf(await openTab())).toMatchObject({ ...expected, ...FINISHED });
    },
  );
});

describe.each([
  ['an update', SEEN, ({ update }) => update(SEEN)],
  ['updateMessage', SEEN, ({ other }) => other.chat.updateMessage(replyOf(other).id, SEEN)],
  ['feedback', { feedback: 'up' }, ({ other }) => rate(other)],
])('%s from a tab that then closes, for a reply that is still being written', (_, change, act) => {
  async function changeAndClose() {
    const world = await openDuringReply();
    act(world);
    await store();
    await world.other.page.close();
    return world.writer;
  }

  test.each(['before', 'after'])('is kept if the writer hears of it %s the reply ends', async (when) => {
    const writer = await changeAndClose();
    if (when === 'before') await browser.deliver();
    await write(writer, 'Answer');
    await store();
    await browser.settle();
    const expected = { ...FINISHED, ...change };
    expect([writer, await openTab()].map(replyOf)).toMatchObject([expected, expected]);
  });

  test('is kept if the writer goes on, and closes before the end', async () => {
    const writer = await changeAndClose();
    await browser.deliver();
    writer.backend.calls.at(-1).push('Ans');
    await browser.settle();
    await writer.page.close();
    expect(replyOf(await openTab())).toMatchObject({ content: 'Ans', status: 'interrupted', ...change });
  });
});

test('a thumb that was given during the reply can be taken back by the writer', async () => {
  const { writer, other } = await openDuringReply();
  rate(other);
  await browser.settle();
  await write(writer, 'Answer');
  rate(writer, null);
  await browser.settle();
  expect([writer, other, await openTab()].map((tab) => replyOf(tab).feedback ?? null)).toEqual([
    null,
    null,
    null,
  ]);
});

test('the writer does not go back to an update that another tab heard late', async () => {
  const { writer, other, update } = await openDuringReply();
  update({ metadata: { step: 1 } });
  await store();
  const { id, updatedAt } = replyOf(other);
  await expect.poll(Date.now).toBeGreaterThan(updatedAt);
  writer.chat.updateMessage(id, { metadata: { step: 2 } });
  await browser.deliver();
  expect(replyOf(writer).metadata).toEqual({ step: 2 });
});

test('an update to a thread that is not open keeps a reply that ends as the thread is read', async () => {
  const { writer, other, update } = await openDuringReply();
  other.threads.newThread();
  update(SEEN);
  await nextTask();
  await write(writer, 'Answer');
  await store();
  await Promise.all([other.page.close(), writer.page.close()]);
  expect(browser.everythingStored()).toMatch(/Answer.*seen/);
});

test('Retry on an empty copy leaves the finished reply as a branch', async () => {
  const { writer, other } = await openDuringReply();
  await write(writer, 'Answer');
  void other.chat.retry();
  await store();
  expect((await openTab()).chat.getState().alternatives).toMatchObject([{ message: FINISHED }]);
});

test('Stop on a copy that waits for approval keeps the reply that another tab has finished', async () => {
  const { writer, other } = await openDuringReply();
  await write(
    writer,
    { type: 'tool-call', id: 'c1', name: 'pay', input: {} },
    { type: 'tool-approval', id: 'c1' },
  );
  await browser.settle();
  writer.chat.approveTool('c1');
  await store();
  await write(writer, { type: 'tool-result', id: 'c1', output: 'Paid' }, 'Answer');
  other.chat.stop();
  await browser.settle();
  expect([writer, other, await openTab()].map(replyOf)).toMatchObject([FINISHED, FINISHED, FINISHED]);
});

test('a late receipt undoes neither an edit nor a later receipt', async () => {
  const [server, lateServer] = [pushServer(), pushServer()];
  const first = await openTab({ server });
  await first.say('Question');
  await openTab({ server: lateServer });
  const messageId = first.chat.getState().messages[0].id;
  first.chat.updateMessage(messageId, { content: 'Changed' });
  server.notify({ type: 'receipt', messageId, receipt: 'read' });
  await store();
  await first.page.close();
  lateServer.notify({ type: 'receipt', messageId, receipt: 'delivered' });
  await store();
  expect((await openTab()).chat.getState().messages[0]).toMatchObject({
    content: 'Changed',
    receipt: 'read',
  });
});

test('while the store cannot be read, new messages are stored and a change waits', async () => {
  let isDown = false;
  const read = (...args) => (isDown ? Promise.reject(new Error('Down')) : browser.store.read(...args));
  const tab = await openTab({ threadStore: { ...browser.store, read } });
  await tab.say('One');
  isDown = true;
  rate(tab);
  await tab.say('Two');
  expect(JSON.stringify(browser.disk)).toContain('Re Two');
  isDown = false;
  await browser.tick(30_000);
  await tab.say('Three');
  expect((await openTab()).chat.getState().messages[1].feedback).toBe('up');
});
