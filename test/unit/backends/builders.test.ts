import { json, ndjson, sse } from 'confab-ui/backends';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ask, hello, serveBodies, serveEvents, toLines } from '../../support/http';

const request = (messages) => ({ body: { message: messages.at(-1).content } });

test('sse hands over each event’s name, data and exact text, up to [DONE]', async () => {
  const { url, requests } = await serveBodies(
    'event: token\ndata: Room\n\nevent: token\ndata:  4.50\n\nevent: ping\ndata: x\n\n',
    'event: end\ndata: {"next":["A"]}\n\ndata: [DONE]\n\nevent: token\ndata: late\n\n',
  );
  const map = (data, { event, text }) =>
    event === 'token' ? text : data.next && ['Bye', { type: 'choices', options: data.next }];
  const backend = sse({ url, request, map });
  expect(await ask(backend)).toMatchObject({ text: 'Room 4.50', error: undefined });
  expect((await ask(backend)).message).toMatchObject({ content: 'Bye', choices: ['A'] });
  expect(requests[0]).toMatchObject({ body: { message: 'Hello' }, headers: { accept: 'text/event-stream' } });
});

test.each([
  ['skips', () => {}],
  ['passes through', (_, { text }) => text],
])('sse fails on an error event that the mapper %s', async (_, map) => {
  const { url } = await serveBodies('event: error\ndata: Out of credit\n\n');
  const { text, error } = await ask(sse({ url, request, map }));
  expect(text).toBe('');
  expect(error).toMatchObject({ code: 'server', message: expect.stringContaining('Out of credit') });
});

test.each([
  ['events that the mapper never takes', 'data: {"token":"Hi"}\n\ndata: [DONE]\n\n', /`map`.*"token"/],
  ['a line with no field name', 'data: Steps:\n\ndata: \n1. Open it\n\n', /"1\. Open it".*"data: "/],
])('sse warns of %s', async (_, body, warning) => {
  const warned = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warned.mockRestore());
  const { url } = await serveBodies(body);
  await ask(sse({ url, request, map: (data) => (typeof data === 'string' ? data : undefined) }));
  expect(warned.mock.calls).toEqual([[expect.stringMatching(warning)]]);
});

test('a stream that isLast never accepts is quoted', async () => {
  const { url } = await serveBodies('data: Bye\n\n');
  const { error } = await ask(sse({ url, request, map: (data) => data, isLast: () => false }));
  expect(error).toMatchObject({ code: 'cut-off', message: expect.stringMatching(/"Bye", which `isLast`/) });
});

test('ndjson gives each response its own state, and takes a generator', async () => {
  const { url } = await serveBodies(toLines([{ soFar: 'He' }, { soFar: 'Hello' }]));
  function* map({ soFar }, { state }) {
    yield soFar.slice(state.length);
    state.length = soFar.length;
  }
  const backend = ndjson({ url, request, map });
  const replies = await Promise.all([ask(backend), ask(backend)]);
  expect(replies.map(({ text }) => text)).toEqual(['Hello', 'Hello']);
});

test('an async request chooses the address, the method and the headers', async () => {
  const { url, requests } = await serveBodies('{"reply":"Hi"}');
  const get = async (_, { threadId }) => ({
    url: `${url}/t/${threadId}`,
    method: 'GET',
    headers: { 'x-a': '1' },
  });
  const { text } = await ask(json({ url, request: get, map: ({ reply }) => reply }), hello, {
    threadId: '9',
  });
  expect(text).toBe('Hi');
  expect(requests[0]).toMatchObject({ url: '/t/9', method: 'GET', headers: { 'x-a': '1' } });
});

test.each([
  ['"Quoted"', { text: 'Quoted' }],
  ['[1] Plain text', { text: '[1] Plain text' }],
  ['{"reply":"Hal', { text: '', error: { code: 'cut-off' } }],
  ['<h1>Down</h1>', { text: '', error: { code: 'bad-response' } }],
])('json reads the body %s', async (body, expected) => {
  const { url } = await serveBodies(body);
  expect(await ask(json({ url, request, map: (data) => data }))).toMatchObject(expected);
});

test('names a missing or async mapper', async () => {
  const { url } = await serveBodies('{}');
  expect(() => sse({ url, request })).toThrow('sse() needs `map`');
  expect((await ask(json({ url, request, map: async () => 'Hi' }))).error.message).toContain(
    'must not be async',
  );
});

test('a plain-text event that happens to be JSON fails the reply, and names the fix', async () => {
  const { url } = await serveEvents(['Price', '42', '0']);
  const asked = (map) => ask(sse({ url, request: () => ({}), map }));
  expect((await asked((data) => data)).error.message).toMatch(/"42" was read as JSON.*text/);
  expect((await asked((_, { text }) => text)).text).toBe('Price420');
});
