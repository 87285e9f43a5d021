// Chat completions, as OpenAI, DeepSeek and Mistral check them.
import Ajv from 'ajv';
import { toSse } from '../http';
import {
  callsOf,
  halves,
  hasDuplicates,
  hasLoneSurrogate,
  isDraft2020,
  isFiltered,
  isImage,
  isTooLong,
  objectsIn,
} from './serve-provider';

const assistants = ({ messages }) => messages.filter(({ role }) => role === 'assistant');
const callsIn = (body) => assistants(body).flatMap(({ tool_calls = [] }) => tool_calls);
const contentIn = ({ messages }) =>
  messages.flatMap(({ content }) => (Array.isArray(content) ? content : []));
const imagesIn = (body) => contentIn(body).flatMap(({ image_url }) => image_url?.url ?? []);
const schemasIn = ({ tools = [] }) =>
  tools.map((tool) => tool.function?.parameters ?? tool.parameters).filter(Boolean);

/** Whether the tool messages after each message are anything but one for each of its calls. */
function hasUnpairedResults({ messages }) {
  let open = [];
  for (const { role, tool_calls = [], tool_call_id } of messages) {
    if (role === 'tool' ? !open.includes(tool_call_id) : open.length) return true;
    open = role === 'tool' ? open.filter((id) => id !== tool_call_id) : tool_calls.map(({ id }) => id);
    if (hasDuplicates(open)) return true;
  }
  return open.length > 0;
}

/** Source of each: its error. The Responses API gives the same ones. */
export const SCHEMA_RULES = {
  schemaRoot: {
    isBroken: (body) =>
      schemasIn(body).some(
        (schema) =>
          schema.type !== 'object' ||
          ['oneOf', 'anyOf', 'allOf', 'enum', 'const', 'not'].some((key) => key in schema),
      ),
    message:
      "Invalid schema for function: schema must have type 'object' and not have 'oneOf'/'anyOf'/'allOf'/'enum'/'const'/'not' at the top level.",
  },
  schemaDraft: {
    isBroken: (body) => !schemasIn(body).every(isDraft2020),
    message: "Invalid schema for function: [...] is not of type 'object', 'boolean'.",
  },
  schemaItems: {
    isBroken: (body) => objectsIn(schemasIn(body)).some(({ type, items }) => type === 'array' && !items),
    message: 'Invalid schema for function: array schema missing items.',
  },
};

const COMMON_RULES = {
  // RFC 8259, section 8.2, lets a parser refuse this, and strict ones do.
  surrogate: { isBroken: hasLoneSurrogate, message: 'The body is not valid JSON.' },
  // The `openai` package, ChatCompletionAssistantMessageParam; mistral-common, _validate_assistant_message.
  emptyAssistant: {
    isBroken: (body) => assistants(body).some(({ content, tool_calls }) => !content && !tool_calls?.length),
    message: 'An assistant message needs content or tool_calls.',
  },
  // mistral-common, MistralRequestValidatorV13. The `openai` package has `tool_call_id` name a call.
  pairing: {
    isBroken: hasUnpairedResults,
    message:
      "An assistant message with 'tool_calls' must be followed by tool messages responding to each 'tool_call_id'.",
  },
  // The `openai` package, FunctionDefinition; mistral-common, _validate_function_call.
  callName: {
    isBroken: (body) => callsIn(body).some((call) => !/^[\w-]{1,64}$/.test(call.function.name)),
    message: "Invalid 'function.name': string does not match pattern.",
  },
};

/** Source: its error. */
const contextRule = (message, code?) => ({ isBroken: isTooLong, message, code, limit: true });

const ODD_IDS = [
  () => 'call_0',
  (id) => `functions.lookup:${id}`,
  (id) => `chatcmpl-tool-${id.padStart(32, 'f')}`,
];

function completions({ rules, reasoningField, toId }) {
  const delta = (delta, finish_reason = null) => ({ choices: [{ index: 0, delta, finish_reason }] });
  return {
    path: '/v1/chat/completions',
    rules,
    encode: toSse,
    error: ({ message, code = null, type = 'invalid_request_error' }) => ({ error: { message, type, code } }),
    respond(reply, _, mock) {
      const calls = callsOf(reply).flatMap(({ name, input }, index) => {
        const count = mock.nextId();
        const id = (reply.oddIds ? ODD_IDS[count % 3] : toId)(count);
        return [
          { index, id, type: 'function', function: { name, arguments: '' } },
          ...halves(input).map((text) => ({ index, function: { arguments: text } })),
        ];
      });
      return {
        events: [
          delta({ role: 'assistant' }),
          ...halves(reasoningField && reply.reasoning).map((text) => delta({ [reasoningField]: text })),
          ...halves(reply.text).map((content) => delta({ content })),
          ...calls.map((call) => delta({ tool_calls: [call] })),
        ],
        last: [delta({}, reply.end ?? (calls.length ? 'tool_calls' : 'stop')), '[DONE]'],
        failure: { error: { message: 'The server had an error.', type: 'server_error' } },
      };
    },
  };
}

