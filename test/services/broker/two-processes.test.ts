import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { isRetryTarget } from '../../../src/core/chat/conversation';
import { startChild } from '../../support/servers/child';
import { startRedis } from '../../support/servers/redis';
import { stubBrowser } from '../../unit/threads/support';
import { openPage } from './page';

const TIMEOUT = 2_000;
/** `b` reconnects later than `a`, so that each order of coming back is tried. */
const SETTINGS = { a: { client: 'node-redis', retryAfter: 25 }, b: { client: 'ioredis', retryAfter: 400 } };

let redis, a, b, person;
/** Every run of the model in this test, on either process. */
let runs = [];

async function startServer(name) {
  const settings = { ...SETTINGS[name], redisUrl: redis.url, timeout: TIMEOUT };
  const { child, url, kill } = await startChild(`${import.meta.dirname}/server.ts`, settings);
  const command =
    (...start) =>
    (...args) =>
      child.send([...start, ...args]);
  const server = { url, kill, child, isConnected: true, errors: [] };
  child.on('message', ({ started, aborted, error, isConnected }) => {
    if (started !== undefined)
      runs.push({ server, id: started, write: command('write', started), end: command('end', started) });
    for (const run of runs) if (run.server === server && run.id === aborted) run.isAborted = true;
    if (error) server.errors.push(error);
    server.isConnected = isConnected ?? server.isConnected;
  });
  return Object.assign(server, {
    push: (to, id) => command('push')(to, { id, role: 'assistant', content: id }),
    notify: command('notify'),
    dropSockets: command('dropSockets'),
  });
}

beforeAll(async () => {
  redis = await startRedis();
  [a, b] = await Promise.all([startServer('a'), startServer('b')]);
});

afterAll(() => Promise.all([a?.kill(), b?.kill(), redis?.stop()]));

beforeEach(() => {
  [runs, person] = [[], randomUUID()];
  stubBrowser();
  // A page that unloads cannot send its stop, and says so.
  return vi.spyOn(console, 'warn').mockImplementation(() => {}).mockRestore;
});

/** Sends a message, and has the model write "One ". */
async function begin(transport, server, who = person) {
  const page = openPage(transport, who, server).save();
  const count = runs.length;
  void page.chat.send('Hello');
  await expect.poll(() => runs.length).toBe(count + 1);
  const run = runs[count];
  run.write('One ');
  await page.shows('One ');
  return { page, run };
}

/** The same, but the page then reads from `reader`: by a reload over HTTP, or on a new socket. */
async function beginAndMove(transport, writer, reader, who = randomUUID()) {
  const { page: first, run } = await begin(transport, writer, who);
  const page = await move(transport, first, reader);
  run.write('two ');
  await page.shows('One two ');
  return { page, run };
}

const move = (transport, page, server) =>
  transport === 'http' ? page.reloadOnto(server) : (page.moveTo(server), page);

async function finish({ page, run }, before) {
  run.write('end');
  run.end();
  await page.shows(`${before}end`, 'complete');
  expect(page.texts()).toEqual(['Hello', `${before}end`]);
}

async function expectRetry(page, content, code) {
  await page.shows(content, 'error');
  expect(page.last().error.code).toBe(code);
  expect(isRetryTarget(page.chat.getState().messages, page.last())).toBe(true);
}

async function retry(page) {
  const count = runs.length;
  void page.chat.retry();
  await expect.poll(() => runs.length).toBe(count + 1);
  await finish({ page, run: runs[count] }, '');
}

async function stopRedis() {
  await redis.stop();
  await expect.poll(() => [a.isConnected, b.isConnected]).toEqual([false, false]);
}

describe.each(['http', 'socket'])('over %s', (transport) => {
  test('a reply goes on from the other process, and runs once', async () => {
    await finish(await beginAndMove(transport, a, b), 'One two ');
    await finish(await beginAndMove(transport, b, a), 'One two ');
    expect(runs.map(({ server }) => server.url)).toEqual([a.url, b.url]);
  });

  test('Stop on the other process aborts the model', async () => {
    for (const [writer, reader] of [
      [a, b],
      [b, a],
    ]) {
      const { page, run } = await beginAndMove(transport, writer, reader);
      page.chat.stop();
      await expect.poll(() => run.isAborted).toBe(true);
      await page.shows('One two ', 'stopped');
    }
  });

  test('a person has eight replies across both, and one that ends makes room', async () => {
    const running = [];
    for (let n = 0; n < 8; n++) {
      const page = openPage(transport, person, [a, b][n % 2]);
      void page.chat.send('Hello');
      await expect.poll(() => runs.length).toBe(n + 1);
      running.push({ page, run: runs[n] });
    }
    const ninth = openPage(transport, person, a);
    await ninth.chat.send('Hello');
    await expectRetry(ninth, '', 'rate-limited');
    await finish(await begin(transport, a, randomUUID()), 'One ');
    await finish(running[1], '');
    await retry(ninth);
  });
});

