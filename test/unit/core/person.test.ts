import { ChatError, defineTool } from 'confab-ui/core';
import { live, manual } from 'confab-ui/testing';
import { describe, expect, test, vi } from 'vitest';
import { isRetryTarget } from '../../../src/core/chat/conversation';
import { nextTask, startChat } from '../../support/chat';

const DEFERRED = { type: 'finish', reason: 'deferred' };
const said = ({ messages }) => messages.map(({ content }) => content);
const aborted = ({ calls }) => calls.map(({ options }) => options.signal.aborted);

async function finish(call, ...chunks) {
  call.push(...chunks);
  call.end();
  await nextTask();
}

function start(options) {
  const backend = manual();
  const desk = live(backend);
  const world = startChat({ sendMessage: desk, recipient: 'person', ...options });
  async function send(...texts) {
    for (const text of texts) void world.chat.send(text);
    await nextTask();
  }
  return { ...world, backend, desk, send };
}

describe('writing to a person', () => {
  test('messages go side by side and in order, with no reply and an idle chat', async () => {
    const { chat, backend, send, transcript, onMessage } = start();
    const statuses = new Set();
    chat.subscribe(() => statuses.add(chat.getState().status));
    await send('One');
    await send('Two', 'Three');
    chat.stop();
    expect(backend.calls.map(said)).toEqual([['One'], ['One', 'Two'], ['One', 'Two', 'Three']]);
    expect(backend.calls[2].messages.map(({ status }) => status)).toEqual(Array(3).fill('complete'));
    await finish(backend.calls[1], DEFERRED);
    await finish(backend.calls[2]);
    expect(transcript()).toEqual(['user sending: One', 'user complete: Two', 'user complete: Three']);
    expect([aborted(backend), [...statuses]]).toEqual([[false, false, false], ['idle']]);
    expect(onMessage).toHaveBeenCalledTimes(3);
  });

  test('a failure marks the user’s own message, and retry sends just that again', async () => {
    const { chat, backend, send, transcript, onError, onMessage } = start();
    await send('One');
    const error = new ChatError('Down', { code: 'server' });
    backend.calls[0].fail(error);
    await nextTask();
    expect(chat.getState()).toMatchObject({
      status: 'idle',
      error,
      messages: [{ error: { code: 'server' } }],
    });
    await send('Two');
    await finish(backend.calls[1], DEFERRED);
    const { messages } = chat.getState();
    expect(transcript()).toEqual(['user error: One', 'user complete: Two']);
    expect(messages.map((message) => isRetryTarget(messages, message))).toEqual([true, false]);

    const retrying = chat.retry();
    await nextTask();
    await finish(backend.calls[2], DEFERRED);
    await Promise.all([retrying, chat.retry()]);
    expect(backend.calls.map(said)).toEqual([['One'], ['Two'], ['One']]);
    expect(transcript()).toEqual(['user complete: One', 'user complete: Two']);
    expect(chat.getState().messages[0]).not.toHaveProperty('error');
    expect([onError.mock.calls, onMessage.mock.calls.length]).toEqual([[[error]], 2]);
  });

  test('a message that the server has marked does not fail', async () => {
    const { backend, desk, send, last } = start();
    await send('One');
    desk.notify({ type: 'receipt', messageId: last().id, receipt: 'delivered' });
    await nextTask();
    backend.calls[0].fail(new Error('Cut'));
    await nextTask();
    expect(last()).toMatchObject({ status: 'complete', receipt: 'delivered' });
  });

  test('messages written offline all go, in order, six at a time', async () => {
    const { chat, backend, desk } = start();
    desk.setConnection('disconnected');
    const texts = [...'abcdefghi'];
    const sent = Promise.all(texts.map((text) => chat.send(text)));
    await nextTask();
    expect(backend.calls).toEqual([]);
    desk.setConnection('connected');
    await nextTask();
    expect(backend.calls).toHaveLength(6);
    for (const index of texts.keys()) await finish(backend.calls[index], DEFERRED);
    await sent;
    expect(backend.calls.map((call) => said(call).at(-1))).toEqual(texts);
  });

  test('what the backend yields is shown as it comes, and only stop cuts it short', async () => {
    const { chat, backend, send, transcript, status } = start();
    await send('One');
    backend.calls[0].push('We are');
    await expect.poll(transcript).toEqual(['user complete: One', 'assistant streaming: We are']);
    await send('Two');
    backend.calls[0].push(' closed');
    await nextTask();
    chat.stop();
    expect(transcript()).toEqual([
      'user complete: One',
      'assistant stopped: We are closed',
      'user sending: Two',
    ]);
    expect([aborted(backend), status()]).toEqual([[true, false], 'idle']);
  });

  test('a tool in such a reply is answered, and runs once', async () => {
    const run = vi.fn();
    const { chat, backend, send, last } = start({
      tools: [defineTool({ name: 'look', description: 'Looks', run })],
    });
    await send('One');
    await finish(await backend.nextCall(), { type: 'tool-call', id: 'c', name: 'look', input: {} });
    await expect.poll(() => last().status).toBe('paused');
    chat.approveTool('c');
    await finish(await backend.nextCall(), 'Done');
    expect([run.mock.calls.length, last().content, backend.calls.length]).toEqual([1, 'Done', 2]);
  });

  test.each(['reset', 'withdrawConsent'])(
    '%s aborts what is on its way, and nothing comes back',
    async (action) => {
      const { chat, backend, send, onError } = start({ consent: { version: '1' } });
      chat.grantConsent();
      await send('One', 'Two');
      chat[action]();
      await finish(backend.calls[0], 'Late');
      expect([aborted(backend), chat.getState().messages, onError.mock.calls]).toEqual([
        [true, true],
        [],
        [],
      ]);
    },
  );

  test('a handover holds for its thread, and the assistant’s next turn takes along what failed', async () => {
    const { chat, backend, desk, send, transcript } = start({ recipient: undefined });
    await send('A person, please');
    desk.notify({ type: 'handover', recipient: 'person' });
    await nextTask();
    await send('Hello?');
    await finish(backend.calls[0], DEFERRED);
    backend.calls[1].fail(new Error('Down'));
    desk.notify({ type: 'handover', recipient: 'assistant' });
    await nextTask();
    await send('Never mind');
    expect(said(backend.calls[2])).toEqual(['A person, please', 'Hello?', 'Never mind']);
    expect([transcript()[1], chat.getState().status]).toEqual(['user complete: Hello?', 'waiting']);
    expect(aborted(backend)[0]).toBe(false);

    desk.notify({ type: 'handover', recipient: 'person' });
    await expect.poll(() => chat.getState().recipient).toBe('person');
    chat.clear();
    expect(chat.getState().recipient).toBe('assistant');
    chat.setOptions({ recipient: 'person' });
    expect(chat.getState().recipient).toBe('person');
    expect(() => chat.setOptions({ recipient: 'agent' })).toThrow('`recipient` must be');
  });
});