export const OPENAI = completions({
  toId: (id) => `call_${id}`,
  rules: {
    ...COMMON_RULES,
    ...SCHEMA_RULES,
    // Its error.
    callId: {
      isBroken: (body) => callsIn(body).some(({ id }) => id.length > 40),
      message: "Invalid 'tool_calls[0].id': string too long. Expected a string with maximum length 40.",
    },
    // Its error.
    vision: {
      isBroken: (body, { hasVision }) => !hasVision && imagesIn(body).length,
      message: 'Invalid content type. image_url is only supported by certain models.',
      limit: true,
    },
    // The `openai` package, the codes of ResponseError.
    image: {
      isBroken: (body) => imagesIn(body).some((url) => !isImage(url.split(',')[1] ?? '')),
      message: 'You uploaded an unsupported image.',
      code: 'image_parse_error',
      limit: true,
    },
    context: contextRule("This model's maximum context length is 128000 tokens.", 'context_length_exceeded'),
    // The same list of codes.
    filter: { isBroken: isFiltered, message: 'Invalid prompt.', code: 'invalid_prompt', limit: true },
  },
});

export const DEEPSEEK = completions({
  reasoningField: 'reasoning_content',
  toId: (id) => `call_00_${id}`,
  rules: {
    ...COMMON_RULES,
    // api-docs.deepseek.com/guides/thinking_mode. That every assistant message needs the field, and that it
    // may be empty, is from convert-to-deepseek-chat-messages.ts in @ai-sdk/deepseek.
    reasoning: {
      isBroken: (body) =>
        body.tools && assistants(body).some((each) => typeof each.reasoning_content !== 'string'),
      message: 'The `reasoning_content` in the thinking mode must be passed back to the API.',
    },
    // Its error, from a model that takes only text.
    vision: {
      isBroken: (body) => contentIn(body).some(({ type }) => type !== 'text'),
      message:
        'Failed to deserialize the JSON body into the target type: unknown variant `image_url`, expected `text`',
      limit: true,
    },
    context: contextRule("This model's maximum context length is 131072 tokens."),
  },
});

const draft7 = new Ajv();

export const MISTRAL = completions({
  toId: (id) => `Abc${id}`,
  rules: {
    ...COMMON_RULES,
    // @mistralai/mistralai, AssistantMessage and ToolCall, which have no other fields.
    extraFields: {
      isBroken: (body) =>
        assistants(body).some(({ role, content, tool_calls, prefix, ...more }) => Object.keys(more).length) ||
        callsIn(body).some((call) => call.extra_content),
      message: 'Extra inputs are not permitted',
      status: 422,
    },
    // mistral-common, _validate_message_order.
    afterTool: {
      isBroken: ({ messages }) =>
        messages.some(({ role }, at) => role === 'user' && messages[at - 1]?.role === 'tool'),
      message: "Unexpected role 'user' after role 'tool'",
    },
    // mistral-common, _validate_last_message.
    lastRole: {
      isBroken: ({ messages }) => !['user', 'tool'].includes(messages.at(-1).role),
      message: 'Expected last role User or Tool for serving',
    },
    // The chat template of Devstral and Ministral 3, which llama.cpp reports with a 500.
    alternation: {
      isBroken: ({ messages }) =>
        messages
          .filter(({ role, tool_calls }) => role === 'user' || (role === 'assistant' && !tool_calls?.length))
          .some(({ role }, at) => (role === 'user') !== (at % 2 === 0)),
      message:
        'After the optional system message, conversation roles must alternate user and assistant roles except for tool calls and results.',
      status: 500,
    },
    // mistral-common, MistralRequestValidatorV3.
    callId: {
      isBroken: (body) => callsIn(body).some(({ id }) => !/^[a-zA-Z0-9]{9}$/.test(id)),
      message: 'Tool call id must be a-z, A-Z, 0-9, with a length of 9.',
    },
    // mistral-common, _validate_function.
    schemaDraft: {
      isBroken: (body) => !schemasIn(body).every((schema) => draft7.validateSchema(schema)),
      message: 'Invalid tool schema',
    },
    context: contextRule(
      'Prompt contains 40000 tokens, too large for model with 32768 maximum context length',
    ),
  },
});
