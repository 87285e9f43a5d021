// Two servers in this process, each with its own client, for cases that need a hand on the client or the clock.
import { once } from 'node:events';
import { redisBroker } from 'confab-ui/server';
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { createQueue } from '../../../src/core/async-queue';
import { rawSocket } from '../../support/http-socket';
import { CLIENTS } from '../../support/servers/clients';
import { startRedis } from '../../support/servers/redis';
import { serveChat } from '../../support/servers/serve-chat';
import { openPage } from './page';

// Small pages, so that a short reply takes several.
vi.mock('../../../src/server/broker/redis/limits', async (original) => ({
  ...(await original()),
  PAGE_SIZE: 2,
}));

const TIMEOUT = 1_500;
const messages = [{ id: 'q', role: 'user', content: 'Hello' }];
let redis, admin, runs;

beforeAll(async () => {
  redis = await startRedis();
  admin = await CLIENTS.ioredis(redis.url);
});

afterAll(() => (admin?.disconnect(), redis?.stop()));

beforeEach(async () => {
  runs = [];
  await admin.flushall();
});

function model(_, { signal }) {
  runs.push({ ...createQueue(), signal });
  return runs.at(-1).read();
}

async function start({ kind = 'ioredis', retryAfter, clientOptions, ...options } = {}) {
  const client = await CLIENTS[kind](redis.url, retryAfter, clientOptions);
  const errors = [];
  const onError = (error) => errors.push(error.message);
  const broker = redisBroker(client, { timeout: TIMEOUT, onError, ...options });
  const server = await serveChat(model, { broker, onError });
  onTestFinished(async () => {
    server.close();
    await broker.close();
    await client.disconnect();
  });

  const post = (person, body) =>
    fetch(server.url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', authorization: `Bearer ${person}` },
      body: JSON.stringify(body),
    });
  async function send(person, id) {
    const socket = rawSocket(server.url);
    await socket.send({ type: 'hello', token: person }, { type: 'send', id, messages });
    return Object.assign(socket, {
      text: () => socket.frames.map(({ chunk }) => (typeof chunk === 'string' ? chunk : '')).join(''),
      ends: (ending) => expect.poll(() => socket.frames.at(-1)).toMatchObject(ending),
    });
  }
  const push = (id) => server.push('p', { id, role: 'assistant', content: id });
  return { ...server, client, broker, errors, post, send, push };
}

const startTwo = (options?) => Promise.all([start(options), start(options)]);

async function nthRun(count) {
  await expect.poll(() => runs.length).toBe(count);
  return runs[count - 1];
}

/** A reply that `writer` runs and `reader` follows, which has come to "One ". */
async function followed(writer, reader) {
  const own = await writer.send('p', 'turn');
  const run = await nthRun(1);
  const socket = await reader.send('p', 'turn');
  run.push('One ');
  await expect.poll(socket.text).toBe('One ');
  return { run, socket, own };
}

const heartbeat = async () => Number(await admin.hget('confab:state:["p","turn"]', 'heartbeat'));
const isStored = (pattern) => expect.poll(() => admin.keys(pattern)).not.toEqual([]);

test.each([
  ['node-redis', { RESP: 3, disableOfflineQueue: true }],
  ['ioredis', { keyPrefix: 'app:', stringNumbers: true, enableOfflineQueue: false }],
  ['ioredis', { lazyConnect: true }],
])('%s with %j is told of each change, and does not wait to poll', async (kind, clientOptions) => {
  const [a, b] = await startTwo({ kind, clientOptions, timeout: 60_000 });
  const { run, socket } = await followed(a, b);
  run.push('two');
  await expect.poll(socket.text).toBe('One two');
  a.push('m');
  await socket.ends({ message: { id: 'm' } });
  await socket.send({ type: 'stop', id: 'turn' });
  await socket.ends({ type: 'done' });
  expect([run.signal.aborted, a.errors, b.errors]).toEqual([true, [], []]);
});

test('one person can neither read nor stop another’s reply, whatever the ids', async () => {
  const [a, b] = await startTwo();
  await a.post('p', { messages, replyId: 'x:r' });
  (await nthRun(1)).push('Private');
  await isStored('*reply*');
  for (const [person, id] of [
    ['other', 'x:r'],
    ['p:x', 'r'],
  ]) {
    expect(await (await b.post(person, { resume: 'q' })).text()).toBe(':\n\ndata: [DONE]\n\n');
    const count = runs.length;
    const socket = await b.send(person, id);
    const own = await nthRun(count + 1);
    await a.post(person, { stop: id });
    await socket.ends({ type: 'done' });
    expect([socket.text(), own.signal.aborted]).toEqual(['', true]);
  }
  runs[0].end();
  expect(await (await b.post('p', { resume: 'q' })).text()).toContain('Private');
  expect(runs[0].signal.aborted).toBe(false);
});

