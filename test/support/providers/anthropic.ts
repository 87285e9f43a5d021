// Anthropic's Messages API, with thinking and web search.
import { toSse } from '../http';
import {
  callsOf,
  halves,
  hasDuplicates,
  hasLoneSurrogate,
  isDraft2020,
  isImage,
  isTooLong,
  sign,
} from './serve-provider';

const blocksOf = (message) =>
  typeof message?.content === 'string' ? [{ type: 'text', text: message.content }] : (message?.content ?? []);
const ofType = (messages, type) => messages.flatMap(blocksOf).filter((block) => block.type === type);
const schemasIn = ({ tools = [] }) => tools.flatMap(({ input_schema }) => input_schema ?? []);

/** With `bindsThinking`, a signature also covers the messages before its own. */
const signatureOf = (thinking, before, { key, bindsThinking }) =>
  sign(key, thinking, bindsThinking && before);

/** The searches that have no result yet, each with the index of its message. */
function openSearches(messages) {
  const answered = ofType(messages, 'web_search_tool_result').map(({ tool_use_id }) => tool_use_id);
  return messages.flatMap((message, at) =>
    ofType([message], 'server_tool_use').flatMap(({ id }) => (answered.includes(id) ? [] : { id, at })),
  );
}

const rules = {
  // Its error.
  surrogate: {
    isBroken: hasLoneSurrogate,
    message: 'The request body is not valid JSON: no low surrogate in string',
  },
  // @anthropic-ai/sdk, MessageCreateParams: `system` is a field, and the user and the assistant take turns.
  roles: {
    isBroken: ({ messages }) =>
      messages[0]?.role !== 'user' || messages.some(({ role }) => role !== 'user' && role !== 'assistant'),
    message: 'messages: first message must use the "user" role',
  },
  // Its errors. The API itself sends blocks of white space between citations, so those pass beside other text.
  emptyText: {
    isBroken: ({ messages }) =>
      messages.some((message) => {
        const texts = ofType([message], 'text').map(({ text }) => text);
        return !blocksOf(message).length || texts.includes('') || (texts.length && !texts.join('').trim());
      }),
    message: 'messages: text content blocks must contain non-whitespace text',
  },
  // Its error.
  callId: {
    isBroken: ({ messages }) => ofType(messages, 'tool_use').some(({ id }) => !/^[\w-]+$/.test(id)),
    message: "tool_use.id: String should match pattern '^[a-zA-Z0-9_-]+$'",
  },
  // Its error.
  uniqueIds: {
    isBroken: ({ messages }) => hasDuplicates(ofType(messages, 'tool_use').map(({ id }) => id)),
    message: '`tool_use` ids must be unique',
  },
  // The docs, "Handling stop reasons": a result for each call, before any other content.
  pairing: {
    isBroken: ({ messages }) =>
      [...messages, undefined].some((message, at) => {
        const asked = ofType([messages[at - 1]], 'tool_use').map(({ id }) => id);
        const first = blocksOf(message)
          .slice(0, asked.length)
          .map(({ tool_use_id }) => tool_use_id);
        return (
          String(asked.sort()) !== String(first.sort()) ||
          ofType([message], 'tool_result').length > asked.length
        );
      }),
    message: '`tool_use` ids were found without `tool_result` blocks immediately after',
  },
  // The same page: a search may wait only at the end, or before a message of nothing but results.
  openSearch: {
    isBroken: ({ messages }) =>
      openSearches(messages).some(
        ({ at }) =>
          at < messages.length - 2 || blocksOf(messages[at + 1]).some(({ type }) => type !== 'tool_result'),
      ),
    message: '`web_search` tool use was found without a corresponding `web_search_tool_result` block',
  },
  // @anthropic-ai/sdk, WebSearchToolResultBlockParam and CitationWebSearchResultLocationParam.
  orphanResult: {
    isBroken: ({ messages }) => {
      const seen = new Set();
      return messages.flatMap(blocksOf).some(({ type, id, tool_use_id, citations = [] }) => {
        if (type === 'server_tool_use') seen.add(id);
        if (type === 'web_search_tool_result')
          return !seen.has(tool_use_id) || !seen.add(`index of ${tool_use_id}`);
        return citations.some(({ encrypted_index }) => !seen.has(encrypted_index));
      });
    },
    message: 'A search result or a citation refers to no earlier block',
  },
  // Its error.
  endsInThinking: {
    isBroken: ({ messages }) => messages.some((message) => blocksOf(message).at(-1).type === 'thinking'),
    message: 'The final block in an assistant message cannot be `thinking`.',
  },
  // @anthropic-ai/sdk, ThinkingBlockParam. Binding is from Amazon Bedrock's guide, "Preserved thinking".
  signature: {
    isBroken: ({ messages }, mock) =>
      messages.some((message, at) =>
        ofType([message], 'thinking').some(
          ({ thinking, signature }) => signature !== signatureOf(thinking, messages.slice(0, at), mock),
        ),
      ),
    message: 'Invalid `signature` in `thinking` block',
  },
  // @anthropic-ai/sdk, Tool.InputSchema, and its error.
  schemaRoot: {
    isBroken: (body) =>
      schemasIn(body).some(({ type, oneOf, allOf, anyOf }) => type !== 'object' || oneOf || allOf || anyOf),
    message: 'input_schema does not support oneOf, allOf, or anyOf at the top level',
  },
  // @anthropic-ai/sdk, Tool.input_schema.
  schemaDraft: {
    isBroken: (body) => !schemasIn(body).every(isDraft2020),
    message: 'input_schema: JSON schema is invalid. It must match JSON Schema draft 2020-12',
  },
  // Its error.
  schemaKeys: {
    isBroken: (body) =>
      schemasIn(body)
        .flatMap(({ properties = {} }) => Object.keys(properties))
        .some((key) => !/^[\w.-]{1,64}$/.test(key)),
    message: "input_schema.properties: Property keys should match pattern '^[a-zA-Z0-9_.-]{1,64}$'",
  },
  // @anthropic-ai/sdk, Base64ImageSource.
  image: {
    isBroken: ({ messages }) => ofType(messages, 'image').some(({ source }) => !isImage(source.data ?? '')),
    message: 'Could not process image',
    limit: true,
  },
  // Its error.
  context: {
    isBroken: isTooLong,
    message: 'prompt is too long: 210000 tokens > 200000 maximum',
    limit: true,
  },
};

