import {
  ChatProvider,
  ChatSidebar,
  ChatWidget,
  ChatWorkspace,
  Composer,
  ComposerInput,
  ComposerRoot,
  createChat,
  MessageQueue,
  PromptBar,
} from 'confab-ui';
import { manual } from 'confab-ui/testing';
import { Profiler, StrictMode } from 'react';
import { expect, test } from 'vitest';
import { render } from 'vitest-browser-react';
import { page, userEvent } from 'vitest/browser';
import { commitComposition, compose } from '../../support/input';
import { expectPinned, message, readAt } from './scroll-support';
import { button, Frame, numbered, showChat, slot, slots } from './support';

const Strict = ({ children }) => (
  <StrictMode>
    <Frame>{children}</Frame>
  </StrictMode>
);
const rows = () => slots('queueItem').map(({ textContent }) => textContent);
const spoken = () =>
  [...document.querySelectorAll('[aria-live=polite]')].map(({ textContent }) =>
    textContent.replace(/[\u2068\u2069]/g, ''),
  );
const rowButton = (verb, text) => page.getByRole('button', { name: new RegExp(`^${verb} .*${text}`) });
const input = () => page.getByRole('textbox', { name: 'Message', exact: true });
const editor = () => page.getByRole('textbox', { name: 'Edit message' });
const asked = async (backend) => (await backend.nextCall()).messages.at(-1).content;

async function showQueue(texts, props?) {
  const shown = await showChat({ whileBusy: 'queue', wrapper: Strict, ...props });
  const call = await shown.say('First');
  for (const text of texts) await userEvent.keyboard(`${text}{Enter}`);
  await expect.poll(rows).toEqual(texts);
  return { ...shown, call };
}

test('by default Enter keeps the draft during a reply, and the one button is Stop', async () => {
  const { backend } = await showQueue([], { whileBusy: undefined });
  await userEvent.keyboard('Second{Enter}');
  expect([slot('input').value, backend.calls.length, slot('sendButton')]).toEqual(['Second', 1, null]);
});

test.each(Object.entries({ ChatSidebar, ChatWorkspace, PromptBar }))(
  '%s shows the queue',
  async (_, Preset) => {
    await showQueue(['Second'], { Preset, defaultOpen: true });
    await rowButton('Remove', 'Second').click();
    await expect.element(input()).toHaveFocus();
  },
);

test('with interrupt, sending stops the reply and starts the next', async () => {
  const { backend, call } = await showQueue([], { whileBusy: 'interrupt' });
  await userEvent.keyboard('Second');
  await button('Send').click();
  expect([await asked(backend), call.options.signal.aborted]).toEqual(['Second', true]);
});

test('each change is shown and announced, and the focus stays in the field', async () => {
  const { backend, call } = await showQueue(['Second', 'Third']);
  await expect.poll(spoken).toContain('Queued: Third');
  call.end();
  expect(await asked(backend)).toBe('Second');
  await expect.poll(spoken).toContain('Sent: Second');
  expect(rows()).toEqual(['Third']);
  await expect.element(input()).toHaveFocus();
  await button('Stop').click();
  await expect.poll(spoken).toContain('On hold because the reply was stopped');
  await button('Resume').click();
  expect(await asked(backend)).toBe('Third');
  await expect.element(input()).toHaveFocus();
  expect(slot('queue')).toBeNull();
});

test('a pointer can queue and stop, and a double click on Send does not stop', async () => {
  const { chat } = await showQueue([]);
  await userEvent.keyboard('Second');
  await button('Send').dblClick();
  await expect.poll(rows).toEqual(['Second']);
  expect(chat.getState().status).toBe('waiting');
  await userEvent.keyboard('Third');
  await button('Stop').click();
  expect(chat.getState()).toMatchObject({ queueHold: 'stopped', draft: 'Third' });
});

test('removing moves the focus to the next row, the one before, and then the field', async () => {
  await showQueue(['Second', 'Third', 'Fourth', 'Fifth', 'Sixth']);
  await rowButton('Remove', 'Sixth').dblClick();
  await rowButton('Remove', 'Third').click();
  expect(rows()).toEqual(['Second', 'Fourth', 'Fifth']);
  await expect.poll(spoken).toContain('Removed: Third');
  for (const text of ['Fourth', 'Fifth', 'Second']) {
    await expect.element(rowButton('Remove', text)).toHaveFocus();
    await userEvent.keyboard('{Enter}');
  }
  await expect.element(input()).toHaveFocus();
});

