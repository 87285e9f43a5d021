import { aiSdk } from 'confab-ui/backends';
import { editMessage, regenerate } from 'confab-ui/threads';
import { describe, expect, test, vi } from 'vitest';
import { block, calls, createRoute, finish, says } from '../../support/ai-sdk-route';
import { ask, hello, serveEvents, serveHandler } from '../../support/http';
import { weatherChat } from '../../support/http-chat';

async function start(steps, options?, { routeOptions, ...config } = {}) {
  const route = createRoute(steps, routeOptions);
  const server = await serveHandler(route.handler);
  return { ...weatherChat(aiSdk({ url: server.url, ...config }), options), ...route };
}

describe('against a real route', () => {
  test('runs a tool in the browser, and returns the signature of the reasoning', async () => {
    const signed = { anthropic: { signature: 'sig' } };
    const steps = [
      [...block('reasoning', 'Hmm', signed), ...calls('weather', { city: 'Oslo' })],
      says('Mild.'),
    ];
    const { chat, reply, inputs, errors, prompt, bodies } = await start(steps, { context: { page: '/' } });
    await chat.send('Weather?', { tone: 'dry' });
    expect(errors).toEqual([]);
    expect(inputs).toEqual([{ city: 'Oslo' }]);
    expect(reply()).toMatchObject({ content: 'Mild.', usage: { inputTokens: 20, outputTokens: 10 } });
    expect(bodies[1]).toMatchObject({ id: chat.getState().threadId, messageId: 'server-1', tone: 'dry' });
    expect(bodies[1].context).toEqual({ page: '/' });
    expect(prompt().slice(1)).toMatchObject([
      { content: [{ type: 'reasoning', text: 'Hmm', providerOptions: signed }, { toolName: 'weather' }] },
      { role: 'tool', content: [{ toolCallId: 'c1', output: { value: { degrees: 21 } } }] },
    ]);
  });

  test('keeps the steps of a server’s tool apart on the next turn', async () => {
    const { chat, calls: shown, prompt } = await start([calls('stock', {}), says('Three.'), says('Bye.')]);
    await chat.send('Stock?');
    expect(shown()).toMatchObject([{ name: 'stock', state: 'done', output: 3 }]);
    await chat.send('Thanks');
    expect(prompt().map(({ role }) => role)).toEqual(['user', 'assistant', 'tool', 'assistant', 'user']);
  });

  test.each([
    ['approveTool', 1, { state: 'done', output: 'Refunded' }],
    ['declineTool', 0, { state: 'declined' }],
  ])('answers an approval with %s, once', async (action, runs, outcome) => {
    const session = await start([calls('refund', { order: 7 }), says('Noted.'), says('Bye.')]);
    const { chat, status, refund, errors } = session;
    await chat.send('Refund');
    expect(status()).toBe('paused');
    expect(refund).not.toHaveBeenCalled();
    chat.addNote('The user opened the order.');
    chat[action]('c1');
    await expect.poll(status).toBe('idle');
    expect(session.calls()).toMatchObject([outcome]);
    expect(session.reply().content).toBe('Noted.');

    await chat.send('Thanks');
    expect(errors).toEqual([]);
    expect(refund).toHaveBeenCalledTimes(runs);
    expect(JSON.stringify(session.prompt())).toMatch(/tool-result.*opened the order/);
  });

  test('goes on when the user ignores an approval', async () => {
    const { chat, reply, refund, errors } = await start([calls('refund', { order: 7 }), says('Fine.')]);
    await chat.send('Refund');
    await chat.send('Never mind');
    expect([errors, reply().content]).toEqual([[], 'Fine.']);
    expect(refund).not.toHaveBeenCalled();
  });

  test('goes on after a call with invalid input', async () => {
    const session = await start([calls('refund', { order: 'x' }), says('Which?'), says('Bye.')]);
    await session.chat.send('Refund');
    expect(session.calls()).toMatchObject([{ state: 'failed' }]);
    await session.chat.send('Thanks');
    expect([session.errors, session.reply().content]).toEqual([[], 'Bye.']);
  });

  test('fails with the model, keeping the text', async () => {
    const { chat, reply } = await start([[...block('text', 'Half'), { type: 'error', error: 'Boom' }]]);
    await chat.send('Hi');
    expect(reply()).toMatchObject({ content: 'Half', error: { code: 'server', publicMessage: undefined } });
  });

  test.each([
    ['You have used today’s messages.', 'You have used today’s messages.'],
    ['{"error":{"type":"overloaded"}}', undefined],
    ['Error: Boom\n    at route.ts:3', undefined],
  ])('of the route’s onError text %j, shows %j', async (text, publicMessage) => {
    const routeOptions = { onError: () => text };
    const { chat, reply } = await start([[{ type: 'error', error: 'Boom' }]], {}, { routeOptions });
    await chat.send('Hi');
    expect(reply().error).toMatchObject({ code: 'server', publicMessage });
  });

  test('says what Retry, Regenerate and an edit replace', async () => {
    const steps = [
      [{ type: 'error', error: 'Boom' }],
      says('One.'),
      says('Two.'),
      says('Three.'),
      says('Bye.'),
    ];
    const { chat, reply, bodies } = await start(steps);
    await chat.send('Hi');
    const [question] = chat.getState().messages;
    await chat.retry();
    await regenerate(chat, reply().id);
    await editMessage(chat, question.id, 'Hello');
    await chat.send('Thanks');
    expect(bodies.map(({ trigger, messageId }) => [trigger, messageId])).toEqual([
      ['submit-message', undefined],
      ['regenerate-message', 'server-1'],
      ['regenerate-message', 'server-2'],
      ['submit-message', question.id],
      ['submit-message', undefined],
    ]);
  });

  test('`request` fits a route that takes only the new message', async () => {
    const stored = [];
    const request = async ({ id, messages }) => ({
      body: { id, message: messages.at(-1) },
      headers: { 'x-tenant': 'tea' },
    });
    const messagesOf = ({ message }, { headers }) => (
      stored.push([message, headers.get('x-tenant')]),
      [message]
    );
    const session = await start([says('One.'), says('Two.')], {}, { request, routeOptions: { messagesOf } });
    await session.chat.send('First');
    await session.chat.send('Second');
    expect(session.reply().content).toBe('Two.');
    expect(Object.keys(session.bodies[1])).toEqual(['id', 'message']);
    expect(stored[1]).toMatchObject([{ role: 'user', parts: [{ text: 'Second' }] }, 'tea']);
  });

  test('shows a cited sentence as one, and returns each block with its own metadata', async () => {
    const cited = { anthropic: { citations: [{ cited_text: 'Rayleigh' }] } };
    const [opening, ...rest] = block('text', 'Blue', cited);
    const source = { type: 'source', sourceType: 'url', id: 's', url: 'https://example.com/sky' };
    const sentence = [...block('text', 'It is **'), opening, source, ...rest, ...block('text', '**.')];
    const { chat, reply, prompt } = await start([[...sentence, finish('stop')], says('Bye.')]);
    await chat.send('Sky?');
    expect(reply().parts).toMatchObject([{ text: 'It is **Blue**.' }, { type: 'source' }]);
    await chat.send('Thanks');
    expect(prompt()[1].content).toEqual([
      { type: 'text', text: 'It is **' },
      { type: 'text', text: 'Blue', providerOptions: cited },
      { type: 'text', text: '**.' },
    ]);
  });

  test('returns the signature of a file that the model made', async () => {
    const providerMetadata = { google: { thoughtSignature: 'sig' } };
    const image = { type: 'file', mediaType: 'image/png', data: 'AAAA', providerMetadata };
    const { chat, prompt } = await start([[image, finish('stop')], says('Bye.')]);
    await chat.send('Draw');
    await chat.send('Bluer');
    expect(prompt()[1].content).toMatchObject([{ type: 'file', providerOptions: providerMetadata }]);
  });

  test('does not refer to an item that the provider never finished', async () => {
    const item = { openai: { itemId: 'rs_1' } };
    const steps = [[...block('reasoning', 'Hmm', item), { type: 'error', error: 'Boom' }], says('Bye.')];
    const { chat, bodies } = await start(steps);
    await chat.send('Hi');
    await chat.send('Again');
    expect(bodies[1].messages[1].parts).toEqual([{ type: 'step-start' }, { type: 'reasoning', text: 'Hmm' }]);
  });
});

