import { agUi, langGraph } from 'confab-ui/backends';
import { defineTool } from 'confab-ui/core';
import { branchesOf, editMessage, regenerate, switchBranch } from 'confab-ui/threads';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { openPage, startLangGraph, until } from '../support/lang-graph';

// The server takes half a second to end each stream, so many conversations run at once.
vi.setConfig({ maxConcurrency: 16 });

let server;
beforeAll(async () => {
  server = await startLangGraph();
  return server.stop;
});

const getJson = async (url) => (await fetch(url)).json();

function withServer(page) {
  const thread = () => `${server.url}/threads/${page.serverId ?? page.threadId()}`;
  return Object.assign(page, {
    log: () => getJson(`${server.testsUrl}/log/${page.serverId ?? page.threadId()}`),
    release: () => until(() => getJson(`${server.testsUrl}/release/${page.threadId()}`)),
    state: async () => (await getJson(`${thread()}/state`)).values,
    runs: async () => (await getJson(`${thread()}/runs?limit=100`)).map(({ status }) => status),
    post: (path, body) =>
      fetch(thread() + path, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(body),
      }),
    loseThread: () => fetch(thread(), { method: 'DELETE' }),
    /** Sends `text`, and waits until the model or a tool holds the reply half-way. */
    async begin(text) {
      void page.chat.send(text);
      await page.halfWay(text);
    },
    halfWay: (text) =>
      until(() =>
        text.includes('slow')
          ? page.reply()?.content.endsWith('Answer') && page.status() === 'streaming'
          : page.calls().some(({ name, state }) => name === 'wait' && state === 'running'),
      ),
  });
}

const open = (assistantId, options?, config?) =>
  withServer(openPage((fetch) => langGraph({ url: server.url, assistantId, fetch, ...config }), options));

const textOf = (content) =>
  typeof content === 'string' ? content : content.map(({ text }) => text ?? '').join('');

/** Two views of a history that should be equal: each question, text and call, in order. */
const graphView = (messages) =>
  messages.flatMap(({ type, content, tool_calls = [] }) => [
    ...(type !== 'tool' && textOf(content) ? [`${type}: ${textOf(content)}`] : []),
    ...tool_calls.map(({ id }) => id),
  ]);
const chatView = (messages) =>
  messages.flatMap(({ role, parts }) =>
    parts.flatMap((part) => {
      if (part.type === 'text') return `${role === 'user' ? 'human' : 'ai'}: ${part.text}`;
      return part.type === 'tool' && part.id.startsWith('call-') && part.input ? part.id : [];
    }),
  );

/** Sends one more question. The model must see the branch that the user sees, and the server must keep it. */
async function expectToGoOn(page) {
  await page.chat.send('And then?');
  const { prompts, refusals } = await page.log();
  expect(refusals).toEqual([]);
  expect(page.reply()).toMatchObject({
    status: 'complete',
    content: expect.stringMatching(/^Answer \d+\.$/),
  });
  expect(graphView(prompts.at(-1))).toEqual(chatView(page.messages().slice(0, -1)));
  expect(graphView((await page.state()).messages)).toEqual(chatView(page.messages()));
}

const statesOf = (page) => page.calls().map(({ name, state }) => `${name} ${state}`);
const form = (name) => defineTool({ name, description: 'Asks.', render: () => null });
const ANSWER = expect.stringMatching(/^Answer \d+\.$/);

