import { ChatError, defineTool } from 'confab-ui/core';
import { manual, scripted } from 'confab-ui/testing';
import { localStorageStore } from 'confab-ui/threads';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { nextTask } from '../../support/chat';
import { openTab, stubBrowser } from './support';

const stored = (threadStore = localStorageStore()) => ({ storageKey: 'test', threadStore });
const spied = () =>
  Object.fromEntries(Object.entries(localStorageStore()).map(([name, method]) => [name, vi.fn(method)]));

async function withThreads(tab, ...questions) {
  const ids = [];
  for (const question of questions) {
    tab.threads.newThread();
    await tab.exchange(question, `About ${question}`);
    ids.push(tab.chat.getState().threadId);
  }
  return ids;
}

describe('the list', () => {
  test('works in memory, with titles from the first message and no empty threads', async () => {
    const tab = await openTab();
    const [first] = await withThreads(
      tab,
      `  Tea\nfor ${'two '.repeat(30)}`,
      { label: 'Billing', value: 'topic:1' },
      { files: [{ id: '1', name: 'scan.pdf' }] },
    );
    tab.threads.newThread();
    expect(tab.titles().sort()).toEqual(['Billing', `Tea for ${'two '.repeat(12)}two…`, 'scan.pdf']);
    await tab.threads.openThread(first);
    expect(tab.contents()[0]).toContain('Tea');
  });

  test('search finds words in titles and messages, whatever the case, accent or script', async () => {
    const tab = await openTab();
    const [first] = await withThreads(tab, 'Café au lait', '東京の天気');
    tab.threads.renameThread(first, 'Drinks');
    const found = async (query) => (await tab.threads.search(query), tab.titles().sort());
    expect([
      await found('lait CAFE'),
      await found('drink'),
      await found('天気'),
      await found('nothing'),
      await found(' '),
    ]).toEqual([['Drinks'], ['Drinks'], ['東京の天気'], [], ['Drinks', '東京の天気']]);
  });

  test('a deletion is stored at once, and undo brings back the thread and its name', async () => {
    const { local } = stubBrowser();
    const tab = await openTab(stored());
    const [id] = await withThreads(tab, 'Secret');
    tab.threads.renameThread(id, 'Named');
    await tab.threads.deleteThread(id);
    expect([tab.titles(), tab.contents(), JSON.stringify(local).includes('Secret')]).toEqual([[], [], false]);
    await tab.threads.undoDelete();
    const later = await tab.reload();
    expect([later.titles(), later.contents()]).toEqual([['Named'], ['Secret', 'About Secret']]);
  });

  test('a store with pages is read a page at a time', async () => {
    const thread = (id) => ({ version: 1, id, title: id, updatedAt: Number(id) });
    const list = async ({ cursor }) =>
      cursor ? { threads: [thread('1')] } : { threads: [thread('2')], cursor: 'next' };
    const tab = await openTab({ threadStore: { list } });
    expect([tab.titles(), tab.threads.getState().hasMore]).toEqual([['2'], true]);
    await tab.threads.loadMore();
    expect([tab.titles(), tab.threads.getState().hasMore]).toEqual([['2', '1'], false]);
  });

  test('a thread exports as Markdown with typed text kept literal, and as JSON with every branch', async () => {
    const tab = await openTab();
    tab.chat.addNote('Hidden');
    await tab.exchange('# Is *this* bold?', 'Old');
    const again = tab.chat.retry();
    const call = await tab.backend.nextCall();
    call.push('**No**', { type: 'source', title: 'Guide', url: 'https://example.com' });
    call.end();
    await again;
    const { threadId } = tab.chat.getState();
    const typed = '\\# Is \\*this\\* bold?';
    expect(await tab.threads.exportThread(threadId, 'markdown')).toBe(
      `# ${typed}\n\n## You\n\n${typed}\n\n## Assistant\n\n**No**\n\n- [Guide](<https://example.com>)\n`,
    );
    expect(JSON.parse(await tab.threads.exportThread(threadId, 'json')).messages).toHaveLength(4);
  });
});

