// @vitest-environment jsdom
import { useChat } from '@ai-sdk/react';
import {
  lastAssistantMessageIsCompleteWithApprovalResponses,
  lastAssistantMessageIsCompleteWithToolCalls,
} from 'ai';
import { ChatProvider, defineComponent, defineTool, useChat as useConfabChat } from 'confab-ui';
import { useAiSdkChat } from 'confab-ui/ai-sdk';
import { createThreads, editMessage, regenerate } from 'confab-ui/threads';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { block, calls, finish, openStep, says } from '../../support/ai-sdk-route';
import { mount, openSdkChat } from './support';

const halfway = (text) => openStep(...block('text', text).slice(0, 2));
const failure = { type: 'error', error: 'Boom' };
const done = (content) => ({ status: 'complete', content });
const toolsOf = ({ parts }) => parts.filter(({ type }) => type === 'tool');

describe('a turn', () => {
  test('waits, streams and ends, and the SDK holds the messages', async () => {
    const step = openStep();
    const onMessage = vi.fn();
    const { chat, shows, state, sdk, transcript } = await openSdkChat([step], { onMessage });
    void chat.send('Hi');
    await expect.poll(() => state().status).toBe('waiting');
    step.push(...block('text', 'Hel').slice(0, 2));
    await shows({ status: 'streaming', content: 'Hel' });
    step.end(...says('lo').slice(1));
    await shows({ ...done('Hello'), id: 'server-1', usage: { outputTokens: 5 } });
    expect(transcript()).toEqual(['user complete: Hi', 'assistant complete: Hello']);
    expect(state()).toMatchObject({ status: 'idle', unread: 1, threadId: sdk().id });
    expect(sdk().messages.map(({ id }) => id)).toEqual(state().messages.map(({ id }) => id));
    expect(onMessage.mock.calls.map(([{ content }]) => content)).toEqual(['Hi', 'Hello']);
  });

  test('that the app starts or removes through the SDK is shown', async () => {
    const { sdk, shows, transcript } = await openSdkChat([says('Hello')]);
    void sdk().sendMessage({ text: 'Hi' });
    await shows(done('Hello'));
    sdk().setMessages((messages) => messages.slice(0, 1));
    await expect.poll(transcript).toEqual(['user complete: Hi']);
  });

  test('stops, aborts the model, keeps its text, and can be retried', async () => {
    const { chat, shows, modelCalls, bodies, transcript } = await openSdkChat([
      halfway('Half'),
      says('Whole'),
    ]);
    void chat.send('Hi');
    await shows({ content: 'Half' });
    chat.stop();
    expect(transcript().at(-1)).toBe('assistant stopped: Half');
    void chat.retry();
    await shows(done('Whole'));
    expect(modelCalls[0].abortSignal.aborted).toBe(true);
    expect(bodies[1]).toMatchObject({ trigger: 'regenerate-message', messageId: 'server-1' });
    expect(transcript()).toHaveLength(2);
  });

  test('gives way to a new message', async () => {
    const { chat, shows, transcript } = await openSdkChat([halfway('Half'), says('Second.')]);
    void chat.send('One');
    await shows({ content: 'Half' });
    void chat.send('Two');
    await shows(done('Second.'));
    expect(transcript().slice(1, 3)).toEqual(['assistant stopped: Half', 'user complete: Two']);
  });

  test('three messages in one tick are all kept, in order, with one reply', async () => {
    const { chat, shows, transcript } = await openSdkChat(() => says('Yes.'));
    for (const text of ['One', 'Two', 'Three']) void chat.send(text);
    await shows(done('Yes.'));
    expect(transcript()).toEqual([
      ...['One', 'Two', 'Three'].map((text) => `user complete: ${text}`),
      'assistant complete: Yes.',
    ]);
  });

  test('sends the context and its options, and keeps them for a regenerate', async () => {
    const props = { context: { page: '/cart' }, turnOptions: { model: 'fast', tone: 'dry' } };
    const { chat, shows, bodies } = await openSdkChat([says('A'), says('B'), says('C')], props);
    void chat.send('Hi', { model: 'deep' });
    await shows(done('A'));
    await regenerate(chat, 'server-1');
    await chat.send('More');
    expect(bodies).toMatchObject(
      ['deep', 'deep', 'fast'].map((model) => ({ model, tone: 'dry', context: { page: '/cart' } })),
    );
  });

  test('a message that is too long goes back to the draft', async () => {
    const { chat, state, bodies } = await openSdkChat([], { maxMessageLength: 3 });
    await chat.send('Four');
    expect([state().draft, state().error.code, bodies]).toEqual(['Four', 'message-too-long', []]);
  });

  test('a choice shows its label and sends its value', async () => {
    const { chat, state, prompt, shows } = await openSdkChat([says('Fine.')]);
    void chat.send({ label: 'Large', value: 'size:l' });
    await shows(done('Fine.'));
    expect(state().messages[0].label).toBe('Large');
    expect(prompt()[0].content).toMatchObject([{ text: 'size:l' }]);
  });
});

