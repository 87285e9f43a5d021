import { createChat } from 'confab-ui/core';
import { manual, scripted } from 'confab-ui/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { editMessage } from '../../../src/threads/branches';

const HISTORY = [
  { id: 'q1', role: 'user', content: 'One' },
  { id: 'a1', role: 'assistant', content: 'First' },
  { id: 'q2', role: 'user', content: 'Two' },
  { id: 'a2', role: 'assistant', content: 'Second' },
];

/** `q2` and `a2` end up on a branch that is not shown. */
async function editedChat(id = 'q2') {
  const chat = createChat({ sendMessage: scripted(['Again']), initialMessages: HISTORY });
  await editMessage(chat, id, 'Edited');
  return chat;
}

const branches = (chat) =>
  chat.getState().alternatives.map(({ message, parentId }) => `${parentId}>${message.id}`);
const last = (chat) => chat.getState().messages.at(-1);

describe('updateMessage', () => {
  test('changes a message and its parts, while a reply goes on', async () => {
    const backend = manual();
    const chat = createChat({ sendMessage: backend, initialMessages: HISTORY });
    const sent = chat.send('Three');
    const call = await backend.nextCall();
    call.push('Half');
    chat.updateMessage('q1', { content: 'Uno' });
    expect(chat.getState().messages[0]).toMatchObject({ content: 'Uno', parts: [{ text: 'Uno' }] });
    call.push(' and half');
    call.end();
    await sent;
    expect(last(chat)).toMatchObject({ status: 'complete', content: 'Half and half' });
  });

  test('shows at once on a reply that is being written, and outlasts it', async () => {
    const backend = manual();
    const chat = createChat({ sendMessage: backend });
    const sent = chat.send('Hi');
    const call = await backend.nextCall();
    chat.updateMessage(last(chat).id, { metadata: { liked: true } });
    expect(last(chat).metadata).toEqual({ liked: true });
    chat.updateMessage(last(chat).id, { lang: 'en' });
    call.push('Hello');
    await expect.poll(() => last(chat)).toMatchObject({ content: 'Hello', metadata: { liked: true } });
    call.end();
    await sent;
    expect(last(chat)).toMatchObject({ status: 'complete', lang: 'en', metadata: { liked: true } });
  });

  test('reaches a branch that is not shown', async () => {
    const chat = await editedChat();
    chat.updateMessage('a2', { metadata: { liked: true } });
    expect(branches(chat)).toEqual(['a1>q2', 'q2>a2']);
    expect(chat.getState().alternatives[1].message.metadata).toEqual({ liked: true });
  });

  test('does not put back text that has been changed since', () => {
    const chat = createChat({ initialMessages: HISTORY });
    chat.updateMessage('q1', { content: 'Mine' });
    const [first, ...rest] = chat.getState().messages;
    chat.setMessages([
      { id: 'q1', role: 'user', content: 'Theirs', updatedAt: first.updatedAt + 1 },
      ...rest,
    ]);
    chat.updateMessage('q1', { metadata: { liked: true } });
    expect(chat.getState().messages[0]).toMatchObject({ content: 'Theirs', metadata: { liked: true } });
  });

  test.each([
    ['nope', { content: 'a' }, /no message with the id "nope"/],
    ['q1', { liked: true }, /any of: content, parts.*in metadata/],
    ['q1', 'text', /takes an object/],
    ['q1', { content: 5 }, /`content` in the form/],
  ])('refuses %j, %j', (id, changes, advice) => {
    const chat = createChat({ initialMessages: HISTORY });
    const before = chat.getState().messages;
    expect(() => chat.updateMessage(id, changes)).toThrow(advice);
    expect(chat.getState().messages).toBe(before);
  });
});

describe('setMessages', () => {
  test.each([
    ['all stay', (all) => all, ['a1>q2', 'q2>a2']],
    ['the last reply goes', (all) => all.slice(0, 3), ['a1>q2', 'q2>a2']],
    ['the message before the edit goes', (all) => all.toSpliced(1, 1), ['q1>q2', 'q2>a2']],
    ['all before the edit go', (all) => all.slice(2), ['null>q2', 'q2>a2']],
    ['the edited message goes', (all) => all.slice(0, 2), []],
    ['the old version is shown again', () => HISTORY, []],
    ['all are new', () => [{ role: 'user', content: 'New' }], []],
  ])('keeps the right branches when %s', async (_, change, expected) => {
    const chat = await editedChat();
    chat.setMessages(change(chat.getState().messages));
    expect(branches(chat)).toEqual(expected);
  });

  test('drops the versions of a first message that goes', async () => {
    const chat = await editedChat('q1');
    chat.setMessages([{ role: 'user', content: 'New' }]);
    expect(branches(chat)).toEqual([]);
  });

  test('warns of new content with old parts, and only then', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const chat = createChat({ initialMessages: HISTORY });
    const [first, ...rest] = chat.getState().messages;
    chat.setMessages([{ ...first, metadata: {} }, ...rest]);
    expect(warn).not.toHaveBeenCalled();
    chat.setMessages([{ ...first, content: 'Changed' }, ...rest]);
    expect(warn.mock.calls.join()).toContain('updateMessage(id, { content })');
  });
});

test('an edit under way is forgotten with its user', () => {
  const chat = createChat({ initialMessages: HISTORY });
  chat.setEditDraft('q1', 'Private');
  expect(chat.getState().editDrafts).toEqual({ q1: 'Private' });
  chat.reset();
  expect(chat.getState().editDrafts).toEqual({});
});
