import { EventSchemas, RunAgentInputSchema } from '@ag-ui/core/schemas';
import { agUi, agUiState } from 'confab-ui/backends';
import { defineComponent, defineTool } from 'confab-ui/core';
import { editMessage, switchBranch } from 'confab-ui/threads';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ask, serve, serveEvents, toSse } from '../../support/http';
import { weatherChat } from '../../support/http-chat';

const ids = { threadId: 't', runId: 'r' };
const run = (events, outcome?) => [
  { type: 'RUN_STARTED', ...ids },
  ...events,
  { type: 'RUN_FINISHED', ...ids, outcome },
];
const say = (messageId, delta) => ({ type: 'TEXT_MESSAGE_CHUNK', messageId, delta });
const call = (toolCallId, toolCallName, delta = '{"city":"Oslo"}', parentMessageId?) => [
  { type: 'TOOL_CALL_START', toolCallId, toolCallName, parentMessageId },
  { type: 'TOOL_CALL_ARGS', toolCallId, delta },
  { type: 'TOOL_CALL_END', toolCallId },
];
const result = (toolCallId, content) => ({
  type: 'TOOL_CALL_RESULT',
  messageId: `r-${toolCallId}`,
  toolCallId,
  content,
});
const interrupt = (fields) => ({
  type: 'interrupt',
  interrupts: [{ id: 'i1', reason: 'tool_call', ...fields }],
});
const bye = run([say('bye', 'Bye.')]);

/** Sends a first message. The official schemas check both the events given and every request made. */
async function start(responses, options?) {
  responses.flat().forEach((event) => EventSchemas.parse(event));
  const { url, requests } = await serveEvents(...responses);
  const session = weatherChat(agUi({ url }), options);
  onTestFinished(() => {
    expect(session.errors).toEqual([]);
    for (const { body } of requests) expect(RunAgentInputSchema.parse(body)).toEqual(body);
  });
  await session.chat.send('Hi', { tone: 'dry' });
  return { ...session, body: (index) => requests[index].body };
}

test('runs a frontend tool, and sends history back under the server’s own ids', async () => {
  const first = run([
    { type: 'REASONING_MESSAGE_CHUNK', messageId: 'think', delta: 'Hmm' },
    { type: 'REASONING_ENCRYPTED_VALUE', subtype: 'message', entityId: 'think', encryptedValue: 'sealed' },
    say('m1', 'Checking.'),
    ...call('c1', 'weather', undefined, 'm1'),
    { type: 'REASONING_ENCRYPTED_VALUE', subtype: 'tool-call', entityId: 'c1', encryptedValue: 'signed' },
  ]);
  const { inputs, reply, body } = await start([first, bye], { context: { page: '/', cart: [1] } });
  expect(inputs).toEqual([{ city: 'Oslo' }]);
  expect(reply().content).toBe('Checking.\n\nBye.');
  expect(body(1)).toMatchObject({
    threadId: body(0).threadId,
    tools: [{ name: 'weather', parameters: { required: ['city'] } }],
    context: [
      { description: 'page', value: '/' },
      { description: 'cart', value: '[1]' },
    ],
    forwardedProps: { tone: 'dry' },
    messages: [
      { role: 'user', content: 'Hi' },
      { id: 'think', role: 'reasoning', content: 'Hmm', encryptedValue: 'sealed' },
      {
        id: 'm1',
        toolCalls: [{ id: 'c1', function: { arguments: '{"city":"Oslo"}' }, encryptedValue: 'signed' }],
      },
      { role: 'tool', toolCallId: 'c1', content: '{"degrees":21}' },
    ],
  });
  expect(body(1).runId).not.toBe(body(0).runId);
});

test('returns a server tool’s result exactly, and sends notes', async () => {
  const content = '{ "id": 12345678901234567890 }';
  const { chat, reply, body } = await start([
    run([...call('c1', 'find'), result('c1', content), say('m2', 'Found.')]),
    bye,
  ]);
  expect(reply().parts).toMatchObject([{ state: 'done', output: { id: expect.any(Number) } }, { step: 1 }]);
  chat.addNote('Signed in');
  await chat.send('Thanks');
  expect(body(1).messages.slice(2)).toMatchObject([
    { id: 'r-c1', content },
    { id: 'm2' },
    { role: 'system', content: 'Signed in' },
    { role: 'user' },
  ]);
});

