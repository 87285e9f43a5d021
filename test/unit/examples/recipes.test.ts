import { createChat, defineTool } from 'confab-ui/core';
import { createThreads } from 'confab-ui/threads';
import { Server } from 'socket.io';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { dopomogai, dopomogaiConversations, dopomogaiThreadStore } from '../../../examples/recipes/dopomogai';
import { hsafa, hsafaAiSdk, hsafaUpload } from '../../../examples/recipes/hsafa';
import { masheev } from '../../../examples/recipes/masheev';
import { ownify } from '../../../examples/recipes/ownify';
import { platos } from '../../../examples/recipes/platos';
import { ask, hello, serve, serveBodies, serveEvents, toLines } from '../../support/http';
import { weatherChat } from '../../support/http-chat';
import { createSession, latch, liveChat } from '../../support/http-socket';

const answer = (response, body) => response.end(JSON.stringify(body));

describe('HSAFA', () => {
  const partial = (type, ...items) => ({ type, value: { items } });

  test('each partial replaces the answer, and keeps the reasoning and the calls', async () => {
    const { url, requests } = await serveBodies(
      toLines([
        { type: 'first-agent-start' },
        { type: 'main-agent-reasoning-delta', text: 'Think' },
        { type: 'main-agent-tool-call', toolCallId: 'c', toolName: 'stock', args: {} },
        { type: 'main-agent-tool-result', toolCallId: 'c', result: 3 },
        partial('main-agent-response-partial', 'Thr'),
        partial(
          'final',
          'Three',
          'left',
          { type: 'ui', component: 'Card', props: { n: 3 } },
          { type: 'action' },
        ),
      ]),
    );
    expect(await ask(hsafa({ base: url, agentId: 'a 1' }))).toMatchObject({
      text: 'Three\n\nleft',
      reasoning: 'Think',
      calls: [{ name: 'stock', state: 'done', output: 3 }],
      components: [{ name: 'Card', props: { n: 3 } }],
      error: undefined,
    });
    expect(requests[0]).toMatchObject({ url: '/api/run/a%201', headers: { accept: 'application/x-ndjson' } });
  });

  test.each([
    [[{ type: 'error', error: 'Down' }], 'server'],
    [[], 'cut-off'],
  ])('a run that ends in %j fails, and keeps its text', async (ending, code) => {
    const { url } = await serveBodies(toLines([{ type: 'text-delta', text: 'Half' }, ...ending]));
    expect(await ask(hsafa({ base: url, agentId: 'a' }))).toMatchObject({ text: 'Half', error: { code } });
  });

  const action = (city, name = 'weather') => ({ type: 'action', name, params: { city } });

  test('an action runs the page’s tool once, with its final input, and starts no second run', async () => {
    const { url, requests } = await serveBodies(
      toLines([
        partial('main-agent-response-partial', action('Ky')),
        partial('final', action('Kyiv'), action('Lviv'), action('Odesa', 'unknown'), 'Here it is.'),
      ]),
    );
    const { chat, inputs, reply, calls } = weatherChat(hsafa({ base: url, agentId: 'a' }));
    await chat.send('Weather?');
    expect(calls().map(({ state }) => state)).toEqual(['done', 'done', 'failed']);
    await chat.retry();
    expect(reply()).toMatchObject({ status: 'complete', content: 'Here it is.' });
    expect([inputs, requests.length]).toEqual([[{ city: 'Kyiv' }, { city: 'Lviv' }], 1]);
    await chat.send('And now?');
    expect([inputs.length, requests.length]).toEqual([4, 2]);
  });

  test.each([
    ['approveTool', [{ city: 'Kyiv' }]],
    ['declineTool', []],
  ])('an action waits for %s', async (answer, expected) => {
    const { url, requests } = await serveBodies(toLines([partial('final', action('Kyiv'))]));
    const { chat, inputs, calls, status } = weatherChat(hsafa({ base: url, agentId: 'a' }), {
      confirm: true,
    });
    await chat.send('Weather?');
    expect([status(), inputs]).toEqual(['paused', []]);
    chat[answer](calls()[0].id);
    await expect.poll(status).toBe('idle');
    expect([inputs, requests.length]).toEqual([expected, 1]);
  });

  test('the action of a run that fails is only previewed, and Retry starts another run', async () => {
    const previewed = latch();
    const { url } = await serve(async (response, _, n) => {
      if (n) return response.end(toLines([partial('final', 'Done')]));
      response.write(
        toLines([
          { type: 'main-agent-tool-call', toolCallId: 'c', toolName: 'stock', args: {} },
          partial('main-agent-response-partial', action('Ky')),
        ]),
      );
      await previewed.opened;
      response.end();
    });
    const run = vi.fn();
    const tool = defineTool({
      name: 'weather',
      description: '',
      confirm: false,
      run,
      onInput: previewed.open,
    });
    const { chat, reply } = weatherChat(hsafa({ base: url, agentId: 'a' }), { tools: [tool] });
    await chat.send('Weather?');
    expect(await previewed.opened).toMatchObject({ phase: 'partial', input: { city: 'Ky' } });
    expect(reply().error.code).toBe('cut-off');
    await chat.retry();
    expect(reply()).toMatchObject({ status: 'complete', content: 'Done' });
    expect(run).not.toHaveBeenCalled();
  });

  test('the later SDK’s protocol gets a chatId', async () => {
    const { url, requests } = await serveEvents([
      { type: 'text-delta', id: '1', delta: 'Hi' },
      { type: 'finish' },
      '[DONE]',
    ]);
    const { text } = await ask(hsafaAiSdk({ base: url, agentId: 'a' }), hello, { threadId: 't' });
    expect([text, requests[0].body.chatId]).toEqual(['Hi', 't']);
  });

  test('an upload becomes a file part, or fails in the server’s words', async () => {
    const stored = { id: 'f', url: '/f', name: 'a.txt', mimeType: 'text/plain', size: 2 };
    const { url, requests } = await serve((response, _, n) =>
      n ? response.writeHead(415).end('No text') : answer(response, stored),
    );
    const file = new File(['hi'], 'a.txt');
    expect(await hsafaUpload(url, file)).toEqual({ type: 'file', ...stored });
    expect(requests[0].body).toContain('name="file"; filename="a.txt"');
    await expect(hsafaUpload(url, file)).rejects.toThrow('No text');
    await expect(hsafaUpload(url, { size: 26 * 2 ** 20 })).rejects.toThrow('25 MB');
  });
});