describe.concurrent('langGraph', () => {
  test('streams reasoning, calls and text', async () => {
    const page = open('agent');
    await page.begin('think weather slow');
    expect(page.calls()).toMatchObject([{ input: { city: 'Oslo' }, output: { degrees: 21 }, state: 'done' }]);
    await page.release();
    await page.rest();
    expect(page.reply()).toMatchObject({
      parts: [{ text: 'Hmm.' }, { name: 'weather' }, { text: 'Hmm.', step: 1 }, { text: ANSWER, step: 1 }],
      usage: { inputTokens: 3, outputTokens: 2 },
      finishReason: 'stop',
    });
    await expectToGoOn(page);
  });

  test('gives the graph its context, files and notes', async () => {
    const page = open(
      'plain',
      { context: { page: '/cart' } },
      { body: { context: { model: 'a', tone: 'dry' } } },
    );
    const file = (name, url) => ({ type: 'file', name, url });
    const files = [
      file('a.pdf', 'data:application/pdf;base64,JVBERi0x'),
      file('b.txt', 'data:text/plain,Plain'),
      file('c.bin', 'data:application/zip;base64,UEsDBAAAAAAAAA=='),
    ];
    await page.chat.send({ content: 'Read', files }, { model: 'b' });
    expect(page.reply().metadata.fileNotes).toEqual([{ name: 'c.bin', reason: 'unreadable' }]);
    page.chat.addNote('Signed in');
    await page.chat.send('More');
    const { contexts, prompts } = await page.log();
    expect(contexts[0]).toEqual({ page: '/cart', model: 'b', tone: 'dry' });
    expect(prompts[0][0].content).toContainEqual(expect.objectContaining({ type: 'file', data: 'JVBERi0x' }));
    expect(textOf(prompts[0][0].content)).toMatch(/^Read.*\nPlain\n/s);
    expect(prompts[1].slice(2)).toMatchObject([{ content: expect.stringContaining('Signed in') }, {}]);
  });

  test('runs the app’s tool for a call that the graph leaves open', async () => {
    const locate = defineTool({ name: 'locate', description: 'Where.', confirm: false, run: () => 'Oslo' });
    const page = open('plain', { tools: [locate, form('interrupt')] });
    await page.chat.send('signed locate');
    const { contexts, prompts } = await page.log();
    expect(contexts[0].client_tools).toMatchObject([{ function: { name: 'locate' } }]);
    expect([prompts[1].at(-1).content, page.reply().content]).toEqual(['Oslo', ANSWER]);
    await expectToGoOn(page);
  });

  test.each([{ assistantId: 'nope' }, { path: '/runs/stream' }])(
    'names the options to check: %j',
    async ({ assistantId = 'agent', path = '' }) => {
      const page = open(assistantId, {}, { url: server.url + path });
      await page.chat.send('Hello');
      expect(page.errors[0].message).toMatch(
        /answered 404.*\. Check that `url` is the server's address.*`assistantId`/,
      );
    },
  );

  describe('interrupts', () => {
    test.each(['agent', 'perCall', 'nested'])(
      '%s: two calls wait through a reload, and only one runs',
      async (graph) => {
        const page = open(graph);
        await page.chat.send('signed remove erase');
        await page.reload();
        expect(statesOf(page)).toEqual(['remove awaiting-approval', 'erase awaiting-approval']);
        await page.answer(false, true);
        expect([statesOf(page), page.reply().content]).toEqual([['remove declined', 'erase done'], ANSWER]);
        expect((await page.log()).ran).toEqual(['erase']);
        await expectToGoOn(page);
      },
    );

    test.each(['agent', 'nested', 'breakpoint'])('%s: a new message answers nothing', async (graph) => {
      const page = open(graph);
      await page.chat.send('remove');
      expect(page.status()).toBe('paused');
      await expectToGoOn(page);
      expect((await page.log()).ran).toEqual([]);
    });

    test.each([true, false])('a breakpoint asks about its calls: %s', async (approved) => {
      const page = open('breakpoint');
      await page.chat.send('signed weather');
      await page.answer(approved);
      expect([(await page.log()).ran, page.reply().content]).toEqual([approved ? ['weather'] : [], ANSWER]);
      await expectToGoOn(page);
    });

    test.each([true, false])('a plain interrupt gets %s, and stays in its thread', async (approved) => {
      const page = open('question');
      await page.chat.send('go');
      const id = page.threadId();
      page.threads.newThread();
      await expectToGoOn(page);
      await page.threads.openThread(id);
      expect(page.cards()).toMatchObject([{ input: { to: 'Ann' }, approval: { message: 'Send it?' } }]);
      await page.answer(approved);
      expect(page.reply().content).toBe(`[${approved}]`);
      expect(statesOf(page)).toEqual([approved ? 'interrupt done' : 'interrupt declined']);
      await expectToGoOn(page);
    });

    test('a call that needs no approval gets its result after a reload', async () => {
      const page = open('agent');
      await page.chat.send('weather remove');
      await page.reload();
      expect(page.cards()[0].approval.message).toBeUndefined();
      await page.answer(true);
      expect(statesOf(page)).toEqual(['weather done', 'remove done']);
    });

    test('an edited call shows the input that it ran with', async () => {
      const page = open('agent', { tools: [form('remove')] });
      await page.chat.send('remove');
      const editedAction = { name: 'remove', args: { path: 'c.txt' } };
      page.chat.submitTool(page.cards()[0].id, { type: 'edit', editedAction });
      await page.rest();
      expect(page.calls()).toMatchObject([{ input: { path: 'c.txt' }, output: 'Removed c.txt' }]);
      await expectToGoOn(page);
    });

    test('Retry goes on at the node that failed, and does not repeat what was approved', async () => {
      const page = open('flaky');
      await page.chat.send('go');
      await page.answer(true);
      await page.chat.retry();
      expect(page.errors).toHaveLength(2);
      await page.reload();
      await page.chat.retry();
      expect(page.reply()).toMatchObject({ status: 'complete', content: '[true,1]\n\n["Sent"]' });
      expect([statesOf(page), (await page.log()).ran]).toEqual([['interrupt done'], ['act']]);
      await expectToGoOn(page);
    });

    test.each([false, true])(
      'a tool that asks gets its answer, and gives its result. Reload: %s',
      async (reloads) => {
        const page = open('agent');
        await page.chat.send('ask');
        if (reloads) await page.reload();
        await page.answer(true);
        expect(page.calls()).toMatchObject([
          { name: 'ask', output: 'Allowed' },
          { name: 'interrupt', state: 'done' },
        ]);
        await expectToGoOn(page);
      },
    );

    test('two nodes ask at once, and one of them twice', async () => {
      const page = open('parallel');
      await page.chat.send('go');
      await page.answer(false, true);
      expect(page.cards()).toMatchObject([{ approval: { message: 'Three?' } }]);
      await page.answer(false);
      expect(page.reply()).toMatchObject({ status: 'complete', content: '[false]\n\n[true,false]' });
      await expectToGoOn(page);
    });

    test('a form answers; where no is not an answer, Cancel sends nothing', async () => {
      const page = open('form', { tools: [form('pick_size')] });
      await page.chat.send('go');
      await page.answer(false);
      expect([page.status(), await page.runs()]).toEqual(['idle', ['success']]);
      await page.chat.send('go');
      expect(page.cards()).toMatchObject([{ state: 'awaiting-input', input: { sizes: ['S', 'M'] } }]);
      page.chat.submitTool(page.cards()[0].id, { size: 'M' });
      await page.rest();
      expect(page.reply().content).toBe('[{"size":"M"}]');
    });

    test.each(['agent', 'nested'])(
      '%s: a card can be answered on a branch that the server has left',
      async (graph) => {
        const page = open(graph);
        await page.chat.send('Hello');
        const [first] = page.messages();
        await editMessage(page.chat, first.id, 'remove');
        const [second] = page.messages();
        switchBranch(page.chat, first.id);
        await expectToGoOn(page);
        switchBranch(page.chat, second.id);
        await page.answer(true);
        expect([statesOf(page), (await page.log()).ran]).toEqual([['remove done'], ['remove']]);
        await expectToGoOn(page);
      },
    );

    test('an interrupt that was answered elsewhere is not answered again', async () => {
      const page = open('agent');
      await page.chat.send('remove');
      await page.post('/runs/wait', {
        assistant_id: 'agent',
        command: { resume: { decisions: [{ type: 'approve' }] } },
      });
      await page.answer(true);
      expect((await page.log()).ran).toEqual(['remove']);
      await expectToGoOn(page);
    });
  });

  describe('Stop', () => {
    test.each(['slow', 'weather wait'])('cancels the run: %s', async (text) => {
      const page = open('agent');
      await page.begin(text);
      if (text.includes('weather')) await until(() => page.calls()[0].state === 'done');
      page.chat.stop();
      await until(async () => String(await page.runs()) === 'interrupted');
      await expectToGoOn(page);
    });

    test('cancels a run whose id it has not yet heard', async () => {
      const page = withServer(
        openPage((fetch) =>
          langGraph({
            url: server.url,
            assistantId: 'agent',
            fetch: (url, init) => (url.endsWith('/runs') && page.chat.stop(), fetch(url, init)),
          }),
        ),
      );
      await page.chat.send('slow');
      await until(async () => String(await page.runs().catch(() => [])) === 'interrupted');
      expect(page.errors).toEqual([]);
    });
  });

  describe('a reload', () => {
    test.each(['runs', 'has ended'])('rejoins a run that %s', async (when) => {
      const page = open('agent');
      await page.begin('weather slow');
      const finish = async () =>
        void (await page.release(), await until(async () => String(await page.runs()) === 'success'));
      await page.reload(when === 'has ended' ? finish : undefined);
      if (when === 'runs') await page.halfWay('slow').then(finish);
      await until(() => page.reply().status === 'complete');
      expect([statesOf(page), page.reply().content]).toEqual([['weather done'], ANSWER]);
      await expectToGoOn(page);
    });

    test('rejoins the run that an answer began, and runs nothing twice', async () => {
      const page = open('agent');
      await page.chat.send('wait remove erase');
      void page.answer(true, false);
      await until(() => page.calls()[1].state === 'done');
      await page.reload();
      await until(() => page.status() === 'streaming');
      await page.release();
      await page.rest();
      expect(statesOf(page)).toEqual(['wait done', 'remove done', 'erase declined']);
      expect([(await page.log()).ran.sort(), (await page.runs()).length]).toEqual([['remove', 'wait'], 2]);
      await expectToGoOn(page);
    });

    test('rejoins the run after a tool of the app’s, which does not run again', async () => {
      let runs = 0;
      const locate = defineTool({ name: 'locate', description: 'Where.', confirm: false, run: () => ++runs });
      const page = open('plain', { tools: [locate] });
      await page.begin('locate slow');
      await page.reload();
      await page.halfWay('slow');
      await page.release();
      await page.rest();
      expect([page.calls(), runs]).toMatchObject([[{ state: 'done', output: 1 }], 1]);
      await expectToGoOn(page);
    });

    test('rejoins a run that can then be stopped', async () => {
      const page = open('agent');
      await page.begin('slow');
      await page.reload();
      await page.halfWay('slow');
      page.chat.stop();
      await until(async () => String(await page.runs()) === 'interrupted');
      await expectToGoOn(page);
    });
  });

  describe('branches', () => {
    test('each has its own messages and its own state', async () => {
      const page = open('plain');
      const topics = async () => (await page.state()).topics.join(' ');
      await page.chat.send('a');
      await page.chat.send('b');
      await regenerate(page.chat, page.reply().id);
      expect(await topics()).toBe('a b');
      const [a, , b] = page.messages();
      await editMessage(page.chat, b.id, 'c');
      expect(await topics()).toBe('a c');
      await editMessage(page.chat, a.id, 'd');
      expect(await topics()).toBe('d');
      switchBranch(page.chat, b.id);
      await expectToGoOn(page);
      expect(await topics()).toBe('a b And then?');
    });

    test('a retried reply keeps its calls as the server has them, and runs none again', async () => {
      const page = open('agent');
      await page.chat.send('signed weather');
      await page.chat.retry();
      expect([page.reply().content, (await page.log()).ran]).toEqual([ANSWER, ['weather']]);
      await expectToGoOn(page);
    });

    test('state that the app sets between turns is kept, and a message that it rewrites is sent again', async () => {
      const page = open('plain');
      await page.chat.send('a');
      await page.post('/state', { values: { topics: ['set'] }, as_node: 'model' });
      await page.chat.send('b');
      page.chat.updateMessage(page.messages()[0].id, { content: 'Rewritten' });
      await expectToGoOn(page);
      expect((await page.state()).topics).toEqual(['a', 'set', 'b', 'And then?']);
    });

    test('what the graph has summarised is not sent again', async () => {
      const page = open('summary');
      for (const text of ['a', 'b', 'c']) await page.chat.send(text);
      await editMessage(page.chat, page.messages()[4].id, 'd');
      const [b, reply, d] = chatView(page.messages()).slice(2);
      expect(graphView((await page.log()).prompts.at(-1))).toEqual(['human: Summary', b, reply, d]);
    });
  });

  describe('no turn fails for an earlier one', () => {
    test('a failed run', async () => {
      const page = open('agent');
      await page.chat.send('signed weather fail');
      expect(page.errors).toMatchObject([{ code: 'server', message: expect.stringContaining('is down') }]);
      await page.chat.retry();
      expect([page.reply().content, (await page.log()).ran]).toEqual([ANSWER, ['weather']]);
      await page.chat.send('fail');
      await expectToGoOn(page);
    });

    test.each(['garble', 'weather'])('a call that the graph left with no result: %s', async (text) => {
      const page = open('plain');
      await page.chat.send(text);
      await expectToGoOn(page);
    });

    test('a thread that the server has lost, with a card open', async () => {
      const page = open('agent');
      await page.chat.send('weather');
      await page.chat.send('remove');
      await page.loseThread();
      await page.answer(true);
      await expectToGoOn(page);
      await editMessage(page.chat, page.messages()[2].id, 'Other');
      await expectToGoOn(page);
    });

    test('a stored thread that the server never had, whose id is no UUID', async () => {
      const stored = [
        { role: 'assistant', content: 'Welcome' },
        { role: 'user', content: 'Hi' },
        { role: 'assistant', content: 'Hello' },
      ];
      const urls = [];
      const page = open('agent', {}, { fetch: (url, init) => (urls.push(url), fetch(url, init)) });
      page.chat.setMessages(stored);
      const oldId = '0k3j9xq1b7m2c4d0z8y6w';
      await page.reload((saved) => {
        saved[oldId] = { ...saved[page.threadId()], thread: { ...saved[page.threadId()].thread, id: oldId } };
        return oldId;
      });
      await page.chat.send('weather');
      page.serverId = /threads\/([^/]+)/.exec(urls[0])[1];
      await page.reload();
      await expectToGoOn(page);
      expect([page.threadId(), page.messages().length]).toEqual([oldId, 7]);
    });

    test('a file that the model refuses', async () => {
      const page = open('agent');
      await page.chat.send({
        content: 'Look',
        files: [{ name: 'a.png', url: 'data:image/png;base64,iVBORw0KGgo=' }],
      });
      expect(page.status()).toBe('error');
      await page.chat.send('Never mind');
      expect(page.reply()).toMatchObject({
        content: ANSWER,
        metadata: { omittedFiles: [{ name: 'a.png' }] },
      });
      await page.chat.send('More');
      expect([page.reply().content, (await page.log()).refusals.length]).toEqual([ANSWER, 2]);
    });
  });

  describe('subgraphs', () => {
    test.each([
      ['agent', 'delegate', ['delegate done']],
      ['nested', 'weather', ['weather done']],
      ['drafts', 'Hello', []],
    ])('%s, %s: the reply has each thing once', async (graph, text, calls) => {
      const page = open(graph);
      const partCounts = new Set();
      page.chat.subscribe(() => partCounts.add(page.reply()?.parts.length ?? 0));
      await page.chat.send(text);
      expect([statesOf(page), page.reply().content]).toEqual([calls, ANSWER]);
      expect(Math.max(...partCounts)).toBeLessThanOrEqual(graph === 'drafts' ? 3 : 2);
      await page.chat.send('Thanks');
      expect(graphView((await page.state()).messages)).toEqual(chatView(page.messages()));
    });

    test.each(['delegate', 'delegate delegate'])('%s: a subagent’s work is under its call', async (text) => {
      const page = open('agent');
      await page.chat.send(text);
      expect(page.calls()).toHaveLength(text.split(' ').length);
      for (const { output, parts } of page.calls())
        expect(parts).toMatchObject([{ name: 'weather', state: 'done', output: 'Mild' }, { text: output }]);
      await expectToGoOn(page);
    });

    test('a subagent that asks the user goes on under its call, after a reload', async () => {
      const page = open('agent');
      await page.chat.send('consult');
      await page.reload();
      await page.answer(true);
      const [{ output, parts }] = page.calls();
      expect(parts).toMatchObject([{ name: 'ask', state: 'done', output: 'Allowed' }, { text: output }]);
      await expectToGoOn(page);
    });

    test('a reply that is rejoined has its subagent’s work once, and keeps its times', async () => {
      const page = open('agent');
      await page.chat.send('consult slow');
      page.chat.approveTool(page.cards()[0].id);
      await page.halfWay('slow');
      const [{ timing, output }] = page.calls();
      await page.reload();
      await page.halfWay('slow');
      await page.release();
      await page.rest();
      expect(page.calls()[0]).toMatchObject({
        timing,
        parts: [{ name: 'ask', state: 'done' }, { text: output }],
      });
    });

    test('a subgraph that is a node streams', async () => {
      const page = open('nested');
      await page.begin('slow');
      page.chat.stop();
      await expectToGoOn(page);
    });
  });

  const { FUZZ_RUNS = 8, FUZZ_SEED = 1 } = process.env;
  const seeds = Array.from({ length: Number(FUZZ_RUNS) }, (_, index) => Number(FUZZ_SEED) + index);

  test.each(seeds)('seeded conversation %i', async (seed) => {
    let random = Math.imul(seed, 0x9e3779b1);
    const pick = (list) => list[((random = Math.imul(random, 1664525) + 1013904223) >>> 12) % list.length];
    const page = open(['agent', 'nested', 'perCall'][seed % 3]);
    const withRole = (role) => page.messages().filter((message) => message.role === role);
    let count = 0;
    const question = () =>
      `${pick(['Hello', 'weather', 'remove', 'remove erase', 'ask', 'fail', 'weather fail'])} ${count++}`;
    const send = () => page.chat.send(question());
    const answer = () => page.answer(pick([true, false]), pick([true, false]));

    /** Sends a question whose reply is held half-way, and leaves that reply. */
    async function halfWay(leave) {
      const text = pick(['slow', 'weather slow', 'weather wait']);
      await page.begin(`${text} ${count++}`);
      await leave(text);
    }
    const actions = {
      send,
      stop: () => halfWay(() => page.chat.stop()),
      'type over': () => halfWay(send),
      rejoin: () =>
        halfWay(async (text) => {
          await page.reload();
          await until(() => page.status() === 'streaming');
          await page.halfWay(text);
          await page.release();
        }),
      reload: () => page.reload(),
      retry: () => page.chat.retry(),
      edit: () => editMessage(page.chat, pick(withRole('user')).id, question()),
      regenerate: () => regenerate(page.chat, pick(withRole('assistant')).id),
      switch() {
        const versions = page.messages().flatMap(({ id }) => branchesOf(page.chat.getState(), id));
        switchBranch(page.chat, pick(versions).id);
      },
    };

    await send();
    const steps = [];
    for (let step = 0; step < 10; step++) {
      const name =
        page.status() === 'paused' && pick([true, true, false]) ? 'answer' : pick(Object.keys(actions));
      const before = page.reply();
      steps.push(name);
      let isOver = false;
      const done = (async () => void (await (actions[name] ?? answer)(), await page.rest()))().finally(
        () => (isOver = true),
      );
      // A question that is asked again is held again, and nothing here is waiting to stop it.
      if (['retry', 'regenerate', 'answer'].includes(name)) {
        await until(
          async () => isOver || void (await getJson(`${server.testsUrl}/release/${page.threadId()}`)),
        );
      }
      await done;
      if (page.reply().status !== 'complete' || page.reply() === before || /reload|switch/.test(name))
        continue;
      expect(graphView((await page.state()).messages), steps.join(', ')).toEqual(chatView(page.messages()));
    }
    await expectToGoOn(page);
    expect(page.errors.filter(({ message }) => !message.includes('is down'))).toEqual([]);
    const all = [...page.messages(), ...page.chat.getState().alternatives.map(({ message }) => message)];
    const removed = new Set(
      all
        .flatMap(({ parts }) =>
          parts.filter(({ name, state }) => /remove|erase/.test(name) && state === 'done'),
        )
        .map(({ id }) => id),
    );
    expect((await page.log()).ran.filter((name) => /remove|erase/.test(name))).toHaveLength(removed.size);
  });
});

