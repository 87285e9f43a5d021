import { sessionTokens, webSocket } from 'confab-ui/backends';
import { ChatError } from 'confab-ui/core';
import { createSocketHandler } from 'confab-ui/server';
import { describe, expect, test, vi } from 'vitest';
import { ask, serve } from '../../support/http';
import { latch, liveChat, quick, serveSockets } from '../../support/http-socket';

async function* echo(messages) {
  yield `Re ${messages.at(-1).content}`;
}

/** A chat joined to a real handler. `restart` loses all that the handler held in memory. */
async function start(generator = echo, { client, server: config, socket } = {}) {
  const sendMessage = vi.fn(generator);
  const pushed = [];
  const create = () =>
    createSocketHandler(sendMessage, {
      authorize: () => ({ id: 'u' }),
      missed: (_, after) => pushed.slice(pushed.findIndex(({ id }) => id === after) + 1),
      onError: () => {},
      ...config,
    });
  let handler = create();
  const server = await serveSockets((socket) => handler.accept(socket), socket);
  const make = () => webSocket({ url: server.url, ...quick, ...client });
  const live = liveChat(make());
  return {
    ...live,
    server,
    sendMessage,
    make,
    push(id) {
      pushed.push({ id, role: 'assistant', content: id, author: { name: 'Desk' } });
      handler.push('u', pushed.at(-1));
    },
    restart() {
      handler = create();
      server.drop();
    },
    async goDown(state = 'disconnected') {
      server.isDown = true;
      server.drop();
      await expect.poll(() => live.states).toContain(state);
    },
  };
}

/** A backend that says "One", and " two" once it is let. */
function halting() {
  const { open, opened } = latch();
  async function* backend() {
    yield 'One';
    await opened;
    yield ' two';
  }
  return { backend, finish: open };
}

describe('turns', () => {
  test('the first send connects, and a backend made anew uses the same socket', async () => {
    const { chat, texts, states, server, make } = await start();
    await chat.send('a');
    chat.setOptions({ sendMessage: make() });
    await chat.send('b');
    expect(texts()).toEqual(['a', 'Re a', 'b', 'Re b']);
    expect([states, server.sent('hello').length]).toEqual([['connecting', 'connected'], 1]);
  });

  test('two chats that share a backend get a socket each, and a reset closes only its own', async () => {
    const { make, server } = await start();
    const shared = make();
    const [one, two] = [liveChat(shared), liveChat(shared)];
    await Promise.all([one.chat.send('a'), two.chat.send('b')]);
    expect([one.texts(), two.texts(), server.clients.size]).toEqual([['a', 'Re a'], ['b', 'Re b'], 2]);
    one.chat.reset();
    await expect.poll(() => server.clients.size).toBe(1);
    expect(two.state()).toBe('connected');
  });

  test('called by hand, it opens a socket for the turn and closes it', async () => {
    const { make, server } = await start();
    expect((await ask(make())).text).toBe('Re Hello');
    await expect.poll(() => server.clients.size).toBe(0);
  });

  test('with no WebSocket in the runtime, it says what to pass', async () => {
    const { error } = await ask(webSocket({ url: 'ws://127.0.0.1:1', WebSocket: null }));
    expect(error.message).toContain('Pass one as `WebSocket`');
  });

  test.each([false, true])('Stop reaches the backend (pressed while offline: %s)', async (isOffline) => {
    const { chat, last, sendMessage, goDown, server } = await start(halting().backend);
    void chat.send('a');
    await expect.poll(() => last().content).toBe('One');
    if (isOffline) await goDown();
    chat.stop();
    await expect.poll(() => last().status).toBe('stopped');
    server.isDown = false;
    await expect.poll(() => sendMessage.mock.calls[0][1].signal.aborted).toBe(true);
    expect(server.sent('send')).toHaveLength(1);
  });

  test('a withdrawal of consent stops the backend before the socket closes', async () => {
    const { chat, last, sendMessage, server } = await start(halting().backend);
    chat.setOptions({ consent: { version: '1' } });
    chat.grantConsent();
    void chat.send('a');
    await expect.poll(() => last().content).toBe('One');
    chat.withdrawConsent();
    await expect.poll(() => server.clients.size).toBe(0);
    expect(sendMessage.mock.calls[0][1].signal.aborted).toBe(true);
  });

  test('a failure keeps the text, and Retry runs the turn anew, as it does after a success', async () => {
    const { chat, last, sendMessage } = await start();
    sendMessage.mockImplementationOnce(async function* () {
      yield 'Half';
      throw new ChatError('secret', { code: 'rate-limited', publicMessage: 'Busy.' });
    });
    await chat.send('a');
    expect(last()).toMatchObject({
      content: 'Half',
      error: { code: 'rate-limited', publicMessage: 'Busy.' },
    });
    await chat.retry();
    await chat.retry();
    expect([last().content, sendMessage.mock.calls.length]).toEqual(['Re a', 3]);
  });

  test('a message for a person leaves no empty reply, and the answer comes by name, unread', async () => {
    const { chat, texts, last, push } = await start(async function* () {
      yield { type: 'finish', reason: 'deferred' };
    });
    await chat.send('a');
    expect(texts()).toEqual(['a']);
    push('p1');
    await expect.poll(last).toMatchObject({ content: 'p1', author: { name: 'Desk' } });
    expect(chat.getState().unread).toBe(1);
  });

  test.each([{ server: { maxBodyBytes: 1000 } }, { socket: { maxPayload: 1000 } }])(
    'a turn over %j fails once, and the next works',
    async (limit) => {
      const { chat, last, texts } = await start(echo, limit);
      await chat.send('x'.repeat(2000));
      expect(last().error.code).toBe('message-too-long');
      chat.clear();
      await chat.send('a');
      expect(texts()).toEqual(['a', 'Re a']);
    },
  );
});

