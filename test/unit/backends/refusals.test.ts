import { assistant } from 'confab-ui/assistant';
import { openai, remote, webSocket } from 'confab-ui/backends';
import { createHandler, createSocketHandler } from 'confab-ui/server';
import { describe, expect, test } from 'vitest';
import { ANSWER, FILES, FILTERED, TOO_LONG } from '../../support/conversations';
import { ask, hello, serve, serveEvents, serveHandler } from '../../support/http';
import { weatherChat } from '../../support/http-chat';
import { liveChat, quick, serveSockets } from '../../support/http-socket';
import { PROVIDERS, startProvider } from '../../support/providers';

const quiet = { onError() {} };

/** Calls the handler with no network between, so that a refused body leaves no connection half read. */
const remoteTo = (handler) =>
  remote({ url: 'http://localhost/chat', fetch: (url, init) => handler(new Request(url, init)) });

async function overSocket(backend, limits?) {
  const handler = createSocketHandler(backend, { authorize: () => ({ id: 'a' }), ...quiet, ...limits });
  return webSocket({ url: (await serveSockets(handler.accept)).url, ...quick });
}

const ROUTES = [
  ['directly', (backend) => backend],
  ['through a handler', async (backend) => remote(await serveHandler(createHandler(backend, quiet)))],
  ['over a socket', overSocket],
];

const weather = { calls: [{ name: 'weather', input: '{"city":"Oslo"}' }] };
const namesIn = (message) => message.metadata?.omittedFiles?.map(({ name, reason }) => `${name} ${reason}`);

/** `count` questions and their answers, with the ids q0, a0, q1 and so on. */
const exchanges = (count, length = 10) =>
  Array.from({ length: count }, (_, at) => [
    { id: `q${at}`, role: 'user', content: `Question ${at}`.padEnd(length, '.') },
    { id: `a${at}`, role: 'assistant', content: `Answer ${at}` },
  ]).flat();

describe('a file that the model refuses', () => {
  test.each(ROUTES)('is named on the reply and not sent again, %s', async (_, route) => {
    const mock = await startProvider('OpenAI', { hasVision: false });
    const { chat, last } = liveChat(await route(mock.backend));
    await chat.send({ content: 'What is this?', files: [{ ...FILES.image, id: 'f1' }] });
    expect([last().content, namesIn(last()), last().metadata.fileNotes]).toEqual([
      ANSWER,
      ['photo.png refused'],
      undefined,
    ]);
    expect(mock.requests[1].messages[0].content).toMatch(/photo.png.*could not be sent/);
    await chat.send('Never mind');
    expect([last().content, last().metadata, mock.refusals]).toEqual([ANSWER, undefined, ['vision']]);
    expect(chat.getState().messages[0].parts[0].url).toBe(FILES.image.url);
  });

  test.each(['OpenAI', 'Responses', 'Anthropic', 'Ollama'])(
    'is the only one left out by %s',
    async (name) => {
      const { chat, last } = liveChat((await startProvider(name)).backend);
      await chat.send({ files: [FILES.image] });
      await chat.send({ files: [FILES.corrupt, FILES.image] });
      expect(namesIn(last())).toEqual(['corrupt.png refused']);
    },
  );

  test('is found in an earlier message, among many', async () => {
    const initialMessages = [
      { role: 'user', parts: [{ type: 'file', ...FILES.corrupt }] },
      ...exchanges(1).slice(1),
    ];
    const { chat, last } = liveChat((await startProvider('OpenAI')).backend, { initialMessages });
    await chat.send({ files: Array(5).fill(FILES.image) });
    expect(namesIn(last())).toEqual(['corrupt.png refused']);
  });

  test('is left out even if the error does not say why', async () => {
    const { url } = await serve((response, { body }) =>
      typeof body.messages[0].content === 'string'
        ? response.end('data: [DONE]\n\n')
        : response.writeHead(422).end('{"detail":"Input should be a valid string"}'),
    );
    const { message } = await ask(openai({ url, model: 'm' }), [
      { role: 'user', parts: [{ type: 'file', ...FILES.pdf }] },
    ]);
    expect(namesIn(message)).toEqual(['report.pdf refused']);
  });

  test('is not blamed for a failure of another kind', async () => {
    const mock = await startProvider('OpenAI');
    const { chat, last } = liveChat(mock.backend);
    mock.script.set({ status: 500 });
    await chat.send({ files: [FILES.image] });
    expect([last().status, last().metadata, mock.requests.length]).toEqual(['error', undefined, 1]);
  });

  test.each(['native', 'two-step'])('is named once by an assistant with %s routing', async (routing) => {
    const mock = await startProvider('OpenAI', { hasVision: false });
    const { chat, last } = liveChat(assistant({ backend: mock.backend, routing }));
    await chat.send({ files: [FILES.image] });
    expect(namesIn(last())).toEqual(['photo.png refused']);
    await chat.send('Hello');
    expect([last().content, namesIn(last())]).toEqual([ANSWER, undefined]);
  });
});