describe.concurrent.each(['custom', 'outcome'])(
  'agUi in front of LangGraph, with interrupts as %s events',
  (mode) => {
    const openAgUi = (graph, options?) =>
      withServer(
        openPage((fetch) => agUi({ url: `${server.testsUrl}/ag-ui/${graph}/${mode}`, fetch }), options),
      );

    async function expectAnswer(page, text = 'And then?') {
      await page.chat.send(text);
      const { prompts, refusals } = await page.log();
      expect([refusals, page.errors, page.reply().content]).toEqual([[], [], ANSWER]);
      expect(prompts.at(-1).at(-1).content).toBe(text);
    }

    test('Cancel is false, and a form is found by the reason', async () => {
      const page = openAgUi('question', { tools: [form('langgraph:interrupt')] });
      await page.chat.send('go');
      await page.reload();
      expect(statesOf(page)).toEqual(['langgraph:interrupt awaiting-input']);
      await page.answer(false);
      expect(page.reply().content).toBe('[false]');
      await page.chat.send('go');
      page.chat.submitTool(page.cards()[0].id, 'Yes');
      await page.rest();
      expect(page.reply().content).toBe('["Yes"]');
    });

    test('two interrupts at once each get their own answer', async () => {
      const page = openAgUi('parallel');
      await page.chat.send('go');
      await page.answer(false, false);
      await page.answer(false, false);
      expect([page.status(), page.reply().content]).toEqual(['idle', '[false]\n\n[false,false]']);
    });

    test.each([
      ['remove', true, ['remove']],
      ['remove', false, []],
      ['ask', true, ['ask', 'ask']],
    ])('%s, answered %s, leaves a history that the model takes', async (text, approved, ran) => {
      const page = openAgUi('agent');
      await page.chat.send(text);
      await page.answer(approved);
      expect([(await page.log()).ran, page.reply().content]).toEqual([ran, ANSWER]);
      expect(page.calls().some(({ state }) => state === 'declined')).toBe(!approved);
      await expectAnswer(page);
    });

    test('a new message declines the card, and is then answered', async () => {
      const page = openAgUi('agent');
      await page.chat.send('remove');
      await page.reload();
      await expectAnswer(page);
      await expectAnswer(page, 'More');
      expect((await page.log()).ran).toEqual([]);
    });

    test('a result that the server got after Stop does not fail every later turn', async () => {
      const page = openAgUi('agent');
      await page.begin('wait');
      page.chat.stop();
      await page.release();
      await until(async () => String(await page.runs()) === 'success');
      await page.chat.send('Hello');
      expect([page.reply().content, page.errors]).toEqual([ANSWER, []]);
      page.serverId = page.reply().providerData.agUiThread;
      await expectAnswer(page);
      expect(graphView((await page.state()).messages)).toEqual(chatView(page.messages()));
    });

    test('an edit declines the card of the branch that it leaves', async () => {
      const page = openAgUi('agent');
      await page.chat.send('remove');
      await editMessage(page.chat, page.messages()[0].id, 'Hello');
      expect([page.reply().content, (await page.log()).ran]).toEqual([ANSWER, []]);
    });
  },
);