describe('a server that defers each message', () => {
  test('gets each in a turn of its own, however quickly the next follows', async () => {
    const { chat, backend, send, transcript, status } = start({ recipient: 'assistant' });
    chat.connect();
    await nextTask();
    await send('One', 'Two');
    for (const call of backend.calls) await finish(call, DEFERRED);
    await send('Three');
    await send('Four');
    for (const call of backend.calls.slice(2)) await finish(call, DEFERRED);
    expect(backend.calls.map((call) => said(call).at(-1))).toEqual(['One', 'Two', 'Three', 'Four']);
    expect([aborted(backend), transcript().length, status()]).toEqual([Array(4).fill(false), 4, 'idle']);
  });

  test('a turn that was spared is stopped once it writes, and after a reply none is spared', async () => {
    const { backend, send, transcript } = start({ recipient: 'assistant' });
    await send('One');
    await send('Two');
    backend.calls[0].push('Re one');
    await expect.poll(() => aborted(backend)).toEqual([true, false]);
    await finish(backend.calls[1], 'Re two');
    expect(transcript()).toEqual(['user complete: One', 'user complete: Two', 'assistant complete: Re two']);
    await send('Three');
    await send('Four');
    expect(aborted(backend).slice(2)).toEqual([true, false]);
  });
});
