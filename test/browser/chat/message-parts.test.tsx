import {
  ChatMessage,
  ChatProvider,
  ChatWidget,
  createChat,
  MessageFooter,
  MessageList,
  MessageParts,
  MessageRoot,
  MessageText,
  MessageTime,
  useMessage,
  useMessageText,
} from 'confab-ui';
import { de } from 'confab-ui/locales/de';
import { manual } from 'confab-ui/testing';
import { act, Profiler, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { page, userEvent } from 'vitest/browser';
import { button, Frame, lastReply, numbered, showChat, silenceErrors, slot, slots } from './support';

/** Draws a list over a chat, and starts a reply. */
async function startReply(row, settings) {
  const backend = manual();
  const chat = createChat({ sendMessage: backend });
  const list = (
    <ChatProvider chat={chat} {...settings}>
      <MessageList>{row}</MessageList>
    </ChatProvider>
  );
  await render(list, { wrapper: Frame });
  void chat.send('Hi');
  return backend.nextCall();
}

const announcements = () => document.querySelector('[role=status] + [aria-live]').textContent;

test('a token re-renders only what shows it, in a row of one’s own', async () => {
  const [rowRendered, seen] = [vi.fn(), vi.fn()];
  const Length = () => <output>{useMessageText().length}</output>;
  function Row() {
    const { message, previous, next, isLast } = useMessage();
    rowRendered([previous?.role, message.role, next?.role, isLast]);
    // A copy of the message keeps its parts, and so it still grows.
    return (
      <MessageRoot message={{ ...message, author: { name: 'Ada' } }}>
        <MessageParts reasoning="open" />
        {isLast && <Length />}
      </MessageRoot>
    );
  }
  const call = await startReply(({ content }) => (seen(content), (<section>{[<Row key="row" />]}</section>)));

  async function grow(chunk, read, words) {
    call.push(chunk(words[0]));
    await expect.poll(read).toBe(words[0]);
    rowRendered.mockClear();
    for (let count = 2; count <= words.length; count++) {
      call.push(chunk(words[count - 1]));
      await expect.poll(read).toBe(words.slice(0, count).join(''));
    }
    expect(rowRendered).not.toHaveBeenCalled();
  }
  const reasoning = () => slot('reasoningText')?.textContent;
  await grow((text) => ({ type: 'reasoning', text }), reasoning, ['Let', ' me', ' see']);
  await grow((text) => text, lastReply, ['One', ' two', ' three']);
  expect(document.querySelector('output').textContent).toBe('13');
  expect(seen.mock.calls.flat().slice(-3)).toEqual(['One', 'One two', 'One two three']);
  call.end();
  await expect.poll(() => rowRendered.mock.lastCall).toEqual([['user', 'assistant', undefined, true]]);
});

test('text that a row function rewrites is shown as rewritten while it grows', async () => {
  const call = await startReply(({ id, role, status, content }) => (
    <ChatMessage message={{ id, role, status, content: content.replaceAll('secret', '[hidden]') }} />
  ));
  call.push('A ');
  await expect.poll(lastReply).toBe('A');
  call.push('secret word');
  await expect.poll(lastReply).toBe('A [hidden] word');
});

test('the messages prop streams with no provider, and earlier text is left alone', async () => {
  const onRender = vi.fn();
  const row = ({ id }) => (
    <Profiler id={id} onRender={onRender}>
      <MessageRoot>
        <MessageText />
      </MessageRoot>
    </Profiler>
  );
  const earlier = numbered(3);
  const list = (content) => (
    <MessageList messages={[...earlier, { id: 'new', role: 'assistant', status: 'streaming', content }]}>
      {row}
    </MessageList>
  );
  const view = await render(list('One'), { wrapper: Frame });
  onRender.mockClear();
  await view.rerender(list('One **two'));
  expect(lastReply()).toBe('One two');
  const rendered = onRender.mock.calls.map(([id]) => id);
  expect([rendered.includes('new'), rendered.includes('m2')]).toEqual([true, false]);
});

test('renderers draw a preset’s tools, parts and rows, keep their state inline, and cannot break it', async () => {
  silenceErrors();
  const inline = () => ({
    greeting: 'Welcome',
    renderers: {
      row: ({ children }) => <article>{children}</article>,
      parts: {
        text: ({ part }) => <q>{part.text}</q>,
        source: ({ part }) => <cite>{part.title}</cite>,
      },
      tools: {
        weather: function Weather({ call }) {
          const [clicks, setClicks] = useState(0);
          return <button onClick={() => setClicks(clicks + 1)}>{`${call.state} ${clicks}`}</button>;
        },
        broken() {
          throw new Error('Broken');
        },
      },
    },
  });
  const tool = (name, state) => ({ type: 'tool', id: name, name, state, remote: true });
  const reply = (state) => ({
    id: 'reply',
    role: 'assistant',
    parts: [
      tool('weather', state),
      tool('broken', 'done'),
      tool('constructor', 'done'),
      { type: 'source', title: 'Atlas' },
    ],
  });
  const { chat, say, rerender } = await showChat({ ...inline(), initialMessages: [reply('done')] });
  await button('done 0').click();
  await rerender(inline());
  chat.setMessages([reply('failed')]);
  await expect.element(button('failed 1')).toBeVisible();
  expect(slots('toolCard').map(({ dataset }) => dataset.name)).toEqual(['broken', 'constructor']);
  expect([slots('messageError').length, slot('sources').textContent]).toEqual([1, 'Atlas']);

  const call = await say('Hi');
  const quotes = () => [...document.querySelectorAll('article q')].map(({ textContent }) => textContent);
  call.push('One');
  await expect.poll(quotes).toEqual(['Welcome', 'Hi', 'One']);
  call.push(' two');
  await expect.poll(quotes).toEqual(['Welcome', 'Hi', 'One two']);
  expect(document.querySelector('article article')).toBeNull();
});

test('each message from a person is announced, in its language, and so is their typing', async () => {
  const author = { name: 'Sam', human: true };
  const said = (id, content, more) => ({ id, role: 'assistant', author, content, ...more });
  const list = (more, typing) => (
    <MessageList messages={[...numbered(3), ...more]} typing={typing}>
      {() => <ChatMessage />}
    </MessageList>
  );
  const view = await render(list([]), { wrapper: Frame });
  const regions = [...document.querySelectorAll('[aria-live=polite]')];
  await view.rerender(list([], [author, { name: 'Kim' }]));
  expect(regions.map(({ textContent }) => textContent)).toEqual([
    '',
    expect.stringContaining('Several people are typing…'),
  ]);

  const two = [said('a', 'OK'), said('b', 'OK')];
  await view.rerender(list(two));
  await view.rerender(list([...two, said('c', 'À bientôt', { lang: 'fr' })]));
  await expect.poll(announcements).toBe('Sam: OK Sam: OK Sam: À bientôt');
  const inFrench = [...document.querySelectorAll('[lang=fr]')].map(({ textContent }) => textContent.trim());
  expect(inFrench).toEqual(['À bientôt', 'À bientôt']);
  expect(document.querySelector('[role=status]').textContent).toBe('');
});

test('midnight ends a group and starts a day, after hydration and in the chat’s language', async () => {
  const midnight = new Date().setHours(0, 0, 0, 0);
  const messages = [new Date(2020, 0, 6).getTime(), midnight - 1000, midnight + 1000].map((createdAt) => ({
    role: 'user',
    content: 'Hallo',
    createdAt,
  }));
  const app = (
    <ChatProvider locale={de} groupMessages dayDividers>
      <MessageList messages={messages}>{() => <ChatMessage />}</MessageList>
    </ChatProvider>
  );
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(app);
  expect(slots('dayDivider')).toEqual([]);
  const [logged, onRecoverableError] = [silenceErrors(), vi.fn()];
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  const root = await act(async () => hydrateRoot(container, app, { onRecoverableError }));
  vi.unstubAllGlobals();
  onTestFinished(() => (root.unmount(), container.remove()));
  expect([onRecoverableError.mock.calls, logged.mock.calls]).toEqual([[], []]);
  const days = slots('dayDivider').map(({ textContent }) => textContent);
  expect(days).toEqual(['Montag, 6. Januar 2020', 'Gestern', 'Heute']);
  expect(slots('message').map(({ dataset }) => dataset.group)).toEqual(['only', 'only', 'only']);
});

test('Esc puts away the actions that float over a message, and only then closes the panel', async () => {
  const props = { Preset: ChatWidget, defaultOpen: true, density: 'tight', initialMessages: numbered(2) };
  const { chat } = await showChat(props);
  const opacity = () => getComputedStyle(slots('messageFooter')[1]).opacity;
  async function hoverAndDismiss() {
    await page.getByText('Message 2').hover();
    await expect.poll(opacity).toBe('1');
    await userEvent.keyboard('{Escape}');
    await expect.poll(opacity).toBe('0');
    expect(chat.getState().isOpen).toBe(true);
  }
  await hoverAndDismiss();
  await page.getByText('Message 1').hover();
  await hoverAndDismiss();
  await userEvent.keyboard('{Escape}');
  await expect.poll(() => chat.getState().isOpen).toBe(false);
});

test('in a group, a message’s actions show on hover and take no room', async () => {
  const initialMessages = ['One', 'Two', 'Three'].map((content) => ({ role: 'user', content }));
  await showChat({ groupMessages: true, initialMessages });
  await page.getByText('Two').hover();
  const footer = slots('messageFooter')[1];
  await expect.poll(() => getComputedStyle(footer).opacity).toBe('1');
  const [first, second] = slots('userBubble').map((bubble) => bubble.getBoundingClientRect());
  expect(second.top - first.bottom).toBe(2);
  expect(footer.getBoundingClientRect().right).toBeLessThan(first.left);
});

test('a message or hook with no message says where it belongs', async () => {
  silenceErrors();
  const Row = () => useMessage().message.role;
  await expect(render(<Row />)).rejects.toThrow(/useMessage\(\) is outside its root.*<MessageList>/);
  await expect(render(<ChatMessage />)).rejects.toThrow(/<ChatMessage> has no message. Pass it `message`/);
});

test('a source on the same page opens in place, and any other in a new tab', async () => {
  const parts = ['#clause-2', '/terms'].map((url) => ({ type: 'source', url }));
  await render(<ChatMessage message={{ role: 'assistant', content: 'See these', parts }} />);
  expect(slots('source').map((link) => link.target)).toEqual(['', '_blank']);
});

test('the time looks the same outside the footer, and `always` shows it on an open reply', async () => {
  await render(
    <MessageRoot message={{ role: 'assistant', content: 'Hi', status: 'paused', createdAt: 0 }}>
      <MessageTime />
      <MessageTime always />
      <MessageFooter>
        <MessageTime always />
      </MessageFooter>
    </MessageRoot>,
  );
  const looks = slots('time').map((time) => [getComputedStyle(time).fontSize, getComputedStyle(time).color]);
  expect(looks).toHaveLength(2);
  expect(looks[0]).toEqual(looks[1]);
});
