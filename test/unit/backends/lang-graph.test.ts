// The shapes of the Python server, and faults of the network. test/services runs the adapter against a real server.
import { langGraph } from 'confab-ui/backends';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ask, hello, serve } from '../../support/http';
import { weatherChat } from '../../support/http-chat';

const frame = ([event, data, id]) =>
  `event: ${event}\ndata: ${JSON.stringify(data)}\n${id ? `id: ${id}\n` : ''}\n`;
const piece = (fields, id?) => [
  'messages',
  [{ type: 'AIMessageChunk', id: 'm', content: '', tool_call_chunks: [], ...fields }, {}],
  id,
];
const ai = (content, fields?) => ({ type: 'ai', id: 'm', content, ...fields });
const question = [{ id: 'q', role: 'user', content: 'Hello' }];

/** A thread with no state until its first run. Each stream is the next of `streams`, and each status likewise. */
async function start(
  { streams = [[]], statuses = ['success'], messages = [], tasks = [], runId = 'run' },
  config?,
) {
  const next = (list) => (list.length > 1 ? list.shift() : list[0]);
  const starts = [];
  const { url, requests } = await serve((response, { url, body }) => {
    const json = (value) => response.end(JSON.stringify(value));
    if (url.endsWith('/runs')) return json(starts.push(body) && { run_id: 'run' });
    if (url.endsWith('/run')) return json({ status: next(statuses) });
    if (url.endsWith('/cancel')) return response.writeHead(202).end();
    if (url.endsWith('/stream')) {
      const events = next(streams);
      response.write(
        events.filter(Array.isArray).map(frame).join(''),
        () => events.includes('break') && response.destroy(),
      );
      return events.some((event) => typeof event === 'string') || response.end();
    }
    if (!starts.length) return response.writeHead(404).end();
    const values = { messages: [...starts[0].input.messages, ...messages] };
    json({
      values,
      tasks,
      checkpoint: { checkpoint_id: 'c' },
      metadata: { run_id: runId },
      created_at: 'now',
    });
  });
  const sent = (path) => requests.filter(({ url }) => url.endsWith(path));
  return { backend: langGraph({ url, assistantId: 'agent', ...config }), starts, sent };
}

test('names what is missing', async () => {
  expect(() => langGraph({ url: '/graph' })).toThrow(/langGraph\(\) needs `assistantId`/);
  expect(() => langGraph({ assistantId: 'agent' })).toThrow(/langGraph\(\) needs `url`/);
  const { url } = await serve((response) => response.end('OK'));
  const { error } = await ask(langGraph({ url, assistantId: 'agent' }));
  expect(error).toMatchObject({ code: 'bad-response', message: expect.stringContaining('LangGraph server') });
});

test.each([
  { content: [{ type: 'reasoning', reasoning: 'Hmm' }] },
  { content: [{ type: 'reasoning', summary: [{ type: 'summary_text', text: 'Hmm' }] }] },
  { content: [{ type: 'reasoning_content', reasoning_content: { text: 'Hmm' } }] },
  { additional_kwargs: { reasoning_content: 'Hmm' } },
  { additional_kwargs: { reasoning: { summary: [{ text: 'Hmm' }] } } },
])('keeps reasoning that is streamed as %j', async (fields) => {
  const streams = [[piece(fields), piece({ content: 'Draft' })]];
  const { backend } = await start({
    streams,
    messages: [ai('Final', { response_metadata: { stop_reason: 'max_tokens' } })],
  });
  expect(await ask(backend)).toMatchObject({
    reasoning: 'Hmm',
    text: 'Final',
    message: { finishReason: 'length' },
  });
});

test('keeps text that the graph streams and does not store, and shows every event to onEvent', async () => {
  const events = [];
  const streams = [[['custom', { progress: 1 }], piece({ content: 'Hi' })]];
  const { backend } = await start({ streams }, { onEvent: (event) => events.push(event) });
  expect((await ask(backend)).text).toBe('Hi');
  expect(events).toMatchObject([{ type: 'custom', data: { progress: 1 } }, { type: 'messages' }]);
});

