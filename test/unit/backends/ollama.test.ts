import { ollama } from 'confab-ui/backends';
import { createChat } from 'confab-ui/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ask, hello, serve, serveBodies, toLines } from '../../support/http';

const tags = (...names) => JSON.stringify({ models: names.map((name) => ({ name })) });

function watch(config) {
  const chat = createChat({ sendMessage: ollama({ model: 'llama3', ...config }), onError() {} });
  const release = chat.connect();
  onTestFinished(release);
  return { chat, release, connection: () => chat.getState().connection };
}

test.each(['', '/', '/api/chat'])(
  'reads thinking, the last line and usage, given the path %j',
  async (path) => {
    const last = {
      message: { content: '!' },
      done: true,
      done_reason: 'length',
      prompt_eval_count: 3,
      eval_count: 4,
    };
    const { url, requests } = await serveBodies(
      toLines([{ message: { thinking: 'Hmm', content: 'Hi' } }, last]),
    );
    const options = { responseSchema: { type: 'object' }, options: { think: true } };
    expect(await ask(ollama({ url: url + path, model: 'm' }), hello, options)).toMatchObject({
      reasoning: 'Hmm',
      message: { content: 'Hi!', finishReason: 'length', usage: { inputTokens: 3, outputTokens: 4 } },
    });
    expect(requests[0]).toMatchObject({
      url: '/api/chat',
      body: { format: { type: 'object' }, think: true },
    });
  },
);

test.each([
  ['the model is there', (response) => response.end(tags('Llama3:latest')), 'connected', undefined],
  ['only another tag is', (response) => response.end(tags('llama3:70b')), 'error', 'ollama pull llama3'],
  ['nothing answers', (response) => response.socket.destroy(), 'disconnected', 'ollama serve'],
  ['the origin is refused', (response) => response.writeHead(403).end(), 'error', 'OLLAMA_ORIGINS'],
  ['something else answers', (response) => response.end('Hello'), 'error', 'Check the address'],
])('reports the fix when %s', async (_, respond, state, hint) => {
  const { connection } = watch({ url: (await serve(respond)).url });
  await expect.poll(connection).toEqual({ state, hint: hint && expect.stringContaining(hint) });
});

test('tells a CORS refusal from a dead server, in the caller’s words', async () => {
  const { url } = await serveBodies(tags());
  const asBrowser = (address, init) =>
    init.mode === 'no-cors' ? fetch(address, init) : Promise.reject(new TypeError('Failed to fetch'));
  const { connection } = watch({ url, fetch: asBrowser, hints: { blocked: 'Origine refusée' } });
  await expect.poll(connection).toEqual({ state: 'error', hint: 'Origine refusée' });
});

test('names the model that a turn asked for, when that one is missing', async () => {
  const { url } = await serve((response, request) =>
    request.url === '/api/tags' ? response.end(tags('llama3')) : response.writeHead(404).end('{}'),
  );
  const { chat } = watch({ url });
  await chat.send('Hello', { model: 'qwen3' });
  expect(chat.getState().error.publicMessage).toContain('ollama pull qwen3');
});

test('checks again when a turn contradicts the status', async () => {
  let up = true;
  const { url } = await serve((response, request) => {
    if (!up) response.socket.destroy();
    else response.end(request.url === '/api/tags' ? tags('llama3') : toLines([{ done: true }]));
  });
  const { chat, connection } = watch({ url });
  await expect.poll(connection).toMatchObject({ state: 'connected' });
  up = false;
  await chat.send('One');
  await expect.poll(connection).toMatchObject({ state: 'disconnected' });
  up = true;
  await chat.send('Two');
  await expect.poll(connection).toMatchObject({ state: 'connected' });
});

test('backs off while down, rests while up, and leaves no timer', async () => {
  const { url } = await serveBodies('');
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  let models = [];
  const answer = vi.fn(async () => new Response(tags(...models)));
  const { connection } = watch({ url, fetch: answer });
  await vi.advanceTimersByTimeAsync(63_000);
  expect(answer).toHaveBeenCalledTimes(6);

  models = ['llama3'];
  await vi.advanceTimersByTimeAsync(3_600_000);
  expect(connection().state).toBe('connected');
  expect(answer).toHaveBeenCalledTimes(7);

  models = [];
  const second = watch({ url, fetch: answer });
  await vi.advanceTimersByTimeAsync(1);
  expect(vi.getTimerCount()).toBe(1);
  second.release();
  await vi.advanceTimersByTimeAsync(1);
  expect(vi.getTimerCount()).toBe(0);
});
