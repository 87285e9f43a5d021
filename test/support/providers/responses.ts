// OpenAI's Responses API, for a model that reasons, with `reasoning.encrypted_content` included.
import { toSse } from '../http';
import { OPENAI, SCHEMA_RULES } from './openai';
import {
  callsOf,
  halves,
  hasDuplicates,
  hasLoneSurrogate,
  isImage,
  isTooLong,
  objectsIn,
  sign,
} from './serve-provider';

const ofType = ({ input }, type) => input.filter((item) => item.type === type);
const callIds = (body, type) => ofType(body, type).map(({ call_id }) => call_id);

/** An item's id here names the reasoning item that it followed, as in `fc_2_after_rs_1`. */
const reasoningBefore = (item) => item?.id?.split('_after_')[1];

const rules = {
  // RFC 8259, section 8.2, lets a parser refuse this, and strict ones do.
  surrogate: { isBroken: hasLoneSurrogate, message: 'The body is not valid JSON.' },
  ...SCHEMA_RULES,
  // The `openai` package, ResponseFunctionToolCall and FunctionCallOutput, which `call_id` pairs.
  pairing: {
    isBroken: (body) =>
      hasDuplicates(callIds(body, 'function_call')) ||
      String(callIds(body, 'function_call').sort()) !== String(callIds(body, 'function_call_output').sort()),
    message: 'No tool output found for function call.',
  },
  // Its error.
  callId: {
    isBroken: (body) => callIds(body, 'function_call').some((id) => id.length > 64),
    message: "Invalid 'input[1].call_id': string too long. Expected a string with maximum length 64.",
  },
  // The `openai` package, FunctionDefinition.
  callName: {
    isBroken: (body) => ofType(body, 'function_call').some(({ name }) => !/^[\w-]{1,64}$/.test(name)),
    message: "Invalid 'input[1].name': string does not match pattern.",
  },
  // Its error.
  reasoningAlone: {
    isBroken: ({ input }) =>
      input.some(({ type, id }, at) => type === 'reasoning' && reasoningBefore(input[at + 1]) !== id),
    message: "Item of type 'reasoning' was provided without its required following item.",
  },
  // Its error.
  reasoningMissing: {
    isBroken: ({ input }) =>
      input.some((item) => reasoningBefore(item) && !input.some(({ id }) => id === reasoningBefore(item))),
    message: "Item was provided without its required 'reasoning' item.",
  },
  // Its error.
  encrypted: {
    isBroken: (body, { key }) =>
      ofType(body, 'reasoning').some(({ id, encrypted_content }) => encrypted_content !== sign(key, id)),
    message: 'reasoning encrypted_content was not issued to this caller',
  },
  // The `openai` package, the codes of ResponseError.
  image: {
    ...OPENAI.rules.image,
    isBroken: ({ input }) =>
      objectsIn(input).some(({ image_url }) => image_url && !isImage(image_url.split(',')[1] ?? '')),
  },
  // Its error.
  context: {
    isBroken: isTooLong,
    message: 'Your input exceeds the context window of this model.',
    code: 'context_length_exceeded',
    limit: true,
  },
  // The same list of codes.
  filter: OPENAI.rules.filter,
};

function respond(reply, _, mock) {
  const reasoningId = reply.reasoning && `rs_${mock.nextId()}`;
  const idFor = (prefix) => `${prefix}_${mock.nextId()}${reasoningId ? `_after_${reasoningId}` : ''}`;
  const items = [
    reasoningId && [
      {
        type: 'reasoning',
        id: reasoningId,
        summary: [{ type: 'summary_text', text: reply.reasoning }],
        encrypted_content: sign(mock.key, reasoningId),
      },
      'reasoning_summary_text',
      reply.reasoning,
    ],
    reply.search && [
      {
        type: 'web_search_call',
        id: idFor(`ws_${'0'.repeat(44)}`),
        status: 'completed',
        action: { type: 'search', query: 'x' },
      },
    ],
    reply.text && [
      {
        type: 'message',
        id: idFor('msg'),
        role: 'assistant',
        content: [{ type: 'output_text', text: reply.text }],
      },
      'output_text',
      reply.text,
    ],
    ...callsOf(reply).map(({ name, input }) => [
      { type: 'function_call', id: idFor('fc'), call_id: `call_${mock.nextId()}`, name, arguments: input },
      'function_call_arguments',
      input,
    ]),
  ].filter(Boolean);
  return {
    events: items.flatMap(([item, kind, text], output_index) => [
      {
        type: 'response.output_item.added',
        output_index,
        item: { type: item.type, id: item.id, call_id: item.call_id, name: item.name },
      },
      ...halves(text).map((delta) => ({ type: `response.${kind}.delta`, output_index, delta })),
      { type: 'response.output_item.done', output_index, item },
    ]),
    last: [
      reply.end
        ? { type: 'response.incomplete', response: { incomplete_details: { reason: 'max_output_tokens' } } }
        : { type: 'response.completed', response: {} },
    ],
    failure: {
      type: 'response.failed',
      response: { error: { code: 'server_error', message: 'It failed.' } },
    },
  };
}

export const RESPONSES = { path: '/v1/responses', rules, respond, encode: toSse, error: OPENAI.error };