test('answers Python’s middleware, and passes over the interrupt of a node that has finished', async () => {
  const args = { path: 'a' };
  const value = {
    action_requests: [{ name: 'remove', args, description: 'Sure?' }],
    review_configs: [{ action_name: 'remove', allowed_decisions: ['approve', 'reject'] }],
  };
  const { backend, starts } = await start({
    messages: [ai('', { tool_calls: [{ id: 'c1', name: 'remove', args }] })],
    tasks: [
      { id: '1', name: 'done', interrupts: [{ id: 'old', value: 'Old?' }], result: { messages: [] } },
      { id: '2', name: 'review', interrupts: [{ id: 'i', value }], result: {} },
    ],
  });
  const { chat, calls } = weatherChat(backend);
  await chat.send('Hello');
  expect(calls()).toMatchObject([{ id: 'c1', state: 'awaiting-approval', approval: { message: 'Sure?' } }]);
  chat.declineTool('c1');
  await expect.poll(() => starts[1]?.command).toEqual({ resume: { i: { decisions: [{ type: 'reject' }] } } });
});

test('warns of a response schema that has no form', async () => {
  const warned = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warned.mockRestore());
  const interrupts = [
    { id: 'a', value: 'Sure?', response_schema: { type: 'boolean' } },
    { id: 'b', value: 'Your age?', response_schema: { type: 'number' } },
  ];
  const { backend } = await start({ tasks: [{ id: 't', name: 'ask', interrupts }] });
  await ask(backend);
  expect(warned.mock.calls).toEqual([[expect.stringMatching(/needs a form.*named "interrupt"/)]]);
});

test('does not run the app’s tool for a graph that is paused', async () => {
  const call = { id: 'c1', name: 'weather', args: { city: 'Oslo' } };
  const { backend } = await start({
    streams: [[piece({ tool_call_chunks: [{ ...call, args: '{"city":"Oslo"}', index: 0 }] })]],
    messages: [ai('', { tool_calls: [call] })],
    tasks: [{ id: '1', name: 'review', interrupts: [{ id: 'i', value: 'Go on?' }] }],
  });
  const { chat, inputs, status } = weatherChat(backend);
  await chat.send('Hello');
  expect([status(), inputs]).toEqual(['paused', []]);
});

test('joins again after the last event when the stream breaks, and gives up on one that brings nothing', async () => {
  const streams = [[piece({ content: 'One' }, '7'), 'break'], [piece({ content: ' two' }, '8')]];
  const { backend, sent } = await start({ streams, statuses: ['running', 'success'] });
  expect((await ask(backend)).text).toBe('One two');
  expect(sent('/stream').map(({ headers }) => headers['last-event-id'])).toEqual(['-1', '7']);
  expect((await ask((await start({ statuses: ['running'] })).backend)).error.code).toBe('cut-off');
});

test.each([
  [{ statuses: ['error'] }, 'server'],
  [{ statuses: ['interrupted'] }, 'cut-off'],
  [{ streams: [[['error', { error: 'RateLimitError', message: 'Slow down' }]]] }, 'rate-limited'],
  [{ messages: [ai('Another run’s')], runId: 'other' }, 'cut-off'],
])('a run that goes wrong is an error: %j', async (script, code) => {
  expect(await ask((await start(script)).backend)).toMatchObject({ text: '', error: { code } });
});

test('cancels a run that it has given up on, with the headers that the turn had', async () => {
  let count = 0;
  const config = { timeout: 2_000, headers: () => ({ 'x-token': String(++count) }) };
  const { backend, sent } = await start({ streams: [['hang']] }, config);
  expect((await ask(backend)).error.code).toBe('timeout');
  await expect.poll(() => sent('/cancel')[0]?.headers['x-token']).toBe(sent('/stream')[0].headers['x-token']);
});

