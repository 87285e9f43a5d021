import { createClient } from '@keyv/redis';
import { sessionTokens, webSocket } from 'confab-ui/backends';
import { expect, onTestFinished, test, vi } from 'vitest';
import { freePort, hello, serve, toSse } from '../support/http';
import { consent, otherThan, SECRET, startExample, tally } from '../support/http-example';
import { latch, liveChat, quick, rawSocket, socketsFrom } from '../support/http-socket';
import { startRedis as startRedisServer } from '../support/servers/redis';

const email = 'visitor@example.com';

async function startRedis() {
  const redis = await startRedisServer();
  onTestFinished(redis.stop);
  return { ...redis, env: { SECRET, REDIS_URL: redis.url } };
}

function silenceErrors() {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  return log;
}

function socketChat(url, token) {
  const session = sessionTokens({ token });
  return liveChat(webSocket({ url: `${url}/api/socket`, session, ...quick, WebSocket: socketsFrom(url) }));
}

test('two servers share one count of tries, and one use', async () => {
  const { env } = await startRedis();
  const servers = [await startExample(env), await startExample(env)];
  const race = (count, codeFor) =>
    Promise.all(Array.from({ length: count }, (_, n) => servers[n % 2].verify(email, codeFor(n))));

  const guessed = await servers[0].sendCode(email);
  expect(tally(await race(40, (n) => otherThan(guessed, n + 1)))).toEqual({ 400: 5, 410: 35 });
  const code = await servers[1].sendCode(email);
  expect(tally(await race(5, () => code))).toEqual({ 200: 1, 410: 4 });
});

test('Redis holds neither the code nor its address, and every key expires', async () => {
  const { env } = await startRedis();
  const { sendCode, verify, startSession } = await startExample(env);
  const code = await sendCode(email);
  await verify(email, code);
  await startSession();

  const client = await createClient({ url: env.REDIS_URL }).connect();
  onTestFinished(() => client.destroy());
  const keys = await client.keys('*');
  expect(keys).toContainEqual(expect.stringContaining('code:'));
  const held = JSON.stringify([keys, await client.mGet(keys)]);
  expect(held).not.toMatch(new RegExp(`\\b${code}\\b|${email}`));
  expect(Math.min(...(await Promise.all(keys.map((key) => client.pTTL(key)))))).toBeGreaterThan(0);
});

test('after a restart, a push that was missed arrives, and the desk hears nothing twice', async () => {
  const { env } = await startRedis();
  const PORT = await freePort();
  const first = await startExample({ ...env, PORT });
  const { url } = first;
  const session = sessionTokens({ url: `${url}/api/session` });
  const backend = webSocket({ url: `${url}/api/socket`, session, ...quick, WebSocket: socketsFrom(url) });
  const { chat, texts, states } = liveChat(backend, { consent: { version: '2026-03', granted: true } });
  await chat.send('Talk to a person');

  await first.close();
  await expect.poll(() => states).toContain('disconnected');
  const sent = chat.send('Are you there?');
  await (await startExample(env)).sendFromDesk(first.desk[0].id, 'While you were away');
  const second = await startExample({ ...env, PORT });
  await sent;
  expect(texts()).toEqual([
    'Talk to a person',
    expect.stringContaining('desk'),
    'Are you there?',
    'While you were away',
  ]);
  expect(second.desk.map(({ text }) => text)).toEqual(['Are you there?']);
});

test('another server replays a finished turn, and does not run it', async () => {
  const { env } = await startRedis();
  const servers = [await startExample(env), await startExample(env)];
  const { token } = await servers[0].startSession();
  const replies = [];
  for (const [index, { url }] of servers.entries()) {
    const socket = rawSocket(`${url}/api/socket`, { origin: url });
    const messages = index ? [{ role: 'user', content: 'Changed' }] : hello;
    await socket.send({ type: 'hello', token }, { type: 'send', id: 'turn', messages });
    await expect.poll(() => socket.frames.at(-1)?.type).toBe('done');
    replies.push(socket.frames.map(({ chunk }) => (typeof chunk === 'string' ? chunk : '')).join(''));
  }
  expect(replies).toEqual([expect.stringContaining('Hello'), replies[0]]);
});