test('completes a call that comes in chunks, and runs only those left to the app', async () => {
  const chunk = (fields) => ({ type: 'TOOL_CALL_CHUNK', ...fields });
  const events = [
    ...call('theirs', 'weather', '{"city":"Rome"}'),
    chunk({ toolCallId: 'ours', toolCallName: 'weather', delta: '{"city":' }),
    chunk({ delta: '"Oslo"}' }),
  ];
  const { inputs } = await start([run(events, { type: 'success', pendingToolCallIds: ['ours'] }), bye]);
  expect(inputs).toEqual([{ city: 'Oslo' }]);
});

test('runs nothing from a cancelled run', async () => {
  const { inputs, calls } = await start([run(call('c1', 'weather'), { type: 'cancelled' })]);
  expect(inputs).toEqual([]);
  expect(calls()).toMatchObject([{ state: 'interrupted' }]);
});

const yesOrNo = { responseSchema: { type: 'object', properties: { approved: { type: 'boolean' } } } };
const boolean = { responseSchema: { type: 'boolean' } };
const fromGraph = { reason: 'langgraph:interrupt' };

test.each([
  ['approveTool', {}, { status: 'resolved', payload: { approved: true } }],
  ['declineTool', yesOrNo, { status: 'resolved', payload: { approved: false } }],
  ['declineTool', {}, { status: 'cancelled' }],
  ['approveTool', boolean, { status: 'resolved', payload: true }],
  ['declineTool', boolean, { status: 'resolved', payload: false }],
  ['approveTool', fromGraph, { status: 'resolved', payload: { approved: true } }],
  ['declineTool', fromGraph, { status: 'resolved', payload: false }],
  ['approveTool', { expiresAt: '2020-01-01T00:00:00Z' }, { status: 'cancelled' }],
])('answers an interrupt once: %s, %j', async (action, fields, answer) => {
  const first = run(call('c1', 'delete'), interrupt({ toolCallId: 'c1', message: 'Sure?', ...fields }));
  const { chat, status, calls, body } = await start([first, bye]);
  expect(calls()).toMatchObject([{ state: 'awaiting-approval', approval: { message: 'Sure?' } }]);
  chat[action]('c1');
  await expect.poll(status).toBe('idle');
  expect(body(1).resume).toEqual([{ interruptId: 'i1', ...answer }]);
  expect(body(1).messages.map(({ role }) => role)).toEqual(['user', 'assistant']);
  expect(calls()[0].state === 'done').toBe(action === 'approveTool' && answer.status === 'resolved');
  await chat.send('Thanks');
  expect(body(2).resume).toBeUndefined();
  expect(body(2).messages[2]).toMatchObject({ role: 'tool', toolCallId: 'c1' });
});

test('cancels an interrupt that the user talks past', async () => {
  const { chat, body } = await start([run(call('c1', 'delete'), interrupt({ toolCallId: 'c1' })), bye]);
  await chat.send('Never mind');
  expect(body(1).resume).toEqual([{ interruptId: 'i1', status: 'cancelled' }]);
  expect(body(1).messages[2]).toMatchObject({ role: 'tool', error: expect.stringContaining('declined') });
});

test('answers an interrupt with no call through a form named for its reason', async () => {
  const form = defineTool({ name: 'input_required', description: 'Asks.', render: () => null });
  const first = run([], interrupt({ reason: 'input_required', message: 'Name?' }));
  const { chat, status, calls, body } = await start([first, bye], { tools: [form] });
  expect(calls()).toMatchObject([{ state: 'awaiting-input', input: { message: 'Name?' } }]);
  chat.submitTool('i1', { response: 'ada' });
  await expect.poll(status).toBe('idle');
  expect(body(1).resume).toEqual([{ interruptId: 'i1', status: 'resolved', payload: { response: 'ada' } }]);
  expect(body(1).messages).toHaveLength(1);
  expect(calls()).toMatchObject([{ state: 'done' }]);
});

