import type { Meta, StoryObj } from '@storybook/react-vite';
import { ChatProvider, ChatWidget, useChatHandle, type SendMessage } from 'confab-ui';
import { scripted } from 'confab-ui/testing';
import { expect, fn, waitFor } from 'storybook/test';
import { CONVERSATION, demoBackend, echo, ignoreError, TOPICS } from '../support/content';
import { onPhone, ownWindow } from '../support/decorators';
import { findInChat, replyEnds, say } from '../support/play';

const meta = {
  title: 'Presets/ChatWidget',
  component: ChatWidget,
  tags: ['autodocs'],
  args: { sendMessage: echo, onOpenChange: fn() },
  argTypes: {
    title: { control: 'text' },
    subtitle: { control: 'text' },
    width: { control: 'number' },
    height: { control: 'number' },
  },
  parameters: ownWindow(640),
} satisfies Meta<typeof ChatWidget>;
export default meta;
type Story = StoryObj<typeof meta>;

const opens: Story['play'] = async ({ canvas }) => void (await canvas.findByRole('dialog'));

export const Default: Story = {
  args: { sendMessage: demoBackend(), defaultOpen: true, suggestions: TOPICS, onError: ignoreError },
  play: opens,
};

export const Closed: Story = {};

export const Conversation: Story = {
  args: {
    defaultOpen: true,
    title: 'Sales',
    subtitle: 'Replies in a few seconds',
    avatar: <span>S</span>,
    initialMessages: CONVERSATION,
  },
  play: opens,
};

export const OpensAndChats: Story = {
  play: async ({ canvas, userEvent, args }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Open chat' }));
    await say(canvas, 'Hello');
    await findInChat(canvas, 'You said: Hello');
    await replyEnds(canvas);
    await expect(args.onOpenChange).toHaveBeenCalledWith(true);
  },
};

/** The reply goes on behind a closed panel, and the Fab counts it. */
export const UnreadReply: Story = {
  args: { defaultOpen: true },
  play: async ({ canvas, userEvent }) => {
    await say(canvas, 'Back in a moment');
    await userEvent.keyboard('{Escape}');
    await canvas.findByRole('button', { name: 'Open chat, 1 unread message' });
  },
};

export const Hotkey: Story = {
  args: { hotkey: 'mod+j' },
  play: async ({ canvas, userEvent }) => {
    await userEvent.keyboard('{Meta>}j{/Meta}');
    await canvas.findByRole('dialog');
    await userEvent.keyboard('{Meta>}j{/Meta}');
    await waitFor(() => expect(canvas.queryByRole('dialog')).toBeNull());
  },
};

export const TopStart: Story = {
  args: { defaultOpen: true, position: 'top-start', width: 360, height: 440 },
  play: opens,
};

function AskButton() {
  const chat = useChatHandle();
  const ask = () => {
    chat.open();
    void chat.send('What does this page do?');
  };
  return (
    <button className="button" onClick={ask}>
      Ask about this page
    </button>
  );
}

/** With `sendMessage` on a provider, anything beneath it can drive the widget. */
export const DrivenFromThePage: Story = {
  render: ({ sendMessage, ...args }) => (
    <ChatProvider sendMessage={sendMessage}>
      <AskButton />
      <ChatWidget {...args} />
    </ChatProvider>
  ),
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Ask about this page' }));
    await findInChat(canvas, 'You said: What does this page do?');
    await replyEnds(canvas);
  },
};

export const History: Story = {
  args: { defaultOpen: true, history: true, messageActions: true, attachments: true },
  play: async ({ canvas, userEvent }) => {
    await say(canvas, 'Where is my order?');
    await replyEnds(canvas);
    await userEvent.click(await canvas.findByRole('button', { name: 'History' }));
    await expect(
      await canvas.findByRole('button', { name: 'Where is my order?', current: true }),
    ).toBeVisible();
  },
};

const pushesElsewhere: SendMessage['connect'] = async function* () {
  yield { type: 'status', state: 'connected' };
  yield {
    type: 'message',
    message: { id: 'push', role: 'assistant', content: 'Your order has shipped.', threadId: 'order' },
  };
};

/** A message has been pushed to a thread that is not open. */
export const UnreadThread: Story = {
  args: {
    defaultOpen: true,
    history: true,
    sendMessage: Object.assign(scripted(['Hello.']), { connect: pushesElsewhere }),
  },
  play: async ({ canvas }) => {
    await waitFor(() =>
      expect(canvas.getByRole('button', { name: 'History, unread messages' })).toBeVisible(),
    );
  },
};

/** Send something, then reload the page. */
export const Remembered: Story = {
  args: { storageKey: 'storybook-demo', history: true, messageActions: true },
};

export const Phone: Story = { args: Conversation.args, globals: onPhone, play: opens };
