import { describe, expect, test } from 'vitest';
import { nextTask } from '../../support/chat';
import { browserForEachTest, openSimulatedTab } from './simulated-tab';

const browser = browserForEachTest();
const waiting = (tab) => tab.chat.getState().queue.map(({ content }) => content);
const hold = (tab) => tab.chat.getState().queueHold;
const asked = (tab) =>
  tab.backend.calls.map(({ messages }) => messages.findLast(({ role }) => role === 'user').content);

async function openTab(options) {
  const tab = openSimulatedTab(browser, { whileBusy: 'queue', ...options });
  await browser.settle();
  return tab;
}

/** A tab with a reply under way, and `inputs` in its queue. */
async function openBusyTab(inputs = ['Second', 'Third'], options?) {
  const tab = await openTab(options);
  if (options?.consent) tab.chat.grantConsent();
  void tab.chat.send('First');
  await browser.settle();
  for (const input of inputs) void tab.chat.send(input);
  await browser.settle();
  return tab;
}

async function finish(tab, ...chunks) {
  tab.backend.calls.at(-1).push('Done', ...chunks);
  tab.backend.calls.at(-1).end();
  await browser.settle();
}

async function reload(tab, changes?, how?) {
  const next = await tab.reload(changes, how);
  await browser.settle();
  return next;
}

describe('a reload', () => {
  test('holds the queue, with its files, metadata, options and unfinished edit', async () => {
    const first = await openBusyTab([], { turnOptions: { model: 'deep', since: new Date(0) } });
    const file = { name: 'Scan.png', url: `data:image/png;base64,${'A'.repeat(3_000_000)}` };
    void first.chat.send({ content: 'Second', files: [file], metadata: { page: 3 } }, { tone: 'dry' });
    void first.chat.send('Third');
    await browser.settle();
    for (const text of ['Third', 'Third, chan'])
      first.chat.setQueueItemDraft(first.chat.getState().queue[1].id, text);

    const since = new Date(1);
    const tab = await reload(first, { turnOptions: { model: 'fast', since } });
    expect([hold(tab), asked(tab), tab.contents()]).toEqual(['interrupted', [], ['First', '']]);
    tab.chat.resumeQueue();
    await browser.settle();
    const [{ messages, options }] = tab.backend.calls;
    expect(messages.at(-1)).toMatchObject({ parts: [file, { text: 'Second' }], metadata: { page: 3 } });
    expect(options.options).toEqual({ model: 'deep', tone: 'dry', since });
    expect(tab.chat.getState().queue).toMatchObject([{ content: 'Third', editDraft: 'Third, chan' }]);
  });

  test('keeps a message whose options JSON cannot hold', async () => {
    const first = await openBusyTab([]);
    const loop = {};
    void first.chat.send('Second', Object.assign(loop, { loop }));
    expect(waiting(await reload(first))).toEqual(['Second']);
  });

  test.each([true, false])(
    'as a message goes neither loses nor repeats it (the write lands: %s)',
    async (writesLand) => {
      const first = await openBusyTab();
      first.backend.calls[0].end();
      await nextTask();
      expect(asked(first)).toEqual(['First', 'Second']);
      const tab = await reload(first, {}, { writesLand });
      expect([tab.contents(), waiting(tab), asked(tab)]).toEqual([
        ['First', '', 'Second', ''],
        ['Third'],
        [],
      ]);
    },
  );

  test('after a crash that lost a send lets Resume send the message', async () => {
    const first = await openBusyTab();
    first.backend.calls[0].end();
    await nextTask();
    const tab = await reload(first, {}, { crashes: true });
    expect(waiting(tab)).toEqual(['Second', 'Third']);
    tab.chat.resumeQueue();
    await browser.settle();
    expect([asked(tab), waiting(tab)]).toEqual([['Second'], ['Third']]);
  });

  test('of a reply that waits for approval lets the queue go on after the answer', async () => {
    const first = await openBusyTab(['Second']);
    await finish(
      first,
      { type: 'tool-call', id: 'c1', name: 'pay', input: {} },
      { type: 'tool-approval', id: 'c1' },
    );
    const tab = await reload(first);
    expect([tab.status(), hold(tab)]).toEqual(['paused', undefined]);
    tab.chat.approveTool('c1');
    await browser.settle();
    await finish(tab);
    expect(asked(tab)).toEqual(['First', 'Second']);
  });

  test('of a reply that the backend resumes lets the queue go on', async () => {
    const resume = async function* () {
      yield 'Resumed';
    };
    const tab = await reload(await openBusyTab(['Second'], { extras: { resume } }));
    expect(tab.contents()).toEqual(['First', 'Resumed', 'Second', '']);
  });
});