describe('a failure', () => {
  test('shows the route’s sentence under the text so far, and is reported once', async () => {
    const routeOptions = { onError: () => 'The model is busy.' };
    const session = await openSdkChat([[...block('text', 'Half'), failure], says('Next.')], { routeOptions });
    void session.chat.send('Hi');
    await session.shows({ status: 'error', content: 'Half', error: { publicMessage: 'The model is busy.' } });
    expect(session.state().status).toBe('error');
    void session.chat.send('Again');
    await session.shows(done('Next.'));
    expect(session.transcript()[1]).toBe('assistant error: Half');
    expect([session.onError.mock.calls.length, session.state().error]).toEqual([1, undefined]);
  });

  test('with no reply at all still has a row, which the SDK’s clearError takes away', async () => {
    const { chat, server, shows, sdk, transcript } = await openSdkChat([]);
    await server.close();
    void chat.send('Hi');
    await shows({ role: 'assistant', status: 'error', error: { code: 'offline' } });
    expect(sdk().messages).toHaveLength(1);
    sdk().clearError();
    await expect.poll(transcript).toEqual(['user complete: Hi']);
  });

  test('with no reply keeps its row after the next message, and can be regenerated', async () => {
    const session = await openSdkChat([says('Two.'), says('One.')]);
    const refusal = vi.spyOn(globalThis, 'fetch').mockResolvedValue(new Response('{}', { status: 429 }));
    void session.chat.send('One');
    await session.shows({ status: 'error' });
    refusal.mockRestore();
    void session.chat.send('Two');
    await session.shows(done('Two.'));
    expect(session.transcript().slice(0, 3)).toEqual([
      'user complete: One',
      'assistant error: ',
      'user complete: Two',
    ]);
    void regenerate(session.chat, session.state().messages[1].id);
    await expect.poll(session.transcript).toEqual(['user complete: One', 'assistant complete: One.']);
  });

  test('after a tool is retried without running the tool again', async () => {
    const steps = [calls('refund', { order: 7 }), [failure], says('Refunded.')];
    const { chat, shows, refund, reply } = await openSdkChat(steps);
    void chat.send('Refund');
    await shows({ status: 'paused' });
    chat.approveTool('c1');
    await shows({ status: 'error' });
    void chat.retry();
    await shows(done('Refunded.'));
    expect(toolsOf(reply())).toMatchObject([{ state: 'done' }]);
    expect(refund).toHaveBeenCalledTimes(1);
  });
});