describe('exactly once', () => {
  test('messages written offline wait, and go together in one turn', async () => {
    const { chat, texts, goDown, server, sendMessage } = await start();
    await chat.send('a');
    await goDown();
    const sent = [chat.send('b'), chat.send('c')];
    expect(
      chat
        .getState()
        .messages.map(({ status }) => status)
        .slice(2),
    ).toEqual(['queued', 'queued']);
    server.isDown = false;
    await Promise.all(sent);
    expect([texts(), sendMessage.mock.calls.length]).toEqual([['a', 'Re a', 'b', 'c', 'Re c'], 2]);
  });

  test('a turn that went into a dead socket goes again, once the ping shows it', async () => {
    const { chat, texts, server, sendMessage } = await start(echo, {
      client: { pingInterval: 20, pingTimeout: 1000 },
    });
    await chat.send('a');
    server.clients.forEach((socket) => socket.pause());
    await chat.send('b');
    expect([texts(), sendMessage.mock.calls.length]).toEqual([['a', 'Re a', 'b', 'Re b'], 2]);
  });

  test.each(['while away', 'after the return'])(
    'a reply that is cut, and ends %s, is whole and was made once',
    async (when) => {
      const { backend, finish } = halting();
      const { chat, last, texts, goDown, server, sendMessage } = await start(backend);
      const sent = chat.send('a');
      await expect.poll(() => last().content).toBe('One');
      await goDown();
      if (when === 'while away') finish();
      server.isDown = false;
      await expect.poll(() => server.sent('send')).toHaveLength(2);
      finish();
      await sent;
      expect([texts(), sendMessage.mock.calls.length]).toEqual([['a', 'One two'], 1]);
    },
  );

  test('a restart in mid-reply replaces the half that had come', async () => {
    const { chat, last, texts, restart, sendMessage } = await start();
    sendMessage.mockImplementationOnce(halting().backend);
    const sent = chat.send('a');
    await expect.poll(() => last().content).toBe('One');
    restart();
    await sent;
    expect(texts()).toEqual(['a', 'Re a']);
  });

  test('with a store that lasts, a reply that ended before a restart is not made again', async () => {
    const { backend, finish } = halting();
    const replies = new Map();
    const { chat, last, texts, goDown, restart, server, sendMessage } = await start(backend, {
      server: { replies },
    });
    const sent = chat.send('a');
    await expect.poll(() => last().content).toBe('One');
    await goDown();
    finish();
    await expect.poll(() => replies.size).toBe(1);
    restart();
    server.isDown = false;
    await sent;
    expect([texts(), sendMessage.mock.calls.length]).toEqual([['a', 'One two'], 1]);
  });

  test('after giving up, Retry connects again and gets the same reply', async () => {
    vi.spyOn(console, 'warn').mockImplementationOnce(() => {});
    const { backend, finish } = halting();
    const { chat, last, texts, goDown, server, sendMessage, state } = await start(backend, {
      client: { tries: 2 },
    });
    void chat.send('a');
    await expect.poll(() => last().content).toBe('One');
    await goDown('gave-up');
    await expect.poll(() => last().error?.code).toBe('offline');
    finish();
    server.isDown = false;
    await chat.retry();
    expect([texts(), sendMessage.mock.calls.length, state()]).toEqual([['a', 'One two'], 1, 'connected']);
  });

  test('a manual reconnect in mid-reply loses nothing', async () => {
    const { backend, finish } = halting();
    const { chat, last, texts, server, sendMessage } = await start(backend);
    const sent = chat.send('a');
    await expect.poll(() => last().content).toBe('One');
    chat.reconnect();
    await expect.poll(() => server.sent('send')).toHaveLength(2);
    finish();
    await sent;
    expect([texts(), sendMessage.mock.calls.length]).toEqual([['a', 'One two'], 1]);
  });

  test('pushes made while away come in order, and cleared ones stay away', async () => {
    const { chat, connect, texts, push, goDown, server } = await start();
    connect();
    push('p1');
    await expect.poll(texts).toEqual(['p1']);
    chat.clear();
    await goDown();
    ['p2', 'p3'].forEach(push);
    server.isDown = false;
    await expect.poll(texts).toEqual(['p2', 'p3']);
  });

  test('a turn that always brings the socket down is given up', async () => {
    const server = await serveSockets((socket) =>
      socket.on('message', (data) =>
        JSON.parse(data).type === 'hello' ? socket.send('{"type":"ready"}') : socket.terminate(),
      ),
    );
    const { error } = await ask(webSocket({ url: server.url, ...quick }));
    expect([error.code, server.sent('send').length]).toEqual(['cut-off', 6]);
  });

  test('a pushed copy of a reply is dropped, and junk is skipped', async () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    const server = await serveSockets((socket) =>
      socket.on('message', (data) => {
        const { type, id } = JSON.parse(data);
        const copy = { type: 'message', replyTo: id, message: { id: 'copy', content: 'Reply' } };
        const junk = [
          null,
          { type: 'new' },
          { type: 'chunk', id: 'other', chunk: 'x' },
          { type: 'message', message: { id: 'm', parts: [null] } },
        ];
        const later = { type: 'message', replyTo: 'another tab', message: { id: 'later', content: 'Later' } };
        const reply = [
          copy,
          ...junk,
          { type: 'chunk', id, chunk: 'Reply' },
          { type: 'done', id },
          copy,
          later,
          later,
        ];
        socket.send('not JSON');
        for (const frame of type === 'hello' ? [{ type: 'ready' }] : reply)
          socket.send(JSON.stringify(frame));
      }),
    );
    const { chat, texts, states } = liveChat(webSocket({ url: server.url, ...quick }));
    await chat.send('a');
    await expect.poll(() => texts().toSorted()).toEqual(['Later', 'Reply', 'a']);
    expect(states).toEqual(['connecting', 'connected']);
    vi.restoreAllMocks();
  });

  test.each([1, 2, 3])('through drops at any frame, seed %i', async (seed) => {
    let state = seed;
    const unlucky = () => ((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) >>> 8) % 14 === 0;
    const { chat, texts, push, server, sendMessage } = await start(async function* (messages) {
      for (const word of ['Re', ' ', messages.findLast(({ role }) => role === 'user').content]) {
        if (unlucky()) server.drop();
        yield await new Promise((resolve) => setImmediate(resolve, word));
      }
    });
    const numbers = [...Array(30).keys()];
    for (const n of numbers) {
      const sent = chat.send(`${n}`);
      if (unlucky()) server.drop();
      push(`p${n}`);
      await sent;
    }
    await expect.poll(() => texts().filter((text) => text[0] === 'p')).toEqual(numbers.map((n) => `p${n}`));
    expect(texts().filter((text) => text[0] !== 'p')).toEqual(numbers.flatMap((n) => [`${n}`, `Re ${n}`]));
    expect(sendMessage).toHaveBeenCalledTimes(30);
    expect(server.sent('send').length).toBeGreaterThan(30);
  });
});

