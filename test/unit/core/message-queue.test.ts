import { createChat } from 'confab-ui/core';
import { regenerate, switchBranch } from 'confab-ui/threads';
import { describe, expect, test } from 'vitest';
import { nextTask, startChat } from '../../support/chat';

const file = { id: 'f1', name: 'March.pdf' };

/** A chat that queues, with a reply under way and `texts` waiting. */
async function startQueue(texts = [], options = {}) {
  const world = startChat({ whileBusy: 'queue', ...options });
  const { chat, backend } = world;
  void chat.send('First');
  await nextTask();
  for (const text of texts) await chat.send(text);
  return {
    ...world,
    waiting: () => chat.getState().queue.map(({ content }) => content),
    hold: () => chat.getState().queueHold,
    idOf: (index) => chat.getState().queue[index].id,
    asked: () =>
      backend.calls.map(({ messages }) => messages.findLast(({ role }) => role === 'user').content),
    async finish(...chunks) {
      await nextTask();
      backend.calls.at(-1).push(...(chunks.length ? chunks : ['Done']));
      backend.calls.at(-1).end();
      await nextTask();
    },
  };
}

test.each([undefined, 'wait', 'interrupt'])(
  'with %s, send() stops the reply and starts the next',
  async (whileBusy) => {
    const { chat, backend, asked, waiting } = await startQueue([], { whileBusy });
    void chat.send('Second');
    await nextTask();
    expect([asked(), waiting(), backend.calls[0].options.signal.aborted]).toEqual([
      ['First', 'Second'],
      [],
      true,
    ]);
  },
);

test('another value is refused', () => {
  expect(() => createChat({ whileBusy: 'steer' })).toThrow(
    'must be "wait", "queue" or "interrupt", not "steer"',
  );
});

test('messages go in order, a turn each, and neither the backend nor onMessage sees them sooner', async () => {
  const { chat, onMessage, asked, waiting, finish, transcript, idOf } = await startQueue(['Second', 'Third']);
  const id = idOf(0);
  expect([asked(), transcript().length, onMessage.mock.calls.length]).toEqual([['First'], 2, 1]);
  await finish('One');
  expect([asked(), waiting(), chat.getState().messages[2].id]).toEqual([['First', 'Second'], ['Third'], id]);
  await finish('Two');
  await finish('Three');
  const said = ['First', 'One', 'Second', 'Two', 'Third', 'Three'];
  expect(chat.getState().messages.map(({ content }) => content)).toEqual(said);
  expect(onMessage.mock.calls.map(([{ content }]) => content)).toEqual(said);
});

test('a message that is sent between two turns goes last', async () => {
  const { chat, finish, asked, waiting } = await startQueue(['Second']);
  chat.setOptions({ onMessage: ({ content }) => content === 'One' && void chat.send('Third') });
  await finish('One');
  expect([asked(), waiting()]).toEqual([['First', 'Second'], ['Third']]);
});

test('a message keeps its files, its metadata and the turn options of its time, which a retry renews', async () => {
  const { chat, backend, finish } = await startQueue([], { turnOptions: { model: 'deep' } });
  await chat.send({ content: 'Second', files: [file], metadata: { page: 3 } }, { tone: 'dry' });
  chat.setOptions({ turnOptions: { model: 'fast' } });
  await finish();
  expect(backend.calls[1].messages.at(-1)).toMatchObject({
    parts: [file, { text: 'Second' }],
    metadata: { page: 3 },
  });
  expect(backend.calls[1].options.options).toEqual({ model: 'deep', tone: 'dry' });
  await finish();
  void chat.retry();
  await nextTask();
  expect(backend.calls[2].options.options).toEqual({ model: 'fast', tone: 'dry' });
});

test('a reply that waits for approval is not superseded', async () => {
  const { chat, finish, status, waiting, hold, asked } = await startQueue(['Second']);
  await finish({ type: 'tool-call', id: 'c1', name: 'pay', input: {} }, { type: 'tool-approval', id: 'c1' });
  await chat.send('Third');
  await nextTask();
  expect([status(), waiting(), hold()]).toEqual(['paused', ['Second', 'Third'], undefined]);
  chat.approveTool('c1');
  await finish();
  expect(asked()).toEqual(['First', 'First', 'Second']);
});

test('messages that a gate holds still go as one turn, with the status queued', async () => {
  const { chat, transcript, waiting, asked } = await startQueue([], { consent: { version: '1' } });
  void chat.send('Second');
  expect([transcript(), waiting()]).toEqual([['user queued: First', 'user queued: Second'], []]);
  chat.grantConsent();
  await nextTask();
  expect(asked()).toEqual(['Second']);
});

test('messages to a person never wait', async () => {
  const { chat, asked } = await startQueue([], { recipient: 'person' });
  void chat.send('Second');
  await nextTask();
  expect(asked()).toEqual(['First', 'Second']);
});

