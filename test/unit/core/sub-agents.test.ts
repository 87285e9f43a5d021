import { remote } from 'confab-ui/backends';
import { createChat, defineTool } from 'confab-ui/core';
import { createHandler } from 'confab-ui/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { startChat } from '../../support/chat';
import { serveHandler } from '../../support/http';

const call = (id, parentId?, name = id) => ({ type: 'tool-call', id, name, input: {}, parentId });
const done = (id, output = 'ok') => ({ type: 'tool-result', id, output });
const text = (parentId, text) => ({ type: 'text', text, parentId });
const asking = [
  call('agent'),
  call('inner', 'agent'),
  call('pay', 'inner'),
  { type: 'tool-approval', id: 'pay' },
];

/** Each part as a string, with a call's nested parts in a list after it. */
const outline = ({ parts }) =>
  parts.flatMap((part) =>
    part.type === 'tool' ? [`${part.id} ${part.state}`, ...(part.parts ? [outline(part)] : [])] : part.text,
  );

describe('nested work', () => {
  test('goes inside its call, side by side with another’s, and not into the content', async () => {
    const { exchange, last } = startChat();
    await exchange(
      'Hi',
      ...[
        call('a'),
        call('b'),
        text('a', 'On'),
        text('b', 'Two'),
        text('a', 'e'),
        call('c', 'a'),
        text('c', 'Deep'),
      ],
      ...[{ type: 'finish', reason: 'length', parentId: 'a' }, done('c'), done('a'), done('b'), 'Answer'],
    );
    expect(outline(last())).toEqual(['a done', ['One', 'c done', ['Deep']], 'b done', ['Two'], 'Answer']);
    expect([last().content, last().finishReason]).toEqual(['Answer', undefined]);
  });

  test('is skipped with a warning when its call is unknown', async () => {
    const warned = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warned.mockRestore());
    const { exchange, last } = startChat();
    await exchange('Hi', text('nobody', 'Notes'), 'Answer');
    expect(outline(last())).toEqual(['Answer']);
    expect(warned).toHaveBeenCalledWith(expect.stringContaining('"nobody", is no call'));
  });

  test('goes beside its call below five levels', async () => {
    const { exchange, last } = startChat();
    const ids = [...'abcdefg'];
    await exchange(
      'Hi',
      ...ids.map((id, index) => call(id, ids[index - 1])),
      text('g', 'Kept'),
      ...ids.map((id) => done(id)),
    );
    expect(outline(last())).toEqual([
      'a done',
      ['b done', ['c done', ['d done', ['e done', ['f done', 'g done', 'Kept']]]]],
    ]);
  });

  test.each([
    ['characters', [call('a'), call('b'), text('a', '1234'), text('b', '1234'), '1234']],
    [
      'parts',
      [
        call('a'),
        call('b'),
        ...Array.from({ length: 2000 }, (_, n) => ({ type: 'file', parentId: 'ab'[n % 2] })),
      ],
    ],
  ])('counts against the reply’s limit on %s', async (what, chunks) => {
    const { exchange, onError } = startChat({ maxReplyLength: 10 });
    await exchange('Hi', ...chunks);
    expect(onError.mock.calls[0][0]).toMatchObject({
      code: 'reply-too-long',
      message: expect.stringContaining(what),
    });
  });

  test('is closed by a stop, and by a restore', async () => {
    const { chat, backend, last } = startChat();
    void chat.send('Hi');
    (await backend.nextCall()).push(call('a'), call('b', 'a'));
    await expect.poll(() => outline(last())).toEqual(['a running', ['b running']]);
    const restored = createChat({ initialMessages: chat.getState().messages }).getState().messages[1];
    chat.stop();
    for (const reply of [last(), restored])
      expect(outline(reply)).toEqual(['a interrupted', ['b interrupted']]);
  });

  test('may call a tool of the app, whose own call the app leaves to the server', async () => {
    const run = vi.fn(() => 'Oslo');
    const tools = ['locate', 'agent'].map((name) =>
      defineTool({ name, description: name, confirm: false, run }),
    );
    const { chat, backend } = startChat({ tools });
    void chat.send('Hi');
    const first = await backend.nextCall();
    first.push(call('agent'), call('locate', 'agent'));
    first.end();
    expect(outline((await backend.nextCall()).messages[1])).toEqual(['agent running', ['locate done']]);
    expect(run).toHaveBeenCalledOnce();
  });

  test('that was added to an earlier call is taken back by a replace', async () => {
    const { chat, backend, exchange, last } = startChat();
    await exchange('Hi', ...asking);
    chat.approveTool('pay');
    (await backend.nextCall()).push(text('inner', 'Draft'), { type: 'replace' }, text('inner', 'Final'));
    await expect
      .poll(() => outline(last()))
      .toEqual(['agent running', ['inner running', ['pay running', 'Final']]]);
  });

  test('pauses for approval, survives a reload, and takes the answer through remote and the handler', async () => {
    const seen = [];
    const { url } = await serveHandler(
      createHandler(async function* (messages) {
        seen.push(messages[1]);
        yield* messages[1] ? [done('pay'), done('inner'), done('agent'), 'Paid'] : asking;
      }),
    );
    const before = createChat({ sendMessage: remote({ url }) });
    await before.send('Hi');
    const initialMessages = JSON.parse(JSON.stringify(before.getState().messages));
    const chat = createChat({ sendMessage: remote({ url }), initialMessages });
    const reply = () => chat.getState().messages[1];
    expect(reply().status).toBe('paused');
    chat.approveTool('pay');
    await expect.poll(() => reply().status).toBe('complete');
    expect(seen[1].parts[0].parts[0].parts[0].approval).toEqual({ id: 'pay', approved: true });
    expect(outline(reply())).toEqual(['agent done', ['inner done', ['pay done']], 'Paid']);
  });
});