describe('tokens', () => {
  async function startWithTokens() {
    const tokens = { issued: 0, oldest: 1 };
    const session = sessionTokens({ create: () => `${++tokens.issued}` });
    function authorize(token) {
      if (Number(token) >= tokens.oldest) return { id: 'u' };
      throw new ChatError('Expired', { code: 'unauthorized', publicMessage: 'Sign in.' });
    }
    return { tokens, ...(await start(echo, { client: { session, firstDelay: 1 }, server: { authorize } })) };
  }

  test('each expiry is one renewal that the user never sees', async () => {
    const { chat, tokens, texts, states, server, sendMessage } = await startWithTokens();
    for (const text of ['a', 'b', 'c', 'd']) {
      await chat.send(text);
      const now = Date.now();
      await expect.poll(() => Date.now()).toBeGreaterThan(now + 1);
      tokens.oldest = tokens.issued + 1;
    }
    expect(texts()).toEqual(['a', 'Re a', 'b', 'Re b', 'c', 'Re c', 'd', 'Re d']);
    expect(server.sent('hello').map(({ token }) => token)).toEqual(['1', '2', '3', '4']);
    expect([states, sendMessage.mock.calls.length]).toEqual([['connecting', 'connected'], 4]);
  });

  test('a new token that is refused too ends the tries, until a manual retry', async () => {
    const { chat, tokens, states, onError, texts } = await startWithTokens();
    tokens.oldest = 3;
    const sent = chat.send('a');
    await expect
      .poll(() => onError.mock.calls)
      .toMatchObject([[{ code: 'unauthorized', publicMessage: 'Sign in.' }]]);
    expect([tokens.issued, states.slice(0, 2)]).toEqual([2, ['connecting', 'error']]);
    chat.reconnect();
    await sent;
    expect(texts()).toEqual(['a', 'Re a']);
  });
});

test('a turn on an open socket waits for a contact update that was asked for first', async () => {
  const order = [];
  const patched = latch();
  const routes = await serve(async (response) => {
    order.push('contact asked');
    await patched.opened;
    order.push('contact stored');
    response.end('{}');
  });
  const session = sessionTokens({ token: 't', contactUrl: routes.url });
  async function* backend() {
    order.push('turn');
    yield 'Done';
  }
  const { chat, connect, state } = await start(backend, { client: { session } });
  connect();
  await expect.poll(state).toBe('connected');
  const both = Promise.all([chat.updateContact({ name: 'A' }), chat.send('Hi')]);
  await expect.poll(() => order).toContain('contact asked');
  patched.open();
  await both;
  expect(order).toEqual(['contact asked', 'contact stored', 'turn']);
});
