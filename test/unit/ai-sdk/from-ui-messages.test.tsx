import { useChat } from '@ai-sdk/react';
import { Chat, ChatMessage } from 'confab-ui';
import { fromUIMessages, useAiSdkChat } from 'confab-ui/ai-sdk';
import { aiSdk } from 'confab-ui/backends';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { calls, createRoute, says } from '../../support/ai-sdk-route';
import { ask, serveEvents, serveHandler } from '../../support/http';
import { weatherChat } from '../../support/http-chat';

const step = { type: 'step-start' };
const text = (text, more?) => ({ type: 'text', text, ...more });
const question = { id: 'u1', role: 'user', parts: [text('Hi')] };
const reply = (...parts) => ({ id: 'a1', role: 'assistant', parts });
const call = (state, more?) => ({
  type: 'tool-refund',
  toolCallId: 'c1',
  input: { order: 7 },
  state,
  ...more,
});

test('what it converts goes back to a route as it was stored', async () => {
  const signed = { providerMetadata: { test: { signature: 'sig' } } };
  const stored = [
    {
      ...question,
      parts: [
        { type: 'file', url: 'https://example.com/a.png', mediaType: 'image/png', filename: 'a.png' },
        text('Hi'),
      ],
    },
    {
      ...reply(
        step,
        { type: 'reasoning', text: 'Hmm', ...signed },
        call('output-available', { output: 'Done', approval: { id: 'p', approved: true, signature: 's' } }),
        {
          type: 'dynamic-tool',
          toolName: 'find',
          toolCallId: 'c2',
          input: {},
          state: 'output-error',
          errorText: 'No',
          providerExecuted: true,
        },
        step,
        text('It is '),
        text('Blue', signed),
        { type: 'source-document', sourceId: 's', mediaType: 'application/pdf', title: 'Sky' },
        { type: 'data-card', id: 'k', data: { n: 1 } },
        { type: 'data-doc', data: 'One' },
      ),
      metadata: { createdAt: '2026-03-01T10:00:00Z' },
    },
    { ...question, id: 'u2' },
  ];
  const messages = fromUIMessages(stored, { components: [{ name: 'card' }] });
  expect(messages[1]).toMatchObject({
    content: 'It is Blue',
    status: 'complete',
    createdAt: Date.UTC(2026, 2, 1, 10),
  });
  expect(messages[1].parts.map(({ type }) => type)).toEqual([
    'reasoning',
    'tool',
    'tool',
    'text',
    'source',
    'component',
  ]);

  const server = await serveEvents(['[DONE]']);
  await ask(aiSdk({ url: server.url }), JSON.parse(JSON.stringify(messages)));
  const sent = server.requests[0].body.messages;
  expect(sent.map(({ id, parts }) => ({ id, parts }))).toEqual(
    stored.map(({ id, parts }) => ({ id, parts })),
  );
});

test.each([
  [call('input-streaming'), 'interrupted', 'interrupted'],
  [call('input-available'), 'complete', 'interrupted'],
  [call('approval-requested', { approval: { id: 'p' } }), 'paused', 'awaiting-approval'],
  [call('approval-responded', { approval: { id: 'p', approved: false } }), 'complete', 'declined'],
  [call('output-denied', { approval: { id: 'p', approved: false } }), 'complete', 'declined'],
  [call('output-available', { output: 1, preliminary: true }), 'complete', 'interrupted'],
])('a last call that is $state', (part, status, state) => {
  expect(fromUIMessages([question, reply(part)])[1]).toMatchObject({
    status,
    parts: [{ name: 'refund', state }],
  });
});

test('an approval of version 7 shows its reason, and an automatic one does not ask', () => {
  const read = (more) =>
    fromUIMessages([reply(call('approval-requested', { approval: { id: 'p', ...more } }))])[0];
  expect(read({ requestReason: 'Over €20' }).parts[0].approval).toEqual({ id: 'p', message: 'Over €20' });
  expect(read({ isAutomatic: true }).status).toBe('complete');
});

test('only the last reply still waits for its approval', () => {
  const [, passed] = fromUIMessages([
    question,
    reply(call('approval-requested', { approval: { id: 'p' } })),
    question,
  ]);
  expect(passed).toMatchObject({ status: 'complete', parts: [{ state: 'declined' }] });
});

test('a stored approval can be answered in a chat of Confab’s own', async () => {
  const route = createRoute([calls('refund', { order: 7 }), says('Refunded.')]);
  const { url } = await serveHandler(route.handler);
  const events = [];
  await ask(aiSdk({ url, onEvent: (event) => events.push(event) }), fromUIMessages([question]));
  const { approvalId: id, signature } = events.find(({ type }) => type === 'tool-approval-request');

  const initialMessages = fromUIMessages([
    question,
    reply(step, call('approval-requested', { approval: { id, signature } })),
  ]);
  const session = weatherChat(aiSdk({ url }), { initialMessages });
  session.chat.approveTool('c1');
  await expect.poll(() => session.reply().content).toBe('Refunded.');
  expect(route.refund).toHaveBeenCalledTimes(1);
});

test('a system prompt is not shown', () => {
  expect(fromUIMessages([{ id: 's', role: 'system', parts: [text('Secret')] }])).toMatchObject([
    { hidden: true },
  ]);
});

test.each([
  [undefined, /takes an array/],
  [[{ id: 'a', role: 'user', content: 'Hi' }], /needs `parts`.*Migrate/],
  [[reply({ type: 'tool-invocation', toolInvocation: {} })], /"tool-invocation".*Migrate/],
])('refuses %j', (given, message) => {
  expect(() => fromUIMessages(given)).toThrow(message);
});

test('a primitive that is given the SDK’s own message says what to use', () => {
  const warned = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warned.mockRestore());
  renderToString(<ChatMessage message={reply(step, call('input-available'))} />);
  expect(warned).toHaveBeenCalledWith(expect.stringContaining('fromUIMessages()'));
});

test('useAiSdkChat renders the SDK’s messages on a server', () => {
  const Page = () => (
    <Chat chat={useAiSdkChat(useChat({ messages: [question, reply(text('Hello there'))] }))} />
  );
  expect(renderToString(<Page />)).toContain('Hello there');
});