describe('a history of text that outgrows a limit', () => {
  async function* listIds(messages) {
    yield messages.map(({ id }) => (id.length < 9 ? id : 'new')).join();
  }

  test.each([
    ['maxMessages over HTTP', () => remoteTo(createHandler(listIds, { maxMessages: 8 }))],
    ['maxBodyBytes over HTTP', () => remoteTo(createHandler(listIds, { maxBodyBytes: 8_000 }))],
    ['maxMessages over a socket', () => overSocket(listIds, { maxMessages: 8 })],
    ['maxBodyBytes over a socket', () => overSocket(listIds, { maxBodyBytes: 8_000 })],
  ])('loses its older half to %s, and the reply says which', async (_, connect) => {
    const persona = { id: 'persona', role: 'system', content: 'Be brief.' };
    const { chat, last } = liveChat(await connect(), { initialMessages: [persona, ...exchanges(4, 1_000)] });
    await chat.send('Hello');
    expect(last()).toMatchObject({
      content: 'persona,q2,a2,q3,a3,new',
      metadata: { omittedMessages: ['q0', 'a0', 'q1', 'a1'] },
    });
    await chat.send('Again');
    expect([last().content, last().metadata]).toEqual(['persona,q2,a2,q3,a3,new,new,new', undefined]);
    expect(chat.getState().messages).toHaveLength(13);
  });

  test('keeps its files when only the count is too high', async () => {
    const initialMessages = exchanges(4);
    initialMessages[6].parts = [{ type: 'file', url: `data:image/png;base64,${'A'.repeat(9_000)}` }];
    const { chat, last } = liveChat(remoteTo(createHandler(listIds, { maxMessages: 8 })), {
      initialMessages,
    });
    await chat.send('Hello');
    expect(Object.keys(last().metadata)).toEqual(['omittedMessages']);
  });

  test('goes on when a proxy drops the connection', async () => {
    const fetch = (url, init) =>
      init.body.length > 4_000_000
        ? Promise.reject(new TypeError('Failed'))
        : createHandler(listIds)(new Request(url, init));
    const { text } = await ask(remote({ url: 'http://localhost/chat', fetch }), [
      ...exchanges(2, 1_100_000),
      ...hello,
    ]);
    expect(text).toBe('q1,a1,new');
  });

  test.each(Object.keys(PROVIDERS))('is shortened for the context window of %s', async (name) => {
    const mock = await startProvider(name);
    const { chat, last } = liveChat(mock.backend, { initialMessages: exchanges(4, TOO_LONG / 4) });
    await chat.send('Hello');
    await chat.send('Again');
    expect(chat.getState().messages.at(-3).metadata.omittedMessages).toEqual(['q0', 'a0', 'q1', 'a1']);
    expect([last().content, mock.refusals]).toEqual([ANSWER, ['context']]);
  });

  test('loses only the one turn that was too long for the model', async () => {
    const { chat, last } = liveChat((await startProvider('OpenAI')).backend, {
      initialMessages: exchanges(3),
    });
    await chat.send({ id: 'long', files: [FILES.long] });
    expect(last().error.code).toBe('context-exceeded');
    await chat.send('Hello');
    expect(last()).toMatchObject({ content: ANSWER, metadata: { omittedMessages: ['long'] } });
  });

  test('counts what both the browser and the server left out', async () => {
    const mock = await startProvider('OpenAI');
    const backend = remoteTo(createHandler(mock.backend, { maxMessages: 6 }));
    const { message } = await ask(backend, [...exchanges(4, TOO_LONG / 2), ...hello]);
    expect(message.metadata.omittedMessages).toEqual(['q0', 'a0', 'q1', 'a1', 'q2', 'a2']);
  });

  test('never moves a later note into the system prompt', async () => {
    const mock = await startProvider('OpenAI');
    const note = (content) => ({ role: 'system', hidden: true, content });
    await ask(mock.backend, [note('Persona'), ...exchanges(1, TOO_LONG), note('From the page'), ...hello]);
    expect(mock.requests.at(-1).messages).toEqual([
      { role: 'system', content: 'Persona' },
      { role: 'user', content: expect.stringMatching(/From the page.*Hello/s) },
    ]);
  });
});