describe('ownify', () => {
  test.each(['{"message":"","reply":"Hi","text":"No"}', '{"content":"Hi"}', '"Hi"', 'Hi'])(
    'reads %s',
    async (body) => {
      const { url, requests } = await serveBodies(body);
      const history = [{ role: 'user', content: 'Old' }, { role: 'assistant', content: 'Reply' }, ...hello];
      expect((await ask(ownify({ base: url, slug: 's', callerDid: 'did:web:a' }), history)).text).toBe('Hi');
      expect(requests[0]).toMatchObject({
        url: '/api/chat/s',
        headers: { 'x-caller-did': 'did:web:a' },
        body: { message: 'Hello' },
      });
    },
  );

  test('refuses an empty answer, a redirect, a long message and a bad id', async () => {
    const { url, requests } = await serve((response, _, n) =>
      n ? response.writeHead(307, { location: '/moved' }).end() : response.end('{}'),
    );
    const backend = ownify({ base: url, slug: 's' });
    expect((await ask(backend)).error.code).toBe('bad-response');
    expect((await ask(backend)).error.code).toBe('offline');
    expect((await ask(backend, [{ role: 'user', content: '語'.repeat(22_000) }])).error.code).toBe(
      'message-too-long',
    );
    expect(requests).toHaveLength(2);
    expect(() => ownify({ base: url, slug: 's', callerDid: 'me' })).toThrow('did:method:id');
  });
});

