import {
  ChatMessage,
  ChatProvider,
  ChatRoot,
  Composer,
  MessageActions,
  MessageList,
  MessageParts,
  MessageRoot,
  useMessageEditor,
} from 'confab-ui';
import { createChat } from 'confab-ui/core';
import { scripted } from 'confab-ui/testing';
import { expect, test } from 'vitest';
import { render } from 'vitest-browser-react';
import { page, userEvent } from 'vitest/browser';
import { button, Frame, numbered, slots } from './support';

const editor = () => page.getByRole('log').getByRole('textbox');
const input = () => page.getByRole('textbox', { name: 'Message', exact: true });

async function show(row = <ChatMessage actions={<MessageActions />} />) {
  const chat = createChat({ sendMessage: scripted(['Again']), initialMessages: numbered(2) });
  const draw = (hasList) => (
    <ChatProvider chat={chat} showActions="always">
      <ChatRoot>
        {hasList && <MessageList>{row}</MessageList>}
        <Composer />
      </ChatRoot>
    </ChatProvider>
  );
  const screen = await render(draw(true), { wrapper: Frame });
  async function remountList() {
    await screen.rerender(draw(false));
    await input().click();
    await screen.rerender(draw(true));
  }
  return { chat, remountList };
}

test('an edit outlives its row, and does not take the focus when it comes back', async () => {
  const { chat, remountList } = await show();
  await button('Edit').click();
  await userEvent.keyboard(' and more');
  await remountList();
  await expect.element(editor()).toHaveValue('Message 1 and more');
  await expect.element(input()).toHaveFocus();

  await userEvent.type(editor(), '{Enter}');
  await expect.poll(() => slots('userBubble')[0]?.textContent).toBe('Message 1 and more');
  expect(chat.getState().editDrafts).toEqual({});
});

test('code can open and close the editor, and Esc gives the focus back', async () => {
  const { chat } = await show();
  await input().click();
  chat.setEditDraft('m1', 'From code');
  await expect.element(editor()).toHaveFocus();
  await expect.element(editor()).toHaveValue('From code');
  await userEvent.keyboard('{Escape}');
  await expect.element(input()).toHaveFocus();
  expect(chat.getState().editDrafts).toEqual({});

  await button('Edit').click();
  await expect.element(editor()).toHaveValue('Message 1');
  chat.setEditDraft('m1', undefined);
  await expect.element(editor()).not.toBeInTheDocument();
});

test('an editor of one’s own keeps its text in the chat too', async () => {
  function Body() {
    const { isEditing, text, setText } = useMessageEditor();
    return isEditing ? (
      <input value={text} onChange={({ target }) => setText(target.value)} />
    ) : (
      <MessageParts />
    );
  }
  const { chat, remountList } = await show(
    <MessageRoot>
      <Body />
    </MessageRoot>,
  );
  chat.setEditDraft('m1', '');
  await userEvent.type(editor(), 'Typed');
  await remountList();
  await expect.element(editor()).toHaveValue('Typed');
});
