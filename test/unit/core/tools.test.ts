import { defineComponent, defineTool } from 'confab-ui/core';
import { scripted } from 'confab-ui/testing';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { nextTask, startChat } from '../../support/chat';

const SCHEMAS = {
  Zod: z.object({ quantity: z.number() }),
  Valibot: v.object({ quantity: v.number() }),
  'JSON Schema': Object.freeze({
    type: 'object',
    properties: { quantity: { type: 'number' } },
    required: ['quantity'],
  }),
};

const call = (id = '1', input = { quantity: 2 }, name = 'add') => ({ type: 'tool-call', id, name, input });

function withTool(definition = {}, options = {}) {
  const run = vi.fn(() => 'Added');
  const tool = defineTool({
    name: 'add',
    description: 'Adds to the cart',
    schema: SCHEMAS.Zod,
    run,
    ...definition,
  });
  const world = startChat({ tools: [tool], ...options });
  const states = (message = world.last()) =>
    message.parts.filter(({ type }) => type === 'tool').map(({ state }) => state);
  return { ...world, run, tool, states };
}

describe.each(Object.entries(SCHEMAS))('a %s schema', (_, schema) => {
  test('is declared to the backend as JSON Schema', async () => {
    const { exchange } = withTool({ schema, examples: ['Add two'] });
    expect((await exchange('Hi')).options.tools).toEqual([
      { name: 'add', description: 'Adds to the cart', examples: ['Add two'], schema: SCHEMAS['JSON Schema'] },
    ]);
  });

  test.each([
    [{ quantity: 'two' }, /quantity/],
    ['{"quantity": ', /object/i],
  ])('keeps %j from the tool, and the model is told why', async (input, why) => {
    const { chat, backend, run } = withTool({ schema, confirm: false });
    chat.send('Hi');
    const first = await backend.nextCall();
    first.push(call('1', input));
    first.end();
    const [part] = (await backend.nextCall()).messages.at(-1).parts;
    expect(part).toMatchObject({ state: 'failed', error: expect.stringMatching(why) });
    expect(run).not.toHaveBeenCalled();
  });
});

describe('approval', () => {
  test.each([undefined, true, null, 0, 'false'])('confirm: %j asks first', async (confirm) => {
    const { exchange, status, run, states } = withTool({ confirm });
    await exchange('Hi', call());
    expect([status(), states(), run.mock.calls]).toEqual(['paused', ['awaiting-approval'], []]);
  });

  test('the tool runs once however often it is approved, and the same reply goes on', async () => {
    const { chat, backend, exchange, run, transcript, status } = withTool({
      schema: z.object({ quantity: z.number().transform(String) }),
    });
    await exchange('Hi', 'Adding.', call());
    chat.approveTool('1');
    chat.approveTool('1');
    chat.declineTool('1');
    const second = await backend.nextCall();
    chat.approveTool('1');
    expect(second.messages.at(-1).parts[1]).toMatchObject({
      state: 'done',
      input: { quantity: 2 },
      output: 'Added',
    });
    second.push('Done.');
    second.end();
    await expect.poll(status).toBe('idle');
    const { threadId, messages } = chat.getState();
    const ids = { callId: '1', threadId, messageId: messages[1].id };
    expect(run.mock.calls).toEqual([[{ quantity: '2' }, { ...ids, signal: expect.any(AbortSignal) }]]);
    expect(transcript()).toEqual(['user complete: Hi', 'assistant complete: Adding.\n\nDone.']);
  });

  test('parallel calls go back together, once each is answered', async () => {
    const { chat, backend, exchange, states, status } = withTool();
    await exchange('Hi', call('1'), call('2'));
    chat.approveTool('2');
    await expect.poll(states).toEqual(['awaiting-approval', 'done']);
    expect([status(), backend.calls.length]).toEqual(['paused', 1]);
    chat.declineTool('1');
    expect(states((await backend.nextCall()).messages.at(-1))).toEqual(['declined', 'done']);
  });

  test('a new message declines what was pending', async () => {
    const { chat, exchange, run, states } = withTool();
    await exchange('Hi', call());
    const { messages } = await exchange('Never mind', 'Fine.');
    chat.approveTool('1');
    await nextTask();
    expect([messages[1].status, states(messages[1]), run.mock.calls]).toEqual(['complete', ['declined'], []]);
  });

  test('a pause survives being stored, and is answerable once', async () => {
    const before = withTool();
    await before.exchange('Hi', call());
    const { chat, backend, run, status } = withTool(
      {},
      { initialMessages: JSON.parse(JSON.stringify(before.chat.getState().messages)) },
    );
    expect(status()).toBe('paused');
    chat.approveTool('1');
    chat.approveTool('1');
    await backend.nextCall();
    expect(run).toHaveBeenCalledOnce();
  });

  test('a tool that has gone by the time it is approved does not run', async () => {
    const { chat, backend, exchange, run } = withTool();
    await exchange('Hi', call());
    chat.setOptions({ tools: [] });
    chat.approveTool('1');
    expect((await backend.nextCall()).messages.at(-1).parts[0].error).toBe('There is no tool named "add".');
    expect(run).not.toHaveBeenCalled();
  });

  test('a form is answered by submit, never by approve', async () => {
    const { chat, backend, exchange, states } = withTool({ run: undefined, render: () => null });
    await exchange('Hi', call());
    chat.approveTool('1');
    expect(states()).toEqual(['awaiting-input']);
    chat.submitTool('1', { day: 'Friday' });
    expect((await backend.nextCall()).messages.at(-1).parts[0]).toMatchObject({
      state: 'done',
      output: { day: 'Friday' },
    });
  });
});