describe('editing and files', () => {
  const files = [
    { url: 'data:image/png;base64,AAAA', mimeType: 'image/png', name: 'a.png' },
    { id: 'f-1', name: 'b.pdf', mimeType: 'application/pdf', size: 9 },
  ];

  test('an edit keeps the files, and tells the route which message it replaces', async () => {
    const { chat, shows, state, bodies, prompt, transcript } = await openSdkChat([
      says('A'),
      says('B'),
      says('C'),
    ]);
    void chat.send({ content: 'See', files });
    await shows(done('A'));
    await chat.send('More');
    const [{ id }] = state().messages;
    void editMessage(chat, id, 'Look');
    await shows(done('C'));
    expect(transcript()).toEqual(['user complete: Look', 'assistant complete: C']);
    expect(state().messages[0].parts).toMatchObject([...files, { text: 'Look' }]);
    expect(bodies[2]).toMatchObject({ trigger: 'submit-message', messageId: id });
    expect(prompt()[0].content).toMatchObject([
      { filename: 'a.png' },
      { text: expect.stringContaining('f-1') },
      { text: 'Look' },
    ]);
  });

  test('an edit to nothing leaves the conversation as it is', async () => {
    const { chat, shows, state, transcript } = await openSdkChat([says('A')]);
    void chat.send('Hi');
    await shows(done('A'));
    await editMessage(chat, state().messages[0].id, ' ');
    expect(transcript()).toHaveLength(2);
  });
});

describe.each([
  ['with no sendAutomaticallyWhen', undefined],
  ['with sendAutomaticallyWhen', lastAssistantMessageIsCompleteWithApprovalResponses],
  [
    'with a slow sendAutomaticallyWhen',
    async (chat) => lastAssistantMessageIsCompleteWithApprovalResponses(chat),
  ],
])('an approval, %s', (_, sendAutomaticallyWhen) => {
  async function paused(...steps) {
    const session = await openSdkChat(steps, { sdkOptions: { sendAutomaticallyWhen } });
    void session.chat.send('Refund');
    await session.shows({ status: 'paused' });
    return session;
  }

  test.each([
    ['approveTool', 1, 'done'],
    ['declineTool', 0, 'declined'],
  ])('is answered by %s, once', async (action, runs, state) => {
    const { chat, shows, refund, reply, bodies } = await paused(
      calls('refund', { order: 7 }),
      says('Noted.'),
    );
    chat[action]('c1');
    chat.approveTool('c1');
    await shows(done('Noted.'));
    expect(toolsOf(reply())).toMatchObject([{ state }]);
    expect([refund.mock.calls.length, bodies.length]).toEqual([runs, 2]);
  });

  test('waits for the other call of its step', async () => {
    const both = [calls('refund', { order: 7 })[0], ...calls('refund', { order: 8 }, 'c2')];
    const { chat, shows, refund, bodies } = await paused(both, says('One refunded.'));
    chat.approveTool('c1');
    chat.declineTool('c2');
    await shows(done('One refunded.'));
    expect([refund.mock.calls.map(([input]) => input), bodies.length]).toEqual([[{ order: 7 }], 2]);
  });

  test('waits for a tool of the page’s that finishes later, and is sent once', async () => {
    const both = [calls('locate', {}, 'c0')[0], ...calls('refund', { order: 7 })];
    const { chat, sdk, shows, refund, bodies } = await paused(both, says('Refunded.'));
    chat.approveTool('c1');
    chat.declineTool('c1');
    await shows({ parts: [{ state: 'running' }, { state: 'running', approval: { approved: true } }] });
    void sdk().addToolOutput({ tool: 'locate', toolCallId: 'c0', output: 'Oslo' });
    await shows(done('Refunded.'));
    expect([refund.mock.calls.length, bodies.length]).toEqual([1, 2]);
  });

  test('that was never sent is told to the model as not run', async () => {
    const both = [calls('refund', { order: 7 })[0], ...calls('refund', { order: 8 }, 'c2')];
    const { chat, shows, refund, state } = await paused(both, says('Fine.'));
    chat.approveTool('c1');
    void chat.send('Never mind');
    await shows(done('Fine.'));
    expect(toolsOf(state().messages[1])).toMatchObject([{ state: 'declined' }, { state: 'declined' }]);
    expect(refund).not.toHaveBeenCalled();
  });

  test('fails only one of the app’s own calls to sendMessage', async () => {
    const { sdk, shows } = await paused(calls('refund', { order: 7 }), says('Fine.'));
    void sdk().sendMessage({ text: 'One' });
    await shows({ status: 'error' });
    void sdk().sendMessage({ text: 'Two' });
    await shows(done('Fine.'));
  });

  test('is declined by a new message, which the route accepts', async () => {
    const { chat, shows, refund, state } = await paused(calls('refund', { order: 7 }), says('Fine.'));
    void chat.send('Never mind');
    await shows(done('Fine.'));
    expect(toolsOf(state().messages[1])).toMatchObject([{ state: 'declined' }]);
    expect(refund).not.toHaveBeenCalled();
  });

  test('that is given while the reply still streams counts when it ends', async () => {
    const step = openStep(calls('refund', { order: 7 })[0]);
    const { chat, shows, refund } = await openSdkChat([step, says('Noted.')], {
      sdkOptions: { sendAutomaticallyWhen },
    });
    void chat.send('Refund');
    await shows({ status: 'streaming', parts: [{ state: 'awaiting-approval' }] });
    chat.approveTool('c1');
    step.end(finish('tool-calls'));
    await shows(done('Noted.'));
    expect(refund).toHaveBeenCalledTimes(1);
  });
});

