import { Chat, ChatMessage, ChatWidget, MessageRoot, MessageText, useMessage } from 'confab-ui';
import { localStorageStore } from 'confab-ui/threads';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { page, userEvent } from 'vitest/browser';
import { nextFrame } from '../../support/input';
import { ourSheet, show } from '../styles/stage';
import { button, input, lastReply, showChat, slot, slots } from './support';

const returns = {
  type: 'source',
  title: 'Returns',
  url: 'https://www.example.com/returns',
  excerpt: '30 days.',
};
const policy = { type: 'source', title: 'policy.pdf', url: 'javascript:alert(1)' };
const reply = (text, citations?) => ({
  role: 'assistant',
  parts: [{ type: 'text', text, citations }, returns, policy],
});
const card = () => slots('citationCard').find((each) => each.matches(':popover-open'));
const cardText = () => card()?.textContent;
const RETURNS = 'example.comReturns30 days.';

async function showReply(message = reply('Thirty days [1], by post【4:0†policy.pdf】.'), props = {}) {
  const world = await showChat({ initialMessages: [message], ...props });
  await expect.poll(() => slots('citation').length).toBeGreaterThan(0);
  await input().hover();
  return world;
}

describe('the card', () => {
  test('opens under a mouse, stays while the mouse is on it, and asks no site for anything', async () => {
    await showReply();
    await button('Source 1: Returns').hover();
    await expect.poll(cardText).toBe(RETURNS);
    const opened = card();
    await userEvent.hover(slot('citationExcerpt'));
    await page.getByRole('note').getByRole('link', { name: 'Returns' }).hover();
    expect(card()).toBe(opened);
    expect(slot('citationTitle')).toMatchObject({ href: returns.url, rel: 'noopener noreferrer' });
    expect(
      performance.getEntriesByType('resource').filter(({ name }) => name.includes('example.com')),
    ).toEqual([]);
    await input().hover();
    await expect.poll(card).toBeUndefined();
  });

  test('follows the keyboard, and Esc closes it and not the panel', async () => {
    await showReply(undefined, { Preset: ChatWidget, defaultOpen: true });
    const [first, second] = slots('citation');
    first.focus();
    await expect.poll(cardText).toBe(RETURNS);
    await userEvent.tab();
    expect(document.activeElement).toBe(slot('citationTitle'));
    await userEvent.keyboard('{Escape}');
    expect([card(), document.activeElement, first.ariaExpanded]).toEqual([undefined, first, 'false']);
    await expect.element(input()).toBeVisible();
    await userEvent.keyboard('{Enter}');
    await expect.poll(cardText).toBe(RETURNS);
    await userEvent.tab();
    await userEvent.tab();
    expect(document.activeElement).toBe(second);
    await expect.poll(cardText).toBe('policy.pdf');
    expect(card().querySelector('a')).toBeNull();
  });

  test('that the mouse opened closes on Esc while the focus is elsewhere, and only one is ever open', async () => {
    await showReply(undefined, { Preset: ChatWidget, defaultOpen: true });
    slots('citation')[1].focus();
    await button('Source 1: Returns').hover();
    await expect.poll(() => slots('citationCard').map(({ textContent }) => textContent)).toEqual([RETURNS]);
    slot('input').focus();
    await userEvent.keyboard('{Escape}');
    expect(card()).toBeUndefined();
    expect(document.activeElement).toBe(slot('input'));
  });

  test.each(['ltr', 'rtl'])('fits a narrow %s list in a shadow root, and follows its mark', async (dir) => {
    const word = dir === 'rtl' ? 'كلمة' : 'Word';
    const message = reply(`${word} [1]\n\n${`${word}\n\n`.repeat(30)}${`${word} `.repeat(6)}[1]`);
    const { frame, slot: find } = show(
      <Chat
        sendMessage={vi.fn()}
        dir={dir}
        initialMessages={[message]}
        style={{ width: 360, height: 400 }}
      />,
      { shadowSheets: [ourSheet] },
    );
    const marks = () => [...frame.querySelectorAll('[data-confab="citation"]')];
    await expect.poll(() => marks().length).toBe(2);
    for (const mark of marks().reverse()) {
      mark.focus();
      await expect.poll(() => mark.parentElement.querySelector(':popover-open')).not.toBeNull();
      await nextFrame();
      const box = find('citationCard').getBoundingClientRect();
      const list = find('messageList').getBoundingClientRect();
      expect([box.left >= list.left, box.right <= list.right]).toEqual([true, true]);
      const corner = frame.getRootNode().elementFromPoint(box.left + 12, box.bottom - 4);
      expect(corner).toBe(find('citationCard'));
    }
    const gap = () =>
      find('citationCard').getBoundingClientRect().top - marks()[0].getBoundingClientRect().bottom;
    find('viewport').scrollTop += 8;
    await expect.poll(() => Math.round(gap())).toBe(6);
    find('viewport').scrollTop += 300;
    await expect.poll(() => find('citationCard')).toBeNull();
  });
});

