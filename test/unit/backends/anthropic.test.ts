import { anthropic } from 'confab-ui/backends';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ask, hello, serveEvents } from '../../support/http';
import { weatherChat } from '../../support/http-chat';
import { eventsOf } from '../../support/providers/anthropic';

/** A response from blocks, each given as its start and then its deltas. */
const response = (stop_reason, ...blocks) => [
  {
    type: 'message_start',
    message: { usage: { input_tokens: 1, cache_read_input_tokens: 9, output_tokens: 1 } },
  },
  ...blocks.flatMap(([content_block, ...deltas], index) => [
    { type: 'content_block_start', index, content_block },
    ...deltas.map((delta) => ({ type: 'content_block_delta', index, delta })),
    { type: 'content_block_stop', index },
  ]),
  { type: 'message_delta', delta: { stop_reason }, usage: { input_tokens: null, output_tokens: 5 } },
  { type: 'message_stop' },
];
const text = (text) => [{ type: 'text', text: '' }, { text }];
const done = response('end_turn', text('Done.'));
const search = { type: 'server_tool_use', id: 's1', name: 'web_search', input: { query: 'x' } };
const searching = [{ ...search, input: {} }, { partial_json: '{"query":"x"}' }];
const found = {
  type: 'web_search_tool_result',
  tool_use_id: 's1',
  content: [{ title: 'X', encrypted_content: 'e' }],
};

async function start(responses, config?) {
  const { url, requests } = await serveEvents(...responses);
  return { backend: anthropic({ url, model: 'm', ...config }), requests };
}

test('sends thinking and the provider’s own calls back unchanged in a tool loop', async () => {
  const redacted = { type: 'redacted_thinking', data: 'opaque' };
  const weather = { type: 'tool_use', id: 't1', name: 'weather', input: { city: 'Oslo' } };
  const thinking = [{ type: 'thinking', thinking: '' }, { thinking: 'Hmm' }, { signature: 'sig' }];
  const first = response('tool_use', thinking, [redacted], searching, [found], [weather]);
  const { backend, requests } = await start([first, done], { body: { tools: [{ name: 'web_search' }] } });
  const { chat, calls } = weatherChat(backend);
  await chat.send('Weather?');
  expect(calls()[0]).toMatchObject({ remote: true, state: 'done' });
  expect(calls()[0].output).toEqual([{ title: 'X' }]);
  expect(requests[1].body.tools.map(({ name }) => name)).toEqual(['web_search', 'weather']);
  expect(requests[1].body.messages.slice(1)).toEqual([
    {
      role: 'assistant',
      content: [{ type: 'thinking', thinking: 'Hmm', signature: 'sig' }, redacted, search, found, weather],
    },
    { role: 'user', content: [{ type: 'tool_result', tool_use_id: 't1', content: '{"degrees":21}' }] },
  ]);
});

test('goes on after a pause, and counts both calls with their cached tokens', async () => {
  const { backend, requests } = await start([
    response('pause_turn', searching),
    response('end_turn', [found], text('Hi')),
  ]);
  const { message } = await ask(backend);
  expect(requests[1].body.messages[1]).toEqual({ role: 'assistant', content: [search] });
  expect(message).toMatchObject({ parts: [{ state: 'done' }, { text: 'Hi' }], finishReason: 'stop' });
  expect(message.usage).toEqual({ inputTokens: 20, outputTokens: 10 });
});

test('stops asking a server that pauses for ever', async () => {
  const { backend, requests } = await start([response('pause_turn', text('.'))]);
  expect((await ask(backend)).message.finishReason).toBe('other');
  expect(requests).toHaveLength(6);
});

test('reports a failed search, and leaves out one that never ended', async () => {
  const failed = { ...found, content: { error_code: 'max_uses_exceeded' } };
  const first = response('end_turn', searching, [failed], [{ ...search, id: 's2' }]);
  const { backend, requests } = await start([first, done]);
  const { message, calls } = await ask(backend);
  expect(calls[0]).toMatchObject({ state: 'failed', error: 'max_uses_exceeded' });
  await ask(backend, [...hello, message, ...hello]);
  expect(requests[1].body.messages[1].content).toEqual([search, failed]);
});