describe('events', () => {
  const read = async (events, options?, config?) =>
    ask(aiSdk({ url: (await serveEvents([...events, '[DONE]'])).url, ...config }), hello, options);

  test('data is a component only when one is registered, and onEvent sees it all', async () => {
    const onEvent = vi.fn();
    const events = [
      { type: 'data-card', id: 'a', data: { n: 1 } },
      { type: 'data-card', id: 'a', data: { n: 2 } },
      { type: 'data-title', data: 'Trip' },
      { type: 'data-toast', data: 'Saved', transient: true },
    ];
    const { components, message } = await read(
      events,
      { components: [{ name: 'card', description: '' }] },
      { onEvent },
    );
    expect(components).toMatchObject([{ name: 'card', props: { n: 2 } }]);
    expect(message.metadata).toEqual({ 'data-title': 'Trip', dataParts: [events[2]] });
    expect(onEvent.mock.calls.flat()).toEqual(events);
  });

  test('keeps every data part, and sends each back as it came', async () => {
    const part = (name, id, data) => ({ type: `data-${name}`, id, data });
    const drawn = [part('card', '1', 'a'), part('chart', '1', 'b')];
    const kept = [part('doc', '1', 'final'), part('doc', '2', 'y'), part('doc', undefined, 'z')];
    const server = await serveEvents([
      ...drawn,
      part('doc', '1', 'draft'),
      kept[1],
      kept[0],
      kept[2],
      '[DONE]',
    ]);
    const components = ['card', 'chart'].map((name) => ({ name, description: '' }));
    const { message } = await ask(aiSdk({ url: server.url }), hello, { components });
    expect(message.parts).toMatchObject([{ props: 'a' }, { props: 'b' }]);
    expect(message.metadata.dataParts).toEqual(kept);

    await ask(aiSdk({ url: server.url }), [...hello, message, ...hello]);
    expect(server.requests[1].body.messages[1].parts).toEqual([{ type: 'step-start' }, ...drawn, ...kept]);
  });

  test.each([
    [['The sky is ', 'Blue', '.'], 'The sky is Blue.'],
    [['Searching…', 'Found it.'], 'Searching…\n\nFound it.'],
    [['Done.', '- one'], 'Done.\n\n- one'],
  ])('the blocks %j read as %j', async (texts, expected) => {
    expect((await read(texts.flatMap((text) => block('text', text)))).text).toBe(expected);
  });

  test('blocks that are open together stay apart', async () => {
    const delta = (id, delta) => ({ type: 'text-delta', id, delta });
    const { text } = await read([
      delta('a', 'One'),
      delta('b', 'Two'),
      delta('a', '!'),
      ...block('text', 'Three'),
    ]);
    expect(text).toBe('One!\n\nTwo\n\nThree');
  });

  test('reset-step takes back the current step only', async () => {
    const step = { type: 'start-step' };
    const events = [step, ...block('text', 'Kept'), step, ...block('text', 'Wrong'), { type: 'reset-step' }];
    const { message } = await read([...events, ...block('text', 'Right')]);
    expect(message.parts).toMatchObject([{ text: 'Kept' }, { text: 'Right', step: 1 }]);
  });

  test('reads sources, files, a provider’s call and its progress', async () => {
    const { message } = await read([
      { type: 'source-url', sourceId: 's', url: 'https://example.com/', title: 'Example' },
      { type: 'file', url: 'data:image/png;base64,AA', mediaType: 'image/png' },
      {
        type: 'tool-input-available',
        toolCallId: 'c',
        toolName: 'search',
        input: {},
        providerExecuted: true,
      },
      { type: 'tool-output-available', toolCallId: 'c', output: '50%', preliminary: true },
    ]);
    expect(message.parts).toMatchObject([
      { type: 'source', title: 'Example' },
      { type: 'file', mimeType: 'image/png' },
      { remote: true, state: 'running', output: '50%' },
    ]);
  });

  test('an abort on the server cuts the reply off', async () => {
    expect((await read([{ type: 'abort' }])).error.code).toBe('cut-off');
  });
});