describe('two tabs', () => {
  test('show one queue, and the tab that writes the reply sends from it', async () => {
    const writer = await openBusyTab([]);
    const other = await openTab();
    writer.backend.calls[0].push('Some');
    await browser.settle();
    void other.chat.send('Second');
    await browser.settle();
    expect([waiting(writer), waiting(other), hold(other)]).toEqual([['Second'], ['Second'], undefined]);
    await finish(writer);
    expect([asked(writer), asked(other), waiting(other)]).toEqual([['First', 'Second'], [], []]);
  });

  test('that both resume send each message once', async () => {
    const one = await openBusyTab();
    one.chat.stop();
    await browser.settle();
    const two = await openTab();
    one.chat.resumeQueue();
    two.chat.resumeQueue();
    await nextTask();
    await browser.tick();
    await browser.settle();
    expect([asked(one), asked(two), waiting(two)]).toEqual([['First', 'Second'], [], ['Third']]);
  });

  test.each([{ writesLand: true, crashes: true }, { writesLand: false }])(
    'do not repeat a message that one sent as it closed, and Resume shows it (%o)',
    async (how) => {
      const one = await openBusyTab();
      one.chat.stop();
      await browser.settle();
      const two = await openTab();
      one.chat.resumeQueue();
      await nextTask();
      await one.page.close(how);
      two.chat.resumeQueue();
      await browser.settle();
      expect([asked(two), two.contents()[2], waiting(two)]).toEqual([[], 'Second', ['Third']]);
    },
  );

  test('wait for an edit in either', async () => {
    const writer = await openBusyTab(['Second']);
    const other = await openTab();
    const [{ id }] = other.chat.getState().queue;
    other.chat.setQueueItemDraft(id, 'Second');
    await browser.settle();
    await finish(writer);
    other.chat.editQueueItem(id, 'Changed');
    await browser.settle();
    expect(asked(writer)).toEqual(['First', 'Changed']);
  });

  test.each([
    ['edit', ['Changed'], (chat, id) => chat.editQueueItem(id, 'Changed')],
    ['removal', [], (chat, id) => chat.removeQueueItem(id)],
  ])('keep the sent message when its %s in the other comes too late', async (_, left, act) => {
    const writer = await openBusyTab(['Second']);
    const other = await openTab();
    writer.backend.calls[0].end();
    await nextTask();
    act(other.chat, other.chat.getState().queue[0].id);
    await browser.settle();
    const tab = await reload(other);
    expect([tab.contents(), waiting(tab), waiting(writer)]).toEqual([
      ['First', '', 'Second', ''],
      left,
      left,
    ]);
  });
});

test('an edit outlasts a send of the old text in another tab, even if both close at once', async () => {
  const editor = await openBusyTab(['Second']);
  editor.chat.stop();
  await browser.settle();
  const sender = await openTab();
  editor.chat.editQueueItem(editor.chat.getState().queue[0].id, 'Changed');
  sender.chat.resumeQueue();
  await nextTask();
  await editor.page.close();
  const tab = await reload(sender);
  expect([tab.contents(), waiting(tab)]).toEqual([['First', '', 'Second', ''], ['Changed']]);
  tab.chat.resumeQueue();
  await browser.settle();
  expect(asked(tab)).toEqual(['Changed']);
});

test.each(['newThread', 'clear'])('the queue stays with a thread that is left by %s', async (action) => {
  const tab = await openBusyTab();
  const { threadId } = tab.chat.getState();
  (action === 'clear' ? tab.chat : tab.threads)[action]();
  await tab.say('Elsewhere');
  expect([waiting(tab), tab.chat.getState().draft]).toEqual([[], '']);
  void tab.threads.openThread(threadId);
  await browser.settle();
  expect([waiting(tab), hold(tab), asked(tab)]).toEqual([
    ['Second', 'Third'],
    'stopped',
    ['First', 'Elsewhere'],
  ]);
});

test('the queue is deleted with its thread, and Undo brings it back', async () => {
  const tab = await openBusyTab();
  void tab.threads.deleteThread(tab.chat.getState().threadId);
  await browser.settle();
  expect([waiting(tab), browser.everythingStored().includes('Second')]).toEqual([[], false]);
  void tab.threads.undoDelete();
  await browser.settle();
  expect([waiting(tab), asked(tab)]).toEqual([['Second', 'Third'], ['First']]);
});

test('an export leaves the queue out', async () => {
  const tab = await openBusyTab();
  const exported = tab.threads.exportThread(tab.chat.getState().threadId, 'json');
  await browser.settle();
  expect([(await exported).includes('First'), (await exported).includes('Second')]).toEqual([true, false]);
});

test('the next user does not get the queue, and its own user finds it again', async () => {
  const as = (id) => ({ identity: { user: { id } } });
  const tab = await openBusyTab(['Second'], as('ann'));
  tab.chat.setOptions(as('bo'));
  await browser.settle();
  expect(waiting(tab)).toEqual([]);
  tab.chat.setOptions(as('ann'));
  await browser.settle();
  expect([waiting(tab), asked(tab)]).toEqual([['Second'], ['First']]);
});

test('a guest who signs in takes the queue along', async () => {
  const first = await openBusyTab(['Second']);
  const ann = { identity: { user: { id: 'ann' } } };
  first.chat.setOptions(ann);
  await browser.settle();
  expect(waiting(await reload(first, ann))).toEqual(['Second']);
});

test.each(['reset', 'withdrawConsent'])(
  '%s erases the queue and its claims, in both tabs',
  async (action) => {
    const consent = { version: '1' };
    const tab = await openBusyTab(['Second', 'Third'], { consent });
    const other = await openTab({ consent });
    await finish(tab);
    expect([waiting(other), browser.everythingStored()]).toEqual([
      ['Third'],
      expect.stringContaining('claim'),
    ]);
    tab.chat[action]();
    await browser.settle();
    expect([waiting(tab), waiting(other)]).toEqual([[], []]);
    expect(browser.everythingStored(tab.page.session, other.page.session)).not.toMatch(/Second|Third|claim/);
  },
);

test('the queue goes on when every kind of storage fails', async () => {
  const refuse = () => {
    throw new Error('Full');
  };
  Object.getPrototypeOf(browser.local).setItem = refuse;
  const threadStore = { list: refuse, read: refuse, write: refuse, remove: refuse };
  const tab = await openBusyTab(['Second', 'Third'], { threadStore });
  await finish(tab);
  await finish(tab);
  expect(asked(tab)).toEqual(['First', 'Second', 'Third']);
  expect(tab.onError).toHaveBeenCalledWith(expect.objectContaining({ code: 'storage' }));
});