describe('what a content filter refuses', () => {
  test('fails its own turn, and is left out of the next', async () => {
    const { chat, last } = liveChat((await startProvider('OpenAI')).backend, {
      initialMessages: exchanges(2),
    });
    await chat.send({ id: 'bad', content: FILTERED });
    expect(last().error.code).toBe('server');
    await chat.send('Hello');
    expect(last()).toMatchObject({ content: ANSWER, metadata: { omittedMessages: ['bad'] } });
  });

  test.each([
    ['the last reply', 3, ['q1', 'a1', 'first']],
    ['an older one', 1, ['q0', 'a0', 'q1', 'a1', 'first']],
  ])('in %s costs one failed turn', async (_, at, omittedMessages) => {
    const initialMessages = exchanges(2);
    initialMessages[at].content = FILTERED;
    const { chat, last } = liveChat((await startProvider('OpenAI')).backend, { initialMessages });
    await chat.send({ id: 'first', content: 'Hello' });
    expect(last().status).toBe('error');
    await chat.send('Hello');
    expect(last()).toMatchObject({ content: ANSWER, metadata: { omittedMessages } });
  });
});

test.each([
  ['Anthropic', 'signature'],
  ['Responses', 'encrypted'],
])('reasoning that %s no longer accepts is refused only once', async (name, rule) => {
  const mock = await startProvider(name, { bindsThinking: true });
  const { chat, last } = liveChat(mock.backend);
  mock.script.set(...Array(4).fill({ reasoning: 'Hmm', text: 'Yes' }));
  await chat.send('One');
  mock.key = 'another';
  for (const text of ['Two', 'Three', 'Four']) await chat.send(text);
  expect([last().content, mock.refusals]).toEqual(['Yes', [rule]]);
  expect(JSON.stringify(mock.requests.at(-1)).match(/Hmm/g)).toHaveLength(2);
});

describe('DeepSeek', () => {
  test('gets its reasoning back on plain messages too', async () => {
    const mock = await startProvider('DeepSeek', { model: 'local' });
    const { chat } = weatherChat(mock.backend);
    mock.script.set({ reasoning: 'Look it up.', ...weather }, { reasoning: 'Mild.', text: '21' });
    await chat.send('Weather?');
    await chat.send('Thanks');
    const sent = mock.requests[2].messages.flatMap(({ reasoning_content }) => reasoning_content ?? []);
    expect([sent, mock.refusals]).toEqual([['Look it up.', 'Mild.'], []]);
  });

  test('under another name gets the field once it asks for it', async () => {
    const mock = await startProvider('DeepSeek', { model: 'local' });
    const { chat, reply } = weatherChat(mock.backend, { initialMessages: exchanges(1) });
    await chat.send('Hello');
    expect([reply().content, mock.refusals]).toEqual([ANSWER, ['reasoning']]);
  });
});

