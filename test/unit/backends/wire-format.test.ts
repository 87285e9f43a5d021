// docs/wire-format.md is a promise to servers and clients that we cannot change. Add to these bytes; never edit them.
import { readFileSync } from 'node:fs';
import { remote } from 'confab-ui/backends';
import { ChatError } from 'confab-ui/core';
import { createHandler } from 'confab-ui/server';
import { describe, expect, test, vi } from 'vitest';
import { ask, listen, serveHandler, toSse } from '../../support/http';
import { weatherChat } from '../../support/http-chat';

const MESSAGES =
  '[{"id":"m1","role":"user","content":"Привіт","parts":[{"type":"text","text":"Привіт"},' +
  '{"type":"file","id":"f","url":"data:text/plain,a","name":"a.txt","mimeType":"text/plain","size":1}],"status":"complete","createdAt":1},' +
  '{"id":"m2","role":"assistant","content":"Sure","parts":[{"type":"reasoning","text":"Hm","duration":5,"providerData":{"k":1}},' +
  '{"type":"text","text":"Sure","id":"t"},{"type":"source","url":"/a","title":"A","excerpt":"a"},{"type":"component","name":"card","props":{"n":1}},' +
  '{"type":"tool","id":"c1","name":"find","state":"done","input":{},"output":null},{"type":"tool","id":"c2","name":"find","state":"failed","error":"No"},' +
  '{"type":"tool","id":"c3","name":"pay","state":"running","input":{"sum":2},"remote":true,"approval":{"id":"a","message":"Pay?","approved":true},"step":1}],' +
  '"status":"streaming","createdAt":2,"metadata":{"m":1},"providerData":{"p":1}}]';

const FIELDS =
  '"threadId":"t1","context":{"page":"/"},"identity":{"id":"u","name":"Ada","verified":{"email":"a@example.com","proof":"p"}},' +
  '"consent":{"version":"1","grantedAt":3},"tools":[{"name":"find","description":"Finds.","examples":["Find it"],"schema":{"type":"object"}}],' +
  '"components":[{"name":"card","description":"A card.","schema":{}}],"responseSchema":{"type":"object"},"options":{"model":"deep"}';

const REQUEST = `{${FIELDS},"messages":${MESSAGES}}`;

const STREAM = String.raw`:

data: "Draft"

data: {"type":"replace","text":"世界\n"}

data: "[DONE]"

data: {"type":"reasoning","text":"Hm","id":"r","providerData":{"k":1}}

data: {"type":"tool-input","id":"c","name":"find","delta":"{"}

data: {"type":"tool-call","id":"c","name":"find","input":{"q":1},"remote":true}

data: {"type":"tool-result","id":"c","output":null}

data: {"type":"step"}

data: {"type":"text","text":"Found","id":"t"}

data: {"type":"source","url":"/a","title":"A","excerpt":"a"}

data: {"type":"file","url":"/f","name":"f.png","mimeType":"image/png"}

data: {"type":"component","name":"card","props":{"n":1},"id":"k"}

data: {"type":"tool-call","id":"d","name":"pay","input":{},"remote":true}

data: {"type":"tool-approval","id":"d","approvalId":"a","message":"Pay?"}

data: {"type":"choices","options":["Yes",{"label":"No","value":"n"}]}

data: {"type":"metadata","metadata":{"m":1},"providerData":{"p":1},"lang":"uk","author":{"name":"Bo"}}

data: {"type":"finish","reason":"tool-calls","usage":{"inputTokens":1,"outputTokens":2}}

data: [DONE]

`;

const FAILED =
  ':\n\ndata: "Half"\n\nevent: error\ndata: {"code":"rate-limited","publicMessage":"Wait a moment.","retryAfter":30}\n\n';
const REFUSED = '{"error":{"code":"rate-limited","publicMessage":"Wait a moment.","retryAfter":30}}';
const RESUMED = ':\n\ndata: {"type":"resumed","replyId":"r1"}\n\ndata: "One"\n\n';
const END = 'data: [DONE]\n\n';

