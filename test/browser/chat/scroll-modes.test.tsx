import { MessageList } from 'confab-ui';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { page, userEvent } from 'vitest/browser';
import { nextFrame } from '../../support/input';
import { comesToRest, gapToEnd, grows, keepStreaming, message, offsetOf, readAt } from './scroll-support';
import { button, numbered, showChat, slot, slots } from './support';

const frame = () => document.querySelector('#frame');
const question = () => [...document.querySelectorAll('[data-confab-row="user"]')].at(-1);
const expectAtTop = () => expect.poll(() => Math.round(offsetOf(question()))).toBe(16);
const jump = () => button('Jump to latest');
const initialMessages = numbered(12);

async function finish(chat, call) {
  call.end();
  await expect.poll(() => chat.getState().messages.at(-1).status).not.toBe('streaming');
  await nextFrame();
}

describe('scroll="turn"', () => {
  test('opens at the end; a question goes to the top, and stays through the reply and any resize', async () => {
    const { chat, say } = await showChat({ scroll: 'turn', initialMessages });
    await expect.poll(gapToEnd).toBe(0);
    expect(slot('viewport').scrollHeight).toBe(slot('messages').offsetHeight);

    const call = await say('Go');
    await expectAtTop();
    call.push('Short.');
    await finish(chat, call);
    for (const size of [{}, { height: '740px' }, { height: '420px', width: '260px' }]) {
      Object.assign(frame().style, size);
      await nextFrame();
      expect([Math.round(offsetOf(question())), gapToEnd(), slot('jumpButton')]).toEqual([16, 0, null]);
    }

    const stop = keepStreaming(await say('More'));
    await expect.element(jump()).toBeVisible();
    await grows();
    await expectAtTop();
    stop();
    await comesToRest();
    await jump().click();
    await expect.poll(gapToEnd).toBeLessThanOrEqual(1);
    expect(slot('messageList').dataset).not.toHaveProperty('following');
  });

  test('regenerating and editing bring the question to the top, from wherever the reader is', async () => {
    const { chat, backend } = await showChat({
      scroll: 'turn',
      initialMessages,
      messageActions: true,
    });
    await readAt(message(2).element());
    async function regenerate() {
      await expect.poll(() => slots('regenerateButton').at(-1)).toBeTruthy();
      slots('regenerateButton').at(-1).click();
    }
    async function edit() {
      slots('editButton')[3].click();
      await page.getByRole('log').getByRole('textbox').fill('Edited');
      await userEvent.keyboard('{Enter}');
    }
    for (const start of [regenerate, edit]) {
      await start();
      const call = await backend.nextCall();
      await expectAtTop();
      call.push('Again.');
      await finish(chat, call);
      await expectAtTop();
    }
    expect(question().textContent).toContain('Edited');
  });

  test('a long question leaves the start of the reply in view, and a reader who moves is left alone', async () => {
    const { say } = await showChat({ scroll: 'turn', initialMessages });
    const call = await say('Line\n'.repeat(60) + 'End');
    const replyTop = () => offsetOf(question()) + question().offsetHeight;
    await expect.poll(() => Math.abs(replyTop() - slot('viewport').clientHeight / 2)).toBeLessThanOrEqual(1);
    const stillThere = await readAt(message(9).element());
    keepStreaming(call);
    await grows();
    await stillThere();
  });

  test('a list that mounts during a turn opens at its question, and another thread has no room left', async () => {
    const list = (messages) => (
      <MessageList scroll="turn" style={{ height: 400 }} messages={messages}>
        {({ content }) => <p style={{ height: 60, margin: 0 }}>{content}</p>}
      </MessageList>
    );
    const { rerender } = await render(list(numbered(11)));
    await expectAtTop();
    await rerender(list(numbered(10, 101)));
    await expect.poll(gapToEnd).toBe(0);
    expect(slot('viewport').scrollHeight).toBe(slot('messages').offsetHeight);
    await rerender(list(numbered(12, 101)));
    await expectAtTop();
  });
});

test('scroll="off" opens at the end, and then moves only when asked', async () => {
  const { say, rerender } = await showChat({ scroll: 'off', initialMessages: numbered(30) });
  await expect.element(message(1)).toBeInTheDocument();
  await expect.poll(gapToEnd).toBe(0);
  const { scrollTop } = slot('viewport');
  keepStreaming(await say('Go'));
  await grows();
  expect(slot('viewport').scrollTop).toBe(scrollTop);

  await jump().click();
  await expect.poll(() => slot('viewport').scrollTop).toBeGreaterThan(scrollTop + 100);
  await expect.element(jump()).toBeVisible();

  await rerender({ scroll: 'follow' });
  await jump().click();
  await expect.poll(gapToEnd).toBeLessThanOrEqual(1);
  await grows();
  await expect.poll(gapToEnd).toBeLessThanOrEqual(1);
});

test('an unknown `scroll` warns, and follows', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  await render(<MessageList scroll="smooth" messages={[]} />);
  expect(warn.mock.calls.join()).toContain('`scroll` is "follow", "turn" or "off", not "smooth"');
  expect(slot('messageList').dataset).toHaveProperty('following');
});
