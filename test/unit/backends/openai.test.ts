import { openai } from 'confab-ui/backends';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { createThinkSplitter } from '../../../src/backends/shared/model/think-tags';
import { ask, hello, serveEvents } from '../../support/http';

const delta = (delta, finish_reason = null) => ({ choices: [{ index: 0, delta, finish_reason }] });
const call = (fields, name, args) =>
  delta({ tool_calls: [{ ...fields, function: { name, arguments: args } }] });
const ok = [delta({ content: 'Hi' }, 'stop'), '[DONE]'];

async function exchange(events, messages = hello, options = {}, config = {}) {
  const server = await serveEvents(events, ok);
  const backend = openai({ url: server.url, model: 'm', ...config });
  const reply = await ask(backend, messages, options);
  return { ...reply, backend, requests: server.requests, body: server.requests[0]?.body };
}

test('sends the key, the system prompt, extra fields and the turn’s options', async () => {
  const config = { apiKey: 'k', system: 'Be brief.', body: { temperature: 1, seed: 7 } };
  const { requests, body, text } = await exchange(ok, hello, { options: { temperature: 0 } }, config);
  expect(text).toBe('Hi');
  expect(requests[0].headers.authorization).toBe('Bearer k');
  expect(body).toEqual({
    model: 'm',
    stream: true,
    stream_options: { include_usage: true },
    temperature: 0,
    seed: 7,
    messages: [{ role: 'system', content: 'Be brief.' }, ...hello],
  });
});

test('keeps notes in their place, puts context by the question, and never repeats a role', async () => {
  const history = [
    { role: 'system', content: 'Persona', hidden: true },
    { role: 'user', content: 'One' },
    { role: 'assistant', content: '', status: 'error' },
    { role: 'user', content: 'Two' },
    { role: 'assistant', content: 'Reply' },
    { role: 'system', content: 'Cart emptied', hidden: true },
    { role: 'user', content: 'Three' },
  ];
  const { body } = await exchange(ok, history, { context: { page: '/cart' } });
  expect(body.messages).toEqual([
    { role: 'system', content: 'Persona' },
    { role: 'user', content: 'One\n\nTwo' },
    { role: 'assistant', content: 'Reply' },
    { role: 'user', content: expect.stringMatching(/Cart emptied.*{"page":"\/cart"}.*Three$/s) },
  ]);
});

test('gives every call a result, step by step', async () => {
  const tool = (id, state, more) => ({ type: 'tool', id, name: 't', state, input: { id }, ...more });
  const parts = [
    tool('a', 'done', { output: { n: 0 } }),
    tool('b', 'failed', { error: 'Bad input', input: '{"broken' }),
    { type: 'text', text: 'Again', step: 1 },
    tool('c', 'declined', { step: 1 }),
    tool('d', 'interrupted', { step: 1, input: undefined }),
  ];
  const { body } = await exchange(ok, [...hello, { role: 'assistant', parts }]);
  expect(body.messages.slice(1)).toMatchObject([
    {
      content: null,
      tool_calls: [{ function: { arguments: '{"id":"a"}' } }, { function: { arguments: '{}' } }],
    },
    { role: 'tool', tool_call_id: 'a', content: '{"n":0}' },
    { role: 'tool', tool_call_id: 'b', content: 'Error: Bad input' },
    { content: 'Again', tool_calls: [{ id: 'c' }, { id: 'd' }] },
    { tool_call_id: 'c', content: expect.stringContaining('declined') },
    { tool_call_id: 'd', content: expect.stringContaining('interrupted') },
  ]);
});

test.each([
  [
    'interleaved by index',
    [
      call({ index: 0, id: 'x' }, 'a', '{"n"'),
      call({ index: 1, id: 'y' }, 'b', ''),
      call({ index: 0 }, '', ':1}'),
    ],
  ],
  ['all at index 0', [call({ index: 0, id: 'x' }, 'a', '{"n":1}'), call({ index: 0, id: 'y' }, 'b', '{}')]],
  ['with no index or id', [call({}, 'a', '{"n":1}'), call({}, 'b', '')]],
  [
    'with one id for both',
    [call({ index: 0, id: 'x' }, 'a', { n: 1 }), call({ index: 1, id: 'x' }, 'b', '')],
  ],
])('tells parallel calls apart: %s', async (_, events) => {
  const { calls, message } = await exchange([...events, delta({}, 'stop')]);
  expect(calls.map(({ name, input }) => [name, input])).toEqual([
    ['a', { n: 1 }],
    ['b', {}],
  ]);
  expect(message.finishReason).toBe('tool-calls');
});

test('a result that is not JSON does not end the conversation', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const parts = [{ type: 'tool', id: 'a', name: 'count', state: 'done', output: { total: 1n } }];
  const { body } = await exchange(ok, [...hello, { role: 'assistant', parts }]);
  expect(body.messages.at(-1).content).toContain('could not be sent');
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('"count"'));
  warn.mockRestore();
});