describe('a tool that the page answers', () => {
  test('through onToolCall goes on as the SDK decides', async () => {
    const onToolCall = ({ toolCall: { toolCallId } }) =>
      void session.sdk().addToolOutput({ tool: 'locate', toolCallId, output: 'Oslo' });
    const sdkOptions = { onToolCall, sendAutomaticallyWhen: lastAssistantMessageIsCompleteWithToolCalls };
    const session = await openSdkChat([calls('locate', {}), says('In Oslo.')], { sdkOptions });
    void session.chat.send('Where?');
    await session.shows(done('In Oslo.'));
    expect(toolsOf(session.reply())).toMatchObject([{ state: 'done', output: 'Oslo' }]);
  });

  test.each([
    ['a submit', (chat) => chat.submitTool('c1', 'Oslo'), /Oslo/, 'done'],
    ['a decline', (chat) => chat.declineTool('c1'), /declined/, 'declined'],
    ['a new message', (chat) => chat.send('Skip it'), /interrupted/, 'interrupted'],
  ])('is ended by %s', async (_, act, told, shown) => {
    const { chat, shows, prompt, state } = await openSdkChat([calls('locate', {}), says('Fine.')]);
    void chat.send('Where?');
    await shows({ status: 'complete', parts: [{ state: 'running' }] });
    act(chat);
    await shows(done('Fine.'));
    expect(JSON.stringify(prompt()[2])).toMatch(told);
    expect(toolsOf(state().messages[1])).toMatchObject([{ state: shown }]);
  });
});

test('sources are shown, and a data part is drawn if it has a component', async () => {
  const data = [
    { type: 'data-card', id: 'a', data: { n: 1 } },
    { type: 'data-doc', data: 'One' },
    { type: 'data-doc', data: 'Two' },
  ];
  const source = {
    type: 'source',
    sourceType: 'url',
    id: 's',
    url: 'https://example.com/',
    title: 'Example',
  };
  const components = [
    defineComponent({ name: 'card', description: 'A card.', schema: z.object({}), render: () => null }),
  ];
  const { chat, shows } = await openSdkChat([[source, ...says('Yes.')]], {
    components,
    routeOptions: { data },
  });
  void chat.send('Hi');
  await shows({
    status: 'complete',
    parts: [{ type: 'component', props: { n: 1 } }, { type: 'source', title: 'Example' }, { text: 'Yes.' }],
    metadata: { dataParts: data.slice(1) },
  });
});