describe('tools on the server', () => {
  const asks = [
    { ...call(), remote: true },
    { type: 'tool-approval', id: '1', approvalId: 'a', providerData: { signature: 's' } },
  ];

  test.each([
    ['approveTool', 'running', true],
    ['declineTool', 'declined', false],
  ])('%s goes back on the part', async (answer, state, approved) => {
    const { chat, backend, exchange, run } = withTool({ confirm: false });
    await exchange('Hi', ...asks);
    chat[answer]('1');
    expect((await backend.nextCall()).messages.at(-1).parts[0]).toMatchObject({
      state,
      approval: { id: 'a', approved },
      providerData: { signature: 's' },
    });
    expect(run).not.toHaveBeenCalled();
  });

  test('an answer given before the stream closes is kept', async () => {
    const { chat, backend, states } = withTool();
    chat.send('Hi');
    const first = await backend.nextCall();
    first.push(...asks);
    await expect.poll(states).toEqual(['awaiting-approval']);
    chat.approveTool('1');
    first.end();
    expect((await backend.nextCall()).messages.at(-1).parts[0].approval.approved).toBe(true);
  });

  test('a call that the server has answered is not run here, and ends the reply', async () => {
    const { exchange, run, status, backend } = withTool({ confirm: false });
    await exchange('Hi', call(), { type: 'tool-result', id: '1', output: 'Server did it' });
    expect([status(), run.mock.calls, backend.calls.length]).toEqual(['idle', [], 1]);
  });

  test('an unknown call fails, and with no tools declared is not asked again', async () => {
    const { exchange, last, backend } = startChat();
    await exchange('Hi', call());
    expect([last().status, last().parts[0].state, backend.calls.length]).toEqual(['complete', 'failed', 1]);
  });
});