test('copies of a turn that reach both servers together run once, and every chunk survives', async () => {
  const [a, b] = await startTwo();
  const sockets = await Promise.all([a, b].map((server) => server.send('p', 'turn')));
  const run = await nthRun(1);
  // Half a surrogate pair is no valid UTF-8, and Redis stores bytes.
  const chunks = [
    '\ud83d',
    { type: 'reasoning', text: '\0"\n' },
    '\ude00',
    { type: 'step' },
    'é'.repeat(1e6),
  ];
  for (const chunk of chunks) {
    run.push(chunk);
    for (const socket of sockets) await socket.ends({ chunk });
  }
  run.end(new Error('secret'));
  for (const socket of [...sockets, await (await start()).send('p', 'turn')]) {
    await socket.ends({ type: 'failed', error: { code: 'server' } });
    expect(socket.frames.slice(1, -1).map(({ chunk }) => chunk)).toEqual(chunks);
  }
  expect([runs.length, [...a.errors, ...b.errors]]).toEqual([1, ['secret']]);
});

test('a stop that overtakes its turn holds, a retry ends the earlier reply, and a stopped one is empty', async () => {
  const [a, b] = await startTwo();
  await b.post('p', { stop: 'early' });
  await (await a.post('p', { messages, replyId: 'early' })).text();
  expect(runs).toEqual([]);

  await a.post('p', { messages, replyId: 'first' });
  await nthRun(1);
  await b.post('p', { messages, replyId: 'second' });
  (await nthRun(2)).push('Half');
  await expect.poll(() => runs.map(({ signal }) => signal.aborted)).toEqual([true, false]);
  await isStored('*reply*second*');
  await a.post('p', { stop: 'second' });
  const replay = await (await a.post('p', { resume: 'q' })).text();
  expect(replay).toMatch(/"second"}\n\ndata: \[DONE]/);
});

test('quick turns, one after another, do not add up to the limit', async () => {
  const page = openPage('socket', 'p', await start());
  page.chat.setOptions({ recipient: 'person' });
  const ending = setInterval(() => runs.forEach((run) => run.end()));
  onTestFinished(() => clearInterval(ending));
  await Promise.all(Array.from({ length: 60 }, (_, n) => page.chat.send(`${n}`)));
  await expect.poll(() => runs.length).toBe(60);
  expect(page.onError).not.toHaveBeenCalled();
});

test('every key has the prefix and expires, and many replies take no more connections', async () => {
  const [a, b] = await startTwo({ prefix: 'shop:' });
  const connections = async () => (await admin.client('LIST')).trim().split('\n').length;
  for (let n = 0; n < 20; n++) {
    await a.post(`p${n}`, { messages, replyId: 'r' });
    (await nthRun(n + 1)).push('One');
    await b.post(`p${n}`, { resume: 'q' });
  }
  runs[0].end();
  a.push('m');
  await b.post('p1', { stop: 'r' });
  await b.post('p1', { stop: 'unknown' });
  await isStored('*pushes');
  await expect.poll(connections).toBe(5);

  const keys = await admin.keys('*');
  const kinds = new Set(keys.map((key) => key.split(':[')[0]));
  expect(kinds).toEqual(new Set(['reply', 'state', 'running', 'answer', 'pushes'].map((k) => `shop:${k}`)));
  expect(await Promise.all(keys.map((key) => admin.pttl(key)))).not.toContain(-1);
  await a.broker.close();
  await expect.poll(connections).toBe(4);
});

test('a silent model, and then a frozen Redis, are not taken for a dead writer', async () => {
  const [a, b] = await startTwo({ timeout: 1_000 });
  const { run, socket } = await followed(a, b);
  await expect.poll(heartbeat).toBeGreaterThan((await heartbeat()) + 1_400);
  redis.freeze();
  onTestFinished(redis.thaw);
  run.push('two');
  await expect.poll(() => [a.errors[0], b.errors[0]].join()).toMatch(/did not answer.*did not answer/);
  redis.thaw();
  run.end();
  await socket.ends({ type: 'done' });
  expect(socket.text()).toBe('One two');
});

test('a dead writer’s replies stop counting against the limit', async () => {
  const [a, b] = await startTwo({ timeout: 1_000 });
  for (let n = 0; n < 7; n++) await a.send('p', `${n}`);
  await b.send('p', 'alive');
  await nthRun(8);
  await a.broker.close();
  await (await b.send('p', '0')).ends({ error: { code: 'cut-off' } });
  await b.send('p', 'next');
  await nthRun(9);
});

test('a connection that Redis closed while it was idle holds no turn up', async () => {
  const uptime = async () => Number(/uptime_in_seconds:(\d+)/.exec(await admin.info('server'))[1]);
  await expect.poll(uptime).toBeGreaterThan(TIMEOUT / 1000);
  const a = await start();
  // The clock stands still, so a hold would never end.
  const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now());
  onTestFinished(() => clock.mockRestore());
  const isBack = once(a.client, 'ready');
  a.client.disconnect(true);
  await isBack;
  await a.send('p', 'turn');
  await nthRun(1);
});