test('pushes and events reach a person on both processes, once and in order, and nobody else', async () => {
  const pages = await Promise.all([a, b].map((server) => openPage('socket', person, server).connected()));
  const other = await openPage('socket', 'other', b).connected();
  const ids = Array.from({ length: 50 }, (_, n) => `m${n}`);
  for (const id of ids) a.push(person, id);
  a.push('other', 'theirs');
  for (const page of pages) await expect.poll(page.texts).toEqual(ids);
  b.notify(person, { type: 'update', messageId: 'm49', changes: { content: 'Changed' } });
  for (const page of pages) await page.shows('Changed', 'complete');
  await expect.poll(other.texts).toEqual(['theirs']);
});

test('when the writer is killed, each reader keeps its text and gets Retry, which works', async () => {
  const direct = await begin('http', a);
  const moved = [await beginAndMove('http', a, b), await beginAndMove('socket', a, b)];
  // This one's socket dies with the writer, and its turn is sent again to the other process.
  const resent = await beginAndMove('socket', a, b);
  resent.page.server = a;
  resent.page.chat.reconnect();
  await expect.poll(() => resent.page.states.filter((state) => state === 'connected').length).toBe(3);
  direct.page.server = resent.page.server = b;

  await a.kill();
  const restarted = startServer('a').then((server) => (a = server));
  await expectRetry(direct.page, 'One ', 'cut-off');
  for (const { page } of [...moved, resent]) await expectRetry(page, 'One two ', 'cut-off');
  expect(runs).toHaveLength(4);
  for (const { page } of [direct, ...moved, resent]) await retry(page);
  await restarted;
});

describe('when Redis restarts empty', () => {
  test('replies in progress reach their readers whole and once, on either process', async () => {
    const replies = [];
    for (const transport of ['http', 'socket']) {
      const local = await begin(transport, a, randomUUID());
      local.run.write('two ');
      replies.push(local, await beginAndMove(transport, a, b), await beginAndMove(transport, b, a));
    }
    const endsInOutage = [await beginAndMove('http', b, a), await beginAndMove('socket', a, b)];

    await stopRedis();
    for (const { run } of [...replies, ...endsInOutage]) run.write('three ');
    for (const { run } of endsInOutage) run.end();
    // The writer's own readers do not wait for Redis.
    for (const { page } of [replies[0], replies[3]]) await page.shows('One two three ');

    await redis.start();
    for (const { page } of endsInOutage) await page.shows('One two three ', 'complete');
    for (const reply of replies) await finish(reply, 'One two three ');
    expect(runs).toHaveLength(8);
  });

  test('a reload, or a turn that is sent again, waits for the writer to restore its reply', async () => {
    const [http, socket] = [await begin('http', b), await begin('socket', b, randomUUID())];
    await stopRedis();
    // Held still, the writer comes back after the reader has asked.
    b.child.kill('SIGSTOP');
    http.page = await http.page.reloadOnto(a);
    await redis.start();
    await expect.poll(() => a.isConnected).toBe(true);
    socket.page.server = a;
    socket.page.chat.reconnect();
    await expect.poll(() => socket.page.states.filter((state) => state === 'connected').length).toBe(2);
    b.child.kill('SIGCONT');
    for (const reply of [http, socket]) await finish(reply, 'One ');
    expect(runs).toHaveLength(2);
  });

  test('stops and pushes from the outage arrive after it', async () => {
    const replies = [await beginAndMove('http', b, a), await beginAndMove('socket', a, b)];
    const [onA, onB] = await Promise.all(
      [a, b].map((server) => openPage('socket', person, server).connected()),
    );
    await stopRedis();
    for (const { page } of replies) page.chat.stop();
    a.push(person, 'first');
    a.push(person, 'second');
    await expect.poll(onA.texts).toEqual(['first', 'second']);
    expect([onB.texts(), ...replies.map(({ run }) => run.isAborted)]).toEqual([[], undefined, undefined]);

    await redis.start();
    await expect.poll(() => replies.map(({ run }) => run.isAborted)).toEqual([true, true]);
    await expect.poll(onB.texts).toEqual(['first', 'second']);
  });

  test('a new turn over HTTP fails with Retry, and a socket’s turn waits, since it may be running', async () => {
    const resent = await begin('socket', b, randomUUID());
    await stopRedis();
    resent.page.moveTo(a);
    const [socket, stopped] = [openPage('socket', person, b), openPage('socket', person, b)];
    for (const page of [socket, stopped]) void (await page.connected()).chat.send('Hello');
    const http = openPage('http', person, a);
    await http.chat.send('Hello');
    await expectRetry(http, '', 'server');
    await expect.poll(() => a.errors).toContain('The connection to Redis was lost.');
    stopped.chat.stop();
    expect(runs).toHaveLength(1);

    await redis.start();
    await finish(resent, 'One ');
    await expect.poll(() => runs.length).toBe(2);
    await finish({ page: socket, run: runs[1] }, '');
    await retry(http);
    expect(runs).toHaveLength(3);
  });
});
