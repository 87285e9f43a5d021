import { Chat, ChatProvider, ChatWorkspace, useChat, useChatHandle } from 'confab-ui';
import { manual } from 'confab-ui/testing';
import { localStorageStore } from 'confab-ui/threads';
import { StrictMode, useEffect, useLayoutEffect } from 'react';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { button, Frame, input, lastReply, showChat, slot, slots } from './support';

const stored = { storageKey: '', threadStore: localStorageStore() };
const files = () => slots('attachment').map((chip) => chip.querySelector('bdi').textContent);
const titles = () => slots('threadButton').map((each) => each.querySelector('bdi').textContent);
const Wide = ({ children }) => <Frame width={1000}>{children}</Frame>;

// A key for each test, since the last one's chat may still be saving.
beforeEach(() => void (stored.storageKey = `storage-test-${crypto.randomUUID()}`));

async function exchange({ say }, text) {
  const call = await say(text);
  call.push(`Re ${text}`);
  call.end();
  await expect.poll(lastReply).toBe(`Re ${text}`);
}

async function attach(name) {
  await expect.element(button('Attach files')).toBeVisible();
  const transfer = new DataTransfer();
  transfer.items.add(new File(['text'], name));
  const picker = document.querySelector('input[type=file]');
  picker.files = transfer.files;
  picker.dispatchEvent(new Event('change', { bubbles: true }));
  await expect.poll(files).toContain(name);
}

describe.each([
  ['an effect', useEffect],
  ['a layout effect', useLayoutEffect],
])('on mount, in %s of a child under StrictMode', (_, useOnMount) => {
  async function mountAfterAVisit(action) {
    const earlier = await showChat(stored);
    await exchange(earlier, 'Old');
    await earlier.unmount();
    function OnMount() {
      const chat = useChatHandle();
      useOnMount(() => void action(chat), [chat]);
      return <Chat history />;
    }
    const backend = manual();
    await render(
      <StrictMode>
        <ChatProvider sendMessage={backend} {...stored}>
          <OnMount />
        </ChatProvider>
      </StrictMode>,
      { wrapper: Frame },
    );
    return backend;
  }

  test('send continues the stored thread, once', async () => {
    const backend = await mountAfterAVisit((chat) => chat.send('Early'));
    expect((await backend.nextCall()).messages.map(({ content }) => content)).toEqual([
      'Old',
      'Re Old',
      'Early',
    ]);
    await expect.element(input()).toHaveValue('');
  });

  test('clear starts a new thread, and the old one is kept', async () => {
    await mountAfterAVisit((chat) => chat.clear());
    await button('History').click();
    await expect.poll(titles).toEqual(['Old']);
    expect([slots('userBubble'), slot('thread').dataset.current]).toEqual([[], undefined]);
  });
});

describe('unsent files stay with their draft', () => {
  test('when another thread is opened', async () => {
    const world = await showChat({ Preset: ChatWorkspace, wrapper: Wide, attachments: true, ...stored });
    await exchange(world, 'One');
    await attach('for-one.txt');
    slot('newThreadButton').click();
    await expect.poll(files).toEqual([]);
    expect((await world.say('Two')).messages[0].parts).toHaveLength(1);
    await button('One').click();
    await expect.poll(files).toEqual(['for-one.txt']);
  });

  test('when `storageKey` changes', async () => {
    const { rerender } = await showChat({ attachments: true, ...stored });
    await attach('for-sales.txt');
    await input().fill('For sales');
    await rerender({ storageKey: `${stored.storageKey}-other` });
    await expect.poll(files).toEqual([]);
    await expect.element(input()).toHaveValue('');
    await rerender({});
    await expect.poll(files).toEqual(['for-sales.txt']);
    await expect.element(input()).toHaveValue('For sales');
  });

  test('when their message was waiting for a thread, and `storageKey` changes', async () => {
    let isSlow = false;
    const { threadStore } = stored;
    const slowStore = {
      ...threadStore,
      read: (...given) => (isSlow ? new Promise(() => {}) : threadStore.read(...given)),
    };
    const world = await showChat({
      ...{ Preset: ChatWorkspace, wrapper: Wide, attachments: true },
      ...{ ...stored, threadStore: slowStore },
    });
    await exchange(world, 'One');
    slot('newThreadButton').click();
    await exchange(world, 'Two');
    isSlow = true;
    await button('One').click();
    await attach('for-one.txt');
    await input().fill('For one');
    await button('Send').click();
    await expect.poll(files).toEqual([]);

    isSlow = false;
    await world.rerender({ storageKey: `${stored.storageKey}-other` });
    await expect.poll(titles).toEqual([]);
    await world.rerender({});
    await expect.poll(files).toEqual(['for-one.txt']);
    await expect.element(input()).toHaveValue('For one');
    expect((await world.say('Again')).messages.at(-1).parts[0]).toMatchObject({ name: 'for-one.txt' });
  });
});

test('a preset with no `history` offers it once a push has gone to another thread', async () => {
  const line = manual();
  const sendMessage = Object.assign(manual(), { connect: (options) => line([], options) });
  const world = await showChat({ sendMessage, ...stored });
  const connection = await line.nextCall();
  world.chat.setMessages([{ role: 'user', content: 'Open' }]);
  expect(button('History').query()).toBe(null);
  connection.push({
    type: 'message',
    message: { id: 'p', role: 'assistant', content: 'Shipped', threadId: 'other' },
  });
  await button('History, unread messages').click();
  await button('Shipped, unread').click();
  await expect.poll(lastReply).toBe('Shipped');
  await expect.element(button('History')).toBeVisible();
});

test('useChat with consent does not read it from storage while a reply streams', async () => {
  const backend = manual();
  let state;
  function Host() {
    const chat = useChat({
      sendMessage: backend,
      consent: { version: '1', storageKey: stored.storageKey },
    });
    useEffect(() => void (state = chat));
    return <p>{chat.messages.at(-1)?.content}</p>;
  }
  const { container } = await render(<Host />);
  state.grantConsent();
  void state.send('Hi');
  const call = await backend.nextCall();
  const reads = vi.spyOn(Storage.prototype, 'getItem');
  onTestFinished(() => reads.mockRestore());
  for (const text of ['a', 'aa', 'aaa']) {
    call.push('a');
    await expect.poll(() => container.textContent).toBe(text);
  }
  expect(reads).not.toHaveBeenCalledWith(stored.storageKey);
});

test('under a provider with no ConnectionStatus, `connect` brings pushes until it is let go', async () => {
  const line = manual();
  function Listening() {
    const chat = useChatHandle();
    useEffect(() => chat.connect(), [chat]);
    return <p>{useChat().messages[0]?.content}</p>;
  }
  const { container, unmount } = await render(
    <ChatProvider sendMessage={Object.assign(manual(), { connect: (options) => line([], options) })}>
      <Listening />
    </ChatProvider>,
  );
  const connection = await line.nextCall();
  connection.push({ type: 'message', message: { role: 'assistant', content: 'Pushed' } });
  await expect.poll(() => container.textContent).toBe('Pushed');
  await unmount();
  await expect.poll(() => connection.closed).toBe(true);
});
