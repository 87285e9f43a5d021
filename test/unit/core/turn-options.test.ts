import { defineTool } from 'confab-ui/core';
import { scripted } from 'confab-ui/testing';
import { editMessage, regenerate } from 'confab-ui/threads';
import { expect, test } from 'vitest';
import { nextTask, startChat } from '../../support/chat';

function start(options, reply = () => 'Answer') {
  const seen = [];
  const sendMessage = scripted((messages, { options }) => (seen.push(options), reply(messages)));
  return { seen, ...startChat({ sendMessage, ...options }) };
}

test('what `send` is given lies over turnOptions, and only plain objects merge', async () => {
  const { chat, seen } = start({ turnOptions: { model: 'fast', tone: 'dry' } });
  await chat.send('One');
  await chat.send({ label: 'Two', value: '2' }, { model: 'deep' });
  await chat.send('Three', ['a list']);
  expect(seen).toEqual([{ model: 'fast', tone: 'dry' }, { model: 'deep', tone: 'dry' }, ['a list']]);
});

test('an edit, a regenerate and a retry keep their own turn’s options, over the current ones', async () => {
  const { chat, seen } = start({ turnOptions: { model: 'fast' } });
  const idAt = (index) => chat.getState().messages[index].id;
  await chat.send('One', { search: true });
  await chat.send('Two', { search: false });
  chat.setOptions({ turnOptions: { model: 'deep' } });
  await chat.retry();
  await regenerate(chat, idAt(1));
  await editMessage(chat, idAt(0), 'Uno');
  await editMessage(chat, idAt(0), 'Eins');
  await editMessage(chat, idAt(0), 'Un', { tone: 'dry' });
  expect(seen.slice(2)).toEqual([
    { model: 'deep', search: false },
    ...Array(3).fill({ model: 'deep', search: true }),
    { model: 'deep', tone: 'dry' },
  ]);
});

test('the rounds after a tool have the options that the reply began with', async () => {
  const run = () => chat.setOptions({ turnOptions: { model: 'deep' } });
  const tools = [defineTool({ name: 'look', description: 'Looks', confirm: false, run })];
  const call = { type: 'tool-call', id: 'c', name: 'look', input: {} };
  const { chat, seen } = start({ tools, turnOptions: { model: 'fast' } }, (messages) =>
    messages.length === 1 ? call : 'Done',
  );
  await chat.send('One', { search: true });
  expect(seen).toEqual(Array(2).fill({ model: 'fast', search: true }));
});

test('a message that waits at a gate keeps its own options, over those in force when it goes', async () => {
  const { chat, seen } = start({ consent: { version: '1' }, turnOptions: { model: 'fast' } });
  void chat.send('One', { search: true });
  chat.setOptions({ turnOptions: { model: 'deep' } });
  chat.grantConsent();
  await nextTask();
  expect(seen).toEqual([{ model: 'deep', search: true }]);
});