/** The events of one block. Its text or input follows its start, in pieces. */
export function eventsOf(block, index) {
  const { text, thinking, signature, citations, input } = block;
  const json = typeof input === 'string' ? input : JSON.stringify(input);
  const empty = {
    text: text && '',
    thinking: thinking && '',
    signature: signature && '',
    citations: citations && [],
    input: input && {},
  };
  const deltas = [
    ...(citations ?? []).map((citation) => ({ type: 'citations_delta', citation })),
    ...halves(text).map((text) => ({ type: 'text_delta', text })),
    ...halves(thinking).map((thinking) => ({ type: 'thinking_delta', thinking })),
    ...(signature ? [{ type: 'signature_delta', signature }] : []),
    ...halves(json).map((partial_json) => ({ type: 'input_json_delta', partial_json })),
  ];
  return [
    { type: 'content_block_start', index, content_block: { ...block, ...empty } },
    ...deltas.map((delta) => ({ type: 'content_block_delta', index, delta })),
    { type: 'content_block_stop', index },
  ];
}

function respond(reply, { messages }, mock) {
  const url = 'https://example.com/';
  const calls = callsOf(reply).map((call) => ({ type: 'tool_use', id: `toolu_${mock.nextId()}`, ...call }));
  const searches = (reply.search ? [1, 2] : []).map(() => `srvtoolu_${mock.nextId()}`);
  const uses = searches.map((id) => ({
    type: 'server_tool_use',
    id,
    name: 'web_search',
    input: { query: 'x' },
  }));
  const resultOf = (tool_use_id) => ({
    type: 'web_search_tool_result',
    tool_use_id,
    content: [{ type: 'web_search_result', url, title: 'X', encrypted_content: 'e' }],
  });
  const cited = (id) => ({
    type: 'text',
    text: 'It is so.',
    citations: [
      {
        type: 'web_search_result_location',
        url,
        title: 'X',
        cited_text: 'so',
        encrypted_index: `index of ${id}`,
      },
    ],
  });
  const before = messages.at(-1).role === 'assistant' ? messages.slice(0, -1) : messages;
  const { reasoning: thinking, text } = reply;
  const blocks = [
    ...openSearches(messages).map(({ id }) => resultOf(id)),
    ...(thinking ? [{ type: 'thinking', thinking, signature: signatureOf(thinking, before, mock) }] : []),
    ...(text ? [{ type: 'text', text }] : []),
    ...uses,
    // Beside one of the app's tools, a search waits for that tool's result.
    ...(calls.length ? calls : [...searches.map(resultOf), ...searches.map(cited)]),
  ];
  const stop_reason = reply.end ? 'max_tokens' : calls.length ? 'tool_use' : 'end_turn';
  return {
    events: [{ type: 'message_start', message: {} }, ...blocks.flatMap(eventsOf)],
    last: [{ type: 'message_delta', delta: { stop_reason } }, { type: 'message_stop' }],
    failure: error({ type: 'overloaded_error', message: 'Overloaded' }),
  };
}

const error = ({ message, type = 'invalid_request_error' }) => ({ type: 'error', error: { type, message } });

export const ANTHROPIC = { path: '/v1/messages', rules, respond, encode: toSse, error };
