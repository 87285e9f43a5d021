// Servers that are written by hand. wire-format.test.ts has the format itself.
import { remote } from 'confab-ui/backends';
import { expect, test } from 'vitest';
import { ask, serve, toSse } from '../../support/http';

const END = 'data: [DONE]\n\n';

async function read(body, status = 200) {
  const { url } = await serve((response) => response.writeHead(status).end(body));
  return ask(remote({ url }));
}

test('null is an absent field, but for the app’s own data', async () => {
  const { message } = await read(
    toSse([
      { type: 'text', text: 'One ', id: null, providerData: null },
      { type: 'text', text: 'two', id: null },
      { type: 'source', url: '/a', id: null, title: null },
      { type: 'component', name: 'card', props: null, id: null },
      { type: 'tool-call', id: 'c', name: 'find', input: null, remote: null },
      { type: 'tool-result', id: 'c', output: null, error: null, declined: null },
      '[DONE]',
    ]),
  );
  expect(message.parts).toStrictEqual([
    { type: 'text', text: 'One two' },
    { type: 'source', url: '/a' },
    { type: 'component', name: 'card', props: null },
    { type: 'tool', id: 'c', name: 'find', state: 'done', input: null, output: null },
  ]);
});

test.each([
  ['data: null\n\n', 'AB'],
  ['data: ""\n\n', 'AB'],
  ['data:\n\n', 'AB'],
  ['event: ping\ndata: 2026-01-01 00:00:00\n\n', 'AB'],
  ['event: ping\ndata: {}\n\n', 'AB'],
  ['data: 0\n\ndata: 12345678901234567890\n\n', 'A012345678901234567890B'],
  ['id: 1\nretry: 5\nevent: token\ndata:"-"\n\n', 'A-B'],
  ['data: {"type": "text",\ndata: "text": "-"}\n\n', 'A-B'],
])('takes %j', async (events, text) => {
  expect(await read(`data: "A"\n\n${events}data: "B"\n\n${END}`)).toMatchObject({ text, error: undefined });
});

test.each([
  ['event: error\ndata: Boom', 'server'],
  ['event: error\ndata: "Boom"', 'server'],
  [
    'event: error\ndata: {"code": null, "message": "Boom", "publicMessage": null, "retryAfter": null}',
    'server',
  ],
  ['event: error\ndata: {"error": {"code": "timeout", "message": "Boom"}}', 'timeout'],
  ['data: {"type": "error", "code": "timeout", "message": "Boom"}', 'timeout'],
  ['data: {"error": "Boom", "code": "timeout"}', 'timeout'],
])('%j is a failure, whose words the user is not shown', async (event, code) => {
  expect(await read(`data: "Half"\n\n${event}\n\n${END}`)).toMatchObject({
    text: 'Half',
    error: { code, message: 'Boom', publicMessage: undefined },
  });
});

test.each([
  [{ detail: { code: 'invalid-identity', publicMessage: 'Sign in.' } }, 'invalid-identity', 'Sign in.'],
  [{ detail: { error: { publicMessage: 'Sign in.' } } }, 'unauthorized', 'Sign in.'],
  [{ detail: 'Sign in.' }, 'unauthorized', undefined],
  [{ detail: [{ msg: 'Sign in.' }] }, 'unauthorized', undefined],
])('reads FastAPI’s refusal %j', async (body, code, publicMessage) => {
  const { error } = await read(JSON.stringify(body), 403);
  expect(error).toMatchObject({
    code,
    publicMessage,
    status: 403,
    message: expect.stringContaining('Sign in.'),
  });
});

test.each([
  ['data: Hello\n\n', 'text in quotes'],
  ["data: {'type': 'text', 'text': 'Hi'}\n\n", 'as JSON'],
  ['data: {"type": "tool-result", "id": "c", "output": NaN}\n\n', 'no NaN'],
  ['data: {\n  "type": "step"\n}\n\n', 'on one line'],
  ['data: "One"\ndata: "two"\ndata: [DONE]\n', 'blank line'],
  ['data: {"content": "Hi"}\n\n', 'an object with a `type`'],
  ['Hello', 'textStream()'],
  ['{"type": "text", "text": "Hi"}\n', '`data: <JSON>`'],
  ['data: {"choices":[{"delta":{"content":"Hi"}}]}\n\n', 'openai()'],
  [`data: {"type":"text-delta","id":"0","delta":"Hi"}\n\n${END}`, 'aiSdk()'],
  ['data: {"type":"TEXT_MESSAGE_CONTENT","delta":"Hi"}\n\n', 'agUi()'],
  ['event: metadata\ndata: {"run_id":"r","attempt":1}\n\n', 'langGraph()'],
])('the error for %j names the fix', async (body, fix) => {
  expect((await read(body)).error).toMatchObject({
    code: 'bad-response',
    message: expect.stringContaining(fix),
  });
});

test.each(['', 'data: "[DONE]"\n\n'])('the error for the ending %j names the right one', async (ending) => {
  const { text, error } = await read(`data: "Hi"\n\n${ending}`);
  expect(text).toContain('Hi');
  expect(error).toMatchObject({ code: 'cut-off', message: expect.stringContaining('`data: [DONE]`') });
});