describe('Dopomogai', () => {
  const event = (name, data) => `event: ${name}\ndata: ${JSON.stringify(data)}\n\n`;

  test('a tool’s result goes back on the same route, and conversations can be listed', async () => {
    const { url, requests } = await serveBodies(
      '{"access_token":"t"}',
      event('message_start', {}) +
        event('tool_call_start', { tool_call_id: 'c', name: 'weather', arguments: { city: 'Kyiv' } }),
      event('message_chunk', { content: 'Mild' }),
      '{"access_token":"t2"}',
      '[{"id":"1"}]',
    );
    const options = { base: url, tokenUrl: `${url}/token` };
    const { chat, reply } = weatherChat(dopomogai(options));
    await chat.send('Weather?');
    expect(reply().content).toBe('Mild');
    expect(requests.slice(1)).toMatchObject([
      { url: '/stream', headers: { authorization: 'Bearer t' }, body: { message: 'Weather?' } },
      { url: '/stream', body: { tool_results: [{ tool_call_id: 'c', result: { degrees: 21 } }] } },
    ]);
    expect(await dopomogaiConversations(options, { signal: new AbortController().signal })).toEqual([
      { id: '1' },
    ]);
  });

  /** A service that records what goes through `/stream`, and has two conversations already. */
  async function start() {
    const said = (role, content, thinking = null) => ({ id: crypto.randomUUID(), role, content, thinking });
    const old = [said('system', 'Be kind'), said('user', 'Tea?'), said('assistant', 'Sencha')];
    const conversations = [
      { id: 'blank', title: null, messages: [] },
      { id: 'a/b', title: 'Green tea', updated_at: '2026-01-01T00:00:00Z', messages: old },
    ];
    const service = { isDown: false };
    const { url } = await serve((response, { url, method, headers, body }) => {
      if (url === '/token') return answer(response, { access_token: 't' });
      if (headers.authorization !== 'Bearer t') return response.writeHead(401).end();
      if (service.isDown) return response.writeHead(503).end();
      if (url === '/conversations')
        return answer(
          response,
          conversations.map(({ messages, ...rest }) => rest),
        );
      const id = body.conversation_id ?? decodeURIComponent(url.split('/')[2]);
      if (url === '/stream' && !conversations.some((each) => each.id === id))
        conversations.push({ id, title: body.message, updated_at: new Date(), messages: [] });
      const found = conversations.find((each) => each.id === id);
      if (!found) return response.writeHead(404).end();
      if (method === 'GET') return answer(response, found);
      if (method === 'PATCH') return (Object.assign(found, body), response.writeHead(204).end());
      found.messages.push(said('user', body.message), said('assistant', 'Yes', 'Let me see'));
      const thinking = ['Let me', ' see'].map((content) => event('thinking_chunk', { content }));
      response.end(thinking.join('') + event('message_chunk', { content: 'Yes' }));
    });

    async function visit() {
      const options = { base: url, tokenUrl: `${url}/token` };
      const { chat, errors } = weatherChat(dopomogai(options));
      const threads = createThreads(chat, { threadStore: dopomogaiThreadStore(options) });
      onTestFinished(threads.dispose);
      const titles = () => threads.getState().threads.map(({ title }) => title);
      await expect.poll(titles).toContain('');
      const parts = () =>
        chat.getState().messages.flatMap(({ parts }) => parts.map(({ type, text }) => `${type}: ${text}`));
      return { chat, threads, errors, titles, parts };
    }
    return { visit, service };
  }

  const exchange = (question) => [`text: ${question}`, 'reasoning: Let me see', 'text: Yes'];

  test('thinking is reasoning, and a new conversation opens on the next visit', async () => {
    const { visit } = await start();
    const first = await visit();
    await first.chat.send('Coffee?');
    await first.threads.flush();
    expect(first.parts()).toEqual(exchange('Coffee?'));
    const second = await visit();
    expect(second.titles()).toEqual(['Coffee?', 'Green tea', '']);
    await second.threads.openThread(first.chat.getState().threadId);
    expect([second.parts(), first.errors, second.errors]).toEqual([exchange('Coffee?'), [], []]);
  });

  test('a past conversation can be found, continued and renamed', async () => {
    const { visit } = await start();
    const { chat, threads, titles } = await visit();
    await threads.search('TEA green');
    expect(titles()).toEqual(['Green tea']);
    await threads.openThread('a/b');
    await chat.send('More?');
    threads.renameThread('a/b', 'Sencha');
    await threads.flush();
    const next = await visit();
    await next.threads.openThread('a/b');
    expect(next.titles()).toEqual(['Sencha', '']);
    expect(next.parts()).toEqual(['text: Tea?', 'text: Sencha', ...exchange('More?')]);
  });

  test('a deleted conversation is not listed, and Undo brings it back whole', async () => {
    const { visit } = await start();
    const { threads } = await visit();
    await threads.deleteThread('a/b');
    expect((await visit()).titles()).toEqual(['']);
    await threads.undoDelete();
    await threads.flush();
    const next = await visit();
    await next.threads.openThread('a/b');
    expect([next.titles(), next.parts()]).toEqual([
      ['Green tea', ''],
      ['text: Tea?', 'text: Sencha'],
    ]);
  });

  test('a rename that the service refuses is reported', async () => {
    const { visit, service } = await start();
    const { threads, errors } = await visit();
    service.isDown = true;
    threads.renameThread('a/b', 'Sencha');
    await threads.flush();
    expect(errors).toMatchObject([{ code: 'storage', message: expect.stringContaining('503') }]);
  });
});