describe('running', () => {
  test('what a tool throws goes to the model', async () => {
    const sendMessage = scripted((messages) => messages.at(-1).parts[0].error ?? call());
    const { chat, last } = withTool(
      { confirm: false, run: () => Promise.reject(new Error('Out of stock')) },
      { sendMessage },
    );
    await chat.send('Hi');
    expect(last()).toMatchObject({ status: 'complete', content: 'Out of stock' });
  });

  test('a result that JSON cannot hold is replaced, and the call still counts as done', async () => {
    const { chat, last } = withTool(
      { confirm: false, run: () => ({ total: 1n }) },
      { sendMessage: scripted([call(), 'Done']) },
    );
    await chat.send('Hi');
    expect(last().parts[0]).toMatchObject({
      state: 'done',
      output: expect.stringContaining('not plain JSON'),
    });
  });

  test('a loop stops at the limit', async () => {
    const { chat, run, last } = withTool(
      { confirm: false },
      { sendMessage: scripted([call()]), maxRounds: 3 },
    );
    await chat.send('Hi');
    expect([run.mock.calls.length, last().error.code]).toEqual([3, 'too-many-rounds']);
  });

  test('retry after a later failure does not run a tool again', async () => {
    const sendMessage = scripted([call(), ['Half', new Error('Dropped')], 'Done']);
    const { chat, run, last, states } = withTool({ confirm: false }, { sendMessage });
    await chat.send('Hi');
    await chat.retry();
    expect([run.mock.calls.length, states(), last().content]).toEqual([1, ['done'], 'Done']);
  });

  test('stop interrupts a tool; a result that comes anyway is recorded, and calls no backend', async () => {
    let finish, signal;
    const run = (_, options) => new Promise((resolve) => ([finish, signal] = [resolve, options.signal]));
    const sendMessage = vi.fn(scripted([call()]));
    const { chat, states, last } = withTool({ confirm: false, run }, { sendMessage });
    chat.send('Hi');
    await expect.poll(() => finish).toBeDefined();
    chat.stop();
    expect([states(), signal.aborted]).toEqual([['interrupted'], true]);
    finish('Added');
    await nextTask();
    expect([states(), last().status, sendMessage.mock.calls.length]).toEqual([['done'], 'stopped', 1]);
  });

  test('a call in a stream that fails never runs, and half a call never reaches history', async () => {
    const { chat, backend, exchange, run, states } = withTool({ confirm: false });
    const done = chat.send('Hi');
    const first = await backend.nextCall();
    first.push(call(), { type: 'tool-input', id: '2', name: 'add', delta: '{"qu' });
    first.fail(new Error('Dropped'));
    await done;
    expect([states(), run.mock.calls]).toEqual([['interrupted', 'interrupted'], []]);
    expect((await exchange('Again')).messages[1].parts).toHaveLength(1);
  });

  test('onInput hears partial, settled and final input, each once', async () => {
    const heard = [];
    const { chat, backend, status } = withTool({ onInput: ({ phase, input }) => heard.push([phase, input]) });
    chat.send('Hi');
    const first = await backend.nextCall();
    first.push({ type: 'tool-input', id: '1', name: 'add', delta: '{"note": "Gif' });
    await expect.poll(() => heard).toEqual([['partial', { note: 'Gif' }]]);
    first.push(call());
    await expect.poll(() => heard).toHaveLength(2);
    first.end();
    await expect.poll(status).toBe('paused');
    expect(heard.slice(1)).toEqual([
      ['settled', { quantity: 2 }],
      ['final', { quantity: 2 }],
    ]);
  });
});

describe('definitions', () => {
  test.each([
    [() => defineTool({ name: 'add to cart', description: '', run() {} }), /1 to 64 letters/],
    [() => defineTool({ name: 'add', description: '' }), /either `run` or `render`/],
    [() => defineTool({ name: 'add', description: '', run() {}, render() {} }), /either `run` or `render`/],
    [() => defineComponent({ name: 'card', description: '' }), /needs `render`/],
  ])('a mistake is named at once (%#)', (define, message) => expect(define).toThrow(message));

  test.each([z.object({ when: z.date() }), { bare: z.string() }])(
    'a schema that cannot be sent fails the turn with the name of its tool (%#)',
    async (schema) => {
      const { chat } = withTool({ schema });
      await chat.send('Hi');
      expect(chat.getState().error.message).toMatch(/schema of "add" cannot be sent/);
    },
  );
});