test('hands on broken arguments as text', async () => {
  const { calls, message } = await exchange([call({ index: 0, id: 'x' }, 'a', '{"n":'), delta({}, 'length')]);
  expect(calls[0].input).toBe('{"n":');
  expect(message.finishReason).toBe('length');
});

test('never completes a call from a stream that was cut off', async () => {
  const { calls, error } = await exchange([call({ index: 0, id: 'x' }, 'a', '{}')]);
  expect(error.code).toBe('cut-off');
  expect(calls[0].state).toBe('streaming-input');
});

test.each([
  ['reasoning_content', 'Hmm'],
  ['reasoning', undefined],
])('sends signatures back, and %s only if the server wants it', async (field, echoed) => {
  const detail = (more) => delta({ reasoning_details: [{ type: 'reasoning.text', index: 0, ...more }] });
  const extra_content = { google: { thought_signature: 'sig' } };
  const { backend, message, requests } = await exchange([
    delta({ [field]: 'Hmm' }),
    detail({ text: 'H' }),
    detail({ text: 'mm' }),
    detail({ signature: 's' }),
    call({ index: 0, id: 'x', extra_content }, 'a', '{}'),
    '[DONE]',
  ]);
  await ask(backend, [...hello, message]);
  const sent = requests[1].body.messages[1];
  expect(sent.reasoning_content).toBe(echoed);
  expect(sent.reasoning_details).toEqual([{ type: 'reasoning.text', index: 0, text: 'Hmm', signature: 's' }]);
  expect(sent.tool_calls[0].extra_content).toEqual(extra_content);
});

test('shows a refusal and says why the reply ended', async () => {
  const { text, message } = await exchange([delta({ refusal: 'No.' }, 'stop')]);
  expect([text, message.finishReason]).toEqual(['No.', 'content-filter']);
});

test('asks for JSON when given a schema', async () => {
  const { body } = await exchange(ok, hello, { responseSchema: { type: 'object' } });
  expect(body.response_format).toMatchObject({
    type: 'json_schema',
    json_schema: { schema: { type: 'object' } },
  });
});

test('reads <think> tags as reasoning', async () => {
  const events = ['<thi', 'nk>Hmm</th', 'ink>\n\nYes'].map((content) => delta({ content }));
  expect(await exchange([...events, '[DONE]'])).toMatchObject({ reasoning: 'Hmm', text: 'Yes' });
});

test.each([
  ['\n<think>a < b </thin</think>\n\nUse <think> tags', 'a < b </thin', 'Use <think> tags'],
  ['<thing> and <think>', '', '<thing> and <think>'],
  ['<think>never closed </', 'never closed </', ''],
  ['<thi', '', '<thi'],
])('splits %j the same way wherever it breaks', (source, reasoning, text) => {
  const property = fc.property(fc.array(fc.nat(source.length)), (cuts) => {
    const splitter = createThinkSplitter();
    const edges = [0, ...cuts.sort((a, b) => a - b), source.length];
    const chunks = edges
      .slice(1)
      .flatMap((end, index) => [...splitter.push(source.slice(edges[index], end))]);
    chunks.push(...splitter.end());
    expect(chunks.filter((chunk) => typeof chunk === 'string').join('')).toBe(text);
    expect(chunks.map((chunk) => chunk.text ?? '').join('')).toBe(reasoning);
  });
  fc.assert(property, { seed: 4 });
});

test.each([
  ['null', {}],
  ['""', {}],
  ['"{\\"n\\":1}"', { n: 1 }],
])('reads the arguments %s as an object', async (text, input) => {
  const { calls } = await exchange([call({ index: 0, id: 'x' }, 'a', text), '[DONE]']);
  expect(calls[0].input).toEqual(input);
});

test('shows an image that the model made, and later tells it that it made one', async () => {
  const url = 'data:image/png;base64,PIXELS';
  const images = [{ type: 'image_url', image_url: { url } }, { type: 'unknown' }];
  const { backend, message, requests } = await exchange([delta({ content: '', images }, 'stop')]);
  expect(message.parts).toEqual([{ type: 'file', url, mimeType: 'image/png' }]);
  await ask(backend, [...hello, message, ...hello]);
  expect(requests[1].body.messages[1]).toEqual({
    role: 'assistant',
    content: expect.stringContaining('image/png'),
  });
});

test('mends half an emoji, and leaves text that only looks like one', async () => {
  const parts = [{ type: 'tool', id: 'a', name: 't', state: 'done', output: ['\ud83d', '\\ud83d', '😀'] }];
  const { body } = await exchange(ok, [
    { role: 'user', content: '\ude00😀' },
    { role: 'assistant', parts },
  ]);
  expect(body.messages[0].content).toBe('\ufffd😀');
  expect(JSON.parse(body.messages[2].content)).toEqual(['\ufffd', '\\ud83d', '😀']);
});