const limited = { code: 'rate-limited', publicMessage: 'Wait a moment.', retryAfter: 30 };
const chunksIn = (stream) =>
  [...stream.matchAll(/^data: (?!\[DONE)(.*)/gm)].map(([, data]) => JSON.parse(data));
const question = [{ id: 'm1', role: 'user', content: 'Hi', createdAt: 1 }];

/** Keeps each request's body as text. */
async function serveBytes(respond) {
  const requests = [];
  const { url } = await listen(async (incoming, response) => {
    const body = Buffer.concat(await incoming.toArray()).toString();
    respond(response, requests.push({ method: incoming.method, headers: incoming.headers, body }) - 1);
  });
  return { url, requests, bodies: () => requests.map(({ body }) => body) };
}

async function read(bytes, status = 200) {
  const { url } = await serveBytes((response) => response.writeHead(status).end(bytes));
  return ask(remote({ url }));
}

async function startHandler(backend, config?) {
  const { url } = await serveHandler(createHandler(backend, { onError() {}, ...config }));
  return (body) => fetch(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body });
}

describe('what remote sends', () => {
  test('a turn', async () => {
    const { url, requests } = await serveBytes((response) => response.end(END));
    await ask(remote({ url }), JSON.parse(MESSAGES), { ...JSON.parse(`{${FIELDS}}`), session: {} });
    expect(requests).toMatchObject([
      {
        method: 'POST',
        headers: { 'content-type': 'application/json', accept: 'text/event-stream' },
        body: REQUEST,
      },
    ]);
  });

  test('a chat’s question, and its answers to a call and an approval', async () => {
    const calls = toSse([
      '{"type":"tool-call","id":"c","name":"weather","input":{"city":"Kyiv"}}',
      '{"type":"tool-call","id":"d","name":"pay","input":{},"remote":true}',
      '{"type":"tool-approval","id":"d"}',
    ]);
    const { url, bodies } = await serveBytes((response, n) => response.end((n ? '' : calls) + END));
    const { chat } = weatherChat(remote({ url }));
    await chat.send('Hi');
    chat.approveTool('d');
    await expect.poll(bodies).toHaveLength(2);
    const { threadId, messages } = JSON.parse(bodies()[1]);
    const made = { id: expect.any(String), createdAt: expect.any(Number) };
    expect(threadId).toBe(chat.getState().threadId);
    expect(messages).toMatchObject([
      { ...made, role: 'user', content: 'Hi', status: 'complete' },
      { ...made, role: 'assistant', content: '', status: 'streaming' },
    ]);
    expect(messages.map(({ parts }) => JSON.stringify(parts))).toEqual([
      '[{"type":"text","text":"Hi"}]',
      '[{"type":"tool","id":"c","name":"weather","state":"done","input":{"city":"Kyiv"},"output":{"degrees":21}},' +
        '{"type":"tool","id":"d","name":"pay","state":"running","remote":true,"input":{},"approval":{"id":"d","approved":true}}]',
    ]);
  });

  test('a resumable turn, a resume and a stop', async () => {
    const { url, bodies } = await serveBytes((response, n) =>
      n === 1 ? response.write(RESUMED) : response.end(END),
    );
    const backend = remote({ url, resume: true });
    await ask(backend, question, { threadId: 't1' });
    const stop = new AbortController();
    const chunks = backend.resume(question, { signal: stop.signal, threadId: 't1' });
    expect((await chunks.next()).value).toBe('One');
    stop.abort();
    await expect.poll(bodies).toHaveLength(3);
    expect(bodies().map((body) => body.replace(/"replyId":"[\w-]{1,128}"/, '"replyId":"r1"'))).toEqual([
      '{"threadId":"t1","messages":[{"id":"m1","role":"user","content":"Hi","createdAt":1,"parts":[{"type":"text","text":"Hi"}],"status":"complete"}],"replyId":"r1"}',
      '{"resume":"m1","threadId":"t1"}',
      '{"stop":"r1","threadId":"t1"}',
    ]);
  });
});

describe('what remote accepts', () => {
  test('every chunk', async () => {
    const { message, error } = await read(STREAM);
    expect(error).toBeUndefined();
    expect(message).toMatchObject({
      parts: [
        { type: 'text', text: '世界\n[DONE]' },
        { type: 'reasoning', text: 'Hm', id: 'r', providerData: { k: 1 } },
        { type: 'tool', id: 'c', name: 'find', state: 'done', input: { q: 1 }, output: null, remote: true },
        { type: 'text', text: 'Found', id: 't', step: 1 },
        { type: 'source', url: '/a', title: 'A', excerpt: 'a' },
        { type: 'file', url: '/f', name: 'f.png', mimeType: 'image/png' },
        { type: 'component', name: 'card', props: { n: 1 }, id: 'k' },
        { type: 'tool', id: 'd', state: 'awaiting-approval', approval: { id: 'a', message: 'Pay?' } },
      ],
      choices: ['Yes', { label: 'No', value: 'n' }],
      metadata: { m: 1 },
      providerData: { p: 1 },
      lang: 'uk',
      author: { name: 'Bo' },
      finishReason: 'tool-calls',
      usage: { inputTokens: 1, outputTokens: 2 },
    });
  });

  test('a failure, during the stream and before it', async () => {
    expect(await read(FAILED)).toMatchObject({ text: 'Half', error: limited });
    expect((await read(REFUSED, 429)).error).toMatchObject(limited);
  });

  test('a type, a field and a code from a later release', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const { text, error } = await read(
      'data: {"type":"hologram","delta":"x"}\n\ndata: {"type":"text","text":"Hi","tone":1}\n\nevent: error\ndata: {"code":"new"}\n\n',
    );
    warn.mockRestore();
    expect([text, error.code]).toEqual(['Hi', 'server']);
    expect((await read('{"error":{"code":"new"}}', 401)).error.code).toBe('unauthorized');
  });
});