test('an edit outlasts the reply, an IME’s Enter and a click elsewhere, and goes when it is saved', async () => {
  const { backend, call, chat } = await showQueue(['Second']);
  await rowButton('Edit', 'Second').click();
  await compose('にほん');
  editor()
    .element()
    .dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', isComposing: true, bubbles: true }));
  await commitComposition('日本');
  await input().click();
  call.end();
  await expect.poll(() => chat.getState().status).toBe('idle');
  await expect.element(editor()).toHaveValue('Second日本');
  await button('Save').click();
  expect(await asked(backend)).toBe('Second日本');
  await expect.element(input()).toHaveFocus();
});

test('in the widget, Esc cancels an edit and not the panel, and closing the panel keeps one', async () => {
  const { chat } = await showQueue(['Second'], { Preset: ChatWidget, defaultOpen: true });
  await rowButton('Edit', 'Second').click();
  await userEvent.keyboard('!{Escape}');
  await expect.element(rowButton('Edit', 'Second')).toHaveFocus();
  expect([rows(), chat.getState().isOpen]).toEqual([['Second'], true]);
  await userEvent.keyboard('{Enter}?');
  chat.close();
  await expect.poll(() => slot('queue')?.checkVisibility({ visibilityProperty: true }) ?? false).toBe(false);
  chat.open();
  await expect.element(editor()).toHaveValue('Second?');
});

test('an edit that is too long says so and stays open', async () => {
  await showQueue(['Second'], { maxMessageLength: 6 });
  await rowButton('Edit', 'Second').click();
  await userEvent.keyboard('!{Enter}');
  await expect.element(editor()).toHaveAccessibleDescription('Too long by 1 character');
});

test('a full queue says so, keeps the draft, and leaves room for the conversation', async () => {
  const { chat } = await showQueue([]);
  for (let count = 0; count < 20; count++) await chat.send(`${count} ${'long'.repeat(100)}`);
  await userEvent.keyboard('One more{Enter}');
  await expect.poll(() => spoken().join()).toContain('The queue is full');
  expect([slot('input').value, slot('sendButton').ariaDisabled]).toEqual(['One more', 'true']);
  expect(slot('queue').offsetHeight).toBeLessThan(240);
  expect(slot('queueItems').scrollWidth).toBe(slot('queueItems').clientWidth);
  await slots('queueRemoveButton')[0].click();
  await button('Send').click();
  expect(chat.getState().queue.at(-1).content).toBe('One more');
});

test('a composer made from parts shows the queue', async () => {
  const composer = () => (
    <ComposerRoot>
      <ComposerInput />
    </ComposerRoot>
  );
  await showQueue(['Second'], { renderers: { composer } });
  await expect.poll(rows).toEqual(['Second']);
});

test('a layout can place the queue itself, and a token does not redraw it', async () => {
  const backend = manual();
  const chat = createChat({ sendMessage: backend, whileBusy: 'queue' });
  let commits = 0;
  await render(
    <ChatProvider chat={chat}>
      <Composer />
      <Profiler id="queue" onRender={() => commits++}>
        <MessageQueue />
      </Profiler>
    </ChatProvider>,
  );
  void chat.send('First');
  await chat.send('Second');
  await expect.poll(spoken).toContain('Queued: Second');
  expect(rows()).toEqual(['Second']);
  const call = await backend.nextCall();
  commits = 0;
  for (const count of [1, 2, 3, 4]) {
    call.push('a');
    await expect.poll(() => chat.getState().messages[1].content, { interval: 5 }).toHaveLength(count);
  }
  // The announcement may be cleared meanwhile.
  expect(commits).toBeLessThan(2);
});

test('IndexedDB keeps the queue for the next mount, which sends nothing by itself', async () => {
  const storageKey = `queue-${crypto.randomUUID()}`;
  const first = await showQueue(['Second', 'Third'], { storageKey });
  await first.unmount();
  const { backend } = await showChat({ whileBusy: 'queue', wrapper: Strict, storageKey });
  await expect.poll(rows).toEqual(['Second', 'Third']);
  expect([slot('queue').dataset.state, backend.calls]).toEqual(['held', []]);
  await button('Resume').click();
  expect(await asked(backend)).toBe('Second');
});

test('a message that goes by itself leaves a reader on their line, and Resume goes to the end', async () => {
  const { backend, call } = await showQueue(['Second', 'Third'], { initialMessages: numbered(20) });
  const hasNotMoved = await readAt(message(5).element());
  call.end();
  await backend.nextCall();
  await expect.poll(rows).toEqual(['Third']);
  await hasNotMoved();
  await button('Stop').click();
  await button('Resume').click();
  await expectPinned();
});

test('a reply is still read out when the next turn follows at once', async () => {
  // With storage, the next turn waits for a lock, and so is drawn in a later commit.
  const { backend, call } = await showQueue(['Second'], { storageKey: `queue-${crypto.randomUUID()}` });
  call.push('The answer');
  call.end();
  await backend.nextCall();
  await expect.poll(spoken).toContain('Sent: Second');
  expect(spoken().join()).toContain('The answer');
});