describe('Platos, over Socket.IO', () => {
  async function start(onMessage) {
    const tokens = { issued: 0, oldest: 1 };
    const isGood = (token) => Number(token) >= tokens.oldest;
    const { url, server, requests } = await serve((response, { url, headers }) => {
      if (url === '/token') return answer(response, { token: `${++tokens.issued}` });
      answer(response.writeHead(isGood(headers['x-platos-session-token']) ? 200 : 403), { id: 'thread' });
    });
    const io = new Server(server, { transports: ['websocket'] });
    onTestFinished(() => void io.engine.close());
    const agent = io.of('/agent');
    const heard = [];
    agent.use((socket, next) => next(isGood(socket.handshake.auth.token) ? undefined : new Error('Expired')));
    agent.on('connection', (socket) =>
      socket.onAny((name, payload) => {
        heard.push([name, payload]);
        onMessage((...events) => events.forEach((event) => socket.emit('agent_event', event)), socket, name);
      }),
    );
    const make = () => platos({ base: url, agentId: 'a', tokenUrl: `${url}/token` });
    return { make, tokens, heard, requests, sockets: agent.sockets };
  }

  test('turns share a thread, each on its own connection, and either route renews the token', async () => {
    const { make, tokens, heard, requests, sockets } = await start((emit) =>
      emit(
        { type: 'thinking', text: 'Hm' },
        { type: 'tool_call', callId: 'c', name: 'find', params: {} },
        { type: 'tool_result', callId: 'c', result: 1 },
        { type: 'approval_needed', approvalId: 'p', action: 'refund' },
        { type: 'meta' },
        { type: 'token', text: 'Hi' },
        { type: 'done' },
      ),
    );
    const options = { session: createSession(), threadId: 't', identity: { name: 'A' } };
    for (const oldest of [2, 3]) {
      tokens.oldest = oldest;
      expect(await ask(make(), hello, options)).toMatchObject({
        text: 'Hi',
        reasoning: 'Hm',
        calls: [{ state: 'done' }],
        components: [{ name: 'approval_needed', props: { action: 'refund' } }],
      });
    }
    expect(requests.map(({ url }) => url.split('/').at(-1))).toEqual([
      'token',
      'threads',
      'token',
      'threads',
      'token',
    ]);
    expect(requests[0].body).toEqual({ name: 'A', verified: false });
    expect(heard).toEqual(Array(2).fill(['message', { message: 'Hello', agentId: 'a', threadId: 'thread' }]));
    await expect.poll(() => sockets.size).toBe(0);
  });

  test('the turn options go with the message, and cannot replace its own fields', async () => {
    const { make, heard } = await start((emit) => emit({ type: 'token', text: 'Hi' }, { type: 'done' }));
    const chat = createChat({ sendMessage: make(), turnOptions: { model: 'fast', contextType: 'order' } });
    const given = {
      contextId: '7',
      dynamicBlocks: { cart: 'Sencha' },
      attachmentIds: ['f'],
      sessionContextOverride: { plan: 'pro' },
      modelLabel: 'smart',
    };
    await chat.send('One', { ...given, message: 'x', agentId: 'x', threadId: 'x', other: 'x' });
    await chat.send('Two');
    const always = { agentId: 'a', threadId: 'thread', contextType: 'order' };
    expect(heard.map(([, payload]) => payload)).toEqual([
      { ...always, message: 'One', ...given },
      { ...always, message: 'Two', modelLabel: 'fast' },
    ]);
  });

  test('after a drop it resumes, and does not send the message again', async () => {
    const { make, heard } = await start((emit, socket, name) => {
      if (name === 'resume_stream') return emit({ type: 'token', text: ' two' }, { type: 'done' });
      emit({ type: 'token', text: 'One' });
      socket.conn.close();
    });
    expect((await ask(make())).text).toBe('One two');
    expect(heard.map(([name]) => name)).toEqual(['message', 'resume_stream']);
  });

  test.each([
    ['server', (emit) => emit({ type: 'error', message: 'Down' })],
    ['cut-off', (_, socket) => socket.disconnect()],
  ])('it fails as %s, and keeps its text', async (code, end) => {
    const { make } = await start(
      (emit, socket) => (emit({ type: 'token', text: 'Half' }), end(emit, socket)),
    );
    expect(await ask(make())).toMatchObject({ text: 'Half', error: { code } });
  });

  test('Stop closes the connection', async () => {
    const stop = new AbortController();
    const { make, sockets } = await start(() => stop.abort());
    expect((await ask(make(), hello, { signal: stop.signal })).error.name).toBe('AbortError');
    await expect.poll(() => sockets.size).toBe(0);
  });
});