test('while Redis is down nothing passes, and the server recovers with it', async () => {
  silenceErrors();
  const redis = await startRedis();
  const { call, sendCode, verify } = await startExample(redis.env);
  const code = await sendCode(email);
  await redis.stop();
  expect((await verify(email, code)).status).toBe(500);
  await redis.start();
  await expect.poll(async () => (await call('/session', { consent })).status).toBe(200);
});

test('the desk at one server answers a visitor at the other', async () => {
  const { env } = await startRedis();
  const [first, second] = [await startExample(env), await startExample(env)];
  const { chat, last } = socketChat(first.url, (await second.startSession()).token);
  await chat.send('Talk to a person');
  await second.sendFromDesk(first.desk[0].id, 'From the other one');
  await expect.poll(() => last().content).toBe('From the other one');
});

test('two servers that change one thread and one transcript at once lose nothing', async () => {
  const { env } = await startRedis();
  const servers = [await startExample(env), await startExample(env)];
  const { token, refreshToken } = await servers[0].startSession();
  const call = (n, path, body?, method?) => servers[n % 2].call(path, body, { token, method });
  const person = (await call(0, '/me')).body.id;
  const ids = Array.from({ length: 30 }, (_, n) => `m${n}`).sort();

  const write = (n, threadId, id) => {
    const message = { id, role: 'user', content: id, parts: [], status: 'complete', createdAt: 1 };
    const messages = [{ version: 1, parentId: null, message }];
    return call(n, `/threads/${threadId}`, { thread: { id: threadId }, messages, removed: [] }, 'PATCH');
  };
  await Promise.all(
    ids.flatMap((id, n) => [write(n, 'shared', id), servers[n % 2].sendFromDesk(person, id)]),
  );
  const { messages } = (await call(0, '/threads/shared')).body;
  expect(messages.map(({ message }) => message.id).sort()).toEqual(ids);
  const resumed = (await servers[1].startSession({ refreshToken })).messages;
  expect(resumed.map(({ content }) => content).sort()).toEqual(ids);

  await Promise.all([call(0, '/threads/shared', undefined, 'DELETE'), write(1, 'other', 'm')]);
  expect((await call(0, '/threads')).body.threads.map(({ id }) => id)).toEqual(['other']);
  await write(0, 'shared', 'new');
  expect((await call(1, '/threads/shared')).body.messages).toHaveLength(1);
});

test('a reply that ends while Redis is down is whole, and is recorded once it is back', async () => {
  const log = silenceErrors();
  const rest = latch();
  const delta = (content) => ({ choices: [{ delta: { content } }] });
  const model = await serve(async (response) => {
    response.write(toSse([delta('One ')]));
    await rest.opened;
    response.end(toSse([delta('two'), '[DONE]']));
  });
  const redis = await startRedis();
  const { url, startSession } = await startExample({ ...redis.env, MODEL_URL: model.url, MODEL: 'm' });
  const { token, refreshToken } = await startSession();
  const { chat, last } = socketChat(url, token);
  const sent = chat.send('Hello');
  await expect.poll(() => last().content).toBe('One ');
  const idle = rawSocket(`${url}/api/socket`, { origin: url });
  await idle.send({ type: 'hello', token });
  await expect.poll(() => idle.frames.at(-1)).toEqual({ type: 'ready' });

  await redis.stop();
  await expect.poll(() => log).toHaveBeenCalled();
  // A ping checks the token, and must not close the socket.
  await idle.send({ type: 'ping' });
  await expect.poll(() => idle.frames.at(-1)).toEqual({ type: 'pong' });
  rest.open();
  await sent;
  expect(last()).toMatchObject({ content: 'One two', status: 'complete' });
  await redis.start();
  const recorded = async () => (await startSession({ refreshToken })).messages?.at(-1)?.content;
  await expect.poll(recorded, { interval: 250 }).toBe('One two');
});