describe('switching', () => {
  test('in mid-reply never mixes two threads, and each keeps its draft', async () => {
    const tab = await openTab();
    const [first, second] = await withThreads(tab, 'One', 'Two');
    tab.chat.send('More');
    const call = await tab.backend.nextCall();
    call.push('Half');
    tab.chat.setDraft('For two');
    await nextTask();
    await tab.threads.openThread(first);
    call.push(' late');
    await nextTask();
    expect([tab.contents(), tab.chat.getState().draft]).toEqual([['One', 'About One'], '']);
    await tab.threads.openThread(second);
    expect([tab.transcript().at(-1), tab.chat.getState().draft]).toEqual([
      'assistant stopped: Half',
      'For two',
    ]);
  });

  test('the last thread asked for wins, and an approval is still there on return', async () => {
    const run = vi.fn();
    const tab = await openTab({}, { tools: [defineTool({ name: 'pay', description: '', run })] });
    const [first, second] = await withThreads(tab, 'One', 'Two');
    await tab.exchange('Pay', { type: 'tool-call', id: '1', name: 'pay', input: {} });
    await Promise.all([tab.threads.openThread(first), tab.threads.openThread(second)]);
    expect(tab.contents()[0]).toBe('Two');
    await tab.threads.openThread(first);
    tab.chat.approveTool('1');
    await tab.threads.openThread(second);
    expect([tab.status(), run.mock.calls.length]).toEqual(['paused', 0]);
    tab.chat.approveTool('1');
    await expect.poll(() => run).toHaveBeenCalledOnce();
  });

  test.each(['newThread', 'clear'])('%s leaves an approval waiting in its thread', async (action) => {
    const run = vi.fn();
    const tab = await openTab({}, { tools: [defineTool({ name: 'pay', description: '', run })] });
    await tab.exchange('Pay', { type: 'tool-call', id: '1', name: 'pay', input: {} });
    const { threadId } = tab.chat.getState();
    ({ ...tab.chat, ...tab.threads })[action]();
    expect([tab.status(), tab.contents()]).toEqual(['idle', []]);
    await tab.threads.openThread(threadId);
    expect(tab.status()).toBe('paused');
    tab.chat.approveTool('1');
    await expect.poll(() => run).toHaveBeenCalledOnce();
  });
});

