// @vitest-environment jsdom
import { lastAssistantMessageIsCompleteWithToolCalls } from 'ai';
import { expect, test } from 'vitest';
import { block, calls, openStep, says } from '../../support/ai-sdk-route';
import { openSdkChat } from './support';

const halfway = (text) => openStep(...block('text', text).slice(0, 2));
const openQueue = (steps, props?) => openSdkChat(steps, { whileBusy: 'queue', ...props });
const contents = ({ messages }) => messages.map(({ content }) => content);

test('messages of one tick go in order, a turn each, with their own options', async () => {
  const { chat, shows, state, bodies } = await openQueue(['A', 'B', 'C'].map(says));
  for (const text of ['One', 'Two', 'Three']) void chat.send(text, { text });
  await shows({ status: 'complete', content: 'C' });
  expect(contents(state())).toEqual(['One', 'A', 'Two', 'B', 'Three', 'C']);
  expect(bodies.map(({ text }) => text)).toEqual(['One', 'Two', 'Three']);
});

test.each([
  ['stopped', (chat) => chat.stop()],
  ['error', (_, step) => step.end({ type: 'error', error: 'Boom' })],
])('the queue holds as %s until it is resumed', async (reason, end) => {
  const step = halfway('Half');
  const { chat, shows, state } = await openQueue([step, says('B')]);
  void chat.send('One');
  await shows({ content: 'Half' });
  await chat.send('Two');
  end(chat, step);
  await expect.poll(() => state().queueHold).toBe(reason);
  chat.resumeQueue();
  await shows({ status: 'complete', content: 'B' });
});

test('it waits for an approval', async () => {
  const { chat, shows, state, refund } = await openQueue([
    calls('refund', { order: 7 }),
    says('A'),
    says('B'),
  ]);
  void chat.send('One');
  void chat.send('Two');
  await shows({ status: 'paused' });
  chat.approveTool('c1');
  await shows({ status: 'complete', content: 'B' });
  expect([contents(state()), refund.mock.calls.length]).toEqual([['One', 'A', 'Two', 'B'], 1]);
});

test('it holds for a call that the page has to answer, and goes on after the reply', async () => {
  const sdkOptions = { sendAutomaticallyWhen: lastAssistantMessageIsCompleteWithToolCalls };
  const { chat, shows, state, sdk } = await openQueue([calls('locate', {}), says('A'), says('B')], {
    sdkOptions,
  });
  void chat.send('One');
  void chat.send('Two');
  await expect.poll(() => state().queueHold).toBe('idle');
  void sdk().addToolOutput({ tool: 'locate', toolCallId: 'c1', output: 'Oslo' });
  await shows({ status: 'complete', content: 'B' });
  expect(contents(state())).toEqual(['One', 'A', 'Two', 'B']);
});

test('it stays with its id, goes to the draft on clear(), and goes on reset()', async () => {
  const step = halfway('Half');
  const { chat, shows, state, redraw } = await openQueue([step, says('A')], { sdkOptions: { id: 'a' } });
  void chat.send('One');
  await shows({ content: 'Half' });
  await chat.send('Two');
  redraw({ id: 'b' });
  expect(state().queue).toEqual([]);
  redraw({ id: 'a' });
  step.end(...says('').slice(2));
  await expect.poll(state).toMatchObject({ queue: [{ content: 'Two' }], queueHold: 'idle' });
  chat.clear();
  expect(state()).toMatchObject({ queue: [], draft: 'Two' });
  void chat.send('Three');
  await chat.send('Four');
  chat.reset();
  expect(state()).toMatchObject({ queue: [], draft: '' });
});
