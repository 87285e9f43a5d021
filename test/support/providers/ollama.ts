// Ollama's own API. It decodes a request into the types of api/types.go, and refuses what does not fit them.
import { toLines } from '../http';
import { halves, isImage, isTooLong } from './serve-provider';

const isObject = (value) => value?.constructor === Object;
const imagesIn = ({ messages }) => messages.flatMap(({ images = [] }) => images);

const isProperty = (schema) =>
  isObject(schema) && [...Object.values(schema.properties ?? {}), ...(schema.anyOf ?? [])].every(isProperty);

const rules = {
  // Message.Content is a string.
  content: {
    isBroken: ({ messages }) => messages.some(({ content }) => typeof (content ?? '') !== 'string'),
    message: 'json: cannot unmarshal array into Go struct field ChatRequest.messages.content of type string',
  },
  // ToolCallFunctionArguments is a map.
  arguments: {
    isBroken: ({ messages }) =>
      messages
        .flatMap(({ tool_calls = [] }) => tool_calls)
        .some((call) => !isObject(call.function.arguments)),
    message: 'json: cannot unmarshal string into Go struct field ToolCallFunction.arguments',
  },
  // ToolFunctionParameters.Type is a string, and each ToolProperty a struct.
  schema: {
    isBroken: ({ tools = [] }) =>
      tools.some(({ function: { parameters } }) => Array.isArray(parameters.type) || !isProperty(parameters)),
    message: 'json: cannot unmarshal bool into Go value of type api.ToolProperty',
  },
  // ImageData is bytes, which Go reads from bare base64.
  base64: {
    isBroken: (body) => imagesIn(body).some((image) => /[^\w+/=]/.test(image)),
    message: 'illegal base64 data at input byte 4',
  },
  // Its error.
  vision: {
    isBroken: (body, { hasVision }) => !hasVision && imagesIn(body).length,
    message: 'this model does not support image input',
    limit: true,
  },
  // Go's `image` package, ErrFormat.
  image: {
    isBroken: (body) => !imagesIn(body).every(isImage),
    message: 'image: unknown format',
    status: 500,
    limit: true,
  },
  // Its error. By default it drops old messages itself: see ChatRequest.Truncate.
  context: { isBroken: isTooLong, message: 'prompt too long; exceeded max context length', limit: true },
};

function respond({ reasoning, text, calls = [], oddIds, end }, _, mock) {
  const line = (message) => ({ message: { role: 'assistant', content: '', ...message }, done: false });
  // It parses a call itself, and sends only whole ones.
  const whole = calls.filter(({ input }) => input.endsWith('}'));
  return {
    events: [
      ...halves(reasoning).map((thinking) => line({ thinking })),
      ...halves(text).map((content) => line({ content })),
      ...whole.map(({ name, input }) =>
        line({
          tool_calls: [
            {
              id: oddIds ? undefined : `call_${mock.nextId()}`,
              function: { name, arguments: JSON.parse(input) },
            },
          ],
        }),
      ),
    ],
    last: [{ ...line({}), done: true, done_reason: end ?? 'stop' }],
    failure: { error: 'the model runner has stopped' },
  };
}

export const OLLAMA = {
  path: '/api/chat',
  rules,
  respond,
  encode: toLines,
  error: ({ message }) => ({ error: message }),
};