describe('Masheev', () => {
  async function start() {
    vi.stubGlobal('WebSocket', WebSocket);
    onTestFinished(() => void vi.unstubAllGlobals());
    const service = { reply: async () => ({ content: 'Hi' }), addresses: [] };
    const { url, server, requests } = await serve(async (response, { url }) => {
      const session = { sessionToken: 's', conversationId: 'c', greeting: 'Welcome', disclosure: 'An AI' };
      answer(response, url.endsWith('session') ? session : await service.reply());
    });
    const sockets = new WebSocketServer({ server }).on('connection', (_, { url }) =>
      service.addresses.push(url),
    );
    const drop = () => sockets.clients.forEach((socket) => socket.terminate());
    onTestFinished(drop);
    const push = (messageId, content, type) =>
      sockets.clients.forEach((socket) =>
        socket.send(
          JSON.stringify({ type: 'message.new', payload: { messageId, content, sender: { type } } }),
        ),
      );
    const backend = masheev({
      base: url,
      inboxId: 'i',
      visitorId: 'v',
      botCheck: () => 'bot',
      firstDelay: 5,
    });
    const live = liveChat(backend, { consent: { version: '1', granted: { version: '1', grantedAt: 0 } } });
    live.connect();
    await expect.poll(live.state).toBe('connected');
    expect(requests).toEqual([]);
    await live.chat.send('a');
    await expect.poll(() => sockets.clients.size).toBe(1);
    return { ...live, service, requests, push, drop };
  }

  test('the first send makes the session, and the socket comes back after a drop', async () => {
    const { chat, requests, service, drop } = await start();
    expect(await chat.updateContact({ name: 'A' })).toBe(true);
    expect(requests).toMatchObject([
      {
        body: {
          inboxId: 'i',
          visitorId: 'v',
          turnstileToken: 'bot',
          consent: { timestamp: '1970-01-01T00:00:00.000Z' },
        },
      },
      { url: '/api/widget/message', headers: { authorization: 'Bearer s' }, body: { content: 'a' } },
      { url: '/api/widget/contact', method: 'PATCH', body: { name: 'A' } },
    ]);
    expect(chat.getState()).toMatchObject({ greeting: 'Welcome', disclosure: { label: 'An AI' } });
    drop();
    await expect
      .poll(() => service.addresses)
      .toEqual(Array(2).fill('/ws/conversation/c?token=s&source=widget'));
  });

  test('a reply that comes both ways shows once, whichever is first', async () => {
    const { chat, texts, service, push, requests } = await start();
    push('1', 'a', 'contact');
    push('2', 'Hi', 'ai');
    const slow = latch();
    service.reply = () => slow.opened;
    const sent = chat.send('b');
    await expect.poll(() => requests).toHaveLength(3);
    push('3', 'Second', 'ai');
    await new Promise(setImmediate);
    slow.open({ content: 'Second' });
    await sent;
    push('4', 'Hi', 'agent');
    await expect.poll(texts).toEqual(['a', 'Hi', 'b', 'Second', 'Hi']);
    expect(chat.getState().messages.at(-1).author).toEqual({ name: 'Agent' });
  });

  test('messages that wait for a person go once each', async () => {
    const { chat, service, requests, texts } = await start();
    service.reply = () => ({ content: '' });
    for (const text of ['b', 'c', 'd']) await chat.send(text);
    expect(requests.slice(1).map(({ body }) => body.content)).toEqual(['a', 'b', 'c', 'd']);
    expect(texts()).toEqual(['a', 'Hi', 'b', 'c', 'd']);
  });
});
