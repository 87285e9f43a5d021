import {
  ChatRoot,
  MessageList,
  MessageListJump,
  MessageListRoot,
  MessageListRows,
  MessageListScrollbar,
  MessageListViewport,
  useMessageList,
} from 'confab-ui';
import { createRef, StrictMode, useImperativeHandle } from 'react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { cdp } from 'vitest/browser';
import { nextFrame } from '../../support/input';
import { expectPinned, gapToEnd, grows, keepStreaming, message, offsetOf, readAt } from './scroll-support';
import { button, numbered, showChat, slot } from './support';

const row = ({ content }) => <p style={{ height: 60, margin: 0 }}>{content}</p>;

function Handle({ to }) {
  const list = useMessageList();
  useImperativeHandle(to, () => list);
  return null;
}

async function showParts(messages) {
  const list = createRef();
  const draw = (extra) => (
    <MessageListRoot style={{ height: 400 }}>
      <MessageListViewport>
        <MessageListRows messages={messages}>{row}</MessageListRows>
      </MessageListViewport>
      <Handle to={list} />
      {extra}
    </MessageListRoot>
  );
  const { rerender } = await render(draw(), { wrapper: StrictMode });
  return { list, add: (extra) => rerender(draw(extra)) };
}

test('useMessageList goes to any message and to both ends, and says where the list is', async () => {
  const { list } = await showParts(numbered(5_000));
  expect(list.current).toMatchObject({ isFollowing: true, isAtEnd: true });
  for (const n of [2_500, 2_503, 4_980]) {
    expect(list.current.scrollToMessage(`m${n}`)).toBe(true);
    await expect.poll(() => Math.round(offsetOf(message(n).element()))).toBe(16);
    await nextFrame();
    expect(Math.round(offsetOf(message(n).element()))).toBe(16);
    expect(list.current).toMatchObject({ isFollowing: false, isAtEnd: false });
  }
  list.current.scrollToStart();
  await expect.element(message(1)).toBeInViewport();
  list.current.scrollToMessage('m4999');
  await expect.poll(() => list.current.isFollowing).toBe(true);
  list.current.scrollToStart();
  await expect.element(message(1)).toBeInViewport();
  list.current.scrollToEnd();
  await expect.element(message(5_000)).toBeInViewport();
  await expect.poll(gapToEnd).toBe(0);

  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  expect(list.current.scrollToMessage('nope')).toBe(false);
  expect(warn.mock.calls.join()).toContain('no message with the id "nope"');
});

test('the browser’s scrollbar shows unless ours is there, and a jump button may be one’s own', async () => {
  const { add } = await showParts(numbered(12));
  const bar = () => getComputedStyle(slot('viewport'));
  expect([bar().scrollbarWidth, bar().overflowY]).toEqual(['auto', 'auto']);
  expect(bar().scrollbarColor).not.toBe('auto');
  await add(<MessageListScrollbar />);
  expect(bar().scrollbarWidth).toBe('none');

  await add(
    <MessageListJump asChild>
      <button>Newer</button>
    </MessageListJump>,
  );
  expect(bar().scrollbarWidth).toBe('auto');
  slot('viewport').scrollTop = 0;
  await button('Newer').click();
  await expect.poll(gapToEnd).toBe(0);
  expect([document.activeElement, slot('jumpButton')]).toEqual([slot('viewport'), null]);
});

describe('the jump to the latest message', () => {
  /** Jumps from far up during a reply, and returns the gap to the end in each frame until it closes. */
  async function jumpDuringReply(onFrame) {
    const { say } = await showChat({ initialMessages: numbered(10) });
    keepStreaming(await say('Line\n'.repeat(80) + 'End'));
    await grows();
    await readAt(message(1).element());
    const gaps = [];
    // Observers run in the order they were made, so this sees what is about to be painted.
    const observer = new ResizeObserver(() => (gaps.push(gapToEnd()), onFrame?.(gaps)));
    onTestFinished(() => observer.disconnect());
    slot('jumpButton').click();
    observer.observe(slot('messages'));
    return gaps;
  }

  test('is smooth, and ends at the true end of a growing reply', async () => {
    const gaps = await jumpDuringReply();
    await expect.poll(() => gaps.slice(-3)).toEqual([0, 0, 0]);
    expect(gaps.filter((gap) => gap > 1).length).toBeGreaterThanOrEqual(2);
    await expectPinned();
  });

  test('stops when the reader moves', async () => {
    let stoppedAt;
    await jumpDuringReply(({ length }) => {
      if (length === 1) stoppedAt = slot('viewport').scrollTop = slot('viewport').scrollTop - 10;
    });
    await expect.poll(() => stoppedAt).toBeDefined();
    await expect.element(button('Jump to latest')).toBeVisible();
    await grows(300);
    expect(slot('viewport').scrollTop).toBe(stoppedAt);
  });

  test('is instant when motion is reduced', async () => {
    const emulate = (value) =>
      cdp().send('Emulation.setEmulatedMedia', { features: [{ name: 'prefers-reduced-motion', value }] });
    await emulate('reduce');
    onTestFinished(() => emulate(''));
    const gaps = await jumpDuringReply();
    await expect.poll(() => gaps.slice(0, 2)).toEqual([0, 0]);
  });
});

test('with an automatic basis the list grows with its messages, up to its parent’s limit', async () => {
  const draw = (count) => (
    <ChatRoot style={{ height: 'auto', maxHeight: 500 }}>
      <MessageList messages={numbered(count)} style={{ flexBasis: 'auto' }}>
        {row}
      </MessageList>
    </ChatRoot>
  );
  const screen = await render(draw(2));
  expect(slot('root').offsetHeight).toBeLessThan(180);
  await screen.rerender(draw(30));
  await expect.poll(() => slot('root').offsetHeight).toBe(500);
  await expectPinned();
  await screen.rerender(draw(2));
  await expect.poll(() => slot('root').offsetHeight).toBeLessThan(180);
  await expect.poll(() => slot('viewport').scrollTop).toBe(0);
});