describe('timing', () => {
  function startClock() {
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(() => void vi.useRealTimers());
    return (ms) => vi.setSystemTime(Date.now() + ms);
  }
  const timings = ({ parts }) => parts.flatMap(({ timing }) => (timing ? [[timing.start, timing.end]] : []));

  test('leaves out the wait for the user, across a reload', async () => {
    const pass = startClock();
    const before = startChat();
    const paused = before.chat.send('Hi');
    const first = await before.backend.nextCall();
    first.push({ type: 'reasoning', text: 'Hmm' });
    await expect.poll(() => before.last().parts).toHaveLength(1);
    pass(3000);
    first.push(call('pay'), { type: 'tool-approval', id: 'pay' });
    first.end();
    await paused;
    const asked = timings(before.last())[1][0];
    expect(asked).toBeGreaterThanOrEqual(3000);

    for (const { chat, backend, last } of [
      before,
      startChat({ initialMessages: before.chat.getState().messages }),
    ]) {
      pass(600_000);
      chat.approveTool('pay');
      const second = await backend.nextCall();
      pass(2000);
      second.push(done('pay'));
      second.end();
      await expect.poll(() => last().status).toBe('complete');
      expect(timings(last())[1]).toEqual([asked, expect.toSatisfy((end) => end >= 5000 && end < 600_000)]);
    }
  });

  test('is kept when the backend takes its steps back and sends them again', async () => {
    const pass = startClock();
    const { chat, backend, last } = startChat();
    const ended = chat.send('Hi');
    const first = await backend.nextCall();
    first.push(call('a'));
    await expect.poll(() => outline(last())).toEqual(['a running']);
    pass(4000);
    first.push(done('a'));
    await expect.poll(() => outline(last())).toEqual(['a done']);
    const before = timings(last());
    pass(9000);
    first.push({ type: 'replace' }, call('a'), done('a'));
    first.end();
    await ended;
    expect(before[0][1]).toBeGreaterThanOrEqual(4000);
    expect(timings(last())).toEqual(before);
  });
});
