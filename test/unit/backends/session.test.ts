import { assistant } from 'confab-ui/assistant';
import * as backends from 'confab-ui/backends';
import { describe, expect, test, vi } from 'vitest';
import { ask, hello, serve, toSse } from '../../support/http';
import { createSession, latch, liveChat } from '../../support/http-socket';

const { remote, sessionTokens, textStream } = backends;
const signal = new AbortController().signal;

/** A server that hands out t1, t2, … and takes only the newest. */
async function start(news = {}) {
  const state = { issued: 0, valid: undefined, status: 200, before: undefined };
  const server = await serve(async (response, { url, headers }) => {
    await state.before?.(url);
    if (url === '/session') {
      state.valid = `Bearer t${++state.issued}`;
      return response.end(JSON.stringify({ token: `t${state.issued}`, ...news }));
    }
    response.writeHead(headers.authorization === state.valid ? state.status : 401).end('OK');
  });
  const at = (path) => server.requests.filter(({ url }) => url === path);
  const tokens = (more?) =>
    sessionTokens({ url: `${server.url}/session`, contactUrl: `${server.url}/contact`, ...more });
  const make = (more?) => textStream({ url: `${server.url}/chat`, session: tokens(more) });
  const used = () => at('/chat').map(({ headers }) => headers.authorization);
  return Object.assign(state, { url: server.url, at, tokens, make, used });
}

describe('tokens', () => {
  test.each([
    'remote',
    'aiSdk',
    'agUi',
    'openai',
    'openaiResponses',
    'anthropic',
    'ollama',
    'textStream',
    'sse',
    'ndjson',
    'json',
  ])('%s sends one, and carries the extras', async (name) => {
    const server = await start();
    const own = { model: 'm', request: () => ({}), map: () => {} };
    const backend = backends[name]({ url: `${server.url}/api/chat`, session: server.tokens(), ...own });
    await ask(backend);
    expect(server.at('/api/chat')[0].headers.authorization).toBe('Bearer t1');
    expect(Object.keys(backend)).toEqual(expect.arrayContaining(['startSession', 'updateContact']));
  });

  test('one is made on the first send, from who the person is, and then reused', async () => {
    const server = await start();
    const backend = server.make();
    const claims = { identity: { name: 'A' }, consent: { version: '1', grantedAt: 1 }, threadId: 't' };
    expect((await ask(backend, hello, { ...claims, context: { page: '/' } })).text).toBe('OK');
    await ask(backend);
    expect(server.at('/session').map(({ body }) => body)).toEqual([claims]);
    expect(server.used()).toEqual(['Bearer t1', 'Bearer t1']);
  });

  test('it belongs to the person: a new backend keeps it, and another person never gets it', async () => {
    const server = await start();
    const [first, second] = [createSession(), createSession()];
    const shared = server.make();
    await ask(shared, hello, { session: first });
    await ask(server.make(), hello, { session: first });
    await ask(shared, hello, { session: second });
    expect(server.used()).toEqual(['Bearer t1', 'Bearer t1', 'Bearer t2']);
  });

  test('a function’s token does not go to another server of the same chat', async () => {
    const [one, two] = [await start(), await start()];
    const session = createSession();
    await ask(one.make({ url: undefined, create: () => 'one' }), hello, { session });
    await ask(two.make({ url: undefined, create: async () => ({ token: 'two' }) }), hello, { session });
    expect([one.used()[0], two.used()[0]]).toEqual(['Bearer one', 'Bearer two']);
  });

  test('calls that meet a 401 share one renewal, even one whose 401 comes late', async () => {
    const server = await start({ refreshToken: 'r' });
    const backend = server.make();
    await backend.startSession({ signal });
    server.valid = 'expired';
    const late = latch();
    server.before = (url) => url === '/chat' && server.used().length === 3 && late.opened;
    const replies = [ask(backend), ask(backend), ask(backend)];
    await expect.poll(() => server.used().length).toBe(5);
    late.open();
    expect((await Promise.all(replies)).map(({ text }) => text)).toEqual(['OK', 'OK', 'OK']);
    expect(server.at('/session').map(({ body }) => body)).toEqual([{}, { refreshToken: 'r' }]);
  });

  test.each([
    [401, 2],
    [403, 1],
    [500, 1],
  ])('a repeated %i is asked %i times', async (status, times) => {
    const server = await start();
    server.status = status;
    expect((await ask(server.make())).error.status).toBe(status);
    expect([server.used().length, server.issued]).toEqual([times, times]);
  });

  test('a fixed token is not retried, and can go in a header of its own', async () => {
    const server = await start();
    server.valid = 'other';
    const { error } = await ask(server.make({ url: undefined, token: 'fixed', header: 'X-Token' }));
    expect(error.code).toBe('unauthorized');
    expect(server.at('/chat').map(({ headers }) => headers['x-token'])).toEqual(['fixed']);
  });

  test('stopping one call leaves the shared request to the others', async () => {
    const server = await start();
    const slow = latch();
    server.before = () => slow.opened;
    const [backend, stop] = [server.make(), new AbortController()];
    const [stopped, other] = [ask(backend, hello, { signal: stop.signal }), ask(backend)];
    await expect.poll(() => server.at('/session')).toHaveLength(1);
    stop.abort();
    expect((await stopped).error.name).toBe('AbortError');
    slow.open();
    expect([(await other).text, server.issued]).toEqual(['OK', 1]);
  });

  test('the end of the session ends its request', async () => {
    const server = await start();
    server.before = () => latch().opened;
    const session = createSession();
    const reply = ask(server.make(), hello, { session });
    await expect.poll(() => server.at('/session')).toHaveLength(1);
    session.end();
    expect((await reply).error.name).toBe('AbortError');
    await expect.poll(() => server.at('/session')[0].closed).toBe(true);
  });

  test('a failure or a hang is not remembered', async () => {
    const server = await start();
    server.valid = 'Bearer good';
    const create = vi
      .fn(() => 'good')
      .mockRejectedValueOnce(new Error('Down'))
      .mockReturnValueOnce(latch().opened);
    const backend = server.make({ url: undefined, create, timeout: 20 });
    expect((await ask(backend)).error.message).toBe('Down');
    expect((await ask(backend)).error.code).toBe('timeout');
    expect((await ask(backend)).text).toBe('OK');
  });

  test.each(['{}', 'null', '{"token":5}', '{"token":"se\\ncret"}', 'secret'])(
    'the answer %s is a clear error',
    async (body) => {
      const { url } = await serve((response) => response.end(body));
      const { error } = await ask(textStream({ url, session: sessionTokens({ url }) }));
      expect(error).toMatchObject({ code: 'bad-response', message: expect.stringContaining('{ token }') });
      expect(error.message).not.toContain('cret');
    },
  );

  test('a refusal keeps the server’s words for the user, and is not retried', async () => {
    const body = JSON.stringify({ error: { publicMessage: 'Sign in first.' } });
    const { url, requests } = await serve((response) => response.writeHead(401).end(body));
    const { error } = await ask(remote({ url, session: sessionTokens({ url }) }));
    expect(error).toMatchObject({ code: 'unauthorized', publicMessage: 'Sign in first.' });
    expect(requests).toHaveLength(1);
  });

  test('each request gets a bot token of its own', async () => {
    const server = await start();
    let count = 0;
    const backend = server.make({ botCheck: async () => `bot${++count}` });
    await ask(backend);
    server.valid = 'expired';
    await ask(backend);
    expect(server.at('/session').map(({ body }) => body.botToken)).toEqual(['bot1', 'bot2']);
  });

  test.each([undefined, {}, { url: '' }, { token: 'a b' }, { create: 'x' }, { url: '/a', token: 'b' }])(
    'refuses the options %j',
    (options) => {
      expect(() => sessionTokens(options)).toThrow(/exactly one of/);
    },
  );

  test('a bare address says how to make a session', () => {
    expect(() => remote({ url: '/chat', session: '/session' })).toThrow(/sessionTokens\(\{ url \}\)/);
  });

  test('remote() leaves the session out of its body', async () => {
    const { url, requests } = await serve((response) => response.end(toSse(['[DONE]'])));
    await ask(remote({ url }), hello, { session: createSession() });
    expect(Object.keys(requests[0].body)).toEqual(['messages']);
  });
});