test('carries state from run to run, and applies a patch whole or not at all', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const patch = (...delta) => ({ type: 'STATE_DELTA', delta });
  const { chat, body } = await start([
    run([say('a', 'A'), patch({ op: 'replace', path: '', value: { list: [1] } })]),
    run([
      say('b', 'B'),
      patch({ op: 'add', path: '/list/-', value: 2 }),
      patch({ op: 'add', path: '/list/-', value: 3 }, { op: 'remove', path: '/absent' }),
    ]),
    bye,
  ]);
  await chat.send('More');
  await chat.send('More again');
  expect([1, 2].map((index) => body(index).state)).toEqual([{ list: [1] }, { list: [1, 2] }]);
  expect(warn).toHaveBeenCalledOnce();
});

test('a snapshot revises this call only, and keeps reasoning that it does not mention', async () => {
  const toolCalls = [
    { id: 'c1', type: 'function', function: { name: 'weather', arguments: '{"city":"Oslo"}' } },
  ];
  const messages = [
    { id: 'u', role: 'user', content: 'Hi' },
    { id: 'renamed', role: 'assistant', content: 'Checking.', toolCalls },
    { id: 'r', role: 'tool', toolCallId: 'c1', content: '21' },
    { id: 'm2', role: 'assistant', content: 'Mild.' },
  ];
  const second = run([
    { type: 'REASONING_MESSAGE_CHUNK', messageId: 'think', delta: 'Hmm' },
    say('m2', 'Cold.'),
    say('m3', 'Retracted.'),
    { type: 'MESSAGES_SNAPSHOT', messages },
  ]);
  const { reply, inputs } = await start([run([say('m1', 'Checking.'), ...call('c1', 'weather')]), second]);
  expect(reply().parts.map(({ text, name }) => text ?? name)).toEqual([
    'Checking.',
    'weather',
    'Hmm',
    'Mild.',
  ]);
  expect(inputs).toHaveLength(1);
});

test('drops a replay of the history, but not a reply that reuses an id', async () => {
  const first = run([say('m1', 'One.')]);
  const { chat, reply, body } = await start([first, [...first, ...bye], run([say('m1', 'Three.')])]);
  await chat.send('Two');
  expect(reply().content).toBe('Bye.');
  await chat.send('Three');
  expect(reply().content).toBe('Three.');
  await chat.send('Four');
  expect(new Set(body(3).messages.map(({ id }) => id)).size).toBe(7);
});

test('draws activities and custom events that have a component', async () => {
  const plan = defineComponent({ name: 'plan', description: 'A plan.', render: () => null });
  const activity = { messageId: 'a', activityType: 'plan' };
  const events = [
    { type: 'ACTIVITY_SNAPSHOT', ...activity, content: { done: 0 } },
    { type: 'ACTIVITY_DELTA', ...activity, patch: [{ op: 'replace', path: '/done', value: 1 }] },
    { type: 'ACTIVITY_SNAPSHOT', ...activity, content: { done: 9 }, replace: false },
    { type: 'CUSTOM', name: 'plan', value: { done: 2 } },
    { type: 'CUSTOM', name: 'heartbeat', value: 1 },
  ];
  const { reply } = await start([run(events)], { components: [plan] });
  expect(reply().parts.map(({ props }) => props)).toEqual([{ done: 1 }, { done: 2 }]);
});

test('a form may have a reason’s name, which the model is not offered', async () => {
  const definition = { name: 'langgraph:interrupt', description: 'Asks.' };
  expect(() => defineTool({ ...definition, run() {} })).toThrow(/1 to 64 letters/);
  const tools = [defineTool({ ...definition, render: () => null })];
  const { calls, body } = await start([run([], interrupt(fromGraph))], { tools });
  expect([calls(), body(0).tools]).toMatchObject([[{ state: 'awaiting-input' }], []]);
});

test.each([
  ['approveTool', true],
  ['declineTool', false],
])('a custom interrupt with no id is answered by %s', async (action, resume) => {
  const asks = { type: 'CUSTOM', name: 'on_interrupt', value: '{"question":"Send it?","to":"Ann"}' };
  const { chat, status, calls, body } = await start([run([asks]), bye]);
  expect(calls()).toMatchObject([{ input: { to: 'Ann' }, approval: { message: 'Send it?' } }]);
  chat[action](calls()[0].id);
  await expect.poll(status).toBe('idle');
  expect([body(1).forwardedProps, body(1).resume]).toEqual([{ tone: 'dry', command: { resume } }, undefined]);
});

