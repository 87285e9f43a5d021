import { live } from 'confab-ui/testing';
import { editMessage } from 'confab-ui/threads';
import { expect, onTestFinished, test, vi } from 'vitest';
import { nextTask, startChat } from '../../support/chat';

const [ada, bo] = [{ name: 'Ada', human: true }, { name: 'Bo' }];

function start() {
  const desk = live();
  const world = startChat({ sendMessage: desk, recipient: 'person' });
  onTestFinished(world.chat.connect());
  const notify = async (...events) => (events.forEach(desk.notify), nextTask());
  return { ...world, desk, notify };
}

test('typing ends with the author’s message, a stop, ten seconds, a drop and a reset', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const { chat, desk, notify } = start();
  const typing = () => chat.getState().typing;
  const bothType = () => notify({ type: 'typing', author: ada }, { type: 'typing', author: bo });

  await bothType();
  const both = typing();
  vi.advanceTimersByTime(9_000);
  await notify({ type: 'typing', author: ada });
  expect([both, typing() === both]).toEqual([[ada, bo], true]);
  vi.advanceTimersByTime(1_000);
  expect(typing()).toEqual([ada]);

  for (const [end, left] of [
    [() => desk.push({ content: 'Hello', author: ada }), [bo]],
    [() => desk.notify({ type: 'typing', author: bo, isTyping: false }), [ada]],
    [() => desk.notify({ type: 'typing', isTyping: false }), []],
    [() => ['disconnected', 'connected'].forEach(desk.setConnection), []],
    [chat.reset, []],
  ]) {
    await bothType();
    end();
    await nextTask();
    expect(typing()).toEqual(left);
  }
});

test('marks never go backwards, may come early, and a read mark covers its own branch', async () => {
  const { chat, notify } = start();
  const mark = (messageId, receipt) => ({ type: 'receipt', messageId, receipt });
  const marks = () => chat.getState().messages.map(({ receipt }) => receipt);
  await notify(mark('c', 'delivered'));
  for (const id of 'abcd') await chat.send({ id, content: id });
  expect(marks()).toEqual([undefined, undefined, 'delivered', undefined]);
  await notify(mark('b', 'read'), mark('b', 'delivered'), mark('a', 'delivered'));
  expect(marks()).toEqual(['read', 'read', 'delivered', undefined]);
  await editMessage(chat, 'c', 'Edited');
  await notify(mark('d', 'read'));
  expect(marks()).toEqual(['read', 'read', undefined]);
  expect(chat.getState().alternatives.map(({ message }) => message.receipt)).toEqual(['read', 'read']);
});

test('an update changes a message in place and is no news, while a repeated push is still dropped', async () => {
  const { chat, desk, notify, onMessage } = start();
  const file = { type: 'file', name: 'map.png' };
  const update = (messageId, changes) => ({ type: 'update', messageId, changes });
  await notify(update('late', { content: 'Early' }), update('unknown', { content: 'Nothing' }));
  desk.push({ id: 'first', content: 'Monday', parts: [file], author: ada });
  desk.push({ id: 'late', content: 'Late' });
  await notify(
    update('first', { content: 'Tuesday', id: 'x', role: 'user' }),
    update('first', { lang: 'en' }),
  );
  desk.push({ id: 'first', content: 'Repeated' });
  await nextTask();
  const { messages, unread } = chat.getState();
  expect(messages).toMatchObject([
    { id: 'first', role: 'assistant', content: 'Tuesday', parts: [{ text: 'Tuesday' }, file], lang: 'en' },
    { id: 'late', content: 'Early', updatedAt: expect.any(Number) },
  ]);
  expect([unread, onMessage.mock.calls.length]).toEqual([2, 2]);

  await notify(update('first', { content: 'Tuesday' }));
  expect(chat.getState().messages).toBe(messages);
  await notify(update('first', { parts: [{ type: 'text', text: 'Friday' }] }));
  expect(chat.getState().messages[0].content).toBe('Friday');
});

test('a metadata chunk sets a reply’s language and author, and a bad one costs nothing else', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const { exchange, last } = startChat();
  const bad = { type: 'metadata', lang: 'not a tag', author: 'Bo', metadata: { kept: true } };
  await exchange('Hi', { type: 'metadata', lang: 'pt-BR', author: ada }, bad, 'Olá');
  expect(last()).toMatchObject({ lang: 'pt-BR', author: ada, metadata: { kept: true } });
  expect(warn.mock.calls.join()).toMatch(/`lang`.*`author`/s);
});
