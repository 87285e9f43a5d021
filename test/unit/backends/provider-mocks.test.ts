// The mocks are worth only what they refuse. These requests are written by hand, and go through no adapter.
import { describe, expect, test } from 'vitest';
import { FILES, FILTERED, TOO_LONG } from '../../support/conversations';
import { PROVIDERS } from '../../support/providers';
import { serveProvider, sign } from '../../support/providers/serve-provider';

const user = (content) => ({ role: 'user', content });
const assistant = (content, more?) => ({ role: 'assistant', content, ...more });
const hi = user('Hi');
const long = user('x'.repeat(TOO_LONG));
const halfEmoji = user('\ud83d');
const object = (properties) => ({ type: 'object', properties });
const tuple = object({ at: { type: 'array', items: [{ type: 'number' }] } });
const union = { type: 'object', anyOf: [object({})] };
const base64Of = ({ url }) => url.split(',')[1];

function completionCases() {
  const chat = (...messages) => ({ messages });
  const asks = (id, name = 'f', more?) =>
    assistant(null, { tool_calls: [{ id, type: 'function', function: { name, arguments: '{}' } }], ...more });
  const result = (tool_call_id) => ({ role: 'tool', tool_call_id, content: 'ok' });
  const image = ({ url }) => chat(user([{ type: 'image_url', image_url: { url } }]));
  const offers = (parameters) => ({
    ...chat(hi),
    tools: [{ type: 'function', function: { name: 'f', parameters } }],
  });
  const id = 'Abc123456';
  const common = {
    surrogate: chat(halfEmoji),
    emptyAssistant: chat(hi, assistant(''), hi),
    pairing: chat(hi, asks(id), result('other')),
    callName: chat(hi, asks(id, 'a.b'), result(id)),
    context: chat(long),
  };
  const valid = { ...offers(object({})), ...chat(hi, asks(id), result(id), assistant('Yes'), hi) };
  return {
    OpenAI: {
      ...common,
      valid,
      schemaRoot: offers(union),
      schemaDraft: offers(tuple),
      schemaItems: offers(object({ list: { type: 'array' } })),
      callId: chat(hi, asks('x'.repeat(41)), result('x'.repeat(41))),
      vision: image(FILES.image),
      image: image(FILES.corrupt),
      filter: chat(user(FILTERED)),
    },
    DeepSeek: {
      ...common,
      valid: { ...valid, ...chat(hi, asks(id, 'f', { reasoning_content: '' }), result(id)) },
      reasoning: {
        ...valid,
        ...chat(hi, asks(id, 'f', { reasoning_content: 'Hmm' }), result(id), assistant('Yes'), hi),
      },
      vision: image(FILES.image),
    },
    Mistral: {
      ...common,
      valid,
      extraFields: chat(hi, assistant('Yes', { reasoning_content: 'Hmm' }), hi),
      afterTool: chat(hi, asks(id), result(id), hi),
      lastRole: chat(hi, assistant('Yes')),
      alternation: chat(assistant('Welcome'), hi),
      callId: chat(hi, asks('call_1'), result('call_1')),
      schemaDraft: offers({ type: 'thing' }),
    },
  };
}

function responsesCases() {
  const chat = (...input) => ({ input });
  const call = (call_id, more?) => ({ type: 'function_call', call_id, name: 'f', arguments: '{}', ...more });
  const output = (call_id) => ({ type: 'function_call_output', call_id, output: 'ok' });
  const reasoning = { type: 'reasoning', id: 'rs_1', summary: [], encrypted_content: sign('key', 'rs_1') };
  const reasoned = [call('c', { id: 'fc_2_after_rs_1' }), output('c')];
  const offers = (parameters) => ({ ...chat(hi), tools: [{ type: 'function', name: 'f', parameters }] });
  return {
    valid: { ...offers(object({})), ...chat(hi, reasoning, ...reasoned) },
    surrogate: chat(halfEmoji),
    schemaRoot: offers(union),
    schemaDraft: offers(tuple),
    schemaItems: offers(object({ list: { type: 'array' } })),
    pairing: chat(hi, call('c'), hi),
    callId: chat(hi, call('x'.repeat(65)), output('x'.repeat(65))),
    callName: chat(hi, call('c', { name: 'a.b' }), output('c')),
    reasoningAlone: chat(hi, reasoning, hi),
    reasoningMissing: chat(hi, ...reasoned),
    encrypted: chat(hi, { ...reasoning, encrypted_content: 'other' }, ...reasoned),
    image: chat(user([{ type: 'input_image', image_url: FILES.corrupt.url }])),
    context: chat(long),
    filter: chat(user(FILTERED)),
  };
}

