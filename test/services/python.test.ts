import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createChat } from 'confab-ui/core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { Help } from '../../examples/python/page';
import { Shop } from '../../examples/python/shop-page';

// Only the props that the pages give the widget are used, and loading the views would take seconds.
vi.mock('confab-ui', async () => ({ ...(await import('confab-ui/core')), ChatWidget: () => null }));
vi.mock('confab-ui/styles.css', () => ({}));

/** Debian's packages are installed for this one, which need not be the first on the PATH. */
const PYTHON = process.env.CONFAB_PYTHON ?? '/usr/bin/python3';
const MANUAL_ORIGIN = 'http://127.0.0.1:8000';
const examples = join(import.meta.dirname, '../../examples/python');
const manual = readFileSync(join(import.meta.dirname, '../../docs/any-language.md'), 'utf8');

const stops = [];
afterAll(() => Promise.all(stops.map((stop) => stop())));

function startUvicorn(app) {
  const child = spawn(PYTHON, ['-m', 'uvicorn', app, '--host', '127.0.0.1', '--port', '0'], {
    cwd: examples,
    env: { ...process.env, PYTHONPATH: join(import.meta.dirname, 'python'), PYTHONDONTWRITEBYTECODE: '1' },
  });
  let log = '';
  return new Promise((resolve, reject) => {
    const fail = (cause) =>
      reject(
        new Error(`${PYTHON} needs FastAPI and uvicorn. CONFAB_PYTHON names another.\n${log}`, { cause }),
      );
    const exited = once(child, 'close').then(() => fail(), fail);
    // uvicorn would wait for a reply that a failed test left open.
    stops.push(() => (child.kill('SIGKILL'), exited));
    for (const output of [child.stdout, child.stderr]) {
      output.on('data', (data) => {
        const url = /running on (\S+) /.exec((log += data))?.[1];
        if (url) resolve({ url, log: () => log });
      });
    }
  });
}

let server, shop, ownReply;
beforeAll(async () => {
  [server, shop, ownReply] = await Promise.all(['server:app', 'shop:app', 'own_reply:app'].map(startUvicorn));
});

/** A chat with the props of a page's widget. Its requests go to the port that uvicorn chose. */
function open(widget, { url }) {
  const realFetch = fetch;
  vi.stubGlobal('fetch', (address, init) => {
    const { origin, pathname } = new URL(address);
    expect(origin).toBe(MANUAL_ORIGIN);
    return realFetch(url + pathname, init);
  });
  onTestFinished(() => void vi.unstubAllGlobals());
  const errors = [];
  const chat = createChat({ ...widget.props, onError: (error) => errors.push(error) });
  onTestFinished(chat.dispose);
  const reply = () => chat.getState().messages.at(-1);
  return { chat, errors, reply, calls: () => reply().parts.filter(({ type }) => type === 'tool') };
}

test('the manual shows each example as it is, and no other Python', () => {
  const files = readdirSync(examples).filter((name) => /\.(py|tsx)$/.test(name));
  const shown = [...manual.matchAll(/^```(?:python|tsx)\n([^]*?)^```/gm)].map(([, code]) => code);
  expect(shown.sort()).toEqual(files.map((name) => readFileSync(join(examples, name), 'utf8')).sort());
  expect(manual.match(/(?<=uvicorn )\w+:app/g)).toEqual(['server:app', 'shop:app']);
});

describe('server.py', () => {
  test('text in any script goes there and back, turn after turn', async () => {
    const { chat, reply } = open(Help(), server);
    for (const text of ['Привіт, 世界 🌍 مرحبا', 'data: [DONE]\n\n"a" \\ b\u2028c']) {
      await chat.send(text);
      expect(reply()).toMatchObject({ status: 'complete', content: `You said: ${text}` });
    }
  });

  test.each([
    ['http://localhost:5173', 200],
    ['http://localhost:4000', 400],
  ])('a browser at %s gets %i for its preflight', async (origin, status) => {
    const response = await fetch(`${server.url}/api/chat`, {
      method: 'OPTIONS',
      headers: {
        origin,
        'access-control-request-method': 'POST',
        'access-control-request-headers': 'authorization, content-type',
      },
    });
    expect(response.status).toBe(status);
  });

  test('text shows while the generator is still running', async () => {
    const goOn = fetch.bind(null, `${ownReply.url}/go-on`, { method: 'POST' });
    const { chat, reply } = open(Help(), ownReply);
    const sent = chat.send('Wait');
    await expect.poll(reply).toMatchObject({ status: 'streaming', content: 'One ' });
    await goOn();
    await sent;
    expect(reply()).toMatchObject({ status: 'complete', content: 'One two' });
  });

  test('a failure in mid-stream keeps the text, and its cause stays in the log', async () => {
    const { chat, reply, errors } = open(Help(), ownReply);
    await chat.send('Fail');
    expect(reply()).toMatchObject({ status: 'error', content: 'One ', error: { code: 'server' } });
    expect(errors[0].message).not.toContain('sk-secret');
    await expect.poll(ownReply.log).toContain('sk-secret');
    await chat.send('Again');
    expect(reply()).toMatchObject({ status: 'complete', content: 'One two' });
  });

  test.each(['Hang', 'Flood'])('Stop ends the generator: %s', async (question) => {
    const { chat, reply } = open(Help(), ownReply);
    void chat.send(question);
    await expect.poll(() => reply().content).toContain('One ');
    expect(ownReply.log()).not.toContain(`Ended: ${question}`);
    chat.stop();
    await expect.poll(ownReply.log).toContain(`Ended: ${question}`);
    expect(reply().status).toBe('stopped');
  });

  test('None is an absent field', async () => {
    const { chat, calls } = open(Help(), ownReply);
    await chat.send('Nulls');
    expect(calls()).toMatchObject([{ state: 'done', output: null }]);
  });
});

describe('shop.py', () => {
  async function reachApproval() {
    const page = open(Shop({}), shop);
    await page.chat.send('Order my cart');
    expect(page.reply().status).toBe('paused');
    expect(page.calls()).toMatchObject([
      { name: 'read_cart', state: 'done' },
      { name: 'order', state: 'awaiting-approval', input: { items: ['Sencha'] } },
    ]);
    return page;
  }

  test('the page’s tool answers, and an approved call runs once', async () => {
    const { chat, reply, calls } = await reachApproval();
    chat.approveTool(calls()[1].id);
    await expect.poll(reply).toMatchObject({ status: 'complete', content: 'Your order is placed.' });
    expect(calls()[1]).toMatchObject({ state: 'done', output: { number: 1042 } });
    await chat.retry();
    expect(reply().content).toBe('Check your orders before you ask again.');
  });

  test('a declined call does not run', async () => {
    const { chat, reply, calls } = await reachApproval();
    chat.declineTool(calls()[1].id);
    await expect.poll(reply).toMatchObject({ status: 'complete', content: 'Nothing was ordered.' });
  });

  test('a refusal reaches the user in the server’s words', async () => {
    const { chat, reply, errors } = open(Shop({ token: 'expired' }), shop);
    await chat.send('Order my cart');
    expect(reply().error).toEqual({ code: 'unauthorized', publicMessage: 'Sign in to order.' });
    expect(errors[0].status).toBe(401);
  });
});
