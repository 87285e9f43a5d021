import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  Bubble,
  Button,
  Composer,
  MessageList,
  MessageListJump,
  MessageListRoot,
  MessageListRows,
  MessageListViewport,
  useMessageList,
  type MessageListProps,
} from 'confab-ui';
import { useState } from 'react';
import { expect, waitFor } from 'storybook/test';
import { CONVERSATION, numbered } from '../support/content';
import { inChatFrame } from '../support/decorators';

const meta = {
  title: 'Primitives/MessageList',
  component: MessageList,
  tags: ['autodocs'],
  args: { messages: CONVERSATION },
  decorators: [inChatFrame],
} satisfies Meta<typeof MessageList>;
export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {
  play: async ({ canvas }) => expect(await canvas.findByRole('table')).toBeVisible(),
};

export const Empty: Story = {
  args: { messages: [] },
  play: async ({ canvas }) => expect(canvas.getByText('How can I help?')).toBeVisible(),
};

export const CustomEmpty: Story = { args: { messages: [], empty: 'Ask about your order.' } };

/** `children` draws each message, so the list can hold anything. */
export const OwnRows: Story = {
  args: { children: (message) => <Bubble message={message} copyable={false} density="compact" /> },
};

export const Typing: Story = {
  args: { ...OwnRows.args, messages: CONVERSATION.slice(0, 1), typing: true },
  play: async ({ canvas }) => expect(canvas.getByRole('img', { name: 'Writing a reply…' })).toBeVisible(),
};

export const ScrolledUp: Story = {
  args: { children: (message) => <Bubble message={message} />, messages: numbered(12) },
  play: async ({ canvas }) => {
    canvas.getByRole('log').scrollTop = 0;
    await canvas.findByRole('button', { name: 'Jump to latest' });
  },
};

export const TenThousandMessages: Story = {
  args: { children: (message) => <Bubble message={message} /> },
  render: function Render(args) {
    const [messages] = useState(() => numbered(10_000));
    return <MessageList {...args} messages={messages} />;
  },
  play: async ({ canvas }) => {
    await expect(canvas.getByText('Message 10000')).toBeVisible();
    await expect(canvas.queryByText('Message 9000')).toBeNull();
  },
};

function Paged(props: MessageListProps) {
  const [first, setFirst] = useState(41);
  return (
    <MessageList
      {...props}
      messages={numbered(61 - first, first)}
      hasEarlier={first > 1}
      onLoadEarlier={() => setFirst(first - 20)}
    />
  );
}

export const LoadsEarlierPages: Story = {
  args: { children: (message) => <Bubble message={message} /> },
  render: (args) => <Paged {...args} />,
  play: async ({ canvas }) => {
    await waitFor(() => {
      canvas.getByRole('log').scrollTop = 0;
      return expect(canvas.getByText('Message 21')).toBeInTheDocument();
    });
  },
};

export const EarlierPageFailed: Story = {
  args: {
    ...OwnRows.args,
    messages: numbered(4),
    hasEarlier: true,
    onLoadEarlier: () => Promise.reject(new Error('Offline')),
  },
  play: async ({ canvas }) =>
    expect(await canvas.findByRole('button', { name: /could not be loaded/ })).toBeVisible(),
};

/** With `scroll="turn"` the question goes to the top, and room is kept for the reply. */
export const QuestionAtTheTop: Story = {
  args: {
    ...OwnRows.args,
    scroll: 'turn',
    messages: [...numbered(10), { role: 'user', content: 'Which trains leave Porto after six?' }],
    typing: true,
  },
  play: async ({ canvas }) => {
    const top = (element: Element) => element.getBoundingClientRect().top;
    const question = canvas.getByText(/Which trains/);
    await waitFor(() => expect(top(question) - top(canvas.getByRole('log'))).toBeLessThan(40));
  },
};

function ToFirstMessage() {
  const { scrollToStart } = useMessageList();
  return <Button onClick={scrollToStart}>First message</Button>;
}

/** The parts, with the browser's scrollbar and with controls of one's own above the composer. */
export const FromParts: Story = {
  args: { ...OwnRows.args, messages: numbered(12) },
  render: ({ messages, children }) => (
    <MessageListRoot>
      <MessageListViewport>
        <MessageListRows messages={messages}>{children}</MessageListRows>
      </MessageListViewport>
      <div style={{ display: 'grid', gap: 8, padding: 16 }}>
        <div style={{ display: 'flex', justifyContent: 'space-between' }}>
          <ToFirstMessage />
          <MessageListJump asChild>
            <Button>Latest message</Button>
          </MessageListJump>
        </div>
        <Composer />
      </div>
    </MessageListRoot>
  ),
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'First message' }));
    await canvas.findByRole('button', { name: 'Latest message' });
    await waitFor(() => expect(canvas.getByRole('log').scrollTop).toBe(0));
  },
};