describe('across page loads', () => {
  test('the thread, the draft and the open panel come back', async () => {
    stubBrowser();
    const tab = await openTab(stored());
    const [first] = await withThreads(tab, 'One', 'Two');
    await tab.threads.openThread(first);
    tab.chat.setDraft('Half a thought');
    tab.chat.open();
    const later = await tab.reload();
    expect(later.chat.getState()).toMatchObject({ threadId: first, draft: 'Half a thought', isOpen: true });
    later.threads.newThread();
    later.chat.setDraft('A new one');
    expect((await later.reload()).chat.getState()).toMatchObject({ messages: [], draft: 'A new one' });
  });

  test('initial messages alone make no thread', async () => {
    stubBrowser();
    const tab = await openTab(stored(), { initialMessages: [{ role: 'user', content: 'Example' }] });
    expect((await tab.reload()).titles()).toEqual([]);
  });

  test('with 1,000 threads, opening reads the index and the current one, and writes nothing', async () => {
    stubBrowser();
    const store = spied();
    const tab = await openTab(stored(store));
    await withThreads(tab, ...Array.from({ length: 1000 }, (_, index) => `Question ${index}`));
    await tab.threads.flush();
    Object.values(store).forEach((method) => method.mockClear());
    const reads = vi.spyOn(Object.getPrototypeOf(localStorage), 'getItem');
    const later = await tab.reload();
    expect([later.titles().length, later.contents()[0]]).toEqual([1000, 'Question 999']);
    expect([store.list, store.read, store.write].map(({ mock }) => mock.calls.length)).toEqual([1, 1, 0]);
    expect(reads.mock.calls.filter(([key]) => key.includes('"message"'))).toHaveLength(2);
  });

  test('a reply is saved as it streams: alone, and less often as it grows', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
    onTestFinished(() => void vi.useRealTimers());
    stubBrowser();
    const store = spied();
    const tab = await openTab(stored(store));
    tab.chat.send('Hi');
    const call = await tab.backend.nextCall();
    async function savesIn(seconds, text) {
      await nextTask();
      store.write.mockClear();
      for (let frame = 0; frame < seconds * 50; frame++) {
        call.push(text);
        await vi.advanceTimersByTimeAsync(20);
      }
      return store.write.mock.calls.map(([{ messages }]) => messages.length);
    }
    await savesIn(1, 'word ');
    expect((await savesIn(2, 'word ')).join()).toMatch(/^1,1,1(,1)?$/);
    call.push('x'.repeat(100_000));
    await savesIn(1, 'word ');
    expect(await savesIn(2, 'word ')).toEqual([1]);
  });

  test('a backend that can resume carries a reply on; with nothing to replay it stays interrupted', async () => {
    stubBrowser();
    const replays = manual();
    const sendMessage = Object.assign(manual(), { resume: replays });
    const tab = await openTab(stored(), { sendMessage });
    tab.chat.send('Hi');
    (await sendMessage.nextCall()).push('Half');
    await expect.poll(tab.contents).toEqual(['Hi', 'Half']);

    const second = await tab.reload();
    (await replays.nextCall()).end();
    await nextTask();
    expect(second.transcript().at(-1)).toBe('assistant interrupted: Half');

    const third = await second.reload();
    const replay = await replays.nextCall();
    replay.push('Half', ' and whole');
    replay.end();
    await expect.poll(third.transcript).toEqual(['user complete: Hi', 'assistant complete: Half and whole']);
    expect([
      replay.messages.length,
      sendMessage.calls.length,
      (await third.reload()).chat.getState().alternatives,
    ]).toEqual([1, 1, []]);
  });
});

test('a reply that was stored as cut off is resumed too', async () => {
  stubBrowser();
  const sendMessage = Object.assign(scripted([['Half', new ChatError('Unloading', { code: 'cut-off' })]]), {
    resume: scripted(['Whole']),
  });
  const tab = await openTab(stored(), { sendMessage });
  await tab.chat.send('Hi');
  await expect
    .poll((await tab.reload()).transcript)
    .toEqual(['user complete: Hi', 'assistant complete: Whole']);
});