test('a mark stays on the line of its word and its full stop', async () => {
  const { container } = await render(<ChatMessage message={reply('One two three.[1] Four five[2].')} />);
  const [first, second] = slots('citation');
  const isBeside = (mark, text, at) => {
    const range = new Range();
    range.setStart(text, at);
    range.setEnd(text, at + 1);
    return Math.abs(range.getBoundingClientRect().bottom - mark.getBoundingClientRect().bottom) < 8;
  };
  for (let width = 100; width < 260; width += 2) {
    container.style.width = `${width}px`;
    const before = first.parentElement.previousSibling;
    expect(isBeside(first, before, before.length - 1), `${width}`).toBe(true);
    expect(isBeside(second, second.parentElement.nextSibling, 0), `${width}`).toBe(true);
  }
});

test('a source or a citation that comes late makes its mark, and redraws no finished block', async () => {
  const drawn = vi.fn();
  const h2 = ({ children }) => (drawn(), (<h2>{children}</h2>));
  const { say } = await showChat({ markdown: { components: { h2 } } });
  const call = await say('Hi');
  call.push('## Days [1]【4:0†policy.pdf】\n\nOne.\n\nTwo');
  await expect.poll(lastReply).toBe('Days [1]\nOne.\nTwo');
  call.push(' and three.');
  await expect.poll(lastReply).toContain('three');
  drawn.mockClear();
  call.push(returns, policy);
  await expect.poll(() => slots('citation').length).toBe(2);
  call.push({ type: 'citation', sourceId: returns.url, offset: -' three.'.length, excerpt: 'Here.' });
  await expect.poll(lastReply).toBe('Days [1][2]\nOne.\nTwo and[1] three.');
  expect(drawn).not.toHaveBeenCalled();

  slots('citation')[2].focus();
  await expect.poll(cardText).toBe('example.comReturnsHere.');
  call.end();
  await expect
    .poll(() => document.querySelector('[aria-live="polite"]').textContent)
    .toBe('Days [1][2] One. Two and[1] three.');
});

test('a source that comes after a page was translated makes its mark', async () => {
  const draw = (...sources) => (
    <ChatMessage message={{ role: 'assistant', content: 'Days [1].', parts: sources }} />
  );
  const { rerender } = await render(draw());
  for (const node of [...slot('markdown').querySelector('p').childNodes])
    node.replaceWith(Object.assign(document.createElement('font'), { textContent: node.data }));
  await rerender(draw(returns));
  expect([slots('citation').length, lastReply()]).toEqual([1, 'Days [1].']);
});

test('a selection reads as the text does, and Copy lists what its numbers stand for', async () => {
  await showReply(reply('Thirty days. By post【4:0†policy.pdf】.', [{ sourceId: returns.url, offset: 12 }]));
  getSelection().selectAllChildren(slot('markdown'));
  expect(getSelection().toString().trim()).toBe('Thirty days.[1] By post[2].');
  slot('citation').focus();
  await expect.poll(card).toBeDefined();
  getSelection().selectAllChildren(slot('markdown'));
  expect(getSelection().toString()).toMatch(/^Thirty days\.\[1\]\s+By post/);
  await userEvent.keyboard('{Escape}');

  const write = vi.spyOn(navigator.clipboard, 'write').mockResolvedValue();
  onTestFinished(() => write.mockRestore());
  slot('copyButton').click();
  const copied = async (type) => (await write.mock.calls[0][0][0].getType(type)).text();
  expect(await copied('text/plain')).toBe(
    `Thirty days.[1] By post[2].\n\n[1] Returns ${returns.url}\n[2] policy.pdf`,
  );
  expect(await copied('text/html')).toBe(
    `<p dir="ltr">Thirty days.[1] By post[2].</p><p>[1] <a href="${returns.url}">Returns</a><br>[2] policy.pdf</p>`,
  );
});

test('marks come back from storage', async () => {
  const props = { storageKey: `citations-${crypto.randomUUID()}`, threadStore: localStorageStore() };
  const { say, unmount } = await showChat(props);
  const call = await say('Hi');
  call.push('Yes.', { type: 'citation', sourceId: returns.url }, returns);
  call.end();
  await expect.poll(() => JSON.stringify({ ...localStorage })).toContain('sourceId');
  await unmount();
  await showChat(props);
  await expect.poll(lastReply).toBe('Yes.[1]');
});

test('once a source has come, a token still redraws only its own text', async () => {
  const drawn = vi.fn();
  function Row() {
    drawn(useMessage());
    return (
      <MessageRoot>
        <MessageText />
      </MessageRoot>
    );
  }
  const call = await (await showChat({ renderers: { row: Row } })).say('Hi');
  call.push('One.', returns, { type: 'citation', sourceId: returns.url });
  await expect.poll(lastReply).toBe('One.[1]');
  drawn.mockClear();
  call.push(' Two.', { type: 'citation', sourceId: returns.url });
  await expect.poll(lastReply).toBe('One.[1] Two.[1]');
  expect(drawn).not.toHaveBeenCalled();
});