describe('createHandler', () => {
  test('accepts a turn, and sends every chunk', async () => {
    const backend = vi.fn(async function* () {
      yield* chunksIn(STREAM);
    });
    const authorize = vi.fn(() => ({ id: 'u' }));
    const post = await startHandler(backend, { authorize, parseOptions: (options) => options });
    const response = await post(REQUEST);
    expect([response.status, await response.text()]).toEqual([200, STREAM]);
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'content-type': 'text/event-stream; charset=utf-8',
      'cache-control': 'no-store, no-transform',
      'x-accel-buffering': 'no',
    });
    const { messages, ...fields } = JSON.parse(REQUEST);
    expect(backend.mock.calls).toEqual([
      [messages, { ...fields, identity: { id: 'u' }, signal: expect.anything() }],
    ]);
    expect(authorize.mock.calls[0][1]).toMatchObject({ identity: { id: 'u', name: 'Ada' }, proof: 'p' });
  });

  test('accepts the smallest request, with nulls and fields from a later release', async () => {
    const post = await startHandler(async function* (messages) {
      yield messages[0].content;
    });
    const response = await post(
      '{"messages":[{"role":"user","content":"Hi","parts":null,"new":1}],"tools":null,"new":1}',
    );
    expect(await response.text()).toBe(`:\n\ndata: "Hi"\n\n${END}`);
  });

  test('sends a failure, during the stream and before it', async () => {
    const fail = () => {
      throw new ChatError('Secret', limited);
    };
    async function* backend() {
      yield 'Half';
      fail();
    }
    const body = '{"messages":[{"role":"user","content":"Hi"}]}';
    expect(await (await (await startHandler(backend))(body)).text()).toBe(FAILED);
    const refusal = await (await startHandler(backend, { authorize: fail }))(body);
    expect([refusal.status, refusal.headers.get('retry-after'), await refusal.text()]).toEqual([
      429,
      '30',
      REFUSED,
    ]);
    const invalid = await (await startHandler(backend))('{}');
    expect([invalid.status, await invalid.text()]).toEqual([
      400,
      '{"error":{"code":"server","message":"`messages` must be an array."}}',
    ]);
  });

  test('resumes and stops', async () => {
    const signals = [];
    async function* backend(messages, { signal }) {
      signals.push(signal);
      yield 'One';
      if (messages[0].id === 'm2') await new Promise(() => {});
    }
    const post = await startHandler(backend, { replies: true, authorize: () => ({ id: 'u' }) });
    const text = async (body) => (await post(body)).text();
    await text('{"messages":[{"id":"m1","role":"user","content":"Hi"}],"replyId":"r1"}');
    expect(await text('{"resume":"m1"}')).toBe(RESUMED + END);
    expect(await text('{"resume":"other"}')).toBe(`:\n\n${END}`);

    await post('{"messages":[{"id":"m2","role":"user","content":"Hi"}],"replyId":"r2"}');
    await expect.poll(() => signals[1]?.aborted).toBe(false);
    expect((await post('{"stop":"r2"}')).status).toBe(204);
    await expect.poll(() => signals[1].aborted).toBe(true);
  });

  test('answers the manual’s request with the manual’s response', async () => {
    const manual = readFileSync(new URL('../../../docs/wire-format.md', import.meta.url), 'utf8');
    const [request, stream, refusal] = [...manual.matchAll(/^```http\n[^]*?\n\n([^]*?)^```/gm)].map(
      ([, body]) => body,
    );
    const post = await startHandler(async function* () {
      yield* chunksIn(stream);
    });
    expect(await (await post(request)).text()).toBe(stream);
    expect(refusal.trim()).toBe(REFUSED);
  });
});