test('a rejoin yields nothing of a run that failed, and all of one whose events have expired', async () => {
  const { backend } = await start({
    messages: [ai('Whole')],
    statuses: ['error', 'error', 'error', 'success'],
  });
  const { message: reply } = await ask(backend, question);
  expect((await ask(backend.resume, question, { reply })).chunks).toEqual([]);
  expect((await ask(backend.resume, question, { reply })).text).toBe('Whole');
});

test('adds to `body`, and never sends `context` beside `configurable`', async () => {
  const body = { input: { mode: 'fast' }, stream_mode: 'updates', config: { configurable: { a: 1 } } };
  const { backend, starts } = await start({}, { body });
  await ask(backend, hello, { context: { page: '/' }, options: { model: 'm' } });
  expect(starts[0]).toMatchObject({
    input: { mode: 'fast', messages: [{ type: 'human', content: 'Hello' }] },
    stream_mode: ['messages-tuple', 'custom', 'updates'],
    config: { configurable: { a: 1, page: '/', model: 'm' } },
  });
  expect(starts[0].context).toBeUndefined();
});

// Stored threads find their server's thread by it, so it must never change.
test('an id that is no UUID always gets the same one', async () => {
  const { backend, sent } = await start({});
  await ask(backend, hello, { threadId: '0k3j9xq1b7m2c4d0z8y6w' });
  expect(sent('/runs')[0].url).toBe('/threads/37d37427-21da-4574-8139-c77d4ce930ed/runs');
});

const asked = (id, name, args = {}) => ai('', { id: `m-${id}`, tool_calls: [{ id, name, args }] });
const answered = (id) => ({ type: 'tool', id: `r-${id}`, tool_call_id: id, content: 'ok' });
const from = (namespace, message) => ['messages', [message, { langgraph_checkpoint_ns: namespace }]];

test('write_todos makes one plan, which each call updates', async () => {
  const messages = ['in_progress', 'completed'].flatMap((status) => [
    asked(status, 'write_todos', { todos: [{ content: 'Read', status }] }),
    answered(status),
  ]);
  const { chat, reply } = weatherChat((await start({ messages })).backend);
  await chat.send('Hi');
  expect(reply().parts.filter(({ name }) => name === 'plan')).toMatchObject([
    { props: { tasks: [{ title: 'Read', state: 'done' }] } },
  ]);
});

test('subagents nest at each level, and outlast a revision of the reply', async () => {
  const stream = [
    from('model:1', asked('a', 'task')),
    from('tools:2|model:3', asked('b', 'task')),
    from('tools:2|tools:4|model:5', ai('Deep', { id: 'deep' })),
    from('tools:2|tools:4', answered('b')),
    from('tools:2', answered('a')),
    from('model:6', ai('Draft')),
  ];
  const messages = [asked('a', 'task'), answered('a'), ai('Final')];
  const { chat, reply } = weatherChat((await start({ streams: [stream], messages })).backend);
  await chat.send('Hi');
  expect(reply().parts).toMatchObject([
    { id: 'a', parts: [{ id: 'b', state: 'done', parts: [{ text: 'Deep' }] }] },
    { text: 'Final' },
  ]);
});

test.each([
  ['each in a task of its own get their own work', 'tools:2', ['Second', 'First']],
  ['in one task get none, since it could be either’s', 'tools:1', [undefined, undefined]],
])('two subagents %s', async (_, second, texts) => {
  const both = ai('', { tool_calls: ['a', 'b'].map((id) => ({ id, name: 'task', args: {} })) });
  const stream = [
    from('model:0', both),
    from('tools:1|model:3', ai('First', { id: 'one' })),
    from(`${second}|model:4`, ai('Second', { id: 'two' })),
    from('tools:1', answered('b')),
    from(second, answered('a')),
  ];
  const { chat, calls } = weatherChat(
    (await start({ streams: [stream], messages: [both, answered('a'), answered('b')] })).backend,
  );
  await chat.send('Hi');
  expect(calls().map(({ parts }) => parts?.[0].text)).toEqual(texts);
});