test('Mistral takes a history that opens with the assistant, and a message typed past a card', async () => {
  const mock = await startProvider('Mistral', { model: 'local' });
  const initialMessages = [{ role: 'assistant', content: 'Welcome!' }];
  const { chat, reply } = weatherChat(mock.backend, { confirm: true, initialMessages });
  mock.script.set(weather);
  await chat.send('Weather?');
  await chat.send('Never mind');
  expect([reply().content, mock.refusals]).toEqual([ANSWER, []]);
  expect(mock.requests[1].messages.map(({ role }) => role).join()).toBe(
    'user,assistant,user,assistant,tool,assistant,user',
  );
});

test.each(['OpenAI', 'Responses', 'Anthropic'])(
  'a call that %s cuts off ends the reply, and runs nothing',
  async (name) => {
    const mock = await startProvider(name);
    const { chat, reply, calls, inputs } = weatherChat(mock.backend);
    mock.script.set(...Array(10).fill({ calls: [...weather.calls, ...weather.calls], end: 'length' }));
    await chat.send('Weather?');
    expect(reply()).toMatchObject({ status: 'complete', finishReason: 'length' });
    expect([calls().map(({ state }) => state), inputs, mock.requests.length]).toEqual([
      ['interrupted', 'interrupted'],
      [],
      1,
    ]);
  },
);

test('an assistant does not ask again for a component that was cut off', async () => {
  const mock = await startProvider('OpenAI');
  mock.script.set({ calls: [{ name: 'show_chart', input: '{"points":[1]}' }], end: 'length' });
  const components = [{ name: 'chart', description: 'A chart.', schema: { type: 'object' } }];
  const { message } = await ask(assistant({ backend: mock.backend }), hello, { components });
  expect([message.finishReason, mock.requests.length]).toEqual(['length', 1]);
});

test('a handler takes back whatever parts its backend sent', async () => {
  const deep = Array.from({ length: 80 }).reduce((inner) => [inner], 1);
  async function* backend(messages) {
    if (messages.length > 1) return yield 'Again';
    yield { type: 'source', id: 7, url: 'https://example.com' };
    yield { type: 'file', name: 'a.txt', size: '12' };
    yield { type: 'component', name: 'tree', props: deep };
  }
  const { chat, last } = liveChat(remoteTo(createHandler(backend)));
  await chat.send('One');
  await chat.send('Two');
  expect(last().content).toBe('Again');
});

describe('a limit has its own code', () => {
  const failing = (status, error) =>
    serve((response) => response.writeHead(status).end(JSON.stringify({ error })));
  const QUOTA = {
    message: 'You exceeded your current quota.',
    type: 'insufficient_quota',
    code: 'insufficient_quota',
  };
  const CONTEXT = { message: 'Please reduce the length of the messages.', code: 'context_length_exceeded' };

  test.each([
    ['quota-exceeded', 402, { message: 'Insufficient Balance' }],
    ['quota-exceeded', 400, { message: 'Your credit balance is too low to access the Anthropic API.' }],
    ['context-exceeded', 400, { message: 'the request exceeds the available context size' }],
    [
      'context-exceeded',
      400,
      { message: 'The input token count (9) exceeds the maximum number of tokens allowed' },
    ],
    ['context-exceeded', 429, { message: 'Request too large. The input or output tokens must be reduced.' }],
    ['rate-limited', 429, { message: 'You exceeded your current quota. Please retry in 20s.', code: 429 }],
  ])('%s for %i %j', async (code, status, error) => {
    const { url } = await failing(status, error);
    expect((await ask(openai({ url, model: 'm' }))).error.code).toBe(code);
  });

  describe.each([
    ['quota-exceeded', 429, QUOTA],
    ['context-exceeded', 400, CONTEXT],
  ])('%s', (code, status, error) => {
    test.each(ROUTES)('reaches the chat %s', async (_, route) => {
      const { url } = await failing(status, error);
      const { chat, last } = liveChat(await route(openai({ url, model: 'm' })));
      await chat.send('Hello');
      expect(last().error).toEqual({ code });
    });

    test('is read inside a stream', async () => {
      const { url } = await serveEvents([{ error }]);
      expect((await ask(openai({ url, model: 'm' }))).error.code).toBe(code);
    });
  });
});