function anthropicCases() {
  const chat = (...messages) => ({ messages });
  const call = (id) => ({ type: 'tool_use', id, name: 'f', input: {} });
  const result = (tool_use_id) => ({ type: 'tool_result', tool_use_id, content: 'ok' });
  const round = (id) => [assistant([call(id)]), user([result(id)])];
  const text = { type: 'text', text: 'Yes' };
  const thinking = { type: 'thinking', thinking: 'Hmm', signature: sign('key', 'Hmm', undefined) };
  const search = { type: 'server_tool_use', id: 's', name: 'web_search', input: {} };
  const found = { type: 'web_search_tool_result', tool_use_id: 's', content: [] };
  const offers = (input_schema) => ({ ...chat(hi), tools: [{ name: 'f', input_schema }] });
  return {
    valid: {
      ...offers(object({})),
      ...chat(
        hi,
        assistant([thinking, search, call('t')]),
        user([result('t')]),
        assistant([found, text]),
        hi,
      ),
    },
    surrogate: chat(halfEmoji),
    roles: chat(assistant('Welcome'), hi),
    emptyText: chat(hi, assistant(' \n'), hi),
    callId: chat(hi, ...round('functions.f:0')),
    uniqueIds: chat(hi, ...round('t'), ...round('t')),
    pairing: chat(hi, assistant([call('t')]), user([text, result('t')])),
    openSearch: chat(hi, assistant([search, call('t')]), user([result('t'), text])),
    orphanResult: chat(hi, assistant([found, text]), hi),
    endsInThinking: chat(hi, assistant([thinking]), hi),
    signature: chat(hi, assistant([{ ...thinking, thinking: 'Hm' }, text]), hi),
    schemaRoot: offers(union),
    schemaDraft: offers(tuple),
    schemaKeys: offers(object({ $filter: {} })),
    image: chat(user([{ type: 'image', source: { type: 'base64', data: base64Of(FILES.corrupt) } }])),
    context: chat(long),
  };
}

function ollamaCases() {
  const chat = (...messages) => ({ messages });
  const asks = (input) => assistant('', { tool_calls: [{ function: { name: 'f', arguments: input } }] });
  const offers = (parameters) => ({
    ...chat(hi),
    tools: [{ type: 'function', function: { name: 'f', parameters } }],
  });
  const image = (data) => chat({ ...hi, images: [data] });
  return {
    valid: { ...offers(object({ a: {} })), ...chat(hi, asks({}), { role: 'tool', content: 'ok' }) },
    content: chat(user([{ type: 'text', text: 'Hi' }])),
    arguments: chat(hi, asks('{}')),
    schema: offers(object({ a: true })),
    base64: image(FILES.image.url),
    vision: image(base64Of(FILES.image)),
    image: image(base64Of(FILES.corrupt)),
    context: chat(long),
  };
}

const CASES = {
  ...completionCases(),
  Responses: responsesCases(),
  Anthropic: anthropicCases(),
  Ollama: ollamaCases(),
};

describe.each(Object.entries(PROVIDERS))('the %s mock', (name, [provider]) => {
  async function post(rule) {
    const mock = await serveProvider(provider, { hasVision: rule !== 'vision' });
    const { ok } = await fetch(mock.url, { method: 'POST', body: JSON.stringify(CASES[name][rule]) });
    return [ok, mock.refusals];
  }

  test('answers a valid request', async () => {
    expect(await post('valid')).toEqual([true, []]);
  });

  test.each(Object.keys(provider.rules))('refuses one that breaks the rule %s', async (rule) => {
    expect(await post(rule)).toEqual([false, [rule]]);
  });
});