test('an approved call is not done while its graph stops again', async () => {
  const first = run(call('c1', 'delete'), interrupt({ ...fromGraph, toolCallId: 'c1' }));
  const { chat, calls } = await start([first, run([], interrupt({ ...fromGraph, id: 'i2' }))]);
  chat.approveTool('c1');
  await expect.poll(calls).toMatchObject([{ state: 'running' }, { state: 'awaiting-approval' }]);
});

describe('no turn fails for an earlier one', () => {
  /** An agent that wants an answer to each interrupt that it waits on, and to no other. It takes no images. */
  async function strictAgent() {
    const agent = { waitsOn: [], failures: 0 };
    const { url } = await serve((response, { body }, index) => {
      const answered = (body.resume ?? []).map(({ interruptId }) => interruptId);
      const isRefused =
        String(answered) !== String(agent.waitsOn) || JSON.stringify(body).includes('image/png');
      if (isRefused || agent.failures-- > 0) {
        return response.end(toSse([run([])[0], { type: 'RUN_ERROR', message: 'Refused' }]));
      }
      agent.waitsOn = body.messages.at(-1).content === 'Ask' ? [`i${index}`] : [];
      response.end(toSse(agent.waitsOn.length ? run([], interrupt({ id: `i${index}` })) : bye));
    });
    const session = weatherChat(agUi({ url }));
    async function expectToGoOn() {
      await session.chat.send('Hello');
      expect(session.reply()).toMatchObject({ status: 'complete', content: 'Bye.' });
    }
    return { ...session, agent, expectToGoOn };
  }

  test('an interrupt that the server has forgotten', async () => {
    const { chat, agent, expectToGoOn } = await strictAgent();
    await chat.send('Ask');
    agent.waitsOn = [];
    await expectToGoOn();
  });

  test('an answer that the server failed on', async () => {
    const { chat, agent, calls, status, expectToGoOn } = await strictAgent();
    await chat.send('Ask');
    agent.failures = 1;
    chat.approveTool(calls()[0].id);
    await expect.poll(status).toBe('error');
    await expectToGoOn();
  });

  test('an interrupt on the branch that an edit leaves', async () => {
    const { chat, reply } = await strictAgent();
    await chat.send('Ask');
    await editMessage(chat, chat.getState().messages[0].id, 'Hello');
    expect(reply().content).toBe('Bye.');
  });

  test('a file that the model refuses, but not one that met an outage', async () => {
    const { chat, agent, reply, expectToGoOn } = await strictAgent();
    await chat.send({
      content: 'Look',
      files: [{ name: 'a.png', url: 'data:image/png;base64,iVBORw0KGgo=' }],
    });
    agent.failures = 1;
    await chat.send('Well?');
    expect([reply().status, reply().metadata]).toEqual(['error', undefined]);
    await chat.send('Never mind');
    expect(reply().metadata.omittedFiles).toMatchObject([{ name: 'a.png', reason: 'refused' }]);
    await chat.send('More');
    expect([reply().content, reply().metadata]).toEqual(['Bye.', undefined]);
    await expectToGoOn();
  });
});