describe('for each user apart', () => {
  const as = (id) => ({ identity: { user: id && { id } } });

  test('another user sees nothing of the last, who finds it all again', async () => {
    stubBrowser();
    const tab = await openTab(stored(), as('first'));
    await tab.exchange('Private', 'Reply');
    tab.chat.setDraft('Private draft');
    for (const id of ['second', null]) {
      tab.chat.setOptions(as(id));
      expect(tab.titles()).toEqual([]);
      await nextTask();
      expect(JSON.stringify([tab.chat.getState(), tab.threads.getState()])).not.toContain('Private');
    }
    tab.chat.setOptions(as('first'));
    await nextTask();
    expect([tab.contents(), tab.chat.getState().draft]).toEqual([['Private', 'Reply'], 'Private draft']);
  });

  test('signing in takes along the conversation in hand, but not one left by an earlier visitor', async () => {
    stubBrowser();
    const earlier = await openTab(stored());
    await earlier.exchange('Left behind');
    const tab = await earlier.reload();
    tab.chat.setOptions(as('first'));
    await nextTask();
    expect([tab.titles(), tab.contents()]).toEqual([[], []]);

    const next = await tab.reload(as(null));
    await withThreads(next, 'Mine');
    next.chat.setOptions(as('second'));
    const signedIn = await next.reload(as('second'));
    expect([signedIn.contents()[0], (await signedIn.reload(as(null))).titles()]).toEqual([
      'Mine',
      ['Left behind'],
    ]);
  });

  test('nothing is touched before consent, and withdrawing erases it in every tab', async () => {
    const { local, deliver } = stubBrowser();
    const store = spied();
    const consent = { version: '1' };
    const tab = await openTab(stored(store), { consent });
    tab.chat.setDraft('Early');
    tab.chat.open();
    await nextTask();
    expect([Object.keys(local), Object.keys(sessionStorage), store.list.mock.calls]).toEqual([[], [], []]);

    tab.chat.grantConsent();
    await tab.exchange('Private', 'Reply');
    const other = await openTab(stored(), { consent });
    expect(other.contents()).toHaveLength(2);
    tab.chat.withdrawConsent();
    await deliver();
    expect([Object.keys(local), Object.keys(sessionStorage), other.contents(), other.titles()]).toEqual([
      [],
      [],
      [],
      [],
    ]);
  });

  test('reset erases, in every tab, and the chat goes on', async () => {
    const { deliver } = stubBrowser();
    const [tab, other] = [await openTab(stored()), await openTab(stored())];
    await tab.exchange('Private');
    await deliver();
    tab.chat.reset();
    await deliver();
    await other.exchange('After');
    expect((await other.reload()).titles()).toEqual(['After']);
  });
});

describe('two tabs', () => {
  async function twoTabs(options) {
    const browser = stubBrowser();
    const left = await openTab(stored(), options);
    await left.exchange('Start', 'Reply');
    await nextTask();
    return { ...browser, left, right: await openTab(stored(), options) };
  }

  test('stay in step through a reply, a rename and a deletion', async () => {
    const { left, right, deliver } = await twoTabs();
    const { threadId } = left.chat.getState();
    await left.exchange('More', 'Answer');
    left.threads.renameThread(threadId, 'Named');
    await deliver();
    expect([right.transcript(), right.titles()]).toEqual([left.transcript(), ['Named']]);
    await right.threads.deleteThread(threadId);
    await deliver();
    expect([left.contents(), left.titles()]).toEqual([[], []]);
  });

  test('that write at once make two branches', async () => {
    const { left, right, deliver } = await twoTabs();
    await Promise.all([left.exchange('Left', 'L'), right.exchange('Right', 'R')]);
    await deliver();
    const { messages, alternatives } = (await left.reload()).chat.getState();
    expect(
      [...messages, ...alternatives.map(({ message }) => message)].map(({ content }) => content).sort(),
    ).toEqual(['L', 'Left', 'R', 'Reply', 'Right', 'Start']);
  });

  test('that write at once each keep their own branch in view, whichever ends first', async () => {
    const { left, right, deliver } = await twoTabs();
    void left.chat.send('Left');
    void right.chat.send('Right');
    const calls = [await left.backend.nextCall(), await right.backend.nextCall()];
    await deliver();
    for (const call of calls) {
      call.push('Done');
      call.end();
      await nextTask();
      await deliver();
    }
    expect([left.contents().slice(2), right.contents().slice(2)]).toEqual([
      ['Left', 'Done'],
      ['Right', 'Done'],
    ]);
  });

  test('answer one approval once', async () => {
    const run = vi.fn();
    const { left, right, deliver } = await twoTabs({
      tools: [defineTool({ name: 'pay', description: '', run })],
    });
    await left.exchange('Pay', { type: 'tool-call', id: '1', name: 'pay', input: {} });
    await deliver();
    right.chat.approveTool('1');
    await right.backend.nextCall();
    await deliver();
    left.chat.approveTool('1');
    await nextTask();
    expect([run.mock.calls.length, left.last().parts[0].state]).toEqual([1, 'done']);
  });
});