describe('threads', () => {
  test('a new `id` shows that chat, and each keeps its own draft', async () => {
    const { chat, redraw, state, shows } = await openSdkChat([says('A')], { sdkOptions: { id: 'a' } });
    void chat.send('Hi');
    await shows(done('A'));
    chat.setDraft('For A');
    redraw({ id: 'b' });
    expect(state()).toMatchObject({ threadId: 'b', messages: [], draft: '', status: 'idle' });
    redraw({ id: 'a' });
    expect(state().draft).toBe('For A');
  });

  test('clear() empties the SDK’s messages, even in mid-reply', async () => {
    const { chat, shows, sdk, state } = await openSdkChat([halfway('Half')]);
    void chat.send('Hi');
    await shows({ content: 'Half' });
    chat.clear();
    await expect.poll(state).toMatchObject({ messages: [], status: 'idle' });
    expect(sdk().messages).toEqual([]);
  });

  test('with onClear, it leaves the messages to the app', async () => {
    const onClear = vi.fn();
    const { chat, shows, transcript } = await openSdkChat([says('A')], { bridgeOptions: { onClear } });
    void chat.send('Hi');
    await shows(done('A'));
    chat.clear();
    expect([onClear.mock.calls.length, transcript().length]).toEqual([1, 2]);
  });

  test('reset() forgets the messages and every draft', async () => {
    const onReset = vi.fn();
    const { chat, shows, sdk, state, redraw } = await openSdkChat([says('A')], {
      onReset,
      sdkOptions: { id: 'a' },
    });
    chat.setDraft('Private');
    redraw({ id: 'b' });
    void chat.send('Hi');
    await shows(done('A'));
    chat.setDraft('Also private');
    chat.reset();
    await expect.poll(() => sdk().messages).toEqual([]);
    expect(state()).toMatchObject({ messages: [], draft: '', threadId: 'b' });
    redraw({ id: 'a' });
    expect([state().draft, onReset.mock.calls]).toEqual(['', [['reset']]]);
  });
});

describe('a wrong combination names the fix', () => {
  const tool = defineTool({ name: 'go', description: 'Goes.', schema: z.object({}), run() {} });

  test.each([
    [{ storageKey: 'chat' }, /`storageKey`.*aiSdk\(\{ url \}\)/],
    [{ history: true }, /`history`.*`id` and `messages`/],
    [{ consent: { version: '1' } }, /^`consent` needs Confab's own state.*aiSdk/],
    [{ identity: true }, /^`identity`/],
    [{ tools: [tool] }, /^`tools`.*onToolCall/],
    [{ sendMessage: async function* () {} }, /^`sendMessage`.*transport/],
    [{ initialMessages: [{ role: 'user', content: 'Hi' }] }, /^`initialMessages`.*`messages`/],
  ])('%j', async (props, message) => {
    expect((await openSdkChat([], props)).thrown()).toMatch(message);
  });

  test('an action that needs Confab’s state', async () => {
    const { chat } = await openSdkChat([]);
    expect(() => chat.updateMessage('a', {})).toThrow(/^updateMessage\(\).*useChat's `setMessages`/);
    expect(() => createThreads(chat)).toThrow(/^Keeping threads/);
  });

  test('but reading every field of the chat, as React does in development, throws nothing', async () => {
    const { chat } = await openSdkChat([]);
    expect(() => Object.values(chat).map((field) => ({ ...field }))).not.toThrow();
  });

  test('the wrong useChat, either way', () => {
    const Unwrapped = () => <ChatProvider chat={useChat()} />;
    expect(mount(<Unwrapped />).thrown()).toMatch(/pass useAiSdkChat\(useChat\(\)\)/);
    const Ours = () => void useAiSdkChat(useConfabChat({ sendMessage: async function* () {} }));
    expect(mount(<Ours />).thrown()).toMatch(/from @ai-sdk\/react/);
  });
});