describe('news', () => {
  test('a greeting, a disclosure and a conversation reach the chat, and a renewal resumes nothing', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementationOnce(() => {});
    const messages = [
      { id: 'a', content: 'Earlier', author: null },
      { id: 'b', content: { html: 1 } },
    ];
    const server = await start({ greeting: 'Welcome', disclosure: 'An AI', messages });
    const { chat, texts } = liveChat(server.make());
    await chat.send('Hi');
    expect(chat.getState()).toMatchObject({ greeting: 'Welcome', disclosure: { label: 'An AI' } });
    expect(texts()).toEqual(['Earlier', 'Hi', 'OK']);
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('Skipped a message'));

    chat.clear();
    server.valid = 'expired';
    await chat.send('Again');
    expect([texts(), server.issued]).toEqual([['Again', 'OK'], 2]);
  });

  test('nulls say nothing', async () => {
    const server = await start({ greeting: null, disclosure: null, messages: null });
    const session = createSession();
    await server.make().startSession({ signal, session });
    expect([server.issued, session.report.mock.calls]).toEqual([1, []]);
  });
});

describe('updateContact', () => {
  test('waits for a session without making one, then sends in order and before a later turn, through the assistant too', async () => {
    const server = await start();
    const backend = assistant({ backend: server.make() });
    const updates = ['A', 'B', 'C'].map((name) => backend.updateContact({ name }, { signal }));
    await fetch(`${server.url}/ping`);
    expect(server.issued).toBe(0);
    const first = latch();
    server.before = (url) => url === '/contact' && first.opened;
    const asked = ask(backend);
    await expect.poll(() => server.at('/contact')).toHaveLength(1);
    expect(server.at('/chat')).toEqual([]);
    first.open();
    await Promise.all([...updates, asked]);
    expect(server.at('/contact').map(({ method, body }) => `${method} ${body.name}`)).toEqual([
      'PATCH A',
      'PATCH B',
      'PATCH C',
    ]);
  });

  test('gives up on an abort, and sends nothing later', async () => {
    const server = await start();
    const [backend, stop] = [server.make(), new AbortController()];
    const update = backend.updateContact({ name: 'A' }, { signal: stop.signal });
    stop.abort();
    await expect(update).rejects.toMatchObject({ name: 'AbortError' });
    await backend.startSession({ signal });
    await backend.updateContact({ name: 'B' }, { signal });
    expect(server.at('/contact').map(({ body }) => body.name)).toEqual(['B']);
  });

  test('renews an expired token, and reports a failure to the host', async () => {
    const server = await start();
    const { chat, onError } = liveChat(server.make());
    await chat.startSession();
    server.valid = 'expired';
    expect(await chat.updateContact({ name: 'A' })).toBe(true);
    server.status = 429;
    expect(await chat.updateContact({ name: 'B' })).toBe(false);
    expect(onError.mock.calls).toMatchObject([[{ code: 'rate-limited' }]]);
  });
});