describe.each([
  ['stopped', ({ chat }) => chat.stop()],
  ['error', ({ backend }) => backend.calls[0].fail(new Error('Down'))],
])('on hold as %s', (reason, end) => {
  async function held() {
    const world = await startQueue(['Second', 'Third']);
    end(world);
    await nextTask();
    expect([world.hold(), world.asked()]).toEqual([reason, ['First']]);
    return world;
  }

  test('resumeQueue sends them all', async () => {
    const { chat, hold, finish, asked } = await held();
    chat.resumeQueue();
    chat.resumeQueue();
    expect(hold()).toBeUndefined();
    await finish();
    expect(asked()).toEqual(['First', 'Second', 'Third']);
  });

  test.each([
    ['a new message', 'Instead', (chat) => chat.send('Instead')],
    ['a retry', 'First', (chat) => chat.retry()],
  ])('%s goes at once, and the queue follows its reply', async (_, text, act) => {
    const { chat, finish, asked } = await held();
    void act(chat);
    await finish();
    expect(asked()).toEqual(['First', text, 'Second']);
  });
});

test('a Stop between two turns holds the queue', async () => {
  const { chat, finish, asked, hold } = await startQueue(['Second']);
  chat.setOptions({ onMessage: () => chat.stop() });
  await finish();
  expect([asked(), hold()]).toEqual([['First'], 'idle']);
});

test('turning to a version that is complete does not end the hold', async () => {
  const { chat, finish, last, asked, hold } = await startQueue();
  await finish();
  const { id } = last();
  void regenerate(chat, id);
  await nextTask();
  await chat.send('Second');
  switchBranch(chat, id);
  await nextTask();
  expect([last().status, asked(), hold()]).toEqual(['complete', ['First', 'First'], 'idle']);
});

test.each([
  ['saved', 'Changed', (chat, id) => chat.editQueueItem(id, 'Changed')],
  ['cancelled', 'Second', (chat, id) => chat.setQueueItemDraft(id, undefined)],
  ['removed', 'Third', (chat, id) => chat.removeQueueItem(id)],
])('a message that is being edited holds up those behind it until it is %s', async (_, next, end) => {
  const { chat, finish, asked, idOf } = await startQueue(['Second', 'Third']);
  chat.setQueueItemDraft(idOf(0), 'Cha');
  await finish();
  expect(asked()).toEqual(['First']);
  end(chat, idOf(0));
  await nextTask();
  expect(asked()).toEqual(['First', next]);
});

test('an edit keeps files and metadata, less the mentions whose text has gone', async () => {
  const { chat, idOf } = await startQueue();
  const [ann, bo] = ['Ann', 'Bo'].map((label) => ({ id: label, label }));
  await chat.send({ content: '@Ann @Bo', files: [file], metadata: { page: 3, mentions: [ann, bo] } });
  chat.editQueueItem(idOf(0), 'Only @Bo');
  expect(chat.getState().queue).toMatchObject([
    { content: 'Only @Bo', parts: [file, { text: 'Only @Bo' }], metadata: { page: 3, mentions: [bo] } },
  ]);
});

test('an edit that is empty or too long changes nothing', async () => {
  const { chat, idOf, onError } = await startQueue(['Second'], { maxMessageLength: 8 });
  chat.setQueueItemDraft(idOf(0), 'Far too long');
  chat.editQueueItem(idOf(0), ' ');
  chat.editQueueItem(idOf(0), 'Far too long');
  expect(chat.getState().queue).toMatchObject([{ content: 'Second', editDraft: 'Far too long' }]);
  expect(onError.mock.calls).toMatchObject([[{ code: 'message-too-long' }]]);
});

test('the message after the twentieth goes back to the draft, with its files', async () => {
  const { chat, waiting, onError } = await startQueue(
    Array.from({ length: 20 }, (_, index) => `Text ${index}`),
  );
  await chat.send({ content: 'One more', files: [file] });
  expect(waiting()).toHaveLength(20);
  expect(chat.getState()).toMatchObject({ draft: 'One more', draftFiles: [file] });
  expect(onError.mock.calls).toMatchObject([[{ code: 'queue-full' }]]);
});

test('the same message twice in one tick, as StrictMode sends it, is queued once', async () => {
  const { chat, waiting } = await startQueue();
  await Promise.all([chat.send('Second'), chat.send('Second')]);
  expect(waiting()).toEqual(['Second']);
});

test('with no threads, clear() puts the queue in the draft, edits included', async () => {
  const { chat, idOf, asked } = await startQueue(['Second', 'Third']);
  chat.setQueueItemDraft(idOf(1), 'Third, changed');
  chat.setDraft('Fourth');
  chat.clear();
  await nextTask();
  expect(chat.getState()).toMatchObject({
    queue: [],
    queueHold: undefined,
    draft: 'Second\n\nThird, changed\n\nFourth',
  });
  expect(asked()).toEqual(['First']);
});

test.each([
  ['reset()', (chat) => chat.reset(), []],
  ['a change of user', (chat) => chat.setOptions({ identity: { user: { id: 'bo' } } }), []],
  ['dispose()', (chat) => chat.dispose(), ['Second']],
])('nothing is sent after %s, even between two turns', async (_, act, left) => {
  const { chat, finish, asked, waiting } = await startQueue(['Second'], {
    identity: { user: { id: 'ann' } },
  });
  chat.setOptions({ onMessage: () => act(chat) });
  await finish();
  expect([asked(), waiting(), chat.getState().draft]).toEqual([['First'], left, '']);
});
