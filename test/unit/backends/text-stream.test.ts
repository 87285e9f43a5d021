import { textStream } from 'confab-ui/backends';
import { describe, expect, test } from 'vitest';
import { ask, hello, serve, toSse, writeSplit } from '../../support/http';

const EVENTS = 'text/event-stream; charset=utf-8';

async function backendFor(type, respond) {
  const { url, requests } = await serve((response) =>
    respond(response.writeHead(200, { 'content-type': type })),
  );
  return { backend: textStream({ url }), requests };
}

/** The result must not depend on how the body is split, so it is read both whole and in small pieces. */
function readBothWays(type, body) {
  const writers = [
    (response) => response.end(body),
    (response) => writeSplit(response, body, 1, 1 + (body.length >> 6)),
  ];
  return Promise.all(writers.map(async (write) => ask((await backendFor(type, write)).backend)));
}

async function expectRefusal(type, body, adapter) {
  for (const { text, error } of await readBothWays(type, body)) {
    expect(text).toBe('');
    expect(error).toMatchObject({
      code: 'bad-response',
      message: expect.stringContaining(`Use ${adapter}()`),
    });
  }
}

describe.each([EVENTS, 'text/plain'])('labelled %s', (type) => {
  test.each([
    ['sse', 'data: Hello\n\ndata: there\n\n'],
    ['sse', ': ping\r\n\r\nid: 1\r\nevent: token\r\ndata:Hello\r\n\r\ndata:[DONE]\r\n\r\n'],
    ['sse', 'data: a\n\ndata: b\n\ndata: a line\nbreak\n\n'],
    ['sse', toSse([{ token: 'Hi' }])],
    ['sse', toSse([{ token: 'long '.repeat(8_000) }])],
    ['remote', `:\n\n${toSse(['"Hi"', '[DONE]'])}`],
    ['remote', toSse([{ type: 'reasoning', text: 'Hm' }])],
    ['aiSdk', toSse([{ type: 'start' }, { type: 'start-step' }])],
    ['agUi', toSse([{ type: 'RUN_STARTED' }])],
    ['openai', toSse([{ choices: [] }])],
    ['openaiResponses', toSse([{ type: 'response.created' }])],
    ['anthropic', `event: message_start\n${toSse([{ type: 'message_start' }])}`],
    ['langGraph', `event: metadata\n${toSse([{ run_id: 'r', attempt: 1 }])}`],
  ])('events are refused, naming %s (%#)', (adapter, body) => expectRefusal(type, body, adapter));

  test.each([
    'Hello\n\ndata: {"a":1}\n\ndata: {"a":2}\n\ndata: [DONE]\n\n',
    'data: is a URL scheme.',
    'data: 42 rows\n',
    'data: the plural of datum.\n\nIt is Latin.',
    'data:\n  key: value\n',
    'data: {"a":1}',
    'id: 7\nevent: launch\n\n',
    ':) Hello',
    'dat',
    '\n\n',
  ])('the text %j is shown whole', async (body) => {
    expect(await readBothWays(type, body)).toMatchObject(Array(2).fill({ text: body, error: undefined }));
  });

  test('events are refused before they end, and the connection is closed', async () => {
    const { backend, requests } = await backendFor(type, (response) =>
      response.write(toSse(['a', 'b', 'c'])),
    );
    expect((await ask(backend)).error.code).toBe('bad-response');
    await expect.poll(() => requests[0].closed).toBe(true);
  });

  test.each(['Hello', 'data: one\nThen'])('%j is shown before the reply ends', async (start) => {
    const { backend } = await backendFor(type, (response) => response.write(start));
    const chunks = backend(hello, { signal: new AbortController().signal });
    expect((await chunks.next()).value).toBe(start);
    await chunks.return();
  });

  test('text that was held is kept when the connection breaks', async () => {
    const { backend } = await backendFor(type, (response) =>
      response.write('data: is', () => response.socket.end()),
    );
    expect(await ask(backend)).toMatchObject({ text: 'data: is', error: { code: 'cut-off' } });
  });
});

test.each(['data: Hello\n\n', 'data: 1\ndata: 2\nThose are the rows.', `data: ${'long '.repeat(8_000)}`])(
  'where the text leaves doubt, the content type decides (%#)',
  async (body) => {
    await expectRefusal(EVENTS, body, 'sse');
    expect(await readBothWays('text/plain', body)).toMatchObject(
      Array(2).fill({ text: body, error: undefined }),
    );
  },
);