test('sends the key, the system prompt and a schema, and lets the user speak first', async () => {
  const { backend, requests } = await start([done], {
    apiKey: 'k',
    headers: { 'anthropic-version': 'later' },
  });
  const history = [
    { role: 'system', content: 'Be brief.' },
    { role: 'assistant', content: 'Welcome!' },
    ...hello,
  ];
  await ask(backend, history, { responseSchema: { type: 'object' } });
  const { headers, body } = requests[0];
  expect(headers).toMatchObject({ 'x-api-key': 'k', 'anthropic-version': 'later' });
  expect(body).toMatchObject({
    system: 'Be brief.',
    output_config: { format: { schema: { type: 'object' } } },
  });
  expect(body.messages.map(({ role }) => role)).toEqual(['user', 'assistant', 'user']);
});

const said = (text, ...urls) => ({
  type: 'text',
  text,
  ...(urls.length > 0 && { citations: urls.map((url) => ({ url, encrypted_index: `in ${url}` })) }),
});
const search2 = { ...search, id: 's2', caller: { type: 'direct' } };
const found2 = { ...found, tool_use_id: 's2' };
const thought = { type: 'thinking', thinking: 'Hmm', signature: 'sig' };
const ownCall = { type: 'tool_use', id: 't1', name: 'weather', input: { city: 'Oslo' } };
const ended = (stop_reason, ...blocks) => [
  ...blocks.flatMap(eventsOf),
  { type: 'message_delta', delta: { stop_reason } },
];

async function sentBack(...responses) {
  const { backend, requests } = await start([...responses, done]);
  const { chat, reply } = weatherChat(backend);
  await chat.send('Search');
  const { content } = reply();
  chat.setMessages(JSON.parse(JSON.stringify(chat.getState().messages)));
  await chat.send('Thanks');
  const replies = requests.at(-1).body.messages.filter(({ role }) => role === 'assistant');
  return { content, blocks: replies.map(({ content }) => content) };
}

test('sends searches and citations back block for block, and shows a cited sentence whole', async () => {
  const sentence = [said('It is '), said('so', 'a', 'b'), said(' '), said('here.', 'a')];
  const blocks = [said('Looking.'), search, search2, found, found2, thought, ...sentence];
  expect(await sentBack(ended('end_turn', ...blocks))).toEqual({
    content: 'Looking.\n\nIt is so here.',
    blocks: [blocks],
  });
});

test('keeps a search’s result in the later message that brought it', async () => {
  const [first, second] = [
    [search, ownCall],
    [found, said('So.', 'a')],
  ];
  expect((await sentBack(ended('tool_use', ...first), ended('end_turn', ...second))).blocks).toEqual([
    first,
    second,
  ]);
});

test('keeps the order of blocks across a pause', async () => {
  const [first, second] = [
    [search, said('One', 'a')],
    [found, said(' two.', 'b')],
  ];
  const { blocks } = await sentBack(ended('pause_turn', ...first), ended('end_turn', ...second));
  expect(blocks).toEqual([[...first, ...second]]);
});

test('leaves out thinking that nothing follows', async () => {
  expect((await sentBack(ended('max_tokens', said('So.'), thought, search))).blocks).toEqual([[said('So.')]]);
});

test.each([
  ['a page, to the API', 'document', { url: 'https://api.anthropic.com/v1/messages' }, 'true'],
  ['a worker, with a key', 'importScripts', { url: '/v1/messages', apiKey: 'k' }, 'true'],
  ['a page, to its own proxy', 'document', { url: '/proxy' }, null],
  ['a server', 'other', { url: 'https://api.anthropic.com/v1/messages', apiKey: 'k' }, null],
])('the header for browser access, from %s', async (_, global, config, expected) => {
  vi.stubGlobal(global, {});
  onTestFinished(() => void vi.unstubAllGlobals());
  const fetch = vi.fn(async () => new Response(''));
  await ask(anthropic({ model: 'm', fetch, ...config }));
  expect(fetch.mock.calls[0][1].headers.get('anthropic-dangerous-direct-browser-access')).toBe(expected);
});