test('a turn that is on its way to Redis during a quick restart waits for its writer too', async () => {
  // ioredis sends an unanswered command again, and `b` is back at its first try, well before `a`.
  const [a, b] = [await start({ retryAfter: 900 }), await start({ retryAfter: 400 })];
  const { run } = await followed(a, await start());
  redis.freeze();
  const socket = await b.send('p', 'turn');
  await socket.send({ type: 'ping' });
  await socket.ends({ type: 'pong' });
  await redis.stop();
  await redis.start();
  run.end();
  await socket.ends({ type: 'done' });
  expect([socket.text(), runs.length]).toEqual(['One ', 1]);
});

test('what Redis took just before it lost its data is written again', async () => {
  const [a, b] = [await start(), await start({ retryAfter: 1_000 })];
  const { run, socket, own } = await followed(a, b);
  b.client.disconnect(true);
  for (const [index, word] of ['two ', 'three ', 'four'].entries()) {
    run.push(word);
    await expect.poll(() => admin.xlen('confab:reply:["p","turn"]')).toBe(index + 2);
  }
  run.end();
  await own.ends({ type: 'done' });
  for (const id of 'xyz') a.push(id);
  await expect.poll(() => admin.xlen('confab:pushes')).toBe(3);
  // The writer has made its last write.
  await expect.poll(async () => Date.now() - (await heartbeat())).toBeGreaterThan(200);
  await redis.stop();
  await redis.start();

  const pushed = () => socket.frames.flatMap(({ message }) => message?.id ?? []);
  await expect.poll(() => socket.frames).toContainEqual({ type: 'done', id: 'turn' });
  await expect.poll(pushed).toEqual([...'xyz']);
  expect(socket.text()).toBe('One two three four');

  // Those three are now sent a third time, and must not arrive twice.
  a.client.disconnect(true);
  await expect.poll(() => admin.xlen('confab:pushes')).toBe(6);
  a.push('last');
  await expect.poll(pushed).toEqual([...'xyz', 'last']);
});

test('pushes still arrive from a new Redis whose clock is behind', async () => {
  const [a, b] = await startTwo();
  const page = await openPage('socket', 'p', b).connected();
  await admin.xadd('confab:pushes', `${Date.now() + 3_600_000}-0`, 'push', '{}');
  a.push('before');
  await expect.poll(page.texts).toEqual(['before']);
  await admin.flushall();
  a.push('after');
  await expect.poll(page.texts).toEqual(['before', 'after']);
});

test('if a lost reply is run again before its writer is back, the two texts are never joined', async () => {
  const [a, b, c] = [await start(), await start(), await start()];
  const { run, socket, own } = await followed(a, b);
  a.client.disconnect();
  await admin.flushall();
  const again = await c.send('p', 'turn');
  const second = await nthRun(2);
  second.push('Other ');
  await isStored('*reply*');
  second.push('text');
  await a.client.connect();
  run.push('two');
  await expect.poll(() => a.errors).toContainEqual(expect.stringContaining('run its turn again'));
  for (const each of [run, second]) each.end();

  await socket.ends({ error: { code: 'cut-off' } });
  const late = await b.send('p', 'turn');
  for (const each of [own, again, late]) await each.ends({ type: 'done' });
  const texts = [socket, own, again, late].map(({ text }) => text());
  expect(texts).toEqual(['One ', 'One two', 'Other text', 'Other text']);
});

test('after five minutes without Redis readers and turns fail, and lost pushes and stops are reported', async () => {
  const [a, b] = await startTwo({ timeout: 1_000 });
  const { socket } = await followed(a, b);
  await redis.stop();
  onTestFinished(redis.start);
  const waiting = await b.send('p', 'new');
  b.push('m');
  expect((await b.post('p', { stop: 'turn' })).status).toBe(204);
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 5 * 60_000 });
  onTestFinished(() => void vi.useRealTimers());
  await socket.ends({ error: { code: 'cut-off' } });
  await waiting.ends({ error: { code: 'server' } });
  for (const what of ['pushes and events', 'stops'])
    await expect.poll(() => b.errors).toContain(`Gave up on 1 of the ${what} that were waiting for Redis.`);
});

test('`waitUntil` holds a host until the reply is in Redis, and `close` sends what is waiting', async () => {
  const held = [];
  const [a, b] = [await start({ waitUntil: (work) => held.push(work) }), await start()];
  await (await a.post('p', { messages, replyId: 'r' })).body.cancel();
  const run = await nthRun(1);
  const isReleased = vi.fn();
  void held[0].then(isReleased);
  run.push('Whole');
  await isStored('*reply*');
  expect(isReleased).not.toHaveBeenCalled();
  run.end();
  await held[0];

  const page = await openPage('socket', 'p', b).connected();
  for (const id of 'abcde') a.push(id);
  await a.broker.close();
  a.client.disconnect();
  await expect.poll(page.texts).toEqual([...'abcde']);
  expect(await (await b.post('p', { resume: 'q' })).text()).toContain('"Whole"\n\ndata: [DONE]');
});
