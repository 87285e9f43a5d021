import { createChat } from 'confab-ui/core';
import { localStorageStore } from 'confab-ui/threads';
import { expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { openTab, stubBrowser } from './support';

const idOf = (chat) => chat.getState().threadId;

test('a thread’s id is a UUID, on a page with no randomUUID too', () => {
  vi.stubGlobal('crypto', { getRandomValues: crypto.getRandomValues.bind(crypto) });
  onTestFinished(() => void vi.unstubAllGlobals());
  const chat = createChat();
  const ids = Array.from({ length: 200 }, () => (chat.clear(), idOf(chat)));
  expect(ids.filter((id) => !z.uuidv4().safeParse(id).success)).toEqual([]);
  expect(new Set(ids).size).toBe(200);
});

test('the host names the first thread and each new one', () => {
  let count = 0;
  const chat = createChat({ initialThreadId: 'first', createThreadId: () => `t-${++count}` });
  expect(idOf(chat)).toBe('first');
  chat.clear();
  expect(idOf(chat)).toBe('t-1');
  chat.reset();
  expect(idOf(chat)).toBe('t-2');
  expect(() => createChat({ initialThreadId: 7 })).toThrow(/must be a string/);
});

test.each([
  ['repeats itself', () => 'first'],
  ['is async', async () => 'late'],
  ['throws', () => JSON.parse('{')],
])('a createThreadId that %s is reported, and the thread is still new', (_, createThreadId) => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const chat = createChat({ initialThreadId: 'first', createThreadId });
  chat.clear();
  expect(z.uuidv4().safeParse(idOf(chat)).success).toBe(true);
  expect(logged).toHaveBeenCalledWith(expect.stringContaining('createThreadId'));
});

test('a named thread opens with its own messages and draft, in place of the last one', async () => {
  stubBrowser();
  const storage = { storageKey: 'tickets', threadStore: localStorageStore() };
  const visit = async (initialThreadId, act) => {
    const tab = await openTab(storage, { initialThreadId });
    await act(tab);
    await tab.threads.flush();
    tab.threads.dispose();
  };
  await visit('a', async ({ exchange, chat }) => {
    expect((await exchange('About A', 'A.')).options.threadId).toBe('a');
    chat.setDraft('More on A');
  });
  await visit('b', ({ contents, chat }) => {
    expect([contents(), chat.getState().draft]).toEqual([[], '']);
    chat.setDraft('First on B');
  });
  await visit('a', ({ contents, chat, onError }) => {
    expect([contents(), chat.getState().draft]).toEqual([['About A', 'A.'], 'More on A']);
    expect(onError).not.toHaveBeenCalled();
  });
  await visit('b', ({ chat }) => expect(chat.getState().draft).toBe('First on B'));
});
