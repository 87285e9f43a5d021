import { Chat, ChatWidget } from 'confab-ui';
import { math } from 'confab-ui/plugins/math';
import { echo } from '../../../stories/support/content';
import { expect, test } from 'vitest';
import { render } from 'vitest-browser-react';
import { page, userEvent } from 'vitest/browser';
import { selectWords } from '../../../stories/support/play';
import { button, Frame, input, showChat, slot, slots } from './support';

const talk = (...replies) =>
  replies.flatMap((content) => [
    { role: 'user', content: 'A question' },
    { role: 'assistant', content },
  ]);

async function show(replies, props) {
  const shown = await showChat({ quote: true, initialMessages: talk(...replies), ...props });
  await expect.poll(() => slots('quoteButton').length).toBe(replies.length);
  return shown;
}
const offered = () => slots('quoteButton').filter(({ hidden }) => !hidden);

test('a quote follows what is typed, and goes out with the message', async () => {
  const { backend } = await show(['Returns are free.', 'Another reply.']);
  await input().fill('About this:');
  await page.getByText('Returns are free.').tripleClick();
  await button('Quote').click();
  await expect.element(input()).toHaveFocus();
  expect(offered()).toEqual([]);
  await userEvent.keyboard('Even abroad?{Enter}');
  const { messages } = await backend.nextCall();
  expect(messages.at(-1).content).toBe('About this:\n\n> Returns are free.\n\nEven abroad?');
});

test('each block is a line, code keeps its indent, a formula is its TeX, and controls are left out', async () => {
  const reply =
    '# Plan\n\n- one\n- two\n\n```py\nif x:\n\n    y()\n```\n\n| a | b |\n|-|-|\n| 1 | 2 |\n\nSo \\(x^2\\).';
  await show([reply], { markdown: { plugins: [math()] } });
  await expect.poll(() => slot('formula')?.querySelector('math')).toBeTruthy();
  getSelection().selectAllChildren(slot('assistantBubble'));
  await button('Quote').click();
  await expect
    .element(input())
    .toHaveValue('> Plan\n> one\n> two\n> if x:\n>\n>     y()\n> a\tb\n> 1\t2\n> So $x^2$.\n\n');
});

test('it is offered for a reply only, and goes with the selection', async () => {
  await show(['Returns are free.']);
  selectWords(slot('assistantBubble'), 'free');
  await expect.poll(offered).toHaveLength(1);
  selectWords(slot('userBubble'), 'question');
  await expect.poll(offered).toHaveLength(0);
});

test('it stays inside the list and off the selected line, at either edge', async () => {
  await show([`${'A line of a long reply.\n\n'.repeat(30)}I end here.`], { replyStyle: 'document' });
  selectWords(slot('assistantBubble'), 'I');
  await expect.poll(offered).toHaveLength(1);
  for (const animation of offered()[0].getAnimations()) animation.finish();
  const [box, view] = [offered()[0], slot('viewport')].map((element) => element.getBoundingClientRect());
  const line = getSelection().getRangeAt(0).getBoundingClientRect();
  expect([box.left >= view.left, box.bottom <= view.bottom]).toEqual([true, true]);
  expect(Math.max(box.top - line.bottom, line.top - box.bottom)).toSatisfy((gap) => gap > 0 && gap < 20);
});

test('the keyboard reaches it, even where Tab drops the selection', async () => {
  await show(['Returns are free.']);
  await page.getByText('Returns').dblClick({ position: { x: 5, y: 5 } });
  await expect.poll(offered).toHaveLength(1);
  await userEvent.keyboard('{Tab}');
  getSelection().removeAllRanges();
  await expect.element(button('Quote')).toHaveFocus();
  await userEvent.keyboard('{Enter}');
  await expect.element(input()).toHaveValue('> Returns\n\n');
});

test('Esc puts it away and leaves the panel open', async () => {
  await show(['Returns are free.'], { Preset: ChatWidget, defaultOpen: true });
  await page.getByText('Returns').tripleClick();
  await expect.poll(offered).toHaveLength(1);
  await userEvent.keyboard('{Escape}');
  await expect.poll(offered).toHaveLength(0);
  await expect.element(input()).toBeVisible();
});

test('Esc on the button leaves the focus in the message', async () => {
  await show(['Returns are free.']);
  await page.getByText('Returns').tripleClick();
  await expect.poll(offered).toHaveLength(1);
  await userEvent.keyboard('{Tab}');
  await expect.element(button('Quote')).toHaveFocus();
  await userEvent.keyboard('{Escape}');
  await expect.poll(offered).toHaveLength(0);
  expect(document.activeElement.dataset.confab).toBe('message');
});

test('with two chats on a page, the quote goes to its own', async () => {
  const chat = (reply) => (
    <Frame>
      <Chat quote sendMessage={echo} initialMessages={talk(reply)} />
    </Frame>
  );
  await render(
    <div style={{ display: 'flex' }}>
      {chat('First.')}
      {chat('Second.')}
    </div>,
  );
  await expect.poll(() => slots('quoteButton').length).toBe(2);
  await page.getByText('Second.').tripleClick();
  await button('Quote').click();
  await expect.element(input().nth(1)).toHaveFocus();
  expect(slots('input').map(({ value }) => value)).toEqual(['', '> Second.\n\n']);
});
