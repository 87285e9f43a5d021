import { webSocket } from 'confab-ui/backends';
import { createSocketHandler } from 'confab-ui/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { latch, liveChat, quick, serveSockets } from '../../support/http-socket';

const DEFERRED = { type: 'finish', reason: 'deferred' };
const author = { name: 'Ada', human: true };

async function start(backend, { server: config, client, options } = {}) {
  const handler = createSocketHandler(backend, { authorize: () => ({ id: 'u' }), ...config });
  const server = await serveSockets(handler.accept);
  const live = liveChat(webSocket({ url: server.url, ...quick, ...client }), options);
  live.connect();
  await expect.poll(live.state).toBe('connected');
  return { ...live, handler, server };
}

test('events cross the socket, and those that were missed come before the chat sends', async () => {
  const missed = [];
  async function* backend() {
    yield { type: 'metadata', lang: 'fr', author };
    yield 'Bonjour';
  }
  const { chat, handler, server, last, state } = await start(backend, { server: { missed: () => missed } });
  await chat.send({ id: 'q', content: 'Hello' });
  expect(last()).toMatchObject({ content: 'Bonjour', lang: 'fr', author });
  handler.push('u', { id: 'p', role: 'assistant', content: 'Lundi', lang: 'fr', author });
  handler.notify('u', { type: 'typing', author });
  handler.notify('u', { type: 'receipt', messageId: 'q', receipt: 'delivered' });
  await expect.poll(chat.getState).toMatchObject({
    typing: [author],
    messages: [{ receipt: 'delivered' }, {}, { lang: 'fr', author }],
  });

  missed.push(
    { type: 'update', messageId: 'p', changes: { content: 'Mardi' } },
    { type: 'receipt', messageId: 'q', receipt: 'read' },
    { type: 'handover', recipient: 'person' },
  );
  server.isDown = true;
  server.drop();
  await expect.poll(state).not.toBe('connected');
  const statuses = new Set();
  chat.subscribe(() => statuses.add(chat.getState().status));
  server.isDown = false;
  await chat.send('Still there?');
  expect(chat.getState()).toMatchObject({
    typing: [],
    recipient: 'person',
    messages: [{ receipt: 'read' }, {}, { content: 'Mardi' }, { status: 'complete' }, {}],
  });
  expect([...statuses]).toEqual(['idle']);
});

test('a malformed event is refused by the handler, and skipped by the chat', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const initialMessages = [{ id: 'q', role: 'user', content: 'Hello' }];
  const { chat, handler, server, last, states } = await start(async function* () {}, {
    options: { initialMessages },
  });
  const before = chat.getState();
  for (const event of [
    { type: 'typing', author: { name: {} } },
    { type: 'typing', threadId: 7 },
    { type: 'receipt', messageId: 'q', receipt: 'seen' },
    { type: 'update', messageId: 'q', changes: { content: 7 } },
    { type: 'update', messageId: 'q', changes: { parts: [{ type: 'text', text: {} }] } },
    { type: 'update', messageId: 'q' },
    { type: 'handover', recipient: 'robot' },
    { type: 'constructor' },
  ]) {
    expect(() => handler.notify('u', event)).toThrow(/needs|must be/);
    for (const socket of server.clients) socket.send(JSON.stringify(event));
  }
  handler.push('u', { id: 'p', role: 'assistant', content: 'Kept', lang: 7 });
  await expect.poll(() => last().content).toBe('Kept');
  expect(last()).not.toHaveProperty('lang');
  expect({ ...chat.getState(), messages: [chat.getState().messages[0]], unread: 0 }).toEqual(before);
  expect([warn.mock.calls.length > 0, states]).toEqual([true, ['connecting', 'connected']]);
});

test.each([
  ['person', 12],
  ['assistant', 3],
])('quick messages for the %s each reach a server that defers, in order', async (recipient, count) => {
  const { open, opened } = latch();
  const heard = [];
  async function* backend(messages) {
    await opened;
    heard.push(messages.at(-1).content);
    yield DEFERRED;
  }
  const { chat, server, texts, onError } = await start(backend, { options: { recipient } });
  const written = Array.from({ length: count }, (_, index) => `Message ${index}`);
  const sent = Promise.all(written.map((text) => chat.send(text)));
  await expect.poll(() => server.sent('send').length).toBe(Math.min(count, 6));
  // Those under way are sent again on the new socket, and still run once.
  server.drop();
  open();
  await sent;
  expect([heard, texts(), server.sent('stop'), onError.mock.calls]).toEqual([written, written, [], []]);
});

test.each([true, false])('the server hears that the user is typing only if asked (%s)', async (typing) => {
  const onTyping = vi.fn();
  const { chat } = await start(async function* () {}, { server: { onTyping }, client: { typing } });
  for (const draft of ['H', 'He', 'Hel']) chat.setDraft(draft);
  await chat.send('Hello');
  expect(onTyping.mock.calls).toEqual(typing ? [[{ id: 'u' }, chat.getState().threadId]] : []);
});