describe('state', () => {
  const notes = 'x'.repeat(50_000);

  /** An agent that adds each question to `asked`, and sends its whole state. */
  async function statefulAgent(state, options?) {
    const { url, requests } = await serve((response, { body }) => {
      const asked = [...(body.state.asked ?? []), body.messages.at(-1).content];
      response.end(
        toSse(run([say('m', 'Noted.'), { type: 'STATE_SNAPSHOT', snapshot: { ...body.state, asked } }])),
      );
    });
    const { chat } = weatherChat(agUi({ url, body: { state } }), options);
    return {
      chat,
      setState: (state) => chat.setOptions({ sendMessage: agUi({ url, body: { state } }) }),
      async stateSentWith(text) {
        await chat.send(text);
        return requests.at(-1).body.state;
      },
    };
  }

  test('is stored once', async () => {
    const { chat, stateSentWith } = await statefulAgent({ notes });
    for (let turn = 0; turn < 30; turn++) await stateSentWith(`Question ${turn}`);
    const { messages } = chat.getState();
    expect(JSON.stringify(messages).length).toBeLessThan(75_000);
    expect(agUiState(messages)).toEqual({
      notes,
      asked: Array.from({ length: 30 }, (_, turn) => `Question ${turn}`),
    });
  });

  test('takes the keys of `body.state` that changed, once, and keeps the agent’s', async () => {
    const { setState, stateSentWith } = await statefulAgent({ notes, asked: [], tab: 'a', old: 1 });
    await stateSentWith('1');
    setState({ notes, asked: [], tab: 'b' });
    expect(await stateSentWith('2')).toEqual({ notes, asked: ['1'], tab: 'b' });
    setState({ notes, asked: ['Reset'], tab: 'b' });
    await stateSentWith('3');
    expect(await stateSentWith('4')).toEqual({ notes, asked: ['Reset', '3'], tab: 'b' });
  });

  test('goes on from the whole copies of an older thread, and each branch has its own', async () => {
    const providerData = { agUi: { state: { notes, asked: ['Old'] }, interrupts: [] } };
    const initialMessages = [
      { role: 'user', content: 'Old' },
      { role: 'assistant', content: 'Noted.', providerData },
    ];
    const { chat, stateSentWith } = await statefulAgent({ asked: [] }, { initialMessages });
    await stateSentWith('a');
    const { id } = chat.getState().messages[2];
    await editMessage(chat, id, 'b');
    expect(await stateSentWith('c')).toEqual({ notes, asked: ['Old', 'b'] });
    switchBranch(chat, id);
    expect(await stateSentWith('d')).toEqual({ notes, asked: ['Old', 'a'] });
  });

  test('any run of states comes back from storage as the last one', async () => {
    const value = fc
      .jsonValue({ maxDepth: 3 })
      .filter((json) => !/__proto__|constructor|prototype/.test(JSON.stringify(json)));
    const states = fc.array(fc.record({ list: fc.array(value, { maxLength: 4 }), 'a/~': value }), {
      minLength: 2,
      maxLength: 4,
    });
    const property = fc.asyncProperty(states, async (snapshots) => {
      const messages = [];
      for (const each of snapshots) {
        const snapshot = JSON.parse(JSON.stringify({ ...each, padding: notes.slice(0, 2_000) }));
        const fetch = async () => new Response(toSse(run([{ type: 'STATE_SNAPSHOT', snapshot }])));
        messages.push({ role: 'user', content: 'Hi' });
        messages.push(JSON.parse(JSON.stringify((await ask(agUi({ url: '/', fetch }), messages)).message)));
        expect(agUiState(messages)).toEqual(snapshot);
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

describe('subagents', () => {
  const by = (subagentRunId, ...events) => events.flat().map((event) => ({ ...event, subagentRunId }));
  const started = (fields?) => ({ type: 'SUBAGENT_STARTED', name: 'researcher', ...fields });
  const finished = (fields?) => ({ type: 'SUBAGENT_FINISHED', ...fields });
  const delegation = [
    ...call('task', 'task', '{}', 'm1'),
    ...by('s1', started({ parentToolCallId: 'task' })),
  ];
  const outline = ({ parts }) =>
    parts.flatMap((part) =>
      part.name ? [`${part.name} ${part.state}`, ...(part.parts ? [outline(part)] : [])] : part.text,
    );
  const sent = ({ messages }) =>
    messages.map(({ role, toolCalls, toolCallId, content, subagentRunId }) =>
      [subagentRunId, role, toolCalls?.[0].id ?? toolCallId ?? content].join(' ').trim(),
    );

  test('nest under their call, outlast a snapshot, and are not sent back', async () => {
    const task = { id: 'task', type: 'function', function: { name: 'task', arguments: '{}' } };
    const messages = [
      { id: 'q', role: 'user', content: 'Hi' },
      { id: 'm1', role: 'assistant', toolCalls: [task] },
      ...by(
        's1',
        { id: 'brief', role: 'user', content: 'Look' },
        { id: 'n', role: 'assistant', content: 'Notes' },
      ),
      { id: 'r-task', role: 'tool', toolCallId: 'task', content: 'Found' },
      { id: 'm2', role: 'assistant', content: 'Revised' },
    ];
    const first = run([
      ...delegation,
      ...by('s1', call('c1', 'search'), result('c1', '3'), say('n', 'No'), say('n', 'tes'), finished()),
      ...[result('task', 'Found'), say('m2', 'Draft'), { type: 'MESSAGES_SNAPSHOT', messages }],
    ]);
    const { chat, reply, body } = await start([first, bye]);
    expect(outline(reply())).toEqual(['task done', ['search done', 'Notes'], 'Revised']);
    await chat.send('Thanks');
    expect(sent(body(1))).toEqual([
      'user Hi',
      'assistant task',
      'tool task',
      'assistant Revised',
      'user Thanks',
    ]);
  });

  test('that no call started get a card, which shows a result or a failure', async () => {
    const first = run([
      ...by('s1', started(), say('n', 'Notes')),
      ...by('s2', started({ name: 'checker', parentSubagentRunId: 's1' }), {
        type: 'SUBAGENT_ERROR',
        message: 'Down',
      }),
      ...by('s1', finished({ result: { found: 3 } })),
      say('m', 'Answer'),
    ]);
    const { chat, reply, body } = await start([first, bye]);
    expect(outline(reply())).toEqual(['researcher done', ['Notes', 'checker failed'], 'Answer']);
    expect(reply().parts[0]).toMatchObject({ output: { found: 3 }, parts: [{}, { error: 'Down' }] });
    await chat.send('Thanks');
    expect(sent(body(1))).toEqual(['user Hi', 'assistant Answer', 'user Thanks']);
  });

  test('that fail leave their call to the agent', async () => {
    const failure = by('s1', { type: 'SUBAGENT_ERROR', message: 'Down' });
    const { reply } = await start([run([...delegation, ...failure, result('task', 'No luck')])]);
    expect(outline(reply())).toEqual(['task done', ['researcher failed']]);
  });

  test('get the result of a frontend tool under their own id', async () => {
    const first = run([
      ...delegation,
      ...by('s1', call('c1', 'weather'), finished({ outcome: { type: 'suspended' } })),
    ]);
    const second = run([...by('s1', say('n', 'Mild'), finished()), result('task', 'Mild')]);
    const { reply, body } = await start([first, second]);
    expect(sent(body(1))).toEqual(['user Hi', 'assistant task', 's1 assistant c1', 's1 tool c1']);
    expect(outline(reply())).toEqual(['task done', ['weather done', 'Mild']]);
  });

  test('ask for approval on their own call, and go on', async () => {
    const first = run(
      [...delegation, ...by('s1', call('c1', 'pay'))],
      interrupt({ toolCallId: 'c1', subagentRunId: 's1' }),
    );
    const second = run([
      ...by('s1', started({ parentToolCallId: 'task' }), result('c1', 'Paid'), finished()),
      result('task', 'Done'),
    ]);
    const { chat, reply, body, status } = await start([first, second]);
    expect(outline(reply())).toEqual(['task running', ['pay awaiting-approval']]);
    chat.approveTool('c1');
    await expect.poll(status).toBe('idle');
    expect(body(1).resume).toMatchObject([{ interruptId: 'i1', status: 'resolved' }]);
    expect(sent(body(1))).toEqual(['user Hi', 'assistant task']);
    expect(outline(reply())).toEqual(['task done', ['pay done']]);
  });
});

test('a PLAN activity is a plan, updated in place', async () => {
  const activity = { messageId: 'p', activityType: 'PLAN' };
  const { reply } = await start([
    run([
      {
        type: 'ACTIVITY_SNAPSHOT',
        ...activity,
        content: { steps: [{ description: 'Read', status: 'pending' }, 'Write'] },
      },
      {
        type: 'ACTIVITY_DELTA',
        ...activity,
        patch: [{ op: 'replace', path: '/steps/0/status', value: 'completed' }],
      },
    ]),
  ]);
  const tasks = [
    { title: 'Read', state: 'done' },
    { title: 'Write', state: 'pending' },
  ];
  expect(reply().parts).toMatchObject([{ type: 'component', name: 'plan', props: { tasks } }]);
  expect(reply().metadata).toHaveProperty('activity-PLAN');
});
